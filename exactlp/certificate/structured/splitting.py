"""Decompositions of a point. The problem's variables are fixed at that point."""

from fractions import Fraction

from exactlp.certificate import codec
from exactlp.certificate.base import Certificate


class Part(codec.Record):
    """`weight` times the vector that is 1 on these variables."""

    weight: Fraction
    variables: tuple[str, ...]


class PathDecomposition(Certificate):
    """Paths and cycles, each with its arcs in order, that add up to a flow."""

    kind, status = "paths", "decomposed"
    paths: tuple[Part, ...]
    cycles: tuple[Part, ...]


class PermutationDecomposition(Certificate):
    """Permutations whose weighted mean is a doubly stochastic matrix."""

    kind, status = "permutations", "decomposed"
    permutations: tuple[Part, ...]
