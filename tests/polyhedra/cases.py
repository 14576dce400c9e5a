"""Random degenerate polyhedra, and the Parma Polyhedra Library as an oracle for them."""

import random
from dataclasses import replace
from fractions import Fraction
from math import lcm

import pytest

import exactlp
from exactlp import Certificate, Problem, Row, Variable
from exactlp.polyhedra import Generators
from tests.support import random_problem


def system(variables, *rows):
    """A problem from rows such as "x + y <= 1", in free variables."""
    model = exactlp.Model()
    names = {name: model.var(name) for name in variables.split()}
    for row in rows:
        model.add(eval(row, {}, names))
    return model.to_problem()


def random_polyhedron(seed, strict=False):
    """Empty, flat, unbounded and non-pointed sets, with ranges, bounds and repeated rows."""
    rng = random.Random(seed)
    problem = random_problem(seed, 7, 4)
    if seed % 3 == 0:  # many rows through few points, and no bounds
        n, least = rng.randint(2, 4), rng.choice([-1, 0, 0, 1])
        rows = [
            Row(
                f"r{i}",
                range(n),
                [rng.randint(-1, 1) for _ in range(n)],
                None,
                rng.randint(least, 2),
            )
            for i in range(rng.randint(2, 11))
        ]
        problem = Problem([Variable(f"x{j}") for j in range(n)], rows)
    rows = [
        replace(row, strict=strict and rng.random() < (0.05 if row.lower == row.upper else 0.4))
        for row in problem.rows
    ]
    return replace(problem, variables=[replace(v, cost=0) for v in problem.variables], rows=rows)


def random_generators(seed):
    rng = random.Random(seed)
    n = rng.randint(1, 4)

    def vectors(count):
        entries = [0, 0, 1, -1, 2, Fraction(1, 2)]
        return [[rng.choice(entries) for _ in range(n)] for _ in range(count)]

    counts = rng.randint(0, 8), rng.choice([0, 0, 1, 3]), rng.choice([0, 0, 0, 1])
    return Generators(*map(vectors, counts), variables=[f"x{j}" for j in range(n)])


def assert_survives_json(problem, result):
    verdict = exactlp.verify(problem, Certificate.from_json(result.certificate.to_json()))
    assert verdict, verdict.message
    assert verdict == result.verdict


def _expression(terms, constant):
    ppl = pytest.importorskip("ppl")
    scale = lcm(constant.denominator, *(Fraction(a).denominator for a in terms.values()))
    return ppl.Linear_Expression(
        {j: int(a * scale) for j, a in terms.items()}, int(constant * scale)
    )


def ppl_of(problem, names=None, closed=False):
    """The set of a problem, within the space of the variables `names`."""
    ppl = pytest.importorskip("ppl")
    names = list(problem.variable_index) if names is None else names
    place = [names.index(name) for name in problem.variable_index]
    result = (ppl.C_Polyhedron if closed else ppl.NNC_Polyhedron)(len(names), "universe")
    forms = [({place[j]: a for j, a in r.terms()}, r, r.strict) for r in problem.rows]
    forms += [({place[j]: 1}, v, False) for j, v in enumerate(problem.variables)]
    for terms, item, strict in forms:
        for sign, side in (1, item.lower), (-1, item.upper):
            if side is not None:
                form = _expression({j: sign * a for j, a in terms.items()}, -sign * side)
                result.add_constraint(form > 0 if strict and not closed else form >= 0)
    return result


def ppl_of_generators(hull):
    ppl = pytest.importorskip("ppl")
    result = ppl.C_Polyhedron(len(hull.variables), "empty")
    for point in hull.points:
        scale = lcm(*(a.denominator for a in point))
        result.add_generator(ppl.point(_expression(dict(enumerate(point)), 0), scale))
    for group, kind in (hull.rays, ppl.ray), (hull.lines, ppl.line):
        for vector in group:
            if hull.points and any(vector):
                result.add_generator(kind(_expression(dict(enumerate(vector)), 0)))
    return result


def ppl_shadow(problem, keep, closed=False):
    """The projection, as a cylinder in the problem's own space."""
    ppl = pytest.importorskip("ppl")
    result = ppl_of(problem, closed=closed)
    for name, j in problem.variable_index.items():
        if name not in keep:
            result.unconstrain(ppl.Variable(j))
    return result
