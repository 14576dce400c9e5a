"""An exact LU for bases that are nearly triangular, as those of networks are."""

from collections.abc import Mapping, Sequence

from exactlp.solver.linalg.lu import LU
from exactlp.solver.linalg.numbers import Scalar, Sparse


class PeeledLU(LU):
    """Singletons cause no fill-in, so they are all taken before the Markowitz search begins."""

    def first_nonzero(self, spike: list[Scalar], among: set[int]) -> int | None:
        """A column among these in which `solve_u(spike)` is not zero; the solve stops there."""
        w, columns = spike.copy(), self._u_columns
        for c, (r, pivot) in reversed(self.pivots.items()):
            if w[r]:
                if c in among:
                    return c
                value = w[r] / pivot
                for i, u in columns[c].items():
                    w[i] -= u * value
        return None

    def _take_unit_columns(
        self, columns: Sequence[Mapping[int, Scalar]]
    ) -> tuple[dict[int, Sparse], dict[int, set[int]]]:
        rows: dict[int, Sparse] = {i: {} for i in range(self.size)}
        for c, column in enumerate(columns):
            for i, entry in column.items():
                rows[i][c] = entry
        active = dict(enumerate(map(dict, columns)))
        self._peel_columns(rows, active)
        self._peel_rows(rows, active)
        return active, {i: set(row) for i, row in rows.items()}

    def _peel_columns(self, rows: dict[int, Sparse], active: dict[int, Sparse]) -> None:
        """The pivot's row joins U as it is."""
        u_columns, ready = self._u_columns, [c for c in active if len(active[c]) == 1]
        for c in ready:
            if active[c]:
                r, _ = self.pivots[c] = active.pop(c).popitem()
                row = self._u_rows[r] = rows.pop(r)
                del row[c]
                for j in row:
                    u_columns[j][r] = active[j].pop(r)
                    if len(active[j]) == 1:
                        ready.append(j)

    def _peel_rows(self, rows: dict[int, Sparse], active: dict[int, Sparse]) -> None:
        """The pivot's column, divided by it, joins L."""
        ready = [r for r in rows if len(rows[r]) == 1]
        for r in ready:
            if rows[r]:
                c, pivot = rows.pop(r).popitem()
                column, self.pivots[c] = active.pop(c), (r, pivot)
                del column[r]
                if column:
                    self._l.append((r, [(i, entry / pivot) for i, entry in column.items()]))
                for i in column:
                    del rows[i][c]
                    if len(rows[i]) == 1:
                        ready.append(i)
