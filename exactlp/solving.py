"""`solve`: pick a method, run it, verify its certificate, and return the result."""

from __future__ import annotations

import importlib
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from exactlp.basis import Basis, Partition
from exactlp.budget import Budget
from exactlp.certificate import LpCertificate, Status
from exactlp.errors import InputError, LimitError
from exactlp.gate import require_verified
from exactlp.problem import HasProblem, Problem, as_problem
from exactlp.rational import quote
from exactlp.result import Result
from exactlp.routes import Answer, Request
from exactlp.simplex.proof import crossed_bounds
from exactlp.strict import require_no_objective, solve_strict

RULES = ("steepest-edge", "dantzig", "greatest-improvement", "bland", "lexicographic")


@dataclass(frozen=True)
class _Method:
    """Where a method's function is, to be imported on first use, and the options that it takes."""

    module: str
    function: str
    takes: tuple[str, ...]

    def run(self, problem: Problem, request: Request) -> Answer:
        module = importlib.import_module(f"exactlp.{self.module}")
        answer: Answer = getattr(module, self.function)(problem, request)
        return answer


METHODS = {
    "auto": _Method("routes", "guess_first", ("basis",)),
    "simplex": _Method("routes", "exact_simplex", ("basis",)),
    "primal": _Method("classical.methods", "primal", ("basis", "rule", "trace")),
    "dual": _Method("classical.methods", "dual", ("basis", "rule", "trace")),
    "criss-cross": _Method("classical.methods", "criss_cross", ("basis", "trace")),
    "primal-dual": _Method("classical.methods", "primal_dual", ("basis", "rule", "trace")),
    "fourier-motzkin": _Method("elimination.method", "fourier_motzkin", ("trace",)),
    "ellipsoid": _Method("classical.methods", "ellipsoid", ("trace",)),
    "enumerate": _Method("classical.methods", "enumerate_bases", ("trace",)),
}


def solve(
    problem: Problem | HasProblem,
    *,
    method: str = "auto",
    rule: str | Callable[..., Any] | None = None,
    basis: Basis | None = None,
    relax: bool = False,
    time_limit: float | None = None,
    iteration_limit: int | None = None,
    trace: Callable[[Any], None] | None = None,
) -> Result:
    """Solve a Problem or a Model exactly. The verifier has accepted the result's certificate.

    method           `auto` guesses a basis in floats; `simplex` is the exact core alone. The rest
                     are the classical methods; with a `rule` or a `trace`, `auto` means `primal`.
    rule             a pivot rule, by name or as a function
    basis            where to start, such as an earlier result's basis
    relax            ignore integrality
    time_limit       seconds, and
    iteration_limit  pivots in floats and exact ones together; past either, the status is LIMIT
    trace            called with each step, as in `trace=print`

    >>> from exactlp import Model
    >>> m = Model()
    >>> x = m.var("x")
    >>> _ = m.add(3 * x <= 1)
    >>> m.maximize(x)
    >>> solve(m).objective
    Fraction(1, 3)
    """
    problem = as_problem(problem)
    if method == "auto" and (rule is not None or trace is not None):
        method = "primal"
    _check_options(method, basis=basis, rule=rule, trace=trace)
    budget = Budget(time_limit, iteration_limit)
    start = None if basis is None else Partition.of(basis, problem)
    try:
        budget.check()
        answer = _answer(
            problem.relaxed() if relax else problem, method, Request(budget, start, rule, trace)
        )
    except LimitError as limit:
        return Result(problem, None, iterations=budget.iterations, limit=str(limit))
    certificate = answer.certificate
    if not answer.verified:
        require_verified(problem.relaxed() if relax else problem, certificate)
    if relax and problem.has_integers and isinstance(certificate, LpCertificate):
        certificate = replace(certificate, relaxed=True)
    return Result(problem, certificate, answer.partition, budget.iterations, answer.limit)


def solve_within(problem: Problem, budget: Budget, **options: Any) -> Result:
    """Solve as one step of a larger piece of work. Past its time limit, raise LimitError."""
    budget.check()
    return finished(solve(problem, time_limit=budget.seconds_left, **options), budget)


def finished(result: Result, budget: Budget) -> Result:
    """The result of a step, unless it was cut short. The message is that of the whole work."""
    if result.status is Status.LIMIT:
        budget.check()
        raise LimitError(result.limit)
    return result


def _check_options(method: str, **options: Any) -> None:
    if method not in METHODS:
        raise InputError(f"there is no method {quote(method)}; choose from {', '.join(METHODS)}")
    for name, value in options.items():
        if value is not None and name not in METHODS[method].takes:
            others = ", ".join(other for other in METHODS if name in METHODS[other].takes)
            raise InputError(f"the method {method} takes no {name}; these do: {others}")
    rule, basis = options["rule"], options["basis"]
    if not (rule is None or callable(rule) or rule in RULES):
        raise InputError(f"there is no rule {quote(rule)}; choose from {', '.join(RULES)}")
    if not (options["trace"] is None or callable(options["trace"])):
        raise InputError("trace takes a function to call with each step, as in trace=print")
    if not isinstance(basis, Basis | None):
        raise InputError(f"the basis must be an exactlp.Basis, not {type(basis).__name__}")


def _answer(problem: Problem, method: str, request: Request) -> Answer:
    if problem.has_strict_rows:
        require_no_objective(problem)
    if (crossed := crossed_bounds(problem)) is not None:
        return Answer(crossed)
    if problem.has_integers:
        if method not in ("auto", "simplex") or problem.has_strict_rows:
            cause = "strict rows" if problem.has_strict_rows else f"the method {method}"
            cause += ", a rule or a trace" * (method == "primal")
            raise InputError(
                f"integer variables do not go with {cause}; --relax or relax=True ignores them"
            )
        return _Method("integer.search", f"branch_and_bound_{method}", ()).run(problem, request)
    run = METHODS[method].run
    if problem.has_strict_rows and method != "fourier-motzkin":
        request = replace(request, start=None)
        return Answer(solve_strict(problem, lambda closed: run(closed, request).certificate))
    return run(problem, request)
