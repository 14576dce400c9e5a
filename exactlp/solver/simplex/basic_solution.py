"""The exact solution of one basis, with no pivots to follow, at the least cost.

A row whose logical variable is basic constrains nothing, so only the kernel is solved: the basic
columns of A, in the rows that rest on a side. Only its entries are converted to mpq.
"""

import logging
import math
from collections.abc import Callable, Mapping

from exactlp.basis import Partition, resting_value
from exactlp.problem import Problem
from exactlp.solver.linalg.lu import SingularError
from exactlp.solver.linalg.numbers import ONE, ZERO, Sparse, mpq_converter
from exactlp.solver.linalg.system import SquareSystem
from exactlp.solver.simplex.proof import Scaled
from exactlp.support.budget import Budget

log = logging.getLogger("exactlp")


class SolvedBasis:
    """A BasicSolution of any claimed basis. Raises SingularError if the claim is false."""

    def __init__(self, problem: Problem, partition: Partition, budget: Budget) -> None:
        self.problem, self.partition = problem, partition
        self._n, self._convert = len(problem.variables), mpq_converter()
        basic = self._basic = set(partition.basic)
        convert, at_upper = self._convert, partition.at_upper
        self._resting = {
            j: value
            for j, v in enumerate(problem.variables)
            if j not in basic and (value := convert(resting_value(v.lower, v.upper, j in at_upper)))
        }
        self._kernel = {
            i: {
                j: entry
                for j, a in zip(row.columns, row.coefficients, strict=True)
                if j in basic and (entry := convert(a))
            }
            for i, row in enumerate(problem.rows)
            if self._n + i not in basic
        }
        if len(basic) != len(problem.rows):
            raise SingularError
        budget.check()
        self._system = SquareSystem(self._kernel, budget)
        self._point: Scaled | None = None
        self._prices: Scaled | None = None

    def point(self, bits: float = math.inf) -> Scaled:
        """Given `bits`, a long solution may be rounded to about so many binary places."""
        if self._point is not None:
            return self._point
        sides, rows, at_upper = {}, self.problem.rows, self.partition.at_upper
        for i in self._kernel:
            side = resting_value(rows[i].lower, rows[i].upper, self._n + i in at_upper)
            if value := self._convert(side):
                sides[i] = value
        point = self._complete(self._resting, sides, bits)
        if not self._system.was_rounded(transposed=False):
            self._point = point
        return point

    @property
    def is_exact(self) -> bool:
        """Whether the point and the prices have both been found exactly."""
        return self._point is not None and self._prices is not None

    def edge(self, q: int) -> Scaled:
        return (
            self._complete({q: ONE}, {}) if q < self._n else self._complete({}, {q - self._n: ONE})
        )

    def _complete(self, nonbasic: Sparse, activities: Sparse, bits: float = math.inf) -> Scaled:
        """The x with these nonbasic values and these activities of the kernel's rows."""
        for i in self._kernel if nonbasic else ():
            row = self.problem.rows[i]
            if not nonbasic.keys().isdisjoint(row.columns):
                known = sum(self._convert(a) * nonbasic[j] for j, a in row.terms() if j in nonbasic)
                activities[i] = activities.get(i, ZERO) - known
        x, q = self._system.solve(activities, bits=bits)
        x.update((j, value * q) for j, value in nonbasic.items())
        return x, q

    def prices(self, costs: Mapping[int, int] | None = None, bits: float = math.inf) -> Scaled:
        if costs is not None:
            return self._prices_for({k: ONE * cost for k, cost in costs.items()})
        if self._prices is not None:
            return self._prices
        variables, sign = self.problem.variables, self.problem.sense.sign
        own = {j: sign * self._convert(variables[j].cost) for j in self._basic if j < self._n}
        prices = self._prices_for(own, bits)
        if not self._system.was_rounded(transposed=True):
            self._prices = prices
        return prices

    def _prices_for(self, costs: Sparse, bits: float = math.inf) -> Scaled:
        # The column of a basic logical variable is -e_i, which settles y_i by itself.
        settled = {k - self._n: -cost for k, cost in costs.items() if k >= self._n}
        for i, price in settled.items():
            for j, a in self.problem.rows[i].terms():
                costs[j] = costs.get(j, ZERO) - price * self._convert(a)
        y, q = self._system.solve(costs, transposed=True, bits=bits)
        y.update((i, price * q) for i, price in settled.items())
        return y, q


def basis_solver(problem: Problem, budget: Budget) -> Callable[[Partition], SolvedBasis]:
    """A function that solves a basis, unless it is the one that it was last given."""
    solved: list[SolvedBasis] = []

    def solution_of(partition: Partition) -> SolvedBasis:
        if not (solved and solved[0].partition is partition):
            log.info("solving the guessed basis")
            solved.clear()
            solved.append(SolvedBasis(problem, partition, budget))
        return solved[0]

    return solution_of
