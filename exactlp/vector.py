"""Sparse vectors of exact numbers, indexed by name."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import fields
from fractions import Fraction
from typing import Any

from exactlp.errors import InputError
from exactlp.rational import (
    Number,
    abridge,
    over_common_denominator,
    quote,
    reduced,
    to_fraction,
)


class Vector(Mapping[str, Fraction]):
    """The nonzero entries of a vector: entry `name` is `numerators[name] / denominator`.

    The entries of a basic solution share one long denominator. Keeping it apart lets the verifier
    add without gcds; an entry is put in lowest terms only when someone asks for it. The numerators
    are ints, or Fractions if the entries have no useful denominator in common.
    """

    __slots__ = ("denominator", "numerators")
    numerators: Mapping[str, Any]
    denominator: int

    def __init__(self, values: Mapping[str, Number] | None = None) -> None:
        if isinstance(values, Vector):
            self.numerators, self.denominator = values.numerators, values.denominator
            return
        values = values or {}
        if not all(isinstance(name, str) for name in values):
            raise InputError("a vector's keys must be names")
        tops, self.denominator = over_common_denominator(list(map(to_fraction, values.values())))
        self.numerators = dict(zip(values, tops, strict=True))

    @classmethod
    def over(cls, numerators: dict[str, Any], denominator: int) -> Vector:
        """The vector numerators / denominator, taking ownership of the dict."""
        exact = set(map(type, numerators.values())) <= {int, Fraction}
        if not (exact and type(denominator) is int and denominator > 0):
            raise InputError("a vector needs exact numerators and a positive int denominator")
        vector = cls.__new__(cls)
        vector.numerators, vector.denominator = numerators, denominator
        return vector

    def __getitem__(self, name: str) -> Fraction:
        top = self.numerators[name]
        return reduced(top.numerator, top.denominator * self.denominator)

    def __contains__(self, name: object) -> bool:
        return name in self.numerators

    def __iter__(self) -> Iterator[str]:
        return iter(self.numerators)

    def __len__(self) -> int:
        return len(self.numerators)

    def __reduce__(self) -> tuple[Any, ...]:
        return Vector.over, (dict(self.numerators), self.denominator)

    def __repr__(self) -> str:
        return show_entries(self)


def show_entries(entries: Mapping[str, Fraction], most: int = 12) -> str:
    """A short repr for a mapping of names to numbers."""
    shown = [
        f"{quote(k)}: {abridge(entries[k])}" for k, _ in zip(entries, range(most), strict=False)
    ]
    return "{" + ", ".join(shown + ["..."] * (len(entries) > most)) + "}"


def show_fields(record: Any) -> str:
    """A dataclass's usual repr, which would fail on a number past Python's limit on digits."""
    parts = (f"{field.name}={_show(getattr(record, field.name))}" for field in fields(record))
    return f"{type(record).__name__}({', '.join(parts)})"


def _show(value: Any) -> str:
    try:
        return repr(value)
    except ValueError:
        if isinstance(value, Mapping):
            return "{" + ", ".join(f"{key!r}: {_show(item)}" for key, item in value.items()) + "}"
        return f"({', '.join(map(_show, value))})" if isinstance(value, tuple) else abridge(value)
