"""Rounds of cuts at the root, until they no longer raise its bound by enough."""

import logging
import math
from fractions import Fraction

import numpy as np
from gmpy2 import mpq
from scipy import sparse

from exactlp.problem import Problem
from exactlp.solver.guess.nodes import CutHighs, FloatRow
from exactlp.solver.integer.cuts.ledger import Ledger, Line, Rational
from exactlp.solver.integer.cuts.rounding import add_rounding, exact_weights
from exactlp.solver.integer.cuts.separation import Candidate, Flags, Separator
from exactlp.solver.integer.cuts.tightening import fix_by_reduced_costs, tighten
from exactlp.solver.integer.incumbent import Incumbent
from exactlp.support.budget import Budget

log = logging.getLogger("exactlp")

# Those with no measurement were chosen to keep the rounds to seconds on benchmarks/miplib.py.
_ROUNDS, _PATIENCE = 60, 3
_STALL = 0.03  # the rounds end when the last _PATIENCE close less than this share of the gap
# The share of the first gap that the cuts must close, or else all are dropped. Cuts that closed
# a fifth of it nearly doubled the time of misc03.
_WORTH = 0.25
_PER_ROUND, _TABLEAU_ROWS = 200, 100
# Terms in a cut, and one more for each 20 variables. 60 was too few for lseu, and 300 too slow.
_LONGEST = 100
_MOST_WORK = 1_500_000  # entries of rows that the exact derivations may read
_IDLE = 2  # rounds for which a cut may stay slack


class Root:
    """The ledger and HiGHS have the same bounds and rows, in the same order."""

    def __init__(self, problem: Problem, budget: Budget) -> None:
        self.ledger, self.highs, self._budget = Ledger(problem), CutHighs(problem, budget), budget
        self._floats: dict[Line, FloatRow] = {}
        self._idle: dict[Line, int] = {}
        self._steps_seen, self._work = -1, 0
        self._lower = self._upper = np.zeros(0)

    def strengthen(self, first: float, best: Incumbent, proved: Fraction) -> bool:
        """Whether the relaxation, of the value `first`, has gained enough to be worth its size.

        `proved` is the bound to report meanwhile.
        """
        ledger, values, seconds = self.ledger, list[float](), self._budget.seconds_left
        share = Budget(None if seconds is None else seconds / 3)
        tighten(ledger, self._budget)
        value = self._solve()
        for number in range(_ROUNDS):
            if value is None or value >= best.cutoff or share.seconds_left == 0:
                break
            log.info("cutting: round %d, %s", number + 1, best.standing(proved))
            values.append(value)
            before = values[max(number - _PATIENCE, 0)]
            left = best.cutoff - before if best.cutoff < math.inf else value - first
            if number >= _PATIENCE and value - before <= _STALL * left:
                break
            self._cut(number, best)
            value = self._solve()
        if value is None:
            return False
        if value < best.cutoff:
            self._drop_slack_cuts(0)
            self._fix(best, self._prices())
            value = self._solve()
        gap = best.cutoff - first if best.cutoff < math.inf else abs(first) / 100
        return value is not None and value - first > _WORTH * gap

    def _solve(self) -> float | None:
        ledger = self.ledger
        if self._steps_seen < 0:
            self._lower = np.array([_float(v, -math.inf) for v in ledger.lower])
            self._upper = np.array([_float(v, math.inf) for v in ledger.upper])
        for step in ledger.steps[max(self._steps_seen, 0) :]:
            for j in step.terms if len(step.terms) == 1 else ():
                self._lower[j] = _float(ledger.lower[j], -math.inf)
                self._upper[j] = _float(ledger.upper[j], math.inf)
        self._steps_seen = len(ledger.steps)
        self._floats = {line: self._floats.get(line) or _in_floats(line) for line in ledger.lines}
        self.highs.restate(self._lower, self._upper, list(self._floats.values()))
        return self.highs.resolve(trial=False)

    def _cut(self, number: int, best: Incumbent) -> None:
        ledger, rows, lines = self.ledger, list(self._floats.values()), list(self._floats)
        n, x = len(ledger.lower), self.highs.point()
        starts = np.cumsum([0, *(len(row.columns) for row in rows)])
        entries = np.concatenate([np.zeros(0), *(row.entries for row in rows)])
        columns = np.concatenate([np.zeros(0, np.int32), *(row.columns for row in rows)])
        matrix = sparse.csr_array((entries, columns, starts), (len(rows), n))
        lower = np.concatenate((self._lower, [row.lower for row in rows]))
        upper = np.concatenate((self._upper, [row.upper for row in rows]))
        whole = np.array(ledger.integer + [line.whole for line in lines])
        whole &= (lower == np.floor(lower)) & (upper == np.floor(upper))
        separator = Separator(matrix, lower, upper, whole, x, number)
        separator.try_paths(np.array([line.in_model for line in lines], bool))
        away = np.abs(x - np.rint(x)) * whole[:n]
        fractional = np.argsort(-away, kind="stable")[: min(_TABLEAU_ROWS, (away > 0.01).sum())]
        if inverse := self.highs.inverse_rows(fractional.tolist()):
            tableau = sparse.csr_array(np.array(inverse))
            separator.try_sums(tableau, substitute=False)
            if not whole[:n].all():
                separator.try_sums(tableau)
        prices = self._prices()
        self._drop_slack_cuts(_IDLE)
        for candidate in separator.best(_PER_ROUND, _LONGEST + n // 20):
            self._budget.check()
            self._derive(candidate, lines, separator.from_upper)
        self._fix(best, prices)

    def _derive(self, candidate: Candidate, lines: list[Line], from_upper: Flags) -> None:
        n, rows = len(self.ledger.lower), candidate.rows.tolist()
        places = {lines[i]: n + i for i in rows}
        work = sum(len(line.terms) for line in places)
        if work > (_MOST_WORK - self._work) / 200:  # as the allowance runs out, only cheap ones
            return
        self._work += work
        flipped, floats = set(candidate.flipped.tolist()), candidate.weights.tolist()
        exact = exact_weights(
            [math.ldexp(w, -r.exponent) for r, w in zip(places, floats, strict=True)]
        )

        def is_from_upper(item: int | Line) -> bool:
            t = places[item] if isinstance(item, Line) else item
            return bool(from_upper[t]) != (t in flipped)

        weights = {line: w for line, w in zip(places, exact, strict=True) if w}
        add_rounding(self.ledger, weights, is_from_upper)

    def _drop_slack_cuts(self, patience: int) -> None:
        for line, slack in zip(self._floats, self.highs.slack_rows(), strict=True):
            self._idle[line] = self._idle.get(line, 0) + 1 if slack and not line.in_model else 0
        self.ledger.lines = [r for r in self.ledger.lines if self._idle.get(r, 0) <= patience]

    def _prices(self) -> dict[Line, Rational]:
        """For the maximum of the negated objective."""
        dual = self.highs.dual(self.highs.solution()[1])
        bottom, tops = -self.ledger.problem.sense.sign * dual.denominator, dual.numerators
        return {line: mpq(tops[line.name], bottom) for line in self._floats if line.name in tops}

    def _fix(self, best: Incumbent, prices: dict[Line, Rational]) -> None:
        if best.value is not None:
            enough = mpq(Fraction(best.step - best.value))
            if fix_by_reduced_costs(self.ledger, prices, enough) > len(self._lower) / 50:
                tighten(self.ledger, self._budget)


def _in_floats(line: Line) -> FloatRow:
    unit = math.ldexp(1, -line.exponent)
    return FloatRow(
        line.name,
        np.array(list(line.terms), np.int32),
        unit * np.array(list(map(float, line.terms.values()))),
        unit * _float(line.lower, -math.inf),
        unit * _float(line.upper, math.inf),
        line.exponent,
    )


def _float(value: Rational | None, absent: float) -> float:
    return absent if value is None else float(value)
