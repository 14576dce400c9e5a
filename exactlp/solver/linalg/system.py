"""Exact solutions of one sparse square system and its transpose, by the method that suits it.

Singletons are peeled off first, which permutes the matrix to block lower triangular form:

    [ T1       ]     T1: row singletons, solved first by substitution
    [ *  N     ]     N:  the nucleus, the only part that needs a factorization
    [ *  *  T2 ]     T2: column singletons, solved last

Rational arithmetic wins while its numbers stay short, so it goes first, under a cap on its work.
If the LU of the nucleus passes the cap, the nucleus is solved in integers (`integral`); if
substitution does, the whole system is. Should that fail too, rational arithmetic goes on uncapped.
"""

import math
from collections.abc import Iterable, Mapping

from exactlp.solver.linalg.integer_solve import IntegralSolver
from exactlp.solver.linalg.lu import LU, SingularError
from exactlp.solver.linalg.numbers import ZERO, Integer, Scalar, Sparse
from exactlp.support.budget import Budget

Lines = Mapping[int, Sparse]

# Chosen so that a failed attempt costs about as much as setting up the solve in integers.
_WORK, _WORK_PER_ENTRY = 10_000, 4  # the cap, in operations on short rationals
_SHORT_BITS = 1024  # beside 256, the same on Netlib, and a quarter less on a deep triangular basis
# On Netlib, large factors with pivots this long were too slow to solve with, even when found.
_LONGEST_PIVOT, _MANY_ENTRIES = 192, 3000


class _TooCostlyError(Exception):
    pass


class _Meter:
    """Counts rational operations, weighted by the length of their numbers."""

    def __init__(self, entries: float, budget: Budget) -> None:
        self._left, self._budget = _WORK + _WORK_PER_ENTRY * entries, budget
        self._longest_pivot = _LONGEST_PIVOT if _MANY_ENTRIES < entries < math.inf else math.inf

    def charge(self, operations: int, typical: Scalar | int) -> None:
        self._budget.check()
        bits = typical.numerator.bit_length() + typical.denominator.bit_length()
        self._left -= operations * (1 + bits / 64)
        if self._left < 0:
            raise _TooCostlyError

    def charge_pivot(self, operations: int, pivot: Scalar) -> None:
        if pivot.denominator.bit_length() > self._longest_pivot:
            raise _TooCostlyError
        self.charge(operations, pivot)

    def charge_if_long(self, operations: int, value: Scalar) -> None:
        """Substitution is cheap until its denominators grow: those are what the gcds cost."""
        if (denominator := value.denominator).bit_length() > _SHORT_BITS:
            self.charge(operations, denominator)


class _Block:
    """A square submatrix, renumbered from 0. Index 0 of each pair is for rows, 1 for columns."""

    def __init__(
        self, lines: tuple[Lines, Lines], kept: Iterable[Iterable[int]], budget: Budget
    ) -> None:
        self.places = [{k: place for place, k in enumerate(indices)} for indices in kept]
        self.rows, self.columns = (
            [
                {across[j]: a for j, a in lines[way][i].items() if j in across}
                for i in self.places[way]
            ]
            for way, across in ((0, self.places[1]), (1, self.places[0]))
        )
        self.integral, self._budget = IntegralSolver(self.rows, self.columns, budget), budget
        self.lu: LU | None = None

    def factorize(self, capped: bool) -> None:
        meter = _Meter(sum(map(len, self.rows)) if capped else math.inf, self._budget)
        try:
            self.lu = LU(self.columns, len(self.rows), watch=meter.charge_pivot)
        except _TooCostlyError:
            return
        if len(self.lu.pivots) < len(self.rows):
            raise SingularError

    def solve(self, b: Sparse, transposed: bool, bits: float) -> tuple[Sparse, Integer] | None:
        """In the outer numbering. With no factors, None if it cannot be done in integers."""
        inner = {place: b[i] for i, place in self.places[transposed].items() if b.get(i)}
        if not inner:
            return {}, 1
        solution: tuple[Sparse, Integer] | None
        if self.lu is not None:
            solution = (self.lu.solve_transposed if transposed else self.lu.solve)(inner), 1
        elif (solution := self.integral.solve(inner, transposed, bits)) is None:
            return None
        x, q = solution
        return {j: x[place] for j, place in self.places[not transposed].items() if place in x}, q


class SquareSystem:
    """The matrix with these rows. Row and column indices are any ints; zeros are not stored.

    A singular matrix raises SingularError, here or in a solve.
    """

    def __init__(self, rows: Lines, budget: Budget) -> None:
        columns: dict[int, Sparse] = {}
        for i, row in rows.items():
            for j, entry in row.items():
                if j in columns:
                    columns[j][i] = entry
                else:
                    columns[j] = {i: entry}
        if len(columns) != len(rows) or not all(rows.values()):
            raise SingularError
        self._lines, self._budget = (rows, columns), budget
        open_rows = {i: len(row) for i, row in rows.items()}
        open_columns = {j: len(column) for j, column in columns.items()}
        self._entries = sum(open_rows.values())
        self._singletons = (
            _peel(rows, columns, open_rows, open_columns),
            _peel(columns, rows, open_columns, open_rows),
        )
        budget.check()
        self._nucleus = _Block(self._lines, (open_rows, open_columns), budget)
        self._nucleus.factorize(capped=True)
        self._whole: _Block | None = None

    def solve(
        self, b: Sparse, transposed: bool = False, bits: float = math.inf
    ) -> tuple[Sparse, Integer]:
        """(x, q) such that x / q solves Bx = b, or B'x = b.

        q takes any long denominator that the entries share, so that x needs no long gcds. A long
        solution may be rounded, to about `bits` binary places; `was_rounded` then says so.
        """
        if self._whole is None:
            try:
                return self._by_blocks(b, transposed, bits, _Meter(self._entries, self._budget))
            except _TooCostlyError:
                self._whole = _Block(self._lines, self._lines, self._budget)
        return self._whole.solve(b, transposed, bits) or self._by_blocks(
            b, transposed, math.inf, _Meter(math.inf, self._budget)
        )

    def was_rounded(self, transposed: bool) -> bool:
        return transposed in (self._whole or self._nucleus).integral.unfinished

    def _by_blocks(
        self, b: Sparse, transposed: bool, bits: float, meter: _Meter
    ) -> tuple[Sparse, Integer]:
        rows, nucleus, x = self._lines[transposed], self._nucleus, Sparse()
        _substitute(rows, self._singletons[transposed], b, x, meter)
        self._budget.check()
        rest = {i: _remainder(rows[i], b.get(i, ZERO), x) for i in nucleus.places[transposed]}
        if nucleus.lu is not None:
            nucleus.lu.watch_solves = meter.charge_if_long
        while (solution := nucleus.solve(rest, transposed, bits)) is None:
            nucleus.factorize(capped=False)
        inner, q = solution
        if q != 1:
            x, b = ({k: value * q for k, value in vector.items()} for vector in (x, b))
        x.update(inner)
        last = [(i, j) for j, i in reversed(self._singletons[not transposed])]
        _substitute(rows, last, b, x, meter)
        return x, q


def _peel(
    lines: Lines, crossing: Lines, counts: dict[int, int], open_crossing: dict[int, int]
) -> list[tuple[int, int]]:
    """Repeatedly remove a line with one open entry, and the line that crosses it there."""
    pivots = []
    ready = [i for i, count in counts.items() if count == 1]
    for i in ready:
        if not counts.pop(i):
            raise SingularError
        for j in lines[i]:
            if j in open_crossing:
                break
        del open_crossing[j]
        pivots.append((i, j))
        for k in crossing[j]:
            if k in counts:
                counts[k] -= 1
                if counts[k] == 1:
                    ready.append(k)
    return pivots


def _remainder(row: Sparse, side: Scalar, x: Sparse) -> Scalar:
    for j, entry in row.items():
        if j in x:
            side -= entry * x[j]
    return side


def _substitute(
    rows: Lines, pivots: list[tuple[int, int]], b: Sparse, x: Sparse, meter: _Meter
) -> None:
    for i, j in pivots:
        row = rows[i]
        if rest := _remainder(row, b.get(i, ZERO), x):
            x[j] = rest / row[j]
            meter.charge_if_long(len(row), rest)
