"""What the certificates of polyhedra share. They are about a problem's feasible points alone."""

from __future__ import annotations

import enum
from dataclasses import dataclass
from fractions import Fraction

from exactlp import codec
from exactlp.certificate.lp import Infeasible, LpCertificate
from exactlp.vector import Vector


class Relation(enum.StrEnum):
    AT_MOST = "<="
    LESS = "<"
    EQUAL = "="


@dataclass(frozen=True)
class Side:
    """One constraint of a problem: a side of a row, or a bound of a variable."""

    kind: str  # "row" or "variable"
    name: str
    side: str  # "lower" or "upper"; "both" if the two are equal and make an equation

    def __str__(self) -> str:
        return self.name if self.side == "both" else f"{self.name} ({self.side})"


@dataclass(frozen=True, kw_only=True)
class StatedRow(codec.Record):
    """terms.x <= bound, or with < or =."""

    name: str
    terms: Vector
    relation: Relation
    bound: Fraction


@dataclass(frozen=True, kw_only=True)
class Derivation(codec.Record):
    """Multipliers on a problem's rows that give terms.x <= bound; for an equation, also >=."""

    upper: Vector
    lower: Vector | None = None


@dataclass(frozen=True, kw_only=True)
class PolyhedronCertificate(LpCertificate):
    """Each of these is about real points, so a problem with integer variables must be relaxed."""


@dataclass(frozen=True, kw_only=True)
class Empty(PolyhedronCertificate):
    """There is no point, which answers every question about projections and generators."""

    kind, status = "polyhedron", "empty"
    infeasible: Infeasible
