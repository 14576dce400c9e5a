"""What the results of this package have in common: a problem and a verified certificate."""

from __future__ import annotations

import time
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NoReturn, TypeVar

from exactlp.budget import Budget
from exactlp.certificate import Certificate, Status
from exactlp.errors import InternalError, LimitError, NotAvailableError
from exactlp.problem import Problem
from exactlp.rational import abridge
from exactlp.result import Result
from exactlp.solving import solve
from exactlp.verifier import verify

K = TypeVar("K")
V = TypeVar("V")


class Table(Mapping[K, V]):
    """A dict that cannot be changed."""

    def __init__(self, entries: dict[K, V]) -> None:
        self._entries = entries

    def __getitem__(self, key: K) -> V:
        return self._entries[key]

    def __iter__(self) -> Iterator[K]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __repr__(self) -> str:
        return repr(self._entries)


class Proved:
    """An immutable answer. Making one runs the verifier, so none holds a false certificate.

    A subclass declares its parts as annotations. Asking for a part that this outcome lacks raises
    NotAvailableError, as it does of a Result.
    """

    problem: Problem
    certificate: Certificate
    status: str  # a Status, unless the subclass says otherwise
    proves: str  # the verifier's own words for what the certificate proves
    assumes: str | None = None  # any part of the answer that the certificate does not prove

    def __init__(self, problem: Problem, certificate: Certificate | None, **parts: Any) -> None:
        own = self.__dict__
        own["problem"] = problem
        if certificate is not None:
            verdict = verify(problem, certificate)
            if not verdict:
                raise InternalError(
                    f"exactlp's own certificate was {verdict}. Please report this bug."
                )
            own.update(certificate=certificate, status=certificate.status, proves=verdict.message)
        for name, value in parts.items():
            if value is not None:
                own[name] = Table(value) if type(value) is dict else value

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a result cannot be changed")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("a result cannot be changed")

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> NoReturn:
            if not any(name in getattr(cls, "__annotations__", ()) for cls in type(self).__mro__):
                raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")
            present = ", ".join(f".{part}" for part in vars(self) if part != "status")
            raise NotAvailableError(
                f"this result has no .{name}: its status is {vars(self).get('status')}; "
                f"it has {present}"
            )

    def __repr__(self) -> str:
        numbers = (f", {k} {abridge(v)}" for k, v in vars(self).items() if type(v) is Fraction)
        return f"<{type(self).__name__} {self.status}{''.join(numbers)}>"


class ProvedProgram(Proved):
    """An answer that is read like a Result: by the names of rows and variables."""

    objective: Fraction
    primal: Mapping[str, Fraction]
    dual: Mapping[str, Fraction]
    farkas: Mapping[str, Fraction]
    ray: Mapping[str, Fraction]


def program_parts(result: Result) -> dict[str, Any]:
    """The parts of a ProvedProgram that this result has."""
    return {name: getattr(result, name, None) for name in ProvedProgram.__annotations__}


def solve_within(problem: Problem, budget: Budget, **options: Any) -> Result:
    """Solve as one step of a larger piece of work. Past its time limit, raise LimitError."""
    budget.check()
    left = None if budget.time_limit is None else max(budget.deadline - time.monotonic(), 0)
    result = solve(problem, time_limit=left, **options)
    if result.status is Status.LIMIT:
        budget.check()
        raise LimitError(result.limit)
    return result
