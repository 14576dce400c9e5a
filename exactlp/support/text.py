"""Users' names and linear forms as text."""

from collections.abc import Callable, Iterable, Sequence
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
        size = number(abs(value))
        if name:
            size = "" if abs(value) == 1 else size + times
        text += f" {'-' if value < 0 else '+'} {size}{name}"
    return "0" if not text else text[3:] if text[1] == "+" else "-" + text[3:]


def quote(text: object, width: int = 60) -> str:
    """Someone else's text, fit for a message: quoted, escaped and cut short."""
    try:
        text = str(text)
    except (ValueError, RecursionError):  # it holds a very long int, or is nested very deep
        text = "..."
    return repr(text if len(text) <= width else text[: width - 3] + "...")


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count} {noun if count == 1 else plural or noun + 's'}"


def first_few(texts: Sequence[str], most: int) -> str:
    """A list with commas, cut short with `...` past `most` entries."""
    return ", ".join(texts if len(texts) <= most else [*texts[:most], "..."])
