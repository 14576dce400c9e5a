"""All the ways to guess, cheapest first. The caller stops asking once a guess is proved."""

from collections.abc import Callable, Iterator
from functools import partial

from exactlp.basis import Partition
from exactlp.certificate import Status
from exactlp.problem import Problem
from exactlp.solver.guess.elastic import Elastic
from exactlp.solver.guess.highs import Highs
from exactlp.solver.guess.multiprecision import multiprecision
from exactlp.solver.guess.refinement import refine
from exactlp.solver.guess.scaling import ScaledProblem
from exactlp.solver.simplex.basic_solution import SolvedBasis
from exactlp.solver.simplex.form import Form
from exactlp.solver.simplex.outcome import Outcome
from exactlp.solver.simplex.proof import BasicSolution
from exactlp.support.budget import Budget
from exactlp.verifier.door import prepare


def guesses(
    problem: Problem,
    start: Partition | None,
    solution_of: Callable[[Partition], BasicSolution],
    budget: Budget,
) -> Iterator[Outcome]:
    """`solution_of` solves a basis exactly; the caller has usually just done so, and remembers."""
    scaled = ScaledProblem(problem)
    last = _first_guess(problem, scaled, start, budget)
    if last is not None:
        yield last
    if start is not None:  # it may be right where doubles are not
        yield Outcome(Status.OPTIMAL, start)

    form = Form.of(problem)
    if last is not None and last.status in (Status.OPTIMAL, Status.UNBOUNDED):
        for last in refine(form, scaled, last.partition, solution_of, budget):  # noqa: B020
            yield last
    if last is not None and last.status is Status.INFEASIBLE:
        for last in _least_violation(problem, budget):
            yield last
    yield from multiprecision(form, scaled, start if last is None else last.partition, budget)


def _first_guess(
    problem: Problem, scaled: ScaledProblem, start: Partition | None, budget: Budget
) -> Outcome | None:
    highs = Highs(scaled, budget)
    # HiGHS lets go of the interpreter, so another core can fill the caches that the verifier reads.
    highs.meanwhile.append(partial(prepare, problem))
    return highs.solve(start)


def _least_violation(problem: Problem, budget: Budget) -> Iterator[Outcome]:
    elastic = Elastic(problem)
    scaled = ScaledProblem(elastic.problem)
    outcome = Highs(scaled, budget).solve()
    if outcome is None or outcome.status is not Status.OPTIMAL:
        return
    yield elastic.original(outcome)

    def solution_of(partition: Partition) -> BasicSolution:
        return SolvedBasis(elastic.problem, partition, budget)

    for refined in refine(Form.of(elastic.problem), scaled, outcome.partition, solution_of, budget):
        yield elastic.original(refined)
