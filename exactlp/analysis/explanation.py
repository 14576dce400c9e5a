"""Why the answer is what it is, whichever it is."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from exactlp.analysis.conflicts import Conflict, conflict_of
from exactlp.analysis.question import Question, Subject, known_rows
from exactlp.analysis.relaxation import Relaxation, relaxation_of
from exactlp.certificate import Certificate, Status, Verdict
from exactlp.errors import LimitError
from exactlp.gate import require_verified
from exactlp.result import Result


@dataclass(frozen=True, eq=False, repr=False)
class Explanation:
    """What `explain` returns. The parts that belong to another status are None or empty."""

    result: Result
    conflict: Conflict | None = None
    relaxation: Relaxation | None = None  # None also if none helps, or with strict rows
    limit: str | None = None  # the limit that cut the conflict or the relaxation short

    @property
    def status(self) -> Status:
        return self.result.status

    @property
    def certificate(self) -> Certificate:
        """The conflict's, with the relaxation's inside it; or else the result's."""
        if self.conflict is None:
            return self.result.certificate
        repair = None if self.relaxation is None else self.relaxation.certificate
        return replace(self.conflict.certificate, relaxation=repair)

    @cached_property
    def verdict(self) -> Verdict:
        return require_verified(self.result.problem, self.certificate)

    @property
    def binding(self) -> Mapping[str, Fraction]:
        """The shadow price of each row that is on a side at the optimum. It may be 0."""
        result = self.result
        return {
            row.name: result.dual[row.name]
            for row in (result.problem.rows if self.status is Status.OPTIMAL else ())
            if result.activity[row.name] in (row.lower, row.upper)
        }

    @property
    def growing(self) -> Mapping[str, Fraction]:
        """The rate of each variable that moves without end along an improving ray."""
        ray = self.result.ray if self.status is Status.UNBOUNDED else {}
        return {name: rate for name, rate in ray.items() if rate}

    def __repr__(self) -> str:
        return f"<Explanation: {self.status}>"


def explain(
    problem: Subject,
    *,
    background: Iterable[str] = (),
    relaxation: bool = True,
    relax: bool = False,
    time_limit: float | None = None,
) -> Explanation:
    """Solve, and say why: a conflict and the least relaxation, the binding rows, or a ray.

    `background` is as in `find_conflict`. With `relaxation=False`, that search is skipped.
    """
    question = Question(problem, relax, time_limit, strict_rows=True)
    fixed, result = known_rows(background, question.problem), question.result()
    if result.status is not Status.INFEASIBLE:
        return Explanation(result)
    conflict = conflict_of(question, fixed)
    try:
        if not conflict.minimal:
            question.budget.check()
        wanted = relaxation and not question.problem.has_strict_rows
        return Explanation(result, conflict, relaxation_of(question, fixed) if wanted else None)
    except LimitError as limit:
        return Explanation(result, conflict, None, str(limit))
