"""Pricing: of the variables that could improve the solution, the one with the steepest edge.

The primal method prices the tableau's columns and the dual method its rows; call either a line,
and name it by its variable. A line's weight is its squared length, counting only the entries of
a reference set R of variables (Forrest and Goldfarb's projected steepest edge). R starts as the
variables whose lines are priced, so each weight starts at 1. A pivot on line q subtracts t_k times
that line from line k, so

    w_k  <-  w_k - 2 t_k <line k, line q> + t_k^2 w_q.                                     (1)

The inner products cost one more solve. That pays with rounded numbers; with exact ones we take
Harris's Devex estimate max(w_k, t_k^2 w_q) instead. Weights only guide the choice, so they are
always rounded: mpfr, whose exponents do not overflow.
"""

from collections.abc import Callable, Iterable

from gmpy2 import mpfr

from exactlp.solver.linalg.numbers import Scalar, Sparse

_ZERO, _ONE = mpfr(0), mpfr(1)  # `_ONE * x` rounds x several times faster than `mpfr(x)`
_STALE = 1000  # an estimated weight that is off by this factor starts a new reference set


class EdgeWeights:
    def __init__(self, reference: Iterable[int]) -> None:
        self._reference = set(reference)
        self._weights: dict[int, Scalar] = {}

    def steepest(self, rates: Sparse) -> int:
        """The variable with the greatest rate^2 / weight."""
        weight, one = self._weights.get, _ONE
        scores = [(rounded := one * rate) * rounded / weight(k, one) for k, rate in rates.items()]
        return list(rates)[scores.index(max(scores))]

    def update(
        self,
        chosen: int,
        partner: int,
        line: Sparse,
        crossing: Sparse,
        inner_products: Callable[[Sparse], Sparse] | None,
    ) -> bool:
        """Follow the pivot that exchanges `chosen` and `partner`. False if the weights are stale.

        `line` is that of `chosen`, and `crossing` has each line's entry for `partner`.
        `inner_products(v)` gives each line's product with v; without it, this is Devex.
        """
        reference, weights, one = self._reference, self._weights, _ONE
        projected = {k: entry for k, entry in line.items() if k in reference}
        counted = chosen in reference
        weight = one if counted else _ZERO
        for entry in projected.values():
            rounded = one * entry
            weight += rounded * rounded
        pivot = one * crossing[chosen]
        estimate = weights.get(chosen, one)
        if inner_products is None:
            factor = weight / (pivot * pivot)
            for k, entry in crossing.items():
                grown = one * entry
                grown *= grown * factor
                if grown > weights.get(k, one):
                    weights[k] = grown
            weights[partner] = max(factor, one)
            return bool(estimate < _STALE * weight)
        product, old = inner_products(projected).get, weights.get
        linear, per_square = -2 / pivot, one / (pivot * pivot)
        square = weight * per_square
        for k, entry in crossing.items():
            updated = old(k, one) + entry * (entry * square + linear * product(k, _ZERO))
            least = entry * entry * per_square if counted else _ZERO
            if k in reference:
                least += one
            weights[k] = (updated if updated > least else least) or one
        weights[partner] = square or one
        return True
