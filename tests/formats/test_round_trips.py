"""What we write, we read back as the same problem, whatever its names and numbers."""

import warnings
from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import exactlp
from exactlp import InputError, InputWarning, Problem, Row, Variable
from exactlp.formats.lp_writer import write_lp
from exactlp.formats.mps_writer import write_fixed_mps, write_mps
from tests.formats.texts import meaning, parsed, rows
from tests.support import random_problem

WRITERS = [write_mps, write_fixed_mps, write_lp]
KEYWORDS = (
    "end End st s.t. bounds free min MAX inf Infinity nan gen bin int semi sos subject obj "
    "RHS BND RNG BOUNDS ENDATA NAME ROWS OBJSENSE qsection QCMATRIX CSECTION MARKER 'MARKER'"
)
SIGNS = (
    r"e1 E 1 1e5 .5 2x -x + $a *a \a a\b a:b a<=b a;b ; a/2 a.b x[1,2] x(1 [ ,1 a^2 <b>&amp; "
    r"\end{x} /* // é"
)
HOSTILE_NAMES = [
    *KEYWORDS.split(),
    *SIGNS.split(),
    *("a b", "a_b", " ", "a\nEnd", "a\rb", "a\tb", "\x00", "\x1b[2J", "\x1a", "a\u2212b", "\u2264"),
    *("\u00a0", "\u2028", "\ufeff", "\ud800", "begin 1 2 integer"),
    *("n" * 300, "n" * 301, "é" * 200),
]


def hostile_problem(names=HOSTILE_NAMES):
    """Row k and variable k have the same name. Every variable is in the optimum."""
    variables = [
        Variable(name, -1 - j, None if j % 2 else 50 + j, 1 + j, integer=j % 3 == 0)
        for j, name in enumerate(names)
    ]
    rows = [Row(name, (i,), (2,), -2 * i) for i, name in enumerate(names)]
    return Problem(variables, rows, name=names[-1] + "\nEnd", objective_name=names[0])


def quietly(write, problem):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", InputWarning)
        return write(problem)


@pytest.mark.parametrize("write", WRITERS)
def test_random_problems(write):
    for seed in range(60):
        problem = random_problem(seed)
        back = parsed(quietly(write, problem))
        assert meaning(back) == meaning(problem)
        assert back.variables == problem.variables


@pytest.mark.parametrize("write", WRITERS)
def test_hostile_names_are_kept_or_changed_with_a_warning(write):
    problem = hostile_problem()
    with pytest.warns(InputWarning, match="renamed"):
        text = write(problem)
    assert text.replace("\n", "").isprintable()
    assert meaning(parsed(text)) == meaning(problem)
    for name in HOSTILE_NAMES:
        problem = replace(hostile_problem([name]), name=name, objective_name="cost")
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            back = parsed(write(problem))
        assert meaning(back) == meaning(problem)
        assert (back.variables[0].name == back.rows[0].name == name) != bool(caught), name


@settings(max_examples=40, deadline=None, derandomize=True, database=None)
@given(st.lists(st.text(min_size=1, max_size=9), min_size=1, max_size=4, unique=True))
def test_any_names(names):
    problem = hostile_problem(names)
    for write in WRITERS:
        assert meaning(parsed(quietly(write, problem))) == meaning(problem)


@pytest.mark.parametrize("write", [write_mps, write_lp])
def test_awkward_numbers_and_bounds(write):
    long = Fraction(10**5000 + 1, 3)
    variables = [
        Variable("a", 0, -1, long),
        Variable("b", None, -1, Fraction(1, 2**70)),
        Variable("c", 0, None, integer=True),
        Variable("d", None, None, integer=True),
        Variable("f", -(10**40), 10**40),
        Variable("g", 2, 2, integer=True),
        Variable("unused", 0),
    ]
    rows = [Row("big", (0, 4), (-long, 10**30), None, 10**30), Row("crossed", (1,), (1,), 2, 1)]
    for problem in (
        Problem(variables, [*rows, Row("empty", (), (), 1)]),
        Problem([], [], constant=3),
    ):
        assert meaning(parsed(quietly(write, problem))) == meaning(problem)


@pytest.mark.parametrize("write", WRITERS)
def test_no_rows_come_back_as_no_rows(write):
    problem = Problem([Variable("x", 0, 1, 1)], [], name="p")
    assert parsed(write(problem)) == problem
    for row in Row("_no_rows", (0,), (1,), 0), Row("_no_rows", (), (), 1):
        assert len(parsed(write(replace(problem, rows=[row]))).rows) == 1


def test_mps_leaves_nothing_to_a_readers_defaults():
    variables = [Variable("n", 0, None, 1, True), Variable("m", None, 3), Variable("k", 0, -1)]
    words = " ".join(write_mps(Problem(variables, [])).split())
    assert words.startswith("NAME ") and " RHS BOUNDS " in words
    assert "LO BND n 0 PL BND n MI BND m UP BND m 3 LO BND k 0 UP BND k -1" in words


def test_lp_writes_a_ranged_row_as_two():
    with pytest.warns(InputWarning, match="two rows"):
        text = write_lp(Problem([Variable("x")], [Row("c", (0,), (1,), 1, 4)]))
    assert rows(parsed(text)) == {"c_lo": (1, {"x": 1}, None), "c_up": (None, {"x": 1}, 4)}


def test_lp_avoids_names_that_some_reader_mistakes():
    names = ["end", "a/b", "a.b", "e1", "Ex", "inflow", "nano", "fine"]
    back = parsed(quietly(write_lp, hostile_problem(names)))
    assert " ".join(back.variable_index) == "_end a_b a_b_2 _e1 _Ex _inflow _nano fine"


def test_what_a_format_cannot_hold_is_refused(tmp_path):
    strict = Problem([Variable("x")], [Row("c", (0,), (1,), 1, strict=True)])
    for name in "p.mps", "p.lp":
        with pytest.raises(InputError, match="strict row 'c'"):
            exactlp.write(strict, tmp_path / name)
    with pytest.raises(InputError, match="too long for fixed MPS"):
        exactlp.write(Problem([Variable("x", 10**12)], []), tmp_path / "p", format="fixed-mps")
    assert not list(tmp_path.iterdir())
