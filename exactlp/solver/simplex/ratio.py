"""Ratio tests: how far a step can go before it breaks feasibility."""

from heapq import heapify, heappop

from exactlp.solver.linalg.numbers import Scalar, Sparse
from exactlp.solver.simplex.state import DOWN, EITHER, UP, State


def primal_ratios(state: State, direction: int, column: Sparse) -> Sparse:
    """For each position whose variable moves toward a bound, the step that takes it there.

    The entering variable has this tableau column, and moves in `direction` (+1 or -1).
    """
    ratios, head, z, tolerance = {}, state.head, state.z, state.form.tolerance
    for p, entry in column.items():
        k = head[p]
        bound = state.lower[k] if (entry > 0) == (direction > 0) else state.upper[k]
        if bound is not None:
            gap = z[k] - bound
            ratio = gap / entry if direction > 0 else -gap / entry
            if not tolerance:
                ratios[p] = ratio
            elif abs(entry) > tolerance:
                ratios[p] = ratio if ratio > 0 and abs(gap) > tolerance else state.zero
    return ratios


def dual_ratios(state: State, sign: int, row: Sparse) -> Sparse:
    """For each nonbasic variable that could repair this row, the dual step that zeroes its d.

    The row's basic variable is above its upper bound (`sign` +1) or below its lower one (-1).
    """
    ratios, d, freedom, tolerance = {}, state.d, state.freedom, state.form.tolerance
    for k, entry in row.items():
        way = freedom[k]
        if way and (way == EITHER or way == (UP if (entry > 0) == (sign > 0) else DOWN)):
            ratio = d[k] / entry if sign > 0 else -d[k] / entry
            if not tolerance:
                ratios[k] = ratio
            elif abs(entry) > tolerance:
                ratios[k] = ratio if ratio > 0 and abs(d[k]) > tolerance else state.zero
    return ratios


def ties(ratios: Sparse) -> tuple[Scalar, list[int]]:
    """The least ratio, and all that attain it."""
    least = min(ratios.values())
    return least, [key for key, ratio in ratios.items() if ratio == least]


def long_step(
    state: State, violation: Scalar, row: Sparse, ratios: Sparse
) -> tuple[int | None, list[int]]:
    """The bound-flipping ratio test: (the entering variable, the variables to flip first).

    Passing a boxed variable's breakpoint flips it, which repairs part of the violation. The step
    goes on while some violation is left. If it is never used up, the problem is infeasible,
    and the entering variable is None.
    """
    breakpoints = [(ratio, -abs(row[k]), k) for k, ratio in ratios.items()]
    heapify(breakpoints)
    left, flips = abs(violation), list[int]()
    while breakpoints:
        _, minus_size, k = heappop(breakpoints)
        lower, upper = state.lower[k], state.upper[k]
        if lower is None or upper is None:
            return k, flips
        left += minus_size * (upper - lower)
        if left <= state.form.tolerance:
            return k, flips
        flips.append(k)
    return None, flips
