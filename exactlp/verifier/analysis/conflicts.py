"""Why a problem is infeasible, and how little it takes to repair it.

Conflict.    The members and the background rows are infeasible with all else left out. It is
             minimal if, for each member, a witness satisfies the background and the other members.
Relaxation.  The point is feasible once the sides are shifted, and the shifts' sizes add up to
             `total`. Multipliers w give 0 <= -total by (1) of `rules.py`. Shifts s raise that right
             side by at most the sum of |w_i s_i|, and |w_i| <= 1 for each row that may shift. So no
             shifts of a smaller total size leave a feasible point.
"""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from exactlp.certificate import Rejected, sentence
from exactlp.certificate.analysis.conflicts import (
    Bound,
    ConflictFound,
    LeastRelaxation,
    Side,
    loosened,
    subsystem,
)
from exactlp.problem import Problem
from exactlp.support.rational import ratio
from exactlp.support.text import first_few, quote
from exactlp.verifier.audit import audit, note_unchecked
from exactlp.verifier.base import check, check_inner, require_continuous
from exactlp.verifier.lp import check_infeasible
from exactlp.verifier.rules import Item, check_names, check_point, kind_of, upper_bound, violations
from exactlp.verifier.system import own


@check.register
def check_conflict(certificate: ConflictFound, problem: Problem) -> str:
    require_continuous(problem, strict_rows=True)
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
            for item, side, _ in violations(part, witness):
                if member_of(item, side) != member:
                    template = f"a witness violates the {side} bound of {kind_of(item)} {{}} too"
                    raise Rejected(template, item.name)
    else:
        audit().missing.append("minimality")
        note_unchecked(witnesses=certificate.witnesses)
    proved = sentence(
        "the problem is infeasible, by a conflict of {} row(s) and {} bound(s)",
        len(members.rows),
        len(members.bounds),
    )
    if background:
        proved += f" beside {len(background)} background row(s), {_names(background)}"
    proved += ", which is irreducible" if certificate.minimal else ", not shown to be irreducible"
    if certificate.relaxation is not None:
        if set(certificate.relaxation.background) != set(background):
            raise Rejected("the relaxation has another background than the conflict")
        proved += "; " + check_inner(certificate.relaxation, problem, LeastRelaxation)
    return proved


def member_of(item: Item, side: str) -> str | Bound:
    return item.name if kind_of(item) == "row" else Bound(item.name, Side(side))


@check.register
def check_relaxation(certificate: LeastRelaxation, problem: Problem) -> str:
    require_continuous(problem)
    shifts, w = certificate.shifts, certificate.multipliers
    fixed = set(certificate.background)
    check_names([*certificate.background, *shifts], problem.row_index, "row")
    for row in problem.rows:
        if row.name in fixed and shifts.numerators.get(row.name):
            raise Rejected("the background row {} is shifted", row.name)
        if row.name not in fixed and not -1 <= w.get(row.name, 0) <= 1:
            raise Rejected("the multiplier of row {} exceeds 1 in size", row.name)
    rows = [loosened(row, shifts.get(row.name, Fraction(0))) for row in problem.rows]
    check_point(replace(problem, rows=rows), certificate.primal)
    total = ratio(sum(max(top, -top) for top in shifts.numerators.values()), shifts.denominator)
    if total != certificate.total:
        raise Rejected("the shifts add up to {}, not to the stated total", total)
    if (least := -upper_bound(own(problem).system, None, w)[0]) != total:
        raise Rejected("the multipliers prove only that a total of {} is needed", least)
    scope = f" outside the background, {_names(certificate.background)}," if fixed else ""
    return f"the least total relaxation of the rows{scope} is " + sentence("{}", total)


def _names(rows: Sequence[str]) -> str:
    return first_few(list(map(quote, rows)), 8)
