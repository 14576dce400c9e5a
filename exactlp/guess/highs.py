"""HiGHS, as a source of bases. Whatever it cannot do comes back as None or as a LIMIT outcome."""

from __future__ import annotations

import logging
import math
import threading
import time
from collections.abc import Callable
from typing import Any

import highspy
import numpy as np

from exactlp.basis import Partition
from exactlp.budget import Budget
from exactlp.certificate import Status
from exactlp.guess.scaling import Doubles, ScaledProblem
from exactlp.simplex.outcome import Outcome

log = logging.getLogger("exactlp")

_Model, _Place, _Event = (
    highspy.HighsModelStatus,
    highspy.HighsBasisStatus,
    highspy.cb.HighsCallbackType,
)
_TIGHT = 1e-10  # the least tolerance that HiGHS accepts
_HUGE = 1e15  # HiGHS refuses larger entries, and its tolerances mean nothing beside larger data
_OPTIONS = {"output_flag": False, "threads": 1, "solver": "simplex"}
_FIRST_TRY = 2500  # simplex iterations, at least, before the interior point method gets its turn


class Highs:
    """One problem in HiGHS, whose logical variables may be made explicit to give them costs.

    With `explicit_logicals` the model is [A -I] z = 0. Either way, indices are the Form's.
    """

    def __init__(
        self, scaled: ScaledProblem, budget: Budget, explicit_logicals: bool = False
    ) -> None:
        self._scaled, self._budget, self._explicit = scaled, budget, explicit_logicals
        self._highs: Any = highspy._core._Highs()  # the wrapper class would install callbacks
        self.meanwhile: list[Callable[[], object]] = []  # work for this thread while HiGHS runs
        self._set(**_OPTIONS)
        self._highs.setCallback(_interrupt, None)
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
            *(starts, columns, entries, np.zeros(n, np.int32)),
        )
        self._loaded = status != highspy.HighsStatus.kError

    def set_data(self, cost: Doubles, lower: Doubles, upper: Doubles) -> None:
        """New costs and bounds for all of z. The logicals must be explicit."""
        self._lower, self._upper = _usable_bounds(lower, upper)
        everything = np.arange(len(cost), dtype=np.int32)
        self._cost = cost
        self._set_costs(cost)
        self._highs.changeColsBounds(len(cost), everything, self._lower, self._upper)

    def solve(self, start: Partition | None = None) -> Outcome | None:
        if not self._loaded:
            return None
        highs, size = self._highs, self._scaled.m + self._scaled.n
        log.info("guessing a basis in floating point")
        patience = 10 * size + 1000  # past this, HiGHS is lost in rounding errors
        if start is not None:
            self._set_basis(start)
            self._run(patience)
        else:
            # The dual simplex method wins on problems that need fewer iterations than they have
            # rows, and the interior point method on most others. A count keeps runs repeatable.
            self._run(max(_FIRST_TRY, self._scaled.m))
            if highs.getModelStatus() == _Model.kIterationLimit:
                highs.clearSolver()
                self._run(patience, solver="ipm")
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
            loose = self._outcome()
            self._run(
                patience, primal_feasibility_tolerance=_TIGHT, dual_feasibility_tolerance=_TIGHT
            )
            tight = self._outcome()
            return loose if tight is None or tight.status is Status.LIMIT else tight
        return self._outcome()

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

    def _run(self, iterations: int, solver: str = "simplex", **options: object) -> None:
        budget = self._budget
        budget.check()
        allowed = int(min(iterations, budget.iterations_left + 1))
        self._set(solver=solver, simplex_iteration_limit=allowed, **options)
        self._set(ipm_iteration_limit=min(allowed, 300))
        self._call(self._highs.run)
        info = self._highs.getInfo()
        budget.spend(max(info.simplex_iteration_count, 0) + max(info.ipm_iteration_count, 0))

    def _call(self, work: Callable[[], Any]) -> Any:
        """Run `work` in a thread, so that the time limit and Ctrl-C can reach us meanwhile.

        The callbacks stay off until then, since each one would wait for the interpreter's lock.
        """
        result, done = list[Any](), threading.Event()

        def run() -> None:
            try:
                result.append(work())
            except (RuntimeError, ValueError, MemoryError) as error:
                log.debug("HiGHS failed: %s", error)
            finally:
                done.set()

        threading.Thread(target=run, name="exactlp-highs").start()
        try:
            while self.meanwhile:
                self.meanwhile.pop()()
            while not done.wait(min(0.1, max(self._budget.deadline - time.monotonic(), 0))):
                self._budget.check()
        except BaseException:
            self._highs.startCallback(_Event.kCallbackSimplexInterrupt)
            self._highs.startCallback(_Event.kCallbackIpmInterrupt)
            done.wait(0.2)  # presolve takes no callbacks; the thread then ends by itself later
            raise
        return result[0] if result else None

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
        n, m = self._scaled.n, self._scaled.m
        basis = self._highs.getBasis()
        places = np.fromiter(map(int, basis.col_status + basis.row_status), np.int8)
        if len(places) != n + m + m * self._explicit:
            return None
        basic = np.flatnonzero(places == _Place.kBasic.value)
        basic[basic >= n + m] -= m  # HiGHS's own logical stands for our explicit one
        at_upper = np.flatnonzero(places[: n + m] == _Place.kUpper.value)
        return Partition(basic.tolist(), set(at_upper.tolist()))

    def _violated(self, partition: Partition) -> dict[int, int]:
        """The dual ray is a row of the basis inverse; find the basic variable it belongs to."""
        if not self._highs.getDualRayExist()[1]:
            return {}
        scaled, ray = self._scaled, self._highs.getDualRay()[2]
        along = np.bincount(scaled.columns, scaled.entries * ray[scaled.rows], scaled.n)
        return _largest(np.concatenate((along, -ray)), np.array(partition.basic, np.int64))

    def _entering(self, partition: Partition) -> dict[int, int]:
        """The primal ray is an edge; find the nonbasic variable that it belongs to."""
        if not self._highs.getPrimalRayExist()[1]:
            return {}
        scaled = self._scaled
        ray = self._highs.getPrimalRay()[2][: scaled.n]
        activity = np.bincount(scaled.rows, scaled.entries * ray[scaled.columns], scaled.m)
        nonbasic = np.setdiff1d(np.arange(scaled.n + scaled.m), partition.basic)
        return _largest(np.concatenate((ray, activity)), nonbasic)


def _largest(vector: Doubles, among: Any) -> dict[int, int]:
    if not len(among):
        return {}
    k = int(among[np.argmax(np.abs(vector[among]))])
    return {k: 1 if vector[k] > 0 else -1}


def _usable_bounds(lower: Doubles, upper: Doubles) -> tuple[Doubles, Doubles]:
    """A far bound is dropped if it is loose, and pulled in if it is demanding."""
    return (
        np.where(lower < -_HUGE, -np.inf, np.minimum(lower, _HUGE)),
        np.where(upper > _HUGE, np.inf, np.maximum(upper, -_HUGE)),
    )


def _interrupt(_kind: int, _message: str, _output: Any, request: Any, _data: Any) -> None:
    request.user_interrupt = True
