"""The words of the LP formats, and the linear expressions made of them."""

import re
from bisect import bisect_right
from collections.abc import Callable
from fractions import Fraction

from exactlp.errors import ParseError
from exactlp.formats.source import Source
from exactlp.support.rational import ONE, ZERO
from exactlp.support.text import quote

_DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
NUMBER = rf"{_DECIMAL}(?:/{_DECIMAL})?"
_START = r"""(?:[^\W\d]|[!"\#$%&(),;?@`'{}|~])"""
NAME = re.compile(_START + r"""[\w!"\#$%&()/,.;?@`'{}|~\[\]\u0300-\u036f]*""")
OPERATOR = r"<=|=<|>=|=>|==|<->|->"
TOKEN = re.compile(rf"{NUMBER}|,[0-9]\S*|{NAME.pattern}|{OPERATOR}|\S")
SPACED_TOKEN = re.compile(rf"{OPERATOR}|[-+<>=:\[]|\S+?(?=:?(?:\s|$))")  # names may hold signs

COMPARISONS = {"<=": "<", "=<": "<", "<": "<", ">=": ">", "=>": ">", ">": ">", "=": "=", "==": "="}
FLIPPED = {"<": ">", ">": "<", "=": "="}
END = "\n"  # the token after the last one
_NOT_A_NAME = frozenset("0123456789.+-<>=:*/^[]\n\\")
_NUMBER_START = frozenset("0123456789.")
_ARITHMETIC = re.compile(r"[/^][0-9.]+$|[\xb2\xb3\xb9\u2070-\u2079]$").search
_MINUS_ONE = -ONE
_HINTS = {
    "[": "quadratic terms are not supported",
    "^": "quadratic terms are not supported",
    "->": "indicator constraints are not supported",
    "<->": "indicator constraints are not supported",
    "*": "write a coefficient before its variable with no *, as in 2 x",
    "/": "write a fraction with no blanks, before its variable, as in 1/3 x",
}


class Tokens:
    """A cursor over the words of one section."""

    def __init__(self, source: Source, first_line: int, pattern: re.Pattern[str] = TOKEN) -> None:
        self.source, self.pattern, self.at = source, pattern, 0
        self.words, self.first_line = [END, END], first_line
        self._starts, self._lines = [0], [first_line]  # where each line's words start

    def add_line(self, number: int, text: str) -> None:
        if words := self.pattern.findall(text):
            self._starts.append(len(self.words) - 2)
            self._lines.append(number)
            self.words[-2:-2] = words

    def peek(self, ahead: int = 0) -> str:
        return self.words[self.at + ahead]

    def line(self, ahead: int = 0) -> int:
        return self._lines[bisect_right(self._starts, self.at + ahead) - 1]

    def at_line_start(self) -> bool:
        return self.peek() == END or self.line() != self.line(-1)

    def unexpected(self, expected: str) -> ParseError:
        word = self.peek()
        found = "the end of the section" if word == END else quote(word)
        hint = _HINTS.get(word)
        if word[0] == "," and (word[1:] or self.peek(1))[0].isdigit():
            hint = "write decimals with a point, and no separators"
        return self.source.error(
            self.line(), f"expected {expected}, found {found}" + (f": {hint}" if hint else "")
        )

    def is_name(self, word: str) -> bool:
        if word[0] in _NOT_A_NAME or (word[0] == "," and word[1:2].isdigit()):
            return False
        return self.pattern is SPACED_TOKEN or NAME.fullmatch(word) is not None

    def check_new_name(self, name: str) -> None:
        """The cursor is on a new name, which may be arithmetic that the format does not have."""
        if name[0].isnumeric() and not name[0].isalpha():
            text = "write a coefficient in plain digits, as in 1/2 x"
            raise self.source.error(self.line(), f"{quote(name)} is not a name: {text}")
        if _ARITHMETIC(name):
            text = f"{quote(name)} is one name, not a quotient or a power"
            self.source.warn(self.line(), text, "arithmetic")

    def label(self) -> str | None:
        """`name:`, if that is next."""
        word = self.peek()
        if self.peek(1) != ":" or not (self.is_name(word) or word.isdigit()):
            return None
        self.at += 2
        return word

    def comparison(self) -> str:
        """`<`, `>` or `=`."""
        if self.peek() not in COMPARISONS:
            raise self.unexpected("+, - or a comparison")
        self.at += 1
        return COMPARISONS[self.peek(-1)]

    def try_value(self) -> Fraction | float | None:
        """A signed number or infinity, if that is next."""
        at, negative = self.at, False
        while self.words[at] in ("+", "-"):
            at, negative = at + 1, negative != (self.words[at] == "-")
        word = self.words[at]
        if word[0] not in _NUMBER_START and word.lower() not in ("inf", "infinity"):
            return None
        self.at = at + 1
        return self.source.extended(("-" if negative else "") + word, self.line(-1))

    def value(self) -> Fraction | float:
        if (value := self.try_value()) is None:
            raise self.unexpected("a number")
        return value

    def sides(self, found: list[tuple[str, Fraction | float]]) -> dict[int, Fraction | None]:
        """The bounds that a statement sets, by side: -1 for lower, +1 for upper."""
        line = self.line(-1)
        if len(found) == 2 and {found[0][0], found[1][0]} != {"<", ">"}:
            raise self.source.error(
                line, "two comparisons must read l <= ... <= u, or u >= ... >= l"
            )
        return {
            side: self.source.side(value, side, line)
            for comparison, value in found
            for side in {"<": (1,), ">": (-1,), "=": (-1, 1)}[comparison]
        }

    def expression(self, column: Callable[[str], int]) -> tuple[dict[int, Fraction], Fraction]:
        """The coefficients by column, and the constant. It ends at the first term with no sign.

        `column(name)` gives a variable's index; it is called with the cursor on the name.
        """
        words, numbers, first = self.words, self.source.numbers, self.at
        terms: dict[int, Fraction] = {}
        constant = ZERO
        while True:
            at, negative = self.at, False
            while (word := words[at]) == "+" or word == "-":
                at, negative = at + 1, negative != (word == "-")
            signed = at > self.at
            if not signed and at > first:
                return terms, constant
            self.at = at
            if has_number := word[0] in _NUMBER_START:
                key = "-" + word if negative else word
                value = numbers[key] if key in numbers else self.source.number(key, self.line())
                self.at += 1
                word = words[self.at]
            else:
                value = _MINUS_ONE if negative else ONE
            if word[0] not in _NOT_A_NAME and words[self.at + 1] != ":":
                j = column(word)
                terms[j] = self.source.add(terms[j], value, self.line()) if j in terms else value
                self.at += 1
            elif has_number:
                constant = self.source.add(constant, value, self.line(-1))
            elif signed:
                raise self.unexpected("a number or a variable")
            else:
                return terms, constant
