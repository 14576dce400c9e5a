"""Comparing problems, and reading small texts."""

import warnings
from dataclasses import replace

import pytest

from exactlp import InputWarning, ParseError
from tests.support import from_text


def bounds(problem):
    return {v.name: (v.lower, v.upper) for v in problem.variables}


def costs(problem):
    return {v.name: v.cost for v in problem.variables if v.cost}


def integers(problem):
    return [v.name for v in problem.variables if v.integer]


def rows(problem):
    """(lower, coefficients by name, upper), by name."""
    names = list(problem.variable_index)
    return {
        row.name: (row.lower, {names[j]: a for j, a in row.terms() if a}, row.upper)
        for row in problem.rows
    }


def meaning(problem):
    """All but the names, and how the sides are shared out among rows."""
    sides = [
        (sorted((j, a) for j, a in row.terms() if a), kind, side)
        for row in problem.rows
        for kind, side in (("lower", row.lower), ("upper", row.upper))
        if side is not None
    ]
    return [replace(v, name="") for v in problem.variables], sides, problem.sense, problem.constant


def parsed(text, warning=None, **options):
    """The problem in the text, which must give exactly one warning with these words, or none."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", InputWarning)
        problem = from_text(text, **options)
    messages = [str(w.message) for w in caught]
    assert [warning in m for m in messages] == [True] if warning else not messages, messages
    return problem


def assert_refused(text, line, cause, **options):
    with pytest.raises(ParseError) as caught:
        from_text(text, **options)
    assert cause in caught.value.cause
    assert caught.value.line == line
