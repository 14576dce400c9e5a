"""Which subproblem comes next: the one with the best bound, or a child of the last one (a dive)."""

import heapq
import math
from fractions import Fraction

from exactlp.solver.integer.tree import Subproblem

_ROUND_UP_FROM = 0.3  # raising a variable tends to settle more of the others than lowering it does


class Frontier:
    """The open subproblems: `current`, and the `waiting` ones in a heap."""

    def __init__(self, root: Subproblem, longest_dive: int) -> None:
        self.current: Subproblem | None = root
        self.waiting: list[tuple[float, int, Subproblem]] = []
        self._longest_dive, self._dive = longest_dive, 0

    def advance(self, done: Subproblem, count: int, cutoff: float) -> None:
        """Take in the children of the node that was done as number `count`, and pick the next."""
        children, self.current = list(done.children), None
        if children and self._dive < self._longest_dive and self._is_promising(done, cutoff):
            down, up = children
            self.current, children = (up, [down]) if up.remainder > _ROUND_UP_FROM else (down, [up])
        self._dive = 0 if self.current is None else self._dive + 1
        for child in children:  # ties go to the oldest, so that no subproblem waits for ever
            heapq.heappush(self.waiting, (child.value, 2 * count + child.up, child))
        if self.current is None and self.waiting:
            self.current = heapq.heappop(self.waiting)[2]

    def _is_promising(self, node: Subproblem, cutoff: float) -> bool:
        """A dive is cheap, since each step starts from the basis of the last."""
        return not self.waiting or node.value <= (self.waiting[0][0] + cutoff) / 2

    def lowest_proved(self) -> Fraction | None:
        """None if no subproblem is open."""
        nodes = self.current, *(node for _, _, node in self.waiting)
        return min((n.proved for n in nodes if n and n.proved is not None), default=None)

    def lowest(self) -> float:
        current = math.inf if self.current is None else self.current.value
        return min(current, self.waiting[0][0]) if self.waiting else current
