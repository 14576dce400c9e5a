"""Given points, vertices, uniqueness, and the other forms of a problem."""

import random
from dataclasses import replace
from fractions import Fraction

import pytest
import sympy

import exactlp
from exactlp import Problem, Row, Variable, analysis
from exactlp.analysis import Bound
from tests import support
from tests.analysis.common import (
    activity,
    assert_certified,
    changed,
    cold,
    feasible,
    outcome,
    problems_that_are,
    proves_optimal,
    value,
    with_costs,
)
from tests.support import assert_proved, random_problem, textbook


def some_feasible_point(problem, rng):
    """The mean of a few basic solutions."""
    costs = [{v.name: rng.randint(-1, 1) for v in problem.variables} for _ in range(3)]
    points = [cold(with_costs(problem, c)).primal for c in costs]
    return {name: sum(x[name] for x in points) / 3 for name in points[0]}


def rank(problem, keep):
    n = len(problem.variables)
    lines = [{j: 1} for j, v in enumerate(problem.variables) if keep(v, {j: 1})]
    lines += [dict(row.terms()) for row in problem.rows if keep(row, dict(row.terms()))]
    return sympy.Matrix(len(lines), n, [line.get(j, 0) for line in lines for j in range(n)]).rank()


def test_assessing_points():
    seen = set()
    for seed in range(120):
        problem, rng = random_problem(seed), random.Random(seed)
        result = cold(problem)
        x = {v.name: rng.randint(-1, 2) for v in problem.variables}
        if result.status != "infeasible" and seed % 3:
            x = some_feasible_point(problem, rng) if seed % 3 == 1 else result.primal
        found = analysis.assess_point(problem, x)
        assert_certified(problem, found)
        assert found.feasible == feasible(problem, x) == (not found.violated)
        assert found.optimal == (found.feasible and outcome(result)[1] == value(problem, x))
        if found.optimal:
            assert proves_optimal(problem, x, found.dual)
        elif found.feasible:
            assert feasible(problem, found.better)
            assert problem.sense.sign * (value(problem, found.better) - value(problem, x)) < 0
        seen.add(repr(found))
    assert len(seen) == 3


def test_violations_are_named():
    found = analysis.assess_point(textbook("production"), {"x1": 60, "x2": -1})
    assert found.violated == ("r3", Bound("x2", "lower"))
    with pytest.raises(exactlp.InputError, match="violates row 'r3'"):
        analysis.to_vertex(textbook("production"), {"x1": 60})


def test_moving_to_a_vertex():
    reached = 0
    for seed in range(200):
        problem, rng = random_problem(seed, 8, 4), random.Random(seed)
        problem = problem if seed % 2 else with_costs(problem, {})
        if (status := cold(problem).status) == "infeasible":
            continue
        x, n = some_feasible_point(problem, rng), len(problem.variables)
        try:
            found = analysis.to_vertex(problem, x)
        except exactlp.InputError:
            has_line = rank(problem, lambda item, _: (item.lower, item.upper) != (None, None)) < n
            assert has_line or status == "unbounded"
            continue
        v = list(found.primal.values())
        assert feasible(problem, found.primal)
        assert problem.sense.sign * (found.objective - value(problem, x)) <= 0

        def tight(item, line, v=v):
            return sum(a * v[j] for j, a in line.items()) in (item.lower, item.upper)

        assert rank(problem, tight) == n
        assert_certified(problem, found)
        reached += 1
    assert reached > 80


def test_a_free_variable_is_pushed_to_a_row():
    problem = Problem([Variable("x")], [Row("r", (0,), (1,), -2, 3)])
    assert analysis.to_vertex(problem, {"x": 1}).primal["x"] in (-2, 3)


def spread(problem, best):
    """Whether the optimal points of a problem differ."""
    costs = [v.cost for v in problem.variables]
    side = best - problem.constant
    face = replace(problem, rows=[*problem.rows, Row("best", range(len(costs)), costs, side, side)])
    return any(
        len(
            {outcome(cold(with_costs(face, {v.name: 1}, s))) for s in ("min", "max")}
            - {("unbounded", None)}
        )
        != 1
        or cold(with_costs(face, {v.name: 1}, "min")).status == "unbounded"
        or cold(with_costs(face, {v.name: 1}, "max")).status == "unbounded"
        for v in problem.variables
    )


def test_uniqueness_and_strict_complementarity():
    seen = set()
    for problem in problems_that_are("optimal", 100, most_variables=4):
        found = analysis.uniqueness(problem)
        assert_certified(problem, found)
        x, y = found.primal, found.dual
        assert proves_optimal(problem, x, y)
        assert found.primal_unique != spread(problem, found.objective)
        if not found.primal_unique:
            assert found.other_primal != x and proves_optimal(problem, found.other_primal, y)
        if not found.dual_unique:
            assert found.other_dual != y and proves_optimal(problem, x, found.other_dual)
        else:  # then the optimum is differentiable in each right-hand side
            for row in problem.rows[:2]:
                assert y[row.name] == cold(problem).dual[row.name]
        for row in problem.rows:
            if row.lower != row.upper:
                assert (activity(problem, row, x) in (row.lower, row.upper)) == bool(y[row.name])
        seen.add((found.primal_unique, found.dual_unique))
    assert len(seen) == 4


@support.needs_shared
@pytest.mark.parametrize("name", ["afiro", "adlittle", "brandy", "degen2"])
def test_uniqueness_on_netlib(name):
    problem = support.read_quietly(support.SHARED / "netlib" / f"{name}.mps.gz")
    found = analysis.uniqueness(problem)
    assert "strictly complementary" in assert_certified(problem, found)
    vertex = analysis.to_vertex(problem, found.primal)
    assert vertex.objective == found.objective
    assert analysis.assess_point(problem, found.primal).optimal


@pytest.mark.parametrize(
    "form", [analysis.dual_form, analysis.standard_form, analysis.canonical_form]
)
def test_solutions_come_back_from_other_forms(form):
    for seed in range(150):
        problem = random_problem(seed)
        if seed % 25 == 0:
            problem = changed(problem, "x0", lower=1, upper=0)
        other = form(problem)
        result = cold(other.problem)
        back = other.recover(result)
        assert_proved(problem, back, *outcome(cold(problem)))
        if back.status == "optimal":
            assert result.objective == back.objective
            expected = back.dual if form is analysis.dual_form else back.primal
            assert other.recover_point(result.primal) == expected
        if form is not analysis.dual_form:
            assert {(v.lower, v.upper) for v in other.problem.variables} == {(0, None)}
        for row in other.problem.rows:
            if form is analysis.standard_form:
                assert row.lower == row.upper is not None
            elif form is analysis.canonical_form:
                assert (row.lower is None, row.upper is None) == (
                    problem.sense == "max",
                    problem.sense == "min",
                )


def test_the_dual_is_the_textbooks_and_its_dual_is_the_primal():
    problem = textbook("production")
    dual = analysis.dual_form(problem).problem
    assert [(v.name, v.lower, v.upper, v.cost) for v in dual.variables] == [
        ("r1", 0, None, 120),
        ("r2", 0, None, 70),
        ("r3", 0, None, 100),
    ]
    assert [(r.coefficients, r.lower, r.upper) for r in dual.rows] == [
        ((1, 1, 2), 5, None),
        ((2, 1, 1), 4, None),
    ]
    assert analysis.dual_form(dual).problem == problem
    with pytest.raises(exactlp.InputError, match="recover takes"):
        analysis.dual_form(problem).recover(cold(problem))


def test_new_names_avoid_the_problems_own():
    variables = [Variable("x"), Variable("x_plus", 0), Variable("r_slack", Fraction(1, 2), 4)]
    rows = [Row("r", (0, 1, 2), (1, 1, 1), None, 3), Row("r_slack_upper", (0,), (1,), 0, 1)]
    problem = with_costs(Problem(variables, rows), {"x_plus": -1})
    for form in analysis.dual_form, analysis.standard_form:
        other = form(problem)
        assert other.recover(cold(other.problem)).objective == Fraction(-5, 2)
