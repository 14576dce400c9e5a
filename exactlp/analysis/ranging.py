"""Ranges of the right-hand sides and the costs, within which the optimal basis stays optimal.

The rates at which x follows a side and y follows a cost are the columns and rows of the inverse of
the basis's kernel. The verifier's `Optimum` turns each rate into its range, so every range is
checked as it is found, and the rates of a large problem need not be kept.
"""

from __future__ import annotations

import logging
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from exactlp.analysis.question import Finding, Question, Subject, known_name, known_rows
from exactlp.analysis.rank import LinearSystem, exact_rows
from exactlp.certificate import Vector
from exactlp.certificate.analysis import Interval, RangesFound
from exactlp.errors import InternalError
from exactlp.linalg.lu import ONE, Scalar, Sparse
from exactlp.problem import Row, Variable
from exactlp.result import Result
from exactlp.simplex.proof import named
from exactlp.verifier.ranges import Optimum

log = logging.getLogger("exactlp")

_MOST_BITS = 1 << 24  # of rates that a certificate holds unasked; about 10 MB of JSON


class _ByName(dict[str, Interval]):
    """As in a result's values, a Model's variable stands for its name."""

    def __missing__(self, key: Any) -> Interval:
        if not isinstance(getattr(key, "name", None), str):
            raise KeyError(key)
        return self[key.name]


@dataclass(frozen=True, eq=False, repr=False)
class Ranges(Finding):
    """What `ranges` returns. Each range is for one datum alone, and belongs to `result.basis`.

    At a degenerate optimum there are other optimal bases, with other ranges; so the shadow prices
    or the point may stay optimal past an end. `parametric` does not depend on a basis.
    """

    certificate: RangesFound
    result: Result

    @property
    def rhs(self) -> Mapping[str, Interval]:
        """By row, the right-hand sides for which the shadow prices stay optimal."""
        return _ByName(self.certificate.rhs)

    @property
    def cost(self) -> Mapping[str, Interval]:
        """By variable, the costs for which the point stays optimal."""
        return _ByName(self.certificate.cost)

    @property
    def primal_degenerate(self) -> bool:
        """A basic variable or row is on a bound, so the shadow prices may not be unique."""
        return self.certificate.primal_degenerate

    @property
    def dual_degenerate(self) -> bool:
        """A nonbasic one that can move has no price, so the point may not be unique."""
        return self.certificate.dual_degenerate

    @property
    def degenerate(self) -> bool:
        return self.primal_degenerate or self.dual_degenerate

    def __repr__(self) -> str:
        counts = f"{len(self.certificate.rhs)} side(s) and {len(self.certificate.cost)} cost(s)"
        return f"<Ranges of {counts}{', degenerate' * self.degenerate}>"


def ranges(
    problem: Subject,
    *,
    rows: Iterable[str] | None = None,
    variables: Iterable[Any] | None = None,
    keep_rates: bool = False,
    relax: bool = False,
    time_limit: float | None = None,
) -> Ranges:
    """Range the right-hand sides of these rows and the costs of these variables; by default, all.

    The certificate holds the rates that prove the ranges if they are short, or with `keep_rates`.
    """
    question = Question(problem, relax, time_limit)
    lp, index = question.problem, question.problem.variable_index
    row_names = lp.row_index if rows is None else known_rows(rows, lp)
    variables = [variables] if isinstance(variables, str) else variables
    names = index if variables is None else [known_name(v, index, "variable") for v in variables]
    pair, result = question.optimum("ranges"), question.result()
    assert result._partition is not None
    basic, n, optimum = set(result._partition.basic), len(lp.variables), Optimum(lp, pair)
    kernel = exact_rows(lp, [i for i in range(len(lp.rows)) if n + i not in basic])
    system = LinearSystem(kernel, [j for j in range(n) if j in basic], question.budget)
    if system.free or system.dependent:
        raise InternalError("an optimal basis is singular. Please report this bug.")

    rates, rhs, cost = _Rates(keep_rates), dict[str, Interval](), dict[str, Interval]()
    for name in row_names:
        log.info("ranging right-hand side %d of %d", len(rhs) + 1, len(row_names))
        i, rate = lp.row_index[name], Vector()
        if i in kernel:
            rate = rates.find(0, name, lp.variables, lambda scale: system.solve({i: scale}))  # noqa: B023
        rhs[name] = optimum.rhs(i, rate)
    for name in names:
        log.info("ranging cost %d of %d", len(cost) + 1, len(names))
        j, rate = index[name], Vector()
        if j in basic:
            rate = rates.find(1, name, lp.rows, lambda scale: system.inverse_row(j, scale))  # noqa: B023
        cost[name] = optimum.cost(j, rate)

    items = list(enumerate(optimum.matrix.items))
    certificate = RangesFound(
        objective=pair.objective,
        primal=pair.primal,
        dual=pair.dual,
        rhs=rhs,
        cost=cost,
        primal_degenerate=any(
            k in basic and optimum.values[k] in (item.lower, item.upper) for k, item in items
        ),
        dual_degenerate=any(
            k not in basic and not optimum.multipliers[k] and not _is_fixed(item)
            for k, item in items
        ),
        primal_rates=rates.kept and rates.kept[0],
        dual_rates=rates.kept and rates.kept[1],
    )
    return Ranges(question.original, question.certify(certificate), result)


def _is_fixed(item: Variable | Row) -> bool:
    return item.lower is not None and item.lower == item.upper


class _Rates:
    """Entries of the inverse share one long denominator. Solving for that multiple of a unit vector
    keeps nearly every intermediate number an integer, which spares the gcds."""

    def __init__(self, keep_all: bool) -> None:
        self.kept: tuple[dict[str, Vector], dict[str, Vector]] | None = {}, {}
        self._keep_all, self._bits, self._denominator = keep_all, 0, 1

    def find(
        self,
        half: int,
        name: str,
        items: Sequence[Variable] | Sequence[Row],
        solve: Callable[[Scalar], Sparse],
    ) -> Vector:
        rate = named(items, solve(ONE * self._denominator), self._denominator)
        self._denominator = rate.denominator
        self._bits += len(rate) * (rate.denominator.bit_length() + 32)
        if self._bits > _MOST_BITS and not self._keep_all:
            self.kept = None
        if self.kept is not None:
            self.kept[half][name] = rate
        return rate
