"""Exact solutions of one sparse square system and its transpose.

Singletons are peeled off first, which permutes the matrix to block lower triangular form:

    [ T1       ]     T1: row singletons, solved first by substitution
    [ *  N     ]     N:  the nucleus, the only part that needs a factorization
    [ *  *  T2 ]     T2: column singletons, solved last
"""

from __future__ import annotations

from collections.abc import Mapping

from exactlp.budget import Budget
from exactlp.linalg.lu import ZERO, Scalar, Sparse
from exactlp.linalg.nucleus import Nucleus, SingularError
from exactlp.linalg.reconstruction import Integer

Lines = Mapping[int, Sparse]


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
        self._lines = rows, columns
        open_rows = {i: len(row) for i, row in rows.items()}
        open_columns = {j: len(column) for j, column in columns.items()}
        self._singletons = (
            _peel(rows, columns, open_rows, open_columns),
            _peel(columns, rows, open_columns, open_rows),
        )
        self._inner = [{k: place for place, k in enumerate(o)} for o in (open_rows, open_columns)]
        self._nucleus = Nucleus(
            _restrict(rows, self._inner[0], self._inner[1]),
            _restrict(columns, self._inner[1], self._inner[0]),
            budget,
        )

    def solve(self, b: Sparse, transposed: bool = False) -> tuple[Sparse, Integer]:
        """(x, q) such that x / q solves Bx = b, or B'x = b.

        q takes the long denominator that a large nucleus causes, so that x needs no long gcds.
        """
        rows, x = self._lines[transposed], Sparse()
        _substitute(rows, self._singletons[transposed], b, x)
        inner_b = {}
        for i, place in self._inner[transposed].items():
            if rest := _remainder(rows[i], b.get(i, ZERO), x):
                inner_b[place] = rest
        inner_x, q = self._nucleus.solve(inner_b, transposed)
        if q != 1:
            x, b = ({k: value * q for k, value in vector.items()} for vector in (x, b))
        x.update((j, inner_x[p]) for j, p in self._inner[not transposed].items() if p in inner_x)
        _substitute(rows, [(i, j) for j, i in reversed(self._singletons[not transposed])], b, x)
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


def _restrict(lines: Lines, kept: Mapping[int, int], places: Mapping[int, int]) -> list[Sparse]:
    return [{places[j]: entry for j, entry in lines[i].items() if j in places} for i in kept]


def _remainder(row: Sparse, side: Scalar, x: Sparse) -> Scalar:
    for j, entry in row.items():
        if j in x:
            side -= entry * x[j]
    return side


def _substitute(rows: Lines, pivots: list[tuple[int, int]], b: Sparse, x: Sparse) -> None:
    for i, j in pivots:
        row = rows[i]
        if rest := _remainder(row, b.get(i, ZERO), x):
            x[j] = rest / row[j]
