"""Whole-number coordinates in which a thin region is narrow, thinnest first.

Branching on variables crawls along a region that is long and lies askew. The spread of a
combination over some extreme points of the region stands in for its width, and LLL finds a basis of
combinations with small spreads. Their own extreme points are then added, until the basis stays the
same (compare Lovász and Scarf). This sees whatever makes the region thin: rows that are nearly
parallel, equations that the rows only imply, or an objective that must beat the best point.
"""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate
from operator import mul

from exactlp.certificate import Certificate, Optimal, Vector
from exactlp.problem import Problem, Row, Sense, unused_name
from exactlp.support.rational import ZERO

Form = tuple[int, ...]

# These were chosen to bound the work, and not varied.
_RADII = [1 << bits for bits in range(8, 65, 8)]  # of a box around the relaxation's optimum
_PASSES, _PRECISION = 4, 1 << 96
_GAIN = 20  # by which some level of the tree must shrink


def thin_splits(
    problem: Problem, cutoff: Fraction | None, solve: Callable[[Problem], Certificate]
) -> list[Vector] | None:
    """For the region in which the objective, minimized and without its constant, is at most
    `cutoff`. None if the variables are about as good."""
    relaxed, integers = problem.relaxed(), [v.name for v in problem.variables if v.integer]
    if cutoff is not None:
        costs = [problem.sense.sign * v.cost for v in problem.variables]
        row = Row(unused_name("cutoff", problem.row_index), range(len(costs)), costs, None, cutoff)
        relaxed = replace(relaxed, rows=[*relaxed.rows, row])
    if not isinstance(found := solve(relaxed), Optimal):
        return None
    sample = _Sample(integers, found.primal, solve)
    units = basis = [tuple(int(a == b) for a in integers) for b in integers]
    for radius in _RADII:
        basis = sample.reduce(_boxed(relaxed, set(integers), found.primal, radius), basis)
        ranges = list(map(sample.range_of, basis))
        if all(high // 1 >= low for low, high in ranges) or sample.reach() < radius:
            break  # the box may well hold an integer point, or it holds the whole region

    def values(form: Form) -> Fraction:
        low, high = sample.range_of(form)
        return 1 + high - low

    # A tree that takes the thinnest coordinates first has about these numbers of nodes, by level.
    basis.sort(key=values)
    ours, theirs = (accumulate(sorted(map(values, forms)), mul) for forms in (basis, units))
    if all(_GAIN * a > b for a, b in zip(ours, theirs, strict=True)):
        return None
    return [Vector({x: a for x, a in zip(integers, form, strict=True) if a}) for form in basis]


def _boxed(problem: Problem, names: set[str], centre: Vector, radius: int) -> Problem:
    variables = list(problem.variables)
    for j, v in enumerate(variables):
        if v.name in names:
            low, high = (centre.get(v.name, ZERO) + way * radius for way in (-1, 1))
            variables[j] = replace(
                v,
                lower=low if v.lower is None else max(low, v.lower),
                upper=high if v.upper is None else min(high, v.upper),
            )
    return replace(problem, variables=variables)


class _Sample:
    """Points of the region, in the integer variables. The first is the centre."""

    def __init__(
        self, names: list[str], centre: Vector, solve: Callable[[Problem], Certificate]
    ) -> None:
        self._names, self._solve = names, solve
        self._centre = self._listed(centre)
        self._points = {self._centre: None}

    def _listed(self, point: Vector) -> tuple[Fraction, ...]:
        return tuple(point.get(name, ZERO) for name in self._names)

    def range_of(self, form: Form) -> tuple[Fraction, Fraction]:
        values = [sum(map(mul, form, point), ZERO) for point in self._points]
        return min(values), max(values)

    def reach(self) -> Fraction:
        return max(abs(a - b) for p in self._points for a, b in zip(p, self._centre, strict=True))

    def reduce(self, region: Problem, basis: list[Form]) -> list[Form]:
        from flint import fmpz_mat

        measured, n = set[Form](), len(self._names)
        for _ in range(_PASSES):
            if not (new := [form for form in basis if form not in measured]):
                break
            measured.update(new)
            for form in new:
                self._add_extremes(region, form)
            rows = [
                [int(i == j) for j in range(n)]
                + [round(_PRECISION * (p[i] - c)) for p in self._points]
                for i, c in enumerate(self._centre)
            ]
            forms = (tuple(map(int, row[:n])) for row in fmpz_mat(rows).lll().tolist())
            basis = [max(form, tuple(-a for a in form)) for form in forms]
        return basis

    def _add_extremes(self, region: Problem, form: Form) -> None:
        costs = dict(zip(self._names, map(Fraction, form), strict=True))
        variables = [replace(v, cost=costs.get(v.name, ZERO)) for v in region.variables]
        for sense in Sense:
            found = self._solve(replace(region, variables=variables, sense=sense))
            assert isinstance(found, Optimal)  # the box holds the centre, and bounds the form
            self._points[self._listed(found.primal)] = None
