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
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from typing import TypeVar

from exactlp.basis import Partition
from exactlp.budget import Budget
from exactlp.certificate import Certificate, Status, Vector
from exactlp.certificate.integer import Node
from exactlp.errors import InternalError, LimitError
from exactlp.integer.branching import Pseudocosts
from exactlp.integer.incumbent import Incumbent
from exactlp.integer.proof import certificate_of
from exactlp.integer.relaxation import Estimate, Relaxation
from exactlp.integer.splits import recession, sparse_lattice, without_wide_bounds
from exactlp.integer.tree import CROSSED, Subproblem, Tree
from exactlp.limits import current_limits
from exactlp.problem import Problem
from exactlp.rational import abridge
from exactlp.routes import Answer, Request, guess_first

log = logging.getLogger("exactlp")
T = TypeVar("T")

NODE_LIMIT = 2_000_000  # the tree is the proof, so all of it stays in memory
UNBOUNDED_BRANCH_LIMIT = 20_000  # on variables that are unbounded, if the caller sets no limit

# By a problem's size, in lines and nonzeros: up to the first, floats are no faster than exact
# pivots; up to the second, a short search is over before HiGHS could be imported.
_ALWAYS_EXACT, _EXACT_AT_FIRST, _SHORT_SEARCH = 40, 280, 200
_FIRST_GUESS = 400  # work, in small nodes, before HiGHS is asked for a point; again at each tenfold
_LONG_SEARCH = 500  # nodes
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
        self.nodes = 0
        self.proof_seconds, self.proofs = 0.0, 0
        self.proofs_per_node = 2.0  # that stopping would take, when last counted

        self.size = len(problem.variables) + len(problem.rows) + problem.nonzeros
        self.floats_from: float = 0 if self.size > _EXACT_AT_FIRST else _SHORT_SEARCH
        if route is not guess_first or self.size <= _ALWAYS_EXACT:
            self.floats_from = math.inf

        # See `splits`. The rays are studied again only if there is now a point, or a deep node.
        self.too_deep = False
        self.studied: tuple[bool, bool] | None = None
        self.unbounded: set[int] = set()  # variables; they are the last to be branched on
        self.along = range(0)  # unbounded splits; they are the last but for those
        self.endless = 0  # branches since the last study on what is unbounded, or may be
        self.equations_due: float = _LONG_SEARCH  # the node at which the equations are studied
        self.reframed: set[int] = set()  # variables that the equations' splits stand in for

        self._start(root_dual, [], start)
        self.best = Incumbent(problem, self.tree.region.step)

    def _start(self, root_dual: Vector, splits: list[Vector], start: Partition | None) -> None:
        self.tree, self.pseudocosts = Tree(self.problem, root_dual, splits), Pseudocosts()
        self.relaxation = Relaxation(self.tree.region, start, self.budget)
        self.open: list[tuple[float, int, Subproblem]] = []
        self.current: Subproblem | None = self.tree.root  # open too, but not in the heap

    def run(self) -> Answer:
        try:
            self._apart(self._explore)
        except LimitError as limit:
            log.info("proving the bound")
            grace = _GRACE * float(20 if self.budget.time_limit is None else self.budget.time_limit)
            self.relaxation.set_budget(Budget(grace))
            certificate = self._apart(
                certificate_of, self.tree, self.best, self.relaxation, self._lowest_open()
            )
            return Answer(
                certificate, limit=str(limit) if certificate.status == Status.LIMIT else None
            )
        log.info("verifying the tree")
        return Answer(certificate_of(self.tree, self.best, self.relaxation))

    def _apart(self, work: Callable[..., T], *arguments: object) -> T:
        """Keep HiGHS off the caller's thread. Its first run on a thread fixes the number of
        workers there, and a later run that asks for another number fails, be it ours or theirs."""
        if self.floats_from == math.inf:
            return work(*arguments)
        with ThreadPoolExecutor(1) as worker:
            try:
                return worker.submit(copy_context().run, work, *arguments).result()
            except BaseException as error:
                if not isinstance(error, LimitError):  # such as Ctrl-C: the worker must stop too
                    self.relaxation.budget.deadline = -math.inf
                raise

    def _explore(self) -> None:
        longest_dive, dive, next_guess = 2 * len(self.relaxation.whole) + 10, 0, _FIRST_GUESS
        while self.current is not None:
            self._check_limits()
            self._study_rays(self.current.depth)
            if self.nodes >= self.equations_due:
                self._study_equations()
            if self.nodes >= self.floats_from:
                self.relaxation.use_floats()
            work = self.nodes + self.budget.iterations * self.size // 100_000
            if work >= next_guess and self.nodes >= self.floats_from:
                self.best.guess(next_guess // 4, self._solve, self.budget)
                next_guess = 10 * work
            if self.nodes % 256 == 0:
                self._log_progress()
            self._process(node := self.current)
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
        if last := self.unbounded | self.reframed:
            rest = {t: parts for t, parts in fractional.items() if t not in last}
            bounded = {t: parts for t, parts in rest.items() if t not in self.along}
            fractional = bounded or rest or fractional
        t = self.pseudocosts.choose(fractional, node.value, self.best.cutoff, self.relaxation)
        if self.tree.region.lower[t] is None or self.tree.region.upper[t] is None:
            self.endless += self.studied is None or t in self.unbounded or t in self.along
        node.branch(t, *fractional[t])

    def _study_rays(self, depth: int) -> None:
        """Once branching seems to be running away, find out whether it can; start over if so."""
        problem, has_point = self.problem, self.best.value is not None
        self.too_deep |= depth > 200 + 10 * len(problem.variables)
        suspect = self.too_deep or self.endless >= 10 + len(problem.variables)
        if not suspect or self.studied == (has_point, self.too_deep):
            return
        found = recession(
            without_wide_bounds(problem) if self.too_deep else problem, has_point, self._solve
        )
        self.studied, self.endless = (has_point, self.too_deep), 0
        self.unbounded = found.moved
        if found.across or self.reframed & found.moved:
            self._start(self.tree.root_dual, found.across + found.along, None)
            first = len(problem.variables) + len(problem.rows) + len(found.across)
            self.along, self.reframed = range(first, first + len(found.along)), set()
        if not self.reframed:
            self.equations_due = self.nodes + _LONG_SEARCH

    def _study_equations(self) -> None:
        """Start over in their frame, unless that of the rays is needed for the search to end."""
        self.equations_due = math.inf
        if not self.unbounded and (found := sparse_lattice(self.problem)) is not None:
            self._start(self.tree.root_dual, found.across + found.along, None)
            self.along, self.reframed = range(0), found.moved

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
        if self._is_time_to_stop():
            needed = self.tree.proofs_needed(min(self._lowest_open(), self.best.cutoff))
            self.proofs_per_node = needed / max(self.nodes, 1)
            if self._is_time_to_stop():
                raise LimitError(
                    f"the time limit of {float(budget.time_limit or 0):g} s was reached"
                )

    def _is_time_to_stop(self) -> bool:
        """Leave time to prove the open subproblems' bounds, and then to verify all the leaves."""
        reserve = self.nodes * self.proofs_per_node * self.proof_seconds / max(self.proofs, 1)
        return time.monotonic() + reserve >= self.budget.deadline

    def _lowest_open(self) -> float:
        current = math.inf if self.current is None else self.current.value
        return min(current, self.open[0][0]) if self.open else current

    def _log_progress(self) -> None:
        problem, value, best = self.problem, self.best.value, "no point yet"
        if value is not None:
            best = "best " + abridge(problem.sense.sign * value + problem.constant, 16)
        log.info("branching: %d nodes, %d open, %s", self.nodes, len(self.open), best)
