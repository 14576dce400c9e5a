"""Names, numbers and sums as LaTeX that needs no package."""

import re
from collections.abc import Iterable
from fractions import Fraction

from exactlp.support.numerals import format_integer

_ESCAPES = {c: rf"\symbol{{{ord(c)}}}" for c in '#$%&_{}\\^~<>|"`'}
_PLAIN = re.compile(r"[A-Za-z0-9(),.:;/']*")
_INDEXED = re.compile(r"([A-Za-z])([0-9]*)")


def escape(name: str) -> str:
    """Any text, for text or math mode. What is not printable ASCII appears as a Python escape.

    It is set in the typewriter font, the only one with each symbol at its ASCII position.
    """
    plain = "".join(c if " " <= c <= "~" else ascii(c)[1:-1] for c in name)
    return rf"\texttt{{{''.join(_ESCAPES.get(c, c) for c in plain)}}}"


def prose(text: str) -> str:
    """A sentence in the running font. Only the words that need it are escaped."""
    return " ".join(word if _PLAIN.fullmatch(word) else escape(word) for word in text.split(" "))


def symbol(name: str) -> str:
    """A variable in math mode: `x12` gets a subscript, and any longer name stays text."""
    if (match := _INDEXED.fullmatch(name)) is None:
        return escape(name)
    return f"{match[1]}_{{{match[2]}}}" if match[2] else name


def number(value: Fraction) -> str:
    """An exact number in math mode."""
    top, bottom = format_integer(abs(value.numerator)), format_integer(value.denominator)
    return ("-" if value < 0 else "") + (top if bottom == "1" else rf"\frac{{{top}}}{{{bottom}}}")


def array(columns: str, lines: Iterable[Iterable[str] | None]) -> str:
    """A displayed array of math cells, with a rule in place of each line that is None."""
    body = [r"\hline" if line is None else " & ".join(line) + r" \\" for line in lines]
    opening = rf"\[\renewcommand{{\arraystretch}}{{1.3}}\begin{{array}}{{{columns}}}"
    return "\n".join([opening, *body, r"\end{array}\]"])
