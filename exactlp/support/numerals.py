"""Exact numbers as text. Python refuses to print a very long int, so GMP prints those."""

from decimal import Decimal
from fractions import Fraction

from exactlp.support.rational import SHORT_BITS, long_integer


def format_integer(value: int) -> str:
    return str(value if value.bit_length() <= SHORT_BITS else long_integer(value))


def format_rational(value: Fraction | int) -> str:
    """`p` or `p/q`, however long."""
    if value.denominator == 1:
        return format_integer(value.numerator)
    return f"{format_integer(value.numerator)}/{format_integer(value.denominator)}"


def approximate(value: Fraction | int, digits: int = 12) -> str:
    """A decimal of at most `digits` significant digits, whatever the magnitude."""
    p, q = abs(value.numerator), value.denominator
    if not p:
        return "0"
    power = int((p.bit_length() - q.bit_length()) * 0.30103) - digits - 3
    ten = 10 if abs(power) < 10_000 else long_integer(10)
    leading = p * ten**-power // q if power < 0 else p // (q * ten**power)
    text = str(leading)
    rounded = str((int(text[: digits + 1]) + 5) // 10)
    exponent = power + len(text) - 1 + len(rounded) - digits
    sign, rounded = ("-" if value < 0 else ""), rounded.rstrip("0")
    if -5 <= exponent < digits:
        return f"{sign}{Decimal(f'{rounded}e{exponent - len(rounded) + 1}'):f}"
    return f"{sign}{rounded[0]}{'.' if len(rounded) > 1 else ''}{rounded[1:]}e{exponent:+d}"


def abridge(value: Fraction | int, width: int = 32) -> str:
    """The exact number if it fits in `width` characters; otherwise a decimal marked with `~`."""
    if value.numerator.bit_length() + value.denominator.bit_length() <= 4 * width:
        text = format_rational(value)
        if len(text) <= width:
            return text
    return "~" + approximate(value)


def portable_number(value: Fraction | int) -> str:
    """An integer or a plain decimal if one is exact, which every solver reads; otherwise p/q."""
    p, q = value.as_integer_ratio()
    if q == 1:
        return format_integer(p)
    ten = 10 if q.bit_length() < 2000 else long_integer(10)  # for speed
    if pow(ten, q.bit_length(), q):
        return format_rational(value)
    digits = format_integer(abs(p) * ten ** q.bit_length() // q).zfill(q.bit_length() + 1)
    return (
        f"{'-' if p < 0 else ''}{digits[: -q.bit_length()]}.{digits[-q.bit_length() :].rstrip('0')}"
    )
