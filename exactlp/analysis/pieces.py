"""Parametric analysis: the whole value function along a direction in the sides or in the costs.

The function is convex or concave, and each optimum gives a tangent to it. Between two known
tangents, solving where they cross finds either a breakpoint or a new tangent (Eisner and
Severance). Degenerate pivots never split a piece, and each solve is warm. Where the problem has
no optimum, its proof fails from some t on; that t is the next place to look. P(t) and its infinite
ends are as in `exactlp.verifier.parametric`.
"""

from __future__ import annotations

import logging
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from exactlp.analysis.editor import Editor
from exactlp.analysis.question import Finding, Question, Subject, known_vector, moved
from exactlp.certificate import LpCertificate, Optimal, Status, Vector
from exactlp.certificate.analysis import PieceProof, PiecesFound, middle_of
from exactlp.errors import InputError, NotAvailableError
from exactlp.problem import Problem
from exactlp.rational import ZERO, Number, abridge, to_bound, to_fraction
from exactlp.result import Values
from exactlp.verifier.lp import dual_bound, objective_value
from exactlp.verifier.parametric import Family, dot

log = logging.getLogger("exactlp")


@dataclass(frozen=True, eq=False, repr=False)
class Piece:
    """One outcome for each t from `start` to `end`; an end that is None is infinite.

    On an optimal piece the optimum is `intercept + slope * t`; on others both are None. An end that
    two pieces share belongs to the optimal one, or else to the feasible one.
    """

    _family: Family
    _proof: PieceProof

    @property
    def status(self) -> Status:
        return Status(self._proof.inside.status)

    @property
    def start(self) -> Fraction | None:
        return self._proof.start

    @property
    def end(self) -> Fraction | None:
        return self._proof.end

    @property
    def slope(self) -> Fraction | None:
        return self._proof.slope

    @property
    def intercept(self) -> Fraction | None:
        return self._proof.intercept

    def value(self, t: Number) -> Fraction:
        """The optimum at t."""
        exact = self._within(t, "value")
        assert self.slope is not None and self.intercept is not None
        return self.intercept + self.slope * exact

    def primal(self, t: Number) -> Values:
        """An optimal point at t. It is the same throughout the piece if costs move."""
        point = self._solution("primal", t, moves=not self._family.cost)
        return Values(self._family.problem.variable_index, point)

    def dual(self, t: Number) -> Values:
        """Shadow prices at t. They are the same throughout the piece if sides move."""
        prices = self._solution("dual", t, moves=bool(self._family.cost))
        return Values(self._family.problem.row_index, prices)

    def _solution(self, part: str, t: Number, moves: bool) -> Vector:
        t, proof = self._within(t, part), self._proof
        inside: Vector = getattr(proof.inside, part)
        if not moves or self.start == self.end == t:
            return inside
        first, last = (getattr(end, part) for end in proof.ends)
        if self.start is not None and self.end is not None:
            return moved(first, (t - self.start) / (self.end - self.start), moved(last, -1, first))
        # At an infinite end, the certificate holds a direction.
        if self.start is not None:
            return moved(first, t - self.start, last)
        if self.end is not None:
            return moved(last, self.end - t, first)
        return moved(inside, abs(t), first if t < 0 else last)  # it may bend at 0

    def _covers(self, t: Fraction) -> bool:
        return (self.start is None or self.start <= t) and (self.end is None or t <= self.end)

    def _within(self, t: Number, wanted: str) -> Fraction:
        exact = to_fraction(t)
        if not self._covers(exact):
            raise InputError(f"t = {abridge(exact)} is outside this piece")
        if self.status is not Status.OPTIMAL:
            raise NotAvailableError(f"there is no {wanted} where the problem is {self.status}")
        return exact

    def __repr__(self) -> str:
        start = "-inf" if self.start is None else abridge(self.start)
        text = f"<Piece {start} to {'inf' if self.end is None else abridge(self.end)}: "
        if self.slope is None or self.intercept is None:
            return f"{text}{self.status}>"
        sign = "-" if self.slope < 0 else "+"
        return f"{text}{abridge(self.intercept)} {sign} {abridge(abs(self.slope))} t>"


@dataclass(frozen=True, eq=False, repr=False)
class ValueFunction(Finding):
    """What `parametric` returns. Call it with t for the optimum there."""

    certificate: PiecesFound

    @cached_property
    def pieces(self) -> tuple[Piece, ...]:
        """In the order of t, each starting where the one before it ends."""
        family = Family(self.problem, self.certificate.rhs, self.certificate.cost)
        return tuple(Piece(family, proof) for proof in self.certificate.pieces)

    @property
    def breakpoints(self) -> tuple[Fraction, ...]:
        """The t at which the slope or the status changes."""
        changes = (
            a.end for a, b in pairwise(self.pieces) if (a.status, a.slope) != (b.status, b.slope)
        )
        return tuple(dict.fromkeys(t for t in changes if t is not None))

    def piece_at(self, t: Number) -> Piece:
        t, order = to_fraction(t), [Status.OPTIMAL, Status.UNBOUNDED, Status.INFEASIBLE]
        if not (found := [piece for piece in self.pieces if piece._covers(t)]):
            raise InputError(f"t = {abridge(t)} is outside the interval that was analyzed")
        return min(found, key=lambda piece: order.index(piece.status))

    def __call__(self, t: Number) -> Fraction:
        return self.piece_at(t).value(t)

    def __repr__(self) -> str:
        return f"<ValueFunction of {len(self.pieces)} piece(s)>"


def parametric(
    problem: Subject,
    *,
    rhs: Mapping[str, Number] | None = None,
    cost: Mapping[Any, Number] | None = None,
    start: Number | None = None,
    end: Number | None = None,
    relax: bool = False,
    time_limit: float | None = None,
) -> ValueFunction:
    """The outcome for each t from `start` to `end`, by default all, along one direction.

    Give `rhs` to add t * rhs[row] to both sides of each row, or `cost` to add t * cost[variable] to
    each cost.
    """
    question = Question(problem, relax, time_limit)
    if (rhs is None) == (cost is None):
        raise InputError("give a direction either in rhs or in cost")
    start, end, lp = to_bound(start, -1), to_bound(end, 1), question.problem
    if start is not None and end is not None and start > end:
        raise InputError("the start of t must not be past its end")
    family = Family(
        lp,
        known_vector({} if rhs is None else rhs, lp.row_index, "row"),
        known_vector({} if cost is None else cost, lp.variable_index, "variable"),
    )
    editor = Editor(problem, relax=True)
    pieces = tuple(_Search(question, family, editor).pieces(start, end))
    log.info("verifying")
    certificate = question.certify(PiecesFound(rhs=family.rhs, cost=family.cost, pieces=pieces))
    return ValueFunction(question.original, certificate)


class _Knot(NamedTuple):
    """P(t) solved; if t is None, P(way * inf). An optimum has a tangent (intercept, slope)."""

    t: Fraction | None
    way: int
    proof: LpCertificate
    tangent: tuple[Fraction, Fraction] | None

    def lies_on(self, line: tuple[Fraction, Fraction]) -> bool:
        assert isinstance(self.proof, Optimal)
        intercept, slope = line
        there = self.way * slope if self.t is None else intercept + slope * self.t
        return self.proof.objective == there


class _Search:
    def __init__(self, question: Question, family: Family, editor: Editor) -> None:
        self._question, self._family, self._editor = question, family, editor
        self._known: dict[Fraction, _Knot] = {}

    def pieces(self, start: Fraction | None, end: Fraction | None) -> list[PieceProof]:
        t = ZERO if start is None else max(start, ZERO)
        knot, behind = self._solve(t if end is None else min(t, end)), None
        while not self._family.is_closed(knot.proof):  # walk to an optimum, if there is one
            a, b = self._family.margin(knot.proof)
            if behind is not None and b * self._family.margin(behind.proof)[1] < 0:
                return self._two_proofs(start, end, behind, knot)
            if (
                not b
                or (start is not None and start > -a / b)
                or (end is not None and end < -a / b)
            ):
                return [self._open(start, end, knot)]
            behind, knot = knot, self._solve(-a / b)
        (first, below), (last, above) = self._edge(start, -1), self._edge(end, 1)
        return [
            *([self._open(start, first.t, below)] if below else []),
            *self._closed(first, knot, last),
            *([self._open(last.t, end, above)] if above else []),
        ]

    def _solve(self, t: Fraction | None, way: int = 0) -> _Knot:
        if t in self._known:
            return self._known[t]
        question, family, editor = self._question, self._family, self._editor
        log.info("following the value function: %d solves", len(self._known))
        if t is None:
            result = question.solve(family.at(None, way))
        else:
            _move(editor, family, t)
            result = question.finished(editor.solve(time_limit=question.seconds_left))
        proof, tangent = result.certificate, None
        assert isinstance(proof, LpCertificate)
        if isinstance(proof, Optimal):
            slope = dot(family.cost, proof.primal) + dot(family.rhs, proof.dual)
            if t is not None:
                tangent = proof.objective - slope * t, slope
            elif family.cost:
                tangent = objective_value(family.problem, proof.primal), slope
            else:
                tangent = dual_bound(family.problem, proof.dual), slope
        knot = _Knot(t, way, proof, tangent)
        if t is not None:
            self._known[t] = knot
        return knot

    def _edge(self, limit: Fraction | None, way: int) -> tuple[_Knot, _Knot | None]:
        """The last t with a closed piece on the way to `limit`, and the proof for those past it."""
        knot, beyond = self._solve(limit, way), None
        while not self._family.is_closed(knot.proof):
            a, b = self._family.margin(knot.proof)
            beyond, knot = knot, self._solve(-a / b)
        return knot, beyond

    def _closed(self, first: _Knot, inner: _Knot, last: _Knot) -> list[PieceProof]:
        if first.tangent is None or (first.t is not None and first.t == last.t):
            return [self._piece(first, last, first.tangent)]
        ahead = [last, inner] if first.t != inner.t != last.t else [last]
        left, spans = first, []
        while ahead:
            right = ahead[-1]
            assert left.tangent is not None and right.tangent is not None
            for line in left.tangent, right.tangent:
                if left.lies_on(line) and right.lies_on(line):
                    spans.append((left, right, line))
                    left = ahead.pop()
                    break
            else:
                (a, b), (c, d) = left.tangent, right.tangent
                ahead.append(self._solve((c - a) / (b - d)))
        runs = [list(run) for _, run in groupby(spans, key=lambda span: span[2])]
        return [self._piece(run[0][0], run[-1][1], run[0][2]) for run in runs]

    def _piece(
        self, left: _Knot, right: _Knot, line: tuple[Fraction, Fraction] | None
    ) -> PieceProof:
        intercept, slope = line or (None, None)
        inside = self._solve(middle_of(left.t, right.t)).proof
        ends = left.proof, right.proof
        return PieceProof(
            start=left.t, end=right.t, slope=slope, intercept=intercept, inside=inside, ends=ends
        )

    def _open(self, start: Fraction | None, end: Fraction | None, knot: _Knot) -> PieceProof:
        return PieceProof(start=start, end=end, inside=knot.proof)

    def _two_proofs(
        self, start: Fraction | None, end: Fraction | None, behind: _Knot, knot: _Knot
    ) -> list[PieceProof]:
        """No t has an optimum: one proof holds up to `knot`, and the other from before it on."""
        assert behind.t is not None and knot.t is not None
        a, b = self._family.margin(knot.proof)
        nearer = max if behind.t < knot.t else min
        split = (nearer(behind.t, -a / b) + knot.t) / 2
        low, high = (behind, knot) if behind.t < knot.t else (knot, behind)
        return [self._open(start, split, low), self._open(split, end, high)]


def _move(editor: Editor, family: Family, t: Fraction) -> None:
    problem: Problem = family.problem
    for name, rate in family.cost.items():
        editor.set_cost(name, problem.variables[problem.variable_index[name]].cost + t * rate)
    for name, rate in family.rhs.items():
        row = problem.rows[problem.row_index[name]]
        lower, upper = (s if s is None else s + t * rate for s in (row.lower, row.upper))
        editor.set_sides(name, lower=lower, upper=upper)
