"""The linear program at a node: guessed in floats where that pays, and solved exactly on demand."""

from __future__ import annotations

import copy
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from gmpy2 import mpq

from exactlp.basis import Partition
from exactlp.certificate import Status, Vector
from exactlp.errors import InternalError
from exactlp.problem import Problem, Row
from exactlp.solver.integer.tree import Tree
from exactlp.solver.linalg.numbers import named, to_limit
from exactlp.solver.simplex.driver import optimize
from exactlp.solver.simplex.form import Form
from exactlp.solver.simplex.proof import StateSolution
from exactlp.solver.simplex.state import State
from exactlp.support.budget import Budget

if TYPE_CHECKING:
    from exactlp.solver.guess.nodes import NodeHighs
    from exactlp.solver.integer.cuts.rounds import Root

_LARGEST = 10**100


@dataclass(slots=True)
class Estimate:
    """What a relaxation seems to say. Its value steers the search; only its multipliers prove."""

    value: float  # inf if there is no point
    multipliers: Callable[[], Vector]  # a Farkas vector if there is no point, or else a dual
    fractional: dict[int, tuple[int, float]] = field(default_factory=dict)  # floor and remainder
    exact: bool = False


def rough(value: Any) -> float:
    return float(min(max(value, -_LARGEST), _LARGEST))


class _Bounds:
    """The bounds that one solver was last given."""

    def __init__(self, tree: Tree) -> None:
        self._tree, self._suspects = tree, set(tree.whole)
        self._given: dict[int, tuple[Any, Any]] = {}

    def changes(self) -> Iterator[tuple[int, Any, Any]]:
        lines, earlier, self._suspects = (
            self._tree.region.lines,
            self._suspects,
            self._tree.branched(),
        )
        for t in earlier | self._suspects:
            if (bounds := (lines[t].lower, lines[t].upper)) != self._given.get(t):
                self._given[t] = bounds
                yield t, *bounds


class Relaxation:
    """It follows the bounds of a tree's region. The root's relaxation must have an optimum.

    Its rows are the problem's and the tree's splits; or else those of `root`, which has cuts.
    """

    def __init__(
        self, tree: Tree, start: Partition | None, budget: Budget, root: Root | None = None
    ) -> None:
        self.region, self.whole, self.budget = tree.region, tree.whole, budget
        self._start, self._root, self._splits = start, root, len(tree.splits)
        self._state: State | None = None
        self._floats: NodeHighs | None = None if root is None else root.highs
        self._tried_floats = root is not None
        self._state_bounds, self._float_bounds = _Bounds(tree), _Bounds(tree)

    @cached_property
    def _problem(self) -> Problem:
        if self._root is not None:
            return self._root.ledger.as_problem()
        problem, items = self.region.problem, self.region.items
        rows = [item for item in items if isinstance(item, Row)]
        return replace(problem, rows=rows) if self._splits else problem

    def use_floats(self) -> None:
        """From now on, unless the problem's numbers are out of their range."""
        if not self._tried_floats:
            from exactlp.solver.guess.nodes import NodeHighs

            floats = NodeHighs(self._problem, self.whole, self._start, self.budget)
            self._floats, self._tried_floats = floats if floats.usable else None, True

    def shade_costs(self) -> bool:
        """For when rounded prices have needed a bound that a variable lacks. True if it is new."""
        return self._floats is not None and self._floats.shade_costs()

    def set_budget(self, budget: Budget) -> None:
        self.budget, self._state = budget, None
        if self._floats is not None:
            self._floats.set_budget(budget)

    def probe(self, t: int, bound: int, up: bool) -> float:
        """The value, roughly, after one more branch."""
        region = self.region
        region.descend(t, bound, up)
        try:
            if region.is_crossed():
                return math.inf
            value = self._guess_value(trial=True)
            return self.solve_exactly().value if value is None else value
        finally:
            region.ascend(len(region.path) - 1)

    def solve(self) -> Estimate:
        value, floats = self._guess_value(), self._floats
        if value is None or floats is None:
            return self.solve_exactly()
        if value == math.inf:
            return Estimate(value, floats.farkas)
        fractional, prices = floats.solution()
        for t, (floor, _) in fractional.items():
            lower, upper = self.region.lines[t].lower, self.region.lines[t].upper
            if (upper is not None and upper <= floor) or (lower is not None and lower > floor):
                # the guess is out of bounds, and a branch there would change nothing
                return self.solve_exactly()
        return Estimate(value, partial(floats.dual, prices), fractional)

    def _guess_value(self, trial: bool = False) -> float | None:
        if self._floats is None:
            return None
        for change in self._float_bounds.changes():
            self._floats.set_bounds(*change)
        return self._floats.resolve(trial)

    @cached_property
    def _form(self) -> Form:
        return Form.of(self._problem)

    def solve_exactly(self) -> Estimate:
        """From the basis of the last guess, if there is one; or else from the last exact basis."""
        guessed = None if self._floats is None else self._floats.basis()
        state, self._state = self._state, None  # a limit may leave it perturbed
        changes = {
            t: (to_limit(low), to_limit(high)) for t, low, high in self._state_bounds.changes()
        }
        if state is None or guessed is not None:
            form = copy.copy(self._form)
            form.lower, form.upper = form.lower.copy(), form.upper.copy()
            for t in self.whole:
                form.lower[t], form.upper[t] = (
                    to_limit(self.region.lines[t].lower),
                    to_limit(self.region.lines[t].upper),
                )
            state = State(form, guessed or self._start, self.budget)
        else:
            state.set_bounds(changes)
        outcome, solution, rows = optimize(state), StateSolution(state), self._problem.rows
        self._state = state
        if outcome.status is Status.INFEASIBLE:
            farkas = partial(named, rows, *solution.prices(outcome.signs), -1)
            return Estimate(math.inf, farkas, exact=True)
        if outcome.status is not Status.OPTIMAL:
            raise InternalError("a part of a bounded relaxation came out unbounded")
        z, fractional = state.z, {}
        for t in self.whole:
            if z[t].denominator != 1:
                floor, remainder = divmod(z[t], 1)
                fractional[t] = int(floor), min(max(float(remainder), 1e-9), 1 - 1e-9)
        value = sum((c * x for c, x in zip(state.cost, z, strict=True) if c), mpq(0))
        dual = partial(named, rows, *solution.prices(), self._problem.sense.sign)
        return Estimate(rough(value), dual, fractional, exact=True)

    def rounded(self) -> dict[int, int]:
        """The integer variables at the guess just made."""
        assert self._floats is not None
        x = self._floats.point().tolist()
        return {j: round(x[j]) for j in self.whole if j < len(x)}

    def point(self) -> Vector:
        """That of the exact solve just made."""
        assert self._state is not None
        return named(self._problem.variables, *StateSolution(self._state).point())
