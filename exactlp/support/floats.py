"""Many numbers to Fractions, and Fractions back to floats."""

import math
from collections.abc import Callable
from fractions import Fraction

from exactlp.errors import InputError
from exactlp.support.rational import ZERO, Floats, Number, to_fraction
from exactlp.support.text import quote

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
