"""What single rows, and reduced costs, say about bounds and coefficients."""

from collections.abc import Iterator, Mapping

from gmpy2 import mpq

from exactlp.problem import unused_name
from exactlp.solver.integer.cuts.ledger import (
    Branch,
    Leaf,
    Ledger,
    Line,
    Rational,
    Side,
    Terms,
    combined,
)
from exactlp.support.budget import Budget

# These were chosen to bound the work, and not varied.
_PASSES = 8  # propagation may converge only in the limit
_PROGRESS = mpq(1, 10)  # the share of its range by which a continuous variable's bound must move
_FAR, _GRID = 10**9, 10**6  # a bound beyond the first is of no use to floats; its denominator
_GROUP = 100  # variables that one branch fixes; each one's proof reads them all


def tighten(ledger: Ledger, budget: Budget) -> None:
    """Propagate bounds, then tighten coefficients and drop the rows that the bounds imply."""
    for j, integer in enumerate(ledger.integer):
        for upper in (False, True) if integer else ():
            if (bound := ledger.bound(j, upper)) is not None and bound.denominator != 1:
                ledger.tighten((j, upper), bound, [Leaf({})], [(j, upper)])
    lines = model = [line for line in ledger.lines if line.in_model]
    for _ in range(_PASSES):
        changed: set[int] = set()
        for line in lines:
            budget.check()
            for sign, terms, side in _halves(line):
                changed.update(_propagate(ledger, line, sign, terms, side))
        lines = [line for line in model if not changed.isdisjoint(line.terms)]
    dropped = set()
    for line in model:
        budget.check()
        halves = list(_halves(line))
        if all(_replace(ledger, line, *half, len(halves) == 1) for half in halves):
            dropped.add(line)
    ledger.lines = [line for line in ledger.lines if line not in dropped]


def _halves(line: Line) -> Iterator[tuple[int, Terms, Rational]]:
    """Each side as terms.x <= side, after the sign of its multiplier."""
    if line.upper is not None:
        yield 1, line.terms, line.upper
    if line.lower is not None:
        yield -1, {j: -a for j, a in line.terms.items()}, -line.lower


def _propagate(ledger: Ledger, line: Line, sign: int, terms: Terms, side: Rational) -> list[int]:
    """No term can exceed the side, less the least values of the others."""
    lower, upper, room, endless = ledger.lower, ledger.upper, side, []
    for j, a in terms.items():
        if (bound := lower[j] if a > 0 else upper[j]) is None:
            endless.append(j)
        elif bound:
            room -= a * bound
    changed = []
    for j in () if len(endless) > 1 else endless or terms:
        a = terms[j]
        near, far = (lower[j], upper[j]) if a > 0 else (upper[j], lower[j])
        if near is not None and far is not None:
            span = a * (far - near)
            if room >= (span if ledger.integer[j] else span * (1 - _PROGRESS)):
                continue
        value = (near or 0) + room / a
        if value.denominator > _GRID:
            value = mpq(value * _GRID // 1 + (a > 0), _GRID)
        if abs(value) < _FAR:
            sides = ((k, c < 0) for k, c in terms.items() if k != j)
            if ledger.tighten((j, a > 0), value, [Leaf({line: sign / abs(a)})], sides):
                changed.append(j)
    return changed


def _replace(
    ledger: Ledger, line: Line, sign: int, terms: Terms, side: Rational, alone: bool
) -> bool:
    """Whether this side is implied by the bounds, or by a tighter row that has now been added.

    Let the left side exceed the right by at most g. If an integer variable with a coefficient
    above g leaves its worst bound, the row holds anyway. So that coefficient may be cut to g.
    """
    excess, worst = -side, {}
    for j, a in terms.items():
        if (bound := ledger.bound(j, a > 0)) is None:
            return False
        worst[j] = bound
        excess += a * bound
    if excess <= 0 or not alone:
        return bool(excess <= 0)
    tight, downs, ups = dict(terms), list[Branch | Leaf](), list[Branch | Leaf]()
    for j, a in terms.items():
        whole = ledger.integer[j] and worst[j].denominator == 1
        if whole and abs(a) > excess and not ledger.is_fixed(j):
            tight[j] = excess if a > 0 else -excess
            side -= (a - tight[j]) * worst[j]
            branch = Branch(j, int(worst[j]) - (a > 0))
            downs += [branch, Leaf({})] if a > 0 else [branch]
            ups += [] if a > 0 else [Leaf({})]
    if not downs:
        return False
    proof = [*downs, Leaf({line: mpq(sign)}), *ups]
    cut = ledger.add_cut(tight, side, proof, ((j, a > 0) for j, a in terms.items()))
    if cut is not None:
        cut.in_model = True
    return cut is not None


def fix_by_reduced_costs(ledger: Ledger, prices: Mapping[Line, Rational], enough: Rational) -> int:
    """Fix integer variables whose first step off a bound costs too much; return their number.

    The prices are for the maximum of the negated objective, and a bound below `enough` leaves
    nothing better than the best point. One branch serves many variables: either the sum of their
    steps is 0, or the prices close the other side.
    """
    problem = ledger.problem
    costs = {j: problem.sense.sign * mpq(v.cost) for j, v in enumerate(problem.variables) if v.cost}
    reduced = {j: -d for j, d in combined(prices, costs).items() if d}
    parts = [(w, line.upper if w > 0 else line.lower) for line, w in prices.items()]
    parts += [(d, ledger.bound(j, d > 0)) for j, d in reduced.items()]
    if any(side is None for _, side in parts):
        return 0
    if (gap := sum(w * side for w, side in parts) - enough) < 0:
        return 0
    sides: list[Side] = [(j, d > 0) for j, d in reduced.items()]
    costly = [
        (j, up)
        for j, up in sides
        if ledger.integer[j] and abs(reduced[j]) > gap and not ledger.is_fixed(j)
        if mpq(ledger.bound(j, up)).denominator == 1
    ]
    for first in range(0, len(costly), _GROUP):
        group = costly[first : first + _GROUP]
        terms: Terms = {j: mpq(-1 if up else 1) for j, up in group}
        least = sum(terms[j] * ledger.bound(j, up) for j, up in group)
        leaf = Leaf(prices, -min(abs(reduced[j]) for j in terms))
        step = ledger.record(terms, least, [leaf], sides)
        step.name, step.assumed = unused_name(f"steps{len(ledger.steps)}", problem.row_index), True
        proof: list[Branch | Leaf] = [
            Leaf({Line(step.name, terms, None, least, step=step): mpq(1)})
        ]
        for j, up in group:
            ledger.tighten((j, not up), ledger.bound(j, up), proof, group)
    return len(costly)
