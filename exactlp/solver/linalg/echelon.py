"""The reduced row echelon form of sparse exact rows, built a row at a time."""

from collections.abc import Iterable, Mapping

from exactlp.solver.linalg.numbers import ONE, Scalar, Sparse, add_multiple


class Echelon:
    """`rows[c]` has 1 in column c and 0 in every other pivot column.

    Columns below 0 are never pivots; they ride along. Put a right-hand side there, or a unit entry
    for each input row to learn which combination of the input each result is.
    """

    def __init__(self, rows: Iterable[Mapping[int, Scalar]] = ()) -> None:
        self.rows: dict[int, Sparse] = {}
        for row in rows:
            self.add(row)

    @property
    def rank(self) -> int:
        return len(self.rows)

    def reduce(self, row: Mapping[int, Scalar | int]) -> Sparse:
        """The row less the combination of `rows` that clears its pivot columns."""
        rest = {j: ONE * entry for j, entry in row.items() if entry}
        for c in [c for c in rest if c in self.rows]:
            add_multiple(rest, -rest[c], self.rows[c])
        return rest

    def add(self, row: Mapping[int, Scalar | int]) -> Sparse | None:
        """Take in an independent row and return None; or return what a dependent row reduces to."""
        rest = self.reduce(row)
        c = min((j for j in rest if j >= 0), default=None)
        if c is None:
            return rest
        pivot = rest[c]
        rest = {j: entry / pivot for j, entry in rest.items()}
        for other in self.rows.values():
            if c in other:
                add_multiple(other, -other[c], rest)
        self.rows[c] = rest
        return None

    def null_space(self, columns: int) -> list[Sparse]:
        """A basis of the vectors over columns 0 to `columns` - 1 that every row maps to zero."""
        basis = {j: {j: ONE} for j in range(columns) if j not in self.rows}
        for c, row in self.rows.items():
            for j, entry in row.items():
                if j in basis:
                    basis[j][c] = -entry
        return list(basis.values())
