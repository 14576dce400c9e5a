"""What every analysis does alike: take a problem, solve under one time limit, and verify."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, TypeAlias, TypeVar

from exactlp.basis import Basis
from exactlp.budget import Budget
from exactlp.certificate import LpCertificate, Optimal, Vector, Verdict
from exactlp.errors import InputError
from exactlp.gate import require_linear, require_verified
from exactlp.problem import HasProblem, Problem, as_problem
from exactlp.rational import ZERO, Number, quote, to_fraction
from exactlp.result import Result, Values
from exactlp.solving import solve_within

Subject: TypeAlias = Problem | HasProblem | Result
"""What a question is about. A Result stands for its problem, and spares solving it again."""

C = TypeVar("C", bound=LpCertificate)


class Question:
    """`problem` is the caller's, with no integer variables."""

    def __init__(
        self, subject: Subject, relax: bool, time_limit: float | None, strict_rows: bool = False
    ) -> None:
        self.budget, self._result = Budget(time_limit), None
        if isinstance(subject, Result):
            proof, self.original = subject._certificate, subject.problem
            if isinstance(proof, LpCertificate) and proof.relaxed == self.original.has_integers:
                relax = True
                self._result = None if subject._partition is None else subject
        else:
            self.original = as_problem(subject)
        self.problem = require_linear(self.original, relax, "this analysis")
        if self.original.has_strict_rows and not strict_rows:
            name = next(row.name for row in self.original.rows if row.strict)
            raise InputError(
                f"this analysis cannot have the strict row {quote(name)}, as the best value may "
                "not be attained; use <= or >="
            )

    def solve(self, problem: Problem, basis: Basis | None = None) -> Result:
        return solve_within(problem, self.budget, basis=basis)

    def result(self, basis: Basis | None = None) -> Result:
        """The answer to the caller's problem."""
        if self._result is None:
            self._result = solve_within(self.original, self.budget, basis=basis, relax=True)
        return self._result

    def optimum(self, wanted: str) -> Optimal:
        proof = self.result().certificate
        if not isinstance(proof, Optimal):
            raise InputError(f"the problem is {proof.status}, so it has no {wanted}")
        return proof

    def certify(self, certificate: C) -> C:
        certificate = replace(certificate, relaxed=self.original.has_integers)
        require_verified(self.original, certificate)
        return certificate


@dataclass(frozen=True, eq=False, repr=False)
class Finding:
    """The answer to a question about `problem`. Its parts are read off a verified certificate."""

    problem: Problem
    certificate: Any

    @cached_property
    def verdict(self) -> Verdict:
        return require_verified(self.problem, self.certificate)

    def _by_variable(self, vector: Vector) -> Values:
        return Values(self.problem.variable_index, vector)

    def _by_row(self, vector: Vector) -> Values:
        return Values(self.problem.row_index, vector)


def known_name(key: Any, index: Mapping[str, int], kind: str) -> str:
    """A key is a name, or an object with one such as a Model's variable."""
    name = getattr(key, "name", key)
    if not isinstance(name, str) or name not in index:
        raise InputError(f"the problem has no {kind} {quote(name)}")
    return name


def known_rows(names: Iterable[str] | str, problem: Problem) -> tuple[str, ...]:
    """Each once, in the problem's order."""
    listed = [names] if isinstance(names, str) else names
    known = {known_name(name, problem.row_index, "row") for name in listed}
    return tuple(sorted(known, key=problem.row_index.__getitem__))


def known_vector(values: Mapping[Any, Number], index: Mapping[str, int], kind: str) -> Vector:
    if not isinstance(values, Mapping):
        raise InputError(f"expected a mapping from each {kind} to a number, not {quote(values)}")
    exact = {known_name(key, index, kind): to_fraction(value) for key, value in values.items()}
    return Vector({name: value for name, value in exact.items() if value})


def moved(
    start: Mapping[str, Fraction], step: Fraction | int, rate: Mapping[str, Fraction]
) -> Vector:
    """start + step * rate"""
    total = dict(start)
    for name, value in rate.items():
        total[name] = total.get(name, ZERO) + step * value
    return Vector({name: value for name, value in total.items() if value})


def with_costs(problem: Problem, costs: Mapping[str, Fraction]) -> Problem:
    """The same constraints, with these costs to minimize."""
    variables = [replace(v, cost=costs.get(v.name, ZERO)) for v in problem.variables]
    return Problem(variables, problem.rows)
