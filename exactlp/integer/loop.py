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

from exactlp.basis import Partition
from exactlp.budget import Budget
from exactlp.certificate import Certificate, Status, Vector
from exactlp.certificate.integer import Node
from exactlp.errors import InternalError, LimitError
from exactlp.integer.branching import Pseudocosts
from exactlp.integer.incumbent import Incumbent
from exactlp.integer.proof import certificate_of
from exactlp.integer.relaxation import Estimate, Relaxation
from exactlp.integer.splits import recession
from exactlp.integer.tree import CROSSED, Subproblem, Tree
from exactlp.limits import current_limits
from exactlp.problem import Problem
from exactlp.rational import abridge
from exactlp.routes import Answer, Request, guess_first

log = logging.getLogger("exactlp")

NODE_LIMIT = 2_000_000  # the tree is the proof, so all of it stays in memory
UNBOUNDED_BRANCH_LIMIT = 20_000  # on variables that are unbounded, if the caller sets no limit

# By a problem's size, in lines and nonzeros: up to the first, floats are no faster than exact
# pivots; up to the second, a short search is over before HiGHS could be imported.
_ALWAYS_EXACT, _EXACT_AT_FIRST, _SHORT_SEARCH = 40, 280, 200
_FIRST_GUESS = 400  # nodes before HiGHS is asked for a point; again at each tenfold
_SAMPLE = 16  # prices are tried at least this often, to learn whether they hold and what that costs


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
        self.tree, self.pseudocosts = Tree(problem, root_dual), Pseudocosts()
        self.relaxation = Relaxation(self.tree.region, start, budget)
        self.best = Incumbent(problem, self.tree.region.step)
        self.open: list[tuple[float, int, Subproblem]] = []
        self.current: Subproblem | None = self.tree.root  # open too, but not in the heap
        self.nodes = 0
        self.proof_seconds, self.proofs = 0.0, 0

        size = len(problem.variables) + len(problem.rows) + problem.nonzeros
        self.floats_from: float = 0 if size > _EXACT_AT_FIRST else _SHORT_SEARCH
        if route is not guess_first or size <= _ALWAYS_EXACT:
            self.floats_from = math.inf

        # The rays are studied at most twice: before there is a point, and after.
        self.studied: set[bool] = set()
        self.unbounded: set[int] = set()
        self.endless = 0  # branches on variables that are unbounded, or until a study may be

    def run(self) -> Answer:
        try:
            self._explore()
        except LimitError as limit:
            log.info("proving the bound")
            pending = [value for value, _, _ in self.open[:1]]
            pending += [] if self.current is None else [self.current.value]
            certificate = certificate_of(self.tree, self.best, min(pending))
            return Answer(
                certificate, limit=str(limit) if certificate.status == Status.LIMIT else None
            )
        log.info("verifying the tree")
        return Answer(certificate_of(self.tree, self.best))

    def _explore(self) -> None:
        longest_dive, dive, next_guess = 2 * len(self.relaxation.whole) + 10, 0, _FIRST_GUESS
        while (node := self.current) is not None:
            self._check_limits()
            if self.nodes == self.floats_from:
                self.relaxation.use_floats()
            if self.nodes == next_guess and self.nodes >= self.floats_from:
                self.best.guess(self.nodes // 4, self._solve, self.budget)
                next_guess *= 10
            if self.nodes % 256 == 0:
                self._log_progress()
            self._study_rays()
            self._process(node)
            self.nodes += 1

            children = list(node.children)
            dive = dive + 1 if children and dive < longest_dive and self._is_promising(node) else 0
            # Raising a variable tends to settle more of the others than lowering it does.
            self.current = children.pop(children[0].remainder > 0.3) if dive else None
            for child in children:  # ties go to the oldest, so that no subproblem waits for ever
                heapq.heappush(self.open, (child.value, 2 * self.nodes + child.up, child))
            if self.current is None and self.open:
                self.current = heapq.heappop(self.open)[2]

    def _is_promising(self, node: Subproblem) -> bool:
        """A dive is cheap, since each step starts from the basis of the last."""
        if not self.open or self.best.value is None:
            return True
        return node.value <= (self.open[0][0] + self.best.cutoff) / 2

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
        self.proof_seconds += time.monotonic() - start
        self.proofs += 1
        return node.leaf is not None

    def _branch(self, node: Subproblem, fractional: dict[int, tuple[int, float]]) -> None:
        if node.depth >= (depth := current_limits().depth):
            raise LimitError(f"the depth limit of {depth:,} was reached")
        bounded = {t: parts for t, parts in fractional.items() if t not in self.unbounded}
        t = self.pseudocosts.choose(
            bounded or fractional, node.value, self.best.cutoff, self.relaxation
        )
        if (self.best.value is not None) in self.studied:
            self.endless += t in self.unbounded
        else:
            self.endless += self.tree.region.lower[t] is None or self.tree.region.upper[t] is None
        node.branch(t, *fractional[t])

    def _study_rays(self) -> None:
        """Once branching seems to be running away, find out whether it can, and add splits."""
        has_point = self.best.value is not None
        if has_point in self.studied or self.endless < 10 + len(self.problem.variables):
            return
        found = recession(self.problem, has_point, self._solve)
        self.unbounded, self.endless = found.unbounded, 0
        self.studied.add(has_point)
        if found.splits:
            self.tree.add_splits(found.splits)
            self.relaxation = Relaxation(self.tree.region, None, self.budget)
            if self.nodes >= self.floats_from:
                self.relaxation.use_floats()

    def _solve(self, problem: Problem) -> Certificate:
        return self.route(problem, Request(self.budget)).certificate

    def _check_limits(self) -> None:
        budget = self.budget
        if self.nodes + len(self.open) >= NODE_LIMIT:
            raise LimitError(f"the limit of {NODE_LIMIT:,} nodes was reached")
        unlimited = budget.time_limit is None and budget.iteration_limit is None
        if unlimited and self.endless >= UNBOUNDED_BRANCH_LIMIT:
            raise LimitError(
                f"the limit of {UNBOUNDED_BRANCH_LIMIT:,} branches on unbounded integer variables "
                "was reached (bound them, or set a time limit to search on)"
            )
        # Stop in time to prove the open subproblems' bounds, and then to verify all the leaves.
        proofs_to_come = self.nodes / 2 + len(self.open)
        reserve = proofs_to_come * self.proof_seconds / max(self.proofs, 1)
        if time.monotonic() + reserve >= budget.deadline:
            raise LimitError(f"the time limit of {float(budget.time_limit or 0):g} s was reached")

    def _log_progress(self) -> None:
        problem, value, best = self.problem, self.best.value, "no point yet"
        if value is not None:
            best = "best " + abridge(problem.sense.sign * value + problem.constant, 16)
        log.info("branching: %d nodes, %d open, %s", self.nodes, len(self.open), best)
