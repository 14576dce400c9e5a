"""The fewest of a problem's own rows and bounds that state the same set."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from exactlp.budget import Budget
from exactlp.certificate import Verdict
from exactlp.certificate.polyhedra import Dropped, Irredundant, Kept
from exactlp.certificate.sides import Derivation, Side
from exactlp.elimination.constraint import Constraint, Originals, Point
from exactlp.elimination.interior import find_interior
from exactlp.elimination.pruning import prune
from exactlp.polyhedra.shared import Subject, infeasibility
from exactlp.problem import HasProblem, Problem
from exactlp.result import Values
from exactlp.verifier.polyhedra import restricted


@dataclass(frozen=True, repr=False, eq=False)
class Reduction:
    """`problem` has the same variables, objective and row names, but no redundant side."""

    problem: Problem
    certificate: Irredundant
    verdict: Verdict
    _dropped: tuple[Side, ...]

    @cached_property
    def kept(self) -> Mapping[Side, Values]:
        """For each side that stays, a point that violates it and no other that stays."""
        index = self.problem.variable_index
        return {item.side: Values(index, item.witness) for item in self.certificate.kept}

    @cached_property
    def dropped(self) -> Mapping[Side, Derivation]:
        """For each other side, multipliers on the rows that stay. If the set is empty, Farkas's."""
        if (empty := self.certificate.infeasible) is not None:
            return dict.fromkeys(self._dropped, Derivation(upper=empty.farkas))
        return {item.side: item.multipliers for item in self.certificate.dropped}

    def __repr__(self) -> str:
        return f"<Reduction: {len(self.kept)} sides kept, {len(self._dropped)} dropped>"


def remove_redundancy(
    polyhedron: Problem | HasProblem, *, relax: bool = False, time_limit: float | None = None
) -> Reduction:
    """Drop sides of rows and bounds until no other can go, with evidence for every one.

    Of an empty set, this leaves a minimal system that is still contradictory.
    """
    budget = Budget(time_limit)
    subject = Subject(polyhedron, relax, budget).require_rows("remove_redundancy")
    originals = Originals(subject.problem)
    side_of = dict(zip(originals.constraints, originals.sides, strict=True))
    interior = find_interior(originals.constraints, len(originals.names), budget)
    if interior.point is None:
        witnesses, proofs = _minimal(list(interior.weights), len(originals.names), budget), {}
    else:
        pruned = prune(originals.constraints, interior.point, budget)
        witnesses, proofs = pruned.witnesses, pruned.proofs
    kept = {side: witnesses[row] for row, side in side_of.items() if row in witnesses}
    certificate = Irredundant(
        kept=tuple(Kept(side=s, witness=x.vector(originals.names)) for s, x in kept.items()),
        dropped=tuple(
            Dropped(side=side, multipliers=originals.derivation(proofs[row]))
            for row, side in side_of.items()
            if row in proofs
        ),
    )
    if interior.point is None:
        empty = infeasibility(restricted(subject.problem, kept), budget)
        certificate = replace(certificate, infeasible=empty)
    dropped = tuple(side for side in originals.sides if side not in kept)
    return Reduction(restricted(subject.given, kept), *subject.proved(certificate), dropped)


def _minimal(system: list[Constraint], n: int, budget: Budget) -> dict[Constraint, Point]:
    """The deletion filter: of a contradictory system, the rows without which it has a point."""
    witnesses = {}
    for row in system.copy():
        others = [other for other in system if other is not row]
        if (point := find_interior(others, n, budget).point) is None:
            system = others
        else:
            witnesses[row] = point
    return witnesses
