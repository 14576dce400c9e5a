"""Every function against the Parma Polyhedra Library, on random degenerate polyhedra."""

import os
import random
from collections import Counter
from dataclasses import replace
from fractions import Fraction

import pytest

from exactlp import Problem, Row, Variable, polyhedra
from exactlp.polyhedra import cone, projection
from exactlp.solver.elimination import dense_lp
from tests.polyhedra.cases import (
    assert_survives_json,
    ppl_of,
    ppl_of_generators,
    ppl_shadow,
    random_generators,
    random_polyhedron,
)

ppl = pytest.importorskip("ppl")

SEEDS = range(int(os.environ.get("EXACTLP_POLYHEDRA_SEEDS", "120")))
both_kinds = pytest.mark.parametrize("strict", [False, True], ids=["closed", "strict"])


def some_names(problem, seed):
    rng, names = random.Random(seed), list(problem.variable_index)
    return rng.sample(names, rng.randint(0, len(names)))


def single_point(names, values):
    return Problem([Variable(name, x, x) for name, x in zip(names, values, strict=True)], [])


def test_the_random_polyhedra_are_of_every_kind():
    kinds = Counter()
    for seed in SEEDS:
        found = ppl_of(random_polyhedron(seed), closed=True)
        kinds["empty"] += found.is_empty()
        kinds["unbounded"] += not found.is_bounded()
        kinds["flat"] += 0 < found.affine_dimension() < found.space_dimension()
        kinds["lines"] += any(g.is_line() for g in found.minimized_generators())
        kinds["polytope"] += found.is_bounded() and found.affine_dimension() > 1
    assert min(kinds.values()) >= 5, kinds


@pytest.fixture(autouse=True)
def _both_oracles(monkeypatch):
    """The larger of these polyhedra go to the sparse simplex, as really large ones do."""
    monkeypatch.setattr(dense_lp, "_MOST_COLUMNS", 3)


@both_kinds
def test_projection_by_elimination(strict):
    for seed in SEEDS:
        problem = random_polyhedron(seed, strict)
        keep = some_names(problem, seed)
        result = polyhedra.project(problem, keep, certify=True)
        assert result.complete
        assert list(result.problem.variable_index) == keep
        assert ppl_of(result.problem, list(problem.variable_index)) == ppl_shadow(problem, keep), (
            seed
        )
        if not strict:
            expected = ppl_shadow(problem, keep, closed=True).minimized_constraints()
            assert len(result.problem.rows) == len(expected), seed
        assert_survives_json(problem, result)


def test_projection_by_the_hull_method(monkeypatch):
    monkeypatch.setattr(projection, "_CHEAP_SIDES", -1)
    for seed in SEEDS:
        problem = random_polyhedron(seed)
        keep = some_names(problem, seed)[: len(problem.variables) - 1]
        result, expected = polyhedra.project(problem, keep), ppl_shadow(problem, keep, closed=True)
        assert result.complete and result.empty == expected.is_empty()
        assert ppl_of(result.problem, list(problem.variable_index), closed=True) == expected, seed
        assert len(result.problem.rows) == len(expected.minimized_constraints()), seed
        assert_survives_json(problem, result)


@both_kinds
def test_vertices(strict):
    for seed in SEEDS:
        problem = random_polyhedron(seed, strict)
        result = polyhedra.vertices(problem)
        assert result.complete and result.empty == ppl_of(problem).is_empty()
        if not result.empty:
            expected = ppl_of(problem, closed=True)
            assert ppl_of_generators(result.generators) == expected, seed
            kinds = Counter(g.type() for g in expected.minimized_generators())
            counts = len(result.vertices), len(result.rays), len(result.lines)
            assert counts == (kinds["point"], kinds["ray"], kinds["line"]), seed
        assert_survives_json(problem, result)


def test_adjacent_vertices_are_those_whose_midpoint_is_on_an_edge():
    for seed in SEEDS[::3]:
        problem = random_polyhedron(seed)
        result = polyhedra.vertices(problem)
        hull, expected = result.generators, []
        for p in hull.points:
            middles = [[(a + b) / 2 for a, b in zip(p, q, strict=True)] for q in hull.points]
            middles += [[a + b for a, b in zip(p, ray, strict=True)] for ray in hull.rays]
            dimensions = [face_dimension(problem, x) - len(hull.lines) for x in middles]
            expected.append(tuple(k for k, d in enumerate(dimensions) if d == 1))
        assert result.adjacency == tuple(expected), seed


def face_dimension(problem, x):
    """Of the smallest face that holds x, where all rows have only upper sides."""
    rows = [
        replace(row, lower=row.upper) if sum(a * x[j] for j, a in row.terms()) == row.upper else row
        for row in problem.rows
    ]
    return ppl_of(replace(problem, rows=rows), closed=True).affine_dimension()


@pytest.mark.parametrize("certify", [False, True])
def test_facets(certify, monkeypatch):
    monkeypatch.setattr(cone, "FREE_PROOF", -1)
    for seed in SEEDS[certify::2]:
        hull = random_generators(seed)
        result, expected = polyhedra.facets(hull, certify=certify), ppl_of_generators(hull)
        assert result.complete == (certify or not hull.points)
        assert ppl_of(result.problem, closed=True) == expected, seed
        assert len(result.problem.rows) == len(expected.minimized_constraints()), seed
        assert_survives_json(hull, result)
        assert ppl_of_generators(polyhedra.vertices(hull).generators) == expected


@both_kinds
def test_redundancy(strict):
    for seed in SEEDS:
        problem = random_polyhedron(seed, strict)
        result = polyhedra.remove_redundancy(problem)
        assert ppl_of(result.problem) == ppl_of(problem), seed
        assert not result.kept.keys() & result.dropped.keys()
        names = list(problem.variable_index)
        for witness in result.kept.values():
            assert not ppl_of(problem).contains(ppl_of(single_point(names, witness.values())))
        assert not polyhedra.remove_redundancy(result.problem).dropped, seed
        assert_survives_json(problem, result)


@both_kinds
def test_affine_hull_and_boundedness(strict):
    for seed in SEEDS:
        problem = random_polyhedron(seed, strict)
        expected = ppl_of(problem)
        hull, bounded = polyhedra.affine_hull(problem), polyhedra.is_bounded(problem)
        assert hull.dimension == (-1 if expected.is_empty() else expected.affine_dimension()), seed
        assert ppl_of(hull.problem).contains(expected)
        assert ppl_of(hull.problem).affine_dimension() == expected.affine_dimension()
        assert bool(bounded) == expected.is_bounded(), seed
        assert_survives_json(problem, hull)
        assert_survives_json(problem, bounded)


@both_kinds
def test_containment_and_equality(strict):
    outcomes = Counter()
    for seed in SEEDS:
        first, rng = random_polyhedron(seed, strict), random.Random(seed)
        rows = [row for row in first.rows if rng.random() < 0.8]
        rows = [
            replace(r, strict=not r.strict) if strict and rng.random() < 0.2 else r for r in rows
        ]
        n = len(first.variables)
        rows = [replace(row, columns=[n - 1 - j for j in row.columns]) for row in rows]
        rows += [Row("extra", [0], [1], None, rng.randint(0, 4))] * (seed % 2)
        second = Problem(first.variables[::-1], rows)
        one, other = ppl_of(first), ppl_of(second, list(first.variable_index))
        result = polyhedra.equal(first, second)
        assert bool(result.first_in_second) == other.contains(one), seed
        assert bool(result.second_in_first) == one.contains(other), seed
        assert bool(result) == (one == other)
        assert_survives_json(first, result.first_in_second)
        outcomes[bool(result.first_in_second), bool(result.second_in_first)] += 1
    assert len(outcomes) == 4


@pytest.mark.parametrize("kind", ["closed", "strict", "generators"])
def test_locate(kind):
    inside = 0
    for seed in SEEDS:
        rng = random.Random(seed)
        if kind == "generators":
            polyhedron = random_generators(seed)
            names, expected = polyhedron.variables, ppl_of_generators(polyhedron)
        else:
            polyhedron = random_polyhedron(seed, kind == "strict")
            names, expected = list(polyhedron.variable_index), ppl_of(polyhedron)
        x = [rng.choice([0, 0, 1, Fraction(1, 3)]) for _ in names]
        result = polyhedra.locate(polyhedron, x)
        assert bool(result) == expected.contains(
            ppl_of(single_point(names, x), closed=kind == "generators")
        )
        if result:
            inside += 1
            parts = result.points + result.rays
            assert [sum(w * vector[name] for w, vector in parts) for name in names] == x
            assert len(parts) <= len(names) + 1
        assert_survives_json(polyhedron, result)
    assert 10 < inside < len(SEEDS) - 10
