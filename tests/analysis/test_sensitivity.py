"""Ranges and pieces, against solving afresh at and just past their ends."""

import random
from dataclasses import replace
from fractions import Fraction

import pytest

import exactlp
from exactlp import analysis
from exactlp.analysis import ranging
from tests import support
from tests.analysis.common import (
    TINY,
    assert_certified,
    changed,
    cold,
    outcome,
    problems_that_are,
    proves_optimal,
    value,
)
from tests.support import random_problem, textbook


def keeps_basis(problem, result):
    again = exactlp.solve(problem, method="simplex", basis=result.basis)
    return again.status == "optimal" and again.iterations == 0


def probes(interval, now):
    """(value, whether it is inside) at and past each end."""
    for end, way in zip(interval, (-1, 1), strict=True):
        yield from (
            [(now + way * 1000, True)] if end is None else [(end, True), (end + way * TINY, False)]
        )


def assert_ranges_hold(problem, found, solve=cold):
    result = found.result
    for name, interval in found.cost.items():
        v = problem.variables[problem.variable_index[name]]
        for cost, inside in probes(interval, v.cost):
            edited = changed(problem, name, cost=cost)
            assert keeps_basis(edited, result) == inside
            same = outcome(solve(edited)) == ("optimal", value(edited, result.primal))
            assert same == inside or (same and found.degenerate)
    for name, interval in found.rhs.items():
        row = problem.rows[problem.row_index[name]]
        if row.lower is None and row.upper is None:
            assert interval == (None, None)
            continue
        lower = row.upper is None or result.activity[name] == row.lower
        sides = ["lower", "upper"] if row.lower == row.upper else ["lower" if lower else "upper"]
        now = getattr(row, sides[0])
        for rhs, inside in probes(interval, now):
            edited = changed(problem, name, **dict.fromkeys(sides, rhs))
            assert keeps_basis(edited, result) == inside
            predicted = result.objective + result.dual[name] * (rhs - now)
            same = outcome(solve(edited)) == ("optimal", predicted)
            assert same == inside or (same and found.degenerate)


def test_ranges_end_where_the_basis_does():
    flags = set()
    for problem in problems_that_are("optimal", 80):
        found = analysis.ranges(problem)
        assert_certified(problem, found)
        assert_ranges_hold(problem, found)
        flags.add((found.primal_degenerate, found.dual_degenerate))
    assert len(flags) == 4


@support.needs_shared
@pytest.mark.parametrize("name", ["afiro", "boeing2", "kb2"])
def test_ranges_on_netlib(name):
    problem = support.read_quietly(support.SHARED / "netlib" / f"{name}.mps.gz")
    rows, variables = list(problem.row_index)[::15], list(problem.variable_index)[::15]
    found = analysis.ranges(problem, rows=rows, variables=variables)
    assert (list(found.rhs), list(found.cost)) == (rows, variables)
    assert_ranges_hold(problem, found, exactlp.solve)


def test_long_rates_are_left_out_and_the_verdict_says_so(monkeypatch):
    monkeypatch.setattr(ranging, "_MOST_BITS", 0)
    problem = textbook("production")
    short, whole = analysis.ranges(problem), analysis.ranges(problem, keep_rates=True)
    assert (short.rhs, short.cost) == (whole.rhs, whole.cost)
    assert "NOT proved" in assert_certified(problem, short) and not short.verdict.complete
    assert "NOT proved" not in assert_certified(problem, whole) and whole.verdict.complete
    ran = support.command("sensitivity", support.PROBLEMS / "textbook/production.lp", "--json")
    assert ran.code == 0 and "--keep-rates" in ran.err


def test_only_an_optimum_has_ranges():
    with pytest.raises(exactlp.InputError, match="is unbounded"):
        analysis.ranges(textbook("production-unbounded"))


def at(problem, kind, direction, t):
    for name, rate in direction.items():
        if kind == "cost":
            cost = problem.variables[problem.variable_index[name]].cost
            problem = changed(problem, name, cost=cost + t * rate)
        else:
            row = problem.rows[problem.row_index[name]]
            lower, upper = (s if s is None else s + t * rate for s in (row.lower, row.upper))
            problem = changed(problem, name, lower=lower, upper=upper)
    return problem


@pytest.mark.parametrize("kind", ["rhs", "cost"])
def test_pieces_agree_with_solving_afresh(kind):
    shapes = set()
    for seed in range(150):
        problem, rng = random_problem(seed), random.Random(seed)
        names = problem.row_index if kind == "rhs" else problem.variable_index
        direction = {name: rng.choice([0, 1, -1, 2]) for name in names}
        start, end = rng.choice([(None, None)] * 3 + [(0, None), (None, -1), (-2, 1), (1, 1)])
        function = analysis.parametric(problem, **{kind: direction}, start=start, end=end)
        assert_certified(problem, function)
        assert (function.pieces[0].start, function.pieces[-1].end) == (start, end)
        ends = {t for piece in function.pieces for t in (piece.start, piece.end) if t is not None}
        for t in {-1000, 1000, 0} | {t + step for t in ends for step in (-TINY, 0, TINY)}:
            if (start is None or start <= t) and (end is None or t <= end):
                piece, moved = function.piece_at(t), at(problem, kind, direction, t)
                status, best = outcome(cold(moved))
                assert piece.status == status
                if status == "optimal":
                    assert function(t) == best
                    assert proves_optimal(moved, piece.primal(t), piece.dual(t))
        slopes = [piece.slope for piece in function.pieces if piece.status == "optimal"]
        assert len(set(slopes)) == len(slopes)
        shapes.add(tuple(piece.status for piece in function.pieces))
    assert len(shapes) > 8


def test_no_t_is_feasible_though_each_proof_covers_only_some():
    problem = support.from_text("min\n x\nst\n a: x <= -1\n b: y <= -1\nend\n")
    function = analysis.parametric(problem, rhs={"a": 1, "b": -1})
    assert [piece.status for piece in function.pieces] == ["infeasible"] * 2
    assert function.breakpoints == ()
    assert_certified(problem, function)


@support.needs_shared
def test_a_value_function_on_netlib():
    problem = support.read_quietly(support.SHARED / "netlib/adlittle.mps.gz")
    direction = {v.name: j % 3 - 1 for j, v in enumerate(problem.variables)}
    function = analysis.parametric(problem, cost=direction, start=-50, end=50)
    assert len(function.pieces) > 10
    for t in function.breakpoints[::4]:
        assert exactlp.solve(at(problem, "cost", direction, t)).objective == function(t)


def test_bad_directions():
    problem = textbook("production")
    for options in (
        {},
        {"rhs": {"r1": 1}, "cost": {"x1": 1}},
        {"rhs": {"x1": 1}},
        {"cost": [1, 2]},
        {"cost": {"x1": 1}, "start": 2, "end": 1},
    ):
        with pytest.raises(exactlp.InputError):
            analysis.parametric(problem, **options)
    function = analysis.parametric(problem, rhs={"r2": 1}, end=0)
    with pytest.raises(exactlp.InputError, match="outside"):
        function(Fraction(1, 2))
    with pytest.raises(exactlp.NotAvailableError, match="infeasible"):
        function(-71)


def test_a_good_reduced_cost_may_gain_nothing_at_a_degenerate_optimum():
    problem = support.from_text("max\n x\nst\n a: x <= 1\n b: x <= 1\nend\n")
    result = cold(problem)
    unpriced = next(name for name, price in result.dual.items() if not price)
    price = analysis.price_column(result, {unpriced: 1}, "1/2")
    assert price.reduced_cost > 0 and not price.improves
    assert replace(price.result.problem, variables=problem.variables, rows=problem.rows) == problem


def test_a_range_is_found_by_variable_and_contains_its_inside():
    m = exactlp.Model()
    x, y = m.var("x", 0), m.var("y", 0)
    m.add(x + y <= 1)
    m.maximize(3 * x + y)
    costs = analysis.ranges(m).cost
    assert [value in costs[x] for value in (0, 1, "5/2", 10**99)] == [False, True, True, True]
    assert [value in costs[y] for value in (-9, 3, 3.5)] == [True, True, False]
    assert analysis.assess_point(m, {x: 1}) and not analysis.assess_point(m, {y: 1})
