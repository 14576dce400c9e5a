"""Re-solves against cold solves, and basis files."""

import io
import random
from dataclasses import replace
from fractions import Fraction

import highspy
import pytest

import exactlp
from exactlp import Problem, Row, Variable
from exactlp.analysis import Editor
from tests import support
from tests.analysis.common import changed, cold, outcome, problems_that_are
from tests.support import assert_proved, random_problem, textbook


def edit(editor, rng, name):
    """Make a random edit, and return the problem that it should give."""
    p = editor.problem
    v, number = rng.choice(p.variables), Fraction(rng.randint(-4, 4), rng.choice([1, 2, 7]))
    sides = {"lower": rng.choice([None, 0, -2]), "upper": rng.choice([None, None, 2, number])}
    kind, j = rng.randrange(8), p.variable_index[v.name]
    if kind == 0:
        editor.set_cost(v.name, number)
        return changed(p, v.name, cost=number)
    if kind == 1:
        editor.set_bounds(v.name, upper=sides["upper"])
        return changed(p, v.name, upper=sides["upper"])
    if kind == 2 and len(p.variables) > 1:
        editor.remove_variable(v.name)
        rows = [with_terms(r, {k - (k > j): a for k, a in r.terms() if k != j}) for r in p.rows]
        return replace(p, variables=[u for u in p.variables if u is not v], rows=rows)
    if kind == 3 or not p.rows:
        editor.add_row("r" + name, {v.name: 2}, **sides)
        return replace(p, rows=[*p.rows, Row("r" + name, (j,), (2,), **sides)])
    row = rng.choice(p.rows)
    if kind == 4:
        editor.set_sides(row.name, **sides)
        return changed(p, row.name, **sides)
    if kind == 5:
        editor.remove_row(row.name)
        return replace(p, rows=[r for r in p.rows if r is not row])
    if kind == 6:
        editor.add_variable("x" + name, {row.name: 3}, cost=number, **sides)
        p = replace(p, variables=[*p.variables, Variable("x" + name, **sides, cost=number)])
        j, number = len(p.variables) - 1, 3
    else:
        editor.set_coefficient(row.name, v.name, number)
    new = with_terms(row, dict(row.terms()) | {j: number})
    return changed(p, row.name, columns=new.columns, coefficients=new.coefficients)


def with_terms(row, terms):
    terms = {j: a for j, a in terms.items() if a}
    return replace(row, columns=tuple(terms), coefficients=tuple(terms.values()))


def assert_edits_agree(problem, seed, count, solve):
    rng, editor = random.Random(seed), Editor(problem)
    history = [(problem, editor.solve())]
    for step in range(count):
        expected = edit(editor, rng, f"new{step}")
        assert editor.problem == expected
        if rng.random() < 0.8:
            history.append((expected, editor.solve()))
    for expected, result in history:  # checked last, as no later edit may have changed them
        assert result.problem == expected
        assert_proved(expected, result, *outcome(solve(expected)))
        if result.status == "optimal":
            assert exactlp.solve(expected, method="simplex", basis=result.basis).iterations == 0


def test_random_edits():
    for seed in range(80):
        assert_edits_agree(random_problem(seed), seed, 15, cold)


@support.needs_shared
@pytest.mark.parametrize("name", ["adlittle", "boeing2", "scagr25"])
def test_edits_on_netlib(name):
    problem = support.read_quietly(support.SHARED / "netlib" / f"{name}.mps.gz")
    assert_edits_agree(problem, 1, 30, exactlp.solve)


def test_a_failed_edit_changes_nothing():
    editor = Editor(changed(textbook("production"), "r1", lower=0))
    before = editor.solve()
    for bad in (
        lambda: editor.set_cost("x9", 1),
        lambda: editor.set_cost("x1", "one"),
        lambda: editor.set_rhs("r1", 5),
        lambda: editor.set_bounds("x1", lower=1, upper="-inf"),
        lambda: editor.add_row("r1", {}),
        lambda: editor.add_row("new", {"x9": 1}),
        lambda: editor.add_variable("", {}),
        lambda: editor.add_variable("new", {"r1": 1}, cost=float("nan")),
        lambda: editor.remove_row("x1"),
    ):
        with pytest.raises(exactlp.InputError):
            bad()
    assert editor.problem is before.problem
    editor.set_rhs("r2", 71)
    assert editor.solve(time_limit=0).status == "limit"
    assert editor.solve().objective == 313


def test_integer_variables_stay_unless_relaxed():
    problem = changed(textbook("production"), "x1", integer=True)
    for relax, best in (False, Fraction(1861, 6)), (True, Fraction(931, 3)):
        editor = Editor(problem, relax=relax)
        editor.solve()
        editor.set_rhs("r3", "301/3")
        assert editor.solve().objective == (best if relax else cold(editor.problem).objective)
        assert editor.problem.has_integers != relax


def test_basis_files_round_trip(tmp_path):
    for problem in problems_that_are("optimal", 25):
        basis = cold(problem).basis
        exactlp.write_basis(problem, basis, tmp_path / "b.bas")
        assert exactlp.read_basis(tmp_path / "b.bas", problem) == basis


def test_names_with_blanks(tmp_path):
    rows = [Row("a b", (0, 1), (1, 1), 1, 2), Row("a_b", (0,), (1,), 0, 9)]
    problem = Problem([Variable("x 1", cost=-1), Variable("y\n", 0, 1, -2)], rows)
    basis = cold(problem).basis
    exactlp.write_basis(problem, basis, tmp_path / "b.bas.gz")
    assert exactlp.read_basis(tmp_path / "b.bas.gz", problem) == basis
    fixed = "NAME\n XU x 1       a b\n UL y_\nENDATA\n"
    assert exactlp.read_basis(io.StringIO(fixed), problem) == basis


@pytest.mark.parametrize(
    "text",
    [
        "NAME p\r\n XL x1 r2 70.0\r\n* QSopt_ex writes XL for any row\r\n xl x2 r3\r\nENDATA",
        "HiGHS v1\nValid\n# Columns 2\n1 1\n# Rows 3\n1 2 4\n",
    ],
)
def test_other_solvers_habits(text):
    problem = textbook("production")
    assert exactlp.read_basis(io.StringIO(text), problem) == cold(problem).basis


def test_a_basis_that_highs_wrote_is_certified_and_a_wrong_one_repaired(tmp_path):
    path, highs = support.PROBLEMS / "textbook/production.lp", highspy.Highs()
    highs.silent()
    highs.readModel(str(path))
    highs.run()
    highs.writeBasis(str(tmp_path / "h.bas"))
    problem = exactlp.read(path)
    assert (
        exactlp.solve(problem, basis=exactlp.read_basis(tmp_path / "h.bas", problem)).iterations
        == 0
    )
    (tmp_path / "w.bas").write_text("NAME\n XU x1 r1\nENDATA\n")
    assert "maximum 310" in support.command("solve", path, "--basis", tmp_path / "w.bas").out


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "expected a basis file"),
        ("NAME\n XU x1 r2\n", "line 2: the file ends without ENDATA"),
        ("NAME\n BS x1\nENDATA", "line 2: expected XL"),
        ("NAME\n XU x1\nENDATA", "line 2: XU needs a variable and a row"),
        ("NAME\n XU x9 r1\nENDATA", "line 2: the problem has no variable 'x9'"),
        ("NAME\n XU x1 r1\n XU x2 r1\nENDATA", "line 3: row 'r1' appears twice"),
        ("HiGHS_basis_file v2\nNone\n", "no basis"),
        ("HiGHS_basis_file v2\nValid\n# Columns 3\n", "line 3: the basis has 3 variables"),
        ("HiGHS_basis_file v2\nValid\n# Columns 2\nx1 7\n", "line 4: expected a status"),
        ("HiGHS_basis_file v2\nValid\n# Columns 2\nx1 1\n", "truncated"),
    ],
)
def test_bad_basis_files(text, message):
    with pytest.raises(exactlp.ParseError, match=message):
        exactlp.read_basis(io.StringIO(text), textbook("production"))


def test_what_is_no_basis_is_not_written(tmp_path):
    with pytest.raises(exactlp.InputError, match="no basis"):
        exactlp.write_basis(
            textbook("production"), exactlp.Basis({"x1": "basic"}, {}), tmp_path / "b"
        )
    assert not list(tmp_path.iterdir())
