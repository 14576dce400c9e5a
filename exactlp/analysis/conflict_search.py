"""The search for an irreducible conflict.

Write each side of a row and each bound as g_k.x <= h_k. The Farkas vectors form the alternative
polyhedron {w >= 0 : sum w_k g_k = 0, sum w_k h_k = -1}, and the support of each of its vertices is
an irreducible conflict (Gleeson and Ryan). Minimizing a weighted sum of w finds a small one.
Rows matter more to a reader than bounds, so any row that more bounds can replace is then dropped.

The g_k of such a support have just one linear dependency, so any member can be dropped and the
others solved as equations: one factorization gives every witness. With background rows or strict
ones that fails, and each member is dropped in turn to see whether the rest are still infeasible.
"""

import contextlib
import logging
from collections.abc import Callable, Collection, Sequence
from fractions import Fraction

from exactlp.analysis.editor import Editor
from exactlp.analysis.forms import Origins
from exactlp.analysis.question import Question
from exactlp.certificate import Infeasible, Status, Vector
from exactlp.certificate.analysis.conflicts import Bound, Members, Side, subsystem
from exactlp.errors import LimitError
from exactlp.matrix import Matrix, implied_bound
from exactlp.problem import Problem, Row, Variable, halves
from exactlp.solver.linalg.numbers import Scalar, Sparse, add_multiple, named, to_mpq
from exactlp.solver.linalg.rank import LinearSystem, exact_rows
from exactlp.solver.solve import solve
from exactlp.support.budget import Budget
from exactlp.support.rational import ONE, ZERO

log = logging.getLogger("exactlp")

Member = str | Bound
"""A row's name, or a bound."""

_FEW = 10  # a conflict with no more members is not worth a search for a smaller one


class ConflictSearch:
    """`members` and `proof` are a conflict at all times."""

    def __init__(self, question: Question, background: tuple[str, ...], proof: Infeasible) -> None:
        self._question, self._background = question, background
        self._matrix = Matrix(question.problem)
        self.proof, self.members = proof, self._support(proof)

    def witnesses(self) -> list[Vector]:
        self._question.budget.check()
        problem = self._question.problem
        if self.proof.crossed is None:
            closed = not problem.has_strict_rows
            if closed and _size(self.members) > _FEW:
                self._with_half_the_time(self._shrink)
            self._with_half_the_time(self._trade_rows_for_bounds)
            if closed and not self._background:
                budget = self._question.budget
                found = _by_factoring(self._part(), self.members, self.proof.farkas, budget)
                if found is not None:
                    return found
        points = self._delete(self._part(), _listed(self.members), self._question.budget)
        names = self._part().variable_index
        return [
            Vector({name: value for name, value in points[member].items() if name in names})
            for member in _listed(self.members)
        ]

    def _with_half_the_time(self, improve: Callable[[Budget], None]) -> None:
        """The witnesses matter more than the size."""
        left = self._question.budget.seconds_left
        with contextlib.suppress(LimitError):
            improve(Budget(left and left / 2))

    def _part(self, bounds: Collection[Bound] | None = None) -> Problem:
        rows = (*self.members.rows, *self._background)
        return subsystem(self._question.problem, rows, bounds or self.members.bounds)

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

    def _shrink(self, budget: Budget) -> None:
        log.info("looking for a smaller conflict")
        alternative, origins = _alternative(self._question.problem, set(self._background))
        result = solve(alternative, time_limit=budget.seconds_left)
        if result.status is not Status.OPTIMAL:
            return
        farkas = Vector(result.primal).carried(origins)
        largest = max(map(abs, farkas.values()))
        proof = Infeasible(farkas=farkas.scaled(1 / largest))
        if _size(members := self._support(proof)) < _size(self.members):
            self.proof, self.members = proof, members

    def _trade_rows_for_bounds(self, budget: Budget) -> None:
        problem = self._question.problem
        variables = (
            problem.variables[problem.variable_index[v.name]] for v in self._part().variables
        )
        bounds = [Bound(v.name, s) for v in variables for s in Side if getattr(v, s) is not None]
        if len(self.members.rows) > 1 and len(bounds) > len(self.members.bounds):
            self._delete(self._part(bounds), self.members.rows, budget)

    def _delete(
        self, part: Problem, candidates: Sequence[Member], budget: Budget
    ) -> dict[Member, Vector]:
        """Drop each candidate that `part` is infeasible without. Return the others' witnesses."""
        editor, present, found = Editor(part), set(candidates), {}
        for count, member in enumerate(candidates, 1):
            if member not in present:
                continue
            log.info("trying member %d of %d", count, len(candidates))
            _switch(editor, part, member, on=False)
            result = editor.solve(time_limit=budget.seconds_left)
            if result.status is Status.LIMIT:
                raise LimitError(result.limit)
            if isinstance(result.certificate, Infeasible):
                self.proof, self.members = result.certificate, self._support(result.certificate)
                needed = set(_listed(self.members))
                for other in candidates:
                    if other in present and other not in needed:
                        _switch(editor, part, other, on=False)
                present &= needed
            else:
                found[member] = Vector(result.primal)
                _switch(editor, part, member, on=True)
        return found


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
    for k, half in enumerate(halves(problem)):
        cost = max(map(abs, half.terms.values()), default=ZERO)
        if half.kind == "row":
            origins[f"w{k}"] = half.item.name, half.sign
            cost = ZERO if half.item.name in free else cost
        variables.append(Variable(f"w{k}", ZERO, None, cost))
        for j, entry in (*half.terms.items(), (n, half.bound)):
            if entry:
                lines[j][k] = entry if half.sign > 0 else -entry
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
    margin = -to_mpq(implied_bound(part, Vector(), farkas)[0])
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
        found.append(witness(margin / weight, system.solve(column) | {j: to_mpq(-ONE)}))
    return found
