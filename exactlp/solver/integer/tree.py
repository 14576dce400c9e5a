"""The subproblems of a search, and moving among them."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING

from exactlp.certificate import Rejected, Vector
from exactlp.certificate.integer import Node
from exactlp.problem import Problem
from exactlp.solver.integer.splits import split_name
from exactlp.verifier.door import Region

if TYPE_CHECKING:
    from exactlp.solver.integer.cuts.preamble import Preamble

CROSSED = Node(crossed=True)


@dataclass(slots=True, eq=False)
class Subproblem:
    """Its parent's region, with `bound` as the lower (`up`) or the upper bound of t."""

    parent: Subproblem | None = None
    t: int = -1
    bound: int = 0
    up: bool = False
    remainder: float = 0.5  # the fractional part of t at the parent's point
    depth: int = 0
    value: float = -math.inf  # of its relaxation, roughly; until that is solved, of its parent's
    dual: Callable[[], Vector] | None = None  # what goes with that value
    proved: Fraction | None = None  # a bound on its points; kept only for reports of progress
    children: tuple[Subproblem, ...] = ()
    leaf: Node | None = None  # the proof that closed it

    def branch(self, t: int, floor: int, remainder: float) -> None:
        inherited = self.depth + 1, self.value, self.dual, self.proved
        self.children = tuple(
            Subproblem(self, t, floor + up, up, remainder, *inherited) for up in (False, True)
        )


class Tree:
    """`region` has the bounds of the subproblem that was visited last."""

    def __init__(
        self,
        problem: Problem,
        root_dual: Vector,
        splits: Sequence[Vector] = (),
        preamble: Preamble | None = None,
    ) -> None:
        """There are either splits to branch on, or cuts above the root."""
        self.root, self.root_dual = Subproblem(dual=lambda: root_dual), root_dual
        self.splits = {split_name(problem, k): split for k, split in enumerate(splits, 1)}
        self.region = Region(problem, self.splits) if preamble is None else preamble.region
        self.preamble, self._path, self._cuts = preamble, [self.root], len(self.region.path)
        self.root.proved = self.root_bound = self.region.least(root_dual)
        first = len(problem.variables) + len(problem.rows)
        self.whole = [j for j, variable in enumerate(problem.variables) if variable.integer]
        self.whole += range(first, first + len(splits))

    def branched(self) -> set[int]:
        """Each t whose bounds are not those of the root."""
        return {t for t, _, _ in self.region.path[self._cuts :]}

    def visit(self, node: Subproblem) -> None:
        path, steps = self._path, []
        while node.parent is not None and (node.depth >= len(path) or path[node.depth] is not node):
            steps.append(node)
            node = node.parent
        del path[node.depth + 1 :]
        self.region.ascend(self._cuts + node.depth)
        for step in reversed(steps):
            path.append(step)
            self.region.descend(step.t, step.bound, step.up)

    def proofs_needed(self, enough: float) -> int:
        """To make and verify a certificate in which a subtree of this value becomes one leaf."""
        count, waiting = 0, [self.root]
        while waiting:
            node = waiting.pop()
            if node.children and node.value < enough:
                waiting += node.children
            else:
                count += 1 if node.leaf else 2
        return count

    def least(self, dual: Vector) -> Fraction | None:
        """The bound that these prices prove here, if they prove any."""
        try:
            return self.region.least(dual)
        except Rejected:
            return None

    def raise_proved_bound(self, node: Subproblem) -> None:
        """To what its prices prove. It must be the subproblem that was visited last."""
        if node.dual is not None and (bound := self.least(node.dual())) is not None:
            node.proved = bound if node.proved is None else max(node.proved, bound)

    def is_refuted(self, farkas: Vector) -> bool:
        try:
            return self.region.farkas_bound(farkas) < 0
        except Rejected:
            return False
