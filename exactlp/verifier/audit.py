"""What one run of the verifier has found, besides its sentence; and the time that it has left."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from fractions import Fraction

from exactlp.support.budget import Budget


@dataclass
class Audit:
    budget: Budget
    outcome: str | None = None  # optimal, infeasible or unbounded, if one of these is proved
    objective: Fraction | None = None  # of a feasible point
    bound: Fraction | None = None  # no feasible point is better
    relaxed: bool = False
    also: str | None = None  # another kind of certificate, whose claim is proved as well
    missing: list[str] = field(default_factory=list)  # what a complete proof would have as well
    unchecked: list[str] = field(default_factory=list)  # fields that play no part in the proof


_current: ContextVar[Audit | None] = ContextVar("audit", default=None)


def audit() -> Audit:
    """Outside a run, as when a search tries a leaf, nothing is recorded and there is no limit."""
    return _current.get() or Audit(Budget())


def check_time() -> None:
    if (current := _current.get()) is not None:
        current.budget.check()


def note_unchecked(**fields: object) -> None:
    """Of these fields, the ones that are not empty were shown but not checked."""
    audit().unchecked += [name for name, value in fields.items() if value]


@contextmanager
def auditing(budget: Budget) -> Iterator[Audit]:
    token = _current.set(found := Audit(budget))
    try:
        yield found
    finally:
        _current.reset(token)
