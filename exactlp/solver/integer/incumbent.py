"""The best point found so far."""

import math
import time
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from exactlp.certificate import Certificate, Optimal, Vector
from exactlp.certificate.integer import IntegerLimit
from exactlp.matrix import objective_value
from exactlp.problem import Problem
from exactlp.solver.integer.relaxation import rough
from exactlp.support.budget import Budget
from exactlp.verifier import verify


class Incumbent:
    """`step` is that by which the objective moves between integer points, or 0."""

    def __init__(self, problem: Problem, step: Fraction) -> None:
        self._problem, self._step = problem, step
        self.point: Vector | None = None
        self.value: Fraction | None = None
        self.cutoff = math.inf  # an estimate that reaches this promises nothing better

    def offer(self, point: Vector) -> None:
        """Keep the point if it is feasible and the best so far."""
        problem, step = self._problem, self._step
        value = problem.sense.sign * (objective_value(problem, point) - problem.constant)
        if self.value is not None and value >= self.value:
            return
        objective = problem.sense.sign * value + problem.constant
        if not verify(problem, IntegerLimit(tree=(), objective=objective, primal=point)):
            return
        self.point, self.value = point, value
        noise = 1e-9 * rough(max(abs(value), step))
        if step:  # any bound above value - step rounds up to value
            self.cutoff = rough(value - step) + min(100 * noise, rough(step) / 2)
        else:
            self.cutoff = rough(value) - noise

    def guess(self, effort: int, solve: Callable[[Problem], Certificate], budget: Budget) -> None:
        """Take the integer variables from HiGHS's search of `effort` nodes; solve for the rest."""
        from exactlp.solver.guess.nodes import PointHighs

        seconds = min(effort / 10, max(budget.deadline - time.monotonic(), 0) / 4)
        values = PointHighs(self._problem, budget).guess(effort, seconds)
        if values is None:
            return
        variables = list(self._problem.relaxed().variables)
        for j, value in values.items():
            variables[j] = replace(variables[j], lower=Fraction(value), upper=Fraction(value))
        if isinstance(found := solve(replace(self._problem, variables=variables)), Optimal):
            self.offer(found.primal)
