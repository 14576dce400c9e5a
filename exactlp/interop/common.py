"""What the front doors share: their hosts' numbers, in both directions, and linear forms."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from exactlp.errors import InputError
from exactlp.problem import Row
from exactlp.rational import ZERO, Floats, Number, quote, to_fraction
from exactlp.result import Result

_WHOLE_FLOATS = 1e15  # below this, a whole float prints as its exact value


def converter(floats: Floats) -> Callable[[Number], Fraction]:
    """`to_fraction` for the many numbers of one model. Equal ints or floats share a Fraction."""
    if floats not in ("decimal", "binary"):
        raise InputError(f"floats must be 'decimal' or 'binary', not {quote(floats)}")
    ints: dict[int, Fraction] = {0: ZERO}
    doubles: dict[float, Fraction] = {}

    def convert(value: Number) -> Fraction:
        if type(value) is float:
            if not (value.is_integer() and abs(value) < _WHOLE_FLOATS):
                if value not in doubles:
                    doubles[value] = to_fraction(value, floats)
                return doubles[value]
            value = int(value)
        if type(value) is not int:
            return to_fraction(value, floats)
        if value not in ints:
            ints[value] = Fraction(value)
        return ints[value]

    return convert


def nearest_float(value: Fraction) -> float:
    try:
        return float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf


def best_point_known(result: Result) -> bool:
    """Whether the result has an optimal point, or the best integer point found before a limit."""
    return hasattr(result, "objective")


@dataclass
class LinearForm:
    """A sum of terms and a constant, under construction. A key stands for a variable."""

    terms: dict[Any, Fraction] = field(default_factory=dict)
    constant: Fraction = ZERO

    def add_term(self, key: Hashable, value: Fraction) -> None:
        self.terms[key] = self.terms[key] + value if key in self.terms else value

    def row(
        self, name: str, lower: Fraction | None, upper: Fraction | None, strict: bool = False
    ) -> Row:
        """lower <= self <= upper, if the keys are columns."""
        terms = {j: value for j, value in self.terms.items() if value}
        if self.constant:
            lower, upper = (None if s is None else s - self.constant for s in (lower, upper))
        return Row(name, tuple(terms), tuple(terms.values()), lower, upper, strict)
