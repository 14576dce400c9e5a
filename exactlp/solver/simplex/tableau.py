"""A State that stores its tableau, for rounded problems too dense to gain from sparse factors."""

from collections.abc import Mapping

from gmpy2 import get_context

from exactlp.solver.linalg.dense import DenseMatrix
from exactlp.solver.linalg.numbers import Scalar, Sparse
from exactlp.solver.simplex.state import State


class TableauState(State):
    """Column c of the matrix is alpha[:, k] for the nonbasic variable k = `_nonbasic[c]`."""

    def _factorize(self, repair: bool = False) -> None:
        """Exchange the wanted columns into the basis of logical variables, with partial pivoting.

        A column that depends on the earlier ones stays out, which repairs the basis.
        """
        form, wanted = self.form, set(self.head)
        rows = [{j: -entry for j, entry in row.items()} for row in form.rows]
        matrix = self._matrix = DenseMatrix(rows, form.n, get_context().precision, form.negligible)
        head = self.head = list(range(form.n, form.n + form.m))
        self._nonbasic = list(range(form.n))
        for j in sorted(k for k in wanted if k < form.n):
            self.budget.check()
            column = matrix.column(j)
            free = [(abs(a), p) for p, a in column.items() if head[p] not in wanted]
            size, p = max(free, default=(0, 0))
            if size > form.tolerance:
                matrix.exchange(p, j, column, matrix.row(p))
                head[p], self._nonbasic[j] = j, head[p]
        self._place = {k: c for c, k in enumerate(self._nonbasic)}

    def column(self, q: int) -> Sparse:
        return self._matrix.column(self._place[q])

    def row(self, p: int) -> Sparse:
        return self._by_variable(self._matrix.row(p))

    def combine_columns(self, weights: Mapping[int, Scalar]) -> Sparse:
        return self._matrix.combine(self._by_place(weights), columns=True)

    def combine_rows(self, weights: Mapping[int, Scalar]) -> Sparse:
        return self._by_variable(self._matrix.combine(weights, columns=False))

    def _exchange(self, p: int, leaving: int, column: Sparse, row: Sparse) -> None:
        q = self.head[p]
        self._matrix.exchange(p, self._place[q], column, self._by_place(row))
        c = self._place[leaving] = self._place.pop(q)
        self._nonbasic[c] = leaving

    def _by_place(self, vector: Mapping[int, Scalar]) -> Sparse:
        return {self._place[k]: entry for k, entry in vector.items()}

    def _by_variable(self, vector: Sparse) -> Sparse:
        return {self._nonbasic[c]: entry for c, entry in vector.items()}
