"""Solving a problem again after edits, by the cheapest way that works.

1. Most edits take few pivots or none, so an exact simplex state is kept alive between solves.
2. If that would take many, HiGHS goes on from the state's basis, and a new state starts from its.
3. If that fails too, or the numbers are too long for a rational factorization, `solve` takes over.

The verifier checks each result against the edited problem.
"""

import time

from exactlp.basis import Basis, Partition
from exactlp.certificate import Status
from exactlp.errors import LimitError
from exactlp.problem import Problem
from exactlp.result import Result, partition_of
from exactlp.solver.request import Answer
from exactlp.solver.simplex.driver import optimize
from exactlp.solver.simplex.editable import EditableState
from exactlp.solver.simplex.form import Form
from exactlp.solver.simplex.proof import StateSolution, certificate_of, crossed_bounds
from exactlp.solver.solve import result_of, solve
from exactlp.support.budget import Budget

_MOST_PIVOTS, _PIVOT_BITS = 20, 4000  # exact pivots allowed; also at most _PIVOT_BITS / bits
_TRIAL_PIVOTS = 2  # after these, pivoting goes on only if little is left to repair
_FAULTS_PER_PIVOT = 2  # with more wrong signs and broken bounds than this, none is tried
_LONGEST_BITS = 2500  # with longer solutions, lifting beats a rational factorization
_FEW_NONZEROS = 200  # these are not worth importing HiGHS for
_PATIENCE = 1.0  # seconds for a factorization and its pivots, beyond twice what `solve` has taken


class _Trial(Budget):
    """Gives up early on pivots that are not about to end."""

    state: EditableState | None = None

    def spend(self, iterations: int = 1) -> None:
        if self.iterations == _TRIAL_PIVOTS and self.state is not None:
            self.count_faults(self.state, self.iterations_left)
        super().spend(iterations)

    @staticmethod
    def count_faults(state: EditableState, most: float) -> int:
        if (faults := len(state.violations()) + len(state.improving())) > most:
            raise LimitError("exact pivots would take too long")
        return faults


class WarmSolver:
    """Whoever edits the problem must edit `state` alike, or set it to None."""

    def __init__(self) -> None:
        self.state: EditableState | None = None
        self._last: Result | None = None  # the latest result that has a basis
        self._bits, self._seconds, self._pivoting_pays = 0, 0.0, True

    def remember(self, result: Result) -> Result:
        if partition_of(result) is not None:
            vectors = (
                getattr(result.certificate, part, None) for part in ("primal", "dual", "farkas")
            )
            self._bits = max((v.denominator.bit_length() for v in vectors if v), default=0)
            self._last = result
        return result

    def solve(self, problem: Problem, budget: Budget) -> Result:
        budget.check()
        state, self.state = self.state, None
        if self._last is None:
            return self._by_solve(problem, None, budget)
        start = Partition.of(self._last.basis, problem) if state is None else state
        unfit = state is None and (
            problem.has_integers or problem.has_strict_rows or crossed_bounds(problem) is not None
        )
        if unfit or self._bits > _LONGEST_BITS or not self._pivoting_pays:
            partition = start if isinstance(start, Partition) else start.partition()
            return self._by_solve(problem, partition.named(problem), budget)
        found = self._by_pivots(problem, start, budget)
        if (
            isinstance(found, Partition)
            and self._pivoting_pays
            and problem.nonzeros > _FEW_NONZEROS
        ):
            from exactlp.solver.guess.highs import Highs
            from exactlp.solver.guess.scaling import ScaledProblem

            if (guess := Highs(ScaledProblem(problem), budget).solve(found)) is not None:
                found = guess.partition
                if guess.status is Status.OPTIMAL:  # `solve` knows how to prove the others
                    found = self._by_pivots(problem, found, budget)
        if isinstance(found, Partition):
            return self._by_solve(problem, found.named(problem), budget)
        return self.remember(found)

    def _by_pivots(
        self, problem: Problem, start: EditableState | Partition, budget: Budget
    ) -> Result | Partition:
        """The result; or, if a few pivots do not reach it, the basis that they do reach."""
        pivots = min(_MOST_PIVOTS, _PIVOT_BITS // max(self._bits, 1))
        trial = _Trial(_PATIENCE + 2 * self._seconds, pivots)
        trial.deadline = min(trial.deadline, budget.deadline)
        try:
            if isinstance(start, Partition):
                start = EditableState(Form.of(problem), start, trial)
            start.budget, trial.state = trial, start
            faults = trial.count_faults(start, _FAULTS_PER_PIVOT * pivots)
            outcome = optimize(start) if faults else start.outcome(Status.OPTIMAL)
        except LimitError:
            budget.check()
            self._pivoting_pays = not isinstance(start, Partition)
            return start if isinstance(start, Partition) else start.partition()
        finally:
            budget.iterations, trial.state = budget.iterations + trial.iterations, None
        certificate = certificate_of(problem, outcome, StateSolution(start))
        self.state, start.budget = start, Budget()
        return result_of(problem, Answer(certificate, outcome.partition), budget)

    def _by_solve(self, problem: Problem, basis: Basis | None, budget: Budget) -> Result:
        began = time.monotonic()
        result = solve(problem, basis=basis, time_limit=budget.seconds_left)
        self._seconds = max(self._seconds, time.monotonic() - began)
        if not hasattr(result, "certificate"):
            budget.check()
        return self.remember(result)
