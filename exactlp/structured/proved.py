"""What the results of this package have in common: a problem and a verified certificate."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NoReturn, TypeVar

from exactlp.certificate import Certificate, Verdict
from exactlp.errors import NotAvailableError
from exactlp.gate import require_verified
from exactlp.problem import Problem
from exactlp.rational import abridge
from exactlp.result import Result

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
    verdict: Verdict
    assumes: str | None = None  # any part of the answer that the certificate does not prove

    def __init__(self, problem: Problem, certificate: Certificate | None, **parts: Any) -> None:
        own = self.__dict__
        own["problem"] = problem
        if certificate is not None:
            verdict = require_verified(problem, certificate)
            own.update(certificate=certificate, status=certificate.status, verdict=verdict)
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
