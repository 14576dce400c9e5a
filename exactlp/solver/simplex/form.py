"""The computational form of a problem with n variables and m rows:

    minimize cost.z   subject to   [A  -I] z = 0,   lower <= z <= upper.                   (1)

z = (x, s), where the logical variable s_i = z_{n+i} is row i's activity and has the row's sides
as its bounds. A maximization has its costs negated. The constant is left out.
"""

from __future__ import annotations

from dataclasses import dataclass, field

from exactlp.problem import Problem
from exactlp.solver.linalg.numbers import ONE, ZERO, Limit, Scalar, Sparse, mpq_converter


@dataclass
class Form:
    """The data of (1). A bound that is absent is None. No one changes a Form once it is made."""

    rows: list[Sparse]  # of A
    cost: list[Scalar]  # these three have n + m entries
    lower: list[Limit]
    upper: list[Limit]
    # Both are 0 for exact numbers. With rounded ones, a violation within the tolerance is none,
    # and a computed entry no larger than `negligible` is zero.
    tolerance: Scalar = ZERO
    negligible: Scalar = ZERO
    m: int = field(init=False)
    n: int = field(init=False)
    columns: list[Sparse] = field(init=False)  # of [A -I]

    def __post_init__(self) -> None:
        self.m, self.n = len(self.rows), len(self.cost) - len(self.rows)
        self.columns = [{} for _ in range(self.n)]
        minus_one = self.tolerance * 0 - ONE
        for i, row in enumerate(self.rows):
            for j, entry in row.items():
                self.columns[j][i] = entry
            self.columns.append({i: minus_one})

    @staticmethod
    def of(problem: Problem) -> Form:
        """The exact form. Integrality and strictness are ignored."""
        convert, sign = mpq_converter(), problem.sense.sign
        items = [*problem.variables, *problem.rows]
        return Form(
            [{j: a for j, v in row.terms() if (a := convert(v))} for row in problem.rows],
            [sign * convert(v.cost) for v in problem.variables] + [ZERO] * len(problem.rows),
            [convert(item.lower) for item in items],  # type: ignore[attr-defined]
            [convert(item.upper) for item in items],  # type: ignore[attr-defined]
        )
