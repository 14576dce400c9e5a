"""A solver for PuLP: `prob.solve(ExactLP())`."""

from __future__ import annotations

from typing import Any

from exactlp.certificate import Status
from exactlp.errors import InputError, import_extra
from exactlp.interop.linear_form import LinearForm
from exactlp.problem import Problem, Sense, Variable
from exactlp.report.answer import describe
from exactlp.result import Result
from exactlp.solver.solve import solve
from exactlp.support.floats import converter, nearest_float
from exactlp.support.rational import ZERO, Floats, to_bound
from exactlp.support.text import quote

pulp: Any = import_extra("pulp", "pulp")

__all__ = ["ExactLP", "to_problem"]

_STATUSES = {
    Status.OPTIMAL: (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
    Status.INFEASIBLE: (pulp.LpStatusInfeasible, pulp.LpSolutionInfeasible),
    Status.UNBOUNDED: (pulp.LpStatusUnbounded, pulp.LpSolutionUnbounded),
    Status.LIMIT: (pulp.LpStatusNotSolved, pulp.LpSolutionNoSolutionFound),
}


class ExactLP(pulp.LpSolver):  # type: ignore[misc]
    """Fills in PuLP's fields with the nearest floats, under the signs that its CBC gives them.

    The exact Result of the last solve is `solver.result`, and also the problem's `solverModel`.
    `mip=False` ignores integrality, and `msg=True` prints the answer with its proof.
    """

    name = "exactlp"

    def __init__(
        self,
        mip: bool = True,
        msg: bool = False,
        timeLimit: float | None = None,  # noqa: N803
        *,
        method: str = "auto",
        floats: Floats = "decimal",
    ) -> None:
        super().__init__(mip=mip, msg=msg, timeLimit=timeLimit, method=method, floats=floats)
        self.result: Result | None = None

    def available(self) -> bool:
        return True

    def copy(self) -> ExactLP:
        return type(self)(self.mip, self.msg, self.timeLimit, **self.optionsDict)

    def actualSolve(self, lp: Any) -> int:  # noqa: N802
        self.result = None
        problem, method = (
            to_problem(lp, floats=self.optionsDict["floats"]),
            self.optionsDict["method"],
        )
        result = solve(problem, method=method, relax=not self.mip, time_limit=self.timeLimit)
        self.result = lp.solverModel = result
        if self.msg:
            print(describe(result))
        has_point, has_prices = hasattr(result, "objective"), hasattr(result, "dual")
        for variable in lp.variables():
            variable.varValue = nearest_float(result.primal[variable]) if has_point else None
            variable.dj = nearest_float(result.reduced_cost[variable]) if has_prices else None
        for row, constraint in zip(problem.rows, _constraints(lp).values(), strict=True):
            rhs = row.lower or row.upper or ZERO
            constraint.slack = nearest_float(rhs - result.activity[row]) if has_point else None
            constraint.pi = nearest_float(result.dual[row]) if has_prices else None
        status, solution = _STATUSES[result.status]
        if result.status is Status.LIMIT and has_point:
            solution = pulp.LpSolutionIntegerFeasible
        lp.assignStatus(status, solution)
        return int(status)

    actualResolve = actualSolve  # noqa: N815


def to_problem(lp: Any, *, floats: Floats = "decimal") -> Problem:
    """A PuLP LpProblem as a Problem with the same names, read from memory."""
    if not isinstance(lp, pulp.LpProblem):
        raise InputError(f"expected a PuLP LpProblem, not {type(lp).__name__}")
    if lp.sos1 or lp.sos2:
        raise InputError("special ordered sets are not supported")
    convert, unknowns = converter(floats), lp.variables()
    column = {id(variable): j for j, variable in enumerate(unknowns)}

    def linear(expression: Any, name: str) -> LinearForm:
        try:
            terms = {column[id(v)]: convert(value) for v, value in expression.items()}
            return LinearForm(terms, convert(expression.constant))
        except InputError as error:
            raise InputError(f"{quote(name)}: {error}") from None

    objective_name = getattr(lp.objective, "name", None) or "obj"
    cost = linear(pulp.LpAffineExpression(lp.objective, constant=0), objective_name)
    rows = [
        linear(constraint, name).row(
            name,
            None if constraint.sense == pulp.LpConstraintLE else ZERO,
            None if constraint.sense == pulp.LpConstraintGE else ZERO,
        )
        for name, constraint in _constraints(lp).items()
    ]
    variables = [
        Variable(
            v.name,
            to_bound(v.lowBound, -1, floats),
            to_bound(v.upBound, 1, floats),
            cost.terms.get(j, ZERO),
            _is_integer(v),
        )
        for j, v in enumerate(unknowns)
    ]
    return Problem(
        variables,
        rows,
        sense=Sense.MAXIMIZE if lp.sense == pulp.LpMaximize else Sense.MINIMIZE,
        constant=cost.constant,
        name=lp.name,
        objective_name=objective_name,
    )


def _is_integer(variable: Any) -> bool:
    """PuLP takes any word as a category, and its own solvers read `"integer"` as continuous."""
    if variable.cat not in (pulp.LpContinuous, pulp.LpInteger):
        raise InputError(
            f"variable {quote(variable.name)} has the category {quote(variable.cat)}; create it "
            "as 'Continuous', 'Integer' or 'Binary'"
        )
    return bool(variable.cat == pulp.LpInteger)


def _constraints(lp: Any) -> Any:
    """By name. In later releases of PuLP 3, the public mapping warns that it is deprecated."""
    return lp._constraints if hasattr(lp, "_constraints") else lp.constraints
