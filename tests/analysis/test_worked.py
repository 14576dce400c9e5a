"""The textbook's answers for production.lp."""

from fractions import Fraction

import pytest

import exactlp
from exactlp import analysis
from tests.analysis.common import assert_certified
from tests.support import assert_proved, textbook

PROBLEM = textbook("production")


def lines(function):
    return [(p.start, p.end, p.intercept, p.slope) for p in function.pieces]


def test_optimum_and_prices_are_unique():
    found = analysis.uniqueness(PROBLEM)
    assert (found.objective, list(found.primal.values())) == (310, [30, 40])
    assert list(found.dual.values()) == [0, 3, 1]
    assert found.primal_unique and found.dual_unique
    assert "the primal is unique, the dual unique" in assert_certified(PROBLEM, found)
    with pytest.raises(exactlp.NotAvailableError):
        _ = found.other_primal


def test_binding_rows():
    assert analysis.explain(PROBLEM).binding == {"r2": 3, "r3": 1}


def test_ranges():
    found = analysis.ranges(PROBLEM)
    assert found.rhs == {"r1": (110, None), "r2": (50, Fraction(220, 3)), "r3": (90, 140)}
    assert found.cost == {"x1": (4, 8), "x2": (Fraction(5, 2), 5)}
    assert not found.degenerate
    assert "3 range(s) of sides" in assert_certified(PROBLEM, found)


def test_final_tableau():
    """x3 - 3 x4 + x5 = 10, x2 + 2 x4 - x5 = 40 and x1 - x4 + x5 = 30, for the slacks x3 to x5."""
    rates = analysis.ranges(PROBLEM).certificate.primal_rates
    assert {row: dict(rate) for row, rate in rates.items()} == {
        "r2": {"x1": -1, "x2": 2},
        "r3": {"x1": 1, "x2": -1},
    }


def test_one_dual_pivot_from_the_basis_of_value_320():
    basis = exactlp.Basis({"x1": "basic", "x2": "basic"}, {"r1": "upper", "r3": "upper"})
    result = exactlp.solve(PROBLEM, basis=basis, method="simplex")
    assert (result.objective, result.iterations) == (310, 1)
    assert result.basis.rows == {"r1": "basic", "r2": "upper", "r3": "upper"}


def test_moving_a_right_hand_side():
    function, bend = analysis.parametric(PROBLEM, rhs={"r2": 1}), Fraction(10, 3)
    assert lines(function) == [
        (None, -70, None, None),
        (-70, -20, 350, 5),
        (-20, bend, 310, 3),
        (bend, None, 320, 0),
    ]
    assert function.pieces[0].status == "infeasible"
    assert function.breakpoints == (-70, -20, bend)
    assert (function(-70), function(1)) == (0, 313)
    assert dict(function.pieces[2].primal(1)) == {"x1": 29, "x2": 42}
    assert_certified(PROBLEM, function)


def test_moving_a_cost():
    function = analysis.parametric(PROBLEM, cost={"x1": 1})
    assert lines(function) == [
        (None, -3, 240, 0),
        (-3, -1, 300, 20),
        (-1, 3, 310, 30),
        (3, None, 250, 50),
    ]
    assert_certified(PROBLEM, function)


@pytest.mark.parametrize(("profit", "optimum"), [(6, 310), (7, 310), (8, Fraction(970, 3))])
def test_new_column(profit, optimum):
    price = analysis.price_column(PROBLEM, {"r1": 1, "r2": 2, "r3": 1}, profit)
    assert (price.break_even, price.reduced_cost, price.improves) == (7, profit - 7, profit > 7)
    assert_proved(price.result.problem, price.result, "optimal", optimum)


def test_new_row():
    before = exactlp.solve(PROBLEM)
    editor = analysis.Editor(before)
    editor.add_row("cap", {"x1": 1}, upper=18)
    after = editor.solve()
    assert_proved(editor.problem, after, "optimal", 294)
    assert list(after.primal.values()) == [18, 51]
    assert after.iterations <= 2
    assert_proved(PROBLEM, before, "optimal", 310)
    assert len(before.problem.rows) == 3


def test_inconsistent_equations():
    problem = textbook("equations-infeasible")
    found = analysis.solve_equations(problem)
    assert dict(found.farkas) == {"r1": -4, "r2": -2, "r3": 1}
    assert found.dependent == {"r3": {"r1": 4, "r2": 2}}
    assert_certified(problem, found)
