"""How far an optimal pair can move at given rates, and stay optimal.

Each condition for optimality reads gap + t * rate >= 0, so the answer is a ratio test.
`exactlp.verifier.analysis.ranges` states the conditions, and checks the ends in another way.
"""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from typing import Any

from exactlp.certificate import Optimal, Vector
from exactlp.certificate.analysis.ranges import Interval
from exactlp.matrix import Matrix
from exactlp.problem import Problem

_Condition = tuple[int, int, Fraction, int]  # side (-1 or +1), sign of the rate, gap, _size(gap)


class OptimalPair:
    """The conditions of a pair that is known to be optimal."""

    def __init__(self, problem: Problem, pair: Optimal) -> None:
        self.matrix = matrix = Matrix(problem)
        self.values, self.multipliers = matrix.values(pair.primal), matrix.multipliers(pair.dual)
        self._primal: list[list[_Condition]] = [[] for _ in matrix.items]
        self._dual: list[list[_Condition]] = [[] for _ in matrix.items]
        sign = -problem.sense.sign  # of a multiplier's rate, against its price's
        for k, item in enumerate(matrix.items):
            value, multiplier = self.values[k], self.multipliers[k]
            for side, limit in (-1, item.lower), (1, item.upper):
                if limit is not None:  # the value may not pass it
                    self._primal[k].append(_condition(side, -side, side * (limit - value)))
                if side * multiplier > 0:  # nor leave it
                    self._primal[k].append(_condition(side, side, Fraction(0)))
                if value != limit:  # the multiplier may not take it
                    self._dual[k].append(_condition(side, -side * sign, -side * multiplier))

    def rhs(self, i: int, rate: Vector) -> Interval:
        """The range of row i's right-hand side: its lower side if only that one exists or is
        tight, both sides of an equation, and otherwise its upper side."""
        k = self.matrix.n + i
        row, bottom = self.matrix.items[k], self.matrix.scale * rate.denominator
        side = -1 if row.upper is None or self.values[k] == row.lower else 1
        tops = self.matrix.value_tops(rate)
        top = tops.pop(k, 0)
        own = [
            (gap, size, sign * (top - bottom if s == side or row.lower == row.upper else top))
            for s, sign, gap, size in self._primal[k]
        ]
        now = row.lower if side < 0 else row.upper
        return _interval([*own, *_moving(self._primal, tops)], bottom, now or Fraction(0))

    def cost(self, j: int, rate: Vector) -> Interval:
        bottom, tops = self.matrix.scale * rate.denominator, self.matrix.price_tops(rate)
        tops[j] = tops.get(j, 0) + bottom
        return _interval(_moving(self._dual, tops), bottom, self.matrix.problem.variables[j].cost)

    def primal_steps(self, rate: Vector) -> Interval:
        """The t for which x + t * rate is optimal, the problem being as it is."""
        conditions = _moving(self._primal, self.matrix.value_tops(rate))
        return _interval(conditions, self.matrix.scale * rate.denominator, Fraction(0))

    def dual_steps(self, rate: Vector) -> Interval:
        """The t for which y + t * rate is optimal, the problem being as it is."""
        conditions = _moving(self._dual, self.matrix.price_tops(rate))
        return _interval(conditions, self.matrix.scale * rate.denominator, Fraction(0))


def _condition(side: int, sign: int, gap: Fraction) -> _Condition:
    return side, sign, gap, _size(gap)


def _size(value: Any) -> int:
    """Less than 1 away from log2 |value|, unless the value is 0."""
    size: int = value.numerator.bit_length() - value.denominator.bit_length()
    return size


def _moving(
    conditions: list[list[_Condition]], tops: Mapping[int, Any]
) -> Iterator[tuple[Fraction, int, Any]]:
    for k, top in tops.items():
        if top:
            for _, sign, gap, size in conditions[k]:
                yield gap, size, top if sign > 0 else -top


def _interval(
    conditions: Iterable[tuple[Fraction, int, Any]], bottom: int, now: Fraction
) -> Interval:
    """now + the t that satisfy the condition, for each (gap, its size, rate * bottom)."""
    blocking: tuple[list[tuple[int, Fraction, Any]], ...] = [], []
    for gap, size, top in conditions:
        if top:
            blocking[top < 0].append((size - _size(top), gap, top))
    down, up = (_least_ratio(found) if found else None for found in blocking)
    return Interval(
        None if down is None else now - down * bottom, None if up is None else now + up * bottom
    )


def _least_ratio(found: list[tuple[int, Fraction, Any]]) -> Fraction:
    """The least gap / |top|. Each comes with a number less than 2 away from its log2."""
    if not all(gap for _, gap, _ in found):
        return Fraction(0)
    most = min(size for size, _, _ in found) + 3
    (p, q), *others = ((g.numerator, g.denominator * abs(t)) for s, g, t in found if s <= most)
    for r, s in others:
        if r * q < p * s:
            p, q = r, s
    return Fraction(p, q)
