"""A simplex State whose matrix can change. Each edit keeps the basis, z and d consistent."""

from typing import Any

from exactlp.solver.linalg.numbers import ONE, ZERO, Limit, Scalar, Sparse
from exactlp.solver.simplex.ratio import primal_ratios, ties
from exactlp.solver.simplex.state import STUCK, State


class EditableState(State):
    """For exact numbers only. Variable j is k = j, and row i is k = n + i.

    It owns its Form, and edits the matrix in place; the Form's costs and bounds go out of date.
    """

    def set_entry(self, i: int, j: int, entry: Scalar) -> bool:
        """False if the basis becomes singular; the state is then of no use."""
        change = entry - self.form.rows[i].get(j, ZERO)
        self._store(i, j, entry)
        p = self.position.get(j)
        if p is not None and not self.lu.replace(p, self.lu.spike(self.form.columns[j])):
            return False
        # Row i is now off by change * z_j, and j's reduced cost by change * y_i.
        if residual := change * self.z[j]:
            for position, step in self.lu.solve({i: residual}).items():
                self.z[self.head[position]] -= step
        if excess := change * self.d[self.form.n + i]:
            if p is None:
                self.d[j] -= excess
            else:
                for k, alpha in self.row(p).items():
                    self.d[k] += excess * alpha
        return True

    def add_variable(self, column: Sparse, cost: Scalar, lower: Limit, upper: Limit) -> None:
        n = self.form.n
        reduced_cost = cost - sum(entry * self.d[n + i] for i, entry in column.items())
        self._insert(n, cost, ZERO, reduced_cost)
        self.form.n += 1
        for i, entry in column.items():
            self._store(i, n, entry)
        self._set_head([k + (k >= n) for k in self.head])
        self.set_bounds({n: (lower, upper)})

    def add_row(self, row: Sparse, lower: Limit, upper: Limit) -> None:
        k = len(self.z)
        self._insert(k, ZERO, sum((a * self.z[j] for j, a in row.items()), ZERO), ZERO)
        self.lower[k], self.upper[k] = lower, upper
        self._set_head([*self.head, k])
        i, self.form.m = self.form.m, self.form.m + 1
        self.form.rows.append({})
        self.form.columns[k][i] = -ONE
        for j, entry in row.items():
            self._store(i, j, entry)
        self.lu.border({self.position[j]: a for j, a in row.items() if j in self.position}, -ONE)

    def remove_variable(self, j: int) -> None:
        self.set_bounds({j: (ZERO, ZERO)})
        if (p := self.position.get(j)) is not None:  # out by the pivot that changes d least
            row = self.row(p)
            q = min(row, key=lambda k: (self.freedom[k] == STUCK, abs(self.d[k] / row[k])))
            self.pivot(p, q, False, self.column(q), row)
        for i in list(self.form.columns[j]):
            self._store(i, j, ZERO)
        self._delete(j)
        self.form.n -= 1
        _close_gap(self.form.rows, j)

    def remove_row(self, i: int) -> None:
        k = self.form.n + i
        if k not in self.position:  # its logical variable enters, by a primal pivot if possible
            column, way = self.column(k), 1 if self.d[k] < 0 else -1
            ratios = primal_ratios(self, way, column)
            p = ties(ratios)[1][0] if ratios else next(iter(column))
            self.pivot(p, k, (column[p] > 0) != (way > 0), column, self.row(p))
        self._delete(k)
        for j in self.form.rows.pop(i):
            del self.form.columns[j][i]
        self.form.m -= 1
        _close_gap(self.form.columns, i)
        self._factorize()

    def _lists(self) -> tuple[list[Any], ...]:
        return self.cost, self.z, self.d, self.lower, self.upper, self.freedom, self.form.columns

    def _insert(self, k: int, cost: Scalar, value: Scalar, reduced_cost: Scalar) -> None:
        entries = cost, value, reduced_cost, value, value, STUCK, Sparse()
        for values, entry in zip(self._lists(), entries, strict=True):
            values.insert(k, entry)

    def _delete(self, gone: int) -> None:
        for values in self._lists():
            del values[gone]
        self._set_head([k - (k > gone) for k in self.head if k != gone])

    def _set_head(self, head: list[int]) -> None:
        self.head, self.position = head, {k: p for p, k in enumerate(head)}
        self._spike = -1, []

    def _store(self, i: int, j: int, entry: Scalar) -> None:
        row, column, self._spike = self.form.rows[i], self.form.columns[j], (-1, [])
        row[j] = column[i] = entry
        if not entry:
            del row[j], column[i]


def _close_gap(lines: list[Sparse], gone: int) -> None:
    for place, line in enumerate(lines):
        if line and max(line) > gone:
            lines[place] = {k - (k > gone): entry for k, entry in line.items()}
