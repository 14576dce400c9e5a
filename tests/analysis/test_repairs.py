"""Repairs that move bounds, or have weights."""

import random
from fractions import Fraction

import pytest

import exactlp
from exactlp import Model, analysis
from exactlp.analysis import Bound
from tests import support
from tests.analysis.common import assert_certified, changed, feasible, problems_that_are
from tests.support import command

FILE = support.ROOT / "examples" / "starved.lp"
STARVED = exactlp.read(FILE)


def least_total(problem, weights):
    """The same question as a Model, in which each side has its own violation."""
    m, total = Model(), 0
    x = [m.var(v.name) for v in problem.variables]
    sums = [sum((a * x[j] for j, a in row.terms()), 0 * x[0]) for row in problem.rows]
    for item, value in zip([*problem.variables, *problem.rows], [*x, *sums], strict=True):
        for sign, side in (-1, item.lower), (1, item.upper):
            if side is not None:
                e = m.var(f"{item.name} {sign}", lower=0, upper=None if item.name in weights else 0)
                m.add(sign * (value - side) <= e)
                total += weights.get(item.name, 0) * e
    m.minimize(total)
    return getattr(exactlp.solve(m, method="simplex"), "objective", None)


def test_weighted_repairs_are_feasible_and_least():
    rng, repaired = random.Random(0), 0
    for problem in problems_that_are("infeasible", 30):
        bounded = [v for v in problem.variables if (v.lower, v.upper) != (None, None)]
        names = [item.name for item in (*bounded, *problem.rows) if rng.random() < 0.7]
        weights = {name: rng.choice([1, 2, Fraction(1, 3)]) for name in names}
        if (least := least_total(problem, weights)) is None:
            with pytest.raises(exactlp.InputError, match="no relaxation helps"):
                analysis.least_relaxation(problem, move=names, weights=weights)
            continue
        found = analysis.least_relaxation(problem, move=names, weights=weights)
        moved = [*found.shifts.items(), *((b.variable, s) for b, s in found.bound_shifts.items())]
        assert found.total == least == sum(weights[name] * abs(shift) for name, shift in moved)
        assert feasible(found.repaired, found.primal)
        assert_certified(problem, found)
        repaired += bool(found.bound_shifts)
    assert repaired > 5


def test_weights_choose_the_bound():
    found = analysis.least_relaxation(STARVED, move="bounds", weights={"grow": 9})
    assert found.bound_shifts == {Bound("uptake", "upper"): 0.5} and not found.shifts
    dear = {Bound("uptake", "upper"): 10, "uptake": 1, "grow": 9}
    found = analysis.least_relaxation(STARVED, move="bounds", weights=dear)
    assert found.bound_shifts == {Bound("upkeep", "lower"): -2}
    assert "10 for 'upper bound of uptake'" in found.verdict.message


def test_version_2_is_written_only_when_it_is_needed():
    def version(**options):
        return analysis.explain(STARVED, **options).certificate.to_dict()["version"]

    assert version() == version(background=["sugar"]) == version(weights={"sugar": 1}) == 1
    assert version(move="all") == version(move=["sugar"]) == version(weights={"sugar": 2}) == 2


def test_crossed_bounds_can_be_repaired():
    problem = changed(support.textbook("production"), "x1", lower=2, upper=1)
    found = analysis.explain(problem, move="bounds", weights={Bound("x1", "lower"): 3})
    assert found.relaxation.bound_shifts == {Bound("x1", "upper"): 1}
    assert_certified(problem, found)


def test_a_name_of_both_kinds_means_the_row_and_a_variable_means_itself():
    m = Model()
    x = m.var("x", lower=3)
    m.add(x <= 1, "x")
    assert analysis.least_relaxation(m, move=["x"]).shifts == {"x": 2}
    assert analysis.least_relaxation(m, move=[x]).bound_shifts == {Bound("x", "lower"): -2}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"move": "uptake"}, "rows, bounds, all or a list"),
        ({"move": True}, "rows, bounds, all or a list"),
        ({"move": ["salt"]}, "no row or variable 'salt'"),
        ({"move": [Bound("burn", "upper")]}, "'burn' has no bound 'upper'"),
        ({"move": ["sugar"], "background": ["sugar"]}, "background row 'sugar' cannot move"),
        ({"weights": {"uptake": 2}}, "'uptake' has a weight, but may not move"),
        ({"weights": {"sugar": 0}}, "must be positive"),
        ({"weights": [1, 2]}, "expected a mapping"),
        ({"move": "all", "relaxation": False}, "which is skipped"),
    ],
)
def test_refusals(options, message):
    with pytest.raises(exactlp.InputError, match=message):
        analysis.explain(STARVED, **options)


def test_the_command(tmp_path):
    saved = tmp_path / "c.json"
    ran = command("explain", FILE, "--move", "uptake,upkeep", "--weights", "uptake=5", "-o", saved)
    assert ran.code == 0 and "lower bound of upkeep   -2      1        upkeep >= 4" in ran.out
    ran = command("verify", FILE, saved, "--expect", "conflict")
    assert ran.code == 0 and "no row and 3 bound(s)" in ran.out
    assert "no relaxation helps" in command("explain", FILE, "--move", "burn").err
    ran = command("explain", FILE.with_name("jobs.lp"), "--move", "all")
    assert ran.code == 2 and "takes no integer variables" in ran.err
