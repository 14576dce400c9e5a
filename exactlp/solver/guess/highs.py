"""HiGHS, as a source of bases. Whatever it cannot do comes back as None or as a LIMIT outcome."""

import logging
import math
from collections.abc import Callable
from contextlib import ExitStack
from functools import cache, cached_property
from operator import attrgetter
from typing import Any

import highspy
import numpy as np
from numpy.typing import NDArray

from exactlp.basis import Partition
from exactlp.certificate import Status
from exactlp.problem import Problem
from exactlp.solver.guess.job import Job, has_spare_core
from exactlp.solver.guess.lifted import FloatFactors, LiftedBasis, WholeMatrix
from exactlp.solver.guess.scaling import Doubles, ScaledProblem
from exactlp.solver.simplex.basic_solution import SolvedBasis
from exactlp.solver.simplex.outcome import Outcome
from exactlp.support.budget import Budget

log = logging.getLogger("exactlp")

_Model, _Place = highspy.HighsModelStatus, highspy.HighsBasisStatus
_VERDICTS = _Model.kOptimal, _Model.kInfeasible, _Model.kUnbounded, _Model.kUnboundedOrInfeasible
DUAL, PRIMAL = 1, 4  # values of HiGHS's simplex_strategy
_TIGHT = 1e-10  # the least tolerance that HiGHS accepts
_HUGE = 1e15  # HiGHS refuses larger entries, and its tolerances mean nothing beside larger data
_DROPPED = 1e-9  # HiGHS takes smaller entries for zero
_OPTIONS = {"output_flag": False, "threads": 1, "solver": "simplex"}
_TIGHT_TOLERANCES: dict[str, Any] = {
    "primal_feasibility_tolerance": _TIGHT,
    "dual_feasibility_tolerance": _TIGHT,
}
# From a given basis, steepest-edge weights cost a solve for each row before the first pivot.
_DEVEX: dict[str, Any] = {"simplex_dual_edge_weight_strategy": 1}
# The dual method's iterations before the interior point method gets its turn. Chosen from the times
# of both on the Netlib and Kennington sets: past these counts the dual method is seldom the faster.
_FIRST_TRY, _TRY_PER_ROW, _WIDE_TRY = 1500, 0.7, 2500
_TRY_PER_WIDE_ROW = 1.5  # with 4 columns to a row; the dual method wins cre-b and 80bau3b by then
_TRY_PER_COLUMN = 2  # at most; on Shannon's inequalities for 11 variables, 10 took thrice as long
# With more entries to a row, a dual iteration is dear: the interior point method took as long as
# 800 of them on maros-r7, and 1,400 on fit2p.
_SHORT_ROW = 15
# Presolve's time grows as the square of a row's length. It lost on all of those problems with 4
# columns to a row and rows this long, and won where they had 400 entries or fewer.
_WIDE, _LONG_ROW, _FULL_ROW = 4, 900, 0.1
# With 4 rows to a column, Devex halved the time on 17,000 rows, and lost a little on 4,600.
_TALL, _MANY_ROWS = 3, 5000
_SMALL_TABLEAU = 100_000  # entries; chosen so that a multiprecision pivot takes about 10 ms
_FEW_LINES = 200  # with 73 rows, nw14 is sifted as soon as a second HiGHS is loaded
_QUICK_WORK = 10_000  # entries; with more, the work meanwhile would outlast the head start
_HEAD_START = 0.01  # seconds; a third of Netlib is solved by then, and needs no second core


class Highs:
    """One problem in HiGHS, whose logical variables may be made explicit to give them costs.

    With `explicit_logicals` the model is [A -I] z = 0. Either way, indices are the Form's.
    """

    def __init__(
        self, scaled: ScaledProblem, budget: Budget, explicit_logicals: bool = False
    ) -> None:
        self._scaled, self._budget, self._explicit = scaled, budget, explicit_logicals
        self._highs: Any = _new_highs()
        self.meanwhile: list[Callable[[], object]] = []  # work for this thread while HiGHS runs
        self.shortcut: Callable[[], Partition | None] | None = None  # tried before a cold start
        self._set(**_OPTIONS)
        n, m = scaled.n, scaled.m
        starts, columns, entries = scaled.starts, scaled.columns, scaled.entries
        self._lower, self._upper = lower, upper = _usable_bounds(scaled.lower, scaled.upper)
        cost = np.clip(scaled.cost, -_HUGE, _HUGE)
        if explicit_logicals:
            columns = np.insert(columns, starts[1:], n + np.arange(m))
            entries, starts = np.insert(entries, starts[1:], -1.0), starts + np.arange(m + 1)
            cost, lower, upper = (np.concatenate((v, np.zeros(m))) for v in (cost, lower, upper))
            n += m
        self._cost = cost
        rowwise, minimize = int(highspy.MatrixFormat.kRowwise), int(highspy.ObjSense.kMinimize)
        status = self._highs.passModel(
            *(n, m, len(entries), rowwise, minimize, 0.0, cost),
            *(lower[:n], upper[:n], lower[n:], upper[n:]),
            *(starts.astype(np.int32), columns.astype(np.int32), entries, np.zeros(n, np.int32)),
        )
        self._loaded = status != highspy.HighsStatus.kError

    def set_data(self, cost: Doubles, lower: Doubles, upper: Doubles) -> None:
        """New costs and bounds for all of z. The logicals must be explicit, and a start given."""
        self._lower, self._upper = _usable_bounds(lower, upper)
        everything = np.arange(len(cost), dtype=np.int32)
        self._cost = cost
        self._set_costs(cost)
        self._highs.changeColsBounds(len(cost), everything, self._lower, self._upper)

    def solve(self, start: Partition | None = None) -> Outcome | None:
        if not self._loaded:
            return None
        log.info("guessing a basis in floating point")
        patience = most_iterations(self._scaled)
        if start is None and _is_beyond_doubles(self._scaled):
            self._run(_FIRST_TRY)
            if self._highs.getModelStatus() not in _VERDICTS:
                return None
        elif (start := start or self._run_cold(patience)) is not None:
            self._set_basis(start)
            self._run(patience, **_DEVEX)
        highs = self._highs
        # Presolve's verdicts come with no basis. Costs only slow the search for a Farkas vector.
        if highs.getModelStatus() == _Model.kInfeasible and start is None:
            self._set_costs(np.zeros_like(self._cost))
            self._run(patience, presolve="off")
            if highs.getModelStatus() == _Model.kInfeasible:
                return self._outcome()
            self._set_costs(self._cost)
        if highs.getModelStatus() != _Model.kOptimal:
            self._run(patience, presolve="off")
        info = highs.getInfo()
        if highs.getModelStatus() == _Model.kOptimal and (
            max(info.max_primal_infeasibility, info.max_dual_infeasibility) > _TIGHT
        ):
            loose = highs.getBasis()
            self._run(patience, **_TIGHT_TOLERANCES, **_DEVEX)
            tight = self._outcome()
            if tight is not None and tight.status is not Status.LIMIT:
                return tight
            partition = self._partition_of(loose) if loose.valid else None
            return None if partition is None else Outcome(Status.OPTIMAL, partition)
        return self._outcome()

    @cached_property
    def whole_matrix(self) -> WholeMatrix | None:
        return WholeMatrix.of(self._scaled)

    def solved(self, problem: Problem, partition: Partition) -> SolvedBasis:
        """The exact solution of the basis just guessed. It is valid until HiGHS next runs."""
        budget, factors, matrix = self._budget, self._factors, self.whole_matrix
        if factors is None or matrix is None or not factors.are_of(partition):
            return SolvedBasis(problem, partition, budget)
        return LiftedBasis(problem, partition, budget, self._scaled, matrix, factors)

    @cached_property
    def _factors(self) -> FloatFactors | None:
        """Those of an optimal basis. With none, `getBasicVariables` would crash HiGHS 1.16."""
        highs, n, m = self._highs, self._scaled.n, self._scaled.m
        if self._explicit or highs.getModelStatus() != _Model.kOptimal or not highs.getNumNz():
            return None
        if highs.getBasisSolve(np.zeros(m))[0] != highspy.HighsStatus.kOk:
            return None
        head = highs.getBasicVariables()[1].astype(np.int64)
        return FloatFactors(
            np.where(head < 0, n - 1 - head, head),  # row i is -1 - i
            lambda b: highs.getBasisSolve(b)[1],
            lambda b: highs.getBasisTransposeSolve(b)[1],
        )

    def _set(self, **options: object) -> None:
        for name, value in options.items():
            self._highs.setOptionValue(name, value)

    def _set_costs(self, cost: Doubles) -> None:
        self._highs.changeColsCost(len(cost), np.arange(len(cost), dtype=np.int32), cost)

    def _set_basis(self, start: Partition) -> None:
        n, m = self._scaled.n, self._scaled.m
        places = [
            _Place.kLower if has_lower else _Place.kUpper if has_upper else _Place.kZero
            for has_lower, has_upper in zip(
                np.isfinite(self._lower).tolist(), np.isfinite(self._upper).tolist(), strict=True
            )
        ]
        for k in start.at_upper:
            if self._upper[k] < math.inf:
                places[k] = _Place.kUpper
        for k in start.basic:
            places[k] = _Place.kBasic
        basis = highspy.HighsBasis()
        basis.col_status, basis.row_status = (
            (places, [_Place.kLower] * m) if self._explicit else (places[:n], places[n:])
        )
        basis.valid = basis.alien = True
        self._highs.setBasis(basis)

    def _run_cold(self, patience: int) -> Partition | None:
        """The dual simplex method wins on problems that need fewer iterations than they have rows,
        and the interior point method on most others.

        A spare core starts the second while the first still runs. A count of iterations decides
        between them, and never the clock, so the basis is the same with one core or two. If the
        shortcut finds a basis first, that is returned, and HiGHS has yet to start from it.
        """
        wide = is_wide(self._scaled)
        options: dict[str, Any] = {"presolve": "off"} if wide else {}
        if self._scaled.m >= max(_TALL * self._scaled.n, _MANY_ROWS):
            options |= _DEVEX
        first_try = _WIDE_TRY if wide else max(_FIRST_TRY, _dual_iterations(self._scaled))
        with ExitStack() as jobs:

            @cache
            def interior_point() -> tuple[Any, Job]:
                other = Highs(self._scaled, self._budget)
                return other._highs, jobs.enter_context(other._start(patience, "ipm", **options))

            if self.shortcut is not None:
                if min(self._scaled.m, self._scaled.n) > _FEW_LINES and has_spare_core():
                    interior_point()
                if (found := self.shortcut()) is not None:
                    return found
            dual, first = self._highs, jobs.enter_context(self._start(first_try, **options))
            if len(self._scaled.entries) <= _QUICK_WORK:
                self._work_meanwhile()
            if not first.wait(_HEAD_START) and has_spare_core():
                interior_point()
            self._finish(first)
            if dual.getModelStatus() == _Model.kIterationLimit:
                self._highs, second = interior_point()
                self._finish(second)
                # Its other verdicts are often wrong, and the dual method may be able to go on.
                if (
                    self._highs.getModelStatus() != _Model.kOptimal
                    and dual.getInfo().basis_validity
                ):
                    self._highs = dual
        return None

    def _run(self, iterations: int, solver: str = "simplex", **options: object) -> None:
        with self._start(iterations, solver, **options) as job:
            self._finish(job)

    def _start(self, iterations: int, solver: str = "simplex", **options: object) -> Job:
        self._budget.check()
        vars(self).pop("_factors", None)
        allowed = int(min(iterations, self._budget.iterations_left + 1))
        self._set(solver=solver, simplex_iteration_limit=allowed, **options)
        self._set(ipm_iteration_limit=min(allowed, 300))
        return Job(self._highs, self._budget)

    def _finish(self, job: Job) -> None:
        self._work_meanwhile()
        job.wait()
        info = self._highs.getInfo()
        self._budget.spend(max(info.simplex_iteration_count, 0) + max(info.ipm_iteration_count, 0))

    def _work_meanwhile(self) -> None:
        while self.meanwhile:
            self.meanwhile.pop()()

    def _outcome(self) -> Outcome | None:
        highs, status = self._highs, self._highs.getModelStatus()
        if highs.getInfo().basis_validity == 0:
            return (
                Outcome(Status.INFEASIBLE, Partition([])) if status == _Model.kInfeasible else None
            )
        partition = self._partition()
        if partition is None:
            return None
        if status == _Model.kOptimal:
            return Outcome(Status.OPTIMAL, partition)
        if status == _Model.kInfeasible:
            return Outcome(Status.INFEASIBLE, partition, self._violated(partition))
        if status == _Model.kUnbounded and (signs := self._entering(partition)):
            return Outcome(Status.UNBOUNDED, partition, signs)
        return Outcome(Status.LIMIT, partition)

    def _partition(self) -> Partition | None:
        return self._partition_of(self._highs.getBasis())

    def _partition_of(self, basis: Any) -> Partition | None:
        n, m = self._scaled.n, self._scaled.m
        places = place_codes(basis.col_status)
        if len(places) != n + m * self._explicit:
            return None
        if not self._explicit or np.count_nonzero(places == _Place.kBasic.value) < m:
            places = np.append(places, place_codes(basis.row_status))
        basic = np.flatnonzero(places == _Place.kBasic.value)
        basic[basic >= n + m] -= m  # HiGHS's own logical stands for our explicit one
        at_upper = np.flatnonzero(places[: n + m] == _Place.kUpper.value)
        return Partition(basic.tolist(), set(at_upper.tolist()))

    def _violated(self, partition: Partition) -> dict[int, int]:
        """The dual ray is a row of the basis inverse; find the basic variable it belongs to."""
        if not self._highs.getDualRayExist()[1]:
            return {}
        scaled, ray = self._scaled, self._highs.getDualRay()[2]
        along = scaled.times_transposed(ray)
        return _largest(np.concatenate((along, -ray)), np.array(partition.basic, np.int64))

    def _entering(self, partition: Partition) -> dict[int, int]:
        """The primal ray is an edge; find the nonbasic variable that it belongs to."""
        if not self._highs.getPrimalRayExist()[1]:
            return {}
        scaled = self._scaled
        ray = self._highs.getPrimalRay()[2][: scaled.n]
        activity = scaled.times(ray)
        nonbasic = np.setdiff1d(np.arange(scaled.n + scaled.m), partition.basic)
        return _largest(np.concatenate((ray, activity)), nonbasic)


def most_iterations(scaled: ScaledProblem) -> int:
    """Past this many, HiGHS is lost in rounding errors."""
    return 10 * (scaled.m + scaled.n) + 1000


def _dual_iterations(scaled: ScaledProblem) -> int:
    """Those that the problem's size and shape make worth a try."""
    if scaled.n >= _WIDE * scaled.m:
        return int(_TRY_PER_WIDE_ROW * scaled.m)
    if len(scaled.entries) > _SHORT_ROW * scaled.m:
        return 0
    return min(int(_TRY_PER_ROW * scaled.m), _TRY_PER_COLUMN * scaled.n)


def _is_beyond_doubles(scaled: ScaledProblem) -> bool:
    """Whether HiGHS cannot hold the matrix, while more bits come cheap. Then it gets one try."""
    sizes = np.abs(scaled.entries)
    is_cheap = scaled.m * scaled.n <= min(_SMALL_TABLEAU, 2 * len(sizes))
    return is_cheap and bool(((sizes > 0) & (sizes < _DROPPED)).any())


def is_wide(scaled: ScaledProblem) -> bool:
    """Whether there are many columns to a row, and the typical entry is in a long row."""
    lengths = np.diff(scaled.starts).astype(float)
    long = min(_LONG_ROW, _FULL_ROW * scaled.n)
    return scaled.n >= _WIDE * scaled.m and bool(lengths @ lengths >= long * lengths.sum())


def _new_highs() -> Any:
    """The public class installs callbacks and takes longer to make, so its base is preferred."""
    return getattr(getattr(highspy, "_core", None), "_Highs", highspy.Highs)()


def place_codes(statuses: list[Any]) -> NDArray[np.int8]:
    return np.fromiter(map(attrgetter("value"), statuses), np.int8)


def _largest(vector: Doubles, among: Any) -> dict[int, int]:
    if not len(among):
        return {}
    k = int(among[np.argmax(np.abs(vector[among]))])
    return {k: 1 if vector[k] > 0 else -1}


def _usable_bounds(lower: Doubles, upper: Doubles) -> tuple[Doubles, Doubles]:
    """A lower bound below -_HUGE is dropped, and one above _HUGE is cut to it; likewise upper."""
    return (
        np.where(lower < -_HUGE, -np.inf, np.minimum(lower, _HUGE)),
        np.where(upper > _HUGE, np.inf, np.maximum(upper, -_HUGE)),
    )
