import inspect
import math
import pickle
import subprocess
import sys
from collections import Counter
from decimal import Decimal
from fractions import Fraction as F  # noqa: N817

import numpy as np
import pytest
import scipy.optimize
import scipy.sparse

import exactlp
from exactlp import InputError, InputWarning, linprog
from exactlp.interop.scipy import milp
from tests.interop.cases import generic_problem, plain

SMALL = {"c": [-1, -1], "A_ub": [[3, 1], [1, 2]], "b_ub": [1, 1]}


def arguments(problem):
    given = {"c": [int(v.cost) for v in problem.variables]}
    given["bounds"] = [(plain(v.lower), plain(v.upper)) for v in problem.variables]
    given["integrality"] = [int(v.integer) for v in problem.variables]
    for row in problem.rows:
        kind, sign = "eq" if row.lower == row.upper else "ub", -1 if row.upper is None else 1
        given.setdefault(f"A_{kind}", []).append([int(sign * a) for a in row.coefficients])
        given.setdefault(f"b_{kind}", []).append(int(row.upper or -row.lower))
    return given


def test_agrees_with_scipy_field_by_field():
    seen = Counter()
    for seed in range(120):
        given = arguments(generic_problem(seed))
        ours, theirs = (
            linprog(**given),
            scipy.optimize.linprog(**given, options={"presolve": False}),
        )
        seen[ours.status] += 1
        assert (ours.status, ours.success) == (theirs.status, theirs.success)
        assert set(theirs) <= set(ours)
        assert exactlp.verify(ours.problem, ours.certificate)
        pairs = [(ours[key], theirs[key]) for key in ("x", "fun", "slack", "con")]
        for key in "ineqlin", "eqlin", "lower", "upper":
            pairs += [(ours[key][part], theirs[key][part]) for part in ("residual", "marginals")]
        for mine, expected in pairs:
            if not ours.success:
                assert mine is None and expected is None
                continue
            assert all(type(v) is F or v == math.inf for v in np.ravel(mine))
            np.testing.assert_allclose(np.array(mine, dtype=float), expected, atol=1e-6)
    assert min(seen[status] for status in (0, 2, 3)) >= 10


def test_integer_programs_agree_with_scipy():
    solved = 0
    for seed in range(25):
        given = arguments(generic_problem(seed, integers=True))
        ours, theirs = linprog(**given), scipy.optimize.linprog(**given, options={"mip_rel_gap": 0})
        assert exactlp.verify(ours.problem, ours.certificate)
        assert ours.success == theirs.success
        if ours.success:
            solved += 1
            assert float(ours.fun) == pytest.approx(theirs.fun)
            assert (ours.mip_dual_bound, ours.mip_gap) == (ours.fun, 0)
    assert solved >= 5


def test_one_integrality_for_all():
    answer = linprog([-1, -1], A_ub=[[2, 2]], b_ub=[3], integrality=1)
    assert answer.fun == -1 and answer.ineqlin.marginals is None and answer.mip_node_count >= 1


def test_the_arguments_are_scipys():
    ours, theirs = (inspect.signature(f).parameters for f in (linprog, scipy.optimize.linprog))
    assert [(p.name, p.default) for p in ours.values()][:-1] == [
        (p.name, p.default) for p in theirs.values()
    ]


@pytest.mark.parametrize(
    "form",
    [
        lambda a: tuple(map(tuple, a)),
        np.array,
        lambda a: np.array(a, dtype=np.uint8),
        lambda a: np.array(a, dtype=np.float32),
        lambda a: np.asfortranarray(a, dtype=float),
        lambda a: np.array(a).view(np.matrix),
        lambda a: [np.array(row) for row in a],
        lambda a: [[str(v) for v in row] for row in a],
        lambda a: [[Decimal(v) for v in row] for row in a],
        scipy.sparse.csr_array,
        scipy.sparse.csc_matrix,
        scipy.sparse.lil_array,
        scipy.sparse.dok_array,
        scipy.sparse.dia_array,
    ],
)
def test_forms_of_a_matrix(form):
    assert linprog([-1, -1], form([[3, 1], [0, 2]]), [1, 1]).x.tolist() == [F(1, 6), F(1, 2)]


def test_a_large_array_gives_the_same_problem_as_its_lists():
    a = np.random.default_rng(0).integers(-2, 3, (25, 30)) / 10
    one, other = (linprog(np.ones(30), m, np.ones(25)).problem for m in (a, a.tolist()))
    assert one == other and one.nonzeros == np.count_nonzero(a)


def test_repeated_sparse_entries_add_up_exactly():
    matrix = scipy.sparse.coo_array(([0.1, 0.2], ([0, 0], [0, 0])), shape=(1, 1))
    assert linprog([-1], matrix, [1]).fun == F(-10, 3)


def test_numbers_keep_all_their_digits():
    big = 10**30 + 1
    assert linprog([-1, 0.5], [[1, 0.5]], [big]).fun == -big
    assert linprog([-1], bounds=(0, 1e30)).fun == -(10**30)
    assert linprog([-1], [[1]], np.array([0.1], dtype=np.float32)).fun == F(-1, 10)
    assert linprog([-1], [[1]], [0.1], floats="binary").fun == -F(0.1)
    assert linprog([-1, -1], bounds=[(0, 1e23), (0, int(1e23))]).x.tolist() == [10**23, int(1e23)]


@pytest.mark.parametrize(
    ("bounds", "x"),
    [
        (None, [0, 0]),
        ([], [0, 0]),
        ((1, None), [1, 1]),
        ([(1, np.inf)], [1, 1]),
        ([[1], [2]], [1, 1]),
        (np.array([[1, 2], [-3, np.inf]]), [1, -3]),
        ([("1/3", None), (F(1, 7), 1)], [F(1, 3), F(1, 7)]),
    ],
)
def test_forms_of_the_bounds(bounds, x):
    assert linprog([1, 1], bounds=bounds).x.tolist() == x


def test_nan_in_bounds_is_no_bound_with_a_warning():
    with pytest.warns(InputWarning, match="NaN"):
        assert linprog([-1], bounds=np.array([(0, None)], dtype=float)).status == 3


def test_scalars_columns_and_crossed_bounds():
    assert linprog(-1, [[2]], 3).fun == F(-3, 2)
    assert linprog([[-1], [-1]], SMALL["A_ub"], [[1], [1]]).fun == F(-3, 5)
    assert linprog([1], A_eq=np.zeros((0, 1)), b_eq=[]).fun == 0
    assert linprog([1], bounds=(2, 1)).certificate.crossed.variable == "x0"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"c": []}, "c: it must have at least one"),
        ({"c": [[1, 2], [3, 4]]}, "c: it must have one dimension"),
        ({"c": [1, math.nan]}, "c: nan is not"),
        ({"c": [1, None]}, "c: 'None' is not a rational"),
        ({"c": [1, 1j]}, "c: '1j' is not a rational"),
        ({"c": np.ma.array([1, 2], mask=[0, 1])}, "masked"),
        ({"A_ub": [[1, 2], [3]]}, "A_ub: each of its rows must have 2"),
        ({"A_ub": [1, 2]}, "A_ub: each of its rows"),
        ({"A_ub": None}, "b_ub: it has 2 entries, but A_ub has 0 rows"),
        ({"b_ub": [1, math.inf]}, "b_ub: inf is not"),
        ({"A_eq": [[1, 1]]}, "b_eq: it has 0 entries"),
        ({"bounds": [(0, 1)] * 3}, "bounds: give one pair"),
        ({"integrality": [0, 2]}, "semi-continuous"),
        ({"integrality": [0, 0.5]}, "must be 0 or 1"),
        ({"integrality": [0, 1, 1]}, "give one entry, or 2"),
        ({"method": "magic"}, "no method 'magic'"),
        ({"callback": print}, "no callback"),
        ({"x0": [0, 0]}, "no x0"),
        ({"options": {"mip_max_nodes": 3}}, "cannot honour the option 'mip_max_nodes'"),
        ({"floats": "hex"}, "floats must be"),
    ],
)
def test_refusals(change, message):
    with pytest.raises(InputError, match=message):
        linprog(**SMALL | change)


def test_limits_and_options(capsys):
    for options in {"maxiter": 0}, {"time_limit": 0}:
        answer = linprog(**SMALL, options=options)
        assert (answer.status, answer.success, answer.x, answer.certificate) == (
            1,
            False,
            None,
            None,
        )
        assert "limit" in answer.message
    assert linprog(**SMALL, method="HiGHS-ds", options={"disp": True, "presolve": False}).success
    assert "successfully" in capsys.readouterr().out


def test_the_result_is_a_dict_with_attributes_and_pickles():
    answer = pickle.loads(pickle.dumps(linprog(**SMALL)))
    assert answer["fun"] == answer.fun == answer.x @ SMALL["c"] == F(-3, 5)
    assert not hasattr(answer, "nothing") and "ineqlin" in dir(answer)
    assert "x: [1/5, 2/5]" in repr(answer)
    assert "~" in repr(linprog([1], bounds=(10**5000, None)))


def test_errors_are_also_scipys():
    with pytest.raises(TypeError, match="'hello' is not a number"):
        linprog([1], [[1]], "hello")
    with pytest.raises(NotImplementedError):
        linprog([1], callback=print)


@pytest.mark.parametrize("side", [math.inf, -math.inf])
def test_a_variable_fixed_at_infinity_is_infeasible(side):
    for answer in linprog([1], bounds=(side, side)), milp([1], constraints=([1], side, side)):
        assert answer.status == 2 and exactlp.verify(answer.problem, answer.certificate)


def test_as_floats():
    exact = linprog(**SMALL)
    rounded = exact.as_floats()
    np.testing.assert_allclose(scipy.sparse.csr_array(SMALL["A_ub"]) @ rounded.x, [1, 1])
    assert np.round(rounded.ineqlin.marginals, 1).tolist() == [-0.2, -0.4]
    assert (rounded.fun, exact.fun, rounded.upper.residual[0]) == (-0.6, F(-3, 5), math.inf)
    assert rounded.certificate is exact.certificate
    assert milp([-1]).as_floats().x is None
    assert milp([1], bounds=(10**400, None)).as_floats().x.tolist() == [math.inf]


def test_milp_agrees_with_scipy():
    seen = Counter()
    for seed in range(30):
        problem = generic_problem(seed, integers=True)
        rows, columns = problem.rows, problem.variables
        matrix = [list(map(int, row.coefficients)) for row in rows]
        given = {
            "c": [int(v.cost) for v in columns],
            "integrality": [v.integer for v in columns],
            "bounds": scipy.optimize.Bounds(*sides_of(columns)),
            "constraints": scipy.optimize.LinearConstraint(matrix, *sides_of(rows)),
            "options": {"mip_rel_gap": 0, "presolve": False},
        }
        ours, theirs = milp(**given), scipy.optimize.milp(**given)
        assert exactlp.verify(ours.problem, ours.certificate)
        assert ours.success == theirs.success and set(theirs) <= set(ours)
        seen[ours.status] += 1
        if ours.success:
            np.testing.assert_allclose(ours.as_floats().x, theirs.x, atol=1e-6)
    assert min(seen[status] for status in (0, 2, 3)) >= 2


def sides_of(items):
    return (
        [-math.inf if item.lower is None else int(item.lower) for item in items],
        [math.inf if item.upper is None else int(item.upper) for item in items],
    )


@pytest.mark.parametrize(
    "constraints",
    [
        ([[3, 0], [0, 2]], None, 1),
        (scipy.sparse.csr_array([[3, 0], [0, 2]]), [0, -np.inf], np.ones(2)),
        [([[1, 0], [0, 1]], 0, [F(1, 3), "1/2"])],
        [([3, 0], 0, 1), scipy.optimize.LinearConstraint([0, 2], ub=1)],
        [([3, 0], 0, 1), ([0, 2], 0, 1), ([1, 1], 0)],
        ([[-3, 0], [0, -2]], -1),
    ],
)
def test_forms_of_milps_constraints(constraints):
    assert milp([-1, -1], constraints=constraints).x.tolist() == [F(1, 3), F(1, 2)]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"bounds": 10}, r"bounds: expected \(lb, ub\)"),
        ({"bounds": ([0, 0, 0], 1)}, "bounds: give one entry, or 2"),
        ({"constraints": 10}, r"constraints: expected \(A, lb, ub\)"),
        ({"constraints": ([[1, 2, 3]], 0, 1)}, "must have 2 entries"),
        ({"constraints": ([[1, 2]], [0, 0], 1)}, "give one entry, or 1"),
        ({"constraints": ([[1, 2]], math.nan, 1)}, "not a finite"),
        ({"integrality": 3}, "semi-integer"),
        ({"options": {"node_limit": 1}}, "cannot honour"),
    ],
)
def test_milps_refusals(given, message):
    with pytest.raises(InputError, match=message):
        milp([1, 1], **given)


def test_a_small_problem_loads_no_scipy():
    code = "import sys, exactlp; exactlp.linprog([1]); sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
