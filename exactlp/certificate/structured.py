"""Certificates of the structured package. `exactlp.verifier.structured` leads to their checks."""

from __future__ import annotations

import enum
from dataclasses import dataclass
from fractions import Fraction

from exactlp import codec
from exactlp.certificate.base import Certificate, Status
from exactlp.certificate.lp import Optimal
from exactlp.vector import Vector

# Decompositions of a point. The problem's variables are fixed at that point.


@dataclass(frozen=True, kw_only=True)
class Part(codec.Record):
    """`weight` times the vector that is 1 on these variables."""

    weight: Fraction
    variables: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class PathDecomposition(Certificate):
    """Paths and cycles, each with its arcs in order, that add up to a flow."""

    kind, status = "paths", "decomposed"
    paths: tuple[Part, ...]
    cycles: tuple[Part, ...]


@dataclass(frozen=True, kw_only=True)
class PermutationDecomposition(Certificate):
    """Permutations whose weighted mean is a doubly stochastic matrix."""

    kind, status = "permutations", "decomposed"
    permutations: tuple[Part, ...]


# Total unimodularity of the problem's matrix. A line is a row or a column.


class Reason(enum.StrEnum):
    PARTITION = "partition"
    CONSECUTIVE_ONES = "consecutive-ones"
    GHOUILA_HOURI = "ghouila-houri"


@dataclass(frozen=True, kw_only=True)
class Removal(codec.Record):
    """A line that has at most one nonzero left, or is plus or minus the line `copy_of`."""

    name: str
    column: bool = False
    copy_of: str | None = None


@dataclass(frozen=True, kw_only=True)
class Submatrix(codec.Record):
    """A diagonal block, and why it is totally unimodular. A string of signs is like "+-+"."""

    rows: tuple[str, ...]
    variables: tuple[str, ...]
    reason: Reason
    signs: tuple[str, ...]
    transposed: bool = False  # the signs and the order are those of the columns


@dataclass(frozen=True, kw_only=True)
class TotallyUnimodular(Certificate):
    """Once the lines are removed, in order, what is left falls into the blocks."""

    kind, status = "total-unimodularity", "yes"
    removed: tuple[Removal, ...] = ()
    blocks: tuple[Submatrix, ...]


@dataclass(frozen=True, kw_only=True)
class NotTotallyUnimodular(Certificate):
    """A square submatrix, as a product of triangular factors that shows its determinant."""

    kind, status = "total-unimodularity", "no"
    rows: tuple[str, ...]
    variables: tuple[str, ...]
    determinant: Fraction
    left: tuple[Vector, ...]  # for each row, by earlier rows; the diagonal of ones is left out
    right: tuple[Vector, ...]  # for each row, by the variables from its own onward


# Knapsacks


@dataclass(frozen=True, kw_only=True)
class Stage(codec.Record):
    """The partial fillings that one step of a search kept, lightest first."""

    weights: tuple[Fraction, ...]
    values: tuple[Fraction, ...]


@dataclass(frozen=True, kw_only=True)
class KnapsackOptimal(Certificate):
    """A filling, and the stages of a search which show that none is worth more."""

    kind, status = "knapsack", Status.OPTIMAL
    objective: Fraction
    primal: Vector
    stages: tuple[Stage, ...]


@dataclass(frozen=True, kw_only=True)
class CuttingStockBounds(Certificate):
    """The problem has a row for each width and a variable for each of some patterns."""

    kind, status = "cutting-stock", "bounded"
    length: Fraction
    widths: Vector  # by row
    master: Optimal
    stages: tuple[Stage, ...]  # at the master's prices, no pattern at all is worth more than 1
    plan: Vector  # whole numbers of rolls, by variable


# Bounds


@dataclass(frozen=True, kw_only=True)
class Subproblem(codec.Record):
    """Some variables, and the proof of their optimum under the rows that are not relaxed."""

    variables: tuple[str, ...]
    certificate: Certificate


@dataclass(frozen=True, kw_only=True)
class LagrangianBound(Certificate):
    """Prices for the relaxed rows, the subproblems that they leave, and any feasible point."""

    kind, status = "lagrangian", "bounded"
    bound: Fraction
    relaxed_rows: tuple[str, ...]
    dual: Vector
    subproblems: tuple[Subproblem, ...]
    primal: Vector | None = None


@dataclass(frozen=True, kw_only=True)
class BallBounds(Certificate):
    """A ball within the feasible region, and a proof that none has a radius above `bound`."""

    kind, status = "inscribed-ball", "bounded"
    center: Vector
    radius: Fraction
    bound: Fraction
    norms: Vector  # by row, each at most the row's Euclidean norm
    dual: Vector  # for `exactlp.verifier.ball.ball_problem`
