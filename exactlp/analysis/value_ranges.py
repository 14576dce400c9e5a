"""Variability: the least and the greatest value of each variable over the feasible set.

Each end is one warm solve, unless a point that is already known has the variable on its own bound.
The solves are exact but are not verified one by one; the verifier checks the whole certificate,
and each point in it once.
"""

import logging
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import product
from typing import Any, NamedTuple

from exactlp.analysis.question import Question, Subject, known_variables, with_costs
from exactlp.certificate import Optimal, Status, Unbounded, Vector
from exactlp.certificate.analysis.ranges import Interval
from exactlp.certificate.analysis.variability import EndProof, VariabilityFound
from exactlp.errors import InputError, InternalError
from exactlp.problem import Sense, unchecked_problem
from exactlp.result import Proved, Result
from exactlp.solver.warm import WarmSolver
from exactlp.support.budget import Budget, check_jobs
from exactlp.support.collector import collector_paused
from exactlp.vector import name_of
from exactlp.verifier import verify

log = logging.getLogger("exactlp")

# Chosen so that the processes end at about the same time. Each share starts HiGHS anew.
_SHARES_PER_JOB = 4


class Variability(Proved, Mapping[str, Interval]):
    """What `variability` returns: by variable, the Interval of its values."""

    certificate: VariabilityFound

    def __getitem__(self, variable: Any) -> Interval:
        return self.certificate.intervals[name_of(variable)]

    def __iter__(self) -> Iterator[str]:
        return iter(self.certificate.intervals)

    def __len__(self) -> int:
        return len(self.certificate.intervals)

    def __repr__(self) -> str:
        return f"<Variability of {len(self)} variable(s)>"


class _End(NamedTuple):
    value: Fraction | None
    point: Vector
    evidence: Vector  # multipliers, or the ray of an infinite end


def variability(
    problem: Subject,
    variables: Iterable[Any] | None = None,
    *,
    jobs: int = 1,
    relax: bool = False,
    time_limit: float | None = None,
) -> Variability:
    """The values that each of these variables, by default all, takes over the feasible set.

    The objective plays no part. `jobs` processes share the work; they change no interval.
    """
    check_jobs(jobs)
    question = Question(problem, relax, time_limit)
    names, budget = known_variables(variables, question.problem), question.budget
    if (start := question.result()).status is Status.INFEASIBLE:
        raise InputError("the problem is infeasible, so its variables have no values")
    ends: dict[tuple[str, int], _End] = {}
    with collector_paused():
        found = _search(start, budget, names) if jobs == 1 else _shared(start, budget, names, jobs)
        for key, end in found:
            ends[key] = end
            log.info("finding the variability: %d of %d ends", len(ends), 2 * len(names))
        certificate = _certificate(names, ends, question.original.has_integers)
        log.info("verifying")
        verdict = verify(question.original, certificate, budget=budget)
    return Variability(question.original, certificate, verdict=verdict)


def _search(
    start: Result, budget: Budget, names: Sequence[str]
) -> Iterator[tuple[tuple[str, int], _End]]:
    solver, lp = WarmSolver(start), with_costs(start.problem.relaxed(), {})
    fields, points = lp.__getstate__() | {"sense": Sense.MAXIMIZE}, [Vector(start.primal)]

    def known_point(name: str, value: Fraction) -> Vector | None:
        p, q = value.as_integer_ratio()
        return next((x for x in points if x.numerators.get(name, 0) * q == p * x.denominator), None)

    # The maxima come first, since their points leave most variables on their lower bounds.
    for way, name in product((1, -1), names):
        budget.check()
        variable = lp.variables[j := lp.variable_index[name]]
        bound = variable.lower if way < 0 else variable.upper
        if bound is not None and (x := known_point(name, bound)) is not None:
            yield (name, way), _End(bound, x, Vector())
            continue
        costed = *lp.variables[:j], replace(variable, cost=Fraction(way)), *lp.variables[j + 1 :]
        program = unchecked_problem(**fields | {"variables": costed})
        proof = solver.answer(program, budget).certificate
        if isinstance(proof, Unbounded):
            yield (name, way), _End(None, points[0], proof.ray)
            continue
        if not isinstance(proof, Optimal):
            raise InternalError("a feasible problem came out infeasible. Please report this bug.")
        value = way * proof.objective
        if (x := known_point(name, value)) is None:
            points.append(x := proof.primal)
        yield (name, way), _End(value, x, Vector() if value == bound else proof.dual)


def _shared(
    start: Result, budget: Budget, names: Sequence[str], jobs: int
) -> Iterator[tuple[tuple[str, int], _End]]:
    """The shares are fixed beforehand, so the certificate does not depend on who ends first."""
    from exactlp.support.parallel import stream

    size = len(names) // (_SHARES_PER_JOB * jobs) + 1
    shares = [names[k : k + size] for k in range(0, len(names), size)]
    work = partial(_search_share, start, budget)
    with closing(stream(work, shares, max(min(jobs, len(shares)), 1), largest_chunk=1)) as outcomes:
        for _, outcome in outcomes:
            if isinstance(outcome, Exception):
                raise outcome
            yield from outcome


def _search_share(
    start: Result, budget: Budget, names: Sequence[str]
) -> list[tuple[tuple[str, int], _End]]:
    with collector_paused():
        return list(_search(start, budget, names))


def _certificate(
    names: Sequence[str], ends: Mapping[tuple[str, int], _End], relaxed: bool
) -> VariabilityFound:
    points = {id(end.point): end.point for end in ends.values()}
    place = {key: k for k, key in enumerate(points)}

    def proof(end: _End) -> EndProof:
        part = "ray" if end.value is None else "multipliers"
        return EndProof(point=place[id(end.point)], **{part: end.evidence})

    return VariabilityFound(
        intervals={name: Interval(ends[name, -1].value, ends[name, 1].value) for name in names},
        points=tuple(points.values()),
        lower={name: proof(ends[name, -1]) for name in names},
        upper={name: proof(ends[name, 1]) for name in names},
        relaxed=relaxed,
    )
