"""Polyhedra, with proofs. A polyhedron is a Problem or a Model, or a list of Generators.

Each name is imported on first use, so that listing vertices loads no solver.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from exactlp.certificate.generators import Generators
    from exactlp.certificate.sides import Derivation, Side, StatedRow
    from exactlp.polyhedra.conversion import Vertices, facets, vertices
    from exactlp.polyhedra.membership import Location, locate
    from exactlp.polyhedra.projection import project
    from exactlp.polyhedra.queries import (
        AffineHull,
        Boundedness,
        Containment,
        Equality,
        affine_hull,
        contains,
        equal,
        is_bounded,
    )
    from exactlp.polyhedra.redundancy import Reduction, remove_redundancy
    from exactlp.polyhedra.shared import Description

__all__ = [
    "AffineHull",
    "Boundedness",
    "Containment",
    "Derivation",
    "Description",
    "Equality",
    "Generators",
    "Location",
    "Reduction",
    "Side",
    "StatedRow",
    "Vertices",
    "affine_hull",
    "contains",
    "equal",
    "facets",
    "is_bounded",
    "locate",
    "project",
    "remove_redundancy",
    "vertices",
]
_HOMES = (
    "conversion",
    "shared",
    "projection",
    "redundancy",
    "queries",
    "membership",
)  # lightest first

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name in __all__:
            for home in _HOMES:
                if hasattr(module := importlib.import_module(f"{__name__}.{home}"), name):
                    return getattr(module, name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
