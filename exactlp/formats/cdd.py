"""The `.ine` and `.ext` files of cddlib and lrs.

A row `b a1 ... ad` of an H-representation is b + a.x >= 0. In a V-representation it is the point
a / b, or a ray if b is 0. `linearity` makes rows equations, or lets the weights of generators take
either sign. There are no names: the variables are x1, x2, ... unless comments of the form
`* variables "a" "b"` give others.
"""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain
from operator import sub, truediv
from sys import maxsize
from typing import Any

from exactlp.certificate.generators import Generators
from exactlp.certificate.sides import EQUAL, StatedRow
from exactlp.errors import InputError
from exactlp.formats.cdd_parser import CddFile, CddParser, default_names
from exactlp.formats.output import safe_names, split_suffixes
from exactlp.formats.source import Source
from exactlp.problem import Problem, Row, Sense, Variable, halves
from exactlp.support.numerals import format_rational
from exactlp.support.rational import ONE, SHORT_BITS, ZERO, convert_all

_NAMES_PER_LINE = 8
_WEIGHT = re.compile(r"\Ahull_(?:point|ray|line)[0-9]+\Z")  # the reader makes these variables


def read_cdd(source: Source) -> tuple[Problem, list[str] | None]:
    """The problem, and the variables that a `project` or `eliminate` line keeps.

    A V-representation is stated as `Generators.to_problem` states it.
    """
    file = CddParser(source).parse()
    if not file.labelled and _may_be_generators(file, source.name):
        text = "with no line V-representation, the rows are read as inequalities, as cdd reads them"
        source.warn(None, text)
    problem = _hull(file, source) if file.generators else _inequalities(file)
    if file.objective is not None:
        sense, (constant, *costs) = file.objective
        problem = with_objective(problem, sense, constant, costs)
    return problem, file.keep


def with_objective(
    problem: Problem, sense: Sense, constant: Fraction, costs: Sequence[Fraction]
) -> Problem:
    """The costs are those of the first variables."""
    first = [replace(v, cost=cost) for v, cost in zip(problem.variables, costs, strict=False)]
    variables = [*first, *problem.variables[len(first) :]]
    return replace(problem, variables=variables, sense=sense, constant=constant)


def read_ine(source: Source) -> Problem:
    """The file's own header says which representation it is."""
    return read_cdd(source)[0]


read_ext = read_ine


def _inequalities(file: CddFile) -> Problem:
    lower = ZERO if file.nonnegative else None
    rows = []
    for i, (constant, *entries) in enumerate(file.rows):
        columns = tuple([j for j, a in enumerate(entries) if a])
        coefficients, side = tuple([entries[j] for j in columns]), -constant
        rows.append(
            Row(f"r{i + 1}", columns, coefficients, side, side if i in file.linear else None)
        )
    return Problem([Variable(name, lower) for name in file.names], rows)


def _may_be_generators(file: CddFile, name: str) -> bool:
    suffix = split_suffixes(name)[0]
    if suffix in (".ine", ".ext"):
        return suffix == ".ext"
    return all(row[0] in (0, 1) for row in file.rows)


def _hull(file: CddFile, source: Source) -> Problem:
    if file.nonnegative:
        raise source.error(None, "nonnegative does not go with a V-representation")
    points: list[list[Fraction]] = []
    free_points: list[list[Fraction]] = []
    rays: list[list[Fraction]] = []
    lines: list[list[Fraction]] = []
    for i, (scale, *entries) in enumerate(file.rows):
        if scale < 0 and i not in file.linear:
            cause = "a point must start with a positive number, and a ray with 0"
            raise source.error(file.lines[i], cause)
        if not scale:
            (lines if i in file.linear else rays).append(entries)
        else:
            line = file.lines[i]
            point = (
                entries if scale == 1 else [source.apply(truediv, a, scale, line) for a in entries]
            )
            (free_points if i in file.linear else points).append(point)
    if free_points:
        # One point p with a weight of either sign can make the weights sum to 1. Any other point q
        # is then the direction q - p: a line if its weight is free too, and otherwise a ray.
        apex, *others = free_points
        rays += _directions(apex, points, source)
        lines += _directions(apex, others, source)
        points = [apex]
    elif file.rows and not points:  # a cone
        points.append([ZERO] * len(file.names))
    try:
        return Generators(points, rays, lines, variables=file.names).to_problem()
    except InputError as error:
        raise source.error(None, str(error)) from None


def _directions(
    apex: list[Fraction], points: list[list[Fraction]], source: Source
) -> list[list[Fraction]]:
    """A long coordinate of the apex is copied into each, so `source` counts the digits."""
    return [
        [source.apply(sub, b, a, None) for a, b in zip(apex, point, strict=True)]
        for point in points
        if point != apex
    ]


def write_ine(problem: Problem) -> str:
    """Bounds become rows."""
    n, rows, linear = len(problem.variables), list[list[Fraction]](), []
    for half in halves(problem):
        if half.of_equation and half.sign < 0:
            linear.append(len(rows))
        else:
            row = [half.bound, *(-half.terms.get(j, ZERO) for j in range(n))]
            rows.append(row if half.sign > 0 else [-a for a in row])
    text = _text("H", list(problem.variable_index), rows, linear)
    costs = [problem.constant, *(variable.cost for variable in problem.variables)]
    if any(costs):
        text += f"{problem.sense}imize {' '.join(map(format_rational, costs))}\n"
    return text


def write_rows(names: Sequence[str], rows: Sequence[StatedRow]) -> str:
    """As `write_ine`, for rows in whole numbers; a long list need not become a Problem first."""
    dense = (
        [row.bound.numerator, *[-row.terms.numerators.get(name, 0) for name in names]]
        for row in rows
    )
    linear = [i for i, row in enumerate(rows) if row.relation == EQUAL]
    return _framed("H", names, [_whole_numbers(row) for row in dense], linear)


def _whole_numbers(row: Sequence[Any]) -> str:
    return " ".join(
        map(str if max(map(abs, row)).bit_length() < SHORT_BITS else format_rational, row)
    )


def write_generators(hull: Generators) -> str:
    names = safe_names(
        hull.variables, lambda name: _WEIGHT.sub(r"_\g<0>", name), "variables", maxsize
    )
    if not hull.points:  # rays alone would be read as a cone
        return _text("V", names, [], [])
    rows = [[ONE, *point] for point in hull.points]
    rows += [[ZERO, *direction] for direction in (*hull.rays, *hull.lines)]
    return _text("V", names, rows, range(len(rows) - len(hull.lines), len(rows)))


def _text(
    kind: str, names: Sequence[str], rows: Sequence[Sequence[Fraction]], linear: Iterable[int]
) -> str:
    numbers = convert_all(format_rational, list(chain.from_iterable(rows)))
    width = len(names) + 1
    texts = [" ".join(numbers[k : k + width]) for k in range(0, len(numbers), width)]
    return _framed(kind, names, texts, linear)


def _framed(kind: str, names: Sequence[str], rows: Sequence[str], linear: Iterable[int]) -> str:
    lines = []
    if list(names) != default_names(len(names)):
        # A name is one word that starts with a quote, since cddlib finds keywords in comments.
        words = [json.dumps(name).replace(" ", r"\u0020") for name in names]
        for k in range(0, len(words), _NAMES_PER_LINE):
            lines.append(f"* variables {' '.join(words[k : k + _NAMES_PER_LINE])}")
    lines.append(f"{kind}-representation")
    if chosen := [str(i + 1) for i in linear]:
        lines.append(f"linearity {len(chosen)} {' '.join(chosen)}")
    lines += ["begin", f"{len(rows)} {len(names) + 1} rational", *rows]
    return "\n".join([*lines, "end", ""])
