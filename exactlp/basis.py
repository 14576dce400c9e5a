"""Bases: which variables and rows are basic, and at which bound the others rest."""

from __future__ import annotations

import enum
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from exactlp.errors import InputError
from exactlp.problem import Problem, Row, Variable
from exactlp.support.text import quote


class BasisStatus(enum.StrEnum):
    BASIC = "basic"
    LOWER = "lower"  # nonbasic at its lower bound; also if it is fixed
    UPPER = "upper"
    FREE = "free"  # nonbasic with no bounds, at zero


@dataclass(frozen=True)
class Basis:
    """A status for variables and rows, by name, so that it outlives edits to the problem.

    A variable that is left out is nonbasic, and a row that is left out is basic. As a starting
    point any basis will do: a status that names an absent bound takes the other, and too many, too
    few or dependent basic columns are repaired.
    """

    variables: Mapping[str, BasisStatus]
    rows: Mapping[str, BasisStatus]

    def __post_init__(self) -> None:
        for field in "variables", "rows":
            statuses = getattr(self, field)
            if unknown := set(statuses.values()) - _STATUSES.keys():
                choices = ", ".join(BasisStatus)
                raise InputError(f"{quote(unknown.pop())} is not a basis status ({choices})")
            self.__dict__[field] = {name: _STATUSES[status] for name, status in statuses.items()}


_STATUSES: dict[str, BasisStatus] = {status: status for status in BasisStatus}


@dataclass(frozen=True)
class Partition:
    """A basis by index k: the n variables are 0 to n - 1, and row i's activity is n + i."""

    basic: Sequence[int]
    at_upper: Collection[int] = frozenset()

    @staticmethod
    def of(basis: Basis, problem: Problem) -> Partition:
        """Names that the problem lacks are passed over."""
        statuses = [basis.variables.get(variable.name) for variable in problem.variables]
        statuses += [basis.rows.get(row.name, BasisStatus.BASIC) for row in problem.rows]
        return Partition(
            [k for k, status in enumerate(statuses) if status is BasisStatus.BASIC],
            {k for k, status in enumerate(statuses) if status is BasisStatus.UPPER},
        )

    def named(self, problem: Problem) -> Basis:
        basic, n = set(self.basic), len(problem.variables)

        def status(k: int, item: Variable | Row) -> BasisStatus:
            if k in basic:
                return BasisStatus.BASIC
            value = resting_value(item.lower, item.upper, k in self.at_upper)
            if value is None:
                return BasisStatus.FREE
            return BasisStatus.LOWER if value == item.lower else BasisStatus.UPPER

        return Basis(
            {variable.name: status(j, variable) for j, variable in enumerate(problem.variables)},
            {row.name: status(n + i, row) for i, row in enumerate(problem.rows)},
        )


def resting_value(lower: Any, upper: Any, at_upper: bool) -> Any:
    """The bound at which a nonbasic variable rests, or None if it is free."""
    return upper if lower is None or (at_upper and upper is not None) else lower
