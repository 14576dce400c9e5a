"""The subproblems of a search, and how they become the flat tree of a certificate."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction

from exactlp.certificate import Rejected, Vector
from exactlp.certificate.integer import Node
from exactlp.problem import Problem, Variable, unused_name
from exactlp.verifier.integer import Region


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
    children: tuple[Subproblem, ...] = ()
    leaf: Node | None = None  # the proof that closed it

    def branch(self, t: int, floor: int, remainder: float) -> None:
        self.children = tuple(
            Subproblem(self, t, floor + up, up, remainder, self.depth + 1, self.value, self.dual)
            for up in (False, True)
        )


class Tree:
    """`region` has the bounds of the subproblem that was visited last."""

    def __init__(self, problem: Problem) -> None:
        self.root = Subproblem()
        self.splits: dict[str, Vector] = {}
        self.region = Region(problem, {})
        self._path = [self.root]

    def add_splits(self, splits: list[Vector]) -> None:
        """This makes a new region, at the root."""
        problem = self.region.problem
        for split in splits:
            if split not in self.splits.values():
                name = unused_name(f"split{len(self.splits) + 1}", problem.row_index)
                self.splits[name] = split
        self.region, self._path = Region(problem, dict(self.splits)), [self.root]

    def visit(self, node: Subproblem) -> None:
        path, steps = self._path, []
        while node.parent is not None and (node.depth >= len(path) or path[node.depth] is not node):
            steps.append(node)
            node = node.parent
        del path[node.depth + 1 :]
        self.region.ascend(node.depth)
        for step in reversed(steps):
            path.append(step)
            self.region.descend(step.t, step.bound, step.up)

    def least(self, dual: Vector) -> Fraction | None:
        """The bound that these prices prove here, if they prove any."""
        try:
            return self.region.least(dual)
        except Rejected:
            return None

    def is_refuted(self, farkas: Vector) -> bool:
        try:
            return self.region.upper_bound(farkas, 0) < 0
        except Rejected:
            return False

    def flatten(self, close: Callable[[Subproblem], Node | None]) -> Iterator[Node]:
        """The nodes in preorder. `close` gives a leaf for an open subproblem, and may for others."""
        waiting, branches = [self.root], dict[tuple[int, int], Node]()
        while waiting:
            node = waiting.pop()
            if leaf := node.leaf or close(node):
                yield leaf
                continue
            down, up = node.children
            if (key := (down.t, down.bound)) not in branches:
                item = self.region.items[down.t]
                variable, split = (
                    (item.name, None) if isinstance(item, Variable) else (None, item.name)
                )
                branches[key] = Node(
                    variable=variable, split=split, down=Fraction(down.bound), up=Fraction(up.bound)
                )
            yield branches[key]
            waiting += up, down
