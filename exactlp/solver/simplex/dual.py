"""The dual simplex method."""

from exactlp.solver.linalg.numbers import Sparse
from exactlp.solver.simplex.degeneracy import STALL, Perturbation
from exactlp.solver.simplex.pricing import EdgeWeights
from exactlp.solver.simplex.ratio import dual_ratios, long_step, ties
from exactlp.solver.simplex.state import UP, State


def dual_simplex(state: State, perturbation: Perturbation) -> dict[int, int]:
    """From a dual feasible basis to one that is primal feasible too.

    If there is none, returns the `signs` of an infeasible Outcome; otherwise they are empty.
    """
    head, stalled = state.head, 0

    def inner_products(row: Sparse) -> Sparse:
        return {head[p]: entry for p, entry in state.combine_columns(row).items()}

    weights, products = EdgeWeights(head), inner_products if state.form.tolerance else None
    while violations := state.violations():
        if stalled == STALL and perturbation.raise_costs():
            stalled = 0
        bland = stalled >= STALL
        leaving = min(violations) if bland else weights.steepest(violations)
        p, sign = state.position[leaving], 1 if violations[leaving] > 0 else -1
        row = state.row(p)
        ratios = dual_ratios(state, sign, row)
        q: int | None
        if bland and ratios:
            q, flips = min(ties(ratios)[1]), list[int]()
        else:
            q, flips = long_step(state, violations[leaving], row, ratios)
        if q is None:
            return {leaving: sign}

        state.place({k: state.freedom[k] == UP for k in flips})
        column = state.column(q)
        crossing = {head[position]: entry for position, entry in column.items()}
        fresh = p in column and weights.update(leaving, q, row, crossing, products)
        state.pivot(p, q, sign > 0, column, row)
        if not fresh:
            weights = EdgeWeights(head)
        stalled = 0 if ratios[q] else stalled + 1
    return {}
