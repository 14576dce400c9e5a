"""Sifting, for problems with far more columns than rows, or far more rows than columns.

HiGHS gets a working set of the columns, or of the rows. After each solve, those that most spoil
its optimum join the set. Something artificial gives the first sets an optimum.
"""

import copy
import logging
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any

import highspy
import numpy as np

from exactlp.basis import Partition
from exactlp.solver.guess.highs import DUAL, PRIMAL, Highs, is_wide, place_codes
from exactlp.solver.guess.scaling import Doubles, Ints, ScaledProblem
from exactlp.support.budget import Budget

log = logging.getLogger("exactlp")

_LEAST_LINES = 15_000  # sifting lost on fit2d, with 10,500 columns, and won on osa-07, with 24,000
_RATIO = 20  # of the shape, unless it is wide; with 7.5, cre-b took four times as long by sifting
_JOINING_SHARE, _LEAST_JOINING = 0.5, 500  # with a share of 2, `factorial` took twice as long
_FIRST_TRY = 2500  # iterations, besides those for each line of the shorter side
_PENALTIES = 1e2, 1e6  # an artificial cost or bound, over the largest true one
_TOLERANCE = 1e-7  # HiGHS's own


def sifting(scaled: ScaledProblem, budget: Budget) -> Callable[[], Partition | None] | None:
    """A search for a basis that seems optimal, if sifting suits the problem."""
    n, m = scaled.n, scaled.m
    if max(n, m) < _LEAST_LINES or not len(scaled.entries):
        return None
    if m >= _RATIO * n:
        return _Rows(scaled, budget).basis
    if (is_wide(scaled) or n >= _RATIO * m) and 2 * _rests_at_zero(scaled).sum() >= n:
        return _Columns(scaled, budget).basis
    return None


class _Sifting(Highs, ABC):
    """A line is a column or a row, whichever is sifted."""

    _TRY_PER_LINE: float

    def __init__(self, whole: ScaledProblem, budget: Budget, n: int, m: int) -> None:
        """HiGHS starts with no entries, and with all the n columns or all the m rows."""
        empty, kept = copy.copy(whole), slice(n) if n else slice(whole.n, None)
        empty.n, empty.m, empty.starts = n, m, np.zeros(m + 1, np.int64)
        empty.cost, empty.lower, empty.upper = whole.cost[:n], whole.lower[kept], whole.upper[kept]
        empty.columns, empty.entries = whole.columns[:0], whole.entries[:0]
        super().__init__(empty, budget)
        self._whole, self._outside = whole, np.ones(whole.n + whole.m - n - m, bool)
        self._indices: list[Ints] = []  # of the lines that HiGHS was given, in the whole Form
        self._set(presolve="off")

    def basis(self) -> Partition | None:
        """None if an optimum is not soon found."""
        highs, shorter = self._highs, self._scaled.n + self._scaled.m
        last = self._budget.iterations + _FIRST_TRY + int(self._TRY_PER_LINE * shorter)
        joining = self._begin()
        for penalty in _PENALTIES:
            self._penalize(penalty)
            while True:
                self._outside[joining] = False
                if self._add(joining) == highspy.HighsStatus.kError:  # as for a huge bound
                    return None
                log.info("sifting: %d by %d", highs.getNumRow(), highs.getNumCol())
                self._run(max(last - self._budget.iterations, 0))
                if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
                    return None
                solution = highs.getSolution()
                if not len(joining := self._worst(self._faults(solution))):
                    break
            if not self._needs_artificials(np.array(solution.col_value)):
                return self._whole_basis()
        return None

    def _worst(self, faults: Doubles) -> Ints:
        """Of the lines outside, in ascending order."""
        count = max(int(_JOINING_SHARE * (self._scaled.n + self._scaled.m)), _LEAST_JOINING)
        faulty = np.flatnonzero((faults > _TOLERANCE) & self._outside)
        return np.sort(faulty[np.argsort(-faults[faulty], kind="stable")[:count]])

    def _basic_and_upper(self, indices: list[Ints]) -> tuple[list[int], list[int]]:
        """Of these indices for HiGHS's columns and rows: the basic ones, and those at the upper."""
        basis, place = self._highs.getBasis(), highspy.HighsBasisStatus
        places = np.append(place_codes(basis.col_status), place_codes(basis.row_status))
        k = np.concatenate(indices)
        return k[places == place.kBasic.value].tolist(), k[places == place.kUpper.value].tolist()

    @abstractmethod
    def _begin(self) -> Ints:
        """Prepare what is artificial, and return the first lines."""

    @abstractmethod
    def _penalize(self, penalty: float) -> None: ...

    @abstractmethod
    def _add(self, lines: Ints) -> Any:
        """Return HiGHS's status."""

    @abstractmethod
    def _faults(self, solution: Any) -> Doubles: ...

    @abstractmethod
    def _needs_artificials(self, x: Doubles) -> bool: ...

    @abstractmethod
    def _whole_basis(self) -> Partition: ...


class _Columns(_Sifting):
    """A column outside rests at 0. A costly artificial column makes up for each violated row."""

    _TRY_PER_LINE = 1.5  # `factorial` and `osa` need 1.1

    def __init__(self, whole: ScaledProblem, budget: Budget) -> None:
        super().__init__(whole, budget, 0, whole.m)
        # The dual method flips a boxed column to its better bound. On fit2d that is 7 times faster.
        is_boxed = np.isfinite(whole.upper - whole.lower)[: whole.n].all()
        self._set(simplex_strategy=DUAL if is_boxed else PRIMAL)

    def _begin(self) -> Ints:
        whole, n = self._whole, self._whole.n
        activity = whole.times(np.clip(0, whole.lower[:n], whole.upper[:n]))
        signs = (activity < whole.lower[n:]).astype(float) - (activity > whole.upper[n:])
        count = len(rows := np.flatnonzero(signs))
        zeros, self._artificials = np.zeros(count), np.arange(count, dtype=np.int32)
        self._highs.addCols(
            *(count, zeros, zeros, zeros + np.inf),
            *(count, self._artificials, rows.astype(np.int32), signs[rows]),
        )
        self._indices.append(n + rows)  # in a basis, the row's logical variable can stand in
        best = self._worst(self._gains(whole.cost))
        return np.union1d(best, np.flatnonzero(~_rests_at_zero(whole)))

    def _penalize(self, penalty: float) -> None:
        count, cost = len(self._artificials), penalty * (np.abs(self._whole.cost).max() or 1)
        self._highs.changeColsCost(count, self._artificials, np.full(count, cost))

    def _add(self, lines: Ints) -> Any:
        whole = self._whole
        starts, sorted_places = _selected(whole.column_starts, lines)
        places = whole.by_columns[sorted_places]
        self._indices.append(lines)
        return self._highs.addCols(
            *(len(lines), whole.cost[lines], whole.lower[lines], whole.upper[lines]),
            *(len(places), starts, whole.rows[places].astype(np.int32), whole.entries[places]),
        )

    def _faults(self, solution: Any) -> Doubles:
        whole = self._whole
        return self._gains(whole.cost - whole.times_transposed(np.array(solution.row_dual)))

    def _gains(self, d: Doubles) -> Doubles:
        """How fast each column would lower the objective, given its reduced cost."""
        whole, n = self._whole, self._whole.n
        return np.where(np.where(d < 0, whole.upper[:n], whole.lower[:n]) != 0, np.abs(d), 0)

    def _needs_artificials(self, x: Doubles) -> bool:
        return bool((x[self._artificials] > _TOLERANCE).any())

    def _whole_basis(self) -> Partition:
        whole = self._whole
        basic, at_upper = self._basic_and_upper([*self._indices, whole.n + np.arange(whole.m)])
        below_zero = np.flatnonzero(self._outside & (whole.lower[: whole.n] != 0)).tolist()
        return Partition(basic, {*below_zero, *at_upper})


class _Rows(_Sifting):
    """A row outside is basic. A far artificial bound stops each variable that its cost draws."""

    _TRY_PER_LINE = 12  # the metric polytope of 40 points needs 11, and a random cover 5

    def __init__(self, whole: ScaledProblem, budget: Budget) -> None:
        super().__init__(whole, budget, whole.n, 0)
        self._norms = np.sqrt(np.bincount(whole.rows, whole.entries**2, whole.m)).clip(_TOLERANCE)

    def _begin(self) -> Ints:
        cost = self._whole.cost
        self._drawn = np.isinf(np.where(cost > 0, self._lower, self._upper)) & (cost != 0)
        return np.zeros(0, np.int64)

    def _penalize(self, penalty: float) -> None:
        sides = np.abs(np.append(self._whole.lower, self._whole.upper))
        self._far = far = penalty * sides[np.isfinite(sides)].max(initial=1)
        lower = np.where(self._drawn & (self._whole.cost > 0), -far, self._lower)
        upper = np.where(self._drawn & (self._whole.cost < 0), far, self._upper)
        self._highs.changeColsBounds(
            len(lower), np.arange(len(lower), dtype=np.int32), lower, upper
        )

    def _add(self, lines: Ints) -> Any:
        whole, indices = self._whole, self._whole.n + lines
        starts, places = _selected(whole.starts, lines)
        self._indices.append(indices)
        return self._highs.addRows(
            *(len(lines), whole.lower[indices], whole.upper[indices]),
            *(len(places), starts, whole.columns[places].astype(np.int32), whole.entries[places]),
        )

    def _faults(self, solution: Any) -> Doubles:
        """The distance from the point to each row that it violates."""
        whole, n = self._whole, self._whole.n
        activity = whole.times(np.array(solution.col_value))
        excess = np.maximum(whole.lower[n:] - activity, activity - whole.upper[n:])
        return np.where(excess > _TOLERANCE, _TOLERANCE + excess / self._norms, 0)

    def _needs_artificials(self, x: Doubles) -> bool:
        return bool((np.abs(x[self._drawn]) >= self._far).any())

    def _whole_basis(self) -> Partition:
        n = self._whole.n
        basic, at_upper = self._basic_and_upper([np.arange(n), *self._indices])
        return Partition(basic + (n + np.flatnonzero(self._outside)).tolist(), set(at_upper))


def _selected(starts: Ints, lines: Ints) -> tuple[Any, Any]:
    """Of these lines of a compressed matrix: their new starts, and their entries' places."""
    lengths = starts[lines + 1] - starts[lines]
    new = np.cumsum(lengths) - lengths
    return new.astype(np.int32), np.repeat(starts[lines] - new, lengths) + np.arange(lengths.sum())


def _rests_at_zero(scaled: ScaledProblem) -> Any:
    return (scaled.lower[: scaled.n] == 0) | (scaled.upper[: scaled.n] == 0)
