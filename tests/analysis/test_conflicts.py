import itertools
from dataclasses import replace

import pytest

import exactlp
from exactlp import Problem, Row, Variable, analysis
from exactlp.analysis import Bound
from exactlp.analysis.conflict_search import ConflictSearch
from tests import support
from tests.analysis.common import (
    assert_certified,
    changed,
    cold,
    feasible,
    problems_that_are,
    with_costs,
    with_strict_rows,
)


def only(problem, members):
    variables = [
        Variable(
            v.name,
            *(getattr(v, s) if Bound(v.name, s) in members else None for s in ("lower", "upper")),
        )
        for v in problem.variables
    ]
    return Problem(variables, [row for row in problem.rows if row.name in members])


def assert_irreducible(problem, conflict):
    members, background = {*conflict.rows, *conflict.bounds}, set(conflict.background)
    assert conflict.minimal and not members & background
    assert cold(only(problem, members | background)).status == "infeasible"
    assert set(conflict.witnesses) == members
    for member, point in conflict.witnesses.items():
        rest = only(problem, (members | background) - {member})
        assert cold(rest).status == "optimal"
        assert feasible(rest, point)
    assert "which is irreducible" in assert_certified(problem, conflict)


@pytest.fixture(scope="module")
def infeasible():
    return problems_that_are("infeasible", 60, most_rows=10)


def test_each_member_is_needed(infeasible):
    for problem in infeasible:
        assert_irreducible(problem, conflict := analysis.find_conflict(problem))
        for name in conflict.rows:  # not even all the problem's bounds can stand in for a row
            rest = [row for row in problem.rows if row.name in set(conflict.rows) - {name}]
            assert cold(replace(problem, rows=rest)).status != "infeasible"


def test_background_rows_are_kept_and_never_blamed(infeasible):
    for problem in infeasible:
        background = [row.name for row in problem.rows[::2]]
        assert_irreducible(problem, analysis.find_conflict(problem, background=background))


def test_strict_rows():
    problems = (with_strict_rows(support.random_problem(seed, 8, 3), seed) for seed in range(100))
    found = [problem for problem in problems if cold(problem).status == "infeasible"]
    assert len(found) > 20
    for problem in found:
        assert_irreducible(problem, analysis.find_conflict(problem))


def test_a_farkas_vector_that_joins_two_conflicts_is_reduced():
    rows = [Row("a", (0,), (1,), None, -1), Row("b", (1,), (1,), None, -1)]
    problem = Problem([Variable("x", 0), Variable("y", 0)], rows)
    both = exactlp.certificate.Infeasible(farkas={"a": 1, "b": 1})
    conflict = analysis.find_conflict(
        exactlp.Result(problem, both, _partition=cold(problem)._partition)
    )
    assert len(conflict.rows) == 1
    assert_irreducible(problem, conflict)


@pytest.mark.parametrize("name", ["x1", "r1"])
def test_crossed_sides(name):
    problem = changed(support.textbook("production"), name, lower=2, upper=1)
    found = analysis.explain(problem)
    assert_irreducible(problem, found.conflict)
    assert found.relaxation is None
    with pytest.raises(exactlp.InputError, match="no relaxation helps"):
        analysis.least_relaxation(problem)


def test_past_the_time_limit_the_conflict_so_far_is_not_minimal():
    problem = support.textbook("production-infeasible")
    found = analysis.explain(exactlp.solve(problem), time_limit=0)
    assert not found.conflict.minimal and "time limit" in found.limit
    assert (
        cold(only(problem, {*found.conflict.rows, *found.conflict.bounds})).status == "infeasible"
    )
    assert "not shown to be irreducible" in assert_certified(problem, found)
    with pytest.raises(exactlp.NotAvailableError):
        _ = found.conflict.witnesses
    with pytest.raises(exactlp.LimitError):
        analysis.find_conflict(problem, time_limit=0)


def test_the_command_marks_a_conflict_that_was_cut_short(monkeypatch):
    def run_out(search):
        search._question.budget.deadline = 0
        search._question.budget.check()

    monkeypatch.setattr(ConflictSearch, "witnesses", run_out)
    ran = support.command("explain", support.ROOT / "examples/overbooked.lp", "--time-limit", 60)
    assert ran.code == 3 and "NOT MINIMAL" in ran.out


def test_refusals():
    with pytest.raises(exactlp.InputError, match="is feasible"):
        analysis.find_conflict(support.textbook("production"))
    with pytest.raises(exactlp.InputError, match="no row 'r9'"):
        analysis.find_conflict(support.textbook("production-infeasible"), background=["r9"])


def test_the_least_relaxation_repairs_and_no_smaller_shift_of_one_row_does(infeasible):
    for problem in infeasible[:30]:
        found = analysis.least_relaxation(problem)
        assert found.total == sum(map(abs, found.shifts.values())) > 0
        assert feasible(found.repaired, found.primal)
        assert_certified(problem, found)
        less = found.total * 99 / 100
        for row, side in itertools.product(problem.rows, ("lower", "upper")):
            if (now := getattr(row, side)) is not None:
                moved = changed(
                    problem, row.name, **{side: now + less * (1 if side == "upper" else -1)}
                )
                assert cold(with_costs(moved, {})).status == "infeasible"


def test_relaxation_spares_the_background():
    problem = support.textbook("production-infeasible")
    assert analysis.least_relaxation(problem).total * 3 == 10
    assert analysis.least_relaxation(problem, background="r2").total == 10
    assert analysis.least_relaxation(support.textbook("production")).total == 0


def test_unbounded_problems_name_what_grows():
    found = analysis.explain(support.textbook("production-unbounded"))
    assert found.growing and all(rate > 0 for rate in found.growing.values())
    assert found.conflict is None and not found.binding


def test_integer_variables_need_relax():
    problem = changed(support.textbook("production-infeasible"), "x1", integer=True)
    with pytest.raises(exactlp.InputError, match="relax"):
        analysis.explain(problem)
    found = analysis.explain(problem, relax=True)
    assert assert_certified(problem, found).startswith("for the LP relaxation only")
    assert not exactlp.verify(problem, replace(found.certificate, relaxed=False))


@support.needs_shared
@pytest.mark.parametrize(
    "name", ["bgprtr", "box1", "cplex2", "forest6", "klein1", "pang", "reactor"]
)
def test_public_infeasible_problems(name):
    problem = support.read_quietly(support.SHARED / "infeasible" / f"{name}.mps.gz")
    found = analysis.explain(problem)
    assert "which is irreducible" in assert_certified(problem, found)
    members = [*found.conflict.rows, *found.conflict.bounds]
    assert exactlp.solve(only(problem, set(members))).status == "infeasible"
    for member in members[:: 1 + len(members) // 4]:
        assert exactlp.solve(only(problem, set(members) - {member})).status == "optimal"
