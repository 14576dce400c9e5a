"""The `.ine` and `.ext` files of cddlib and lrs.

A row `b a1 ... ad` of an H-representation is b + a.x >= 0. In a V-representation it is a point if
b is 1 and a ray if b is 0. `linearity` makes rows equations, or rays lines. There are no names:
the variables are x1, x2, ... unless comments of the form `* variables "a" "b"` give others.
"""

from __future__ import annotations

import importlib
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from exactlp.certificate.generators import Generators
from exactlp.errors import InputError
from exactlp.formats.output import refuse_strict_rows, warn
from exactlp.formats.source import Source
from exactlp.limits import current_limits
from exactlp.problem import Problem, Row, Sense, Variable
from exactlp.rational import ONE, ZERO, format_rational, quote

_LINEARITY = ("linearity", "equality", "partial_enum")
_SENSES = {"maximize": Sense.MAXIMIZE, "minimize": Sense.MINIMIZE}
_SENSES |= {"maximise": Sense.MAXIMIZE, "minimise": Sense.MINIMIZE}
_NAMES = re.compile(r'\*\s*variables((?:\s+"(?:[^"\\\s]|\\.)*+")++)\s*')
_NAMES_PER_LINE = 8
_UNKNOWN_SIZE = re.compile(r"(?i)\s*\*+\s+[0-9]+\s+(?:integer|rational|real)\b")  # lrs writes it


@dataclass
class _File:
    generators: bool = False
    width: int = 0
    rows: list[list[Fraction]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)  # on which each row starts
    names: list[str] = field(default_factory=list)
    nonnegative: bool = False
    linear: set[int] = field(default_factory=set)  # counted from 0
    objective: tuple[Sense, list[Fraction]] | None = None
    keep: list[str] | None = None


class _Parser:
    def __init__(self, source: Source) -> None:
        self.source, self.file = source, _File()
        self.words: list[str] = []
        self.numbers: list[int] = []  # the line of each word
        self.at = 0
        self.linearity: list[tuple[int, int | None]] = []  # each row's number, with its line
        for number, line in enumerate(source.text.split("\n"), 1):
            words = line.split()
            if words and words[0][0] in "*#" and not _UNKNOWN_SIZE.match(line):
                self.comment(line.strip(), number)
            else:
                self.words += words
                self.numbers += [number] * len(words)

    def comment(self, text: str, line: int) -> None:
        if match := _NAMES.fullmatch(text):
            try:
                self.file.names += json.loads(f"[{','.join(match[1].split())}]")
            except ValueError:
                raise self.source.error(line, "a variable's name is not a JSON string") from None

    @property
    def line(self) -> int | None:
        """Of the last word taken."""
        return self.numbers[self.at - 1] if self.at else None

    def take(self, what: str) -> str:
        if self.at == len(self.words):
            cause = f"expected {what}, but the file ends (is it truncated?)"
            raise self.source.error(self.line, cause)
        self.at += 1
        return self.words[self.at - 1]

    def count(self, what: str) -> int:
        return self.source.count(self.take(what), self.line, what)

    def skip_line(self) -> None:
        while self.at < len(self.words) and self.numbers[self.at] == self.line:
            self.at += 1

    def end_line(self, option: str) -> None:
        if self.at < len(self.words) and self.numbers[self.at] == self.line:
            raise self.source.error(self.line, f"{option} is followed by more than it should be")

    def indices(self, option: str, noun: str) -> list[int]:
        size = self.count(f"the number of {noun}s after {option}")
        found = [self.count(f"a {noun}'s number after {option}") for _ in range(size)]
        self.end_line(option)
        return found

    def parse(self) -> _File:
        file = self.file
        while (word := self.take("begin").lower()) != "begin":
            if word in _LINEARITY and "".join(self.words[self.at : self.at + 1]).isdigit():
                self.linearity += [(i, self.line) for i in self.indices(word, "row")]
                continue
            if word in _SENSES or word in ("project", "eliminate"):
                self.source.warn(self.line, f"this is taken as a title: {word} belongs after end")
            file.generators |= word in ("v-representation", "hull")
            file.nonnegative |= word == "nonnegative"
            self.skip_line()
        self.matrix()
        if file.names and not len(file.names) == len(set(file.names) - {""}) == file.width - 1:
            cause = f"the variables comment must give {file.width - 1} different names"
            raise self.source.error(None, cause)
        file.names = file.names or _default_names(file.width - 1)
        while self.at < len(self.words):
            self.option(self.take("an option").lower())
        for i, line in self.linearity:
            if not 1 <= i <= len(file.rows):
                cause = f"linearity names row {i}, but there are {len(file.rows)} rows"
                raise self.source.error(line, cause)
            file.linear.add(i - 1)
        return file

    def matrix(self) -> None:
        source, file, words = self.source, self.file, self.words
        size = self.take("the number of rows")
        height = source.count(size, self.line, "the number of rows") if size.strip("*") else None
        width = file.width = self.count("the number of columns")
        if not width:
            raise source.error(self.line, "there must be at least one column")
        if (kind := self.take("the number type")).lower() not in ("integer", "rational", "real"):
            raise source.error(self.line, f"expected integer, rational or real, not {quote(kind)}")
        start = self.at
        end = next((k for k in range(start, len(words)) if words[k].lower() == "end"), len(words))
        known, lines = source.numbers, self.numbers
        values = [
            known[word] if word in known else source.number(word, line)
            for word, line in zip(words[start:end], lines[start:end], strict=True)
        ]
        self.at = end
        self.take("end")
        if len(values) != (len(values) // width if height is None else height) * width:
            wanted = f"{'' if height is None else f'{height} '}rows of {width} numbers"
            raise source.error(self.line, f"expected {wanted}, but found {len(values)} numbers")
        if not values and width > (most := current_limits().count // 100):
            cause = (
                f"a matrix with no rows may have at most {most:,} columns, 1% of the count limit"
            )
            raise source.error(self.line, cause)
        file.rows = [values[k : k + width] for k in range(0, len(values), width)]
        file.lines = lines[start:end:width]

    def option(self, word: str) -> None:
        source, file = self.source, self.file
        if word in _LINEARITY:
            self.linearity += [(i, self.line) for i in self.indices(word, "row")]
        elif word in _SENSES:
            if file.objective is not None:
                raise source.error(self.line, "this is a second objective")
            what = f"{file.width} numbers after {word}"
            costs = [source.number(self.take(what), self.line) for _ in range(file.width)]
            file.objective = _SENSES[word], costs
            self.end_line(word)
        elif word in ("project", "eliminate"):
            if file.keep is not None:
                raise source.error(self.line, "this is a second project or eliminate line")
            chosen = self.indices(word, "variable")
            if len({j for j in chosen if 1 <= j < file.width}) < len(chosen):
                cause = f"{word} needs different variables from 1 to {file.width - 1}"
                raise source.error(self.line, cause)
            if word == "eliminate":
                chosen = sorted(set(range(1, file.width)).difference(chosen))
            file.keep = [file.names[j - 1] for j in chosen]
        elif word == "begin":
            raise source.error(self.line, "the file holds a second polyhedron")
        else:
            source.warn(self.line, f"the option {quote(word)} is ignored")
            self.skip_line()


def read_cdd(source: Source) -> tuple[Problem, list[str] | None]:
    """The problem, and the variables that a `project` or `eliminate` line keeps.

    A V-representation is stated as `Generators.to_problem` states it.
    """
    file = _Parser(source).parse()
    problem = _hull(file, source) if file.generators else _inequalities(file)
    if file.objective is not None:
        sense, (constant, *costs) = file.objective
        problem = _with_objective(problem, sense, constant, costs)
    return problem, file.keep


def _with_objective(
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


def _inequalities(file: _File) -> Problem:
    lower = ZERO if file.nonnegative else None
    rows = []
    for i, (constant, *entries) in enumerate(file.rows):
        columns = tuple([j for j, a in enumerate(entries) if a])
        coefficients, side = tuple([entries[j] for j in columns]), -constant
        rows.append(
            Row(f"r{i + 1}", columns, coefficients, side, side if i in file.linear else None)
        )
    return Problem([Variable(name, lower) for name in file.names], rows)


def _hull(file: _File, source: Source) -> Problem:
    points: list[list[Fraction]] = []
    rays: list[list[Fraction]] = []
    lines: list[list[Fraction]] = []
    if file.nonnegative:
        raise source.error(None, "nonnegative does not go with a V-representation")
    for i, (weight, *entries) in enumerate(file.rows):
        if weight not in (0, 1):
            raise source.error(file.lines[i], "a point must start with 1, and a ray with 0")
        if weight and i in file.linear:
            raise source.error(file.lines[i], "linearity names a point; only a ray can be a line")
        (points if weight else lines if i in file.linear else rays).append(entries)
    if file.rows and not points:  # a cone
        points.append([ZERO] * len(file.names))
    try:
        return Generators(points, rays, lines, variables=file.names).to_problem()
    except InputError as error:
        raise source.error(None, str(error)) from None


def write_ine(problem: Problem) -> str:
    """Bounds become rows. Generators are written as their facets."""
    _refuse(problem, "an .ine file")
    hull, costs = Generators.of(problem), [variable.cost for variable in problem.variables]
    if hull is not None and not any(costs[len(hull.variables) :]):
        facets = _polyhedra().facets(problem).problem
        problem = _with_objective(facets, problem.sense, problem.constant, costs)
    n, rows, linear = len(problem.variables), list[list[Fraction]](), []
    forms = [(dict(row.terms()), row.lower, row.upper) for row in problem.rows]
    forms += [({j: ONE}, v.lower, v.upper) for j, v in enumerate(problem.variables)]
    for terms, lower, upper in forms:
        entries = [terms.get(j, ZERO) for j in range(n)]
        if lower is not None and lower == upper:
            linear.append(len(rows))
        elif lower is not None:
            rows.append([-lower, *entries])
        if upper is not None:
            rows.append([upper, *(-a for a in entries)])
    text = _text("H", list(problem.variable_index), rows, linear)
    costs = [problem.constant, *(variable.cost for variable in problem.variables)]
    if any(costs):
        text += f"{problem.sense}imize {' '.join(map(format_rational, costs))}\n"
    return text


def write_ext(problem: Problem) -> str:
    """Rows are written as their vertices, rays and lines."""
    _refuse(problem, "an .ext file")
    if problem.constant or any(variable.cost for variable in problem.variables):
        warn("an .ext file cannot hold the objective; it is left out")
    return write_generators(Generators.of(problem) or _polyhedra().vertices(problem).generators)


def write_generators(hull: Generators) -> str:
    if not hull.points:  # rays alone would be read as a cone
        return _text("V", hull.variables, [], [])
    rows = [[ONE, *point] for point in hull.points]
    rows += [[ZERO, *direction] for direction in (*hull.rays, *hull.lines)]
    return _text("V", hull.variables, rows, range(len(rows) - len(hull.lines), len(rows)))


def _polyhedra() -> Any:
    """Changing the representation is the work of a higher layer, so it is looked up only here."""
    return importlib.import_module("exactlp.polyhedra")


def _refuse(problem: Problem, what: str) -> None:
    refuse_strict_rows(problem, what)
    if problem.has_integers:
        raise InputError(f"{what} cannot hold integer variables; --relax or .relaxed() drops that")


def _default_names(n: int) -> list[str]:
    return [f"x{j + 1}" for j in range(n)]


def _text(
    kind: str, names: Sequence[str], rows: Sequence[Sequence[Fraction]], linear: Iterable[int]
) -> str:
    lines = []
    if list(names) != _default_names(len(names)):
        # A name is one word that starts with a quote, since cddlib finds keywords in comments.
        words = [json.dumps(name).replace(" ", r"\u0020") for name in names]
        for k in range(0, len(words), _NAMES_PER_LINE):
            lines.append(f"* variables {' '.join(words[k : k + _NAMES_PER_LINE])}")
    lines.append(f"{kind}-representation")
    if numbers := [str(i + 1) for i in linear]:
        lines.append(f"linearity {len(numbers)} {' '.join(numbers)}")
    lines += ["begin", f"{len(rows)} {len(names) + 1} rational"]
    lines += [" ".join(map(format_rational, row)) for row in rows]
    return "\n".join([*lines, "end", ""])
