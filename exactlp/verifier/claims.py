"""Linear claims, and systems of equations. (1) is the lemma in `lp.py`.

Proved.     (1) with the claim's terms as f bounds f.x from above by the claim's upper side, and (1)
            with -f does the same for its lower side. A strict claim needs a smaller bound, or a
            strict (1). If no point is feasible, every claim holds.
Refuted.    The point is feasible, and the claim is false there.
Equations.  Each null vector is 1 at its own free variable and 0 at the other free ones, and the
            steps settle the remaining r variables; so the null vectors are a basis, and the rank is
            r. Each of m - r dependent rows is a combination of the r others, on the left side.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from exactlp.certificate import Rejected, Vector, sentence
from exactlp.certificate.analysis import (
    ClaimProved,
    ClaimRefuted,
    Equations,
    EquationsInconsistent,
    EquationsSolved,
)
from exactlp.problem import Problem, Variable
from exactlp.verifier.analysis_tools import Lines, Matrix, by_column, check_steps, combine
from exactlp.verifier.lp import check, check_farkas, check_infeasible, check_point, upper_bound


@check.register
def check_proved(certificate: ClaimProved, problem: Problem) -> str:
    claim = certificate.claim
    f = by_column(problem, claim.terms)
    if certificate.vacuous is not None:
        check_infeasible(certificate.vacuous, problem)
        return f"{claim} holds vacuously, as no point is feasible"
    sides = (-1, claim.lower, certificate.lower), (1, claim.upper, certificate.upper)
    for sign, side, multipliers in sides:
        if side is not None:
            bound, strict = upper_bound(problem, {j: sign * a for j, a in f.items()}, multipliers)
            if bound > sign * side or (bound == sign * side and claim.strict and not strict):
                raise Rejected("the multipliers prove only the weaker bound {}", sign * bound)
    return f"{claim} holds at every feasible point"


@check.register
def check_refuted(certificate: ClaimRefuted, problem: Problem) -> str:
    claim, x = certificate.claim, certificate.primal
    check_point(problem, x)
    terms = by_column(problem, claim.terms).items()
    value = sum(a * x.get(problem.variables[j].name, 0) for j, a in terms)
    sides = (-1, claim.lower), (1, claim.upper)
    slacks = [sign * (side - value) for sign, side in sides if side is not None]
    if not any(slack < 0 or (slack == 0 and claim.strict) for slack in slacks):
        raise Rejected("the claim holds at the point")
    return f"{claim} is false at a feasible point"


@check.register
def check_solved(certificate: EquationsSolved, problem: Problem) -> str:
    system = _equations_alone(problem)
    check_point(system, certificate.primal)
    return "the equations, bounds and integrality apart, are solved" + _rank(certificate, system)


@check.register
def check_inconsistent(certificate: EquationsInconsistent, problem: Problem) -> str:
    system = _equations_alone(problem)
    check_farkas(system, certificate.farkas)
    return "the equations have no solution" + _rank(certificate, system)


def _equations_alone(problem: Problem) -> Problem:
    for row in problem.rows:
        if row.lower is None or row.lower != row.upper or row.strict:
            raise Rejected("row {} is not an equation", row.name)
    return replace(problem, variables=[Variable(v.name) for v in problem.variables])


def _rank(certificate: Equations, system: Problem) -> str:
    matrix, free = Matrix(system), certificate.null_space
    _check_null_vectors(matrix.columns, free)
    _check_null_vectors(matrix.rows, certificate.dependent)
    unknowns = [j for name, j in system.variable_index.items() if name not in free]
    check_steps(matrix.rows, unknowns, certificate.steps)
    if len(certificate.dependent) != len(system.rows) - len(unknowns):
        raise Rejected("the rank is {}, so not all dependent rows are named", len(unknowns))
    return sentence(
        "; the rank is {}, and the null space has dimension {}", len(unknowns), len(free)
    )


def _check_null_vectors(lines: Lines, vectors: Mapping[str, Vector]) -> None:
    for name, vector in vectors.items():
        own = {other: vector[other] for other in vector if other in vectors and vector[other]}
        if own != {name: 1}:
            raise Rejected("the vector of {} must be 1 there, and 0 at the others listed", name)
        if any(combine(lines, vector).values()):
            raise Rejected("the vector of {} does not combine to zero", name)
