"""Stopping early enough to prove the open subproblems' bounds, and to verify all the leaves."""

import time
from collections.abc import Callable

from exactlp.support.budget import Budget


class Reserve:
    def __init__(self, budget: Budget) -> None:
        self._budget, self._seconds, self._proofs = budget, 0.0, 0
        self._proofs_per_node = 2.0  # leaf proofs that a stop would need, at the last count
        self._for_cuts = 0.0

    def note_cuts(self, began: float) -> None:
        """On MIPLIB 3, writing and verifying the cuts took up to half as long as finding them."""
        self._for_cuts = (time.monotonic() - began) / 2

    def note_proof(self, began: float) -> None:
        self._seconds, self._proofs = self._seconds + time.monotonic() - began, self._proofs + 1

    def check(self, nodes: int, count_proofs: Callable[[], int]) -> None:
        if self._is_due(nodes):
            self._proofs_per_node = count_proofs() / max(nodes, 1)
            if self._is_due(nodes):
                raise self._budget.out_of_time()

    def _is_due(self, nodes: int) -> bool:
        reserve = nodes * self._proofs_per_node * self._seconds / max(self._proofs, 1)
        return time.monotonic() + reserve + self._for_cuts >= self._budget.deadline
