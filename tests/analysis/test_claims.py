import random
from dataclasses import replace
from fractions import Fraction

import pytest
import sympy

import exactlp
from exactlp import Problem, Row, Variable, analysis
from exactlp.analysis import Claim
from tests.analysis.common import (
    activity,
    assert_certified,
    cold,
    feasible,
    with_costs,
    with_strict_rows,
    within,
)
from tests.support import random_problem, textbook

PRODUCTION = textbook("production")


def test_random_claims_agree_with_solving_for_their_negation():
    seen = set()
    for seed in range(240):
        rng, problem = random.Random(seed), random_problem(seed, 6, 3)
        problem = with_strict_rows(problem, seed) if seed % 2 else problem
        terms = {v.name: rng.randint(-1, 1) for v in problem.variables}
        a = rng.randint(-3, 3)
        sides = rng.choice([(a, None), (None, a), (a, a), (a - 2, a + 2)])
        claim = Claim(terms, *sides, strict=rng.random() < 0.5)
        proof = analysis.prove(problem, claim)
        assert_certified(problem, proof)
        row = Row("claim", range(len(terms)), list(terms.values()), *sides, claim.strict)
        negations = [
            replace(row, lower=lower, upper=upper, strict=not claim.strict)
            for lower, upper in ((None, sides[0]), (sides[1], None))
            if (lower, upper) != (None, None)
        ]
        bare = with_costs(problem, {})
        broken = [cold(replace(bare, rows=[*bare.rows, r])).status == "optimal" for r in negations]
        assert proof.holds == bool(proof) == (not any(broken))
        assert proof.vacuous == (cold(bare).status == "infeasible")
        if not proof:
            x = proof.counterexample
            assert feasible(problem, x) and not within(row, activity(problem, row, x))
        seen.add((proof.holds, proof.vacuous))
    assert len(seen) == 3


def test_a_models_strict_constraints():
    m = exactlp.Model()
    x, y, z = m.var("x"), m.var("y"), m.var("z")
    m.add(x < y, "a")
    m.add(y <= z, "b")
    assert dict(analysis.prove(m, x < z).multipliers) == {"a": 1, "b": 1}
    point = analysis.prove(m, y < z).counterexample
    assert point[x] < point[y] == point[z]
    m.add(z <= x, "c")
    assert dict(analysis.find_conflict(m).farkas) == {"a": 1, "b": 1, "c": 1}
    m.maximize(x)
    with pytest.raises(exactlp.InputError, match="strict row 'a'"):
        analysis.ranges(m)


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("x1 + x2 <= 70", "x1 + x2 <= 70"),
        ("2*x1 + 1 < x2 - 1/2 x1", "5/2 x1 - x2 < -1"),
        ("3 >= x1", "x1 <= 3"),
        ("3 < x1", "x1 > 3"),
        ("\u2212x1 \u2264 0.1", "-x1 <= 1/10"),
        ("5 >= x1 + 1 >= 2", "1 <= x1 <= 4"),
        ("x1 == x2", "x1 - x2 = 0"),
        ("x1 - x1 <= 1e40", f"0 <= {10**40}"),
    ],
)
def test_syntax(text, meaning):
    assert str(analysis.prove(PRODUCTION, text).claim) == meaning


@pytest.mark.parametrize(
    "text",
    [
        *("", "x1", "x1 <=", "<= 3", "x9 <= 1", "x1 x2 <= 1", "x1 * x2 <= 1", "x1/2 <= 1"),
        *("1 < x1 <= 2", "1 <= x1 >= 0", "x1 <= x2 <= 3", "x1 <= 1,5", "x1 != 2", "x1 <= 1/0"),
        *(
            "2 * 3 <= x1",
            "x1 <= 2 *",
            "2 * -x1 <= 0",
            "x1 <= 1e999999999",
            "1 <= x1 <= 2 <= 3",
            True,
        ),
    ],
)
def test_bad_claims(text):
    with pytest.raises(exactlp.InputError, match="claim"):
        analysis.prove(PRODUCTION, text)


def test_names_that_the_lp_format_lacks():
    problem = Problem([Variable("1A-B", 0, 1), Variable("x", 0, 1)], [])
    assert dict(analysis.prove(problem, "2 1A-B + x <= 3").claim.terms) == {"1A-B": 2, "x": 1}


def test_parts_that_are_absent():
    with pytest.raises(exactlp.NotAvailableError, match="counterexample"):
        _ = analysis.prove(PRODUCTION, "x1 <= 1").multipliers
    with pytest.raises(exactlp.NotAvailableError, match="multipliers"):
        _ = analysis.prove(PRODUCTION, "x1 <= 50").counterexample
    assert analysis.prove(PRODUCTION, "x1 <= 50").multipliers["r3"] == Fraction(1, 2)


def test_equations_agree_with_sympy():
    solvable = set()
    for seed in range(60):
        shape, rng = random_problem(seed), random.Random(seed)
        n, b = len(shape.variables), [rng.choice([0, 0, 1]) for _ in shape.rows]
        rows = [
            replace(row, lower=side, upper=side) for row, side in zip(shape.rows, b, strict=True)
        ]
        problem = Problem([Variable(v.name) for v in shape.variables], rows)
        found = analysis.solve_equations(problem)
        assert_certified(problem, found)
        dense = [dict(row.terms()).get(j, 0) for row in rows for j in range(n)]
        a = sympy.Matrix(len(rows), n, dense)
        independent = a.T.rref()[1]
        assert found.rank == len(independent) == n - len(found.null_space)
        assert list(found.dependent) == [r.name for i, r in enumerate(rows) if i not in independent]
        assert not any(activity(problem, row, x) for row in rows for x in found.null_space)
        if found.solvable:
            assert feasible(problem, found.primal)
        else:
            y = sympy.Matrix([list(found.farkas.values())])
            assert (y * a).is_zero_matrix and y.dot(b) < 0
        solvable.add(found.solvable)
    assert solvable == {True, False}


def test_equations_refuse_inequalities_and_warn_of_bounds():
    with pytest.raises(exactlp.InputError, match="'r1' is not an equation"):
        analysis.solve_equations(PRODUCTION)
    with pytest.warns(exactlp.InputWarning, match="all variables free"):
        assert analysis.solve_equations(textbook("dependent-rows")).dependent
