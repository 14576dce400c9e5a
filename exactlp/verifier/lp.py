"""The proof that a linear program is solved: all that a referee needs to read.

The problem is to minimize or maximize c.x + c0 over P = {x : L <= Ax <= U, l <= x <= u}.

Lemma. Take any multipliers w on the rows, and any vector f. Every x in P has

    f.x  =  w.(Ax) + (f - A'w).x  <=  sum_i w_i (U_i if w_i > 0 else L_i)
                                    + sum_j d_j (u_j if d_j > 0 else l_j),    d = f - A'w,    (1)

provided that each side named with a nonzero factor exists. If a strict row has w_i != 0, then
(1) holds with `<`.

Optimal.     x is in P, and has the stated objective. For a maximum, (1) with f = c and w = dual
             gives c.x itself as the bound, so no point does better. For a minimum, negate both.
Infeasible.  (1) with f = 0 and w = farkas says that 0 <= a negative number, or that 0 < 0.
             Or else some lower bound exceeds its own upper bound.
Unbounded.   x is in P; neither r nor Ar moves toward a side that exists, so x + tr is in P for
             all t >= 0; and c.r has the sign that improves the objective.

With integer variables, x must be integral in them as well. The bounds hold all the more, and
x + tr is integral whenever t is a multiple of r's denominator.

Vectors and the matrix come as numerators over one positive denominator, so sums need no gcds.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import singledispatch
from itertools import repeat
from operator import mul
from typing import Any

from exactlp.certificate import (
    Certificate,
    Crossed,
    Infeasible,
    Optimal,
    Rejected,
    Unbounded,
    Vector,
    sentence,
)
from exactlp.problem import Problem, Row, Variable


@singledispatch
def check(certificate: Certificate, problem: Problem) -> str:
    """Return what the certificate proves of the problem, or raise Rejected."""
    raise Rejected(
        "there is no check for a certificate of the class {}", type(certificate).__name__
    )


@check.register
def check_optimal(certificate: Optimal, problem: Problem) -> str:
    check_point(problem, certificate.primal)
    value = objective_value(problem, certificate.primal)
    if value != certificate.objective:
        gap = certificate.objective - value
        raise Rejected("the stated objective differs by {} from the point's, {}", gap, value)
    bound = dual_bound(problem, certificate.dual)
    if bound != value:
        raise Rejected("the dual proves the bound {}, which is {} short", bound, abs(bound - value))
    return sentence("the optimum is {}", value)


@check.register
def check_infeasible(certificate: Infeasible, problem: Problem) -> str:
    if certificate.crossed is not None:
        _check_crossed(problem, certificate.crossed)
    if certificate.crossed is None or certificate.farkas:  # if both are given, both must hold
        check_farkas(problem, certificate.farkas)
    return "the problem is infeasible"


@check.register
def check_unbounded(certificate: Unbounded, problem: Problem) -> str:
    check_point(problem, certificate.primal)
    check_ray(problem, certificate.ray)
    slope = objective_value(problem, certificate.ray) - problem.constant
    if slope * problem.sense.sign >= 0:
        raise Rejected("the ray does not improve the objective: its slope is {}", slope)
    return "the problem is unbounded"


def check_point(problem: Problem, x: Vector) -> None:
    """x is in P, and integral where it must be."""
    for item, top, bottom, strict in _values(problem, x):  # the item's value is top / bottom
        if item.lower is not None:
            p, q = item.lower.as_integer_ratio()
            if top * q <= p * bottom if strict else top * q < p * bottom:
                raise _violation(item, "lower", item.lower - Fraction(top, bottom))
        if item.upper is not None:
            p, q = item.upper.as_integer_ratio()
            if top * q >= p * bottom if strict else top * q > p * bottom:
                raise _violation(item, "upper", Fraction(top, bottom) - item.upper)
    for variable in problem.variables:
        if variable.integer and x.numerators.get(variable.name, 0) % x.denominator:
            raise Rejected("the integer variable {} is {}", variable.name, x[variable.name])


def check_ray(problem: Problem, r: Vector) -> None:
    """Moving along r approaches no side of any row or variable."""
    for item, top, bottom, _ in _values(problem, r):
        if top and (item.upper if top > 0 else item.lower) is not None:
            template = f"the ray moves {_kind(item)} {{}} toward its bound, at the rate {{}}"
            raise Rejected(template, item.name, Fraction(top, bottom))


def check_farkas(problem: Problem, w: Vector) -> None:
    """The multipliers w show that P is empty."""
    bound, strict = upper_bound(problem, {}, w)
    if bound > 0 or (bound == 0 and not strict):
        raise Rejected("the multipliers give 0 <= {}, which is no contradiction", bound)


def objective_value(problem: Problem, x: Vector) -> Fraction:
    tops = dense(x, problem.variable_index, "variable")
    terms = [(top, v.cost) for top, v in zip(tops, problem.variables, strict=True) if top]
    return _dot(terms) / x.denominator + problem.constant


def dual_bound(problem: Problem, y: Vector) -> Fraction:
    """The objective value that, by the shadow prices y, no point of P improves on."""
    costs = {j: v.cost for j, v in enumerate(problem.variables)}
    sign = -problem.sense.sign
    return sign * upper_bound(problem, costs, y, sign)[0] + problem.constant


def upper_bound(
    problem: Problem, f: Mapping[int, Fraction], w: Vector, sign: int = 1
) -> tuple[Fraction, bool]:
    """The right side of (1) for sign * f and sign * w, and whether (1) is strict.

    f is indexed by column.
    """
    matrix, scale = problem._scaled_matrix
    bottom = scale * w.denominator  # of A'w
    combined: list[Any] = [0] * len(problem.variables)
    row_terms, strict = [], False
    for row, entries, top in zip(
        problem.rows, matrix, dense(w, problem.row_index, "row"), strict=True
    ):
        if top:
            row_terms.append((sign * top, _side(row, sign * top, w.denominator)))
            strict = strict or row.strict
            for j, entry in zip(row.columns, entries, strict=True):
                combined[j] += top * entry

    sums: dict[int, list[tuple[Any, Fraction]]] = defaultdict(list)  # by f_j's denominator
    for j, variable in enumerate(problem.variables):
        p, q = f[j].as_integer_ratio() if j in f else (0, 1)
        top = sign * (p * bottom - q * combined[j])  # d_j is top / (q * bottom)
        if top:
            sums[q].append((top, _side(variable, top, q * bottom)))
    from_bounds = sum((_dot(terms) / q for q, terms in sums.items()), Fraction(0))
    return (_dot(row_terms) * scale + from_bounds) / bottom, strict


def dense(vector: Vector, index: Mapping[str, int], kind: str) -> list[Any]:
    """A vector's numerators, in the order that `index` gives to the names."""
    tops: list[Any] = [0] * len(index)
    for name, top in vector.numerators.items():
        if name not in index:
            raise Rejected(f"the problem has no {kind} {{}}", name)
        tops[index[name]] = top
    return tops


def _values(problem: Problem, x: Vector) -> Iterator[tuple[Variable | Row, Any, int, bool]]:
    """Each variable and row; its value at x, as numerator and denominator; whether it is strict."""
    tops = dense(x, problem.variable_index, "variable")
    yield from zip(problem.variables, tops, repeat(x.denominator), repeat(False))
    matrix, scale = problem._scaled_matrix
    bottom, at = scale * x.denominator, tops.__getitem__
    for row, entries in zip(problem.rows, matrix, strict=True):
        yield row, sum(map(mul, entries, map(at, row.columns))), bottom, row.strict


def _side(item: Variable | Row, top: Any, bottom: int) -> Fraction:
    """The side that the nonzero factor top / bottom takes in (1)."""
    side = item.upper if top > 0 else item.lower
    if side is None:
        template = (
            f"the multipliers need {'an upper' if top > 0 else 'a lower'} bound "
            f"on {_kind(item)} {{}}, with the weight {{}}, but it has none"
        )
        raise Rejected(template, item.name, abs(Fraction(top, bottom)))
    return side


def _dot(terms: list[tuple[Any, Fraction]]) -> Fraction:
    """The sum of the pairs' products, with one division for each distinct denominator."""
    sums: dict[int, Any] = defaultdict(int)
    for top, factor in terms:
        p, q = factor.as_integer_ratio()
        if p:
            sums[q] += top * p
    return sum((Fraction(top, q) for q, top in sums.items() if top), Fraction(0))


def _check_crossed(problem: Problem, crossed: Crossed) -> None:
    item: Variable | Row
    if crossed.row is None and crossed.variable in problem.variable_index:
        item = problem.variables[problem.variable_index[crossed.variable]]
    elif crossed.variable is None and crossed.row in problem.row_index:
        item = problem.rows[problem.row_index[crossed.row]]
    else:
        raise Rejected("crossed must name one variable or one row of the problem")
    if not is_crossed(item):
        raise Rejected(f"the bounds of {_kind(item)} {{}} do not cross", item.name)


def is_crossed(item: Variable | Row) -> bool:
    if item.lower is None or item.upper is None:
        return False
    return item.lower > item.upper or (
        isinstance(item, Row) and item.strict and item.lower == item.upper
    )


def _kind(item: Variable | Row) -> str:
    return "row" if isinstance(item, Row) else "variable"


def _violation(item: Variable | Row, side: str, amount: Fraction) -> Rejected:
    if not amount:
        return Rejected(f"the point is on the {side} bound of the strict row {{}}", item.name)
    template = f"the point violates the {side} bound of {_kind(item)} {{}} by {{}}"
    return Rejected(template, item.name, amount)
