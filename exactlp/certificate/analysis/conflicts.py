"""Why a problem is infeasible, and how little it takes to repair it."""

import enum
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from fractions import Fraction

from exactlp.certificate.base import Status
from exactlp.certificate.lp import Infeasible, LpCertificate
from exactlp.certificate.verdict import Rejected
from exactlp.problem import Problem, Row, Variable
from exactlp.vector import Vector


class Side(enum.StrEnum):
    LOWER = "lower"
    UPPER = "upper"


@dataclass(frozen=True)
class Bound:
    """One bound of a variable."""

    variable: str
    side: Side

    def __repr__(self) -> str:
        return f"Bound({self.variable!r}, {str(self.side)!r})"


@dataclass(frozen=True)
class Members:
    rows: tuple[str, ...]
    bounds: tuple[Bound, ...]


class LeastRelaxation(LpCertificate):
    """A positive shift raises its row's upper side, and a negative one lowers its lower side."""

    kind, status = "relaxation", "proved"
    total: Fraction
    shifts: Vector
    primal: Vector
    multipliers: Vector
    background: tuple[str, ...] = ()


class ConflictFound(Infeasible):
    """Rows and bounds that are infeasible by themselves, beside the background rows.

    If it is minimal, there is a witness for each member: for the rows first, then for the bounds.
    """

    kind, status = "conflict", Status.INFEASIBLE
    conflict: Members
    minimal: bool
    background: tuple[str, ...] = ()
    witnesses: tuple[Vector, ...] = ()
    relaxation: LeastRelaxation | None = None


def subsystem(problem: Problem, rows: Iterable[str], bounds: Collection[Bound]) -> Problem:
    """Only these rows and bounds, over the variables that they mention, with no objective."""
    kept = [problem.rows[i] for i in _places(problem, rows)]
    used = {j for row in kept for j in row.columns}
    for bound in bounds:
        if bound.side not in tuple(Side):
            raise Rejected("a bound on {} is neither lower nor upper", bound.variable)
        j = problem.variable_index.get(bound.variable)
        if j is None or getattr(problem.variables[j], bound.side) is None:
            raise Rejected(f"the problem has no {bound.side} bound on {{}}", bound.variable)
        used.add(j)
    place, present = {j: k for k, j in enumerate(sorted(used))}, set(bounds)
    variables = []
    for v in map(problem.variables.__getitem__, place):
        lower, upper = (
            getattr(v, side) if Bound(v.name, side) in present else None for side in Side
        )
        variables.append(Variable(v.name, lower, upper))
    return Problem(
        variables, [replace(r, columns=tuple(place[j] for j in r.columns)) for r in kept]
    )


def _places(problem: Problem, rows: Iterable[str]) -> Iterable[int]:
    for name in rows:
        if name not in problem.row_index:
            raise Rejected("the problem has no row {}", name)
        yield problem.row_index[name]


def loosened(row: Row, shift: Fraction) -> Row:
    if shift > 0 and row.upper is not None:
        return replace(row, upper=row.upper + shift)
    if shift < 0 and row.lower is not None:
        return replace(row, lower=row.lower + shift)
    return row
