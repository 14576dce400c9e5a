"""Certificates about the set of a problem's feasible points; its objective plays no part.

`exactlp.verifier.polyhedra`, `.projection` and `.generators` give their mathematics.
"""

from __future__ import annotations

import enum
from collections.abc import Mapping
from dataclasses import dataclass, field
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
class _Exact:
    def __post_init__(self) -> None:
        codec.make_exact(self)


@dataclass(frozen=True, kw_only=True)
class StatedRow(_Exact):
    """terms.x <= bound, or with < or =."""

    name: str
    terms: Vector
    relation: Relation
    bound: Fraction


@dataclass(frozen=True, kw_only=True)
class Derivation(_Exact):
    """Multipliers on a problem's rows that give terms.x <= bound; for an equation, also >=."""

    upper: Vector
    lower: Vector | None = None


@dataclass(frozen=True, kw_only=True)
class Step(_Exact):
    """`rows` replace the rows that hold `variable`, or all rows if there is no variable."""

    variable: str | None = None
    rows: tuple[StatedRow, ...]
    proofs: tuple[Vector, ...]  # that nothing is lost


@dataclass(frozen=True, kw_only=True)
class Dropped(_Exact):
    side: Side
    multipliers: Derivation


@dataclass(frozen=True, kw_only=True)
class Kept(_Exact):
    side: Side
    witness: Vector


@dataclass(frozen=True, kw_only=True)
class Weighted(_Exact):
    weight: Fraction
    vector: Vector


@dataclass(frozen=True, kw_only=True)
class PolyhedronCertificate(LpCertificate):
    """Each of these is about real points, so a problem with integer variables must be relaxed."""


@dataclass(frozen=True, kw_only=True)
class Empty(PolyhedronCertificate):
    """There is no point, which answers every question about projections and generators."""

    kind, status = "polyhedron", "empty"
    infeasible: Infeasible


@dataclass(frozen=True, kw_only=True)
class Projected(PolyhedronCertificate):
    """Irredundant rows in the variables `keep`; if `complete`, they are the whole projection."""

    kind, status = "projection", "projected"
    keep: tuple[str, ...]
    complete: bool
    rows: tuple[StatedRow, ...]
    multipliers: Mapping[str, Derivation]
    witnesses: Mapping[str, Vector]
    steps: tuple[Step, ...] = ()  # only if complete
    contacts: Mapping[str, Vector] = field(default_factory=dict)  # only if not


@dataclass(frozen=True, kw_only=True)
class Irredundant(PolyhedronCertificate):
    """The kept sides state the same set as all do, and none of them can be spared."""

    kind, status = "redundancy", "irredundant"
    kept: tuple[Kept, ...]
    dropped: tuple[Dropped, ...] = ()
    infeasible: Infeasible | None = None  # the kept sides have no point: they imply all others


@dataclass(frozen=True, kw_only=True)
class Spanned(PolyhedronCertificate):
    """The equations of the affine hull, and a point of the relative interior."""

    kind, status = "affine-hull", "spanned"
    point: Vector
    rows: tuple[StatedRow, ...]
    multipliers: Mapping[str, Derivation]
    proofs: tuple[Vector, ...]


@dataclass(frozen=True, kw_only=True)
class Contained(PolyhedronCertificate):
    """Every point satisfies these rows."""

    kind, status = "containment", "contained"
    rows: tuple[StatedRow, ...]
    multipliers: Mapping[str, Derivation]


@dataclass(frozen=True, kw_only=True)
class Escapes(PolyhedronCertificate):
    """A point that violates this row."""

    kind, status = "containment", "escapes"
    row: StatedRow
    point: Vector


@dataclass(frozen=True, kw_only=True)
class Boxed(PolyhedronCertificate):
    """Multipliers that bound each variable from above and below."""

    kind, status = "boundedness", "bounded"
    multipliers: Mapping[str, Derivation]


@dataclass(frozen=True, kw_only=True)
class Recedes(PolyhedronCertificate):
    """A half-line within the set."""

    kind, status = "boundedness", "unbounded"
    point: Vector
    ray: Vector


@dataclass(frozen=True, kw_only=True)
class Inside(PolyhedronCertificate):
    """`point` as a convex combination of points of the set's closure, plus rays."""

    kind, status = "membership", "inside"
    point: Mapping[str, Fraction]
    points: tuple[Weighted, ...]
    rays: tuple[Weighted, ...]


@dataclass(frozen=True, kw_only=True)
class Outside(PolyhedronCertificate):
    """A row that holds on the set and that `point` violates."""

    kind, status = "membership", "outside"
    point: Mapping[str, Fraction]
    row: StatedRow
    multipliers: Derivation


@dataclass(frozen=True, kw_only=True)
class ListedVertices(PolyhedronCertificate):
    """Vertices, extreme rays and lines. That there are no others is not claimed."""

    kind, status = "vertices", "listed"
    vertices: tuple[Vector, ...]
    rays: tuple[Vector, ...]
    lines: tuple[Vector, ...]
    point: Vector  # satisfies the strict rows too
    chains: tuple[tuple[int, ...], ...]
    probes: tuple[tuple[Fraction, ...], ...]


@dataclass(frozen=True, kw_only=True)
class ListedFacets(PolyhedronCertificate):
    """Facets and equations of a set of generators. That there are no others is not claimed."""

    kind, status = "facets", "listed"
    rows: tuple[StatedRow, ...]
    chains: tuple[tuple[int, ...], ...]
    probes: tuple[tuple[Fraction, ...], ...]
