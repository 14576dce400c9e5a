"""The primal simplex method."""

from exactlp.certificate import Status
from exactlp.solver.linalg.numbers import Sparse
from exactlp.solver.simplex.degeneracy import STALL, Perturbation
from exactlp.solver.simplex.pricing import EdgeWeights
from exactlp.solver.simplex.ratio import primal_ratios, ties
from exactlp.solver.simplex.state import State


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
        by_variable = {head[position]: entry for position, entry in column.items()}
        weights_hold = q in row and weights.update(q, head[p], by_variable, row, products)
        leaves_at_upper = column[p] * direction < 0
        state.pivot(p, q, leaves_at_upper, column, row)
        if not weights_hold:
            weights = new_weights()
        stalled = 0 if step else stalled + 1
    return Status.OPTIMAL, {}
