"""The independent verifier. It adds, multiplies and compares; it never searches or pivots.

It imports only the standard library, `exactlp.problem` and `exactlp.certificate`. Start with
`lp.py`: the other modules reduce their claims to its checks where they can.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from exactlp.certificate import Certificate, LpCertificate, Rejected, Verdict
from exactlp.certificate.base import as_certificate
from exactlp.problem import HasProblem, Problem, as_problem
from exactlp.verifier.lp import check

__all__ = ["verify"]


def verify(problem: Problem | HasProblem, certificate: Certificate | Mapping[str, Any]) -> Verdict:
    """Check a certificate, or its parsed JSON, against a Problem or a Model.

    The verdict is true if the certificate is a proof. If not, it names the first failed condition.
    """
    problem, scope = as_problem(problem), ""
    try:
        certificate = as_certificate(certificate)
    except ValueError as error:
        return Verdict(False, str(error))
    if type(certificate) not in check.registry:  # other kinds load on demand, for start-up
        from exactlp.verifier import analysis, integer, polyhedra, structured  # noqa: F401
    if isinstance(certificate, LpCertificate) and certificate.relaxed and problem.has_integers:
        problem, scope = problem.relaxed(), "for the LP relaxation only, "
    try:
        return Verdict(True, scope + check(certificate, problem))
    except Rejected as rejection:
        return Verdict(False, str(rejection))
