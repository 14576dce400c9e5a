"""The double description method: the rays and lines of a cone, one constraint at a time.

A new constraint that is not zero on some line turns that line into a ray. Otherwise it cuts off
the rays on its wrong side, and each edge that crosses it gives a new ray. Two rays span an edge
when no third is tight on every constraint that both are. Sets are the bits of an int.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress
from math import gcd
from operator import mul

from exactlp.support.budget import Budget

Ints = tuple[int, ...]

_DIGITS = bytes.maketrans(b"01", b"\0\1")


def members(bits: int) -> list[int]:
    """From the highest down."""
    if bits.bit_count() * 5 > (top := bits.bit_length()):
        return list(compress(range(top - 1, -1, -1), f"{bits:b}".encode().translate(_DIGITS)))
    found = []
    while bits:
        found.append(k := bits.bit_length() - 1)
        bits ^= 1 << k
    return found


def _combine(s: int, u: Ints, t: int, v: Ints) -> Ints:
    w = [s * a + t * b for a, b in zip(u, v, strict=True)]
    common = gcd(*w)
    return tuple(w if common == 1 else [a // common for a in w])


class Cone:
    """{y in R^d : c.y >= 0, or c.y = 0, for each constraint c so far}.

    A ray has a slot, which is used again once the ray is cut off. `lines[j]` is the only line or
    ray that is not zero at coordinate j. All are primitive integer vectors.
    """

    def __init__(self, d: int, budget: Budget) -> None:
        self.d, self.budget = d, budget
        self.lines = {j: tuple(int(k == j) for k in range(d)) for j in range(d)}
        self.rays: dict[int, Ints] = {}
        self.tight: dict[int, int] = {}  # by slot, the constraints that are zero on the ray
        self.zero_on: list[int] = []  # by constraint, the slots of those rays
        self.occupied = 0
        self._vacant: list[int] = []

    def add(self, c: Sequence[int], equation: bool = False) -> Ints | None:
        """Take in a constraint. If it is independent of the earlier ones, return a vector that
        makes them zero, but not it."""
        self.budget.check()
        i = len(self.zero_on)
        values = {slot: sum(map(mul, c, ray)) for slot, ray in self.rays.items()}
        on_lines = {j: x for j, line in self.lines.items() if (x := sum(map(mul, c, line)))}
        if on_lines:
            return self._use_line(on_lines, values, equation)

        negative = [slot for slot, x in values.items() if x < 0]
        positive = [slot for slot, x in values.items() if x > 0]
        few, many = sorted((negative, positive), key=len)
        rays, tight, among = self.rays, self.tight, _bits(many) if few else 0
        born = [
            (
                _combine(abs(values[q]), rays[p], abs(values[p]), rays[q]),
                tight[p] & tight[q] | 1 << i,
            )
            for p in few
            for q in self.neighbours(p, many, among)
        ]
        zero = [slot for slot, x in values.items() if not x]
        for slot in zero:
            tight[slot] |= 1 << i
        self.zero_on.append(_bits(zero))
        self._remove(negative + positive if equation else negative)
        for ray, constraints in born:
            self._insert(ray, constraints)
        return None

    def _use_line(self, on_lines: dict[int, int], values: dict[int, int], equation: bool) -> Ints:
        i, j = len(self.zero_on), min(on_lines)
        line, x = self.lines.pop(j), on_lines.pop(j)
        if x < 0:
            line, x = tuple(-a for a in line), -x
        for vectors, products in (self.lines, on_lines), (self.rays, values):
            for k, product in products.items():
                if product:
                    vectors[k] = _combine(x, vectors[k], -product, line)
        for slot in self.rays:
            self.tight[slot] |= 1 << i
        self.zero_on.append(self.occupied)
        if not equation:
            self._insert(line, (1 << i) - 1)
        return line

    def _insert(self, ray: Ints, constraints: int) -> None:
        slot = self._vacant.pop() if self._vacant else len(self.rays)
        self.rays[slot], self.tight[slot] = ray, constraints
        bit, zero_on = 1 << slot, self.zero_on
        self.occupied |= bit
        for i in members(constraints):
            zero_on[i] |= bit

    def _remove(self, slots: list[int]) -> None:
        if not slots:
            return
        touched, keep = 0, ~_bits(slots)
        for slot in slots:
            del self.rays[slot]
            touched |= self.tight.pop(slot)
        for i in members(touched):
            self.zero_on[i] &= keep
        self.occupied &= keep
        self._vacant += slots

    def neighbours(self, p: int, slots: Sequence[int], among: int) -> Iterator[int]:
        """The rays that span an edge with ray p, out of `slots`, whose set is `among`."""
        self.budget.check()
        tight, zero_on, own = self.tight, self.zero_on, self.tight[p]
        least = self.d - len(self.lines) - 2  # an edge has this many independent tight constraints
        count = own.bit_count()
        spare = count - least
        if count * (spare + 1) < len(slots):
            within = [among] * (spare + 1)  # the rays that miss at most 0, 1, ... of p's
            for i in members(own):
                for k in range(spare, 0, -1):
                    within[k] = within[k] & zero_on[i] | within[k - 1]
                within[0] &= zero_on[i]
            close = members(within[-1])
        else:
            close = [q for q in slots if (tight[q] & own).bit_count() >= least]
        for q in close:
            if q == p:
                continue
            if spare > 1 and tight[q].bit_count() > least + 1:  # else the count has settled it
                common, face, pair = tight[q] & own, self.occupied, 1 << p | 1 << q
                while common and face != pair:
                    face &= zero_on[i := common.bit_length() - 1]
                    common ^= 1 << i
                if face != pair:
                    continue
            yield q

    def chain(self, slot: int, length: int, skipped: int) -> list[int]:
        """Constraints that cut the cone down to one ray, a dimension at a time.

        `skipped` are those that are zero on the whole cone. Of the faces that one more constraint
        can cut out, the one with the most rays is a facet of the face before.
        """
        left = members(self.tight[slot] & ~skipped)
        if len(left) == length:
            return left
        face, zero_on, found = self.occupied, self.zero_on, []
        for _ in range(length):
            size = face.bit_count()
            sizes = [(n, i) for i in left if (n := (face & zero_on[i]).bit_count()) < size]
            left = [i for _, i in sizes]
            found.append(i := max(sizes)[1])
            face &= zero_on[i]
        return found


def _bits(slots: Iterable[int]) -> int:
    return sum([1 << slot for slot in slots])
