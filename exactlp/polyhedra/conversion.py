"""From rows to vertices, rays and lines, and back. Both are the extreme rays of a cone."""

import logging
from collections.abc import Sequence
from fractions import Fraction
from functools import cache, cached_property

from exactlp.certificate import Vector
from exactlp.certificate.generators import (
    Generators,
    ListedFacets,
    ListedVertices,
    cone_of,
    homogeneous,
)
from exactlp.certificate.sides import AT_MOST, EQUAL, Empty, PolyhedronCertificate, sides
from exactlp.polyhedra.cone import Cone, Ints
from exactlp.polyhedra.description import Description, describe, stated_row
from exactlp.polyhedra.inputs import Polyhedron
from exactlp.problem import HasProblem, Problem
from exactlp.result import Proved
from exactlp.support.budget import Budget
from exactlp.support.collector import collector_paused
from exactlp.support.rational import reduced
from exactlp.vector import Values

log = logging.getLogger("exactlp")


class Vertices(Proved):
    """The generators of a polyhedron, or with strict rows of its closure.

    If there are lines, a "vertex" is one point of a minimal face. The certificate, which is about
    `problem`, proves each generator extreme, but not that the list is complete unless it is empty.
    """

    vertices: tuple[Values, ...]
    rays: tuple[Values, ...]
    lines: tuple[Values, ...]
    certificate: PolyhedronCertificate
    _cone: Cone | None = None
    _slots: Sequence[int] = ()  # of the vertices, and then of the rays

    @property
    def empty(self) -> bool:
        return not self.vertices

    @property
    def complete(self) -> bool:
        return isinstance(self.certificate, Empty)

    @cached_property
    def generators(self) -> Generators:
        names, entry = list(self.problem.variable_index), cache(reduced)  # entries often repeat
        if (cone := self._cone) is None:
            return Generators(variables=names)
        vectors = [*map(cone.rays.__getitem__, self._slots), *cone.lines.values()]
        rows = [[entry(a, y[0] or 1) for a in y[1:]] for y in vectors]
        i, k = len(self.vertices), len(self._slots)
        return Generators(rows[:i], rows[i:k], rows[k:], variables=names)

    @cached_property
    def adjacency(self) -> tuple[tuple[int, ...], ...]:
        """For each vertex, the positions of those that share an edge with it.

        A position past the vertices is that of a ray, along which an edge leaves without end.
        """
        if (cone := self._cone) is None:
            return ()
        place = {slot: k for k, slot in enumerate(self._slots)}
        return tuple(
            tuple(sorted(place[q] for q in cone.neighbours(p, self._slots, cone.occupied)))
            for p in self._slots[: len(self.vertices)]
        )

    def __repr__(self) -> str:
        counts = len(self.vertices), len(self.rays), len(self.lines)
        return "<Vertices: {} vertices, {} rays, {} lines>".format(*counts)


def vertices(
    polyhedron: Problem | HasProblem, *, relax: bool = False, time_limit: float | None = None
) -> Vertices:
    """List the vertices, extreme rays and lines. Of Generators, this keeps the extreme ones.

    >>> square = Generators([(0, 0), (0, 2), (1, 1), (2, 0), (2, 2)])
    >>> vertices(square).vertices
    ({'x1': 0, 'x2': 0}, {'x1': 0, 'x2': 2}, {'x1': 2, 'x2': 0}, {'x1': 2, 'x2': 2})
    """
    subject = Polyhedron(polyhedron, relax, Budget(time_limit))
    with collector_paused():
        if subject.hull is not None:
            subject = Polyhedron(_facets(subject, subject.hull).problem, False, subject.budget)
        return list_vertices(subject)


def list_vertices(subject: Polyhedron) -> Vertices:
    problem, names, budget = subject.problem, subject.coordinates, subject.budget
    n, point = len(names), None
    if problem.has_strict_rows:
        from exactlp.solver.elimination.constraint import Originals
        from exactlp.solver.elimination.interior import find_interior

        point = find_interior(Originals(problem).constraints, n, budget).point
        if point is None:
            return Vertices(
                subject.given, subject.emptiness(), relax=True, vertices=(), rays=(), lines=()
            )
    constraints = [(homogeneous(row, n), row.relation == EQUAL) for row in sides(problem).values()]
    found = _Extreme([*constraints, ([1] + [0] * n, False)], len(constraints), budget)
    rays = found.cone.rays
    corners = [slot for slot in rays if rays[slot][0]]
    if not corners:
        return Vertices(
            subject.given, subject.emptiness(), relax=True, vertices=(), rays=(), lines=()
        )
    corners.sort(key=lambda slot: _order(rays[slot]))
    directions = sorted((slot for slot in rays if not rays[slot][0]), key=rays.__getitem__)

    def vector(y: Ints) -> Vector:
        return Vector.over({k: a for k, a in zip(names, y[1:], strict=True) if a}, y[0] or 1)

    groups = (
        tuple(vector(rays[slot]) for slot in corners),
        tuple(vector(rays[slot]) for slot in directions),
        tuple(map(vector, found.cone.lines.values())),
    )
    certificate = ListedVertices(
        vertices=groups[0],
        rays=groups[1],
        lines=groups[2],
        point=groups[0][0] if point is None else point.vector(names),
        chains=tuple(map(found.chain, corners + directions)),
        probes=_fractions(found.probes),
    )
    log.info("verifying")
    points, ends, lines = (tuple(map(subject.values, group)) for group in groups)
    found.cone.budget = Budget()  # adjacency may be asked for at any later time
    return Vertices(
        subject.given,
        certificate,
        relax=True,
        vertices=points,
        rays=ends,
        lines=lines,
        _cone=found.cone,
        _slots=corners + directions,
    )


def _order(y: Sequence[int]) -> list[Fraction | int]:
    """A key for lexicographic order, with the first entry scaled to 1 in size if it is not 0."""
    return list(y[1:]) if abs(y[0]) <= 1 else [Fraction(a, abs(y[0])) for a in y[1:]]


def facets(
    polyhedron: Problem | HasProblem,
    *,
    certify: bool = False,
    relax: bool = False,
    time_limit: float | None = None,
) -> Description:
    """List the facets, and the equations of the affine hull.

    Of rows, the list is proved complete. Of Generators, it is so only with `certify`, which
    eliminates their weights and can take far longer.

    >>> facets(Generators([(0, 0), (0, 1), (1, 0)]))
    <Description: 3 rows in 2 variables, completeness not proved>
    """
    subject = Polyhedron(polyhedron, relax, Budget(time_limit))
    with collector_paused():
        if subject.hull is not None and not certify:
            return _facets(subject, subject.hull)
        from exactlp.polyhedra.projection import projection_of

        return projection_of(subject, subject.coordinates, certify=True)


def _facets(subject: Polyhedron, hull: Generators) -> Description:
    names = hull.variables
    if not hull.points:
        return describe(subject, subject.emptiness(), names)
    found = _Extreme(cone_of(hull), None, subject.budget)
    rays, points = found.cone.rays, found.positions(range(len(hull.points)))
    real = sorted((s for s in rays if found.cone.tight[s] & points), key=rays.__getitem__)
    groups = ("e", EQUAL, found.cone.lines.values()), ("f", AT_MOST, [rays[s] for s in real])
    rows = tuple(
        stated_row(f"{letter}{k}", {j: -a for j, a in enumerate(y[1:]) if a}, y[0], relation, names)
        for letter, relation, group in groups
        for k, y in enumerate(group, 1)
    )
    at_infinity = [rays[slot] for slot in rays.keys() - set(real)]
    certificate = ListedFacets(
        rows=rows,
        chains=tuple(map(found.chain, real)),
        probes=_fractions(found.probes + at_infinity),
    )
    log.info("verifying")
    return describe(subject, certificate, names)


def _fractions(vectors: Sequence[Ints]) -> tuple[tuple[Fraction, ...], ...]:
    return tuple(tuple(map(Fraction, vector)) for vector in vectors)


class _Extreme:
    """The cone of some constraints, with what `exactlp.verifier.generators` asks for as proof."""

    def __init__(
        self, constraints: Sequence[tuple[Sequence[int], bool]], first: int | None, budget: Budget
    ) -> None:
        def rank(i: int) -> tuple[object, ...]:
            """Equations first. Then lexicographic order, which keeps the cones on the way small."""
            c, equation = constraints[i]
            return i != first, not equation, not c[0], _order(c)

        self.order = sorted(range(len(constraints)), key=rank)
        cone = self.cone = Cone(len(constraints[0][0]), budget)
        for k, i in enumerate(self.order):
            log.info("%d of %d rows, %d rays so far", k, len(constraints), len(cone.rays))
            cone.add(*constraints[i])

        # Every chain starts with a basis of the constraints that are zero on the whole cone.
        flat, space = (
            [k for k, s in enumerate(cone.zero_on) if s == cone.occupied],
            Cone(cone.d, budget),
        )
        self._flat = sum(1 << k for k in flat)
        self._start: list[int] = []
        self.probes: list[Ints] = []
        for k in flat:
            if (probe := space.add(constraints[self.order[k]][0], equation=True)) is not None:
                self._start.append(self.order[k])
                self.probes.append(probe)

    def positions(self, constraints: range) -> int:
        return sum(1 << k for k, i in enumerate(self.order) if i in constraints)

    def chain(self, slot: int) -> tuple[int, ...]:
        cone = self.cone
        length = cone.d - len(cone.lines) - 1 - len(self._start)
        return (*self._start, *map(self.order.__getitem__, cone.chain(slot, length, self._flat)))
