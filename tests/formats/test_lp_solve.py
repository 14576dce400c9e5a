from fractions import Fraction

import pytest

import exactlp
from tests.formats.texts import assert_refused, bounds, costs, integers, parsed, rows

START = "min: x;\nc: x + y >= 1;\n"


def test_a_whole_file():
    problem = parsed(
        "/* a comment; over\n two lines */\nmax: 3a + 2b + 1;  /* constants allowed */\n"
        "wood: 2 <= a + b <= 8;\n2a <= 10; // a bound, not a row\n\nint b;\n"
    )
    assert rows(problem) == {"wood": (2, {"a": 1, "b": 1}, 8)}
    assert (bounds(problem), integers(problem)) == ({"a": (0, 5), "b": (0, None)}, ["b"])
    assert exactlp.solve(problem, relax=True).objective == 22


def test_the_objective():
    for word in "max", "MAXIMIZE", "Maximise", "min", "minimise":
        assert parsed(f"{word} : x;").sense == word[:3].lower()
    assert costs(parsed("min: ;\nc: x >= 1;")) == costs(parsed("/* none */ ;\nc: x >= 1;")) == {}
    problem = parsed("max: 2 + x - -2 x y + 3;")
    assert (costs(problem), problem.constant) == ({"x": 3, "y": 1}, 5)


@pytest.mark.parametrize(
    ("text", "row"),
    [
        ("3 x + 2 >= 2 y + 4", (2, {"x": 3, "y": -2}, None)),
        ("3 >= x + y", (None, {"x": 1, "y": 1}, 3)),
        ("3 x y < 4", (None, {"x": 3, "y": 1}, 4)),
        ("x - 2 y z = 1", (1, {"x": 1, "y": -2, "z": 1}, 1)),
        ("3 * x + 2e1y + 2e => 1", (1, {"x": 3, "y": 20, "e": 2}, None)),
        ("-5 <= x + y + 1 <= 5", (-6, {"x": 1, "y": 1}, 4)),
        ("4 >= x >= 1", (1, {"x": 1}, 4)),
        ("x >= -5", (-5, {"x": 1}, None)),
        ("x + y >= 1; d: <= 6", (1, {"x": 1, "y": 1}, 6)),
        ("x + y >= -Inf", (None, {"x": 1, "y": 1}, None)),
        ("1/3 x <= 0.1", (None, {"x": Fraction(1, 3)}, Fraction(1, 10))),
        ("a_[1]{2}/.&#$%~'@^b >= 0", (0, {"a_[1]{2}/.&#$%~'@^b": 1}, None)),
    ],
)
def test_rows(text, row):
    problem = parsed(f"{START}d: {text};")
    assert rows(problem)["d"] == row and bounds(problem)["x"] == (0, None)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x >= -5", (-5, None)),
        ("3 x >= 2", (Fraction(2, 3), None)),
        ("-2 x >= -10", (0, 5)),
        ("8 >= 2 x + 2", (0, 3)),
        ("1 <= 2 x <= 8", (0.5, 4)),
        ("x = 3", (3, 3)),
        ("-x <= +inf", (None, None)),
        ("x <= 5; x <= 4", (0, 4)),
        ("x <= 5; free x", (None, 5)),
        ("bin y, x", (0, 1)),
    ],
)
def test_an_unlabelled_relation_with_one_term_is_a_bound(text, expected):
    problem = parsed(f"{START}{text};")
    assert (bounds(problem)["x"], list(rows(problem))) == (expected, ["c"])


def test_unlabelled_rows_and_labels_that_are_keywords():
    problem = parsed(START + "x + x >= 2; R2: <= 7; int: x <= 3; 2 y >= y + 1; int x y;")
    assert list(rows(problem)) == ["c", "R2", "int", "R4"] and integers(problem) == ["x", "y"]
    assert rows(problem)["R2"] == (2, {"x": 2}, 7)


@pytest.mark.parametrize(
    ("text", "expected", "warning"),
    [
        ("x >= -1e30", (None, None), "taken as infinite"),
        ("x <= -1", (0, -1), "keeps the default"),
        ("x >= 2; x >= 1", (2, None), "looser"),
        ("x <= 5; bin x", (0, 1), "replaces the bounds"),
    ],
)
def test_warnings(text, expected, warning):
    assert bounds(parsed(f"{START}{text};", warning))["x"] == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("sec x;", "semi-continuous"),
        ("sin x;", "(sin) are not supported"),
        ("sos2\ns: x:1, y:2;", "special ordered sets"),
        ("d: x <= 1", "truncated"),
        ("/* d: x <= 1;", "never closed"),
        ("d: x <= 1 e: y <= 1;", "semicolon before the next label"),
        ("d: 2 (x + y) <= 1;", "found '('"),
        ("d: x * y <= 1;", "found '*'"),
        ("d: 1 000 x <= 1;", "a sign between two numbers"),
        ("d: x <= 1,5;", "found ','"),
        ("d: x <= ;", "a number or a variable"),
        ("d: x <= y <= 1;", "only the middle"),
        ("d: 1 <= x >= 0;", "two comparisons"),
        ("c: x <= 1;", "declared twice"),
        ("c: >= 2;", "has that side already"),
        ("d: >= 2;", "no earlier row"),
        ("0 x >= 3;", "coefficient 0"),
        ("x <= inf;", "+inf or 1e30"),
        ("x >= +inf;", "cannot be inf"),
        ("x >= 1; free x;", "has a lower bound"),
        ("int z;", "no earlier statement"),
    ],
)
def test_refusals(text, cause):
    assert_refused(START + text, 3, cause)


def test_an_objective_with_no_direction_is_refused():
    assert_refused("/* Objective */\n3 x + 2 y;\nc: x + y <= 1;", 2, "max: or min:")
    assert_refused("3 x + 2 y;\nc: x + y <= 1;\n", 1, "max: or min:")


def test_a_missing_semicolon_does_not_join_two_statements():
    assert_refused(START + "x + y <= 4\nx - y >= 1;", 3, "only the middle")
    assert_refused("max: x + y\nx + y <= 4;", 2, "expected a semicolon")
    assert_refused(START + "x <= 4\nint x;", 4, "a semicolon before")


def test_semicolons_in_names_do_not_make_a_file_lp_solves():
    assert integers(parsed("min\n a;\nst\n a; >= 1\ngeneral\n a;\nend", "';'")) == ["a;"]
    assert_refused("min\n a;\nst\n a; >= 1\ngeneral\n a;", 6, "without End")
