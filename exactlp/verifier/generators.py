"""The proofs that generators are extreme and that rows are facets. Neither list is proved complete.

Both are statements about a cone C = {y : c.y >= 0 for some c, c.y = 0 for the others} in R^d.

Vertices.  y = (1, x) for a point and (0, x) for a direction; c = (b, -a) for each side a.x <= b of
           the problem, and lastly c = (1, 0).
Facets.    The roles are exchanged: c is a generator, and y = (b, -a) is a row.

Let there be k independent lines in C. A vector y of C that is not a line spans an extreme ray of C,
up to lines, if d - k - 1 independent constraints are tight at y. Its chain lists them. They are
independent if for each one some test vector makes all earlier ones zero, but not that one. Any
vectors can serve as tests: we take the listed ones, and the probes. So no rank is computed.

An extreme ray of the cone of valid rows is a facet, unless it is tight at no point: 0 <= 1.
"""

from __future__ import annotations

from collections.abc import Sequence
from operator import mul
from typing import Any

from exactlp.certificate import Rejected
from exactlp.certificate.generators import Generators, ListedFacets, ListedVertices
from exactlp.problem import Problem
from exactlp.verifier.lp import check, check_point, dense
from exactlp.verifier.sides import (
    EQUAL,
    LESS,
    Linear,
    check_independent,
    counted,
    primitive,
    sides,
    stated,
)

Dense = Sequence[Any]

_CAVEAT = "completeness is NOT proved, so there may be others"


@check.register
def check_vertices(certificate: ListedVertices, problem: Problem) -> str:
    rows, n = sides(problem).values(), len(problem.variables)
    check_point(problem, certificate.point)  # so the closure is the set with <= for every <
    constraints = [(homogeneous(row, n), row.relation == EQUAL) for row in rows]
    constraints.append(([1] + [0] * n, False))
    points, rays, lines = (
        [[v.denominator * weight, *dense(v, problem.variable_index, "variable")] for v in group]
        for group, weight in (
            (certificate.vertices, 1),
            (certificate.rays, 0),
            (certificate.lines, 0),
        )
    )
    _check_extreme(certificate, constraints, points + rays, lines, n + 1, "generator", "lines")
    return (
        f"the {'closure of the ' * problem.has_strict_rows}set has the "
        f"{counted(len(points), 'vertex', 'vertices')}, {counted(len(rays), 'extreme ray')} and "
        f"{counted(len(lines), 'line')} given; {_CAVEAT}"
    )


@check.register
def check_facets(certificate: ListedFacets, problem: Problem) -> str:
    hull = Generators.of(problem)
    if hull is None or not hull.points:
        raise Rejected("the problem is not a list of generators with at least one point")
    n = len(hull.variables)
    rows = stated(certificate.rows, {name: j for j, name in enumerate(hull.variables)}).values()
    if any(row.relation == LESS for row in rows):
        raise Rejected("a facet cannot be strict")
    facets = [homogeneous(row, n) for row in rows if row.relation != EQUAL]
    equations = [homogeneous(row, n) for row in rows if row.relation == EQUAL]
    tight = _check_extreme(certificate, cone_of(hull), facets, equations, n + 1, "row", "equations")
    for k, constraints in enumerate(tight, 1):
        if not constraints & ((1 << len(hull.points)) - 1):
            raise Rejected("row {} is tight at no point", k)
    return (
        f"the hull has the {counted(len(facets), 'facet')} and "
        f"{counted(len(equations), 'equation')} given; {_CAVEAT}"
    )


def homogeneous(row: Linear, n: int) -> list[int]:
    return [row.bound, *(-row.terms.get(j, 0) for j in range(n))]


def cone_of(hull: Generators) -> list[tuple[Dense, bool]]:
    """The points, rays and lines as constraints on a row, and whether each is an equation."""
    groups = (hull.points, 1, False), (hull.rays, 0, False), (hull.lines, 0, True)
    return [
        (homogeneous(primitive(dict(enumerate(v)), -weight, EQUAL).negated(), len(v)), is_line)
        for group, weight, is_line in groups
        for v in group
    ]


def _check_extreme(
    certificate: ListedVertices | ListedFacets,
    constraints: Sequence[tuple[Dense, bool]],
    rays: Sequence[Dense],
    lines: Sequence[Dense],
    d: int,
    ray_word: str,
    lines_word: str,
) -> list[int]:
    """Returns the set of tight constraints at each ray. Sets are the bits of an int."""
    if any(len(probe) != d for probe in certificate.probes):
        raise Rejected("each probe needs {} entries", d)
    if any(sum(map(mul, c, line)) for line in lines for c, _ in constraints):
        raise Rejected(f"one of the {lines_word} does not hold")
    check_independent([{j: a for j, a in enumerate(line) if a} for line in lines], lines_word)

    tests = [*rays, *certificate.probes]
    zero_on, tight = [], [0] * len(rays)  # by constraint, and by ray
    for i, (c, is_equation) in enumerate(constraints):
        values = [sum(map(mul, c, y)) for y in tests]
        zero_on.append(sum(1 << k for k, value in enumerate(values) if not value))
        for k, value in enumerate(values[: len(rays)]):
            if not value:
                tight[k] |= 1 << i
            elif value < 0 or is_equation:
                raise Rejected(f"{ray_word} {{}} is not valid", k + 1)
    if len({*tight, (1 << len(constraints)) - 1}) <= len(rays):
        raise Rejected(f"a {ray_word} is listed twice, or is a combination of the {lines_word}")

    if len(certificate.chains) != len(rays):
        raise Rejected(f"each {ray_word} needs one chain")
    for k, chain in enumerate(certificate.chains):
        if len(chain) != d - len(lines) - 1:
            raise Rejected(f"the chain of {ray_word} {{}} has the wrong length", k + 1)
        left = (1 << len(tests)) - 1
        for i in chain:
            if not (type(i) is int and i >= 0 and tight[k] >> i & 1):
                raise Rejected(f"the chain of {ray_word} {{}} has a link that is not tight", k + 1)
            if left & zero_on[i] == left:
                raise Rejected(f"the chain of {ray_word} {{}} is not shown independent", k + 1)
            left &= zero_on[i]
    return tight
