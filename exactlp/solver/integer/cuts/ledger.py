"""The exact state of the root: bounds, rows and cuts, each with the step that proves it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeAlias

from gmpy2 import gcd, lcm, mpq

from exactlp.problem import Problem, Row, unused_name
from exactlp.solver.linalg.numbers import to_limit, to_mpq
from exactlp.support.rational import fraction

Rational: TypeAlias = Any  # an mpq
Terms: TypeAlias = dict[int, Rational]

_BITS = 28  # of a cut's coefficients; HiGHS drops entries below 2^-30 of the largest
_SMALL = 1 << 10  # a cut with no larger coefficient goes to HiGHS unscaled


@dataclass(slots=True, eq=False)
class Line:
    """A row or a cut. Floats see it divided by 2^exponent."""

    name: str
    terms: Terms
    lower: Rational | None
    upper: Rational | None
    whole: bool = False  # it has small whole coefficients, on integer variables
    exponent: int = 0
    step: Step | None = None
    in_model: bool = True  # it is a row of the problem, or stands in for one


class Branch(NamedTuple):
    on: int | Terms  # a variable, or a split
    down: int


class Leaf(NamedTuple):
    """Multipliers on rows, and on the split just above, for a maximum."""

    rows: Mapping[Line, Rational]
    split: Rational = 0


@dataclass(slots=True, eq=False)
class Step:
    """terms.x <= upper, by the tree `proof`, which relies on the steps `needs`.

    A step that is `assumed` is a branch, and its proof is the one leaf on the other side.
    """

    name: str
    terms: Terms
    upper: Rational
    proof: list[Branch | Leaf]
    needs: set[Step] = field(default_factory=set)
    assumed: bool = False


Side: TypeAlias = tuple[int, bool]  # a variable, and whether its upper bound is meant


class Ledger:
    """`lines` are those of the relaxation. No step lets a variable's bounds cross."""

    def __init__(self, problem: Problem) -> None:
        self.problem, variables = problem, problem.variables
        self.lower = [to_limit(v.lower) for v in variables]
        self.upper = [to_limit(v.upper) for v in variables]
        self.integer = [v.integer for v in variables]
        self.steps: list[Step] = []
        self.reasons: dict[Side, Step] = {}  # of the bounds that are not the problem's own
        self.lines = []
        for row in problem.rows:
            terms = {j: to_mpq(a) for j, a in row.terms() if a}
            sides = to_limit(row.lower), to_limit(row.upper)
            self.lines.append(Line(row.name, terms, *sides, self._is_whole(terms)))

    def bound(self, j: int, upper: bool) -> Rational | None:
        return self.upper[j] if upper else self.lower[j]

    def is_fixed(self, j: int) -> bool:
        return self.lower[j] is not None and self.lower[j] == self.upper[j]

    def _is_whole(self, terms: Terms) -> bool:
        integer = self.integer
        return all(integer[j] and a.denominator == 1 and abs(a) <= _SMALL for j, a in terms.items())

    def record(
        self, terms: Terms, upper: Rational, proof: list[Branch | Leaf], sides: Iterable[Side]
    ) -> Step:
        """`sides` are the variables' bounds that the proof uses."""
        name = unused_name(f"cut{len(self.steps) + 1}", self.problem.row_index)
        needs = set(map(self.reasons.get, sides))
        needs.update(line.step for node in proof if isinstance(node, Leaf) for line in node.rows)
        self.steps.append(Step(name, terms, upper, proof, set(filter(None, needs))))
        return self.steps[-1]

    def tighten(
        self, side: Side, value: Rational, proof: list[Branch | Leaf], sides: Iterable[Side]
    ) -> bool:
        """The proof bounds x_j, or -x_j for a lower bound, before any rounding. False if the
        bound is no tighter, or would cross the other one."""
        (j, upper), sign = side, 1 if side[1] else -1
        most = mpq(sign * value // 1) if self.integer[j] else sign * value
        old, other = self.bound(j, upper), self.bound(j, not upper)
        if (old is not None and most >= sign * old) or (other is not None and most < sign * other):
            return False
        self.reasons[side] = self.record({j: mpq(sign)}, most, proof, sides)
        (self.upper if upper else self.lower)[j] = sign * most
        return True

    def add_cut(
        self, terms: Terms, upper: Rational, proof: list[Branch | Leaf], sides: Iterable[Side]
    ) -> Line | None:
        """Add a multiple of terms.x <= upper with short whole coefficients, if there is one.

        Changing a coefficient by e adds at most e times a bound to each leaf's sum, so the same
        multipliers prove the rounded cut. A cut on one variable becomes a bound.
        """
        used, kept = list(sides), {}
        for j, a in terms.items():
            if a and self.is_fixed(j):
                upper -= a * self.lower[j]
                used.append((j, a < 0))
            elif a:
                kept[j] = a
        if not kept:
            return None
        factor, short = _short_multiple(kept.values()), {}
        upper *= factor
        for j, a in kept.items():
            a *= factor
            if a.denominator != 1:
                up = self.lower[j] is None or (self.upper[j] is not None and 2 * (a % 1) > 1)
                if (bound := self.bound(j, up)) is None:
                    return None
                change = up - a % 1
                a, upper = a + change, upper + change * bound
                used.append((j, up))
            if a:
                short[j] = a
        if len(short) == 1:
            ((j, a),) = short.items()
            self.tighten((j, a > 0), upper / a, _scaled(proof, factor / abs(a)), used)
            return None
        if all(self.integer[j] for j in short):
            upper = mpq(upper // 1)
        elif upper.denominator > _SMALL:
            upper = mpq(-(-upper * _SMALL // 1), _SMALL)
        step, largest = self.record(short, upper, _scaled(proof, factor), used), _largest(short)
        exponent = int(largest).bit_length() - 3 if largest > _SMALL else 0
        line = Line(step.name, short, None, upper, self._is_whole(short), exponent, step, False)
        self.lines.append(line)
        return line

    def as_problem(self) -> Problem:
        variables = [
            replace(v, lower=_fraction(lower), upper=_fraction(upper))
            for v, lower, upper in zip(self.problem.variables, self.lower, self.upper, strict=True)
        ]
        rows = [
            Row(
                r.name,
                r.terms,
                map(fraction, r.terms.values()),
                *map(_fraction, (r.lower, r.upper)),
            )
            for r in self.lines
        ]
        return replace(self.problem, variables=variables, rows=rows)


def combined(rows: Mapping[Line, Rational], start: Terms | None = None) -> Terms:
    """The sum of the rows, each times its weight, and of `start`. Some entries may be 0."""
    total: Terms = defaultdict(mpq, start or {})
    for line, weight in rows.items():
        for j, a in line.terms.items():
            total[j] += weight * a
    return total


def _largest(terms: Terms) -> Rational:
    return max(map(abs, terms.values()))


def _short_multiple(values: Iterable[Rational]) -> Rational:
    """A factor that makes the values short and whole; or else one that just makes them short."""
    values = list(values)
    largest = max(map(abs, values))
    factor = mpq(lcm(*(a.denominator for a in values)), gcd(*(a.numerator for a in values)))
    if largest * factor < 1 << _BITS:
        return factor
    return mpq(2) ** (_BITS - 1 - largest.numerator.bit_length() + largest.denominator.bit_length())


def _scaled(proof: list[Branch | Leaf], factor: Rational) -> list[Branch | Leaf]:
    return [
        Leaf({line: factor * w for line, w in node.rows.items()}, factor * node.split)
        if isinstance(node, Leaf)
        else node
        for node in proof
    ]


def _fraction(value: Rational | None) -> Any:
    return None if value is None else fraction(value)
