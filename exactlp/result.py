"""The result of a solve: a verified certificate, read by name."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from exactlp.basis import Basis, Partition
from exactlp.certificate import Certificate, Status, Vector, Verdict
from exactlp.display import Displayable
from exactlp.errors import NotAvailableError
from exactlp.gate import require_verified
from exactlp.problem import Problem
from exactlp.rational import ZERO, abridge
from exactlp.vector import show_entries


class Values(Mapping[str, Fraction]):
    """A Fraction for every variable or every row, zeros included, in the problem's order.

    A key is a name, or an object with a `name` such as a Model's variable.
    """

    def __init__(self, names: Mapping[str, int], nonzeros: Vector) -> None:
        self._names, self._nonzeros = names, nonzeros

    def __getitem__(self, key: Any) -> Fraction:
        name = getattr(key, "name", key)
        if name not in self._names:
            raise KeyError(name)
        return self._nonzeros.get(name, ZERO)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)

    def __repr__(self) -> str:
        return show_entries(self)


@dataclass(frozen=True, repr=False, eq=False)
class Result(Displayable):
    """What `solve` returns. Asking for a part that its status lacks raises NotAvailableError.

    OPTIMAL     objective, primal, activity, and for a linear program dual, reduced_cost, basis
    INFEASIBLE  farkas, unless the certificate names crossed bounds or is a branch tree
    UNBOUNDED   primal, activity, ray
    LIMIT       limit; for an integer program, any best point and proved bound so far
    """

    problem: Problem
    _certificate: Certificate | None
    _partition: Partition | None = None
    iterations: int = 0
    limit: str | None = None  # which limit was reached, in words

    @property
    def status(self) -> Status:
        return Status.LIMIT if self._certificate is None else Status(self._certificate.status)

    @property
    def certificate(self) -> Certificate:
        if self._certificate is None:
            raise self._missing("certificate")
        return self._certificate

    @cached_property
    def verdict(self) -> Verdict:
        """What the verifier says that the certificate proves."""
        return require_verified(self.problem, self.certificate)

    @property
    def objective(self) -> Fraction:
        value: Fraction = self._part("objective")
        return value

    @property
    def bound(self) -> Fraction:
        """The objective value that, provably, no feasible point improves on."""
        value: Fraction = self.objective if self.status is Status.OPTIMAL else self._part("bound")
        return value

    @property
    def primal(self) -> Values:
        """The point, by variable."""
        return Values(self.problem.variable_index, self._part("primal"))

    @property
    def dual(self) -> Values:
        """Shadow prices by row: d objective / d right-hand side, for min and max alike."""
        return Values(self.problem.row_index, self._part("dual"))

    @property
    def farkas(self) -> Values:
        """Multipliers by row; a positive one takes the upper side, a negative one the lower."""
        return Values(self.problem.row_index, self._part("farkas"))

    @property
    def ray(self) -> Values:
        """A direction from `primal` in which the objective improves without end."""
        return Values(self.problem.variable_index, self._part("ray"))

    @cached_property
    def activity(self) -> Values:
        """Ax, by row."""
        problem, x = self.problem, self._part("primal", "activity")
        tops = [x.numerators.get(variable.name, 0) for variable in problem.variables]
        matrix, scale = problem._scaled_matrix
        sums = {
            row.name: sum(a * tops[j] for j, a in zip(row.columns, entries, strict=True))
            for row, entries in zip(problem.rows, matrix, strict=True)
        }
        return Values(problem.row_index, Vector.over(sums, scale * x.denominator))

    @cached_property
    def reduced_cost(self) -> Values:
        """c - A'y, by variable."""
        problem, y = self.problem, self._part("dual", "reduced_cost")
        matrix, scale = problem._scaled_matrix
        bottom = scale * y.denominator
        tops = [variable.cost * bottom for variable in problem.variables]
        tops = [top.numerator if top.denominator == 1 else top for top in tops]
        for row, entries in zip(problem.rows, matrix, strict=True):
            if price := y.numerators.get(row.name):
                for j, entry in zip(row.columns, entries, strict=True):
                    tops[j] -= price * entry
        named = dict(zip(problem.variable_index, tops, strict=True))
        return Values(problem.variable_index, Vector.over(named, bottom))

    @cached_property
    def basis(self) -> Basis:
        """The last basis, for `solve(..., basis=...)`. Methods that use none have none."""
        if self._partition is None:
            raise self._missing("basis")
        return self._partition.named(self.problem)

    def _find(self, name: str) -> Any:
        if name == "farkas" and getattr(self._certificate, "crossed", None):
            return None
        return getattr(self._certificate, name, None)

    def _part(self, name: str, wanted: str | None = None) -> Any:
        if (value := self._find(name)) is None:
            raise self._missing(wanted or name)
        return value

    def _missing(self, name: str) -> NotAvailableError:
        parts = ("objective", "bound", "primal", "dual", "farkas", "ray")
        present = [f".{part}" for part in parts if self._find(part) is not None]
        present += [".certificate"] * (self._certificate is not None)
        state = self.limit or f"the problem is {self.status}"
        if self.status is Status.OPTIMAL:
            state = "the result is optimal" + " for an integer program" * (
                self._find("dual") is None
            )
        instead = f"; it has {', '.join(present)}" if present else ""
        return NotAvailableError(f"this result has no .{name}: {state}{instead}")

    def __repr__(self) -> str:
        value = self._find("objective")
        return f"<Result {self.status}{'' if value is None else ', objective ' + abridge(value)}>"
