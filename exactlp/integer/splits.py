"""Branching on combinations of variables, where branching on variables alone would not end.

One row may be enough to tell, as with 2x - 2y = 1. In general, let C be the cone of the
relaxation's rays. A combination of integer variables that is constant along C is bounded on the
relaxation, so it can be branched on only finitely often. The whole-number ones form a lattice. If
a basis of it takes whole values at x, then x + span(C) has an integer point, and so has x + C.
So branching on that basis first either refutes the problem or reaches a region that has a point.
There, the rest of a unimodular basis numbers the integer points, and leads to one directly.

Once a point is known, only the rays that do not worsen the objective matter.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from fractions import Fraction
from math import gcd, lcm

from exactlp.certificate import Certificate, Optimal, Vector
from exactlp.certificate.integer import IntegerInfeasible, Node
from exactlp.problem import Problem, Row, Sense, Variable, unused_name
from exactlp.rational import ONE, ZERO

_WIDE = 1000
_MOST_COLUMNS = 200  # the lattice work is dense, and cannot be interrupted


def split_name(problem: Problem, number: int) -> str:
    return unused_name(f"split{number}", problem.row_index)


def without_wide_bounds(problem: Problem) -> Problem:
    """Bounds that are far apart end a search too late to be of use."""
    variables = [
        v
        if v.lower is None or v.upper is None or v.upper - v.lower < _WIDE
        else replace(v, lower=None, upper=None)
        for v in problem.variables
    ]
    return replace(problem, variables=variables)


def indivisible_row(problem: Problem) -> IntegerInfeasible | None:
    """The refutation of a row that takes only multiples of g, with none between its sides."""
    variables, name = problem.variables, split_name(problem, 1)
    for row in problem.rows:
        if row.lower is None or row.upper is None:
            continue
        terms = {j: a for j, a in row.terms() if a}
        if not terms or not all(variables[j].integer for j in terms):
            continue
        tops, bottoms = zip(*map(Fraction.as_integer_ratio, terms.values()), strict=True)
        g = Fraction(gcd(*tops), lcm(*bottoms))
        if (k := row.upper // g) * g < row.lower:
            split = Vector({variables[j].name: a / g for j, a in terms.items()})
            leaves = [Node(farkas=Vector({row.name: -s, name: s * g})) for s in (1, -1)]
            branch = Node(split=name, down=Fraction(k), up=Fraction(k + 1))
            return IntegerInfeasible(splits={name: split}, tree=(branch, *leaves))
    return None


@dataclass(frozen=True)
class Recession:
    unbounded: set[int]  # the integer variables that some ray moves
    across: list[Vector] = field(default_factory=list)  # a reduced basis of the lattice, in those
    along: list[Vector] = field(default_factory=list)  # what completes it to a unimodular matrix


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
        return Recession(set(integers))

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
        return Recession(set())
    hermite, transform = fmpz_mat([moves[j] for j in moved]).hnf(transform=True)
    rank, basis = hermite.rank(), transform.tolist()
    if rank == len(moved):
        return Recession(set(moved))

    def named(vectors: list[list[int]]) -> list[Vector]:
        names = [variables[j].name for j in moved]
        return [Vector({x: int(a) for x, a in zip(names, v, strict=True) if a}) for v in vectors]

    return Recession(set(moved), named(fmpz_mat(basis[rank:]).lll().tolist()), named(basis[:rank]))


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
