"""Exact solves with a square matrix that has no singletons, by the method that suits it.

Rational LU wins while its numbers stay short, so it runs first, under a cap on its work. Past the
cap, numeric lifting takes over. What is too ill-conditioned for doubles, or dense with wide
entries, goes to FLINT's p-adic solver; or, if it is too large to store densely, to LU with no cap.
"""

from __future__ import annotations

import logging
from collections.abc import Sequence
from functools import reduce

from gmpy2 import lcm, mpq, mpz

from exactlp.budget import Budget
from exactlp.linalg.lu import LU, Scalar, Sparse
from exactlp.linalg.reconstruction import Integer

log = logging.getLogger("exactlp")

_LU_WORK, _LU_WORK_PER_ENTRY = 10_000, 4  # in operations on short rationals
_LARGEST_DENSE = 700
_WIDE_BITS, _DENSE_SHARE = 58, 0.2


class SingularError(Exception):
    """The matrix has no inverse."""


class _TooCostlyError(Exception):
    pass


class Nucleus:
    """A square matrix, given both by rows and by columns, indexed from 0."""

    def __init__(self, rows: Sequence[Sparse], columns: Sequence[Sparse], budget: Budget) -> None:
        self._lines, self._budget = (rows, columns), budget
        self._nonzeros = sum(map(len, rows))
        self._denominator: Integer = 1  # of the last solution; B and B' share their determinant
        self._work_left: float = _LU_WORK + _LU_WORK_PER_ENTRY * self._nonzeros
        try:
            self._lu: LU | None = self._factorize()
        except _TooCostlyError:
            self._lu = None

    def _factorize(self) -> LU:
        size = len(self._lines[1])
        lu = LU(self._lines[1], size, watch=self._charge)
        if len(lu.pivots) < size:
            raise SingularError
        return lu

    def _charge(self, operations: int, pivot: Scalar) -> None:
        self._budget.check()
        bits = pivot.numerator.bit_length() + pivot.denominator.bit_length()
        self._work_left -= operations * (1 + bits / 64)
        if self._work_left < 0:
            raise _TooCostlyError

    def solve(self, b: Sparse, transposed: bool) -> tuple[Sparse, Integer]:
        """(x, q) such that x / q solves the system."""
        if not b:
            return {}, 1
        if self._lu is None:
            solution = self._solve_in_integers(self._lines[transposed], b)
            if solution is not None:
                return solution
            self._work_left = float("inf")
            self._lu = self._factorize()
        return (self._lu.solve_transposed if transposed else self._lu.solve)(b), 1

    def _solve_in_integers(
        self, lines: Sequence[Sparse], b: Sparse
    ) -> tuple[Sparse, Integer] | None:
        size = len(lines)
        log.info("solving %d equations exactly", size)
        rows, sides = [], []
        for i, line in enumerate(lines):
            scale = reduce(lcm, {entry.denominator for entry in line.values()}, mpz(1))
            rows.append((list(line), [int(entry * scale) for entry in line.values()]))
            sides.append(b.get(i, 0) * scale)
        common = reduce(lcm, {side.denominator for side in sides}, mpz(1))
        rhs = [int(side * common) for side in sides]

        wide = sum(len(row) for _, row in rows if max(map(abs, row)).bit_length() > _WIDE_BITS)
        solution = None
        if size > _LARGEST_DENSE or wide < _DENSE_SHARE * size * size:
            from exactlp.linalg.lifting import lift

            solution = lift(rows, rhs, self._budget, self._denominator)
        if solution is None and size <= _LARGEST_DENSE:
            solution = _solve_dense(rows, rhs)
        if solution is None:
            return None
        x, self._denominator = solution
        return {j: mpq(value) for j, value in enumerate(x) if value}, self._denominator * common


def _solve_dense(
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
