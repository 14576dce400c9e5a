"""Questions about a given point: is it optimal, and which vertex is no worse?"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, TypeVar

from exactlp.analysis.question import Finding, Question, Subject, known_vector, moved
from exactlp.analysis.rank import LinearSystem, exact_rows, row_steps
from exactlp.basis import Partition
from exactlp.budget import Budget
from exactlp.certificate import Optimal, Unbounded, Vector
from exactlp.certificate.analysis import Bound, PointImprovable, PointInfeasible, VertexFound
from exactlp.errors import InputError, NotAvailableError
from exactlp.problem import Problem, Row, Variable
from exactlp.rational import ZERO, Number, abridge, quote
from exactlp.result import Values
from exactlp.simplex.form import Form, to_mpq
from exactlp.simplex.proof import StateSolution, named
from exactlp.simplex.ratio import primal_ratios, ties
from exactlp.simplex.state import State
from exactlp.verifier.analysis_tools import Matrix
from exactlp.verifier.lp import objective_value
from exactlp.verifier.optima import violated_by

Item = TypeVar("Item", Variable, Row)


@dataclass(frozen=True, eq=False, repr=False)
class Assessment(Finding):
    """What `assess_point` returns."""

    certificate: Optimal | PointImprovable | PointInfeasible

    @property
    def feasible(self) -> bool:
        return not isinstance(self.certificate, PointInfeasible)

    @property
    def optimal(self) -> bool:
        return isinstance(self.certificate, Optimal)

    def __bool__(self) -> bool:
        return self.optimal

    @property
    def objective(self) -> Fraction:
        """At the given point."""
        return objective_value(self.problem, self.certificate.primal)

    @property
    def violated(self) -> tuple[str | Bound, ...]:
        """The names of the rows that the point violates, and then the bounds."""
        proof = self.certificate
        return (
            (*proof.violated.rows, *proof.violated.bounds)
            if isinstance(proof, PointInfeasible)
            else ()
        )

    @property
    def dual(self) -> Values:
        """Shadow prices that are complementary to the point, and so prove it optimal."""
        if not isinstance(self.certificate, Optimal):
            raise NotAvailableError(f"there is no .dual: the point is {self._standing}")
        return self._by_row(self.certificate.dual)

    @property
    def better(self) -> Values:
        """A better feasible point: an optimal one, if there is any."""
        if not isinstance(self.certificate, PointImprovable):
            raise NotAvailableError(f"there is no .better: the point is {self._standing}")
        return self._by_variable(self.certificate.better)

    @property
    def _standing(self) -> str:
        return (
            "optimal"
            if self.optimal
            else "feasible, not optimal"
            if self.feasible
            else "infeasible"
        )

    def __repr__(self) -> str:
        return f"<Assessment: {self._standing}>"


def assess_point(
    problem: Subject,
    point: Mapping[Any, Number],
    *,
    relax: bool = False,
    time_limit: float | None = None,
) -> Assessment:
    """Is this point optimal? A variable that is left out is 0."""
    question = Question(problem, relax, time_limit, strict_rows=True)
    x = known_vector(point, question.problem.variable_index, "variable")
    return Assessment(question.original, question.certify(_assess(question, x)))


def _assess(question: Question, x: Vector) -> Optimal | PointImprovable | PointInfeasible:
    problem = question.problem
    violated = violated_by(problem, x)
    if violated.rows or violated.bounds:
        return PointInfeasible(primal=x, violated=violated)
    best = question.result(_partition_at(Matrix(problem), x).named(problem)).certificate
    value = objective_value(problem, x)
    if isinstance(best, Unbounded):
        return PointImprovable(primal=x, better=moved(x, 1, best.ray))
    assert isinstance(best, Optimal)
    if best.objective != value:
        return PointImprovable(primal=x, better=best.primal)
    return Optimal(objective=value, primal=x, dual=best.dual)  # any optimal dual suits any optimum


def _partition_at(matrix: Matrix, x: Vector) -> Partition:
    """What is not on a side is basic. That is a basis only at a vertex that is not degenerate."""
    pairs = list(enumerate(zip(matrix.items, matrix.values(x), strict=True)))
    return Partition(
        [k for k, (item, value) in pairs if value not in (item.lower, item.upper)],
        {k for k, (item, value) in pairs if value == item.upper},
    )


@dataclass(frozen=True, eq=False, repr=False)
class Vertex(Finding):
    """What `to_vertex` returns."""

    certificate: VertexFound

    @property
    def primal(self) -> Values:
        return self._by_variable(self.certificate.primal)

    @property
    def objective(self) -> Fraction:
        return objective_value(self.problem, self.certificate.primal)

    def __repr__(self) -> str:
        return f"<Vertex, objective {abridge(self.objective)}>"


def to_vertex(
    problem: Subject,
    point: Mapping[Any, Number],
    *,
    relax: bool = False,
    time_limit: float | None = None,
) -> Vertex:
    """Move a feasible point to a vertex that is no worse. What is tight stays tight.

    This fails if the feasible set contains a line, and may if the problem is unbounded.
    """
    question = Question(problem, relax, time_limit)
    lp = question.problem
    start = x = known_vector(point, lp.variable_index, "variable")
    violated, matrix = violated_by(lp, x), Matrix(lp)
    for row in violated.rows:
        raise InputError(f"the point is not feasible: it violates row {quote(row)}")
    for bound in violated.bounds:
        cause = f"it violates the {bound.side} bound of {quote(bound.variable)}"
        raise InputError(f"the point is not feasible: {cause}")

    values, n = matrix.values(x), matrix.n
    face = replace(
        lp,
        variables=list(map(_held, lp.variables, values[:n])),
        rows=list(map(_held, lp.rows, values[n:])),
    )
    if isinstance(best := question.solve(face).certificate, Optimal):
        x = best.primal
    if (system := tight_system(matrix, x, question.budget)).free:
        x = _push(face, x, question.budget)
        system = tight_system(matrix, x, question.budget)
    certificate = VertexFound(start=start, primal=x, steps=row_steps(lp, system))
    return Vertex(question.original, question.certify(certificate))


def _held(item: Item, value: Fraction) -> Item:
    return replace(item, lower=value, upper=value) if value in (item.lower, item.upper) else item


def tight_system(matrix: Matrix, x: Vector, budget: Budget) -> LinearSystem:
    """The rows that are tight at x, in the variables that are not. At a vertex none is free."""
    tight, n = matrix.tight(x), matrix.n
    rows = exact_rows(matrix.problem, [k - n for k in range(n, len(tight)) if tight[k]])
    return LinearSystem(rows, [j for j in range(n) if not tight[j]], budget)


def _push(problem: Problem, x: Vector, budget: Budget) -> Vector:
    """Move each nonbasic variable that is off its bounds, never uphill, until something blocks."""
    matrix, form = Matrix(problem), Form.of(problem)
    start = _partition_at(matrix, x)
    state, values = State(form, start, budget), list(map(to_mpq, matrix.values(x)))
    loose = [k for k in start.basic if k not in state.position]
    state.set_bounds({k: (values[k], values[k]) for k in loose})
    state.place({k: k in start.at_upper for k in range(len(values)) if k not in state.position})
    for q in loose:
        column, d = state.column(q), state.d[q]
        for way in (1, -1) if not d else (1 if d < 0 else -1,):
            own = (form.upper if way > 0 else form.lower)[q]
            ratios = primal_ratios(state, way, column)
            if ratios or own is not None:
                break
        else:
            raise InputError(
                "no vertex was reached: the objective improves without end from this point"
                if d
                else "the feasible set contains a line, so it has no vertex"
            )
        step, blocking = ties(ratios) if ratios else (ZERO, [])
        if own is not None and not (ratios and step < abs(own - values[q])):
            state.set_bounds({q: (own, own)})
        else:
            p = blocking[0]
            state.pivot(p, q, (column[p] > 0) != (way > 0), column, state.row(p))
            state.set_bounds({q: (form.lower[q], form.upper[q])})
    return named(problem.variables, *StateSolution(state).point())
