"""Branch and bound: best bound first, with dives.

Estimates only steer. A subproblem is closed when the verifier's own arithmetic has accepted its
multipliers; if rounded ones fail, its relaxation is solved exactly and that decides.
"""

import logging
import math
import time
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from exactlp.basis import Partition
from exactlp.certificate import Certificate, Status, Vector
from exactlp.certificate.integer import Node
from exactlp.errors import InternalError, LimitError
from exactlp.problem import Problem
from exactlp.solver.auto import guess_first
from exactlp.solver.guess.thread import on_another_thread
from exactlp.solver.integer.branching import Pseudocosts
from exactlp.solver.integer.incumbent import Incumbent
from exactlp.solver.integer.proof import certificate_of
from exactlp.solver.integer.relaxation import Estimate, Relaxation
from exactlp.solver.integer.reserve import Reserve
from exactlp.solver.integer.restarts import Restarts
from exactlp.solver.integer.selection import Frontier
from exactlp.solver.integer.tree import CROSSED, Subproblem, Tree
from exactlp.solver.request import Answer, Request
from exactlp.support.budget import Budget
from exactlp.support.input_limits import current_limits
from exactlp.support.numerals import abridge

log = logging.getLogger("exactlp")
T = TypeVar("T")

NODE_LIMIT = 2_000_000  # the tree is the proof, so all of it stays in memory
UNBOUNDED_BRANCH_LIMIT = 20_000  # on variables that are unbounded, if the caller sets no limit

# By a problem's size, in lines and nonzeros: up to the first, floats are no faster than exact
# pivots; up to the second, a short search is over before HiGHS could be imported.
_ALWAYS_EXACT, _EXACT_AT_FIRST, _SHORT_SEARCH = 40, 280, 200
_FIRST_GUESS = 400  # work, in small nodes, before HiGHS is asked for a point; again at each tenfold
_SAMPLE = 16  # prices are tried at least this often, to learn whether they hold and what that costs
_GRACE = 0.05  # the share of a time limit that solving open subproblems for their bounds may add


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
        self.problem, self.route, self.budget = problem, route, budget
        self.nodes, self._next_guess = 0, _FIRST_GUESS
        self.reserve, self.restarts = Reserve(budget), Restarts(problem, self._solve)

        self.size = len(problem.variables) + len(problem.rows) + problem.nonzeros
        self.floats_from: float = 0 if self.size > _EXACT_AT_FIRST else _SHORT_SEARCH
        if route is not guess_first or self.size <= _ALWAYS_EXACT:
            self.floats_from = math.inf

        self._start(root_dual, [], start)
        self.best = Incumbent(problem, self.tree.region.step)

    def _start(self, root_dual: Vector, splits: list[Vector], start: Partition | None) -> None:
        self.tree, self.pseudocosts = Tree(self.problem, root_dual, splits), Pseudocosts()
        self.relaxation = Relaxation(self.tree.region, start, self.budget)
        self.frontier = Frontier(self.tree.root, 2 * len(self.relaxation.whole) + 10)

    def run(self) -> Answer:
        try:
            self._apart(self._explore)
        except LimitError as limit:
            log.info("proving the bound")
            grace = _GRACE * float(20 if self.budget.time_limit is None else self.budget.time_limit)
            self.relaxation.set_budget(Budget(grace))
            certificate = self._apart(
                partial(
                    certificate_of, self.tree, self.best, self.relaxation, self.frontier.lowest()
                )
            )
            return Answer(
                certificate, limit=str(limit) if certificate.status == Status.LIMIT else None
            )
        log.info("verifying the tree")
        return Answer(certificate_of(self.tree, self.best, self.relaxation))

    def _apart(self, work: Callable[[], T]) -> T:
        def stop() -> None:
            self.relaxation.budget.deadline = -math.inf

        return work() if self.floats_from == math.inf else on_another_thread(work, stop)

    def _explore(self) -> None:
        while (node := self.frontier.current) is not None:
            self._check_limits()
            if self._restart_if_due(node):
                continue
            self._guess_if_due()
            self._log_progress()
            self._process(node)
            self.nodes += 1
            self.frontier.advance(node, self.nodes, self.best.cutoff)

    def _restart_if_due(self, node: Subproblem) -> bool:
        splits = self.restarts.new_splits(self.nodes, node.depth, self.best.value is not None)
        if splits is not None:
            self._start(self.tree.root_dual, splits, None)
        return splits is not None

    def _guess_if_due(self) -> None:
        """Turn to floats for the relaxations, and now and then ask HiGHS for a point."""
        if self.nodes >= self.floats_from:
            self.relaxation.use_floats()
            work = self.nodes + self.budget.iterations * self.size // 100_000
            if work >= self._next_guess:
                self.best.guess(self._next_guess // 4, self._solve, self.budget)
                self._next_guess = 10 * work

    def _process(self, node: Subproblem) -> None:
        """Close the subproblem, or branch."""
        relaxation, best = self.relaxation, self.best
        self.tree.visit(node)
        if self.tree.region.is_crossed():
            node.leaf = CROSSED
            return
        inherited = node.dual is not None and node.value >= best.cutoff
        if inherited and node.dual and self._close(node, Estimate(node.value, node.dual)):
            return
        estimate = relaxation.solve()
        if node.parent is not None:
            self.pseudocosts.observe(node.t, node.up, node.remainder, estimate.value - node.value)
        while True:
            if estimate.exact and not estimate.fractional and estimate.value < math.inf:
                best.offer(relaxation.point())
            unsettled = estimate.fractional and estimate.value < best.cutoff
            if (not unsettled or self.nodes % _SAMPLE == 0) and self._close(node, estimate):
                return
            if unsettled or estimate.exact:
                break
            estimate = relaxation.solve_exactly()
        if not estimate.fractional:
            raise InternalError("a subproblem with an exact answer could not be closed")
        node.value, node.dual = estimate.value, estimate.multipliers
        self._branch(node, estimate.fractional)

    def _close(self, node: Subproblem, estimate: Estimate) -> bool:
        """Make the subproblem a leaf, if the multipliers prove that it has nothing better."""
        start, multipliers = time.monotonic(), estimate.multipliers()
        if estimate.value == math.inf:
            if self.tree.is_refuted(multipliers):
                node.leaf, node.dual = Node(farkas=multipliers), None
        elif (bound := self.tree.least(multipliers)) is None:
            self.relaxation.shade_costs()
        elif self.best.value is not None and bound >= self.best.value:
            node.leaf, node.dual = Node(dual=multipliers), None
        self.reserve.note_proof(start)
        return node.leaf is not None

    def _branch(self, node: Subproblem, fractional: dict[int, tuple[int, float]]) -> None:
        if node.depth >= (depth := current_limits().depth):
            raise LimitError(f"the depth limit of {depth:,} was reached")
        fractional = self.restarts.preferred(fractional)
        t = self.pseudocosts.choose(fractional, node.value, self.best.cutoff, self.relaxation)
        if self.tree.region.lines[t].lower is None or self.tree.region.lines[t].upper is None:
            self.restarts.note_open_ended_branch(t)
        node.branch(t, *fractional[t])

    def _solve(self, problem: Problem) -> Certificate:
        return self.route(problem, Request(self.budget)).certificate

    def _check_limits(self) -> None:
        budget = self.budget
        if self.nodes + len(self.frontier.waiting) >= NODE_LIMIT:
            raise LimitError(f"the limit of {NODE_LIMIT:,} nodes was reached")
        unlimited = budget.time_limit is None and budget.iteration_limit is None
        if unlimited and self.restarts.unbounded_branches >= UNBOUNDED_BRANCH_LIMIT:
            raise LimitError(
                f"the limit of {UNBOUNDED_BRANCH_LIMIT:,} branches on unbounded integer variables "
                "was reached (bound them, or set a time limit to search on)"
            )
        self.reserve.check(
            self.nodes,
            lambda: self.tree.proofs_needed(min(self.frontier.lowest(), self.best.cutoff)),
        )

    def _log_progress(self) -> None:
        if self.nodes % 256:
            return
        problem, value, best = self.problem, self.best.value, "no point yet"
        if value is not None:
            best = "best " + abridge(problem.sense.sign * value + problem.constant, 16)
        log.info("branching: %d nodes, %d open, %s", self.nodes, len(self.frontier.waiting), best)
