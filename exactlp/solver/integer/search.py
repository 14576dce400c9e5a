"""Branch and bound: best bound first, with dives.

Estimates only steer. A subproblem is closed when the verifier's own arithmetic has accepted its
multipliers; if rounded ones fail, its relaxation is solved exactly and that decides.
"""

import logging
import math
import time
from collections.abc import Callable
from fractions import Fraction
from typing import TYPE_CHECKING, TypeVar

from exactlp.basis import Partition
from exactlp.certificate import Certificate, Optimal, Status, Vector
from exactlp.certificate.integer import BranchTree, IntegerLimit, Node
from exactlp.errors import InternalError, LimitError
from exactlp.problem import Problem
from exactlp.solver.auto import guess_first
from exactlp.solver.guess.thread import on_another_thread
from exactlp.solver.integer.branching import Pseudocosts
from exactlp.solver.integer.incumbent import Incumbent
from exactlp.solver.integer.proof import certificate_of
from exactlp.solver.integer.relaxation import Estimate, Relaxation, rough
from exactlp.solver.integer.reserve import Reserve
from exactlp.solver.integer.restarts import Restarts
from exactlp.solver.integer.selection import Frontier
from exactlp.solver.integer.tree import CROSSED, Subproblem, Tree
from exactlp.solver.request import Answer, Request
from exactlp.support.budget import Budget
from exactlp.support.input_limits import current_limits
from exactlp.support.numerals import approximate

if TYPE_CHECKING:
    from exactlp.solver.integer.cuts.rounds import Root

log = logging.getLogger("exactlp")
T = TypeVar("T")

NODE_LIMIT = 2_000_000  # the tree is the proof, so all of it stays in memory
UNBOUNDED_BRANCH_LIMIT = 20_000  # on variables that are unbounded, if the caller sets no limit

# By a problem's size, in lines and nonzeros: up to the first, floats are no faster than exact
# pivots; up to the second, a short search is over before HiGHS could be imported.
_ALWAYS_EXACT, _EXACT_AT_FIRST, _SHORT_SEARCH = 40, 280, 200
_FIRST_GUESS = 400  # work, in small nodes, before HiGHS is asked for a point; again at each tenfold
_BEFORE_GUESS, _BEFORE_CUTS = 16, 64  # nodes; air03 and rentacar end before them, and faster
_TIE = 1e-6  # an estimate this near the best point, relatively, may be a true tie
_SAMPLE = 16  # prices are tried at least this often, to learn whether they hold and what that costs
_GRACE = 0.05  # the share of a time limit that solving open subproblems for their bounds may add


class Search:
    """`relaxed` is the relaxation's optimum, and `start` its basis.

    With `positive`, the search is for any point of a maximum whose objective is above 0. Its tree
    then has no cuts, since `strict` reads each leaf as a sum of the rows.
    """

    def __init__(
        self,
        problem: Problem,
        relaxed: Optimal,
        start: Partition | None,
        route: Callable[[Problem, Request], Answer],
        request: Request,
        positive: bool = False,
    ) -> None:
        self.problem, self.route, self.budget = problem, route, request.budget
        self._request, self._relaxed, self._positive = request, relaxed, positive
        self.nodes, self._next_guess, self.reserve = 0, _FIRST_GUESS, Reserve(self.budget)

        self.size = len(problem.variables) + len(problem.rows) + problem.nonzeros
        self.floats_from: float = 0 if self.size > _EXACT_AT_FIRST else _SHORT_SEARCH
        if route is not guess_first or self.size <= _ALWAYS_EXACT:
            self.floats_from = math.inf

        self.pseudocosts, self._basis = Pseudocosts(), start
        self._may_cut = request.trace is None and not positive
        self._start(Tree(problem, relaxed.dual))
        self._proved, self._next_report = self.tree.root_bound, 0
        self.best = Incumbent(problem, self.tree.region.step, self._solve)
        self.restarts = Restarts(problem, self.best, self._solve)
        if positive:
            self.best.demand(Fraction(0))
        if request.point is not None:
            self.best.offer(Vector(request.point))

    def _start(self, tree: Tree, root: "Root | None" = None) -> None:
        """`relaxation` steers the search. `plain` is the same, but never has cuts."""
        self.tree, self.frontier = tree, Frontier(tree.root, 2 * len(tree.whole) + 10)
        self.plain = self.relaxation = Relaxation(tree, self._basis, self.budget)
        if root is not None:
            self.relaxation = Relaxation(tree, None, self.budget, root)

    def run(self) -> Answer:
        try:
            return self._apart(self._search)
        except LimitError as limit:
            log.info("proving the bound")
            grace = _GRACE * float(20 if self.budget.time_limit is None else self.budget.time_limit)
            self.relaxation.set_budget(Budget(grace))
            found = self._apart(self._certificate)
            return Answer(found, limit=str(limit) if found.status == Status.LIMIT else None)

    def _certificate(self) -> BranchTree:
        return certificate_of(self.tree, self.best, self.relaxation, self.frontier.lowest())

    def _search(self) -> Answer:
        self._restart(self.restarts.first_splits(self._relaxed.primal, self.budget) or None)
        wanted = self._request.gap or Fraction(0)
        aim = 0.999 * rough(wanted)  # a proved bound is a little weaker than its estimate
        while True:
            self._explore(aim)
            log.info("verifying the tree")
            found = self._certificate()
            if not isinstance(found, IntegerLimit) or self._positive:
                return Answer(found)
            assert found.objective is not None and found.bound is not None
            if abs(found.objective - found.bound) <= wanted * abs(found.objective):
                gap = approximate(100 * wanted, 6)
                return Answer(found, limit=f"the gap of {gap}% was reached")
            if not aim:
                raise InternalError("a finished search left a gap")
            aim = aim / 2 if aim > 1e-9 else 0

    def _apart(self, work: Callable[[], T]) -> T:
        def stop() -> None:
            self.relaxation.budget.deadline = -math.inf

        return work() if self.floats_from == math.inf else on_another_thread(work, stop)

    def _explore(self, gap: float) -> None:
        """Until no subproblem is open, or the estimated gap is below this one."""
        while (node := self.frontier.current) is not None:
            if self._positive and self.best.point is not None:
                return
            if gap and self.best.gap(self.frontier.lowest()) < gap:
                return
            self._check_limits()
            if self._restart(self.restarts.new_splits(self.nodes, node.depth)):
                continue
            self._guess_if_due()
            if self._restart_with_cuts():
                continue
            self._log_progress()
            self._process(node)
            self.nodes += 1
            self.frontier.advance(node, self.nodes, self.best.cutoff)

    def _restart(self, splits: list[Vector] | None) -> bool:
        if splits is not None:
            self.pseudocosts, self._basis, self._may_cut = Pseudocosts(), None, False
            self._start(Tree(self.problem, self.tree.root_dual, splits))
        return splits is not None

    def _guess_if_due(self) -> None:
        """Turn to floats for the relaxations, and now and then ask HiGHS for a point."""
        if self.nodes < self.floats_from:
            return
        self.relaxation.use_floats()
        work = self.nodes + self.budget.iterations * self.size // 100_000
        if work >= self._next_guess and self.nodes >= _BEFORE_GUESS:
            self.best.guess(self._next_guess // 4, self.budget)
            self._next_guess = 10 * max(work, 1)

    def _restart_with_cuts(self) -> bool:
        """Once, when the search has not proved short; and only if the cuts gain enough."""
        due = self._may_cut and self._next_guess > _FIRST_GUESS and self.nodes >= _BEFORE_CUTS
        if not due or self.frontier.lowest() >= self.best.cutoff:
            return False
        from exactlp.solver.integer.cuts.preamble import Preamble
        from exactlp.solver.integer.cuts.rounds import Root

        first, began = rough(self.tree.root_bound), time.monotonic()
        self._may_cut, root = False, Root(self.problem, self.budget)
        if not (root.highs.usable and root.strengthen(first, self.best, self._proved)):
            return False
        self.reserve.note_cuts(began)
        self._start(Tree(self.problem, self.tree.root_dual, (), Preamble(root.ledger)), root)
        return True

    def _process(self, node: Subproblem) -> None:
        """Close the subproblem, or branch."""
        self.tree.visit(node)
        if self.tree.region.is_crossed():
            node.leaf = CROSSED
            return
        inherited = node.dual is not None and node.value >= self.best.cutoff
        if inherited and node.dual and self._close(node, Estimate(node.value, node.dual)):
            return
        relaxation = self.relaxation
        estimate = relaxation.solve()
        if node.parent is not None and not inherited:
            self.pseudocosts.observe(node.t, node.up, node.remainder, estimate.value - node.value)
        if relaxation is not self.plain and self._settle_with_cuts(node, estimate):
            return
        if (unsettled := self._settle(node, relaxation, estimate)) is not None:
            node.value, node.dual = unsettled.value, unsettled.multipliers
            self._branch(node, unsettled.fractional)

    def _settle_with_cuts(self, node: Subproblem, estimate: Estimate) -> bool:
        """Close the subproblem, or branch, if its estimate ties with the best point.

        Rounded cuts fall short of a tie by a hair, and exact pivots among them are slow. So the
        relaxation without cuts takes over: it either closes the subproblem, or gives a branch.
        """
        best = self.best
        if estimate.exact or (estimate.fractional and estimate.value < best.cutoff):
            return False
        if estimate.value < best.cutoff:
            best.complete(self.relaxation.rounded())
        if self._close(node, estimate):
            return True
        if (
            estimate.value > best.cutoff + _TIE * (1 + abs(best.cutoff))
            or estimate.value == math.inf
        ):
            return False
        self.plain.use_floats()
        if (plain := self._settle(node, self.plain, self.plain.solve())) is not None:
            node.value, node.dual = estimate.value, estimate.multipliers
            self._branch(node, plain.fractional, trials=False)
        return True

    def _settle(
        self, node: Subproblem, relaxation: Relaxation, estimate: Estimate
    ) -> Estimate | None:
        """Close the subproblem, or else return an estimate that has a branch to offer."""
        best = self.best
        while True:
            if estimate.exact and not estimate.fractional and estimate.value < math.inf:
                best.offer(relaxation.point())
            unsettled = estimate.fractional and estimate.value < best.cutoff
            if (not unsettled or self.nodes % _SAMPLE == 0) and self._close(node, estimate):
                return None
            if unsettled or (estimate.exact and estimate.fractional):
                return estimate
            if estimate.exact:
                raise InternalError("a subproblem with an exact answer could not be closed")
            lacking = estimate.value < math.inf and self.tree.least(estimate.multipliers()) is None
            again = lacking and relaxation.shade_costs()
            estimate = relaxation.solve() if again else relaxation.solve_exactly()

    def _close(self, node: Subproblem, estimate: Estimate) -> bool:
        """Make the subproblem a leaf, if the multipliers prove that it has nothing better."""
        start, multipliers = time.monotonic(), estimate.multipliers()
        if estimate.value == math.inf:
            if self.tree.is_refuted(multipliers):
                node.leaf, node.dual = Node(farkas=multipliers), None
        elif (bound := self.tree.least(multipliers)) is None:
            if estimate.value < self.best.cutoff and estimate.fractional:
                self.relaxation.shade_costs()  # for the sake of open subproblems at a limit
        elif self.best.value is not None and bound >= self.best.value:
            node.leaf, node.dual = Node(dual=multipliers), None
        self.reserve.note_proof(start)
        return node.leaf is not None

    def _branch(
        self, node: Subproblem, fractional: dict[int, tuple[int, float]], trials: bool = True
    ) -> None:
        if node.depth >= (depth := current_limits().depth):
            raise LimitError(f"the depth limit of {depth:,} was reached")
        if log.isEnabledFor(logging.INFO):
            self.tree.raise_proved_bound(node)
        fractional = self.restarts.preferred(fractional)
        t = self.pseudocosts.choose(
            fractional, node.value, self.best.cutoff, self.relaxation if trials else None
        )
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
        """A report reads every open subproblem, so reports thin out as those grow."""
        if self.nodes < self._next_report or not log.isEnabledFor(logging.INFO):
            return
        if (bound := self.frontier.lowest_proved()) is not None:
            self._proved = max(self._proved, bound)  # a restart forgets what was proved before
        count, standing = len(self.frontier.waiting), self.best.standing(self._proved)
        log.info("branching: %d nodes, %d open, %s", self.nodes, count, standing)
        self._next_report = self.nodes + max(32, count // 16)
