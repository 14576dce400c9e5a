"""The primal simplex method."""

from __future__ import annotations

from exactlp.certificate import Status
from exactlp.linalg.lu import Sparse
from exactlp.simplex.degeneracy import STALL, Perturbation
from exactlp.simplex.pricing import EdgeWeights
from exactlp.simplex.ratio import primal_ratios, ties
from exactlp.simplex.state import State


def primal_simplex(state: State, perturbation: Perturbation) -> tuple[Status, dict[int, int]]:
    """From a feasible basis to an optimum or a ray. Returns an Outcome's status and signs."""
    head, stalled = state.head, 0

    def new_weights() -> EdgeWeights:
        return EdgeWeights(k for k, way in enumerate(state.freedom) if way)

    def inner_products(column: Sparse) -> Sparse:
        return state.combine_rows({state.position[k]: entry for k, entry in column.items()})

    weights, products = new_weights(), inner_products if state.form.tolerance else None
    while improving := state.improving():
        if stalled == STALL and perturbation.widen_bounds():
            stalled = 0
        bland = stalled >= STALL
        q = min(improving) if bland else weights.steepest(improving)
        direction = 1 if improving[q] < 0 else -1
        column = state.column(q)
        ratios = primal_ratios(state, direction, column)
        step, blocking = ties(ratios) if ratios else (None, [])

        lower, upper = state.lower[q], state.upper[q]
        if lower is not None and upper is not None and (step is None or upper - lower <= step):
            state.budget.spend()
            state.flip(q, column)
            stalled = 0
            continue
        if step is None:
            return Status.UNBOUNDED, {q: direction}

        if bland:
            p = min(blocking, key=head.__getitem__)
        else:
            p = max(blocking, key=lambda p: abs(column[p]))
        row = state.row(p)
        line = {head[position]: entry for position, entry in column.items()}
        fresh = q in row and weights.update(q, head[p], line, row, products)
        state.pivot(p, q, (column[p] > 0) != (direction > 0), column, row)
        if not fresh:
            weights = new_weights()
        stalled = 0 if step else stalled + 1
    return Status.OPTIMAL, {}
