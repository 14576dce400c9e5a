"""A proof as one Python script: the claim, the problem, the evidence and a checker."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from exactlp.export.refutation import Contradiction, Split, Step, refutation
from exactlp.export.statement import Attained, Bounded, Empty, Endless, Part, Statement, Terms
from exactlp.export.wording import (
    checker_text,
    evidence_number,
    heading,
    label,
    listed,
    short_number,
)
from exactlp.support.numerals import format_rational
from exactlp.support.text import printable

_OPENING = '''\
"""Run this file with Python 3; it needs no package. It proves its CLAIMS, or else exits with 1.

A point gives a number to each of the VARIABLES. It is feasible if it satisfies the CONSTRAINTS, and
each integer variable is whole. At a point, f is the sum of the terms F, plus F_CONSTANT.
"""

import sys
from fractions import Fraction
from operator import eq, ge, gt, le, lt
'''


def script_text(statement: Statement) -> str:
    variables = statement.problem.variables
    names = [repr(variable.name) for variable in variables]

    def form(terms: Terms) -> str:
        return listed([f"{names[j]}: {_number(a)}" for j, a in terms], ",", "{", "}")

    kinds = [
        f'{name}: "{"integer" if v.integer else "rational"}"'
        for name, v in zip(names, variables, strict=True)
    ]
    lines = [
        _OPENING,
        f"# {printable(heading(statement))}",
        "CLAIMS = " + listed([f'"{claim}"' for claim in _claims(statement)], ",", "[", "]"),
        f"F = {form(statement.terms)}",
        f"F_CONSTANT = {_number(statement.constant)}",
        "VARIABLES = " + listed(kinds, ",", "{", "}"),
        "CONSTRAINTS = [",
        *(
            f'    ({label(c)!r}, {form(c.terms)}, "{c.relation}", {_number(c.side)}),'
            for c in statement.constraints
        ),
        "]",
        "",
        "# The evidence, which need not be read. A fact is a constraint, the claim's negation,",
        "# or a case of a node above; facts and variables are numbered from 0.",
    ]
    trees = []
    for part in statement.parts:
        if isinstance(part, Attained | Endless):
            lines.append(
                f"POINT = {_vector(part.point.tops)}, {evidence_number(part.point.bottom)}"
            )
        else:
            key = part.relation if isinstance(part, Bounded) else "empty"
            trees += [f'"{key}": [', *map(_node, refutation(statement, part.lemma)), "],"]
        if isinstance(part, Endless):
            lines.append(f"RAY = {_vector(part.ray)}")
    if trees:
        lines += ["TREES = {", *trees, "}"]
    return "\n".join(
        [
            *lines,
            "",
            "# The checker, which is the same for every problem.",
            checker_text("script.txt"),
        ]
    )


def _claims(statement: Statement) -> list[str]:
    first = statement.parts[0]
    if statement.optimum is not None and isinstance(first, Attained):
        return [f"the {statement.optimum} of f is {format_rational(first.value)}"]
    return list(map(_sentence, statement.parts))


def _sentence(part: Part) -> str:
    if isinstance(part, Empty):
        return "no point is feasible"
    if isinstance(part, Endless):
        return f"f is unbounded {'above' if part.relation == '>' else 'below'}"
    which = "some" if isinstance(part, Attained) else "every"
    return f"{which} feasible point has f {part.relation} {format_rational(part.value)}"


def _number(value: Fraction) -> str:
    """Quoted, unless Python reads it exactly and whatever its limit on digits."""
    text = short_number(value)
    return text if value.denominator == 1 and len(text) < 600 else f'"{text}"'


def _vector(entries: Iterable[tuple[int, Any]], number: Any = evidence_number) -> str:
    return listed([f"{index}: {number(value)}" for index, value in entries], ",", "{", "}")


def _node(step: Step) -> str:
    if isinstance(step, Contradiction):
        return f'  ("leaf", {_vector(step.weights)}),'
    if isinstance(step, Split):
        return f'  ("branch", {_vector(step.terms)}, "<=", {evidence_number(step.k)}),'
    return f'  ("cut", {_vector(step.terms, _number)}, "{step.relation}", {_number(step.side)}),'
