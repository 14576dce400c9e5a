"""From an integer program to a certificate: the cases that the root decides, or else a search."""

from dataclasses import replace
from math import lcm

from exactlp.certificate import Optimal, Status, Unbounded, Vector
from exactlp.certificate.integer import IntegerOptimal
from exactlp.errors import InputError, LimitError
from exactlp.problem import Problem
from exactlp.solver.auto import exact_simplex, guess_first
from exactlp.solver.integer.search import Search
from exactlp.solver.integer.splits import indivisible_row
from exactlp.solver.request import Answer, Request
from exactlp.support.rational import ZERO


def branch_and_bound(problem: Problem, method: str, request: Request) -> Answer:
    if method not in ("auto", "simplex") or problem.has_strict_rows:
        cause = "strict rows" if problem.has_strict_rows else f"the method {method}"
        if method == "primal":
            cause += ", a rule or a trace"
        raise InputError(
            f"integer variables do not go with {cause}; --relax or relax=True ignores them"
        )
    route = guess_first if method == "auto" else exact_simplex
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
