"""The checks on a problem that comes in, and on an answer that goes out."""

from __future__ import annotations

from exactlp.certificate import Certificate, Verdict
from exactlp.errors import InputError, InternalError
from exactlp.problem import Problem
from exactlp.rational import quote
from exactlp.verifier import verify


def require_linear(problem: Problem, relax: bool, work: str) -> Problem:
    """The problem with no integer variables, which only `relax` may ignore."""
    if problem.has_integers and not relax:
        name = next(variable.name for variable in problem.variables if variable.integer)
        raise InputError(
            f"{work} takes no integer variables, and {quote(name)} is one; "
            "--relax or relax=True ignores integrality"
        )
    return problem.relaxed()


def require_verified(problem: Problem, certificate: Certificate) -> Verdict:
    """Every answer passes here before it leaves the library."""
    verdict = verify(problem, certificate)
    if not verdict:
        raise InternalError(f"exactlp's own certificate was {verdict}. Please report this bug.")
    return verdict
