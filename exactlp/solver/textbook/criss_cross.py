"""The least-index criss-cross method of Terlaky and Wang. It has no phases and no ratio test.

Take the first variable that is primal or dual infeasible, and pivot it with the first variable
whose entry has the sign to repair it. That is finite in standard form, and this is the same method:
the slack of an upper bound has the index of its variable, and exchanging the two is a flip. A free
variable never leaves and a fixed one never enters, so each matters at most once.
"""

from exactlp.certificate import Status
from exactlp.problem import Problem
from exactlp.solver.linalg.numbers import ZERO, Sparse
from exactlp.solver.request import Answer, Request
from exactlp.solver.simplex.proof import StateSolution
from exactlp.solver.textbook.dual import NO_DUAL_POINT
from exactlp.solver.textbook.rules import entering_ratios, leaving_ratios, sign_of
from exactlp.solver.textbook.run import Run, Walk
from exactlp.solver.textbook.step import StepKind


def least_index(problem: Problem, request: Request) -> Walk[Answer]:
    run = Run(problem, request)
    state, ray = run.state, Sparse()
    yield run.step(StepKind.START, "Start: the basis need not be primal or dual feasible")
    while faults := state.violations() | state.improving():
        first = min(faults)
        sign = sign_of(faults[first])
        if first in state.position:
            if not (partners := entering_ratios(state, first, sign)):
                return (yield from run.stuck(first, sign))
            run.exchange(min(partners), first, sign > 0)
            yield from run.record(min(partners), first, {})
        elif partners := leaving_ratios(state, first, sign):
            run.advance(first, min(partners), -sign)
            yield from run.record(first, min(partners), {})
        else:
            ray = {j: -sign * value for j, value in StateSolution(state).edge(first)[0].items()}
            run.drop_costs()
            if state.violations():
                yield run.begin(NO_DUAL_POINT, lambda: ZERO)
    if ray:
        return (yield from run.unbounded(ray))
    return (yield from run.finish(Status.OPTIMAL, "the basis is primal and dual feasible"))
