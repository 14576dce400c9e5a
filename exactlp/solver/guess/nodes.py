"""HiGHS at the nodes of a branch tree: many small re-solves, and guesses at a good point."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import highspy
import numpy as np

from exactlp.basis import Partition
from exactlp.certificate import Vector
from exactlp.problem import Problem
from exactlp.solver.guess.highs import Highs, most_iterations
from exactlp.solver.guess.job import Job
from exactlp.solver.guess.scaling import Doubles, ScaledProblem
from exactlp.support.budget import Budget

_OPTIMAL, _INFEASIBLE = highspy.HighsModelStatus.kOptimal, highspy.HighsModelStatus.kInfeasible
_STOPPED, _BASIC = highspy.HighsModelStatus.kIterationLimit, highspy.HighsBasisStatus.kBasic
_NEARLY_WHOLE, _FAR = 1e-6, 10**15
# Multipliers are rounded to multiples of 1 / _GRID, so that simple fractions come out exactly.
_GRID = 720720 * 10**4
_FINE = 16  # more bits, once there are cuts or shaded costs and so no simple fractions
_SHADE = 2e-7  # twice HiGHS's tolerance
_TRIAL = 25  # iterations for a trial of a branch


class NodeHighs(Highs):
    """The relaxation of a problem, whose integer variables and splits have the indices `whole`."""

    def __init__(
        self, problem: Problem, whole: Sequence[int], start: Partition | None, budget: Budget
    ) -> None:
        scaled = ScaledProblem(problem)
        super().__init__(scaled, budget)
        self._names, self._sign = [row.name for row in problem.rows], problem.sense.sign
        self._whole, self._shift = np.array(whole), scaled.shift.tolist()
        self._has_splits = max(whole) >= scaled.n
        self.usable = self._loaded and max(map(abs, [*self._shift, scaled.cost_shift])) < 300
        if not self.usable:
            return
        self._units = np.exp2(scaled.shift[self._whole])
        self._row_units = np.exp2(-scaled.shift[scaled.n :])
        self._exponents: list[int] | None = None  # HiGHS has each row divided by 2 to this power
        self._shade: Doubles | None = None
        self._before_trials: Any = None  # the basis
        self._set(presolve="off")
        if start is not None:
            self._set_basis(start)

    def shade_costs(self) -> bool:
        """Favour moving off a variable's only bound, so that its true reduced cost has a margin.

        Rounded prices then leave it the sign that the bound needs, even if the variable is basic.
        Return whether the costs have changed.
        """
        if self._shade is not None:
            return False
        n, cost = self._scaled.n, self._scaled.cost
        way = np.isfinite(self._lower[:n]).astype(float) - np.isfinite(self._upper[:n])
        self._shade = way * _SHADE * (1 + np.abs(cost) / 64)
        self._highs.changeColsCost(n, np.arange(n, dtype=np.int32), cost - self._shade)
        return True

    def set_budget(self, budget: Budget) -> None:
        self._budget = budget

    def set_bounds(self, t: int, lower: Any, upper: Any) -> None:
        n, shift = self._scaled.n, -self._shift[t]
        low = -math.inf if lower is None else math.ldexp(min(max(lower, -_FAR), _FAR), shift)
        high = math.inf if upper is None else math.ldexp(min(max(upper, -_FAR), _FAR), shift)
        if t < n:
            self._highs.changeColBounds(t, low, high)
        else:
            self._highs.changeRowBounds(t - n, low, high)
            self._lower[t], self._upper[t] = low, high

    def resolve(self, trial: bool) -> float | None:
        """The least value, inf if there seems to be no point, or None if HiGHS is lost.

        A trial may stop early, with a value that is too low.
        """
        highs, budget, scaled = self._highs, self._budget, self._scaled
        if self._before_trials is not None:
            highs.setBasis(self._before_trials)
        elif trial:
            self._before_trials = highs.getBasis()
        if not trial:
            self._before_trials = None
        patience = _TRIAL if trial else most_iterations(scaled)
        highs.setOptionValue("simplex_iteration_limit", patience)
        if (left := budget.seconds_left) is not None:  # HiGHS's clock adds up all its runs
            highs.setOptionValue("time_limit", highs.getRunTime() + left)
        highs.run()
        budget.spend(max(highs.getInfoValue("simplex_iteration_count")[1], 0))
        status = highs.getModelStatus()
        if status == _OPTIMAL or (trial and status == _STOPPED):
            value = highs.getObjectiveValue()
            if self._shade is not None:
                value += self._shade @ highs.getSolution().col_value
            return math.ldexp(value, scaled.cost_shift)
        return math.inf if status == _INFEASIBLE else None

    def solution(self) -> tuple[dict[int, tuple[int, float]], Doubles]:
        """The whole and fractional parts of what should be whole and is not; and the prices."""
        solution = self._highs.getSolution()
        z = solution.col_value + solution.row_value if self._has_splits else solution.col_value
        values = np.array(z)[self._whole] * self._units
        at = (np.abs(values - np.rint(values)) > _NEARLY_WHOLE).nonzero()[0]
        pairs = zip(self._whole[at].tolist(), values[at].tolist(), strict=True)
        return {t: (math.floor(v), v % 1) for t, v in pairs}, self._signed(solution.row_dual)

    def _signed(self, prices: Any) -> Doubles:
        """Without the noise that would need a side that a row lacks."""
        prices, n = np.array(prices), self._scaled.n
        prices[np.isinf(np.where(prices > 0, self._lower[n:], self._upper[n:]))] = 0
        return np.asarray(prices)

    def point(self) -> Doubles:
        scaled = np.array(self._highs.getSolution().col_value, float)
        return np.asarray(np.exp2(self._scaled.shift[: self._scaled.n]) * scaled)

    def dual(self, prices: Doubles) -> Vector:
        """The prices of `solution` as exact shadow prices of the problem, nearly."""
        return self._rounded(prices * math.ldexp(self._sign, self._scaled.cost_shift))

    def farkas(self) -> Vector:
        ray = self._highs.getDualRay()[2] if self._highs.getDualRayExist()[1] else np.zeros(0)
        return self._rounded(-self._signed(ray)) if ray.any() else Vector()

    def _rounded(self, multipliers: Doubles) -> Vector:
        values = multipliers * self._row_units
        largest = float(np.abs(values).max(initial=0))
        if not 1e-200 < largest < 1e200:
            return Vector()
        grid = _GRID << max(0, -4 - math.frexp(largest)[1])
        if self._exponents or self._shade is not None:
            grid <<= _FINE
        tops = np.rint(values * float(grid))
        at = tops.nonzero()[0].tolist()
        numerators = list(map(int, tops[at].tolist()))
        if (exponents := self._exponents) and (most := max(map(exponents.__getitem__, at))):
            numerators = [top << most - exponents[i] for i, top in zip(at, numerators, strict=True)]
            grid <<= most
        common = math.gcd(grid, *numerators)
        named = {self._names[i]: top // common for i, top in zip(at, numerators, strict=True)}
        return Vector.over(named, grid // common)

    def basis(self) -> Partition | None:
        return self._partition() if self._highs.getInfo().basis_validity else None


@dataclass(frozen=True, slots=True, eq=False)
class FloatRow:
    """The row `name`, divided by 2^exponent."""

    name: str
    columns: Any
    entries: Doubles
    lower: float
    upper: float
    exponent: int


class CutHighs(NodeHighs):
    """A relaxation whose rows come and go; it starts with none."""

    def __init__(self, problem: Problem, budget: Budget) -> None:
        integers = [j for j, variable in enumerate(problem.variables) if variable.integer]
        super().__init__(replace(problem, rows=()), integers, None, budget)
        self.usable &= not any(
            s.shift.any() or s.cost_shift for s in (self._scaled, ScaledProblem(problem))
        )
        self._rows: Sequence[FloatRow] = ()

    def restate(self, lower: Doubles, upper: Doubles, rows: Sequence[FloatRow]) -> None:
        """The rows that stay must come first, and in their old order."""
        highs, wanted = self._highs, set(rows)
        highs.changeColsBounds(len(lower), np.arange(len(lower), dtype=np.int32), lower, upper)
        gone = np.array([i for i, row in enumerate(self._rows) if row not in wanted], np.int32)
        highs.deleteRows(len(gone), gone)
        if new := rows[len(self._rows) - len(gone) :]:
            starts = np.cumsum([0, *(len(row.columns) for row in new)], dtype=np.int32)
            highs.addRows(
                *(len(new), np.array([r.lower for r in new]), np.array([r.upper for r in new])),
                *(starts[-1], starts[:-1], np.concatenate([row.columns for row in new])),
                np.concatenate([row.entries for row in new]),
            )
        self._rows, self._scaled.m, self._row_units = rows, len(rows), np.ones(len(rows))
        self._names, self._exponents = [r.name for r in rows], [r.exponent for r in rows]
        self._lower = np.concatenate((lower, [row.lower for row in rows]))
        self._upper = np.concatenate((upper, [row.upper for row in rows]))
        self.usable &= highs.getNumRow() == len(rows)

    def inverse_rows(self, columns: Sequence[int]) -> list[Doubles]:
        """For each of these variables that is basic, its row of the basis inverse."""
        places = {j: k for k, j in enumerate(self._highs.getBasicVariables()[1].tolist())}
        return [self._highs.getBasisInverseRow(places[j])[1] for j in columns if j in places]

    def slack_rows(self) -> list[bool]:
        return [place == _BASIC for place in self._highs.getBasis().row_status]


class PointHighs(Highs):
    """HiGHS's own integer search, of which only the best point is of use."""

    def __init__(self, problem: Problem, budget: Budget) -> None:
        super().__init__(ScaledProblem(problem), budget)
        self._integers = [j for j, variable in enumerate(problem.variables) if variable.integer]
        self.finished = False  # a longer search would find no more

    def guess(self, nodes: int, seconds: float) -> dict[int, int] | None:
        """Values of the integer variables."""
        highs, integers = self._highs, self._integers
        if not self._loaded or self._scaled.shift.any():  # scaling does not preserve integrality
            self.finished = True
            return None
        kinds = np.full(len(integers), int(highspy.HighsVarType.kInteger), np.uint8)
        highs.changeColsIntegrality(len(integers), np.array(integers, np.int32), kinds)
        self._set(solver="choose", mip_max_nodes=nodes, mip_rel_gap=0.0, time_limit=seconds)
        with Job(highs, self._budget) as job:
            job.wait()
        self.finished = highs.getModelStatus() in (_OPTIMAL, _INFEASIBLE)
        solution = highs.getSolution()
        x = solution.col_value
        if not (solution.value_valid and np.isfinite(x).all()):
            return None
        return {j: round(x[j]) for j in integers}
