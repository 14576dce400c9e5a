"""Irreducible conflicts.

Write each side of a row and each bound as g_k.x <= h_k. The Farkas vectors form the alternative
polyhedron {w >= 0 : sum w_k g_k = 0, sum w_k h_k = -1}, and the support of each of its vertices is
an irreducible conflict (Gleeson and Ryan). Minimizing a weighted sum of w finds a small one.

The g_k of such a support have just one linear dependency, so any member can be dropped and the
others solved as equations: one factorization gives every witness. With background rows or strict
ones that fails, and each member is dropped in turn to see whether the rest are still infeasible.
"""

from __future__ import annotations

import logging
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from exactlp.analysis.editor import Editor
from exactlp.analysis.forms import Origins, carried
from exactlp.analysis.question import Finding, Question, Subject, known_rows, moved, with_costs
from exactlp.analysis.rank import LinearSystem, exact_rows
from exactlp.budget import Budget
from exactlp.certificate import Infeasible, Optimal, Status, Vector
from exactlp.certificate.analysis import Bound, ConflictFound, Members, Side
from exactlp.errors import InputError, LimitError, NotAvailableError
from exactlp.linalg.echelon import add_multiple
from exactlp.linalg.lu import Scalar, Sparse
from exactlp.problem import Problem, Row, Variable
from exactlp.rational import ONE, ZERO
from exactlp.result import Values
from exactlp.simplex.form import to_mpq
from exactlp.simplex.proof import named
from exactlp.solving import solve
from exactlp.verifier.analysis_tools import Matrix
from exactlp.verifier.conflicts import subsystem
from exactlp.verifier.lp import upper_bound

log = logging.getLogger("exactlp")

Member = str | Bound
"""A row's name, or a bound."""

_FEW = 10  # a conflict with no more members is not worth a search for a smaller one


@dataclass(frozen=True, eq=False, repr=False)
class Conflict(Finding):
    """Rows and bounds that cannot all hold, beside the background rows."""

    certificate: ConflictFound

    @property
    def rows(self) -> tuple[str, ...]:
        return self.certificate.conflict.rows

    @property
    def bounds(self) -> tuple[Bound, ...]:
        return self.certificate.conflict.bounds

    @property
    def background(self) -> tuple[str, ...]:
        return self.certificate.background

    @property
    def minimal(self) -> bool:
        """No member can be left out. It is false only if the time limit was reached."""
        return self.certificate.minimal

    @property
    def farkas(self) -> Values:
        """Multipliers by row; a positive one takes the upper side, a negative one the lower."""
        if self.certificate.crossed is not None:
            raise NotAvailableError("crossed bounds have no Farkas vector")
        return self._by_row(self.certificate.farkas)

    @property
    def witnesses(self) -> Mapping[Member, Values]:
        """For each row's name and each Bound, a point that satisfies the rest of the conflict."""
        if not self.minimal:
            raise NotAvailableError("the time limit was reached before there were witnesses")
        points = map(self._by_variable, self.certificate.witnesses)
        return dict(zip((*self.rows, *self.bounds), points, strict=True))

    def __repr__(self) -> str:
        state = "" if self.minimal else ", not minimal"
        return f"<Conflict of {len(self.rows)} row(s) and {len(self.bounds)} bound(s){state}>"


def find_conflict(
    problem: Subject,
    *,
    background: Iterable[str] = (),
    relax: bool = False,
    time_limit: float | None = None,
) -> Conflict:
    """An irreducible conflict of an infeasible problem.

    The `background` rows always hold, and are never blamed. Past the time limit, the conflict so
    far is returned, with `minimal` false; LimitError is raised if there is none yet.
    """
    question = Question(problem, relax, time_limit, strict_rows=True)
    return conflict_of(question, known_rows(background, question.problem))


def conflict_of(question: Question, background: tuple[str, ...]) -> Conflict:
    problem = question.problem
    result = (
        question.solve(with_costs(problem, {})) if problem.has_strict_rows else question.result()
    )
    if not isinstance(result.certificate, Infeasible):
        raise InputError("the problem is feasible, so it has no conflict")
    search = _Search(question, background, result.certificate)
    try:
        witnesses = search.witnesses()
    except LimitError:
        witnesses = None
    log.info("verifying")
    certificate = ConflictFound(
        farkas=search.proof.farkas,
        crossed=search.proof.crossed,
        conflict=search.members,
        minimal=witnesses is not None,
        background=background,
        witnesses=tuple(witnesses or ()),
    )
    return Conflict(question.original, question.certify(certificate))


class _Search:
    """`members` and `proof` are a conflict at all times."""

    def __init__(self, question: Question, background: tuple[str, ...], proof: Infeasible) -> None:
        self._question, self._background = question, background
        self._matrix = Matrix(question.problem)
        self.proof, self.members = proof, self._support(proof)

    def witnesses(self) -> list[Vector]:
        self._question.budget.check()
        problem = self._question.problem
        if self.proof.crossed is None and not problem.has_strict_rows:
            if _size(self.members) > _FEW:
                self._shrink()
            if not self._background:
                part = subsystem(problem, self.members.rows, self.members.bounds)
                found = _by_factoring(part, self.members, self.proof.farkas, self._question.budget)
                if found is not None:
                    return found
        return self._by_deleting()

    def _support(self, proof: Infeasible) -> Members:
        problem, background = self._question.problem, set(self._background)
        if proof.crossed is None:
            rows = [row.name for row in problem.rows if proof.farkas.numerators.get(row.name)]
            tops = self._matrix.price_tops(proof.farkas)
            bounds = [
                Bound(v.name, Side.UPPER if tops[j] > 0 else Side.LOWER)
                for j, v in enumerate(problem.variables)
                if tops.get(j)
            ]
        elif proof.crossed.variable is None:
            rows, bounds = [proof.crossed.row or ""], []
        else:
            rows, bounds = [], [Bound(proof.crossed.variable, side) for side in Side]
        return Members(tuple(row for row in rows if row not in background), tuple(bounds))

    def _shrink(self) -> None:
        log.info("looking for a smaller conflict")
        alternative, origins = _alternative(self._question.problem, set(self._background))
        left = self._question.seconds_left  # half of it is saved for the witnesses
        result = solve(alternative, time_limit=left and left / 2)
        if result.status is not Status.OPTIMAL:
            return
        farkas = carried(result.primal._nonzeros, origins)
        largest = max(map(abs, farkas.values()))
        proof = Infeasible(farkas=moved({}, 1 / largest, farkas))
        if _size(members := self._support(proof)) < _size(self.members):
            self.proof, self.members = proof, members

    def _by_deleting(self) -> list[Vector]:
        question, found = self._question, dict[Member, Vector]()
        members = _listed(self.members)
        part = subsystem(
            question.problem, (*self.members.rows, *self._background), self.members.bounds
        )
        editor, present = Editor(part), set(members)
        for count, member in enumerate(members):
            if member not in present:
                continue
            log.info("trying member %d of %d", count + 1, len(members))
            _switch(editor, part, member, on=False)
            rest = question.finished(editor.solve(time_limit=question.seconds_left)).certificate
            if isinstance(rest, Optimal):
                found[member] = rest.primal
                _switch(editor, part, member, on=True)
            elif isinstance(rest, Infeasible):
                self.proof, self.members = rest, self._support(rest)
                needed = set(_listed(self.members))
                for other in members:
                    if other in present and other not in needed:
                        _switch(editor, part, other, on=False)
                present = needed
        names = subsystem(
            question.problem, (*self.members.rows, *self._background), self.members.bounds
        ).variable_index
        return [
            Vector({name: value for name, value in found[member].items() if name in names})
            for member in _listed(self.members)
        ]


def _listed(members: Members) -> list[Member]:
    return [*members.rows, *members.bounds]


def _size(members: Members) -> int:
    return len(members.rows) + len(members.bounds)


def _switch(editor: Editor, part: Problem, member: Member, on: bool) -> None:
    if isinstance(member, Bound):
        variable = part.variables[part.variable_index[member.variable]]
        value = getattr(variable, member.side) if on else None
        editor.set_bounds(member.variable, **{str(member.side): value})
    else:
        row = part.rows[part.row_index[member]]
        editor.set_sides(member, lower=row.lower if on else None, upper=row.upper if on else None)


def _alternative(problem: Problem, free: set[str]) -> tuple[Problem, Origins]:
    """The alternative polyhedron, and the row and sign that each of its variables stands for.

    A side costs its row's largest entry, so that scaling a row changes nothing; `free` rows cost 0.
    """
    n, variables, origins = len(problem.variables), list[Variable](), {}
    lines: list[dict[int, Fraction]] = [{} for _ in range(n + 1)]

    def add(terms: list[tuple[int, Fraction]], side: Fraction, sign: int, cost: Fraction) -> str:
        k = len(variables)
        variables.append(Variable(f"w{k}", ZERO, None, cost))
        for j, entry in (*terms, (n, side)):
            if entry:
                lines[j][k] = entry if sign > 0 else -entry
        return variables[k].name

    for row in problem.rows:
        cost = ZERO if row.name in free else max(map(abs, row.coefficients), default=ZERO)
        for sign, side in (-1, row.lower), (1, row.upper):
            if side is not None:
                origins[add(list(row.terms()), side, sign, cost)] = row.name, sign
    for j, variable in enumerate(problem.variables):
        for sign, side in (-1, variable.lower), (1, variable.upper):
            if side is not None:
                add([(j, ONE)], side, sign, ONE)
    sides = [ZERO] * n + [-ONE]
    rows = [
        Row(f"g{j}", tuple(line), tuple(line.values()), side, side)
        for j, (line, side) in enumerate(zip(lines, sides, strict=True))
    ]
    return Problem(variables, rows), origins


def _by_factoring(
    part: Problem, members: Members, farkas: Vector, budget: Budget
) -> list[Vector] | None:
    """The witnesses, or None if the members have more than one linear dependency.

    With every member tight, the equations miss by the conflict's margin. Moving one member's side
    by margin / its multiplier makes them consistent.
    """
    log.info("finding a witness for each member")
    rows = exact_rows(part, range(len(part.rows)))
    resting = {
        (j := part.variable_index[bound.variable]): to_mpq(getattr(part.variables[j], bound.side))
        for bound in members.bounds
    }
    system = LinearSystem(rows, [j for j in range(len(part.variables)) if j not in resting], budget)
    if len(system.dependent) != 1:
        return None
    weights = [to_mpq(farkas[row.name]) for row in part.rows]
    margin = -to_mpq(upper_bound(part, {}, farkas)[0])
    sides: Sparse = {}
    columns: dict[int, Sparse] = {j: {} for j in resting}
    for i, row in enumerate(part.rows):
        sides[i] = to_mpq((row.upper if weights[i] > 0 else row.lower) or ZERO)
        for j, entry in rows[i].items():
            if j in resting:
                sides[i] -= entry * resting[j]
                columns[j][i] = entry
    base = {j: value for j, value in resting.items() if value} | system.solve(sides)

    def witness(step: Scalar, direction: Sparse) -> Vector:
        point = base.copy()
        add_multiple(point, step, direction)
        return named(part.variables, point)

    found = [witness(margin / w, system.solve({i: to_mpq(ONE)})) for i, w in enumerate(weights)]
    for j, column in columns.items():
        weight = sum(weights[i] * entry for i, entry in column.items())
        found.append(witness(margin / weight, system.solve(column) | {j: -1}))
    return found
