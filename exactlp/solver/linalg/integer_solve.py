"""Exact solves that work in integers, and so never pay for a gcd of long numbers.

Numeric lifting goes first. What is too ill-conditioned for doubles, or dense with wide entries,
goes to FLINT's p-adic solver, if it is small enough to store densely.
"""

from __future__ import annotations

import logging
import math
from collections.abc import Sequence
from functools import reduce
from operator import attrgetter

from gmpy2 import lcm, mpq, mpz

from exactlp.solver.linalg.lu import SingularError
from exactlp.solver.linalg.numbers import Integer, Sparse
from exactlp.support.budget import Budget

log = logging.getLogger("exactlp")

_LARGEST_DENSE = 700  # rows; chosen to keep a dense copy small
_LONGEST_DENSE = 1 << 18  # bits of Hadamard's bound
# FLINT cannot be interrupted, so under a time limit it starts only what it can finish. On random
# matrices of 20 to 500 rows it took 3 to 8 ps for each of size * (bits of Hadamard's bound)^2.
_FLINT_SECONDS = 5e-12
# Lifting multiplies wider entries in Python. The share is chosen for where FLINT should win.
_WIDE_BITS, _DENSE_SHARE = 58, 0.2
_CHEAP_BITS = 1 << 19  # in a whole solution; to round a shorter one saves a few milliseconds
_DENOMINATOR = attrgetter("denominator")


class IntegralSolver:
    """A square matrix, given both by rows and by columns, indexed from 0."""

    def __init__(self, rows: Sequence[Sparse], columns: Sequence[Sparse], budget: Budget) -> None:
        self._lines, self._budget = (rows, columns), budget
        self._denominator: Integer = 1  # of the last solution; B and B' share their determinant
        self.unfinished: dict[bool, _Equations] = {}  # whose solution was rounded, by `transposed`

    def solve(self, b: Sparse, transposed: bool, bits: float) -> tuple[Sparse, Integer] | None:
        """(x, q) such that x / q solves the system, or None if neither method suits it.

        Lifting may stop after `bits` binary places. Asked again for the same b, it goes on.
        """
        size = len(self._lines[0])
        (log.info if bits == math.inf else log.debug)("solving %d equations", size)
        system = self.unfinished.pop(transposed, None)
        if system is None or system.b != b:
            system = _Equations(self._lines[transposed], b, self._budget)
        lifting, solution = system.lifting, None
        if lifting is not None:
            solution = lifting.solve(self._denominator, max(bits, _CHEAP_BITS // size))
        if lifting is not None and solution is not None and not lifting.exact:
            self.unfinished[transposed] = system
        else:
            if solution is None and system.fits_densely:
                solution = _solve_densely(system.rows, system.sides)
            if solution is None:
                return None
            self._denominator = solution[1]
        x, q = solution
        return {j: mpq(value) for j, value in x.items() if value}, q * system.common


class _Equations:
    """Lines . x = b, as `rows` . x = `sides` / `common` in integers."""

    def __init__(self, lines: Sequence[Sparse], b: Sparse, budget: Budget) -> None:
        self.b, size = b, len(lines)
        self.rows, sides = [], []
        for i, line in enumerate(lines):
            budget.check()
            scale = lcm(*set(map(_DENOMINATOR, line.values())))
            entries = line.values() if scale == 1 else map(mpq(scale).__mul__, line.values())
            self.rows.append((list(line), list(map(int, entries))))
            sides.append(b.get(i, 0) * scale)
        self.common = reduce(lcm, set(map(_DENOMINATOR, sides)), mpz(1))
        self.sides = [int(side * self.common) for side in sides]

        widths = [max(map(abs, entries)).bit_length() for _, entries in self.rows]
        wide = sum(len(line) for line, w in zip(lines, widths, strict=True) if w > _WIDE_BITS)
        bits, left = sum(widths), budget.seconds_left
        in_time = left is None or _FLINT_SECONDS * size * bits**2 < left + 0.5
        self.fits_densely = size <= _LARGEST_DENSE and bits <= _LONGEST_DENSE and in_time
        self.lifting = None
        if not self.fits_densely or wide < _DENSE_SHARE * size * size:
            from exactlp.solver.linalg.float_lu import factored
            from exactlp.solver.linalg.lifting import Lifting

            if (matrix := factored(self.rows)) is not None:
                nonzeros = {i: side for i, side in enumerate(self.sides) if side}
                self.lifting = Lifting(matrix, nonzeros, budget)


def _solve_densely(
    rows: Sequence[tuple[list[int], list[int]]], b: list[int]
) -> tuple[dict[int, Integer], Integer]:
    import flint

    matrix = flint.fmpz_mat(len(rows), len(rows))
    for i, (columns, entries) in enumerate(rows):
        for j, entry in zip(columns, entries, strict=True):
            matrix[i, j] = entry
    try:
        x, denominator = matrix.solve(flint.fmpz_mat(len(b), 1, b)).numer_denom()
    except ZeroDivisionError:
        raise SingularError from None
    return {j: mpz(int(value)) for j, value in enumerate(x.entries())}, mpz(int(denominator))
