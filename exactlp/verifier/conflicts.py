"""Why a problem is infeasible, and how little it takes to repair it.

Conflict.    The members and the background rows are infeasible with all else left out. It is
             minimal if, for each member, a witness satisfies the background and the other members.
Relaxation.  The point is feasible once the sides are shifted, and the shifts' sizes add up to
             `total`. Multipliers w give 0 <= -total by (1) of `lp.py`. Shifts s raise that right
             side by at most the sum of |w_i s_i|, and |w_i| <= 1 for each row that may shift. So no
             shifts of a smaller total size leave a feasible point.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace
from fractions import Fraction

from exactlp.certificate import Rejected, sentence
from exactlp.certificate.analysis import Bound, ConflictFound, LeastRelaxation, Side
from exactlp.problem import Problem, Row, Variable
from exactlp.verifier.analysis_tools import require_linear
from exactlp.verifier.lp import check, check_infeasible, check_point, dense, upper_bound


@check.register
def check_conflict(certificate: ConflictFound, problem: Problem) -> str:
    require_linear(problem, strict_rows=True)
    members, background = certificate.conflict, certificate.background
    listed: list[str | Bound] = [*members.rows, *members.bounds]
    if len({*listed, *background}) < len(listed) + len(background):
        raise Rejected("a row or a bound is listed twice")
    part = subsystem(problem, (*members.rows, *background), members.bounds)
    check_infeasible(certificate, part)
    if certificate.minimal:
        if len(certificate.witnesses) != len(listed):
            raise Rejected("a minimal conflict needs one witness for each member")
        for member, witness in zip(listed, certificate.witnesses, strict=True):
            check_point(_without(part, member), witness)
    proved = sentence(
        "the problem is infeasible, by a conflict of {} row(s) and {} bound(s)",
        len(members.rows),
        len(members.bounds),
    )
    proved += sentence(" beside {} background row(s)", len(background)) * bool(background)
    proved += ", which is irreducible" if certificate.minimal else ", not shown to be irreducible"
    if certificate.relaxation is not None:
        if set(certificate.relaxation.background) != set(background):
            raise Rejected("the relaxation has another background than the conflict")
        proved += "; " + check_relaxation(certificate.relaxation, problem)
    return proved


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


def _without(part: Problem, member: str | Bound) -> Problem:
    if isinstance(member, str):
        return replace(part, rows=[row for row in part.rows if row.name != member])
    variables, j = list(part.variables), part.variable_index[member.variable]
    loosen = replace(variables[j], lower=None), replace(variables[j], upper=None)
    variables[j] = loosen[member.side == Side.UPPER]
    return replace(part, variables=variables)


def _places(problem: Problem, rows: Iterable[str]) -> Iterable[int]:
    for name in rows:
        if name not in problem.row_index:
            raise Rejected("the problem has no row {}", name)
        yield problem.row_index[name]


@check.register
def check_relaxation(certificate: LeastRelaxation, problem: Problem) -> str:
    require_linear(problem)
    shifts, w = certificate.shifts, certificate.multipliers
    fixed = set(_places(problem, certificate.background))
    tops = dense(shifts, problem.row_index, "row")
    for i, row in enumerate(problem.rows):
        if i in fixed and tops[i]:
            raise Rejected("the background row {} is shifted", row.name)
        if i not in fixed and abs(w.numerators.get(row.name, 0)) > w.denominator:
            raise Rejected("the multiplier of row {} exceeds 1 in size", row.name)
    rows = [loosened(row, shifts.get(row.name, Fraction(0))) for row in problem.rows]
    check_point(replace(problem, rows=rows), certificate.primal)
    total = Fraction(sum(map(abs, tops)), shifts.denominator)
    if total != certificate.total:
        raise Rejected("the shifts add up to {}, not to the stated total", total)
    if (least := -upper_bound(problem, {}, w)[0]) != total:
        raise Rejected("the multipliers prove only that a total of {} is needed", least)
    scope = " outside the background" * bool(fixed)
    return sentence(f"the least total relaxation of the rows{scope} is {{}}", total)


def loosened(row: Row, shift: Fraction) -> Row:
    if shift > 0 and row.upper is not None:
        return replace(row, upper=row.upper + shift)
    if shift < 0 and row.lower is not None:
        return replace(row, lower=row.lower + shift)
    return row
