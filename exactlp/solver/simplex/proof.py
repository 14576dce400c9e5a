"""From the last basis to a certificate. Each kind is built here and nowhere else."""

from collections.abc import Mapping, Sequence
from typing import Any, Protocol

from gmpy2 import mpq

from exactlp.certificate import Crossed, Infeasible, LpCertificate, Optimal, Status, Unbounded
from exactlp.matrix import objective_value
from exactlp.problem import Problem, Row
from exactlp.solver.linalg.numbers import ONE, Integer, Sparse, named
from exactlp.solver.simplex.outcome import Outcome
from exactlp.solver.simplex.state import State

Scaled = tuple[Sparse, Integer]
"""(v, q) stands for the vector v / q."""


class BasicSolution(Protocol):
    """The exact vectors that one basis determines."""

    def point(self) -> Scaled:
        """x, by variable."""

    def prices(self, costs: Mapping[int, int] | None = None) -> Scaled:
        """y with B'y = cost_B, by row; for the minimization's costs unless others are given."""

    def edge(self, q: int) -> Scaled:
        """The change in x as nonbasic q rises by 1."""


class StateSolution:
    """A BasicSolution read off a State."""

    def __init__(self, state: State) -> None:
        self._state, self._n = state, state.form.n

    def point(self) -> Scaled:
        return {j: value for j, value in enumerate(self._state.z[: self._n]) if value}, 1

    def prices(self, costs: Mapping[int, int] | None = None) -> Scaled:
        state = self._state
        if costs is None:
            return {i: y for i, y in enumerate(state.d[self._n :]) if y}, 1
        return state.lu.solve_transposed({state.position[k]: mpq(c) for k, c in costs.items()}), 1

    def edge(self, q: int) -> Scaled:
        change = {self._state.head[p]: -entry for p, entry in self._state.column(q).items()}
        return {j: value for j, value in (change | {q: ONE}).items() if j < self._n}, 1


def certificate_of(problem: Problem, outcome: Outcome, solution: BasicSolution) -> LpCertificate:
    """What would prove the outcome if it is true. Only the verifier can tell whether it does."""
    variables, rows = problem.variables, problem.rows
    if outcome.status is Status.INFEASIBLE:
        return Infeasible(farkas=named(rows, *solution.prices(outcome.signs), sign=-1))
    x, q = solution.point()
    if outcome.status is Status.UNBOUNDED:
        ((entering, direction),) = outcome.signs.items()
        ray = named(variables, *solution.edge(entering), sign=direction)
        return Unbounded(primal=named(variables, x, q), ray=ray)
    primal = named(variables, x, q)
    return Optimal(
        objective=objective_value(problem, primal),
        primal=primal,
        dual=named(rows, *solution.prices(), sign=problem.sense.sign),
    )


def crossed_bounds(problem: Problem) -> Infeasible | None:
    """The certificate of a problem in which some lower bound exceeds its upper bound.

    Such sides would cancel in a vector of multipliers, so they have a proof of their own.
    """
    items: Sequence[Any]
    for kind, items in ("variable", problem.variables), ("row", problem.rows):
        for item in items:
            lower, upper = item.lower, item.upper
            strict = isinstance(item, Row) and item.strict
            if (strict or lower is not upper) and lower is not None and upper is not None:
                (p, q), (r, s) = lower.as_integer_ratio(), upper.as_integer_ratio()
                if p * s > r * q or (strict and lower == upper):
                    return Infeasible(crossed=Crossed(**{kind: item.name}))
    return None
