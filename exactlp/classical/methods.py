"""The entry points: a function for each method that `solve` names, and the iterator of steps."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from exactlp.basis import Basis, Partition
from exactlp.budget import Budget
from exactlp.certificate import Certificate, LpCertificate
from exactlp.classical.rules import SCORES
from exactlp.classical.run import Walk
from exactlp.classical.slacks import Slacks
from exactlp.classical.step import Step
from exactlp.classical.tableau import listed_partition
from exactlp.errors import InputError, LimitError, NotAvailableError
from exactlp.gate import require_linear, require_verified
from exactlp.problem import HasProblem, Problem, as_problem
from exactlp.rational import Number, quote
from exactlp.result import Result
from exactlp.routes import Answer, Request
from exactlp.simplex.proof import crossed_bounds
from exactlp.strict import require_no_objective, solve_strict

# Each method's module, its walk, and the options that it takes.
WALKS = {
    "primal": ("primal", "two_phase", ("basis", "rule")),
    "dual": ("dual", "two_phase", ("basis", "rule")),
    "criss-cross": ("criss_cross", "least_index", ("basis",)),
    "primal-dual": ("primal_dual", "restricted_primal", ("basis", "rule", "dual")),
    "ellipsoid": ("ellipsoid", "find_certificate", ("cuts",)),
    "enumerate": ("enumeration", "every_basis", ()),
}


def _walk(method: str, problem: Problem, request: Request, **options: Any) -> Walk[Answer]:
    module, function, _ = WALKS[method]
    start = getattr(importlib.import_module(f"exactlp.classical.{module}"), function)
    walk: Walk[Answer] = start(problem, request, **options)
    return walk


def _finish(walk: Walk[Answer], trace: Callable[[Step], None] | None) -> Answer:
    while True:
        try:
            step = next(walk)
        except StopIteration as stop:
            answer: Answer = stop.value
            return answer
        if trace is not None:
            trace(step)


def _method(name: str) -> Callable[[Problem, Request], Answer]:
    return lambda problem, request: _finish(_walk(name, problem, request), request.trace)


primal = _method("primal")
dual = _method("dual")
criss_cross = _method("criss-cross")
primal_dual = _method("primal-dual")
ellipsoid = _method("ellipsoid")
enumerate_bases = _method("enumerate")


class Steps(Iterator[Step]):
    """What `steps` returns. Each step is made when it is asked for."""

    def __init__(self, walk: Walk[Result]) -> None:
        self._walk = walk
        self._result: Result | None = None

    def __next__(self) -> Step:
        try:
            return next(self._walk)
        except StopIteration as stop:
            self._result = self._result or stop.value
            raise StopIteration from None

    @property
    def result(self) -> Result:
        """The verified result. Any steps that remain are made first."""
        for _ in self:
            pass
        if self._result is None:
            raise NotAvailableError("there is no result: an error ended these steps")
        return self._result


def steps(
    problem: Problem | HasProblem,
    *,
    method: str = "primal",
    rule: str | Callable[..., Any] | None = None,
    basis: Basis | Iterable[Any] | None = None,
    dual: Mapping[str, Number] | None = None,
    cuts: str | None = None,
    relax: bool = False,
    time_limit: float | None = None,
    iteration_limit: int | None = None,
) -> Steps:
    """An iterator of a classical method's steps, whose `result` is what `solve` would return.

    basis   where to start: a Basis, or the names of the basic variables
    dual    for `primal-dual`, the dual feasible shadow prices to start from, by row
    cuts    for `ellipsoid`, "deep" (the default) or "central"

    The other arguments are those of `solve`.
    """
    if not isinstance(method, str) or method not in WALKS:
        raise InputError(f"{quote(method)} is not one of the methods {', '.join(WALKS)}")
    for name, value in {"rule": rule, "basis": basis, "dual": dual, "cuts": cuts}.items():
        if value is not None and name not in WALKS[method][2]:
            others = ", ".join(other for other in WALKS if name in WALKS[other][2])
            raise InputError(f"the method {method} takes no {name}; these do: {others}")
    if not (rule is None or callable(rule) or rule in list(SCORES)):
        raise InputError(f"there is no rule {quote(rule)}; choose from {', '.join(SCORES)}")
    given = as_problem(problem)
    linear, start = require_linear(given, relax, "a classical method"), None
    if linear.has_strict_rows:
        require_no_objective(linear)
        if basis is not None or dual is not None:
            raise InputError(
                "a problem with strict rows takes no basis or dual point to start from"
            )
    elif isinstance(basis, Basis):
        start = Partition.of(basis, linear)
    elif basis is not None:
        start = listed_partition(Slacks(linear), basis)
    # A method may skip making steps if there is no trace to take them.
    request = Request(Budget(time_limit, iteration_limit), start, rule, lambda step: None)
    options = {name: v for name, v in (("dual", dual), ("cuts", cuts)) if v is not None}
    return Steps(_verified(given, request, lambda lp: _walk(method, lp, request, **options)))


def _verified(
    given: Problem, request: Request, start: Callable[[Problem], Walk[Answer]]
) -> Walk[Result]:
    problem, budget = given.relaxed(), request.budget
    made: list[Step] = []

    def solve_closed(closed: Problem) -> Certificate:
        return _finish(start(closed), made.append).certificate

    try:
        if (crossed := crossed_bounds(problem)) is not None:
            answer = Answer(crossed)
        elif problem.has_strict_rows:
            answer = Answer(solve_strict(problem, solve_closed))
        else:
            answer = yield from start(problem)
    except LimitError as limit:
        yield from made
        return Result(given, None, iterations=budget.iterations, limit=str(limit))
    yield from made
    certificate = answer.certificate
    require_verified(problem, certificate)
    if given.has_integers and isinstance(certificate, LpCertificate):
        certificate = replace(certificate, relaxed=True)
    return Result(given, certificate, answer.partition, budget.iterations)
