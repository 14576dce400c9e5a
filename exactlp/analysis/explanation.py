"""Why the answer is what it is, whichever it is."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from exactlp.analysis.conflicts import Conflict, conflict_of
from exactlp.analysis.question import Question, Subject, known_rows
from exactlp.analysis.relaxation import Relaxation, relaxation_of
from exactlp.certificate import Certificate, Status
from exactlp.errors import LimitError
from exactlp.result import Proved, Result
from exactlp.vector import Table


class Explanation(Proved):
    """What `explain` returns. The parts that belong to another status are None or empty."""

    status: Status
    result: Result
    conflict: Conflict | None = None
    relaxation: Relaxation | None = None  # None also if none helps, or with strict rows
    limit: str | None = None  # the limit that cut the conflict or the relaxation short

    @property
    def binding(self) -> Mapping[str, Fraction]:
        """The shadow price of each row that is on a side at the optimum. It may be 0."""
        result = self.result
        rows = result.problem.rows if self.status is Status.OPTIMAL else ()
        tight = (row.name for row in rows if result.activity[row.name] in (row.lower, row.upper))
        return Table({name: result.dual[name] for name in tight})

    @property
    def growing(self) -> Mapping[str, Fraction]:
        """The rate of each variable that moves without end along an improving ray."""
        ray = self.result.ray if self.status is Status.UNBOUNDED else {}
        return Table({name: rate for name, rate in ray.items() if rate})

    def __setstate__(self, state: dict[str, Any]) -> None:  # release 0.1.0 did not store these two
        joined = _joined(state["result"], state.get("conflict"), state.get("relaxation"))
        super().__setstate__({"problem": state["result"].problem, "certificate": joined} | state)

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
        return Explanation(
            result.problem, result.certificate, result=result, verdict=result.verdict
        )
    conflict, repair, limit = conflict_of(question, fixed), None, None
    try:
        if not conflict.minimal:
            question.budget.check()
        if relaxation and not question.problem.has_strict_rows:
            repair = relaxation_of(question, fixed)
    except LimitError as reached:
        limit = str(reached)
    parts: dict[str, Any] = {"conflict": conflict, "relaxation": repair, "limit": limit}
    return Explanation(result.problem, _joined(result, conflict, repair), result=result, **parts)


def _joined(result: Result, conflict: Conflict | None, repair: Relaxation | None) -> Certificate:
    if conflict is None:
        return result.certificate
    return replace(conflict.certificate, relaxation=None if repair is None else repair.certificate)
