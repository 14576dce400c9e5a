"""Reading the CPLEX LP format. docs/formats.md lists the choices made where readers disagree."""

from __future__ import annotations

import re
from fractions import Fraction

from exactlp.formats.lp_tokens import COMPARISONS, END, SPACED_TOKEN, TOKEN, Tokens
from exactlp.formats.source import DEFAULT_LOWER, Source, plain_signs
from exactlp.problem import Problem, Row, Sense, Variable, unused_name
from exactlp.rational import ONE, ZERO, quote

_SECTIONS = {
    "unsupported": r"general\s+constraints|lazy\s+constraints|user\s+cuts|"
    "semi-continuous|semis?|sos|pwlobj",
    "min": "minimi[sz]e|minimum|min",
    "max": "maximi[sz]e|maximum|max",
    "rows": r"subject\s+to|such\s+that|s\.t\.|st\.|st",
    "bounds": "bounds?",
    "general": "generals?|gen|integers?|int",
    "binary": "binary|binaries|bin",
    "end": "end",
}
KEYWORD = re.compile(
    r"\s*(?:" + "|".join(f"(?P<{key}>{words})" for key, words in _SECTIONS.items()) + r")"
    r"(?:\s*$|\s+(?![\s:<>=]))",
    re.IGNORECASE,
)
_WITH_COLON = re.compile(r"(?i)^(\s*(?:subject\s+to|such\s+that))\s*:")
_TITLE = re.compile(r"\s*\\\*?\s*Problem(?: name)?:[ \t]*([^\n]*)")
_FLIPPED = {"<": ">", ">": "<", "=": "="}
_ORDER = {"min": 0, "max": 0, "rows": 1}


def read_lp(source: Source) -> Problem:
    return _Reader(source).read()


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source, self.error = source, source.error
        self.name = (
            m[1].strip().removesuffix("*\\").strip() if (m := _TITLE.match(source.text)) else ""
        )
        self.columns: dict[str, int] = {}
        self.rows: list[
            tuple[str | None, dict[int, Fraction], Fraction | None, Fraction | None]
        ] = []
        self.row_names: set[str] = set()
        self.lower: dict[int, Fraction | None] = {}
        self.upper: dict[int, Fraction | None] = {}
        self.integers: set[int] = set()
        self.binaries: set[int] = set()
        self.tokens = Tokens(source, 1)

    def read(self) -> Problem:
        (sense, _, self.tokens), *sections = self._sections()
        objective_name = self.tokens.label() or "obj"
        cost, constant = self.tokens.expression(self._column)
        if self.tokens.peek() != END:
            raise self.tokens.unexpected("+, - or Subject To")
        for key, keyword, self.tokens in sections:
            while self.tokens.peek() != END:
                if key == "rows":
                    self._row()
                elif key == "bounds":
                    self._bound()
                elif key in ("general", "binary"):
                    (self.integers if key == "general" else self.binaries).add(self._variable())
                elif key == "end":
                    raise self.tokens.unexpected("nothing after End")
                else:
                    raise self.error(
                        self.tokens.line(), f"the section {quote(keyword)} is not supported"
                    )
        rows: list[Row] = []
        for name, terms, lower, upper in self.rows:
            name = name or unused_name(f"r{len(rows) + 1}", self.row_names)
            self.row_names.add(name)
            rows.append(Row(name, tuple(terms), tuple(terms.values()), lower, upper))
        return Problem(
            [self._finished(name, j, cost.get(j, ZERO)) for name, j in self.columns.items()],
            rows,
            sense=Sense(sense),
            constant=constant,
            name=self.name,
            objective_name=objective_name,
        )

    def _sections(self) -> list[tuple[str, str, Tokens]]:
        """(kind, keyword as written, words) of each section."""
        text = plain_signs(self.source.text)
        spaced = re.search(r"(?m)^\\.*LP format - for model browsing", text[:2000])
        sections: list[tuple[str, str, Tokens]] = []
        last, titled = 1, False
        for number, line in enumerate(text.split("\n"), 1):
            if not (line := line.partition("\\")[0]).strip():
                continue
            last = number
            if (
                match := KEYWORD.match(line) or KEYWORD.match(line := _WITH_COLON.sub(r"\1 ", line))
            ) and (key := match.lastgroup):
                before = _ORDER.get(sections[-1][0], 2) if sections else -1
                if (key in _ORDER and _ORDER[key] <= before) or (
                    not sections and _ORDER.get(key) != 0
                ):
                    order = "the sections are Minimize or Maximize, Subject To, Bounds and so on"
                    raise self.error(number, f"{quote(match[key])} is out of place: {order}")
                if not sections or sections[-1][0] != "end":
                    sections.append(
                        (
                            key,
                            match[key],
                            Tokens(self.source, number, SPACED_TOKEN if spaced else TOKEN),
                        )
                    )
                    line = line[match.end() :]
            if sections:
                sections[-1][2].add_line(number, line)
            elif line.split()[0].lower() in ("problem", "prob") and not titled:
                self.name, titled = " ".join(line.split()[1:]), True
            elif titled and not self.name:
                self.name = line.strip()
            else:
                raise self.error(
                    number, f"expected Minimize or Maximize, found {quote(line.strip())}"
                )
        if not sections or sections[-1][0] != "end":
            raise self.error(last, "the file ends without End; is it truncated?")
        return sections

    def _column(self, name: str) -> int:
        if name not in self.columns:
            tokens = self.tokens
            if not tokens.is_name(name):
                raise tokens.unexpected("a variable")
            if name.lower() in ("inf", "infinity", "nan"):
                raise self.error(tokens.line(), f"{quote(name)} can be neither a term nor a name")
            if tokens.pattern is TOKEN and (name.count("(") != name.count(")") or name[0] == ";"):
                raise self.error(
                    tokens.line(),
                    f"{quote(name)}: the LP format has no bracketed sums and no semicolons",
                )
            if re.search(r"/[0-9.]+$", name):
                self.source.warn(
                    tokens.line(), f"{quote(name)} is one name, not a quotient", "slash"
                )
            self.columns[name] = len(self.columns)
        return self.columns[name]

    def _variable(self) -> int:
        j = self._column(self.tokens.peek())
        self.tokens.at += 1
        return j

    def _leading_side(self) -> list[tuple[str, Fraction | float]]:
        """`value <=` at the start of a statement, as a comparison on what follows; or nothing."""
        tokens = self.tokens
        start, value = tokens.at, tokens.try_value() if self._starts_with_side() else None
        if value is None:
            tokens.at = start
            return []
        return [(_FLIPPED[tokens.comparison()], value)]

    def _starts_with_side(self) -> bool:
        ahead = 0
        while self.tokens.peek(ahead) in ("+", "-"):
            ahead += 1
        return self.tokens.peek(ahead + 1) in COMPARISONS

    def _sides(self, found: list[tuple[str, Fraction | float]]) -> dict[int, Fraction | None]:
        """The bounds that a statement sets, by side: -1 for lower, +1 for upper."""
        line = self.tokens.line(-1)
        if len(found) == 2 and {found[0][0], found[1][0]} != {"<", ">"}:
            raise self.error(line, "two comparisons must read l <= ... <= u, or u >= ... >= l")
        return {
            side: self.source.side(value, side, line)
            for comparison, value in found
            for side in {"<": (1,), ">": (-1,), "=": (-1, 1)}[comparison]
        }

    def _row(self) -> None:
        tokens = self.tokens
        name = tokens.label()
        if name in self.row_names:
            raise self.error(tokens.line(-1), f"row {quote(name)} is declared twice")
        if name is not None:
            self.row_names.add(name)
        start, found = tokens.at, self._leading_side()
        if found:
            middle = tokens.at
            only_numbers = tokens.try_value() is not None and tokens.at_line_start()
            tokens.at, found = (start, []) if only_numbers else (middle, found)
        terms, constant = tokens.expression(self._column)
        if found and tokens.peek() not in COMPARISONS:
            raise self.error(tokens.line(-1), "a row must end with a comparison and a number")
        comparison = tokens.comparison()
        if (value := tokens.try_value()) is None:
            raise tokens.unexpected("a number (variables belong on the left)")
        if not tokens.at_line_start():
            raise tokens.unexpected("the end of the line after the right-hand side")
        sides = self._sides([*found, (comparison, value)])
        if constant:
            sides = {side: v - constant for side, v in sides.items() if v is not None}
        self.rows.append((name, terms, sides.get(-1), sides.get(1)))

    def _bound(self) -> None:
        tokens = self.tokens
        found = self._leading_side()
        j = self._variable()
        if not found and tokens.peek().lower() == "free":
            tokens.at += 1
            self.lower[j] = self.upper[j] = None
            return
        if not found and tokens.peek() not in COMPARISONS:
            raise tokens.unexpected("a comparison or the word free")
        if tokens.peek() in COMPARISONS:
            found.append((tokens.comparison(), tokens.value()))
        if not tokens.at_line_start():
            raise tokens.unexpected("the end of the line after a bound")
        for side, value in self._sides(found).items():
            (self.lower if side < 0 else self.upper)[j] = value

    def _finished(self, name: str, j: int, cost: Fraction) -> Variable:
        lower, upper = self.lower.get(j, DEFAULT_LOWER), self.upper.get(j)
        if j in self.binaries:
            lower = ZERO if lower is None else max(ZERO, lower)
            upper = ONE if upper is None else min(ONE, upper)
        if lower is DEFAULT_LOWER and upper is not None and upper < 0:
            text = f"{quote(name)} has a negative upper bound, and keeps the default lower bound 0"
            self.source.warn(None, text, "negative")
        return Variable(name, lower, upper, cost, j in self.integers or j in self.binaries)
