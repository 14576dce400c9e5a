"""Projection by the convex hull method (Lassez and Lassez).

Keep the hull of the points and rays of the projection that are known so far. For a facet or an
equation of that hull, maximize its left side over the whole polyhedron. Either the dual confirms
it, or the LP gives a new point or ray beyond it. The work follows the size of the answer.

In the end the projection is the hull of those points and rays, and the run that kept that hull is
the proof that no row is missing.
"""

import logging
from collections.abc import Sequence
from math import gcd
from operator import mul

from exactlp.certificate import Status, Vector
from exactlp.certificate.projection import Preimages, Projected
from exactlp.certificate.sides import AT_MOST, EQUAL, Derivation
from exactlp.polyhedra.cone import Cone, Ints, members
from exactlp.polyhedra.description import stated_row
from exactlp.solver.elimination.constraint import Originals, Point, traced_back
from exactlp.solver.elimination.dense_lp import oracle_from
from exactlp.support.budget import Budget

log = logging.getLogger("exactlp")


def project_by_hull(
    originals: Originals, keep: Sequence[int], start: Point, certify: bool, budget: Budget
) -> Projected:
    """The polyhedron has the point `start`, and no strict rows. A row a.x <= b is y = (b, -a)."""
    names = originals.names
    oracle = oracle_from(start, originals.constraints, range(len(names)), budget)
    cone, found, preimages = Cone(len(keep) + 1, budget, certify), list[Ints](), list[Point]()
    confirmed: dict[Ints, tuple[Vector, Vector]] = {}  # its multipliers and its contact

    def take(point: Point) -> None:
        y = [point.bottom, *(point.tops[j] for j in keep)]
        common = gcd(*y)
        found.append(tuple(a // common for a in y))
        preimages.append(point)
        if not cone.span(label := len(found) - 1, found[-1]):
            cone.cut(label, found[-1])

    def terms(y: Ints) -> dict[int, int]:
        return {j: -a for j, a in zip(keep, y[1:], strict=True) if a}

    take(start)
    while True:
        lines = cone.lines.values()
        rows = [*lines, *map(_negated, lines), *reversed(cone.rays)]  # so `span` comes before `cut`
        for y in rows:
            if y not in confirmed and any(y[1:]):
                best = oracle.maximize(terms(y))
                if best.status is not Status.OPTIMAL or best.value > y[0]:
                    take(oracle.argument())
                    break
                multipliers = originals.multipliers(traced_back(best.weights))
                confirmed[y] = multipliers, oracle.argument().vector(names)
                log.info("%d rows found", len(confirmed))
        else:
            break

    centre = [sum(column) for column in zip(*found, strict=True)]
    witnesses = {
        y: [a + centre[0] if k == j else a for k, a in enumerate(centre)]
        for j, y in cone.lines.items()
    }
    at_centre = {y: sum(map(mul, y, centre)) for y in cone.rays}
    for y, tight in sorted(zip(cone.rays, cone.tight, strict=True)):
        budget.check()
        if any(y[1:]):
            on_facet = [found[cone.essential[i]] for i in members(tight)]
            witnesses[y] = _beyond([sum(c) for c in zip(*on_facet, strict=True)], centre, at_centre)

    labels = {y: f"p{k}" for k, y in enumerate(witnesses, 1)}
    equations, kept = set(cone.lines.values()), [names[j] for j in keep]
    proof = _preimages(cone, preimages, names)
    return Projected(
        keep=tuple(kept),
        complete=proof is not None,
        rows=tuple(
            stated_row(name, terms(y), y[0], EQUAL if y in equations else AT_MOST, names)
            for y, name in labels.items()
        ),
        multipliers={
            name: Derivation(
                upper=confirmed[y][0], lower=confirmed[_negated(y)][0] if y in equations else None
            )
            for y, name in labels.items()
        },
        witnesses={labels[y]: Point(w[1:], w[0]).vector(kept) for y, w in witnesses.items()},
        contacts={} if proof else {name: confirmed[y][1] for y, name in labels.items()},
        preimages=proof,
    )


def _preimages(cone: Cone, found: Sequence[Point], names: Sequence[str]) -> Preimages | None:
    points_first = sorted(range(len(found)), key=lambda i: not found[i].bottom)
    if (enumeration := cone.proof({i: k for k, i in enumerate(points_first)})) is None:
        return None
    return Preimages(
        points=tuple(x.vector(names) for x in found if x.bottom),
        rays=tuple(r.vector(names) for r in found if not r.bottom),
        enumeration=enumeration,
    )


def _negated(y: Ints) -> Ints:
    return tuple(-a for a in y)


def _beyond(middle: list[int], centre: list[int], at_centre: dict[Ints, int]) -> list[int]:
    """A point just past the middle of a facet, as seen from the centre: k * middle - centre."""
    ratios = [s // t for y, s in at_centre.items() if (t := sum(map(mul, y, middle)))]
    k = max([*ratios, centre[0] // middle[0]]) + 1
    return [k * a - b for a, b in zip(middle, centre, strict=True)]
