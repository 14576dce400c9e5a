import json
from fractions import Fraction

import pytest

import exactlp
from exactlp import Problem, Row, Variable
from tests.formats.texts import assert_refused, bounds, costs, parsed, rows
from tests.support import random_problem, textbook

HEAD = {"format": "exactlp-problem", "version": 1}


def document(variable=None, row=None, **changes):
    variables = [{"name": "x"} | (variable or {})]
    rows = [{"name": "c", "coefficients": {"x": 1}} | (row or {})]
    return json.dumps(HEAD | {"variables": variables, "rows": rows} | changes)


def test_nothing_is_lost(tmp_path):
    long = Fraction(10**5000 + 1, 3)
    odd = Problem(
        [Variable('a \n"\x00\ud800é', 2, 1, long, True), Variable("\u2212")],
        [Row("obj", (1, 0), (0, -long), 10**40, None, strict=True), Row("free", (), ())],
        sense="max",
        constant=Fraction(-1, 7),
        name="\t",
        objective_name="",
    )
    for problem in odd, Problem([], []), *map(random_problem, range(20)):
        exactlp.write(problem, tmp_path / "p.json")
        assert exactlp.read(tmp_path / "p.json") == problem


def test_version_1_as_another_program_would_write_it():
    problem = parsed(
        """{"format": "exactlp-problem", "version": 1, "sense": "max",
        "variables": [{"name": "x", "lower": 0, "upper": null, "cost": 0.1234567890123456789012},
                      {"name": "y", "lower": "-inf", "upper": 1e400, "cost": "1/3"}],
        "rows": [{"coefficients": {"y": "2.5e-1", "x": -3}, "upper": "inf", "lower": 1}]}"""
    )
    assert costs(problem) == {"x": Fraction("0.1234567890123456789012"), "y": Fraction(1, 3)}
    assert bounds(problem) == {"x": (0, None), "y": (None, 10**400)}
    assert rows(problem) == {"r1": (1, {"y": 0.25, "x": -3}, None)}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[]", '"format": "exactlp-problem"'),
        (document(version=2), "version 1"),
        (json.dumps(HEAD), '"variables" is missing'),
        (document(objective={}), "unknown key 'objective'"),
        (document(sense="maximize"), '"min" or "max"'),
        (document(rows={}), '"rows" must be an array'),
        (document(rows=[[]]), "rows[0]: expected an object"),
        (document({"lowr": 0}), "variables[0]: unknown key 'lowr'"),
        (document({"name": 1}), '"name" must be a string'),
        (document({"integer": 1}), "true or false"),
        (document({"cost": True}), "'cost' must be a number"),
        (document({"lower": []}), "'lower' must be a number"),
        (document({"lower": "inf"}), "'inf' is not a number"),
        (document({"cost": "1/0"}), "zero denominator"),
        (document({"cost": "1e999999999"}), "exponent limit"),
        (document({"cost": float("nan")}), "NaN is not an exact number"),
        (document(row={"coefficients": {"y": 1}}), "rows[0]: 'y' is not among"),
        (document(row={"name": ""}), "not empty"),
        (document(variables=[{"name": "x"}] * 2), "two variables are named 'x'"),
        (document().replace('{"x": 1}', '{"x": 1, "x": 2}'), "appears twice"),
    ],
)
def test_refusals(text, cause):
    assert_refused(text, None, cause)


def test_a_truncated_file_and_a_certificate():
    assert_refused(document()[:-1], 1, "truncated")
    certificate = exactlp.solve(textbook("production")).certificate.to_json()
    assert_refused(certificate, None, "a certificate, not a problem")
