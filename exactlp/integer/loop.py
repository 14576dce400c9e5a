"""Branch and bound: best bound first, with dives.

Estimates only steer. A subproblem is closed when the verifier's own arithmetic has accepted its
multipliers; if rounded ones fail, its relaxation is solved exactly and that decides.
"""

from __future__ import annotations

import heapq
import logging
import math
import time
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from exactlp.basis import Partition
from exactlp.budget import Budget
from exactlp.certificate import Certificate, Optimal, Rejected, Vector
from exactlp.certificate.integer import IntegerInfeasible, IntegerLimit, IntegerOptimal, Node
from exactlp.errors import InternalError, LimitError
from exactlp.integer.branching import Pseudocosts
from exactlp.integer.relaxation import Estimate, Relaxation, rough
from exactlp.integer.splits import recession
from exactlp.integer.tree import Subproblem, Tree
from exactlp.limits import current_limits
from exactlp.problem import Problem
from exactlp.rational import abridge
from exactlp.routes import Answer, Request, guess_first
from exactlp.verifier.lp import check_point, objective_value

log = logging.getLogger("exactlp")

NODE_LIMIT = 2_000_000  # the tree is the proof, so all of it stays in memory
UNBOUNDED_BRANCH_LIMIT = 20_000  # on variables that are unbounded, if the caller sets no limit

# By a problem's size, in lines and nonzeros: up to the first, floats are no faster than exact
# pivots; up to the second, a short search is over before HiGHS could be imported.
_ALWAYS_EXACT, _EXACT_AT_FIRST, _SHORT_SEARCH = 40, 280, 200
_FIRST_GUESS = 400  # nodes before HiGHS is asked for a point; again at each tenfold
_CROSSED = Node(crossed=True)


class Search:
    """The relaxation must have an optimum, of which `root_dual` is the proof."""

    def __init__(
        self,
        problem: Problem,
        root_dual: Vector,
        start: Partition | None,
        route: Callable[[Problem, Request], Answer],
        budget: Budget,
    ) -> None:
        self.problem, self.root_dual, self.route, self.budget = problem, root_dual, route, budget
        self.tree, self.pseudocosts = Tree(problem), Pseudocosts()
        self.relaxation = Relaxation(self.tree.region, start, budget)
        self.tree.root.dual = lambda: root_dual
        self.tree.root.value = rough(self.tree.region.least(root_dual) - self.tree.region.step)
        self.open: list[tuple[float, int, Subproblem]] = []
        self.current: Subproblem | None = self.tree.root  # open too, but not in the heap
        self.nodes = 0

        self.point: Vector | None = None
        self.best: Fraction | None = None  # the point's value
        self.cutoff = math.inf  # an estimate that reaches this promises nothing better

        size = len(problem.variables) + len(problem.rows) + problem.nonzeros
        self.floats_from: float = 0 if size > _EXACT_AT_FIRST else _SHORT_SEARCH
        if route is not guess_first or size <= _ALWAYS_EXACT:
            self.floats_from = math.inf
        self.unbounded: set[int] = set()
        self.open_ended = (
            0  # branches on a variable that lacks a bound, since `unbounded` was found
        )
        self.studied: set[bool] = set()  # whether there was a point, each time that it was
        self.proof_seconds, self.proofs = 0.0, 0

    def run(self) -> Answer:
        limit = None
        try:
            self._explore()
        except LimitError as error:
            limit = str(error)
        log.info("verifying the tree")
        certificate = self._certificate()
        return Answer(certificate, limit=limit if isinstance(certificate, IntegerLimit) else None)

    def _explore(self) -> None:
        longest_dive, dive, next_guess = 2 * len(self.relaxation.whole) + 10, 0, _FIRST_GUESS
        while self.current is not None:
            self._check_limits()
            if self.nodes == self.floats_from:
                self.relaxation.use_floats()
            if self.nodes == next_guess and self.nodes >= self.floats_from:
                self._guess_point()
                next_guess *= 10
            if self.nodes % 1000 == 0:
                self._log_progress()
            self._study_rays()
            node = self.current
            self._process(node)
            self.nodes += 1
            children = list(node.children)
            dive = dive + 1 if children and dive < longest_dive and self._is_promising(node) else 0
            self.current = children.pop(children[0].remainder > 0.3) if dive else None
            for child in children:
                heapq.heappush(self.open, (child.value, 2 * self.nodes + child.up, child))
            if self.current is None and self.open:
                self.current = heapq.heappop(self.open)[2]

    def _is_promising(self, node: Subproblem) -> bool:
        """A dive is cheap, since each step starts from the basis of the last."""
        if not self.open or self.best is None:
            return True
        lowest = self.open[0][0]
        return node.value <= lowest + 0.5 * (self.cutoff - lowest)

    def _process(self, node: Subproblem) -> None:
        """Close the subproblem, or branch."""
        relaxation, inherited = self.relaxation, node.value
        self.tree.visit(node)
        if self.tree.region.is_crossed():
            node.leaf = _CROSSED
            return
        if node.dual is not None and self._close(node, Estimate(inherited, node.dual)):
            return
        estimate = relaxation.solve()
        if node.parent is not None:
            self.pseudocosts.observe(node.t, node.up, node.remainder, estimate.value - inherited)
        while True:
            if estimate.exact and not estimate.fractional and estimate.value < math.inf:
                self._offer(relaxation.point())
            if self._close(node, estimate):
                return
            if estimate.exact or (estimate.fractional and estimate.value < self.cutoff):
                break
            estimate = relaxation.solve_exactly()
        if not estimate.fractional:
            raise InternalError("a subproblem with an exact answer could not be closed")
        node.value, node.dual = estimate.value, estimate.multipliers
        self._branch(node, estimate.fractional)

    def _close(self, node: Subproblem, estimate: Estimate) -> bool:
        if estimate.value < self.cutoff and (estimate.fractional or not estimate.exact):
            return False
        start, multipliers = time.monotonic(), estimate.multipliers()
        if estimate.value == math.inf:
            if self.tree.is_refuted(multipliers):
                node.leaf, node.dual = Node(farkas=multipliers), None
        elif (bound := self.tree.least(multipliers)) is None:
            self.relaxation.shade_costs()
        elif self.best is not None and bound >= self.best:
            node.leaf, node.dual = Node(dual=multipliers), None
        self.proof_seconds += time.monotonic() - start
        self.proofs += 1
        return node.leaf is not None

    def _branch(self, node: Subproblem, fractional: dict[int, tuple[int, float]]) -> None:
        if node.depth >= (depth := current_limits().depth):
            raise LimitError(f"the depth limit of {depth:,} was reached")
        bounded = {t: parts for t, parts in fractional.items() if t not in self.unbounded}
        t = self.pseudocosts.choose(bounded or fractional, node.value, self.cutoff, self.relaxation)
        if (self.best is not None) in self.studied:
            self.open_ended += t in self.unbounded
        else:
            self.open_ended += None in (self.tree.region.lower[t], self.tree.region.upper[t])
        node.branch(t, *fractional[t])

    def _offer(self, point: Vector) -> None:
        """Keep a feasible point if it is the best so far."""
        problem = self.problem
        value = problem.sense.sign * (objective_value(problem, point) - problem.constant)
        if self.best is None or value < self.best:
            self.point, self.best, step = point, value, self.tree.region.step
            tolerance = 1e-7 * max(abs(rough(value)), rough(step))
            if step:  # any bound above value - step rounds up to value
                self.cutoff = rough(value - step) + min(tolerance, rough(step) / 2)
            else:
                self.cutoff = rough(value) - tolerance / 100

    def _solve(self, problem: Problem) -> Certificate:
        return self.route(problem, Request(self.budget)).certificate

    def _guess_point(self) -> None:
        from exactlp.guess.nodes import PointHighs

        seconds = min(self.nodes / 40, (self.budget.deadline - time.monotonic()) / 4)
        values = PointHighs(self.problem, self.budget).guess(self.nodes // 4, max(seconds, 0.0))
        if values is None:
            return
        variables = list(self.problem.relaxed().variables)
        for j, value in values.items():
            variables[j] = replace(variables[j], lower=Fraction(value), upper=Fraction(value))
        if isinstance(found := self._solve(replace(self.problem, variables=variables)), Optimal):
            try:
                check_point(self.problem, found.primal)
            except Rejected:
                return
            self._offer(found.primal)

    def _study_rays(self) -> None:
        """Once branching seems to be running away, find out whether it can, and add splits."""
        level = self.best is not None
        if level in self.studied or self.open_ended < 10 + len(self.problem.variables):
            return
        found = recession(self.problem, level, self._solve)
        self.unbounded, self.open_ended = found.unbounded, 0
        self.studied.add(level)
        if found.splits:
            self.tree.add_splits(found.splits)
            self.relaxation = Relaxation(self.tree.region, None, self.budget)
            if self.nodes >= self.floats_from:
                self.relaxation.use_floats()

    def _check_limits(self) -> None:
        budget = self.budget
        if self.nodes + len(self.open) >= NODE_LIMIT:
            raise LimitError(f"the limit of {NODE_LIMIT:,} nodes was reached")
        unlimited = budget.time_limit is None and budget.iteration_limit is None
        if unlimited and self.open_ended >= UNBOUNDED_BRANCH_LIMIT:
            raise LimitError(
                f"the limit of {UNBOUNDED_BRANCH_LIMIT:,} branches on unbounded integer variables "
                "was reached (bound them, or set a time limit to search on)"
            )
        # Stop in time to prove the open subproblems' bounds, and then to verify all the leaves.
        proofs_to_come = self.nodes / 2 + 2 * len(self.open)
        if time.monotonic() + proofs_to_come * self.proof_seconds / max(self.proofs, 1) >= (
            budget.deadline
        ):
            raise LimitError(f"the time limit of {float(budget.time_limit or 0):g} s was reached")

    def _objective(self, value: Fraction) -> Fraction:
        return self.problem.sense.sign * value + self.problem.constant

    def _log_progress(self) -> None:
        best = "no point" if self.best is None else "best " + abridge(self._objective(self.best))
        log.info("branching: %d nodes, %d open, %s", self.nodes, len(self.open), best)

    def _certificate(self) -> Certificate:
        """A subtree whose root already proves as much as the whole tree does becomes one leaf."""
        tree, step = self.tree, self.tree.region.step
        pending = [entry[2] for entry in self.open[:1]] + [self.current] * bool(self.current)
        enough = min([self.cutoff, *(node.value for node in pending if node)])
        weakest = self.best
        deadline = min(self.budget.deadline, time.monotonic() + 10)
        self.relaxation.budget = Budget(max(deadline - time.monotonic(), 0))

        def close(node: Subproblem) -> Node | None:
            nonlocal weakest
            if node.children and node.value < enough:
                return None
            tree.visit(node)
            if tree.region.is_crossed():
                return _CROSSED
            assert node.dual is not None
            bound = tree.least(dual := node.dual())
            if bound is None or (
                node.children and not pending and weakest is not None and bound < weakest
            ):
                if node.children:
                    return None
                dual, bound = self._fallback(node)
            weakest = bound if weakest is None else min(weakest, bound)
            return Node(dual=dual)

        nodes, splits = tuple(tree.flatten(close)), tree.splits
        if weakest is None:
            return IntegerInfeasible(tree=nodes, splits=splits)
        bound = self._objective(weakest)
        if self.point is None or self.best is None:
            return IntegerLimit(tree=nodes, splits=splits, bound=bound)
        if weakest == self.best:
            return IntegerOptimal(tree=nodes, splits=splits, objective=bound, primal=self.point)
        objective = self._objective(self.best)
        return IntegerLimit(
            tree=nodes, splits=splits, bound=bound, objective=objective, primal=self.point
        )

    def _fallback(self, node: Subproblem) -> tuple[Vector, Fraction]:
        """The prices of the nearest ancestor whose rounded prices prove any bound here."""
        ancestor = node.parent
        while ancestor is not None:
            assert ancestor.dual is not None
            if (bound := self.tree.least(dual := ancestor.dual())) is not None:
                return dual, bound
            ancestor = ancestor.parent
        return self.root_dual, self.tree.region.least(self.root_dual)
