"""When to start the search over, branching on combinations of variables. See `splits`."""

import math
from collections.abc import Callable
from typing import TypeVar

from exactlp.certificate import Certificate, Vector
from exactlp.problem import Problem
from exactlp.solver.integer.splits import recession, sparse_lattice, without_wide_bounds

T = TypeVar("T")

_LONG_SEARCH = 500  # nodes before the equations are studied


class Restarts:
    def __init__(self, problem: Problem, solve: Callable[[Problem], Certificate]) -> None:
        self._problem, self._solve = problem, solve
        self.unbounded_branches = 0  # since the rays were last studied
        self._too_deep = False
        self._studied: tuple[bool, bool] | None = None  # (there was a point, too deep) at that time
        self._unbounded_variables: set[int] = set()
        self._unbounded_splits = range(0)
        self._replaced: set[int] = set()  # variables that the equations' splits stand in for
        self._equations_due: float = _LONG_SEARCH

    def preferred(self, candidates: dict[int, T]) -> dict[int, T]:
        """Bounded candidates come first, then unbounded splits, and unbounded variables last."""
        if not (last := self._unbounded_variables | self._replaced):
            return candidates
        rest = {t: parts for t, parts in candidates.items() if t not in last}
        bounded = {t: parts for t, parts in rest.items() if t not in self._unbounded_splits}
        return bounded or rest or candidates

    def note_open_ended_branch(self, t: int) -> None:
        if self._studied is None or t in self._unbounded_variables or t in self._unbounded_splits:
            self.unbounded_branches += 1

    def new_splits(self, nodes: int, depth: int, has_point: bool) -> list[Vector] | None:
        """The splits to start over with, if the time has come."""
        splits = self._study_rays(nodes, depth, has_point)
        if splits is None and nodes >= self._equations_due:
            return self._study_equations()
        return splits

    def _study_rays(self, nodes: int, depth: int, has_point: bool) -> list[Vector] | None:
        """Once branching seems to be running away, find out whether it can."""
        problem, n = self._problem, len(self._problem.variables)
        self._too_deep |= depth > 200 + 10 * n
        suspect = self._too_deep or self.unbounded_branches >= 10 + n
        if not suspect or self._studied == (has_point, self._too_deep):
            return None
        found = recession(
            without_wide_bounds(problem) if self._too_deep else problem, has_point, self._solve
        )
        self._studied, self.unbounded_branches = (has_point, self._too_deep), 0
        self._unbounded_variables, splits = found.moved, None
        if found.across or self._replaced & found.moved:
            splits, first = found.across + found.along, n + len(problem.rows) + len(found.across)
            self._unbounded_splits, self._replaced = range(first, first + len(found.along)), set()
        if not self._replaced:
            self._equations_due = nodes + _LONG_SEARCH
        return splits

    def _study_equations(self) -> list[Vector] | None:
        """A basis of the equations' lattice, unless the search needs the rays' splits to end."""
        self._equations_due = math.inf
        if self._unbounded_variables or (found := sparse_lattice(self._problem)) is None:
            return None
        self._unbounded_splits, self._replaced = range(0), found.moved
        return found.across + found.along
