"""From an integer program to a certificate: the cases that the root decides, or else a search."""

from collections.abc import Callable, Generator, Mapping
from dataclasses import replace
from functools import partial
from math import lcm
from typing import Any

from exactlp.certificate import Optimal, Status, Unbounded, Vector
from exactlp.certificate.integer import BranchTree, IntegerLimit, IntegerOptimal
from exactlp.errors import InputError, LimitError
from exactlp.matrix import objective_value
from exactlp.problem import Problem
from exactlp.solver.auto import exact_simplex, guess_first
from exactlp.solver.integer.search import Search
from exactlp.solver.integer.splits import indivisible_row
from exactlp.solver.integer.strict import Closed, with_margin
from exactlp.solver.request import Answer, Request
from exactlp.support.rational import ZERO, Number
from exactlp.support.text import quote
from exactlp.vector import known_vector
from exactlp.verifier import verify

Route = Callable[[Problem, Request], Answer]


def branch_and_bound(
    problem: Problem, method: str, request: Request
) -> Generator[Any, None, Answer]:
    """Yield the nodes of the finished tree, if they are to be traced."""
    answer = _answer(problem, method, request)
    if request.trace is not None and isinstance(answer.certificate, BranchTree):
        from exactlp.solver.integer.trace import steps

        yield from steps(problem, answer.certificate, request.budget)
    return answer


def _answer(problem: Problem, method: str, request: Request) -> Answer:
    if method not in ("auto", "simplex"):
        cause = f"the method {method}" + (", or a rule" if method == "primal" else "")
        raise InputError(
            f"integer variables do not go with {cause}; --relax or relax=True ignores them"
        )
    route = guess_first if method == "auto" else exact_simplex
    if request.point is not None:
        request = replace(request, point=_start(problem, request.point, route, request))
    if not problem.has_strict_rows:
        return _closed(problem, route, request)
    closed = Closed(problem)
    if closed.problem.has_strict_rows:
        answer = with_margin(
            closed.problem,
            request.point,
            partial(_closed, route=route, request=request, positive=True),
        )
    else:
        answer = _closed(closed.problem, route, request)
    return replace(answer, certificate=closed.original(answer.certificate))


def _closed(problem: Problem, route: Route, request: Request, positive: bool = False) -> Answer:
    """With `positive`, the problem is a maximum, and any point above 0 will do, and no other."""
    root = route(problem.relaxed(), request)
    relaxed = root.certificate
    if not isinstance(relaxed, Optimal | Unbounded):
        return Answer(relaxed)  # a Farkas vector refutes the integer program too
    if (refutation := indivisible_row(problem)) is not None:
        return Answer(refutation)
    if isinstance(relaxed, Optimal):
        return Search(problem, relaxed, root.partition, route, request, positive).run()

    # The ray is rational, so the problem is unbounded as soon as it has any integer point.
    aimless = replace(problem, variables=[replace(v, cost=ZERO) for v in problem.variables])
    anywhere = Optimal(objective=problem.constant, primal=relaxed.primal, dual=Vector())
    answer = Search(aimless, anywhere, root.partition, route, request).run()
    if isinstance(answer.certificate, IntegerOptimal):
        scale = lcm(*(entry.denominator for entry in relaxed.ray.values()))
        ray = Vector({name: scale * entry for name, entry in relaxed.ray.items()})
        return Answer(Unbounded(primal=answer.certificate.primal, ray=ray))
    if answer.certificate.status == Status.LIMIT:
        raise LimitError(answer.limit)
    return answer


def _start(problem: Problem, given: Mapping[str, Number], route: Route, request: Request) -> Vector:
    """A feasible point with the integer variables as given, where an absent one is 0."""
    point = known_vector(given, problem.variable_index, "variable")
    claim = IntegerLimit(tree=(), objective=objective_value(problem, point), primal=point)
    if verdict := verify(problem, claim):
        return point
    fault, variables = verdict.message, list(problem.relaxed().variables)
    for j, v in enumerate(problem.variables):
        if v.integer:
            if (value := point.get(v.name, ZERO)).denominator != 1:
                raise InputError(f"the start gives the integer variable {quote(v.name)} a fraction")
            variables[j] = replace(variables[j], lower=value, upper=value)
    rows = [replace(row, strict=False) for row in problem.rows]
    found = route(replace(problem, variables=variables, rows=rows), Request(request.budget))
    if isinstance(found.certificate, Optimal | Unbounded):
        point = found.certificate.primal
        if verify(problem, replace(claim, objective=objective_value(problem, point), primal=point)):
            return point
    raise InputError(f"the start is not feasible: {fault}")
