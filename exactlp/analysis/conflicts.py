"""Why a problem is infeasible: an irreducible conflict of rows and bounds."""

import logging
from collections.abc import Iterable, Mapping

from exactlp.analysis.conflict_search import ConflictSearch, Member
from exactlp.analysis.question import Question, Subject, known_rows, with_costs
from exactlp.certificate import Infeasible
from exactlp.certificate.analysis.conflicts import Bound, ConflictFound
from exactlp.errors import InputError, LimitError, NotAvailableError
from exactlp.result import Proved, from_certificate
from exactlp.vector import Table, Values

log = logging.getLogger("exactlp")


class Conflict(Proved):
    """Rows and bounds that cannot all hold, beside the background rows."""

    certificate: ConflictFound
    background: tuple[str, ...] = from_certificate()
    minimal: bool = from_certificate()  # no member can go; false only at the time limit
    farkas: Values = from_certificate("row")  # a positive multiplier takes the row's upper side

    @property
    def rows(self) -> tuple[str, ...]:
        return self.certificate.conflict.rows

    @property
    def bounds(self) -> tuple[Bound, ...]:
        return self.certificate.conflict.bounds

    @property
    def witnesses(self) -> Mapping[Member, Values]:
        """For each row's name and each Bound, a point that satisfies the rest of the conflict."""
        if not self.minimal:
            raise NotAvailableError("the time limit was reached before there were witnesses")
        points = map(self._by_variable, self.certificate.witnesses)
        return Table(dict(zip((*self.rows, *self.bounds), points, strict=True)))

    def __repr__(self) -> str:
        state = "" if self.minimal else ", not minimal"
        return f"<Conflict of {len(self.rows)} row(s) and {len(self.bounds)} bound(s){state}>"


def find_conflict(
    problem: Subject,
    *,
    background: Iterable[str] = (),
    relax: bool = False,
    time_limit: float | None = None,
) -> Conflict:
    """An irreducible conflict of an infeasible problem.

    The `background` rows always hold, and are never blamed. Past the time limit, the conflict so
    far is returned, with `minimal` false; LimitError is raised if there is none yet.
    """
    question = Question(problem, relax, time_limit, strict_rows=True)
    return conflict_of(question, known_rows(background, question.problem))


def conflict_of(question: Question, background: tuple[str, ...]) -> Conflict:
    problem = question.problem
    result = (
        question.solve(with_costs(problem, {})) if problem.has_strict_rows else question.result()
    )
    if not isinstance(result.certificate, Infeasible):
        raise InputError("the problem is feasible, so it has no conflict")
    search = ConflictSearch(question, background, result.certificate)
    try:
        witnesses = search.witnesses()
    except LimitError:
        witnesses = None
    log.info("verifying")
    certificate = ConflictFound(
        farkas=search.proof.farkas,
        crossed=search.proof.crossed,
        conflict=search.members,
        minimal=witnesses is not None,
        background=background,
        witnesses=tuple(witnesses or ()),
    )
    return Conflict(question.original, certificate, relax=True)
