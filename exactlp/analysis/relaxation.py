"""The least total relaxation of the rows that makes a problem feasible."""

import logging
from collections.abc import Iterable, Mapping
from dataclasses import replace
from fractions import Fraction

from exactlp.analysis.question import Question, Subject, known_rows
from exactlp.certificate import Optimal, Vector
from exactlp.certificate.analysis.conflicts import LeastRelaxation, loosened
from exactlp.errors import InputError
from exactlp.problem import Problem
from exactlp.result import Proved, from_certificate
from exactlp.solver.guess.elastic import Elastic
from exactlp.support.numerals import abridge
from exactlp.support.rational import ZERO
from exactlp.vector import Values


class Relaxation(Proved):
    """What `least_relaxation` returns."""

    certificate: LeastRelaxation
    total: Fraction = from_certificate()  # the sum of the shifts' sizes; 0 for a feasible problem
    # For each row that moves, what is added to its upper side if positive, else to its lower
    shifts: Mapping[str, Fraction] = from_certificate()
    primal: Values = from_certificate("variable")  # feasible after the shifts

    @property
    def repaired(self) -> Problem:
        """The problem with the shifts made."""
        rows = [loosened(row, self.shifts.get(row.name, ZERO)) for row in self.problem.rows]
        return replace(self.problem, rows=rows)

    def __repr__(self) -> str:
        return f"<Relaxation of {len(self.shifts)} row(s), by {abridge(self.total)} in all>"


def least_relaxation(
    problem: Subject,
    *,
    background: Iterable[str] = (),
    relax: bool = False,
    time_limit: float | None = None,
) -> Relaxation:
    """Move the rows' sides as little as possible in total, until the problem is feasible.

    The bounds of variables and the `background` rows stay as they are.
    """
    question = Question(problem, relax, time_limit)
    found = relaxation_of(question, known_rows(background, question.problem))
    if found is None:
        raise InputError(
            "no relaxation helps: some bounds or sides cross, or the bounds and the background "
            "rows conflict by themselves"
        )
    return found


def relaxation_of(question: Question, background: tuple[str, ...]) -> Relaxation | None:
    logging.getLogger("exactlp").info("finding the least relaxation")
    problem, elastic = question.problem, Elastic(question.problem, set(background))
    best = question.solve(elastic.problem).certificate
    if not isinstance(best, Optimal):
        return None
    x = best.primal
    shifts = {
        problem.rows[i].name: side * shift
        for k, (i, side) in enumerate(elastic.sides)
        if (shift := x.get(f"e{k}"))
    }
    point = {
        v.name: top for j, v in enumerate(problem.variables) if (top := x.numerators.get(f"x{j}"))
    }
    certificate = LeastRelaxation(
        total=best.objective,
        shifts=Vector(shifts),
        primal=Vector.over(point, x.denominator),
        multipliers=best.dual.scaled(-1),
        background=background,
    )
    return Relaxation(question.original, certificate, relax=True)
