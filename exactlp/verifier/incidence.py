"""Which constraints of a cone are tight at which vectors. Sets are the bits of an int.

The cone is C = {y : c.y >= 0 for some constraints c, and c.y = 0 for the others}.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from itertools import chain
from math import lcm
from operator import mul
from typing import Any, NamedTuple

from exactlp.certificate import Rejected
from exactlp.verifier.audit import check_time
from exactlp.verifier.sides import check_independent

Ints = Sequence[int]

_BIT = [bytes(b"01"[byte >> k & 1] for byte in range(256)) for k in range(8)]  # as a digit
_WIDEST = 64  # bytes; chosen so that one long number cannot inflate all the others much


class Cone(NamedTuple):
    """In R^d: each constraint, by its nonzeros, and whether it is an equation."""

    d: int
    constraints: Sequence[tuple[Mapping[int, int], bool]]
    ray_word: str  # what messages call its rays
    lines_word: str


def whole(vector: Sequence[Any]) -> Ints:
    """A positive multiple, in integers."""
    if set(map(type, vector)) <= {int}:
        return vector
    scale = lcm(*[a.denominator for a in vector])
    return [a.numerator * (scale // a.denominator) for a in vector]


def product(c: Mapping[int, int], y: Ints) -> int:
    return sum(map(mul, c.values(), map(y.__getitem__, c)))


def transposed(sets: Sequence[int], width: int) -> Callable[[int], int]:
    """For a number below `width`, the positions of the sets that hold it."""
    size = width // 8 + 1
    data = b"".join([s.to_bytes(size, "little") for s in reversed(sets)])
    return lambda i: int(b"0" + data[i // 8 :: size].translate(_BIT[i % 8]), 2)


def check_lines(cone: Cone, lines: Sequence[Mapping[int, Any]]) -> None:
    """They are independent, and every constraint is zero on them. Each comes by its nonzeros."""
    for line in lines:
        check_time()
        if any(sum(c[j] * line[j] for j in c.keys() & line.keys()) for c, _ in cone.constraints):
            raise Rejected(f"one of the {cone.lines_word} does not hold")
    check_independent(lines, cone.lines_word)


def tight_sets(cone: Cone, rays: Sequence[Ints]) -> tuple[list[int], list[int]]:
    """Each ray is in C. Returns the constraints tight at each ray, and the rays off each one."""
    nonzero_on, every = [], (1 << len(cone.constraints)) - 1
    for (positive, negative), (_, equation) in zip(
        signs(cone, rays), cone.constraints, strict=True
    ):
        if wrong := negative | positive if equation else negative:
            raise Rejected(f"{cone.ray_word} {{}} is not valid", (wrong & -wrong).bit_length())
        nonzero_on.append(positive)
    loose_at, tight = transposed(nonzero_on, len(rays)), []
    for k in range(len(rays)):
        check_time()
        tight.append(every ^ loose_at(k))
    return tight, nonzero_on


def signs(cone: Cone, vectors: Sequence[Ints]) -> Iterator[tuple[int, int]]:
    """For each constraint, the vectors at which it is positive, and those at which it is negative.

    Coordinate j of all the vectors is packed in one int, as its digits in a base 2h so large that
    every |c.y| < h. A sum of those ints then has the digits c.y + h, once h is added to each, and
    the top bit of such a digit says whether c.y >= 0.
    """
    longest = max(map(abs, chain.from_iterable(vectors)), default=0)
    heaviest = max([1, *(sum(map(abs, c.values())) for c, _ in cone.constraints)])
    size, count = (longest * heaviest).bit_length() // 8 + 1, len(vectors)
    if size > _WIDEST:
        for c, _ in cone.constraints:
            check_time()
            products = [product(c, y) for y in reversed(vectors)]
            yield _set([x > 0 for x in products]), _set([x < 0 for x in products])
        return
    h, ones = 1 << 8 * size - 1, int.from_bytes((1).to_bytes(size) * count)

    @cache
    def packed(j: int) -> int:
        check_time()
        digits = [(y[j] + h).to_bytes(size) for y in reversed(vectors)]
        return int.from_bytes(b"".join(digits)) - h * ones

    def top_bits(digits: int) -> int:
        return int(b"0" + digits.to_bytes(size * count)[::size].translate(_BIT[7]), 2)

    for c, _ in cone.constraints:
        check_time()
        total = sum((a * packed(j) for j, a in c.items() if a), h * ones)
        yield top_bits(total - ones), top_bits(total) ^ (1 << count) - 1


def _set(flags: list[bool]) -> int:
    """The last flag is bit 0."""
    return int(b"0" + bytes(flags).translate(_BIT[0]), 2)
