"""A solver for PuLP: `prob.solve(ExactLP())`."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec, TypeVar

from exactlp.certificate import Status
from exactlp.errors import InputError, MissingExtraError, import_extra
from exactlp.formats.output import warn
from exactlp.interop.linear_form import LinearForm
from exactlp.interop.options import require_known
from exactlp.problem import Names, Problem, Sense, Variable
from exactlp.report.answer import describe
from exactlp.result import Result
from exactlp.solver.solve import solve
from exactlp.support.floats import converter, nearest_float
from exactlp.support.rational import ZERO, Floats, to_bound
from exactlp.support.text import quote

pulp: Any = import_extra("pulp", "pulp")

_NEEDED = ("LpSolver", "LpStatusOptimal", "LpSolutionOptimal", "LpConstraintLE", "PulpSolverError")
if not all(hasattr(pulp, name) for name in _NEEDED) or not hasattr(pulp.LpProblem, "assignStatus"):
    raise MissingExtraError(
        f"PuLP {pulp.__version__} has a solver interface that exactlp does not know: install "
        "exactlp with its [pulp] extra, which picks a version that works"
    )

__all__ = ["ExactLP", "to_problem"]

_P = ParamSpec("_P")
_T = TypeVar("_T")
_STATUSES = {
    Status.OPTIMAL: (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
    Status.INFEASIBLE: (pulp.LpStatusInfeasible, pulp.LpSolutionInfeasible),
    Status.UNBOUNDED: (pulp.LpStatusUnbounded, pulp.LpSolutionUnbounded),
    Status.LIMIT: (pulp.LpStatusNotSolved, pulp.LpSolutionNoSolutionFound),
}


class PulpInputError(InputError, pulp.PulpSolverError):  # type: ignore[misc]
    """Ours, and also what PuLP's solvers raise."""


def _with_pulps_errors(function: Callable[_P, _T]) -> Callable[_P, _T]:
    @wraps(function)
    def wrapped(*arguments: _P.args, **keywords: _P.kwargs) -> _T:
        try:
            return function(*arguments, **keywords)
        except InputError as error:
            raise PulpInputError(str(error)) from None

    return wrapped


class ExactLP(pulp.LpSolver):  # type: ignore[misc]
    """Fills in PuLP's fields with the nearest floats, under the signs that its CBC gives them.

    The exact Result of the last solve is `solver.result`, and also the problem's `solverModel`.
    `mip=False` ignores integrality, and `msg=True` prints the answer with its proof. Options that
    an exact optimum meets anyway, such as `gapRel`, `threads` and `warmStart`, have no effect.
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
        **options: Any,
    ) -> None:
        given = {name: value for name, value in options.items() if value not in (False, [])}
        require_known(
            "option", given, ("mip", "msg", "timeLimit", "method", "floats"), ["keepFiles"]
        )
        super().__init__(mip=mip, msg=msg, timeLimit=timeLimit, method=method, floats=floats)
        self.result: Result | None = None

    def available(self) -> bool:
        return True

    def copy(self) -> ExactLP:
        return type(self)(self.mip, self.msg, self.timeLimit, **self.optionsDict)

    @_with_pulps_errors
    def actualSolve(self, lp: Any) -> int:  # noqa: N802
        self.result, options = None, self.optionsDict
        problem = to_problem(lp, floats=options["floats"])
        result = solve(
            problem, method=options["method"], relax=not self.mip, time_limit=self.timeLimit
        )
        self.result = lp.solverModel = result
        if self.msg:
            print(describe(result))
        has_point, has_prices = hasattr(result, "objective"), hasattr(result, "dual")
        for column, variable in zip(problem.variables, lp.variables(), strict=True):
            variable.varValue = nearest_float(result.primal[column]) if has_point else None
            variable.dj = nearest_float(result.reduced_cost[column]) if has_prices else None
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


@_with_pulps_errors
def to_problem(lp: Any, *, floats: Floats = "decimal") -> Problem:
    """A PuLP LpProblem as a Problem with the same names, read from memory."""
    if not isinstance(lp, pulp.LpProblem):
        raise InputError(f"expected a PuLP LpProblem, not {type(lp).__name__}")
    if lp.has_sos() if hasattr(lp, "has_sos") else lp.sos1 or lp.sos2:
        raise InputError("special ordered sets are not supported")
    convert, unknowns = converter(floats), lp.variables()
    column = {_identity(variable): j for j, variable in enumerate(unknowns)}

    def linear(expression: Any, name: str) -> LinearForm:
        try:
            terms = {column[_identity(v)]: convert(value) for v, value in expression.items()}
            return LinearForm(terms, convert(expression.constant))
        except InputError as error:
            raise InputError(f"{quote(name)}: {error}") from None

    objective_name = getattr(lp.objective, "name", None) or "obj"
    cost = LinearForm() if lp.objective is None else linear(_objective(lp), objective_name)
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
            name,
            to_bound(v.lowBound, -1, floats),
            to_bound(v.upBound, 1, floats),
            cost.terms.get(j, ZERO),
            _is_integer(v),
        )
        for j, (v, name) in enumerate(zip(unknowns, _distinct_names(unknowns), strict=True))
    ]
    return Problem(
        variables,
        rows,
        sense=Sense.MAXIMIZE if lp.sense == pulp.LpMaximize else Sense.MINIMIZE,
        constant=cost.constant,
        name=lp.name,
        objective_name=objective_name,
    )


def _distinct_names(variables: list[Any]) -> list[str]:
    """PuLP lets variables share a name, and its solvers that write no file keep them apart."""
    names, seen = [variable.name for variable in variables], set()
    taken = Names(dict.fromkeys(names, 0))
    for j, name in enumerate(names):
        if name in seen:
            names[j] = taken.new(name)
            warn(f"two variables are named {quote(name)}; one is {quote(names[j])} in the Problem")
        seen.add(name)
    return names


def _is_integer(variable: Any) -> bool:
    """PuLP takes any word as a category, and its own solvers read `"integer"` as continuous."""
    if variable.cat not in (pulp.LpContinuous, pulp.LpInteger):
        raise InputError(
            f"variable {quote(variable.name)} has the category {quote(variable.cat)}; create it "
            "as 'Continuous', 'Integer' or 'Binary'"
        )
    return bool(variable.cat == pulp.LpInteger)


def _identity(variable: Any) -> int:
    """PuLP 4 makes a new object whenever it hands out a variable, and numbers them."""
    return getattr(variable, "id", id(variable))


def _objective(lp: Any) -> Any:
    """PuLP 3 may hold a bare variable."""
    return lp.objective if hasattr(lp.objective, "items") else 1 * lp.objective


def _constraints(lp: Any) -> Any:
    """By name. In PuLP 3.3 the public mapping is deprecated, and in PuLP 4 it is a method."""
    if hasattr(lp, "_constraints"):
        return lp._constraints
    return {c.name: c for c in lp.constraints()} if callable(lp.constraints) else lp.constraints


# So `getSolver("exactlp")` finds it, as does a solver that was saved with `toDict` or `toJson`.
if hasattr(pulp.apis, "addSolver"):
    pulp.apis.addSolver(ExactLP)
elif hasattr(pulp.apis, "_all_solvers"):
    pulp.apis._all_solvers.append(ExactLP)
