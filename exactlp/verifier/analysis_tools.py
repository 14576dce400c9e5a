"""What the checks of the analysis certificates share.

Items are the n variables followed by the rows. An item's value is x_j or (Ax)_i.

Steps. To show that some linear equations leave no freedom to a set of unknowns, a certificate lists
combinations of the equations. In each, exactly one unknown appears that no earlier one has settled,
so it is settled in turn.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from fractions import Fraction
from typing import Any

from exactlp.certificate import Rejected, Vector
from exactlp.problem import Problem, Row, Variable
from exactlp.verifier.lp import dense

Lines = Mapping[str, list[tuple[int, Any]]]
"""By name, a row's (j, entry) or a column's (n + i, entry), each entry times the matrix's scale."""


class Matrix:
    """A problem's matrix by rows and by columns, for products with sparse vectors."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.n = problem, len(problem.variables)
        self.items: list[Variable | Row] = [*problem.variables, *problem.rows]
        entries, self.scale = problem._scaled_matrix
        self.rows = {
            row.name: list(zip(row.columns, line, strict=True))
            for row, line in zip(problem.rows, entries, strict=True)
        }
        columns: list[list[tuple[int, Any]]] = [[] for _ in problem.variables]
        for k, line in enumerate(self.rows.values(), self.n):
            for j, entry in line:
                columns[j].append((k, entry))
        self.columns = dict(zip(problem.variable_index, columns, strict=True))

    def value_tops(self, x: Vector) -> dict[int, Any]:
        """The items' values at x, times scale * x.denominator."""
        tops, index = combine(self.columns, x), self.problem.variable_index
        tops.update((index[name], top * self.scale) for name, top in x.numerators.items())
        return tops

    def price_tops(self, y: Vector) -> dict[int, Any]:
        """-A'y for the variables and y for the rows, times scale * y.denominator."""
        tops, index = {j: -top for j, top in combine(self.rows, y).items()}, self.problem.row_index
        tops.update((self.n + index[name], top * self.scale) for name, top in y.numerators.items())
        return tops

    def values(self, x: Vector) -> list[Fraction]:
        return self._listed(self.value_tops(x), x)

    def multipliers(self, y: Vector) -> list[Fraction]:
        """The reduced costs and the shadow prices, signed so that a positive one takes `upper`."""
        prices = self._listed(self.price_tops(y), y)
        for j, variable in enumerate(self.problem.variables):
            prices[j] += variable.cost
        return [-self.problem.sense.sign * price for price in prices]

    def tight(self, x: Vector) -> list[bool]:
        """Whether each item is on one of its sides."""
        pairs = zip(self.items, self.values(x), strict=True)
        return [value in (item.lower, item.upper) for item, value in pairs]

    def _listed(self, tops: Mapping[int, Any], vector: Vector) -> list[Fraction]:
        bottom = self.scale * vector.denominator
        return [Fraction(tops.get(k, 0), bottom) for k in range(len(self.items))]


def combine(lines: Lines, weights: Vector) -> dict[int, Any]:
    """The sum of the lines, each times the numerator of its weight."""
    total: dict[int, Any] = defaultdict(int)
    for name, weight in weights.numerators.items():
        if name not in lines:
            raise Rejected("{} is not among the rows or variables that can be used here", name)
        for k, entry in lines[name]:
            total[k] += weight * entry
    return total


def check_steps(equations: Lines, unknowns: Iterable[int], steps: Collection[Vector]) -> None:
    """The equations, with zero on the right and all else zero, force each unknown to be zero."""
    unsettled = set(unknowns)
    for count, step in enumerate(steps, 1):
        present = [k for k, top in combine(equations, step).items() if top and k in unsettled]
        if len(present) != 1:
            raise Rejected("step {} has {} unsettled unknowns, not one", count, len(present))
        unsettled.remove(present[0])
    if unsettled:
        raise Rejected("the steps leave {} of the unknowns unsettled", len(unsettled))


def by_column(problem: Problem, f: Vector) -> dict[int, Fraction]:
    tops = dense(f, problem.variable_index, "variable")
    return {j: Fraction(top, f.denominator) for j, top in enumerate(tops) if top}


def require_linear(problem: Problem, strict_rows: bool = False) -> None:
    if problem.has_integers:
        raise Rejected("this certificate is for a linear program, or else for an LP relaxation")
    if problem.has_strict_rows and not strict_rows:
        raise Rejected("this certificate is not for a problem with strict rows")
