import pickle
from collections import Counter
from dataclasses import replace
from fractions import Fraction

import pytest
import sympy
from sympy import And, Eq, Ne, Rational, Symbol, oo, pi, sin, sqrt
from sympy.abc import x, y, z
from sympy.solvers import simplex
from sympy.solvers.solveset import NonlinearError

import exactlp
from exactlp import InputError, InputWarning, lpmax, lpmin
from exactlp.interop.sympy import linprog, to_claim, to_objective, to_problem, to_relations
from tests.interop.cases import generic_problem
from tests.support import assert_oracle_agrees, random_problem


def outcome(function, objective, relations):
    try:
        return function(objective, relations)
    except (simplex.InfeasibleLPError, simplex.UnboundedLPError) as error:
        return type(error)


def test_agrees_with_sympy():
    """sympy's own method can fail on free variables and equations, so these have neither."""
    seen = Counter()
    for seed in range(30):
        problem = generic_problem(seed)
        problem = replace(
            problem,
            variables=[replace(v, lower=0, upper=None) for v in problem.variables],
            rows=[row for row in problem.rows if row.lower != row.upper],
        )
        name, given = f"lp{problem.sense}", (to_objective(problem), to_relations(problem))
        ours = outcome(getattr(exactlp, name), *given)
        assert ours == outcome(getattr(simplex, name), *given)
        seen[ours if isinstance(ours, type) else tuple] += 1
    assert len(seen) == 3 and min(seen.values()) >= 3


@pytest.mark.parametrize("seed", range(25))
def test_a_problem_survives_the_trip_through_sympy(seed):
    problem = random_problem(seed)
    goal = {"minimize" if problem.sense == "min" else "maximize": to_objective(problem)}
    assert_oracle_agrees(problem, exactlp.solve(to_problem(to_relations(problem), **goal)))


def test_values_are_sympy_rationals_for_every_symbol():
    value, point = lpmax(x + Rational(1, 2), [3 * x <= y, y <= 1, Eq(z, 2 * (x - y))])
    assert (value, point) == (Rational(5, 6), {x: Rational(1, 3), y: 1, z: Rational(-4, 3)})
    assert all(isinstance(v, Rational) for v in (value, *point.values()))
    assert lpmin(3, []) == (3, {})


@pytest.mark.parametrize(
    ("relations", "kind"),
    [
        ([x + y >= 2, x <= 1, y <= 0], simplex.InfeasibleLPError),
        ([x >= 0, False], simplex.InfeasibleLPError),
        ([x <= 3, True], simplex.UnboundedLPError),
    ],
)
def test_sympys_exceptions_carry_the_certificate(relations, kind):
    with pytest.raises(kind) as caught:
        lpmin(x, relations)
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.problem == to_problem(relations, minimize=x)
    assert exactlp.verify(error.problem, error.certificate)


@pytest.mark.parametrize(
    ("relation", "kind", "message"),
    [
        (x * y <= 1, NonlinearError, r"'x\*y' is not linear"),
        (x + 2 * y**2 <= 1, NonlinearError, r"'y\*\*2' is not linear"),
        (sin(x) <= 1, NonlinearError, r"'sin\(x\)' is not linear"),
        (1 / x <= 1, NonlinearError, "'1/x' is not linear"),
        (abs(x) <= 1, NonlinearError, r"'Abs\(x\)' is not linear"),
        (sqrt(2) * x <= 1, ValueError, r"'sqrt\(2\)' is not a rational number"),
        (x <= pi, ValueError, "'pi' is not a rational number"),
        (x <= oo, ValueError, "oo' is not a rational number"),
        (x < 1, TypeError, "x < 1 is strict"),
        (Ne(x, 1), TypeError, "is not an inequality or an Eq"),
        (x + 1, TypeError, "is not an inequality or an Eq"),
        ((x <= 1) | (x >= 2), TypeError, "is not an inequality or an Eq"),
        (Symbol("n", even=True) <= 3, ValueError, "assumed even"),
        (Symbol("t", nonzero=True) <= 3, ValueError, "assumed nonzero"),
    ],
)
def test_refusals_name_the_term(relation, kind, message):
    with pytest.raises(InputError, match=message) as caught:
        lpmin(x, [relation])
    assert isinstance(caught.value, kind)


def test_what_only_looks_non_linear_or_irrational_is_expanded():
    assert lpmax(x, [(x + 1) ** 2 - x**2 <= 0.1])[0] == Rational(-9, 20)
    assert lpmax(x, [(sqrt(2) + 1) * (sqrt(2) - 1) * x <= 2])[0] == 2


def test_floats_mean_their_decimals():
    assert lpmax(x, [0.3 * x + 0.2 <= 0.1 * x + 0.3])[0] == Rational(1, 2)
    assert to_problem([x <= 0.1], floats="binary").rows[0].upper == Fraction(0.1)


def test_assumptions_are_bounds():
    a, n = Symbol("a", nonnegative=True), Symbol("n", integer=True, positive=True)
    assert lpmin(a, [a >= 0]) == (0, {a: 0})  # sympy has already made that relation True
    assert lpmin(n, [])[0] == 1
    assert lpmax(n, [2 * n <= 7])[0] == 3
    p = Symbol("p", positive=True)
    with pytest.warns(InputWarning, match="assumed not to be 0"):
        assert lpmin(p, [])[0] == 0
    assert exactlp.solve(to_problem([p + x <= 0, x >= 0])).status == "infeasible"


def test_indexed_symbols_and_namesakes():
    v, (d, e) = sympy.IndexedBase("v"), sympy.symbols("d d", cls=sympy.Dummy)
    value, point = lpmax(v[0] + d + e, [v[0] <= 1, d <= 2, e <= 3])
    assert (value, point) == (6, {v[0]: 1, d: 2, e: 3})


def test_names_order_and_strict_rows():
    problem = to_problem({"box": And(x >= 0, x < 1), "cut": x + y <= 2}, symbols=[z, y])
    assert list(problem.variable_index) == ["z", "y", "x"]
    assert list(problem.row_index) == ["box", "box_2", "cut"]
    assert set(to_relations(problem)) == {x >= 0, x < 1, x + y <= 2}
    real = Symbol("x", real=True)
    assert (real >= 0) in to_relations(problem, [real])
    with pytest.raises(InputError, match="not both"):
        to_problem([], minimize=x, maximize=x)


def test_prove_and_project_serve_sympy_users():
    problem = to_problem([2 * x + y <= 4, y >= 1])
    assert exactlp.analysis.prove(problem, to_claim(x + 1 <= Rational(5, 2)))
    refuted = exactlp.analysis.prove(problem, to_claim(2 * x < 3))
    assert not refuted and refuted.counterexample[x] == Fraction(3, 2)
    assert to_relations(exactlp.polyhedra.project(problem, keep=[x]).problem) == [2 * x <= 3]
    with pytest.raises(InputError, match="the same name"):
        to_claim(x <= Symbol("x", real=True))


def test_the_matrix_form():
    c, a, b = sympy.Matrix([-1, -1]), sympy.Matrix([[3, 1], [1, 2]]), sympy.Matrix([1, 1])
    fifth = sympy.Rational(1, 5)
    assert linprog(c, a, b) == linprog(c.T, A_eq=a, b_eq=b) == (-3 * fifth, [fifth, 2 * fifth])
    bounds = {-1: (-fifth, sympy.oo)}
    assert linprog([1, 1], bounds=bounds) == (-fifth, [0, -fifth]) and len(bounds) == 1
    with pytest.raises(sympy.solvers.simplex.InfeasibleLPError) as caught:
        linprog(c, a, -b)
    assert exactlp.verify(caught.value.problem, caught.value.certificate)
    with pytest.raises(TypeError, match=r"cannot use A: .*sqrt"):
        linprog(c, a * sympy.sqrt(2), b)
    with pytest.raises(IndexError, match="no column '2'"):
        linprog(c, bounds={2: (0, 1)})
