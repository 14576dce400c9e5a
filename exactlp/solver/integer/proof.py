"""From a search, finished or not, to its certificate.

An open subproblem becomes a leaf with its parent's prices, which hold for it all the more. So
does a whole subtree, if its root's prices prove as much as the rest of the tree does.
"""

import contextlib
import math
from collections.abc import Iterator
from fractions import Fraction

from exactlp.certificate import Vector
from exactlp.certificate.integer import (
    BranchTree,
    IntegerInfeasible,
    IntegerLimit,
    IntegerOptimal,
    Node,
)
from exactlp.errors import LimitError
from exactlp.problem import Variable
from exactlp.solver.integer.incumbent import Incumbent
from exactlp.solver.integer.relaxation import Relaxation
from exactlp.solver.integer.tree import CROSSED, Subproblem, Tree


def certificate_of(
    tree: Tree, best: Incumbent, relaxation: Relaxation, lowest_open: float = math.inf
) -> BranchTree:
    """`lowest_open` is the least estimate of an open subproblem."""
    below = _certificate(tree, best, _Flattening(tree, best, relaxation, lowest_open))
    return below if tree.preamble is None else tree.preamble.before(below)


def _certificate(tree: Tree, best: Incumbent, flat: "_Flattening") -> BranchTree:
    problem, nodes = tree.region.problem, tuple(flat.nodes())
    used = {node.split for node in nodes}  # any other has no sides, and so no multiplier
    splits = {name: terms for name, terms in tree.splits.items() if name in used}
    if flat.weakest is None:
        return IntegerInfeasible(tree=nodes, splits=splits)
    bound = problem.sense.sign * flat.weakest + problem.constant
    if best.point is None or best.value is None:
        return IntegerLimit(tree=nodes, splits=splits, bound=bound)
    objective = problem.sense.sign * best.value + problem.constant
    if bound == objective:
        return IntegerOptimal(tree=nodes, splits=splits, objective=objective, primal=best.point)
    return IntegerLimit(
        tree=nodes, splits=splits, bound=bound, objective=objective, primal=best.point
    )


class _Flattening:
    def __init__(
        self, tree: Tree, best: Incumbent, relaxation: Relaxation, lowest_open: float
    ) -> None:
        self._tree, self._best, self._lowest_open = tree, best, lowest_open
        self._relaxation = relaxation
        self._branches: dict[tuple[int, int], Node] = {}
        self.weakest = best.value  # of the leaves' bounds so far; None if all are empty

    def nodes(self) -> Iterator[Node]:
        waiting = [self._tree.root]
        while waiting:
            node = waiting.pop()
            if leaf := node.leaf or (self._collapse(node) if node.children else self._open(node)):
                yield leaf
            else:
                yield self._branch(node.children[0].t, node.children[0].bound)
                waiting += reversed(node.children)

    def _branch(self, t: int, down: int) -> Node:
        if (t, down) not in self._branches:
            item = self._tree.region.items[t]
            variable, split = (item.name, None) if isinstance(item, Variable) else (None, item.name)
            self._branches[t, down] = Node(
                variable=variable, split=split, down=Fraction(down), up=Fraction(down + 1)
            )
        return self._branches[t, down]

    def _collapse(self, node: Subproblem) -> Node | None:
        best = self._best
        if node.dual is None or node.value < min(best.cutoff, self._lowest_open):
            return None
        self._tree.visit(node)
        if (bound := self._tree.least(dual := node.dual())) is None:
            return None
        if self._lowest_open >= best.cutoff and best.value is not None and bound < best.value:
            return None
        return self._leaf(dual, bound)

    def _open(self, node: Subproblem) -> Node:
        tree = self._tree
        tree.visit(node)
        if tree.region.is_crossed():
            return CROSSED
        if node.dual is not None and (bound := tree.least(dual := node.dual())) is not None:
            return self._leaf(dual, bound)
        with contextlib.suppress(LimitError):  # rounded prices failed; try again while time lasts
            self._relaxation.budget.check()
            self._relaxation.shade_costs()
            for solve in self._relaxation.solve, self._relaxation.solve_exactly:
                estimate = solve()
                multipliers = estimate.multipliers()
                if estimate.value == math.inf:
                    if tree.is_refuted(multipliers):
                        return Node(farkas=multipliers)
                elif (bound := tree.least(multipliers)) is not None:
                    return self._leaf(multipliers, bound)
        return self._leaf(tree.root_dual, tree.region.least(tree.root_dual))

    def _leaf(self, dual: Vector, bound: Fraction) -> Node:
        self.weakest = bound if self.weakest is None else min(self.weakest, bound)
        return Node(dual=dual)
