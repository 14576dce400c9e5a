"""The exact solution of one basis, with no pivots to follow, at the least cost.

A row whose logical variable is basic constrains nothing, so only the kernel is solved: the basic
columns of A, in the rows that rest on a side. Only its entries are converted to mpq.
"""

import logging
import math
from collections.abc import Mapping
from functools import cached_property

from exactlp.basis import Partition, resting_value
from exactlp.problem import Problem
from exactlp.solver.linalg.lu import SingularError
from exactlp.solver.linalg.numbers import ONE, ZERO, Sparse, mpq_converter
from exactlp.solver.linalg.system import SquareSystem
from exactlp.solver.simplex.proof import Scaled
from exactlp.support.budget import Budget

log = logging.getLogger("exactlp")


class SolvedBasis:
    """A BasicSolution of any claimed basis. A solve raises SingularError if the claim is false."""

    def __init__(self, problem: Problem, partition: Partition, budget: Budget) -> None:
        self.problem, self.partition, self._budget = problem, partition, budget
        self._n, self._convert = len(problem.variables), mpq_converter()
        self._point: Scaled | None = None
        self._prices: Scaled | None = None

    @cached_property
    def _basic(self) -> set[int]:
        return set(self.partition.basic)

    @cached_property
    def _kernel(self) -> dict[int, Sparse]:
        basic, convert = self._basic, self._convert
        return {
            i: {
                j: entry
                for j, a in zip(row.columns, row.coefficients, strict=True)
                if j in basic and (entry := convert(a))
            }
            for i, row in enumerate(self.problem.rows)
            if self._n + i not in basic
        }

    @cached_property
    def _system(self) -> SquareSystem:
        if len(self._basic) != len(self.problem.rows):
            raise SingularError
        self._budget.check()
        return SquareSystem(self._kernel, self._budget)

    def point(self, bits: float = math.inf) -> Scaled:
        """Given `bits`, a long solution may be rounded to about so many binary places."""
        if self._point is not None:
            return self._point
        point, is_exact = self._find_point(bits)
        if is_exact:
            self._point = point
        return point

    def _find_point(self, bits: float) -> tuple[Scaled, bool]:
        basic, convert, at_upper = self._basic, self._convert, self.partition.at_upper
        resting = {
            j: value
            for j, v in enumerate(self.problem.variables)
            if j not in basic and (value := convert(resting_value(v.lower, v.upper, j in at_upper)))
        }
        sides, rows = {}, self.problem.rows
        for i in self._kernel:
            side = resting_value(rows[i].lower, rows[i].upper, self._n + i in at_upper)
            if value := convert(side):
                sides[i] = value
        return self._complete(resting, sides, bits), not self._system.was_rounded(transposed=False)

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
        prices, is_exact = self._find_prices(bits)
        if is_exact:
            self._prices = prices
        return prices

    def _find_prices(self, bits: float) -> tuple[Scaled, bool]:
        variables, sign = self.problem.variables, self.problem.sense.sign
        own = {j: sign * self._convert(variables[j].cost) for j in self._basic if j < self._n}
        return self._prices_for(own, bits), not self._system.was_rounded(transposed=True)

    def _prices_for(self, costs: Sparse, bits: float = math.inf) -> Scaled:
        # The column of a basic logical variable is -e_i, which settles y_i by itself.
        settled = {k - self._n: -cost for k, cost in costs.items() if k >= self._n}
        for i, price in settled.items():
            for j, a in self.problem.rows[i].terms():
                costs[j] = costs.get(j, ZERO) - price * self._convert(a)
        y, q = self._system.solve(costs, transposed=True, bits=bits)
        y.update((i, price * q) for i, price in settled.items())
        return y, q


class BasisSolver:
    """Solves a basis, unless it is the one that was solved last."""

    def __init__(self, problem: Problem, budget: Budget) -> None:
        self._problem, self._budget = problem, budget
        self._last: SolvedBasis | None = None

    def __call__(self, partition: Partition) -> SolvedBasis:
        if self._last is not None and self._last.partition is partition:
            return self._last
        return self.adopt(SolvedBasis(self._problem, partition, self._budget))

    def adopt(self, solution: SolvedBasis) -> SolvedBasis:
        log.info("solving the guessed basis")
        self._last = solution
        return solution
