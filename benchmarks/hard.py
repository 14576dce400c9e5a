"""The set `hard`: problems on which doubles fail, each made from its name, such as `hilbert-30`."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from itertools import combinations
from math import comb

from exactlp import Problem, Row, Variable

Number = int | Fraction
Sided = tuple[Mapping[int, Number], Number | None, Number | None]  # a row's terms and two sides


def _minimize(costs: Iterable[Number], rows: Iterable[Sided], lower: int | None = 0) -> Problem:
    return Problem(
        [Variable(f"x{j}", lower, None, cost) for j, cost in enumerate(costs)],
        [
            Row(f"r{i}", columns, [terms[j] for j in columns], *sides)
            for i, (terms, *sides) in enumerate(rows)
            for columns in [sorted(j for j in terms if terms[j])]
        ],
    )


def barely(outcome: str) -> Problem:
    """The last row opposes a sum of the others, and leaves them 1e-30 of room, or lacks as much."""
    rng, margin = random.Random(1), Fraction(1 if outcome == "feasible" else -1, 10**30)
    point = [rng.randint(0, 5) for _ in range(400)]
    matrix, total = [], Counter[int]()
    for _ in range(300):
        matrix.append(terms := {j: rng.randint(-9, 9) or 1 for j in rng.sample(range(400), 6)})
        weight = rng.randint(1, 5)
        total.update({j: weight * a for j, a in terms.items()})

    def at_point(terms: Mapping[int, int]) -> int:
        return sum(a * point[j] for j, a in terms.items())

    rows = [(terms, None, at_point(terms)) for terms in matrix]
    costs = [rng.randint(1, 9) for _ in point]
    return _minimize(costs, [*rows, (total, at_point(total) - margin, None)])


def delsarte(n: int, distance: int) -> Problem:
    """A binary code of this length and distance has at most 1 - optimum words."""

    def krawtchouk(k: int, i: int) -> int:
        return sum((-1) ** j * comb(i, j) * comb(n - i, k - j) for j in range(k + 1))

    weights = range(distance, n + 1)
    rows = [
        ({i - distance: krawtchouk(k, i) for i in weights}, -comb(n, k), None)
        for k in range(1, n + 1)
    ]
    return _minimize([-1] * len(weights), rows)


def dense(m: int) -> Problem:
    """m rows of 2m integers of six digits."""
    rng = random.Random(1)
    costs = [-rng.randint(1, 10**6) for _ in range(2 * m)]
    rows = [
        ({j: rng.randint(1, 10**6) for j in range(2 * m)}, None, rng.randint(10**8, 2 * 10**8))
        for _ in range(m)
    ]
    return _minimize(costs, rows)


def hilbert(n: int) -> Problem:
    """The optimum is x = (1, 2, 1, 2, ...), with the prices -(1, 2, 3, 1, 2, 3, ...)."""
    matrix = [{j: Fraction(1, i + j + 1) for j in range(n)} for i in range(n)]
    costs = [-sum(a * (1 + i % 3) for i, a in column.items()) for column in matrix]
    return _minimize(costs, [(r, None, sum(a * (1 + j % 2) for j, a in r.items())) for r in matrix])


def klee_minty(n: int) -> Problem:
    rows = [({j: 2 * 10 ** (i - j) for j in range(i)} | {i: 1}, None, 100**i) for i in range(n)]
    return _minimize([-(10 ** (n - 1 - j)) for j in range(n)], rows)


def minimax(degree: int) -> Problem:
    """The least greatest error of a polynomial for 1 / (1 + t), on a grid in [0, 1]."""
    steps, rows = 25 * degree - 100, list[Sided]()
    for t in (Fraction(i, steps) for i in range(steps + 1)):
        powers = {k: t**k for k in range(degree + 1)}
        rows.append(({**powers, degree + 1: 1}, 1 / (1 + t), None))
        rows.append(({**powers, degree + 1: -1}, None, 1 / (1 + t)))
    return _minimize([0] * (degree + 1) + [1], rows, lower=None)


def near_ties(n: int) -> Problem:
    """An assignment whose costs differ in the 23rd decimal."""
    rng = random.Random(1)
    costs = [rng.randint(1, 3) + Fraction(rng.randint(0, 999), 10**25) for _ in range(n * n)]
    lines = [*(range(i * n, i * n + n) for i in range(n)), *(range(j, n * n, n) for j in range(n))]
    return _minimize(costs, [(dict.fromkeys(line, 1), 1, 1) for line in lines])


def shannon(n: int) -> Problem:
    """The least sum of the entropies of {i, i + 1, i + 3} modulo n, if that of all n is 1.

    Column s - 1 is the entropy of the set with the bit mask s.
    """
    everything, singles = 2**n - 1, [1 << i for i in range(n)]
    sums = [{everything: 1, everything - i: -1} for i in singles]
    for i, j in combinations(singles, 2):
        others = (s for s in range(everything) if not s & (i | j))
        sums += ({s | i: 1, s | j: 1, s | i | j: -1, s: -1} for s in others)
    rows = [({s - 1: a for s, a in terms.items() if s}, 0, None) for terms in sums]
    triples = {sum(singles[(i + k) % n] for k in (0, 1, 3)) for i in range(n)}
    costs = [int(s in triples) for s in range(1, everything + 1)]
    return _minimize(costs, [*rows, ({everything - 1: 1}, 1, 1)], lower=None)


FAMILIES: dict[str, Callable[..., Problem]] = {
    family.__name__.replace("_", "-"): family
    for family in (barely, delsarte, dense, hilbert, klee_minty, minimax, near_ties, shannon)
}


def generate(name: str) -> Problem:
    family = next(family for family in FAMILIES if name.startswith(f"{family}-"))
    words = name.removeprefix(f"{family}-").split("-")
    return FAMILIES[family](*(int(word) if word.isdigit() else word for word in words))
