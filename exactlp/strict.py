"""Feasibility with strict rows, by maximizing a margin t <= 1 that all of them must leave.

If the best t is positive, its point satisfies the strict rows. Otherwise the shadow prices add the
rows up to 0 < h with h <= 0, which is Motzkin's alternative: t's column forces a nonzero price on
some strict row.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from fractions import Fraction

from exactlp.certificate import Certificate, Crossed, Infeasible, Optimal, Vector
from exactlp.errors import InputError, InternalError
from exactlp.problem import Problem, Row, Sense, Variable, unused_name
from exactlp.rational import ONE, quote


def require_no_objective(problem: Problem) -> None:
    if any(variable.cost for variable in problem.variables):
        name = next(row.name for row in problem.rows if row.strict)
        raise InputError(
            f"cannot optimize over the strict row {quote(name)}, as the best value may not be "
            "attained; use <= or >=, or drop the objective to ask for feasibility"
        )


def solve_strict(problem: Problem, solve: Callable[[Problem], Certificate]) -> Certificate:
    """The certificate of a problem with strict rows and no objective. `solve` takes closed ones."""
    t, margin = len(problem.variables), unused_name("margin", problem.variable_index)
    rows: list[Row] = []
    origin = {}
    for row in problem.rows:
        if row.strict and row.lower is not None and row.lower == row.upper:
            return Infeasible(crossed=Crossed(row=row.name))
        parts = [(row.columns, row.coefficients, row.lower, row.upper)]
        if row.strict:
            parts = [
                ((*row.columns, t), (*row.coefficients, sign), lower, upper)
                for sign, lower, upper in ((-ONE, row.lower, None), (ONE, None, row.upper))
                if lower is not None or upper is not None
            ]
        for part in parts:
            rows.append(Row(str(len(rows)), *part))
            origin[rows[-1].name] = row.name
    variables = [*problem.variables, Variable(margin, None, ONE, ONE)]
    found = solve(Problem(variables, rows, sense=Sense.MAXIMIZE))

    if isinstance(found, Optimal) and found.objective > 0:
        point = {name: value for name, value in found.primal.items() if name != margin}
        return Optimal(objective=problem.constant, primal=Vector(point), dual=Vector())
    if not isinstance(found, Optimal | Infeasible):
        raise InternalError("a margin that is at most 1 came out unbounded")
    farkas: dict[str, Fraction] = defaultdict(Fraction)
    for name, weight in (found.dual if isinstance(found, Optimal) else found.farkas).items():
        farkas[origin[name]] += weight
    return Infeasible(farkas=Vector({name: weight for name, weight in farkas.items() if weight}))
