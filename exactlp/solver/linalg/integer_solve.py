"""Exact solves that work in integers, and so never pay for a gcd of long numbers.

Numeric lifting goes first. What is too ill-conditioned for doubles, or dense with wide entries,
goes to FLINT's p-adic solver, if it is small enough to store densely.
"""

import logging
from collections.abc import Sequence
from functools import reduce

from gmpy2 import lcm, mpq, mpz

from exactlp.solver.linalg.lu import SingularError
from exactlp.solver.linalg.numbers import Integer, Sparse
from exactlp.support.budget import Budget

log = logging.getLogger("exactlp")

_LARGEST_DENSE = 700
_LONGEST_DENSE = 1 << 18  # bits of Hadamard's bound; FLINT cannot be interrupted
_WIDE_BITS, _DENSE_SHARE = 58, 0.2


class IntegralSolver:
    """A square matrix, given both by rows and by columns, indexed from 0."""

    def __init__(self, rows: Sequence[Sparse], columns: Sequence[Sparse], budget: Budget) -> None:
        self._lines, self._budget = (rows, columns), budget
        self._denominator: Integer = 1  # of the last solution; B and B' share their determinant

    def solve(self, b: Sparse, transposed: bool) -> tuple[Sparse, Integer] | None:
        """(x, q) such that x / q solves the system, or None if neither method suits it."""
        size = len(self._lines[0])
        log.info("solving %d equations exactly", size)
        rows, sides = [], []
        for i, line in enumerate(self._lines[transposed]):
            scale = reduce(lcm, {entry.denominator for entry in line.values()}, mpz(1))
            rows.append((list(line), [int(entry * scale) for entry in line.values()]))
            sides.append(b.get(i, 0) * scale)
        common = reduce(lcm, {side.denominator for side in sides}, mpz(1))
        rhs = [int(side * common) for side in sides]

        widths = [max(map(abs, entries)).bit_length() for _, entries in rows]
        wide = sum(len(row[0]) for row, w in zip(rows, widths, strict=True) if w > _WIDE_BITS)
        fits_densely = size <= _LARGEST_DENSE and sum(widths) <= _LONGEST_DENSE
        solution = None
        if not fits_densely or wide < _DENSE_SHARE * size * size:
            from exactlp.solver.linalg.lifting import lift

            solution = lift(rows, rhs, self._budget, self._denominator)
        if solution is None and fits_densely:
            solution = _solve_densely(rows, rhs)
        if solution is None:
            return None
        x, self._denominator = solution
        return {j: mpq(value) for j, value in enumerate(x) if value}, self._denominator * common


def _solve_densely(
    rows: Sequence[tuple[list[int], list[int]]], b: list[int]
) -> tuple[list[Integer], Integer]:
    import flint

    matrix = flint.fmpz_mat(len(rows), len(rows))
    for i, (columns, entries) in enumerate(rows):
        for j, entry in zip(columns, entries, strict=True):
            matrix[i, j] = entry
    try:
        x, denominator = matrix.solve(flint.fmpz_mat(len(b), 1, b)).numer_denom()
    except ZeroDivisionError:
        raise SingularError from None
    return [mpz(int(value)) for value in x.entries()], mpz(int(denominator))
