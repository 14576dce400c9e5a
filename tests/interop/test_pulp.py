import importlib
import sys
from collections import Counter
from fractions import Fraction

import pytest

import exactlp
from exactlp import InputError
from tests.interop.cases import generic_problem, pulp_model

pulp = pytest.importorskip("pulp")
from exactlp.interop.pulp import ExactLP, to_problem  # noqa: E402

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


def filled_in(lp, x, constraints):
    values = [pulp.value(lp.objective), *(v.varValue for v in x), *(v.dj for v in x)]
    return values + [c.pi for c in constraints] + [c.slack for c in constraints]


def test_agrees_with_pulps_own_solvers():
    """CBC calls some unbounded problems infeasible, so HiGHS gives the status."""
    highs = pulp.HiGHS(msg=False, presolve="off")
    cbc, seen = pulp.PULP_CBC_CMD(msg=False, presolve=False), Counter()
    if not cbc.available():
        pytest.skip("this PuLP has no CBC")
    for seed in range(50):
        problem, solver = generic_problem(seed), ExactLP()
        ours, theirs = pulp_model(problem), pulp_model(problem)
        status = ours[0].solve(solver)
        assert exactlp.verify(problem, solver.result.certificate)
        assert status == ours[0].status == theirs[0].solve(highs), seed
        seen[status, problem.sense] += 1
        if status == pulp.LpStatusOptimal:
            assert theirs[0].solve(cbc) == status
            assert filled_in(*ours) == pytest.approx(filled_in(*theirs), rel=1e-5, abs=1e-2)
    assert len(seen) == 6


def test_no_digit_is_dropped():
    lp = pulp.LpProblem("digits", pulp.LpMaximize)
    x, y = pulp.LpVariable("x"), pulp.LpVariable("y", upBound=10**20 + 1)
    lp += x + y
    lp += Fraction(3, 7) * x <= 0.123456789012345, "cap"
    solver = ExactLP()
    lp.solve(solver)
    result = solver.result
    assert lp.solverModel is result
    assert result.primal[x] == Fraction("0.123456789012345") * 7 / 3
    assert (result.primal[y], result.dual["cap"]) == (10**20 + 1, Fraction(7, 3))
    assert type(x.varValue) is float and x.varValue == float(result.primal[x])


def test_integers_and_their_relaxation():
    lp = pulp.LpProblem("knapsack", pulp.LpMaximize)
    x, b = pulp.LpVariable("x", 0, cat="Integer"), pulp.LpVariable("b", cat="Binary")
    lp += 2 * x + 3 * b
    lp += 2 * x + 2 * b <= 5
    lp.solve(ExactLP(mip=False))
    assert (x.value(), b.value(), b.dj) == (1.5, 1, 1)
    assert lp.solve(ExactLP()) == pulp.LpStatusOptimal
    assert (x.value(), b.value(), b.dj) == (1, 1, None)


def test_no_objective_then_an_infeasible_change_clears_the_values(capsys):
    lp, x = pulp.LpProblem("feasibility"), pulp.LpVariable("x", 0)
    lp += 3 * x == 1
    assert lp.solve(ExactLP(msg=True)) == pulp.LpStatusOptimal and x.value() == 1 / 3
    assert "Verified" in capsys.readouterr().out
    lp += x >= 1
    assert lp.resolve() == pulp.LpStatusInfeasible and x.value() is None
    assert lp.sol_status == pulp.LpSolutionInfeasible


def test_a_time_limit_and_a_copy():
    lp = pulp_model(generic_problem(0))[0]
    solver = ExactLP(timeLimit=0, method="simplex").copy()
    assert solver.toDict()["method"] == "simplex"
    assert lp.solve(solver) == pulp.LpStatusNotSolved
    assert lp.sol_status == pulp.LpSolutionNoSolutionFound


def test_variables_that_share_a_name_stay_apart():
    lp, x = pulp.LpProblem("twins"), [pulp.LpVariable("x", low) for low in (1, 2)]
    lp += x[0] + x[1]
    with pytest.warns(exactlp.InputWarning, match="two variables are named 'x'"):
        lp.solve(ExactLP())
    assert [v.value() for v in x] == [1, 2]


def test_options_that_are_met_anyway_and_a_solver_by_name():
    solver = ExactLP(gapRel=0.5, gapAbs=9, threads=2, warmStart=True, method="simplex")
    again = pulp.getSolverFromDict(solver.toDict())
    assert type(again) is ExactLP and again.optionsDict["method"] == "simplex"
    problem = generic_problem(3, integers=True)
    pulp_model(problem)[0].solve(solver)
    assert exactlp.verify(problem, solver.result.certificate)
    assert solver.result.status == exactlp.solve(problem).status


def test_an_unknown_interface_is_blamed_on_the_version(monkeypatch):
    monkeypatch.delitem(sys.modules, "exactlp.interop.pulp")
    monkeypatch.delattr(pulp, "LpStatusOptimal")
    with pytest.raises(exactlp.MissingExtraError, match=f"PuLP {pulp.__version__} has"):
        importlib.import_module("exactlp.interop.pulp")


def test_refusals():
    lp = pulp.LpProblem("bad")
    lp += pulp.LpVariable("x", cat="integer") >= 1
    with pytest.raises(InputError, match="category 'integer'") as caught:
        to_problem(lp)
    assert isinstance(caught.value, pulp.PulpSolverError)
    with pytest.raises(TypeError, match="cannot honour the option 'maxNodes'"):
        ExactLP(maxNodes=3)
    lp.sos1[0] = {}
    with pytest.raises(InputError, match="special ordered sets"):
        lp.solve(ExactLP())
