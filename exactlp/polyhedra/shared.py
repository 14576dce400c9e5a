"""What the functions of this package share: taking a polyhedron in, and giving rows back."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import TypeVar

from exactlp.budget import Budget
from exactlp.certificate import Infeasible, Vector, Verdict
from exactlp.certificate.generators import Generators
from exactlp.certificate.sides import (
    Derivation,
    Empty,
    PolyhedronCertificate,
    Relation,
    StatedRow,
)
from exactlp.errors import InputError, NotAvailableError
from exactlp.gate import require_linear, require_verified
from exactlp.problem import HasProblem, Problem, Row, Variable, as_problem
from exactlp.result import Values

C = TypeVar("C", bound=PolyhedronCertificate)
T = TypeVar("T")

FALSE_ROW = StatedRow(name="empty", terms=Vector(), relation=Relation.AT_MOST, bound=Fraction(-1))


class Subject:
    """The polyhedron that a function was asked about."""

    def __init__(self, source: Problem | HasProblem, relax: bool, budget: Budget) -> None:
        self.given, self.budget = as_problem(source), budget
        self.problem = require_linear(self.given, relax, "a polyhedron")
        self.hull = Generators.of(self.problem)
        self.coordinates = tuple(self.hull.variables if self.hull else self.problem.variable_index)
        self._index = {name: j for j, name in enumerate(self.coordinates)}
        budget.check()

    def require_rows(self, function: str) -> Subject:
        if self.hull is not None:
            raise InputError(f"{function} needs rows, not generators: pass facets(...).problem")
        return self

    def proved(self, certificate: C) -> tuple[C, Verdict]:
        """The certificate, with what the verifier says of it."""
        if self.given.has_integers:
            certificate = replace(certificate, relaxed=True)
        return certificate, require_verified(self.given, certificate)

    def empty(self) -> tuple[Empty, Verdict]:
        """The proof for a set that was found to be empty."""
        return self.proved(Empty(infeasible=infeasibility(self.problem, self.budget)))

    def values(self, vector: Vector) -> Values:
        return Values(self._index, vector)


def present(part: T | None, name: str, reason: str) -> T:
    """A part that only some outcomes have."""
    if part is None:
        raise NotAvailableError(f"there is no .{name}: {reason}")
    return part


def infeasibility(problem: Problem, budget: Budget) -> Infeasible:
    """The certificate of a problem that is known to have no point."""
    from exactlp.elimination.constraint import Originals, traced_back
    from exactlp.elimination.interior import find_interior
    from exactlp.elimination.method import crossed_sides

    if (crossed := crossed_sides(problem)) is not None:
        return crossed
    originals = Originals(problem)
    found = find_interior(originals.constraints, len(problem.variables), budget)
    return Infeasible(farkas=originals.multipliers(traced_back(found.weights)))


def stated_row(
    name: str, terms: Mapping[int, int], bound: int, relation: Relation, names: Sequence[str]
) -> StatedRow:
    vector = Vector.over({names[j]: terms[j] for j in sorted(terms)}, 1)
    return StatedRow(name=name, terms=vector, relation=relation, bound=Fraction(bound))


def problem_of(variables: Sequence[str], rows: Iterable[StatedRow], name: str = "") -> Problem:
    """The problem with these rows, free variables and no objective."""
    index = {variable: j for j, variable in enumerate(variables)}
    return Problem(
        [Variable(variable) for variable in variables],
        [
            Row(
                row.name,
                tuple(map(index.__getitem__, row.terms)),
                tuple(row.terms.values()),
                row.bound if row.relation == Relation.EQUAL else None,
                row.bound,
                row.relation == Relation.LESS,
            )
            for row in rows
        ],
        name=name,
    )


@dataclass(frozen=True, repr=False, eq=False)
class Description:
    """A polyhedron as irredundant rows, from `project` or `facets`.

    problem      the rows, each a.x <= b, < b or = b in integers; the empty set has 0 <= -1
    complete     whether the certificate also proves that no row is missing
    verdict      what the verifier says is proved
    """

    problem: Problem
    complete: bool
    certificate: PolyhedronCertificate
    verdict: Verdict

    @property
    def empty(self) -> bool:
        return isinstance(self.certificate, Empty)

    @cached_property
    def multipliers(self) -> Mapping[str, Derivation]:
        """For each row of a projection, the multipliers on the original rows that give it."""
        if isinstance(self.certificate, Empty):
            return {FALSE_ROW.name: Derivation(upper=self.certificate.infeasible.farkas)}
        found: Mapping[str, Derivation] | None = getattr(self.certificate, "multipliers", None)
        return present(found, "multipliers", "the facets of generators are not derived from rows")

    def __repr__(self) -> str:
        return (
            f"<Description: {len(self.problem.rows)} rows in {len(self.problem.variables)} "
            f"variables, completeness {'proved' if self.complete else 'not proved'}>"
        )
