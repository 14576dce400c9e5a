"""`linprog`, with the arguments and the result of `scipy.optimize.linprog`."""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import numpy as np

from exactlp.certificate import Status
from exactlp.errors import InputError
from exactlp.interop.arrays import ArrayReader
from exactlp.result import Result
from exactlp.solver.solve import solve
from exactlp.support.numerals import abridge
from exactlp.support.rational import ZERO, Floats
from exactlp.support.text import first_few, quote

__all__ = ["LinprogResult", "linprog"]

_METHODS = ("highs", "highs-ds", "highs-ipm", "simplex", "revised simplex", "interior-point")
_OUTCOMES = {
    Status.OPTIMAL: (0, "Optimization terminated successfully."),
    Status.LIMIT: (1, "The solve ended early:"),
    Status.INFEASIBLE: (2, "The problem is infeasible."),
    Status.UNBOUNDED: (3, "The problem is unbounded."),
}
# An exact optimum is within every tolerance and gap; the rest only choose the way to it.
_HARMLESS_OPTIONS = (
    "tol dual_feasibility_tolerance primal_feasibility_tolerance ipm_optimality_tolerance "
    "mip_rel_gap presolve simplex_dual_edge_weight_strategy autoscale rr rr_method bland pivot "
    "maxupdate mast sparse lstsq sym_pos cholesky pc ip permc_spec alpha0 beta"
)
_HONOURED_OPTIONS = ("maxiter", "time_limit", "disp")


class LinprogResult(dict[str, Any]):
    """A dict whose keys are also attributes, as SciPy's OptimizeResult is."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None

    def __setattr__(self, name: str, value: Any) -> None:
        self[name] = value

    def __dir__(self) -> list[str]:
        return list(self)

    def __repr__(self) -> str:
        hidden = ("slack", "con", "crossover_nit", "certificate", "problem", "result")
        shown = {key: value for key, value in self.items() if key not in hidden}
        width = max(map(len, shown), default=0)
        return "\n".join(
            f"{key:>{width}}: " + _show(value).replace("\n", "\n" + " " * (width + 2))
            for key, value in shown.items()
        )


def _show(value: Any, most: int = 12) -> str:
    if isinstance(value, np.ndarray):
        return f"[{first_few(list(map(_show, value[: most + 1])), most)}]"
    return abridge(value) if isinstance(value, Fraction) else str(value)


def linprog(
    c: Any,
    A_ub: Any = None,  # noqa: N803
    b_ub: Any = None,
    A_eq: Any = None,  # noqa: N803
    b_eq: Any = None,
    bounds: Any = (0, None),
    method: str = "highs",
    callback: None = None,
    options: Mapping[str, Any] | None = None,
    x0: None = None,
    integrality: Any = None,
    *,
    floats: Floats = "decimal",
) -> LinprogResult:
    """Minimize c @ x subject to A_ub @ x <= b_ub, A_eq @ x == b_eq and the bounds, exactly.

    Variables are nonnegative unless `bounds` says otherwise. The result has SciPy's fields, which
    hold Fractions and NumPy arrays of them, and also `certificate`, `problem` and `result`.

    >>> answer = linprog([-1, -1], A_ub=[[3, 1], [1, 2]], b_ub=[1, 1])
    >>> answer.status, answer.fun, list(answer.ineqlin.marginals)
    (0, Fraction(-3, 5), [Fraction(-1, 5), Fraction(-2, 5)])
    """
    options = {} if options is None else options
    _refuse_what_cannot_be_honoured(method, callback, options, x0)
    problem = ArrayReader(floats).problem(c, (A_ub, b_ub), (A_eq, b_eq), bounds, integrality)
    answer = _fields(
        solve(problem, time_limit=options.get("time_limit"), iteration_limit=options.get("maxiter"))
    )
    if options.get("disp"):
        print(answer.message)
    return answer


def _refuse_what_cannot_be_honoured(method: Any, callback: Any, options: Any, x0: Any) -> None:
    if not isinstance(method, str) or method.lower() not in _METHODS:
        raise InputError(
            f"linprog has no method {quote(method)}; choose from {', '.join(_METHODS)}"
        )
    if callback is not None:
        raise InputError("linprog takes no callback; exactlp.solve(..., trace=f) shows each step")
    if x0 is not None:
        raise InputError("linprog takes no x0; exactlp.solve(..., basis=b) starts from a basis")
    if not isinstance(options, Mapping):
        raise InputError(f"linprog's options must be a dict, not {type(options).__name__}")
    for name, value in options.items():
        if value is not None and name not in (*_HONOURED_OPTIONS, *_HARMLESS_OPTIONS.split()):
            honoured = ", ".join(_HONOURED_OPTIONS)
            raise InputError(f"linprog cannot honour the option {quote(name)}; it has {honoured}")


def _fields(result: Result) -> LinprogResult:
    problem = result.problem
    code, message = _OUTCOMES[result.status]
    x = fun = slack = con = above = below = None
    ub_prices = eq_prices = lower_prices = upper_prices = None
    split = sum(row.lower is None for row in problem.rows)  # the rows of A_ub come first
    if hasattr(result, "objective"):
        fun, point = result.objective, list(result.primal.values())
        room = _objects([row.upper - result.activity[row.name] for row in problem.rows])  # type: ignore[operator]
        x, slack, con = _objects(point), room[:split], room[split:]
        pairs = list(zip(problem.variables, point, strict=True))
        above = _objects([_distance(v.lower, value) for v, value in pairs])
        below = _objects([_distance(value, v.upper) for v, value in pairs])
    if hasattr(result, "dual"):
        prices, reduced = _objects(list(result.dual.values())), list(result.reduced_cost.values())
        ub_prices, eq_prices = prices[:split], prices[split:]
        lower_prices = _objects([d if d.numerator > 0 else ZERO for d in reduced])
        upper_prices = _objects([d if d.numerator < 0 else ZERO for d in reduced])
    fields = LinprogResult(
        message=f"{message} {result.limit}." if result.status is Status.LIMIT else message,
        success=code == 0,
        status=code,
        fun=fun,
        x=x,
        nit=result.iterations,
        slack=slack,
        con=con,
        lower=LinprogResult(residual=above, marginals=lower_prices),
        upper=LinprogResult(residual=below, marginals=upper_prices),
        eqlin=LinprogResult(residual=con, marginals=eq_prices),
        ineqlin=LinprogResult(residual=slack, marginals=ub_prices),
        crossover_nit=0,
        certificate=getattr(result, "certificate", None),
        problem=problem,
        result=result,
    )
    bound = getattr(result, "bound", None)
    fields.update(
        mip_node_count=_nodes(result),
        mip_dual_bound=bound,
        mip_gap=None if fun is None else _gap(fun, bound),
    )
    return fields


def _objects(values: list[Any]) -> Any:
    return np.fromiter(values, dtype=object, count=len(values))


def _distance(low: Fraction | None, high: Fraction | None) -> Fraction | float:
    if low is None or high is None:
        return math.inf
    return high - low if low else high


def _gap(objective: Fraction, bound: Fraction | None) -> Fraction | float:
    if objective == bound:
        return ZERO
    return math.inf if bound is None or not objective else (objective - bound) / abs(objective)


def _nodes(result: Result) -> int:
    """The size of the branch tree that proves the bound; 0 for a linear program."""
    return len(getattr(getattr(result, "certificate", None), "tree", ()))
