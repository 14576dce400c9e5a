"""Multipliers for f.x <= h that use few rows, by reweighted L1 minimization.

The multipliers that prove a claim are a polyhedron. Minimizing their sum with the weights
1 / (y + d), where y is the last solution, drives small multipliers to zero. That finds a local
minimum of the number of rows, so the weights get some seeded noise, and there are several starts.
"""

import contextlib
import logging
import random
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from exactlp.analysis.question import Question
from exactlp.certificate import Optimal, Vector
from exactlp.certificate.analysis.claims import ClaimProved
from exactlp.errors import LimitError
from exactlp.matrix import implied_bound
from exactlp.problem import Half, Problem, Row, Variable, halves
from exactlp.support.rational import ZERO, Exact

# On Shearer's inequality for the 9-cycle, each of five starts settled within five rounds, at 54 to
# 73 rows. With d a tenth of the largest multiplier they ended at up to 97; with all of it, 251.
_STARTS, _ROUNDS, _OFFSET = 4, 6, Fraction(1, 3)
_GRAIN = 1000  # weights are whole numbers up to this, which keeps the exact solves short


def shortened(question: Question, proof: ClaimProved) -> ClaimProved:
    claim, vacuous = proof.claim, proof.vacuous
    if vacuous is not None:  # a contradiction is a proof that 0 < 0
        farkas = _fewest(question, Vector(), ZERO, True, vacuous.farkas)
        if farkas:
            farkas = farkas.scaled(1 / min(map(abs, farkas.values())))
        return replace(proof, vacuous=replace(vacuous, farkas=farkas))
    lower, upper = (
        found
        if side is None
        else _fewest(question, claim.terms.scaled(sign), sign * side, claim.strict, found)
        for sign, side, found in ((-1, claim.lower, proof.lower), (1, claim.upper, proof.upper))
    )
    return replace(proof, lower=lower, upper=upper)


def _fewest(question: Question, f: Vector, h: Fraction, strict: bool, found: Vector) -> Vector:
    """`found` proves f.x <= h, or < h. The result does too, and never uses more rows."""
    best = found
    with contextlib.suppress(LimitError):  # at the time limit, the best proof so far will do
        for multipliers in _Search(question, f, h, strict, found).proofs() if found else ():
            if not (best := min(best, multipliers, key=_size)):
                break
            logging.getLogger("exactlp").info("shortening the proof: %d rows so far", len(best))
    return best


def _size(multipliers: Vector) -> tuple[int, int]:
    """The rows, and then the length of the numbers."""
    ratios = [value.as_integer_ratio() for value in multipliers.values()]
    return len(ratios), sum(p.bit_length() + q.bit_length() for p, q in ratios)


class _Search:
    """The LP of proofs. Its variable k is the multiplier of `sides[k]`, times that side's size."""

    def __init__(
        self, question: Question, f: Vector, h: Fraction, strict: bool, found: Vector
    ) -> None:
        self.question, problem = question, question.problem
        self.sides = list(halves(problem))
        self.of_rows = {k for k, half in enumerate(self.sides) if half.kind == "row"}
        # In these units, scaling a row does not change how much it weighs.
        self.units = [half.sign / _length(half) for half in self.sides]
        columns: list[dict[int, Fraction]] = [{} for _ in problem.variables]
        for k, half in enumerate(self.sides):
            for j, a in half.terms.items():
                columns[j][k] = self.units[k] * a
        self.rows = [
            Row(f"cancel {j}", terms, terms.values(), f.get(v.name, 0), f.get(v.name, 0))
            for j, (v, terms) in enumerate(zip(problem.variables, columns, strict=True))
        ]
        bounds = [unit * half.bound for unit, half in zip(self.units, self.sides, strict=True)]
        self.bound = Row("bound", range(len(bounds)), tuple(bounds), None, h)
        self.rows.append(self.bound)
        margin = h - implied_bound(problem, f, found)[0]
        self.has_slack = margin > 0
        if strict:  # keep some of the margin: the slack to h, plus the multipliers of strict rows
            margin += sum(abs(found.get(row.name, ZERO)) for row in problem.rows if row.strict)
            for k, half in enumerate(self.sides):
                if half.strict:
                    bounds[k] -= abs(self.units[k])
            self.rows.append(Row("margin", range(len(bounds)), bounds, None, h - margin / _GRAIN))

    def proofs(self) -> Iterator[Vector]:
        rng, places = random.Random(0), range(len(self.sides))
        for _ in range(_STARTS):
            weights, last = [rng.randint(1, _GRAIN) for _ in places], None
            for _ in range(_ROUNDS):
                y = self._least({k: weights[k] for k in self.of_rows}, self.of_rows)
                assert y is not None
                yield self._by_row(y)
                if len(y) == last:
                    break
                last, d = len(y), _OFFSET * max(y.values())
                weights = [
                    rng.randint(_GRAIN // 2, _GRAIN) * d // (y.get(k, 0) + d) + 1 for k in places
                ]
            # The best bound from these rows has multipliers that owe nothing to h.
            if self.has_slack and (tight := self._least(dict(self.bound.terms()), y or {})):
                yield self._by_row(tight)

    def _least(
        self, costs: Mapping[int, Exact], allowed: Container[int]
    ) -> dict[int, Fraction] | None:
        """The rows' nonzero multipliers, if the costs have a minimum. Bounds are always allowed."""
        variables = [
            Variable(
                str(k), 0, None if k in allowed or k not in self.of_rows else 0, costs.get(k, 0)
            )
            for k in range(len(self.sides))
        ]
        best = self.question.solve(Problem(variables, self.rows)).certificate
        if not isinstance(best, Optimal):
            return None
        return {int(k): y for k, y in best.primal.items() if y and int(k) in self.of_rows}

    def _by_row(self, y: dict[int, Fraction]) -> Vector:
        total: dict[str, Fraction] = defaultdict(Fraction)
        for k, value in y.items():
            total[self.sides[k].item.name] += self.units[k] * value
        return Vector({name: value for name, value in total.items() if value})


def _length(half: Half) -> Fraction:
    return max(map(abs, half.terms.values()), default=ZERO) or Fraction(1)
