"""LP iterative refinement (Gleixner, Steffy and Wolter), for tiny margins and near ties.

Let z and d be the exact values and reduced costs of a basis that is nearly optimal. For any
magnifications P and D, the problem

    minimize (D d).w   subject to   [A -I] w = 0,   P (lower - z) <= w <= P (upper - z)

has the same optimal bases as the original. With P and D chosen to make the largest primal and
dual violations about 1, a float solver sees what its tolerances hid.
"""

import logging
from collections.abc import Callable, Iterator
from typing import Any

import gmpy2
import numpy as np

from exactlp.basis import Partition
from exactlp.certificate import Status
from exactlp.solver.guess.highs import Highs
from exactlp.solver.guess.scaling import Doubles, ScaledProblem
from exactlp.solver.linalg.lu import SingularError
from exactlp.solver.linalg.numbers import ZERO, Scalar
from exactlp.solver.simplex.form import Form
from exactlp.solver.simplex.outcome import Outcome
from exactlp.solver.simplex.proof import BasicSolution
from exactlp.support.budget import Budget

log = logging.getLogger("exactlp")

_ROUNDS, _SETBACKS = 12, 2
_SMALL = -16  # violations above 2^-16 come from ill-conditioning, which magnifying cannot cure
_LARGEST_COST, _LARGEST_BOUND = 1e9, 1e12


def refine(
    form: Form,
    scaled: ScaledProblem,
    partition: Partition,
    solution_of: Callable[[Partition], BasicSolution],
    budget: Budget,
) -> Iterator[Outcome]:
    """Ever better guesses, starting from `partition`, for as long as refinement makes headway."""
    highs, seen, least, setbacks = None, set(), gmpy2.inf(), 0
    for _ in range(_ROUNDS):
        key = frozenset(partition.basic), frozenset(partition.at_upper)
        if key in seen:
            return
        seen.add(key)
        try:
            data = _correction(form, scaled, solution_of(partition))
        except SingularError:
            return
        if data is None:
            return
        violation, cost, lower, upper = data
        least, setbacks = min(least, violation), setbacks + (violation >= least)
        if setbacks > _SETBACKS:
            return
        log.info("refining the guess")
        highs = highs or Highs(scaled, budget, explicit_logicals=True)
        highs.set_data(cost, lower, upper)
        outcome = highs.solve(partition)
        if outcome is None or outcome.status is Status.LIMIT:
            return
        yield outcome
        partition = outcome.partition


def _correction(
    form: Form, scaled: ScaledProblem, solution: BasicSolution
) -> tuple[Scalar, Doubles, Doubles, Doubles] | None:
    """The largest violation, and the correction's cost, lower and upper; None if not small."""
    (x, q), (y, r) = solution.point(), solution.prices()
    z = [x.get(j, ZERO) for j in range(form.n)]
    z += [sum((a * x[j] for j, a in row.items() if j in x), ZERO) for row in form.rows]
    d = [
        cost * r - sum((a * y[i] for i, a in column.items() if i in y), ZERO)
        for cost, column in zip(form.cost, form.columns, strict=True)
    ]
    with gmpy2.context():
        shifts, unit, dual_unit = scaled.shift.tolist(), 1 / gmpy2.mpfr(q), 1 / gmpy2.mpfr(r)
        lower, upper = (
            [
                absent if bound is None else (bound * q - value) * _power(unit, -s)
                for bound, value, s in zip(bounds, z, shifts, strict=True)
            ]
            for bounds, absent in ((form.lower, gmpy2.inf(-1)), (form.upper, gmpy2.inf(1)))
        )
        cost = [
            v * _power(dual_unit, s - scaled.cost_shift) for v, s in zip(d, shifts, strict=True)
        ]
        primal: Any = max(max(lower), -min(upper), 0)
        dual: Any = max(
            (abs(c) for c, lo, up in zip(cost, lower, upper, strict=True) if (lo if c > 0 else up)),
            default=0,
        )
        if not (primal or dual) or min(v for v in (primal, dual) if v) > 2.0**_SMALL:
            return None
        lows, highs = _magnified(lower, primal), _magnified(upper, primal)
        costs = np.clip(_magnified(cost, dual), -_LARGEST_COST, _LARGEST_COST)
    lows[lows < -_LARGEST_BOUND], highs[highs > _LARGEST_BOUND] = -np.inf, np.inf
    return max(primal, dual), costs, lows, highs


def _power(value: Scalar, exponent: int) -> Scalar:
    return value * gmpy2.exp2(exponent) if exponent else value


def _magnified(values: list[Scalar], violation: Scalar) -> Doubles:
    factor = 1 / violation if violation else 1
    return np.array([float(value * factor) for value in values])
