"""Reliability branching (Achterberg, Koch and Martin).

A candidate's score is the product of the rises in the bound that its two branches promise. They
are predicted from the average rise per unit so far, its pseudocost. Until a candidate has a few
observations on both sides, its branches are tried out instead (strong branching).
"""

import math
from collections import defaultdict
from collections.abc import Mapping

from exactlp.solver.integer.relaxation import Relaxation

_RELIABLE = 4  # observations
_LOOKAHEAD = 6  # trials in a row that do not beat the best score
_LEAST_RISE = 1e-6


class Pseudocosts:
    def __init__(self) -> None:
        # By (t, up); the key (-1, up) has the totals, which stand in for the unobserved.
        self._sum: dict[tuple[int, bool], float] = defaultdict(float)
        self._count: dict[tuple[int, bool], int] = defaultdict(int)

    def observe(self, t: int, up: bool, remainder: float, rise: float) -> None:
        if rise < math.inf:
            for key in (t, up), (-1, up):
                self._sum[key] += max(rise, 0) / (1 - remainder if up else remainder)
                self._count[key] += 1

    def _predict(self, t: int, up: bool, remainder: float) -> float:
        key = (t, up) if self._count[t, up] else (-1, up)
        unit = self._sum[key] / self._count[key] if self._count[key] else 0
        return (unit + _LEAST_RISE) * (1 - remainder if up else remainder)

    def choose(
        self,
        candidates: Mapping[int, tuple[int, float]],
        value: float,
        cutoff: float,
        relaxation: Relaxation | None,
    ) -> int:
        """`value` is the node's bound; a subproblem whose bound is past `cutoff` is closed.

        With no relaxation, no branch is tried out.
        """
        scores = {
            t: self._predict(t, False, remainder) * self._predict(t, True, remainder)
            for t, (_, remainder) in candidates.items()
        }
        order = sorted(scores, key=scores.__getitem__, reverse=True)
        best, best_score, patience = order[0], -1.0, _LOOKAHEAD
        if relaxation is None or len(order) == 1:
            return best
        for t in order:
            score = scores[t]
            if min(self._count[t, False], self._count[t, True]) < _RELIABLE:
                (floor, remainder), score = candidates[t], 1.0
                for up in False, True:
                    reached = relaxation.probe(t, floor + up, up)
                    self.observe(t, up, remainder, reached - value)
                    if reached >= cutoff:
                        return t
                    score *= max(reached - value, 0) + _LEAST_RISE / 2
                patience -= 1
            if score > best_score:
                best, best_score, patience = t, score, _LOOKAHEAD
            if not patience:
                break
        return best
