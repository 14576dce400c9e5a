"""The two routes from an integer program to a certificate: exact pivots alone, or guesses first."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import lcm

from exactlp.certificate import Optimal, Status, Unbounded, Vector
from exactlp.certificate.integer import IntegerOptimal
from exactlp.errors import LimitError
from exactlp.integer.loop import Search
from exactlp.integer.splits import indivisible_row
from exactlp.problem import Problem
from exactlp.rational import ZERO
from exactlp.routes import Answer, Request, exact_simplex, guess_first


def branch_and_bound_auto(problem: Problem, request: Request) -> Answer:
    return _branch_and_bound(problem, request, guess_first)


def branch_and_bound_simplex(problem: Problem, request: Request) -> Answer:
    return _branch_and_bound(problem, request, exact_simplex)


def _branch_and_bound(
    problem: Problem, request: Request, route: Callable[[Problem, Request], Answer]
) -> Answer:
    root = route(problem.relaxed(), request)
    relaxed = root.certificate
    if not isinstance(relaxed, Optimal | Unbounded):
        return Answer(relaxed)  # a Farkas vector refutes the integer program too
    if (refutation := indivisible_row(problem)) is not None:
        return Answer(refutation)
    if isinstance(relaxed, Optimal):
        return Search(problem, relaxed.dual, root.partition, route, request.budget).run()

    # The ray is rational, so the problem is unbounded as soon as it has any integer point.
    aimless = replace(problem, variables=[replace(v, cost=ZERO) for v in problem.variables])
    answer = Search(aimless, Vector(), root.partition, route, request.budget).run()
    if isinstance(answer.certificate, IntegerOptimal):
        scale = lcm(*(entry.denominator for entry in relaxed.ray.values()))
        ray = Vector({name: scale * entry for name, entry in relaxed.ray.items()})
        return Answer(Unbounded(primal=answer.certificate.primal, ray=ray))
    if answer.certificate.status == Status.LIMIT:
        raise LimitError(answer.limit)
    return answer
