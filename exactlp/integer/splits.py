"""What to branch on when integer variables are unbounded.

Branching on variables alone may then go on for ever, as on 2x - 2y = 1. Let C be the cone of the
relaxation's rays. A combination of integer variables that is constant along C is bounded on the
relaxation, so it can be branched on only finitely often. The whole-number ones form a lattice. If
a basis of it takes whole values at x, then x + span(C) has an integer point, and so has x + C.
So branching on that basis first either refutes the problem or reaches a region that has a point.

Once a point is known, only the rays that do not worsen the objective matter.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from math import lcm

from exactlp.certificate import Certificate, Optimal, Vector
from exactlp.problem import Problem, Row, Sense, Variable
from exactlp.rational import ONE, ZERO

_MOST_COLUMNS = 200  # the lattice work is dense, and cannot be interrupted


@dataclass(frozen=True)
class Recession:
    unbounded: set[int]  # the integer variables that some ray moves
    splits: list[Vector]  # a reduced basis of the lattice, in those variables


def recession(problem: Problem, level: bool, solve: Callable[[Problem], Certificate]) -> Recession:
    """With `level`, of the rays that leave the objective as it is. `solve` takes an LP."""
    variables = problem.variables
    rows = [
        *problem.rows,
        *(Row("", (j,), (ONE,), v.lower, v.upper) for j, v in enumerate(variables)),
    ]
    if level:
        rows.append(
            Row("", tuple(range(len(variables))), tuple(v.cost for v in variables), ZERO, ZERO)
        )
    equations = [
        {j: a for j, a in row.terms() if a} for row in _tight_on_rays(len(variables), rows, solve)
    ]
    still = {j for terms in equations if len(terms) == 1 for j in terms}
    columns = [j for j in range(len(variables)) if j not in still]
    integers = [j for j in columns if variables[j].integer]
    if not integers or len(columns) > _MOST_COLUMNS:
        return Recession(set(integers), [])

    from flint import fmpz_mat

    matrix = [[0] * len(columns)]
    for terms in equations:
        if not still.issuperset(terms):
            scale = lcm(*(a.denominator for a in terms.values()))
            matrix.append([int(terms.get(j, 0) * scale) for j in columns])
    kernel, _ = fmpz_mat(matrix).nullspace()  # its columns span span(C)
    moves = dict(zip(columns, kernel.tolist(), strict=True))
    moved = [j for j in integers if any(moves[j])]
    if not moved:
        return Recession(set(), [])
    hermite, transform = fmpz_mat([moves[j] for j in moved]).hnf(transform=True)
    lattice = [u for h, u in zip(hermite.tolist(), transform.tolist(), strict=True) if not any(h)]
    splits = [
        Vector({variables[j].name: int(a) for j, a in zip(moved, vector, strict=True) if a})
        for vector in (fmpz_mat(lattice).lll().tolist() if lattice else ())
    ]
    return Recession(set(moved), splits)


def _tight_on_rays(n: int, rows: list[Row], solve: Callable[[Problem], Certificate]) -> list[Row]:
    """The rows that no ray moves. One ray moves all the others, each by a margin of at least 1."""
    variables = [Variable(f"r{j}") for j in range(n)]
    rows, cone = [row for row in rows if row.lower is not None or row.upper is not None], []
    for i, row in enumerate(rows):
        lower, upper = (None if side is None else ZERO for side in (row.lower, row.upper))
        columns, coefficients = row.columns, row.coefficients
        if lower is None or upper is None:
            columns += (len(variables),)
            coefficients += (ONE if lower is None else -ONE,)
            variables.append(Variable(f"margin{i}", ZERO, ONE, ONE))
        cone.append(Row(str(i), columns, coefficients, lower, upper))
    found = solve(Problem(variables, cone, sense=Sense.MAXIMIZE))
    assert isinstance(found, Optimal)  # zero is feasible, and the margins are bounded
    return [row for i, row in enumerate(rows) if not found.primal.get(f"margin{i}")]
