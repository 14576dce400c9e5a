"""Certificates of simple facts about polyhedra. `exactlp.verifier.polyhedra` gives the proofs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from exactlp import codec
from exactlp.certificate import generators, projection  # noqa: F401 (more kinds)
from exactlp.certificate.lp import Infeasible
from exactlp.certificate.sides import Derivation, PolyhedronCertificate, Side, StatedRow
from exactlp.vector import Vector


@dataclass(frozen=True, kw_only=True)
class Dropped(codec.Record):
    side: Side
    multipliers: Derivation


@dataclass(frozen=True, kw_only=True)
class Kept(codec.Record):
    side: Side
    witness: Vector


@dataclass(frozen=True, kw_only=True)
class Weighted(codec.Record):
    weight: Fraction
    vector: Vector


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
