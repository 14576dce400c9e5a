import itertools
import random
from collections import Counter
from dataclasses import replace
from fractions import Fraction as F  # noqa: N817
from math import ceil

import pytest

import exactlp
from exactlp import InputError, LimitError, NotAvailableError, Problem, Row, Variable
from exactlp.structured.decomposition import (
    Column,
    cutting_stock,
    dantzig_wolfe,
    generate_columns,
    knapsack,
    lagrangian_bound,
    patterns,
)
from tests.structured.common import assert_general_solver_agrees, assert_verified
from tests.support import random_problem, textbook

METHODS = ["dynamic-programming", "branch-and-bound"]


@pytest.mark.parametrize("method", METHODS)
def test_the_worked_knapsack(method):
    result = knapsack([4, 5, 5, 2], [33, 49, 51, 22], 120, upper=None, method=method)
    assert (result.objective, list(result.counts.values())) == (13, [2, 1, 0, 0])
    assert_verified(result)


@pytest.mark.parametrize("method", METHODS)
def test_knapsacks_agree_with_brute_force(method):
    for seed in range(120):
        rng = random.Random(seed)
        n, capacity = rng.randint(0, 5), F(rng.randint(0, 30), 2)
        values = [F(rng.randint(-2, 12), rng.choice([1, 3])) for _ in range(n)]
        weights = [F(rng.randint(6, 16), 2) for _ in range(n)]
        upper = [rng.choice([0, 1, 1, F(5, 2), None]) for _ in range(n)]
        fillings = [(0, 0)]
        for v, w, u in zip(values, weights, upper, strict=True):
            counts = range(6 if u is None else int(u) + 1)
            fillings = [
                (a + k * w, b + k * v) for a, b in fillings for k in counts if a + k * w <= capacity
            ]
        result = knapsack(values, weights, capacity, upper=upper, method=method)
        assert result.objective == max(value for _, value in fillings)
        assert result.objective == sum(values[j] * x for j, x in result.counts.items())
        assert_verified(result)


def test_the_two_knapsack_methods_agree_on_long_numbers():
    rng = random.Random(0)
    weights = [rng.randrange(10**30, 10**31) for _ in range(60)]
    values = [w + rng.randrange(10**30) for w in weights]
    first, second = (knapsack(values, weights, sum(weights) // 2, method=m) for m in METHODS)
    assert first.objective == second.objective
    assert knapsack([3, 1], [2, 1], 10**20 + 1, upper=None).counts == {0: 5 * 10**19, 1: 1}


def all_patterns(length, widths):
    counts = itertools.product(*(range(length // width + 1) for width in widths))
    return [p for p in counts if sum(a * w for a, w in zip(p, widths, strict=True)) <= length]


def assert_plan_meets(result, length, widths, demands):
    assert_verified(result)
    made = Counter()
    for cut in result.plan:
        assert cut.rolls.denominator == 1
        assert 0 <= cut.waste == length - sum(widths[i] * a for i, a in cut.pieces.items())
        made.update({i: a * cut.rolls for i, a in cut.pieces.items()})
    assert [made[i] for i in range(len(widths))] == demands
    assert result.objective == sum(cut.rolls for cut in result.plan)
    assert result.bound == sum(cut.rolls for cut in result.patterns)
    assert result.gap == result.objective - ceil(result.bound) >= 0
    assert result.status == ("limit" if result.gap else "optimal")


def test_the_worked_cutting_stock_problem():
    data = 100, [45, 36, 31, 14], [97, 610, 395, 211]
    result = cutting_stock(*data)
    assert (result.bound, result.objective, result.gap) == (F(1809, 4), 453, 0)
    assert_plan_meets(result, *data)


@pytest.mark.parametrize("guess", [True, False])
def test_the_cutting_stock_bound_is_that_of_all_patterns(guess, monkeypatch):
    if not guess:
        monkeypatch.setattr(patterns.Pricer, "_guess", lambda *_: set())
    for seed in range(20):
        rng = random.Random(seed)
        length, n = rng.choice([20, F(41, 2), 20 + F(1, 10**9)]), rng.randint(1, 4)
        widths = [F(rng.randint(8, 30), 2) + rng.choice([0, F(1, 10**9)]) for _ in range(n)]
        demands = [rng.choice([0, 1, 3, 17, 10**6]) for _ in range(n)]
        every = all_patterns(length, widths)
        full = Problem(
            [Variable(f"p{j}", 0, None, 1) for j in range(len(every))],
            [Row(f"w{i}", range(len(every)), [p[i] for p in every], demands[i]) for i in range(n)],
        )
        result = cutting_stock(length, widths, demands)
        assert result.bound == exactlp.solve(full, method="simplex").objective
        assert result.gap <= 1
        assert_plan_meets(result, length, widths, demands)


def test_a_gap_that_no_plan_can_close_is_reported():
    data = 132, [44, 33, 12], [2, 3, 6]  # the LP needs under 2 rolls, but every plan needs 3
    result = cutting_stock(*data)
    assert (result.bound, result.objective, result.gap) == (F(259, 132), 3, 1)
    assert_plan_meets(result, *data)


def test_nothing_to_cut():
    assert cutting_stock(10, [], []).objective == 0


def hidden_columns(problem):
    """A master with no variables, and the problem's variables as columns to generate."""
    master = replace(
        problem, variables=[], rows=[replace(r, columns=(), coefficients=()) for r in problem.rows]
    )
    entries = [dict(row.terms()) for row in problem.rows]
    return master, [
        Column(
            v.cost,
            {row.name: e.get(j, 0) for row, e in zip(problem.rows, entries, strict=True)},
            v.name,
        )
        for j, v in enumerate(problem.variables)
    ]


def test_generated_columns_give_the_full_problems_answer():
    seen = set()
    for seed in range(150):
        problem = random_problem(seed, 4, 8)
        problem = replace(
            problem, variables=[replace(v, lower=0, upper=None) for v in problem.variables]
        )
        master, columns = hidden_columns(problem)

        def offer(_, columns=columns):
            return columns

        result, general = (
            generate_columns(master, offer, price_farkas=offer),
            exactlp.solve(problem),
        )
        seen.add(result.status)
        assert result.status == general.status
        assert exactlp.verify(problem, result.certificate)
        assert set(result.columns) == set(result.problem.variable_index)
    assert len(seen) == 3


def test_limits_leave_the_last_master():
    master = Problem([Variable("start", 0, None, 1)], [Row("need", [0], [1], 1)])

    def ever_cheaper(dual):
        return Column(dual["need"] / 2, {"need": 1})

    result = generate_columns(master, ever_cheaper, round_limit=4)
    assert (result.status, result.objective, result.rounds) == ("limit", F(1, 8), 4)
    assert list(result.columns) == ["c1", "c2", "c3"]
    assert_verified(result)
    assert generate_columns(master, ever_cheaper, time_limit=0).status == "limit"
    done = generate_columns(master, lambda _: None, round_limit=1)
    assert (done.status, done.objective) == ("optimal", 1)
    assert "pricing function" in done.assumes


def block_problem(seed):
    rng, variables, rows = random.Random(seed), [], []
    for b in range(rng.randint(1, 3)):
        block, offset = random_problem(rng.random(), 3, 3), len(variables)
        variables += [replace(v, name=f"{v.name}_{b}") for v in block.variables]
        rows += [
            replace(r, name=f"{r.name}_{b}", columns=[j + offset for j in r.columns])
            for r in block.rows
        ]
    linking = [f"link{i}" for i in range(rng.randint(0, 3))]
    for name in linking:
        entries, b = [rng.randint(-2, 2) for _ in variables], rng.randint(-3, 3)
        sides = rng.choice([(b, None), (None, b), (b, b), (b, b + 2)])
        rows.append(Row(name, range(len(variables)), entries, *sides))
    return Problem(variables, rows, sense=rng.choice(["min", "max"]), constant=seed % 3), linking


def test_dantzig_wolfe_agrees_with_the_general_solver():
    seen = Counter()
    for seed in range(200):
        problem, linking = block_problem(seed)
        result = dantzig_wolfe(problem, linking)
        assert result.problem is problem
        assert_general_solver_agrees(result)
        seen[result.status] += 1
    assert min(seen[status] for status in ("optimal", "infeasible", "unbounded")) > 20


def test_an_unbounded_block_in_a_bounded_problem_and_an_infeasible_block():
    m = exactlp.Model()
    x, y, z = (m.var(name, lower=0) for name in "xyz")
    m.add(x - y <= 1, "first")
    m.add(z <= 2, "second")
    m.add(x + y + z <= 9, "link")
    m.maximize(3 * x + z)
    result = dantzig_wolfe(m, ["link"])
    assert (result.objective, result.primal[x], result.blocks) == (15, 5, (("x", "y"), ("z",)))
    m.add(z >= 3, "third")
    assert dantzig_wolfe(m, ["link"]).farkas == {"first": 0, "second": 1, "link": 0, "third": -1}


def test_lagrangian_bounds_are_valid_and_their_denominators_bounded():
    seen = Counter()
    for seed in range(60):
        problem, linking = block_problem(seed)
        result = lagrangian_bound(problem, linking, steps=12, denominator=64)
        general, sign = exactlp.solve(problem), problem.sense.sign
        if hasattr(result, "bound"):
            assert_verified(result)
            assert general.status != "unbounded"
            assert sign * result.bound == max(sign * bound for bound in result.history)
            assert all(64 % price.denominator == 0 for price in result.dual.values())
            if general.status == "optimal":
                assert sign * result.bound <= sign * general.objective
        if result.status != "limit":
            assert_general_solver_agrees(result)
        seen[result.status, hasattr(result, "bound")] += 1
    assert len(seen) == 4


@pytest.mark.parametrize("sense", ["min", "max"])
@pytest.mark.parametrize("seed", range(3))
def test_subgradient_steps_approach_the_lp_optimum(seed, sense):
    rng, sign = random.Random(seed), 1 if sense == "min" else -1
    variables = [Variable(f"x{j}", 0, 1, sign * rng.randint(10, 99)) for j in range(20)]
    rows = [Row(f"r{i}", rng.sample(range(20), 4), [1] * 4, 1) for i in range(12)]
    problem = Problem(variables, rows, sense=sense)
    ratio = lagrangian_bound(problem, problem.row_index).bound / exactlp.solve(problem).objective
    assert F(99, 100) <= ratio <= 1


def test_integer_subproblems_can_beat_the_lp_bound():
    m = exactlp.Model()
    x, y = (m.var(name, 0, 5, integer=True) for name in "xy")
    m.add(2 * x <= 5)
    m.add(2 * y <= 7)
    m.add(x + 2 * y <= 7, "link")
    m.maximize(3 * x + 2 * y)
    result = lagrangian_bound(m, ["link"], steps=30)
    assert exactlp.solve(m).objective <= 11 <= result.bound < F(111, 10)
    assert exactlp.solve(m, relax=True).objective == 12
    assert_verified(result)
    m.add(2 * x == 3)
    assert lagrangian_bound(m, ["link"]).status == "infeasible"


def test_prices_move_until_the_subproblem_is_bounded():
    problem = textbook("production")
    result = lagrangian_bound(problem, ["r1", "r2", "r3"], steps=300)
    assert 310 <= result.bound < 320
    exact = lagrangian_bound(problem, ["r2", "r3"], start={"r2": 3, "r3": 1}, steps=1)
    assert exact.history == (310,)
    with pytest.raises(NotAvailableError):
        _ = lagrangian_bound(problem, ["r1", "r2", "r3"], steps=1).bound


def test_a_target_sizes_the_first_step():
    problem = Problem([Variable("x", 0, 9, 5)], [Row("need", [0], [1], 2)])
    result = lagrangian_bound(problem, ["need"], steps=2, target=10)
    assert (result.history, result.dual) == ((0, 10), {"need": 5})


def test_time_limits():
    with pytest.raises(LimitError):
        cutting_stock(10, [3], [4], time_limit=0)
    with pytest.raises(LimitError):
        dantzig_wolfe(textbook("production"), ["r1"], time_limit=0)
    assert "time limit" in lagrangian_bound(textbook("production"), ["r1"], time_limit=0).limit


NEEDY = Problem([Variable("x", 0, None, 5)], [Row("r", [0], [1], 1)])
WHOLE = Problem([Variable("x", integer=True)], [])


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: knapsack([1], [0], 1), "weights must be positive"),
        (lambda: knapsack([1], [1], -1), "capacity not negative"),
        (lambda: knapsack([1], [1, 2], 1), "must match"),
        (lambda: knapsack([1], [1], 1, upper=-1), "negative"),
        (lambda: knapsack([1], [1], 1, method="guess"), "no method"),
        (lambda: cutting_stock(10, [11], [1]), "at most the length 10"),
        (lambda: cutting_stock(0, [], []), "length must be positive"),
        (lambda: cutting_stock(10, [1], [1.5]), "whole number"),
        (lambda: generate_columns(NEEDY, lambda _: [1]), "must return Columns"),
        (lambda: generate_columns(NEEDY, lambda _: Column(1, {"s": 1})), "'s', which is no row"),
        (lambda: generate_columns(NEEDY, lambda _: Column(1, {"r": 1}, "x")), "already has"),
        (lambda: generate_columns(hidden_columns(NEEDY)[0], lambda _: []), "price_farkas"),
        (lambda: generate_columns(NEEDY, None), "callable"),
        (lambda: generate_columns(WHOLE, lambda _: []), "integer"),
        (lambda: dantzig_wolfe(WHOLE, []), "integer"),
        (lambda: dantzig_wolfe(NEEDY, "r"), "list of row names"),
        (lambda: dantzig_wolfe(NEEDY, ["s"]), "no row 's'"),
        (lambda: lagrangian_bound(NEEDY, [], start={"r": 1}), "not relaxed"),
        (lambda: lagrangian_bound(NEEDY, ["r"], steps=0), "at least 1"),
    ],
)
def test_bad_input(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
