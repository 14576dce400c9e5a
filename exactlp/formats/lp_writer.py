"""Writing the CPLEX LP format in the form on which all readers agree."""

import re
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import chain
from operator import ne

from exactlp.formats.lp_reader import KEYWORD
from exactlp.formats.output import refuse_strict_rows, safe_names, title, warn
from exactlp.formats.rows import PLACEHOLDER, one_sided_rows
from exactlp.problem import Problem, Sense, Variable, unused_name
from exactlp.support.numerals import portable_number
from exactlp.support.rational import ZERO

_WIDTH = 100
_UNSAFE = re.compile(r"""[^A-Za-z0-9_!"\#$%&(),?@`'{}|~]""")
# Some reader takes each of these for a number, or for the first word of a keyword.
_MISTAKEN = re.compile(r"(?i)[0-9,e]|inf|nan|(free|subject|such|lazy|user|problem|prob)$")


def write_lp(problem: Problem) -> str:
    return "\n".join(_lines(problem)) + "\n"


def _repair(name: str) -> str:
    name = _UNSAFE.sub("_", name.replace("[", "(").replace("]", ")"))
    if name.count("(") != name.count(")") or len(name) > 240:
        name = re.sub("[()]", "_", name)
    return "_" + name if _MISTAKEN.match(name) or KEYWORD.match(name) else name


def _lines(problem: Problem) -> Iterator[str]:
    refuse_strict_rows(problem, "the LP format")
    rows = [row for row in problem.rows if row.lower is not None or row.upper is not None]
    if len(rows) < len(problem.rows):
        warn("rows with neither side are left out, as the LP format cannot hold them")
    variables, rows = problem.variables, one_sided_rows(rows, split=ne) or [PLACEHOLDER]
    names = safe_names((v.name for v in variables), _repair, "variables")
    labels = [row.name for row in rows]
    labels.append(unused_name(problem.objective_name or "obj", set(labels)))
    *labels, objective = safe_names(labels, _repair, "rows")

    def terms(pairs: Iterable[tuple[int, Fraction]]) -> list[str]:
        return [
            _term(value, names[j]) for j, value in list(pairs) or ([(0, ZERO)] if names else [])
        ]

    # Readers order variables by first appearance; name them all in the objective if that needs it.
    costs = [(j, v.cost) for j, v in enumerate(variables) if v.cost]
    appearing = dict.fromkeys(chain((j for j, _ in costs), *(row.columns for row in rows)))
    if list(appearing) != list(range(len(variables))):
        costs = [(j, v.cost) for j, v in enumerate(variables)]

    if problem.name:
        yield f"\\ Problem: {title(problem.name).replace('for model browsing', '')}"
    yield "Maximize" if problem.sense is Sense.MAXIMIZE else "Minimize"
    yield from _wrapped(
        objective, terms(costs) + ([_term(problem.constant, "")] if problem.constant else [])
    )
    yield "Subject To"
    for label, row in zip(labels, rows, strict=True):
        if row.upper is None:
            side = ">= " + _bound(row.lower, "-inf")
        else:
            side = ("<= " if row.lower is None else "= ") + portable_number(row.upper)
        yield from _wrapped(label, [*terms(row.terms()), side])
    pairs = list(zip(names, variables, strict=True))
    bounds = [
        _bounds(name, v) for name, v in pairs if v.lower != 0 or v.upper is not None or v.integer
    ]
    for header, section in (
        ("Bounds", bounds),
        ("General", [name for name, v in pairs if v.integer]),
    ):
        if section:
            yield header
            yield from (" " + line for line in section)
    yield "End"


def _term(value: Fraction, name: str) -> str:
    size = "" if name and abs(value) == 1 else portable_number(abs(value))
    return " ".join(filter(None, ("-" if value < 0 else "+", size, name)))


def _wrapped(label: str, parts: list[str]) -> Iterator[str]:
    line = f" {label}:"
    for k, part in enumerate(parts):
        if k and len(line) + len(part) >= _WIDTH:
            yield line
            line = "  "
        line += " " + (part if k else part.removeprefix("+ "))
    yield line


def _bound(value: Fraction | None, absent: str) -> str:
    return absent if value is None else portable_number(value)


def _bounds(name: str, v: Variable) -> str:
    if v.lower == v.upper:
        return f"{name} free" if v.lower is None else f"{name} = {portable_number(v.lower)}"
    return f"{_bound(v.lower, '-inf')} <= {name} <= {_bound(v.upper, '+inf')}"
