"""A linear form that a front door builds from its host's expression."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from exactlp.problem import Row
from exactlp.support.rational import ZERO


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
