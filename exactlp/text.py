"""Users' names and linear forms as text."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from fractions import Fraction

STYLES = ("tableau", "dictionary", "latex", "latex-dictionary")  # of a tableau or a trace


def printable(text: str) -> str:
    """The text with control characters written as escapes, so that a terminal only shows it."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def signed_sum(
    terms: Iterable[tuple[str, Fraction]], number: Callable[[Fraction], str], times: str = " "
) -> str:
    """`2 x - y` from (name, coefficient) pairs; a name may be empty, for a constant."""
    text = ""
    for name, value in terms:
        size = "" if name and abs(value) == 1 else number(abs(value)) + times * bool(name)
        text += f" {'-' if value < 0 else '+'} {size}{name}"
    return "0" if not text else text[3:] if text[1] == "+" else "-" + text[3:]
