"""One HiGHS for many solves of one matrix. It keeps its basis, its factors and its edge weights."""

import math
from collections.abc import Sequence
from fractions import Fraction

import highspy
import numpy as np

from exactlp.basis import Partition
from exactlp.problem import Problem
from exactlp.solver.changes import Changes
from exactlp.solver.guess.highs import DUAL, PRIMAL, Highs, most_iterations
from exactlp.solver.guess.scaling import ScaledProblem
from exactlp.solver.simplex.outcome import Outcome
from exactlp.support.budget import Budget

_DEVEX = 1  # steepest-edge weights would cost a solve for each row, after each primal run
_TOLERANCE = 1e-9  # chosen so that few bases need exact repairs; it cost no iterations on iJO1366
_MOST_BITS = 40  # numbers further from 1 than this need another scaling, as in `scaling.py`


class LiveHighs(Highs):
    def __init__(self, problem: Problem, budget: Budget) -> None:
        super().__init__(ScaledProblem(problem), budget)
        self._basic: Sequence[int] = ()  # where the last run ended
        # With its bounds unperturbed, HiGHS took 30% fewer iterations on flux variability.
        self._set(presolve="off", primal_simplex_bound_perturbation_multiplier=0.0)
        self._set(simplex_dual_edge_weight_strategy=_DEVEX)
        self._set(primal_feasibility_tolerance=_TOLERANCE, dual_feasibility_tolerance=_TOLERANCE)

    def follow(self, changes: Changes) -> bool:
        """Take on the new costs and sides. False if they need a new instance."""
        problem, scaled, highs = changes.new, self._scaled, self._highs
        if changes.of_matrix or not self._loaded:
            return False
        try:
            for j in changes.costs:
                cost = _double(problem.variables[j].cost, scaled.shift[j] - scaled.cost_shift)
                scaled.cost[j] = problem.sense.sign * cost
                highs.changeColCost(j, scaled.cost[j])
            for k, item in changes.moved().items():
                lower = -math.inf if item.lower is None else _double(item.lower, -scaled.shift[k])
                upper = math.inf if item.upper is None else _double(item.upper, -scaled.shift[k])
                self._lower[k], self._upper[k] = scaled.lower[k], scaled.upper[k] = lower, upper
                if k < scaled.n:
                    highs.changeColBounds(k, lower, upper)
                else:
                    highs.changeRowBounds(k - scaled.n, lower, upper)
        except OverflowError:
            return False
        return True

    def resolve(self, start: Partition, primal: bool, budget: Budget) -> Outcome | None:
        """By the primal method, or else the dual."""
        if not self._loaded:
            return None
        self._budget, patience = budget, most_iterations(self._scaled)
        if start.basic is not self._basic and set(start.basic) != set(self._basic):
            self._set_basis(start)
        self._run(patience, simplex_strategy=PRIMAL if primal else DUAL)
        if primal and self._highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
            self._run(patience, simplex_strategy=DUAL)  # only that ends with a Farkas vector
        if (outcome := self._outcome()) is not None:
            self._basic = outcome.partition.basic
        return outcome

    def _partition(self) -> Partition | None:
        """From arrays, since HiGHS's list of statuses takes as long to read as a solve takes."""
        if (factors := self._factors) is None:
            return super()._partition()
        solution, basic = self._highs.getSolution(), factors.head
        z = np.fromiter(solution.col_value + solution.row_value, np.float64)
        if len(z) != len(self._upper) or len(basic) != self._scaled.m:
            return None
        at_upper = self._upper - z < z - self._lower
        at_upper[basic] = False
        return Partition(basic.tolist(), set(np.flatnonzero(at_upper).tolist()))


def _double(value: Fraction, shift: int) -> float:
    """value * 2^shift"""
    scaled = math.ldexp(value, int(shift))
    if value and (not scaled or abs(math.frexp(scaled)[1]) > _MOST_BITS):
        raise OverflowError
    return scaled
