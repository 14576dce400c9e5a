"""Reading lp_solve's LP dialect. What its releases read differently is refused or warned of."""

import re
from dataclasses import dataclass, field, replace
from fractions import Fraction
from operator import truediv

from exactlp.formats.lp_tokens import COMPARISONS, END, FLIPPED, NUMBER, OPERATOR, Tokens
from exactlp.formats.rows import UnnamedRow, named_rows, warn_of_negative_upper_bounds
from exactlp.formats.source import DEFAULT_LOWER, Source, plain_signs
from exactlp.problem import Problem, Sense, Variable
from exactlp.support.rational import ONE, ZERO, with_gmp
from exactlp.support.text import quote

_NAME = re.compile(r"[^\W\d][\w\[\]{}/.&#$%~'@^\u0300-\u036f]*")
_TOKEN = re.compile(rf"{NUMBER}|{_NAME.pattern}|{OPERATOR}|\S")
_COMMENT = re.compile(r"//.*|/\*(?s:.*?)(?:\*/|(\Z))")
_PREFIX = re.compile(r"(?i)(max|min)(?:imi[sz]e|imum)?")
_DECLARATION = re.compile(r"(?i)int|bin|free|sec|sin|sos[12]?")
_INFINITY = ("inf", "infinity")


@dataclass
class _Sum:
    """One side of a relation."""

    terms: list[tuple[int, Fraction]] = field(default_factory=list)
    constant: Fraction | float = ZERO


def read_lp_solve(source: Source) -> Problem:
    return _Reader(source).read()


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source, self.tokens = source, Tokens(source, 1, _TOKEN)
        text = _COMMENT.sub(self._blank, plain_signs(source.text))
        for number, line in enumerate(text.split("\n"), 1):
            self.tokens.add_line(number, line)
        self.columns: dict[str, int] = {}
        self.rows: list[UnnamedRow] = []
        self.labels: dict[str, int] = {}
        self.bounds: dict[int, dict[int, Fraction | None]] = {-1: {}, 1: {}}  # by side and column
        self.integers: set[int] = set()

    def _blank(self, comment: re.Match[str]) -> str:
        if comment[1] is not None:
            line = comment.string.count("\n", 0, comment.start()) + 1
            raise self.source.error(line, "this comment is never closed; is the file truncated?")
        return " " + "\n" * comment[0].count("\n")

    def read(self) -> Problem:
        tokens = self.tokens
        sense, cost, constant = self._objective()
        while tokens.peek() != END:
            if _DECLARATION.fullmatch(tokens.peek()) and _NAME.match(tokens.peek(1)):
                self._declaration()
            else:
                self._relation()
            self._end_statement()
        lower, upper = self.bounds[-1].get, self.bounds[1].get
        variables = [
            Variable(name, lower(j, DEFAULT_LOWER), upper(j), cost.get(j, ZERO), j in self.integers)
            for name, j in self.columns.items()
        ]
        warn_of_negative_upper_bounds(self.source, variables)
        return Problem(variables, named_rows(self.rows, "R"), sense=sense, constant=constant)

    def _end_statement(self) -> None:
        if self.tokens.peek() == END:
            raise self.source.error(self.tokens.line(), "the file ends without ; is it truncated?")
        if self.tokens.peek() != ";":
            raise self.tokens.unexpected("a semicolon")
        self.tokens.at += 1

    def _objective(self) -> tuple[Sense, dict[int, Fraction], Fraction]:
        tokens = self.tokens
        prefix = _PREFIX.fullmatch(tokens.peek()) if tokens.peek(1) == ":" else None
        if prefix is None and tokens.peek() != ";":
            raise self.source.error(
                tokens.line(),
                "start with the objective, after max: or min: (with neither, some releases of "
                "lp_solve maximize and others minimize)",
            )
        tokens.at += 2 if prefix else 0
        total = self._sum(may_be_infinite=False)
        self._end_statement()
        sense = Sense(prefix[1].lower()) if prefix else Sense.MINIMIZE
        return sense, self._merged(total.terms), Fraction(total.constant)

    def _sum(self, may_be_infinite: bool = True) -> _Sum:
        """Terms up to the next comparison or semicolon. A term with no sign is added."""
        tokens, total, first = self.tokens, _Sum(), self.tokens.at
        if may_be_infinite and (value := tokens.try_value()) is not None:
            if tokens.peek() == ";" or tokens.peek() in COMPARISONS:
                if tokens.at == first + 1 and tokens.peek(-1).lower() in _INFINITY:
                    raise self.source.error(tokens.line(), "write infinity as +inf or 1e30")
                return _Sum([], value)
            tokens.at = first
        while True:
            start, sign = tokens.at, ""
            while tokens.peek() in ("+", "-"):
                sign = "-" if (sign == "-") != (tokens.peek() == "-") else ""
                tokens.at += 1
            signed, factor = tokens.at > start, None
            if tokens.peek()[0] in "0123456789.":
                if not signed and start > first and not _NAME.match(tokens.peek(-1)):
                    raise tokens.unexpected("a sign between two numbers")
                factor = self.source.number(sign + tokens.peek(), tokens.line())
                tokens.at += 1 + (tokens.peek(1) == "*" and bool(_NAME.match(tokens.peek(2))))
            if _NAME.match(tokens.peek()):
                total.terms.append(
                    (self._column(), (-ONE if sign else ONE) if factor is None else factor)
                )
            elif factor is not None:
                total.constant = self._add(Fraction(total.constant), factor)
            elif signed:
                raise tokens.unexpected("a number or a variable")
            else:
                return total

    def _column(self) -> int:
        tokens, name = self.tokens, self.tokens.peek()
        if tokens.peek(1) == ":":
            raise tokens.unexpected("a semicolon before the next label")
        if name not in self.columns:
            if _DECLARATION.fullmatch(name) and _NAME.match(tokens.peek(1)):
                raise tokens.unexpected("a semicolon before the declaration")
            if name.lower() in (*_INFINITY, "nan"):
                raise self.source.error(tokens.line(), f"{quote(name)} cannot be a term of a sum")
            tokens.check_new_name(name)
        tokens.at += 1
        return self.columns.setdefault(name, len(self.columns))

    def _relation(self) -> None:
        tokens, label = self.tokens, None
        if tokens.peek(1) == ":" and _NAME.match(tokens.peek()):
            label, tokens.at = tokens.peek(), tokens.at + 2
        line = tokens.line()
        if label is not None and tokens.peek() in COMPARISONS:
            self._second_side(label, line)
            return
        sums, comparisons = [self._operand()], list[str]()
        while not comparisons or (len(sums) < 3 and tokens.peek() in COMPARISONS):
            comparisons.append(tokens.comparison())
            sums.append(self._operand())
        if len(sums) == 3 and (sums[0].terms or sums[2].terms):
            raise self.source.error(line, "between two comparisons, only the middle has variables")
        if len(sums) == 3 or (sums[1].terms and not sums[0].terms):
            middle, others = sums[1], sums[::2]
            comparisons[0] = FLIPPED[comparisons[0]]
        else:
            middle, others = sums[0], sums[1:]
        if isinstance(middle.constant, float):
            raise self.source.error(line, "infinity can only be compared with variables")
        terms = middle.terms + [(j, -value) for j, value in others[0].terms]
        is_bound = label is None and len(terms) == 1
        scale = terms[0][1] if is_bound else ONE
        if not scale:
            raise self.source.error(
                line, "a bound cannot have the coefficient 0; label it as a row"
            )
        found = [
            (c if scale > 0 else FLIPPED[c], self._solved(other.constant, middle.constant, scale))
            for c, other in zip(comparisons, others, strict=True)
        ]
        sides = tokens.sides(found)
        if is_bound:
            self._bound(terms[0][0], sides, line)
            return
        if label in self.labels:
            raise self.source.error(line, f"row {quote(label)} is declared twice")
        self.labels.setdefault(label or f"R{len(self.rows) + 1}", len(self.rows))
        self.rows.append(UnnamedRow(label, self._merged(terms), sides.get(-1), sides.get(1)))

    def _operand(self) -> _Sum:
        start, total = self.tokens.at, self._sum()
        if self.tokens.at == start:
            raise self.tokens.unexpected("a number or a variable")
        return total

    def _second_side(self, label: str, line: int) -> None:
        """`label: <= 6;`"""
        sides = self.tokens.sides([(self.tokens.comparison(), self.tokens.value())])
        if label not in self.labels:
            raise self.source.error(line, f"no earlier row is called {quote(label)}")
        row = self.rows[self.labels[label]]
        if any((row.lower if side < 0 else row.upper) is not None for side in sides):
            raise self.source.error(line, f"row {quote(label)} has that side already")
        lower, upper = sides.get(-1, row.lower), sides.get(1, row.upper)
        self.rows[self.labels[label]] = replace(row, lower=lower, upper=upper)

    def _bound(self, j: int, sides: dict[int, Fraction | None], line: int) -> None:
        for side, value in sides.items():
            earlier = self.bounds[side].get(j)
            if earlier is not None and (value is None or side * value > side * earlier):
                text = "this bound is looser than an earlier one, which still holds"
                self.source.warn(line, text + " (some releases of lp_solve drop it)")
            else:
                self.bounds[side][j] = value

    def _declaration(self) -> None:
        tokens, keyword = self.tokens, self.tokens.peek().lower()
        if keyword not in ("int", "bin", "free"):
            feature = "special ordered sets" if "sos" in keyword else "semi-continuous variables"
            raise self.source.error(tokens.line(), f"{feature} ({keyword}) are not supported")
        tokens.at += 1
        while _NAME.match(name := tokens.peek()):
            line, j = tokens.line(), self.columns.get(name)
            tokens.at += 1 + (tokens.peek(1) == ",")
            if j is None:
                raise self.source.error(line, f"{quote(name)} is in no earlier statement")
            if keyword == "free":
                if self.bounds[-1].get(j) is not None:
                    raise self.source.error(line, f"{quote(name)} is free, but has a lower bound")
                self.bounds[-1][j] = None
                continue
            self.integers.add(j)
            if keyword == "bin":
                if (self.bounds[-1].get(j, ZERO), self.bounds[1].get(j, ONE)) != (ZERO, ONE):
                    self.source.warn(line, f"bin replaces the bounds of {quote(name)}", "bin")
                self.bounds[-1][j], self.bounds[1][j] = ZERO, ONE

    def _solved(
        self, side: Fraction | float, constant: Fraction, scale: Fraction
    ) -> Fraction | float:
        """(side - constant) / scale, where the side may be infinite."""
        if isinstance(side, float):
            return side if scale > 0 else -side
        side = self._add(side, -constant) if constant else side
        if scale.numerator.bit_length() + scale.denominator.bit_length() > 2000:
            return with_gmp(truediv, side, scale)
        return side if scale is ONE else side / scale

    def _merged(self, terms: list[tuple[int, Fraction]]) -> dict[int, Fraction]:
        merged: dict[int, Fraction] = {}
        for j, value in terms:
            merged[j] = self._add(merged[j], value) if j in merged else value
        return merged

    def _add(self, a: Fraction, b: Fraction) -> Fraction:
        return self.source.add(a, b, self.tokens.line(-1))
