"""Polyhedra, with proofs. A polyhedron is a Problem or a Model, or a list of Generators.

Each name is imported on first use, so that listing vertices loads no solver.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from exactlp.support.lazy import lazy_names

if TYPE_CHECKING:
    from exactlp.certificate.generators import Generators as Generators
    from exactlp.certificate.sides import Derivation as Derivation
    from exactlp.certificate.sides import Side as Side
    from exactlp.certificate.sides import StatedRow as StatedRow
    from exactlp.polyhedra.conversion import Vertices as Vertices
    from exactlp.polyhedra.conversion import facets as facets
    from exactlp.polyhedra.conversion import vertices as vertices
    from exactlp.polyhedra.description import Description as Description
    from exactlp.polyhedra.membership import Location as Location
    from exactlp.polyhedra.membership import locate as locate
    from exactlp.polyhedra.projection import project as project
    from exactlp.polyhedra.queries import AffineHull as AffineHull
    from exactlp.polyhedra.queries import Boundedness as Boundedness
    from exactlp.polyhedra.queries import Containment as Containment
    from exactlp.polyhedra.queries import Equality as Equality
    from exactlp.polyhedra.queries import affine_hull as affine_hull
    from exactlp.polyhedra.queries import contains as contains
    from exactlp.polyhedra.queries import equal as equal
    from exactlp.polyhedra.queries import is_bounded as is_bounded
    from exactlp.polyhedra.redundancy import Reduction as Reduction
    from exactlp.polyhedra.redundancy import remove_redundancy as remove_redundancy

_HOMES = {
    "exactlp.certificate.generators": "Generators",
    "exactlp.certificate.sides": "Derivation Side StatedRow",
    ".conversion": "Vertices facets vertices",
    ".description": "Description",
    ".membership": "Location locate",
    ".projection": "project",
    ".queries": "AffineHull Boundedness Containment Equality affine_hull contains equal is_bounded",
    ".redundancy": "Reduction remove_redundancy",
}
__all__ = sorted(" ".join(_HOMES.values()).split())  # noqa: PLE0605

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, _HOMES)
