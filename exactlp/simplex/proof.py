"""From the last basis to a certificate. Each kind is built here and nowhere else."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Protocol

from gmpy2 import lcm, mpq, mpz

from exactlp.certificate import Crossed, Infeasible, LpCertificate, Optimal, Status, Unbounded
from exactlp.linalg.lu import ONE, Sparse
from exactlp.linalg.reconstruction import Integer
from exactlp.problem import Problem, Row, Variable
from exactlp.rational import fraction
from exactlp.simplex.outcome import Outcome
from exactlp.simplex.state import State
from exactlp.vector import Vector
from exactlp.verifier.lp import objective_value

Scaled = tuple[Sparse, Integer]
"""(v, q) stands for the vector v / q."""


class BasicSolution(Protocol):
    """The exact vectors that one basis determines."""

    def point(self) -> Scaled:
        """x, by variable."""

    def prices(self, costs: Mapping[int, int] | None = None) -> Scaled:
        """y with B'y = cost_B, by row; for the minimization's costs unless others are given."""

    def edge(self, q: int) -> Scaled:
        """The change in x as nonbasic q rises by 1."""


class StateSolution:
    """A BasicSolution read off a State."""

    def __init__(self, state: State) -> None:
        self._state, self._n = state, state.form.n

    def point(self) -> Scaled:
        return {j: value for j, value in enumerate(self._state.z[: self._n]) if value}, 1

    def prices(self, costs: Mapping[int, int] | None = None) -> Scaled:
        state = self._state
        if costs is None:
            return {i: y for i, y in enumerate(state.d[self._n :]) if y}, 1
        return state.lu.solve_transposed({state.position[k]: mpq(c) for k, c in costs.items()}), 1

    def edge(self, q: int) -> Scaled:
        change = {self._state.head[p]: -entry for p, entry in self._state.column(q).items()}
        return {j: value for j, value in (change | {q: ONE}).items() if j < self._n}, 1


def certificate_of(problem: Problem, outcome: Outcome, solution: BasicSolution) -> LpCertificate:
    """What would prove the outcome if it is true. Only the verifier can tell whether it does."""
    variables, rows = problem.variables, problem.rows
    if outcome.status is Status.INFEASIBLE:
        return Infeasible(farkas=named(rows, *solution.prices(outcome.signs), sign=-1))
    x, q = solution.point()
    if outcome.status is Status.UNBOUNDED:
        ((entering, direction),) = outcome.signs.items()
        ray = named(variables, *solution.edge(entering), sign=direction)
        return Unbounded(primal=named(variables, x, q), ray=ray)
    primal = named(variables, x, q)
    return Optimal(
        objective=objective_value(problem, primal),
        primal=primal,
        dual=named(rows, *solution.prices(), sign=problem.sense.sign),
    )


def crossed_bounds(problem: Problem) -> Infeasible | None:
    """The certificate of a problem in which some lower bound exceeds its upper bound."""
    items: Sequence[Any]
    for kind, items in ("variable", problem.variables), ("row", problem.rows):
        for item in items:
            lower, upper = item.lower, item.upper
            if lower is not upper and lower is not None and upper is not None:
                (p, q), (r, s) = lower.as_integer_ratio(), upper.as_integer_ratio()
                if p * s > r * q:
                    return Infeasible(crossed=Crossed(**{kind: item.name}))
    return None


def named(
    items: Sequence[Variable] | Sequence[Row], values: Sparse, q: Integer = 1, sign: int = 1
) -> Vector:
    """sign * values / q as a Vector, with the names of the items that index it."""
    order = sorted(values)
    bottoms = [values[k].denominator for k in order]
    denominators = sorted(set(bottoms), reverse=True)
    common = mpz(1)
    for denominator in denominators:
        common = lcm(common, denominator)
        if common.bit_length() > 4 * denominators[0].bit_length() + 1024:
            return Vector.over({items[k].name: fraction(sign * values[k]) for k in order}, int(q))
    factor = {denominator: sign * common // denominator for denominator in denominators}
    pairs = zip(order, map(factor.__getitem__, bottoms), strict=True)
    tops = {items[k].name: int(values[k].numerator * times) for k, times in pairs}
    return Vector.over(tops, int(common * q))
