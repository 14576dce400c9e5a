"""Numeric lifting (Wan's method): an exact solution of Bx = b from one factorization in doubles.

B and b are integers. With X the digits found so far, scaled to an integer vector,

    B X + r = floor(2^n b)                                                                 (1)

holds exactly. Each step solves Bz = r in doubles, appends the s bits of z that doubles can give,
and updates r. The residual r stays about as small as B's entries, so on rows with narrow entries
the update is exact in wrapping int64 arithmetic, although its intermediate values overflow.
Once X is long enough, its entries' common denominator is reconstructed, and Bx = b is tested.
"""

import logging
import math
from collections.abc import Sequence
from contextlib import suppress
from itertools import chain
from operator import mul
from typing import TypeAlias

import numpy as np
from gmpy2 import mpz
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.linalg import splu

from exactlp.solver.linalg.numbers import Integer
from exactlp.solver.linalg.reconstruction import denominator_of
from exactlp.support.budget import Budget

log = logging.getLogger("exactlp")

IntegerRow: TypeAlias = tuple[list[int], list[int]]  # columns, entries

_DIGIT_BITS = 50  # the size of the digits that a step appends
_MOST_BITS = 52  # that a step gains
_LEAST_BITS = 4  # below this gain, B is too ill-conditioned for doubles
_NARROW_BITS = 58  # a narrow row's absolute sum, leaving the residual room in an int64
_ERROR_BITS = 96  # a bound on the error of a weighted sum of X
_FIRST_TARGET = 384  # bits; chosen to reveal the short solutions that most bases have
_from_bytes = mpz.from_bytes  # type: ignore[attr-defined]
_REPORTED_BITS = 1 << 25  # of the whole solution; chosen to keep short solves quiet
_PRIME = (1 << 61) - 1
_LOW = np.int64((1 << 25) - 1)  # half a digit, so that weighted sums fit in an int64


class Lifting:
    """The solution of one system, which can be asked for to ever more binary places."""

    def __init__(self, rows: Sequence[IntegerRow], b: Sequence[int], budget: Budget) -> None:
        self._rows, self._b, self._budget = rows, b, budget
        self.exact = False  # whether the last solution given was
        self._target = _FIRST_TARGET
        self._expansion: _Expansion | None = None
        with suppress(RuntimeError):  # singular in doubles
            self._expansion = _Expansion(rows, b)

    def solve(self, hint: Integer, bits: float) -> tuple[list[Integer], Integer] | None:
        """(numerators, denominator), or None if doubles cannot resolve B.

        If `bits` binary places do not reveal the exact solution, it is rounded to that many or
        more. `hint` is a likely large factor of the denominator; a good one halves the work.
        """
        expansion, size = self._expansion, len(self._rows)
        if expansion is None:
            return None
        enough = 2 * sum(expansion.row_bits) + size * math.log2(size) + 1024  # by Hadamard's bound
        # Reconstruction is tried at each target. Targets double while steps are cheap, and then
        # grow by a fifth; the shortcut is the length at which the hint would suffice.
        shortcut = hint.bit_length() + 512
        while True:
            target = self._target
            while expansion.bits < min(target, bits):
                self._budget.check()
                if not expansion.step():
                    return None
            if expansion.bits < target:
                return expansion.integers(), mpz(1) << expansion.bits
            if target * size > _REPORTED_BITS:
                log.info("solving %d equations: %d bits of each unknown so far", size, target)
            solution = _reconstruct(expansion, hint, self._budget)
            if solution is not None and _solves(self._rows, self._b, *solution):
                self.exact = True
                return solution
            if target > enough:
                return None
            grown = int(target * (2 if target < 4096 else 1.2))
            self._target = shortcut if target < shortcut < grown * 1.1 else grown


class _Expansion:
    """The binary expansion of the solution, as in (1), with n = `bits`."""

    def __init__(self, rows: Sequence[IntegerRow], b: Sequence[int]) -> None:
        size = len(rows)
        self.row_bits = [sum(map(abs, entries)).bit_length() for _, entries in rows]
        lengths = [len(columns) for columns, _ in rows]
        starts = np.cumsum([0, *lengths])
        indices = np.fromiter(chain.from_iterable(columns for columns, _ in rows), np.int32)
        self._wide = [i for i in range(size) if self.row_bits[i] > _NARROW_BITS]
        narrow = [entries for _, entries in rows]
        for i in self._wide:
            narrow[i] = [0] * lengths[i]
        entries = np.fromiter(chain.from_iterable(narrow), np.int64)
        self._narrow = csr_array((entries, indices, starts), (size, size))
        self._scale = np.array([math.ldexp(1, -width) for width in self.row_bits])
        scaled = entries * np.repeat(self._scale, lengths)
        for i in self._wide:
            scaled[starts[i] : starts[i + 1]] = [a / (1 << self.row_bits[i]) for a in rows[i][1]]
        # Without relaxed supernodes, solves with Netlib's bases took half to all of the time.
        self._factors = splu(csr_array((scaled, indices, starts), (size, size)).tocsc(), relax=1)

        # b's bits enter the residual a step at a time, so start with n negative.
        self._b = b
        excess = max(entry.bit_length() - w for entry, w in zip(b, self.row_bits, strict=True))
        self.bits = -max(excess + 32, 0)
        start = [entry >> -self.bits for entry in b]
        self._wide_rows = [rows[i] for i in self._wide]
        self._wide_residual = [start[i] for i in self._wide]
        for i in self._wide:
            start[i] = 0
        self._residual = np.array(start, np.int64)
        self._digits: list[tuple[int, NDArray[np.int64]]] = []  # each after the bits that it gains
        self._weights = np.random.default_rng(0).integers(1, 256, size)
        self.total = mpz(0)  # the weighted sum of X

    def step(self) -> bool:
        rhs = self._residual * self._scale
        for i, entry in zip(self._wide, self._wide_residual, strict=True):
            rhs[i] = entry / (1 << self.row_bits[i])
        upcoming = self._upcoming_bits() if self.bits < 0 else None
        if upcoming is not None:
            rhs += upcoming * self._scale / 2.0**_MOST_BITS
        z = self._factors.solve(rhs)
        error = np.abs(z).max()  # of X, in units of its last place
        gain = min(_DIGIT_BITS - math.frexp(error)[1], _MOST_BITS)
        if gain < _LEAST_BITS or not math.isfinite(error):
            return False
        digits = np.rint(z * 2.0**gain).astype(np.int64)
        self._residual = (self._residual << gain) - self._narrow @ digits
        if upcoming is not None:
            upcoming >>= _MOST_BITS - gain
            self._residual += upcoming
        if self._wide:
            at = digits.tolist().__getitem__
            fed = [0] * len(self._wide) if upcoming is None else upcoming[self._wide].tolist()
            self._wide_residual = [
                (r << gain) + new - sum(map(mul, entries, map(at, columns)))
                for r, new, (columns, entries) in zip(
                    self._wide_residual, fed, self._wide_rows, strict=True
                )
            ]
        self.bits += gain
        self._digits.append((gain, digits))
        high, low = int((digits >> 25) @ self._weights), int((digits & _LOW) @ self._weights)
        self.total = (self.total << gain) + ((high << 25) + low)
        return True

    def _upcoming_bits(self) -> NDArray[np.int64]:
        """The bits of b that follow those already in the residual."""
        shift, mask = -self.bits - _MOST_BITS, (1 << _MOST_BITS) - 1
        if shift >= 0:
            return np.array([(entry >> shift) & mask for entry in self._b], np.int64)
        return np.array([(entry << -shift) & mask for entry in self._b], np.int64)

    def integers(self) -> list[Integer]:
        """X. The digits are laid into 64-bit words from the last one up, with their carries."""
        size, length = len(self._weights), sum(gain for gain, _ in self._digits)
        words = np.zeros((length // 64 + 1, size), np.uint64)
        carry, place = np.zeros(size, np.int64), 0
        for gain, digits in reversed(self._digits):
            carry += digits
            field = (carry & ((1 << gain) - 1)).view(np.uint64)
            carry >>= gain
            word, used = divmod(place, 64)
            words[word] |= field << np.uint64(used)
            if used + gain > 64:
                words[word + 1] = field >> np.uint64(64 - used)
            place += gain
        tails = np.ascontiguousarray(words.T, "<u8")
        return [
            (mpz(head) << length) + _from_bytes(tail.tobytes(), "little")
            for head, tail in zip(carry.tolist(), tails, strict=True)
        ]


def _reconstruct(
    expansion: _Expansion, hint: Integer, budget: Budget
) -> tuple[list[Integer], Integer] | None:
    """A likely solution. A random sum of the entries has nearly all of their common denominator."""
    total, bits = expansion.total, expansion.bits

    def missing_factor(value: Integer, known: Integer) -> Integer | None:
        unsure = known.bit_length() + _ERROR_BITS
        return denominator_of((value * known) >> unsure, bits - unsure)

    for known in dict.fromkeys((hint, 1)):
        if (factor := missing_factor(total, known)) is not None:
            denominator = known * factor
            break
    else:
        return None

    found = []
    for value in expansion.integers():
        budget.check()
        numerator = _nearest_multiple(value, bits, denominator)
        if numerator is None:
            if (factor := missing_factor(value, denominator)) is None:
                return None
            denominator *= factor
            if (numerator := _nearest_multiple(value, bits, denominator)) is None:
                return None
        found.append((numerator, denominator))
    return [p if q is denominator else p * (denominator // q) for p, q in found], denominator


def _nearest_multiple(value: Integer, bits: int, denominator: Integer) -> Integer | None:
    """value / 2^bits * denominator, if that is an integer to 48 binary places."""
    needed = min(denominator.bit_length() + 64, bits)
    scaled = ((value >> (bits - needed)) * denominator) >> (needed - 48)
    return (scaled + 1) >> 48 if (scaled + 1) & ((1 << 48) - 1) <= 1 else None


def _solves(
    rows: Sequence[IntegerRow], b: Sequence[int], x: list[Integer], denominator: Integer
) -> bool:
    """A test modulo a prime, which spares the long products. The verifier has the last word."""
    at, q = [int(value % _PRIME) for value in x].__getitem__, int(denominator % _PRIME)
    return not any(
        (sum(map(mul, entries, map(at, columns))) - side * q) % _PRIME
        for (columns, entries), side in zip(rows, b, strict=True)
    )
