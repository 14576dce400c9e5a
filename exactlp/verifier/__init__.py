"""The independent verifier. It adds, multiplies and compares; it never searches or pivots.

Start with `rules.py` and `lp.py`. Each other module checks the certificates that the module of the
same name in `exactlp.certificate` defines. Outside code calls `verify`, or else uses `door.py`.
"""

from collections.abc import Mapping
from typing import Any

from exactlp.certificate import Certificate, Rejected, Verdict
from exactlp.certificate.base import as_certificate
from exactlp.problem import HasProblem, Problem, as_problem
from exactlp.verifier.base import check_any

__all__ = ["verify"]


def verify(problem: Problem | HasProblem, certificate: Certificate | Mapping[str, Any]) -> Verdict:
    """Check a certificate, or its parsed JSON, against a Problem or a Model.

    The verdict is true if the certificate is a proof. If not, it names the first failed condition.
    """
    problem = as_problem(problem)
    try:
        certificate = as_certificate(certificate)
    except ValueError as error:
        return Verdict(False, str(error))
    try:
        return Verdict(True, check_any(certificate, problem))
    except Rejected as rejection:
        return Verdict(False, str(rejection))
