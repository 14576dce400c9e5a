"""Claims about single points and about the set of optima.

Violated.    The point breaks exactly the rows and bounds that are listed.
Improvable.  Both points are feasible, and the second has the better objective.
Vertex.      The point is feasible, and its tight rows settle the variables that are not on a bound.
Uniqueness.  (x, y) is optimal and strictly complementary: each item whose sides differ is tight
             only if its multiplier is nonzero. Every optimal point is then tight wherever x is, so
             x is the only one if it is a vertex. Every optimal dual has a zero multiplier wherever
             x is not tight, so y is the only one if the columns that are not on a bound settle the
             prices of the tight rows. Otherwise a second optimum is shown.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from exactlp.certificate import Rejected, Vector, sentence
from exactlp.certificate.analysis import (
    Bound,
    Members,
    OptimalFace,
    PointImprovable,
    PointInfeasible,
    Side,
    VertexFound,
)
from exactlp.problem import Problem, Row
from exactlp.verifier.analysis_tools import Matrix, check_steps, require_linear
from exactlp.verifier.lp import check, check_optimal, check_point, objective_value


def violated_by(problem: Problem, x: Vector) -> Members:
    matrix, rows, bounds = Matrix(problem), [], []
    for item, value in zip(matrix.items, matrix.values(x), strict=True):
        for side, sign, limit in (Side.LOWER, -1, item.lower), (Side.UPPER, 1, item.upper):
            strict = isinstance(item, Row) and item.strict
            if limit is not None and (sign * value > sign * limit or (strict and value == limit)):
                if isinstance(item, Row):
                    rows.append(item.name)
                else:
                    bounds.append(Bound(item.name, side))
    return Members(tuple(dict.fromkeys(rows)), tuple(bounds))  # a crossed row may fail twice


@check.register
def check_violated(certificate: PointInfeasible, problem: Problem) -> str:
    found, stated = violated_by(problem, certificate.primal), certificate.violated
    if {*found.rows, *found.bounds} != {*stated.rows, *stated.bounds}:
        raise Rejected("the point violates other rows or bounds than those listed")
    if not (found.rows or found.bounds):
        raise Rejected("the point violates no row and no bound")
    template = "the point violates {} row(s) and {} bound(s)"
    return sentence(template, len(found.rows), len(found.bounds))


@check.register
def check_improvable(certificate: PointImprovable, problem: Problem) -> str:
    check_point(problem, certificate.primal)
    check_point(problem, certificate.better)
    old, new = (objective_value(problem, x) for x in (certificate.primal, certificate.better))
    if problem.sense.sign * (new - old) >= 0:
        raise Rejected("the second point is no better: its objective is {}", new)
    return sentence("the point is feasible but not optimal: another has {}, against {}", new, old)


@check.register
def check_vertex(certificate: VertexFound, problem: Problem) -> str:
    require_linear(problem)
    check_point(problem, certificate.primal)
    old, new = (objective_value(problem, x) for x in (certificate.start, certificate.primal))
    if problem.sense.sign * (new - old) > 0:
        raise Rejected("the vertex is worse than the start: its objective is {}", new)
    matrix = Matrix(problem)
    _check_settled(matrix, matrix.tight(certificate.primal), certificate.steps)
    return sentence("the point is a vertex, with objective {} against the start's {}", new, old)


def _check_settled(matrix: Matrix, tight: list[bool], steps: Collection[Vector]) -> None:
    rows = {name: row for k, (name, row) in enumerate(matrix.rows.items(), matrix.n) if tight[k]}
    check_steps(rows, (j for j in range(matrix.n) if not tight[j]), steps)


@check.register
def check_face(certificate: OptimalFace, problem: Problem) -> str:
    require_linear(problem)
    proved, matrix = check_optimal(certificate, problem), Matrix(problem)
    tight, multipliers = matrix.tight(certificate.primal), matrix.multipliers(certificate.dual)
    for item, on_side, multiplier in zip(matrix.items, tight, multipliers, strict=True):
        if on_side and not multiplier and item.lower != item.upper:
            raise Rejected("{} has neither slack nor a multiplier", item.name)

    if (x := certificate.other_primal) is None:
        _check_settled(matrix, tight, certificate.primal_steps)
    else:
        check_optimal(replace(certificate, primal=x), problem)
        _check_different(x, certificate.primal)
    if (y := certificate.other_dual) is None:
        columns = {name: c for j, (name, c) in enumerate(matrix.columns.items()) if not tight[j]}
        prices = (k for k in range(matrix.n, len(tight)) if tight[k])
        check_steps(columns, prices, certificate.dual_steps)
    else:
        check_optimal(replace(certificate, dual=y), problem)
        _check_different(y, certificate.dual)
    primal, dual = ("unique" if other is None else "not unique" for other in (x, y))
    return f"{proved}, by a strictly complementary pair; the primal is {primal}, the dual {dual}"


def _check_different(u: Vector, v: Vector) -> None:
    if all(u.get(name, 0) == v.get(name, 0) for name in (*u, *v)):
        raise Rejected("the second optimum is the same as the first")
