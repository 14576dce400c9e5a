"""Sifting, for problems with far more columns than rows.

HiGHS gets a working set of columns, and the others rest at 0. After each solve, the columns with
the best reduced costs join the set. Costly artificial columns make the first set feasible.
"""

import copy
import logging
from collections.abc import Callable
from functools import partial

import highspy
import numpy as np

from exactlp.basis import Partition
from exactlp.solver.guess.highs import DUAL, PRIMAL, Highs, is_wide, place_codes
from exactlp.solver.guess.scaling import Doubles, Ints, ScaledProblem
from exactlp.support.budget import Budget

log = logging.getLogger("exactlp")

_LEAST_COLUMNS = 15_000  # sifting lost on fit2d, with 10,500, and won on osa-07, with 24,000
_COLUMNS_PER_ROW = 20  # for short rows; with 7.5, cre-b took four times as long by sifting
_JOINING_PER_ROW, _LEAST_JOINING = 0.5, 500  # with 2 to a row, `factorial` took twice as long
# Iterations, after which sifting gives way. `factorial` and `osa` need 1.1 to a row.
_FIRST_TRY, _TRY_PER_ROW = 2500, 1.5
_PENALTIES = 1e2, 1e6  # an artificial column's cost, over the largest true one
_TOLERANCE = 1e-7  # HiGHS's own


def sifting(scaled: ScaledProblem, budget: Budget) -> Callable[[], Partition | None] | None:
    """A search for a basis that seems optimal, if sifting suits the problem."""
    n, m = scaled.n, scaled.m
    if n < _LEAST_COLUMNS or not m or not (is_wide(scaled) or n >= _COLUMNS_PER_ROW * m):
        return None
    rests_at_zero = (scaled.lower[:n] == 0) | (scaled.upper[:n] == 0)
    if 2 * np.count_nonzero(rests_at_zero) < n:
        return None
    return partial(_Sifting(scaled, budget).basis, np.flatnonzero(~rests_at_zero))


class _Sifting(Highs):
    def __init__(self, whole: ScaledProblem, budget: Budget) -> None:
        self._whole, rows, n = whole, copy.copy(whole), whole.n
        rows.n, rows.cost, rows.lower, rows.upper = 0, np.zeros(0), whole.lower[n:], whole.upper[n:]
        rows.columns, rows.entries = whole.columns[:0], whole.entries[:0]
        rows.starts = np.zeros_like(whole.starts)
        super().__init__(rows, budget)
        self._indices: list[Ints] = []  # of HiGHS's columns, in the whole problem's Form
        self._outside = np.ones(n, bool)
        # The dual method flips a boxed column to its better bound. On fit2d that is 7 times faster.
        is_boxed = np.isfinite(whole.lower[:n]).all() and np.isfinite(whole.upper[:n]).all()
        self._set(presolve="off", simplex_strategy=DUAL if is_boxed else PRIMAL)

    def basis(self, first: Ints) -> Partition | None:
        """From a working set of these columns. None if an optimum is not soon found."""
        whole, highs = self._whole, self._highs
        count, largest = self._add_artificials(), np.abs(whole.cost).max() or 1.0
        self._add(first)
        last = self._budget.iterations + _FIRST_TRY + int(_TRY_PER_ROW * whole.m)
        prices = np.zeros(whole.m)
        for penalty in _PENALTIES:
            artificials = np.arange(count, dtype=np.int32)
            highs.changeColsCost(count, artificials, np.full(count, penalty * largest))
            joining = self._best(prices)
            while True:
                self._add(joining)
                if highs.getNumCol() != sum(map(len, self._indices)):  # it refused a huge bound
                    return None
                log.info("sifting, with %d columns", highs.getNumCol())
                self._run(max(last - self._budget.iterations, 0))
                if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
                    return None
                solution = highs.getSolution()
                if not len(joining := self._best(prices := np.array(solution.row_dual))):
                    break
            if max(solution.col_value[:count], default=0) <= _TOLERANCE:
                return self._whole_basis()
        return None

    def _add_artificials(self) -> int:
        """One for each row that is violated when all variables are as near to 0 as they can be."""
        whole, n = self._whole, self._whole.n
        x = np.clip(0, whole.lower[:n], whole.upper[:n])
        activity = np.bincount(whole.rows, whole.entries * x[whole.columns], whole.m)
        signs = (activity < whole.lower[n:]).astype(float) - (activity > whole.upper[n:])
        count = len(rows := np.flatnonzero(signs))
        zeros, starts = np.zeros(count), np.arange(count, dtype=np.int32)
        self._highs.addCols(
            *(count, zeros, zeros, zeros + np.inf),
            *(count, starts, rows.astype(np.int32), signs[rows]),
        )
        self._indices.append(n + rows)  # in a basis, the row's logical variable can stand in
        return count

    def _add(self, columns: Ints) -> None:
        whole, joins = self._whole, np.zeros_like(self._outside)
        joins[columns] = True
        places = whole.by_columns[joins[whole.columns[whole.by_columns]]]
        starts = np.searchsorted(whole.columns[places], columns).astype(np.int32)
        self._highs.addCols(
            *(len(columns), whole.cost[columns], whole.lower[columns], whole.upper[columns]),
            *(len(places), starts, whole.rows[places].astype(np.int32), whole.entries[places]),
        )
        self._indices.append(columns)
        self._outside[columns] = False

    def _best(self, prices: Doubles) -> Ints:
        """The columns outside that would lower the objective fastest, in ascending order."""
        whole, n = self._whole, self._whole.n
        d = whole.cost - np.bincount(whole.columns, whole.entries * prices[whole.rows], n)
        gain = np.abs(d) * (np.where(d < 0, whole.upper[:n], whole.lower[:n]) != 0) * self._outside
        improving = np.flatnonzero(gain > _TOLERANCE)
        count = max(int(_JOINING_PER_ROW * whole.m), _LEAST_JOINING)
        return np.sort(improving[np.argsort(-gain[improving], kind="stable")[:count]])

    def _whole_basis(self) -> Partition:
        whole, basis, place = self._whole, self._highs.getBasis(), highspy.HighsBasisStatus
        indices = np.concatenate([*self._indices, whole.n + np.arange(whole.m)])
        places = np.append(place_codes(basis.col_status), place_codes(basis.row_status))
        at_upper = np.flatnonzero(self._outside & (whole.lower[: whole.n] != 0)).tolist()
        at_upper += indices[places == place.kUpper.value].tolist()
        return Partition(indices[places == place.kBasic.value].tolist(), set(at_upper))
