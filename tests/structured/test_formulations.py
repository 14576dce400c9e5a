import itertools
import random
from collections import Counter
from dataclasses import replace
from fractions import Fraction as F  # noqa: N817

import pytest
import sympy

import exactlp
from exactlp import InputError, Model, Problem, Row, Variable
from exactlp.structured.formulations import (
    PiecewiseLinear,
    inscribed_ball,
    l1_fit,
    linear_fractional,
    linf_fit,
    solve_piecewise,
    zero_sum_game,
)
from tests.structured.common import assert_verified
from tests.support import random_problem, textbook


def test_the_worked_game():
    result = zero_sum_game(sympy.Matrix([[2, -1, 0], [-3, 1, 1]]))
    assert result.value == F(-1, 7)
    assert result.row_strategy == {0: F(4, 7), 1: F(3, 7)}
    assert result.column_strategy == {0: F(2, 7), 1: F(5, 7), 2: 0}


def test_both_strategies_secure_the_value():
    for seed in range(40):
        rng = random.Random(seed)
        rows, columns = "abcd"[: rng.randint(1, 4)], "axyz"[: rng.randint(1, 4)]
        payoff = {i: {j: rng.randint(-3, 3) for j in columns} for i in rows}
        result = zero_sum_game(payoff)
        p, q = result.row_strategy, result.column_strategy
        assert sum(p.values()) == sum(q.values()) == 1
        assert min(*p.values(), *q.values()) >= 0
        assert min(sum(p[i] * payoff[i][j] for i in rows) for j in columns) == result.value
        assert max(sum(q[j] * payoff[i][j] for j in columns) for i in rows) == result.value


def test_line_fits_agree_with_brute_force():
    for seed in range(25):
        rng = random.Random(seed)
        points = [(x, F(rng.randint(-9, 9), 2)) for x in range(6)]
        matrix, observed = [[1, x] for x, _ in points], [y for _, y in points]
        through_two = (
            sum(abs(y - b - (d - b) / (c - a) * (x - a)) for x, y in points)
            for (a, b), (c, d) in itertools.combinations(points, 2)
        )
        levelled = (
            abs(v - b - (d - b) / (c - a) * (u - a)) / 2
            for (a, b), (u, v), (c, d) in itertools.combinations(points, 3)
        )
        for fit, norm, dual_norm, best in (
            (l1_fit, sum, max, min(through_two)),
            (linf_fit, max, sum, max(levelled)),
        ):
            result = fit(matrix, observed)
            c, w = result.coefficients, list(result.weights.values())
            assert list(result.residuals.values()) == [y - c[0] - c[1] * x for x, y in points]
            assert result.objective == best == norm(map(abs, result.residuals.values()))
            assert sum(w) == sum(a * x for x, a in enumerate(w)) == 0
            assert sum(a * y for a, y in zip(w, observed, strict=True)) == best
            assert dual_norm(map(abs, w)) <= 1


def test_ratios_over_a_box_agree_with_its_corners():
    for seed in range(40):
        rng, m = random.Random(seed), Model()
        x = [m.var(f"x{j}", -1, 2) for j in range(3)]
        c, d = ([rng.randint(-3, 3) for _ in x] for _ in range(2))
        d0, pick = rng.choice([20, -20]), rng.choice([min, max])

        def affine(coefficients, point, constant):
            return sum(a * b for a, b in zip(coefficients, point, strict=True)) + constant

        (m.minimize if pick is min else m.maximize)(affine(c, x, 1))
        result = linear_fractional(m, affine(d, x, d0))
        assert_verified(result)
        corners = itertools.product([-1, 2], repeat=3)
        assert result.objective == pick(F(affine(c, p, 1), affine(d, p, d0)) for p in corners)
        point = list(result.primal.values())
        assert result.attained
        assert result.objective == affine(c, point, 1) / affine(d, point, d0)


def test_ratios_over_unbounded_regions():
    m = Model()
    x, y = m.var("x", lower=0), m.var("y", lower=0)
    m.maximize(2 * x + 1)
    result = linear_fractional(m, {x: 1}, 1)
    assert (result.objective, result.attained, result.ray[x]) == (2, False, 1)
    assert result.lemmas[1].objective == -1

    m.maximize(2 * x + 2)
    result = linear_fractional(m, x + y + 1)
    assert (result.objective, result.attained, result.primal[y]) == (2, True, 0)
    assert not hasattr(result, "ray")

    result = linear_fractional(m, y + 1)
    assert (result.status, result.ray[y]) == ("unbounded", 0)
    assert result.ray[x] > 0

    with pytest.raises(InputError, match="denominator is 0"):
        linear_fractional(m, x - 1)
    m.add(x + y <= -1, "never")
    assert linear_fractional(m, x - 1).farkas["never"] > 0


def test_piecewise_costs_agree_with_trying_every_piece():
    seen = Counter()
    for seed in range(80):
        rng, problem = random.Random(seed), random_problem(seed, 3, 3)
        sign, x = problem.sense.sign, problem.variables[0]
        slopes = [sign * s for s in sorted(rng.choices(range(-4, 5), k=2))]
        points = [(-1, 2), (0, 2 + slopes[0]), (2, 2 + slopes[0] + 2 * slopes[1])]
        outcomes = []
        for slope, ((a, b), (c, _)) in zip(slopes, itertools.pairwise(points), strict=True):
            piece = replace(
                problem,
                variables=[replace(x, cost=x.cost + slope), *problem.variables[1:]],
                rows=[*problem.rows, Row("piece", [0], [1], a, c)],
                constant=problem.constant + b - slope * a,
            )
            outcomes.append(exactlp.solve(piece))
        result = solve_piecewise(problem, {x.name: points})
        assert_verified(result)
        seen[result.status] += 1
        if any(outcome.status == "unbounded" for outcome in outcomes):
            assert list(result.ray) == list(problem.variable_index)
        elif values := [sign * o.objective for o in outcomes if o.status == "optimal"]:
            assert sign * result.objective == min(values)
            linear = sum(v.cost * result.primal[v.name] for v in problem.variables)
            assert result.objective == linear + problem.constant + result.costs[x.name]
        else:
            assert result.status == "infeasible"
    assert len(seen) == 3


def test_slopes_extend_a_cost_and_integers_stay_integer():
    m = Model()
    x = m.var("x", integer=True)
    m.var("x_cost", 1, 1)
    m.add(2 * x >= 7)
    result = solve_piecewise(m, {x: PiecewiseLinear([(1, 0)], left_slope=-1, right_slope="1/2")})
    assert (result.objective, dict(result.primal)) == (F(3, 2), {"x": 4, "x_cost": 1})


def triangle(a, b):
    corner = Row("side", [0, 1], [b, a], None, a * b)
    return Problem([Variable("x", 0), Variable("y", 0)], [corner])


def test_a_ball_is_exact_when_the_norms_are_rational():
    result = inscribed_ball(triangle(F(3, 7), F(4, 7)))
    assert (result.exact, result.radius, result.bound) == (True, F(1, 7), F(1, 7))
    assert result.center == {"x": F(1, 7), "y": F(1, 7)}
    assert_verified(result)


@pytest.mark.parametrize("digits", [0, 5, 60])
def test_an_irrational_radius_is_enclosed(digits):
    result = inscribed_ball(triangle(2, 2), digits=digits)  # 2 - sqrt(2)
    assert (2 - result.bound) ** 2 < 2 < (2 - result.radius) ** 2
    assert result.bound <= result.radius * (1 + F(1, 10**digits))
    assert not result.exact
    assert_verified(result)


def test_balls_in_random_regions():
    seen = Counter()
    for seed in range(80):
        problem = random_problem(seed, 4, 3)
        result = inscribed_ball(problem, digits=6)
        assert_verified(result)
        assert (result.status == "infeasible") == (exactlp.solve(problem).status == "infeasible")
        if result.status == "optimal":
            assert result.radius <= result.bound <= result.radius * (1 + F(1, 10**6))
        seen[result.status] += 1
    assert len(seen) == 3


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: zero_sum_game([]), "at least one strategy"),
        (lambda: zero_sum_game([[1, None], [0, 1]]), "not a rational"),
        (lambda: l1_fit([[1], [2]], [1]), "must match"),
        (lambda: linear_fractional(textbook("production"), {"z": 1}), "no variable 'z'"),
        (lambda: solve_piecewise(triangle(1, 1), {"x": [(0, 0), (1, 2), (2, 3)]}), "at 1.*convex"),
        (lambda: solve_piecewise(triangle(1, 1), {"z": [(0, 0)]}), "no variable"),
        (lambda: PiecewiseLinear([(0, 0), (0, 1)]), "increasing x"),
        (lambda: PiecewiseLinear([0, 1]), "list of points"),
        (lambda: inscribed_ball(Problem([Variable("x", integer=True)], [])), "integer"),
        (lambda: inscribed_ball(triangle(1, 1), digits=-1), "digits"),
    ],
)
def test_bad_input(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
