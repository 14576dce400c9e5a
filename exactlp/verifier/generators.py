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

from collections.abc import Mapping, Sequence
from operator import mul
from typing import Any

from exactlp.certificate import Rejected
from exactlp.certificate.generators import (
    Dense,
    Generators,
    ListedFacets,
    ListedVertices,
    cone_of,
    homogeneous,
)
from exactlp.certificate.sides import EQUAL, LESS, sides
from exactlp.problem import Problem
from exactlp.support.text import counted
from exactlp.verifier.audit import audit, check_time
from exactlp.verifier.base import check
from exactlp.verifier.rules import check_point, dense, independent
from exactlp.verifier.sides import check_independent, stated

_CAVEAT = "completeness is NOT proved, so there may be others"


@check.register
def check_vertices(certificate: ListedVertices, problem: Problem) -> str:
    rows, n = sides(problem).values(), len(problem.variables)
    check_point(problem, certificate.point)  # so the closure is the set with <= for every <
    constraints = [
        ({0: row.bound} | {j + 1: -a for j, a in row.terms.items()}, row.relation == EQUAL)
        for row in rows
    ]
    constraints.append(({0: 1}, False))
    points, rays, lines = (
        [[v.denominator * weight, *dense(problem, v)[0]] for v in group]
        for group, weight in (
            (certificate.vertices, 1),
            (certificate.rays, 0),
            (certificate.lines, 0),
        )
    )
    _check_extreme(certificate, constraints, points + rays, lines, n + 1, "generator", "lines")
    return (
        f"the {'closure of the ' if problem.has_strict_rows else ''}set has the "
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
    tight = _check_extreme(
        certificate,
        [(dict(enumerate(c)), is_line) for c, is_line in cone_of(hull)],
        facets,
        equations,
        n + 1,
        "row",
        "equations",
    )
    for k, constraints in enumerate(tight, 1):
        if not constraints & ((1 << len(hull.points)) - 1):
            raise Rejected("row {} is tight at no point", k)
    return (
        f"the hull has the {counted(len(facets), 'facet')} and "
        f"{counted(len(equations), 'equation')} given; {_CAVEAT}"
    )


def _check_extreme(
    certificate: ListedVertices | ListedFacets,
    constraints: Sequence[tuple[Mapping[int, int], bool]],
    rays: Sequence[Dense],
    lines: Sequence[Dense],
    d: int,
    ray_word: str,
    lines_word: str,
) -> list[int]:
    """Returns the set of tight constraints at each ray. Sets are the bits of an int."""
    audit().missing.append("completeness")
    if any(len(probe) != d for probe in certificate.probes):
        raise Rejected("each probe needs {} entries", d)
    if any(_product(c, line) for line in lines for c, _ in constraints):
        raise Rejected(f"one of the {lines_word} does not hold")
    check_independent(([j for j, a in enumerate(line) if a] for line in lines), lines_word)

    tests = [*rays, *certificate.probes]
    nonzero_on, tight = [], [0] * len(rays)  # by constraint, and by ray
    for i, (c, is_equation) in enumerate(constraints):
        check_time()
        products = [_product(c, y) for y in tests]
        nonzero_on.append(sum(1 << k for k, value in enumerate(products) if value))
        for k, value in enumerate(products[: len(rays)]):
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
        if not all(type(i) is int and i >= 0 and tight[k] >> i & 1 for i in chain):
            raise Rejected(f"the chain of {ray_word} {{}} has a link that is not tight", k + 1)
        if not independent(map(nonzero_on.__getitem__, chain), 0):
            raise Rejected(f"the chain of {ray_word} {{}} is not shown independent", k + 1)
    return tight


def _product(c: Mapping[int, int], y: Dense) -> Any:
    return sum(map(mul, c.values(), map(y.__getitem__, c)))
