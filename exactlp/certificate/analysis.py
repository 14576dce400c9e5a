"""Certificates of the analysis package. `exactlp.verifier.analysis` says where each is checked."""

from __future__ import annotations

import enum
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from exactlp import codec
from exactlp.certificate.base import Status
from exactlp.certificate.lp import Infeasible, LpCertificate, Optimal
from exactlp.errors import InputError
from exactlp.rational import abridge, format_rational, quote, to_fraction
from exactlp.vector import Vector


class Side(enum.StrEnum):
    LOWER = "lower"
    UPPER = "upper"


@dataclass(frozen=True)
class Bound:
    """One bound of a variable."""

    variable: str
    side: Side

    def __repr__(self) -> str:
        return f"Bound({self.variable!r}, {str(self.side)!r})"


# Claims


@dataclass(frozen=True)
class Claim(codec.Record):
    """lower <= the sum of terms[name] * name <= upper; with `<` if it is strict."""

    terms: Vector
    lower: Fraction | None = None
    upper: Fraction | None = None
    strict: bool = False

    def __str__(self) -> str:
        text = "".join(
            (" - " if value < 0 else " + ")
            + (abridge(abs(value), 64) + " ") * (abs(value) != 1)
            + (name if name.isidentifier() else quote(name))
            for name, value in self.terms.items()
        )
        text = "0" if not text else text[3:] if text[1] == "+" else "-" + text[3:]
        lower, upper = (side is not None and abridge(side, 64) for side in (self.lower, self.upper))
        equal = "" if self.strict else "="
        if not upper:
            return f"{text} >{equal} {lower or '-inf'}"
        if self.lower == self.upper and equal:
            return f"{text} = {upper}"
        return f"{lower} <{equal} " * bool(lower) + f"{text} <{equal} {upper}"


@dataclass(frozen=True, kw_only=True)
class ClaimProved(LpCertificate):
    """Multipliers of the rows for each side of the claim, or else a proof that no point exists."""

    kind, status = "claim", "proved"
    claim: Claim
    lower: Vector = field(default_factory=Vector)
    upper: Vector = field(default_factory=Vector)
    vacuous: Infeasible | None = None


@dataclass(frozen=True, kw_only=True)
class ClaimRefuted(LpCertificate):
    """A feasible point at which the claim is false."""

    kind, status = "claim", "refuted"
    claim: Claim
    primal: Vector


# Infeasibility


@dataclass(frozen=True)
class Members:
    rows: tuple[str, ...]
    bounds: tuple[Bound, ...]


@dataclass(frozen=True, kw_only=True)
class LeastRelaxation(LpCertificate):
    """A positive shift raises its row's upper side, and a negative one lowers its lower side."""

    kind, status = "relaxation", "proved"
    total: Fraction
    shifts: Vector
    primal: Vector
    multipliers: Vector
    background: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class ConflictFound(Infeasible):
    """Rows and bounds that are infeasible by themselves, beside the background rows.

    If it is minimal, there is a witness for each member: for the rows first, then for the bounds.
    """

    kind, status = "conflict", Status.INFEASIBLE
    conflict: Members
    minimal: bool
    background: tuple[str, ...] = ()
    witnesses: tuple[Vector, ...] = ()
    relaxation: LeastRelaxation | None = None


# Points and optima. `steps` are combinations of equations that settle one unknown each.


@dataclass(frozen=True, kw_only=True)
class PointInfeasible(LpCertificate):
    kind, status = "point", "violated"
    primal: Vector
    violated: Members


@dataclass(frozen=True, kw_only=True)
class PointImprovable(LpCertificate):
    kind, status = "point", "improvable"
    primal: Vector
    better: Vector


@dataclass(frozen=True, kw_only=True)
class VertexFound(LpCertificate):
    """`primal` is a vertex, and is no worse than `start`."""

    kind, status = "vertex", "proved"
    start: Vector
    primal: Vector
    steps: tuple[Vector, ...]


@dataclass(frozen=True, kw_only=True)
class OptimalFace(Optimal):
    """A strictly complementary pair. Each half has another optimum, or steps to exclude one."""

    kind, status = "uniqueness", Status.OPTIMAL
    other_primal: Vector | None = None
    other_dual: Vector | None = None
    primal_steps: tuple[Vector, ...] = ()
    dual_steps: tuple[Vector, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Equations(LpCertificate):
    """The rank of a system of equations: null vectors by free variable, and by dependent row."""

    kind = "equations"
    null_space: Mapping[str, Vector]
    dependent: Mapping[str, Vector]
    steps: tuple[Vector, ...]


@dataclass(frozen=True, kw_only=True)
class EquationsSolved(Equations):
    status = "feasible"
    primal: Vector


@dataclass(frozen=True, kw_only=True)
class EquationsInconsistent(Equations):
    status = Status.INFEASIBLE
    farkas: Vector


# Sensitivity


class Interval(NamedTuple):
    """A closed interval. An end that is None is infinite."""

    lower: Fraction | None
    upper: Fraction | None

    def __contains__(self, value: object) -> bool:
        x = to_fraction(value)
        return (self.lower is None or self.lower <= x) and (self.upper is None or x <= self.upper)

    def to_dict(self) -> list[str]:
        return [
            infinite if end is None else format_rational(end)
            for end, infinite in zip(self, ("-inf", "inf"), strict=True)
        ]

    @staticmethod
    def from_dict(data: Any) -> Interval:
        if not isinstance(data, list | tuple) or len(data) != 2:
            raise InputError("a range must be an array [low, high]")
        lower, upper = (
            None if end == infinite else codec.decode(Fraction, end, "the end of a range")
            for end, infinite in zip(data, ("-inf", "inf"), strict=True)
        )
        return Interval(lower, upper)


@dataclass(frozen=True, kw_only=True)
class RangesFound(Optimal):
    """An optimum with ranges. The rates prove them; being long, they may both be left out."""

    kind, status = "ranges", Status.OPTIMAL
    rhs: Mapping[str, Interval]
    cost: Mapping[str, Interval]
    primal_degenerate: bool  # these two are remarks on the basis, and no part of the proof
    dual_degenerate: bool
    primal_rates: Mapping[str, Vector] | None = None  # d primal / d right-hand side, by row
    dual_rates: Mapping[str, Vector] | None = None  # d dual / d cost, by variable


@dataclass(frozen=True, kw_only=True)
class PieceProof(codec.Record):
    """One outcome for all t from `start` to `end`; if optimal, of value intercept + slope * t."""

    start: Fraction | None
    end: Fraction | None
    slope: Fraction | None = None
    intercept: Fraction | None = None
    inside: LpCertificate  # at t = self.middle
    ends: tuple[LpCertificate, ...] = ()  # at start and at end, if the piece is closed

    @property
    def middle(self) -> Fraction:
        return middle_of(self.start, self.end)


def middle_of(start: Fraction | None, end: Fraction | None) -> Fraction:
    """The point that stands for the inside of an interval."""
    if start is None:
        return Fraction(0) if end is None else end - 1
    return start + 1 if end is None else (start + end) / 2


@dataclass(frozen=True, kw_only=True)
class PiecesFound(LpCertificate):
    """The outcome as t times `rhs` is added to the rows' sides, or t times `cost` to the costs."""

    kind, status = "parametric", "proved"
    rhs: Vector = field(default_factory=Vector)
    cost: Vector = field(default_factory=Vector)
    pieces: tuple[PieceProof, ...]
