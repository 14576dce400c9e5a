"""The steps of the Fourier-Motzkin method, as text and as LaTeX."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from exactlp.rational import format_rational

Sum = tuple[tuple[str, Fraction], ...]

_RELATIONS = {"<=": r"\le", "<": "<", "=": "="}
_ESCAPES = {c: "\\" + c for c in "#$%&_{}"} | {c: rf"\symbol{{{ord(c)}}}" for c in '\\^~<>|"'}


@dataclass(frozen=True)
class Line:
    """terms <= bound, or with < or =, and the multipliers on the original rows that give it."""

    terms: Sum
    relation: str
    bound: Fraction
    multipliers: Sum = ()


@dataclass(frozen=True)
class EliminationStep:
    """What was done, and the system that it left."""

    action: str
    lines: Sequence[Line] = ()

    def __str__(self) -> str:
        lefts = [_sum(line.terms, False) for line in self.lines]
        rights = [f"{line.relation:>2} {format_rational(line.bound)}" for line in self.lines]
        left_width, right_width = (min(max(map(len, t), default=0), 48) for t in (lefts, rights))
        rows = [
            f"  {left:>{left_width}} {right:<{right_width}}   "
            + f"from {_sum(line.multipliers, False)}" * bool(line.multipliers)
            for left, right, line in zip(lefts, rights, self.lines, strict=True)
        ]
        return "\n".join([_plain(self.action), *map(str.rstrip, rows)])

    def __format__(self, style: str) -> str:
        if style != "latex":
            return str(self)
        rows = [
            f"{{}}{_sum(line.terms, True)} & {_RELATIONS[line.relation]} & "
            f"{_number(line.bound, True)} & "
            + rf"\quad \mbox{{from }} {_sum(line.multipliers, True)}"
            * bool(line.multipliers)
            for line in self.lines
        ]
        array = ["\\[\\begin{array}{rcll}", " \\\\\n".join(rows), "\\end{array}\\]"] * bool(rows)
        return "\n".join([rf"\par {_escaped(self.action)}", *array])


def _plain(text: str) -> str:
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def _escaped(text: str) -> str:
    """ASCII in the typewriter font, in which every symbol has its ASCII position."""
    ascii_text = _plain(text).encode("ascii", "backslashreplace").decode()
    return rf"\texttt{{{''.join(_ESCAPES.get(c, c) for c in ascii_text)}}}"


def _number(value: Fraction, latex: bool) -> str:
    if not latex or value.denominator == 1:
        return format_rational(value)
    top, bottom = format_rational(abs(value)).split("/")
    return rf"{'-' * (value < 0)}\frac{{{top}}}{{{bottom}}}"


def _sum(terms: Sum, latex: bool) -> str:
    text = ""
    for name, value in terms:
        size = "" if abs(value) == 1 else _number(abs(value), latex) + (r"\," if latex else " ")
        text += f" {'-' if value < 0 else '+'} {size}{_escaped(name) if latex else _plain(name)}"
    return "0" if not text else text[3:] if text[1] == "+" else "-" + text[3:]
