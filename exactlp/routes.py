"""The two routes from a linear program to a certificate: exact pivots alone, or guesses first."""

from __future__ import annotations

import logging
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from exactlp.basis import Partition
from exactlp.budget import Budget
from exactlp.certificate import Certificate, Status
from exactlp.linalg.lu import SingularError
from exactlp.memory import collector_paused
from exactlp.problem import Problem
from exactlp.simplex.driver import optimize
from exactlp.simplex.form import Form
from exactlp.simplex.kernel import KernelSolution
from exactlp.simplex.proof import StateSolution, certificate_of
from exactlp.simplex.state import State
from exactlp.verifier import verify

log = logging.getLogger("exactlp")

# Up to these sizes the exact simplex method is done before HiGHS could be imported and set up.
_TINY_LINES, _TINY_NONZEROS = 80, 200


@dataclass(frozen=True)
class Request:
    """What a method is asked to do, besides the problem."""

    budget: Budget
    start: Partition | None = None
    rule: str | Callable[..., Any] | None = None
    trace: Callable[[Any], None] | None = None  # gets each step; a step prints as text


@dataclass(frozen=True)
class Answer:
    """What a method found. It must pass the verifier before it becomes a Result."""

    certificate: Certificate
    partition: Partition | None = None
    verified: bool = False  # the verifier has already accepted it, for this very problem
    limit: str | None = None  # the limit that was reached, if the certificate's status is LIMIT


def exact_simplex(problem: Problem, request: Request) -> Answer:
    """Like every method, this takes a problem with no crossed bounds."""
    log.info("pivoting in exact arithmetic")
    state = State(Form.of(problem), request.start, request.budget)
    outcome = optimize(state)
    return Answer(certificate_of(problem, outcome, StateSolution(state)), outcome.partition)


def guess_first(problem: Problem, request: Request) -> Answer:
    """Offer each guessed basis to the verifier. If none passes, pivot on from the last one."""
    lines, nonzeros = len(problem.rows) + len(problem.variables), problem.nonzeros
    if not nonzeros or (lines <= _TINY_LINES and nonzeros <= _TINY_NONZEROS):
        return exact_simplex(problem, request)
    with collector_paused():
        return _try_guesses(problem, request)


def _try_guesses(problem: Problem, request: Request) -> Answer:
    from exactlp.guess.ladder import guesses

    budget, start = request.budget, request.start
    solved: list[KernelSolution] = []

    def solution_of(partition: Partition) -> KernelSolution:
        if not (solved and solved[0].partition is partition):
            log.info("solving the guessed basis exactly")
            solved[:] = [KernelSolution(problem, partition, budget)]
        return solved[0]

    for outcome in guesses(problem, start, solution_of, budget):
        start = outcome.partition
        if outcome.status is Status.LIMIT or (
            outcome.status is not Status.OPTIMAL and not outcome.signs
        ):
            continue
        try:
            certificate = certificate_of(problem, outcome, solution_of(start))
        except SingularError:
            log.debug("the guessed basis is singular")
            continue
        budget.check()
        log.info("verifying")
        if verdict := verify(problem, certificate):
            return Answer(certificate, start, verified=True)
        log.debug("the guess is wrong: %s", verdict.message)
    return exact_simplex(problem, Request(budget, start))
