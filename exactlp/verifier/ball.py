"""The largest ball within the feasible region.

The ball with center x and radius r >= 0 keeps to a side a.x <= b if and only if

    a.x + r |a| <= b.                                                                      (1)

For the given ball, compare squares: b - a.x >= 0 and (b - a.x)^2 >= r^2 |a|^2.
Any ball still satisfies (1) with a number n <= |a| in place of |a|. That is a linear program in x
and r, so shadow prices for it bound every radius.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from fractions import Fraction

from exactlp.certificate import Rejected, sentence
from exactlp.certificate.structured import BallBounds
from exactlp.problem import Problem, Row, Sense, Variable, unused_name
from exactlp.verifier.lp import check, check_point, dual_bound

_ZERO, _ONE = Fraction(0), Fraction(1)


@check.register
def check_ball(certificate: BallBounds, problem: Problem) -> str:
    if problem.has_integers or problem.has_strict_rows:
        raise Rejected("a ball needs a region with no integer variables and no strict rows")
    radius, norms = certificate.radius, certificate.norms
    if radius < 0:
        raise Rejected("the radius is negative")
    if unknown := norms.keys() - problem.row_index.keys():
        raise Rejected("the problem has no row {}", min(unknown))
    check_point(problem, certificate.center)
    x = [certificate.center.get(variable.name, _ZERO) for variable in problem.variables]
    for variable, value in zip(problem.variables, x, strict=True):
        _check_clearance(variable, value, radius**2)
    for row in problem.rows:
        square = squared_norm(row)
        _check_clearance(row, sum((a * x[j] for j, a in row.terms()), _ZERO), radius**2 * square)
        if norms.get(row.name, _ZERO) ** 2 > square:
            raise Rejected("the norm of row {} is overstated", row.name)
    bound = dual_bound(ball_problem(problem, norms), certificate.dual)
    if bound != certificate.bound:
        raise Rejected("the dual proves the bound {}, not the one stated", bound)
    if bound == radius:
        return sentence("the largest ball in the region has the radius {}", radius)
    return sentence("the largest ball in the region has a radius from {} to {}", radius, bound)


def _check_clearance(item: Variable | Row, value: Fraction, square: Fraction) -> None:
    if any(side is not None and (side - value) ** 2 < square for side in (item.lower, item.upper)):
        raise Rejected("the ball crosses a bound of {}", item.name)


def squared_norm(row: Row) -> Fraction:
    return sum((a * a for a in row.coefficients), _ZERO)


def ball_problem(problem: Problem, norms: Mapping[str, Fraction]) -> Problem:
    """Maximize r >= 0, the last variable, subject to (1) for each side of each row and variable."""
    r, rows = len(problem.variables), []
    for row, origin in one_sided_rows(problem):
        norm = norms.get(origin.name, _ZERO) if isinstance(origin, Row) else _ONE
        coefficients = (*row.coefficients, norm if row.lower is None else -norm)
        rows.append(Row(row.name, (*row.columns, r), coefficients, row.lower, row.upper))
    radius = Variable(unused_name("radius", problem.variable_index), _ZERO, None, _ONE)
    variables = [Variable(variable.name) for variable in problem.variables]
    return Problem([*variables, radius], rows, sense=Sense.MAXIMIZE)


def one_sided_rows(problem: Problem) -> Iterator[tuple[Row, Row | Variable]]:
    """Each side as a row, named like `upper row wood` or `lower variable x`; and whose it is."""
    forms: list[tuple[str, Row | Variable, tuple[int, ...], tuple[Fraction, ...]]]
    forms = [("row", row, row.columns, row.coefficients) for row in problem.rows]
    forms += [("variable", v, (j,), (_ONE,)) for j, v in enumerate(problem.variables)]
    for kind, item, columns, coefficients in forms:
        if item.lower is not None:
            yield Row(f"lower {kind} {item.name}", columns, coefficients, item.lower, None), item
        if item.upper is not None:
            yield Row(f"upper {kind} {item.name}", columns, coefficients, None, item.upper), item
