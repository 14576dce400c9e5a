"""The independent verifier. It adds, multiplies and compares; it never searches or pivots.

Start with `rules.py` and `lp.py`. Each other module checks the certificates that the module of the
same name in `exactlp.certificate` defines. Outside code calls `verify`, or else uses `door.py`.
"""

from exactlp.certificate import Certificate, Verdict
from exactlp.problem import Problem
from exactlp.support.budget import Budget
from exactlp.verifier.audit import audit
from exactlp.verifier.base import check_any
from exactlp.verifier.system import own
from exactlp.verifier.verdict import Expected, judge

__all__ = ["Expected", "verify"]


def verify(
    problem: Problem,
    certificate: Certificate,
    expected: Expected | None = None,
    relax: bool = False,
    budget: Budget | None = None,
) -> Verdict:
    """`exactlp.verify` is this, once it has turned its arguments into these values."""

    def check() -> str:
        if relax and own(problem).has_integers:
            audit().relaxed = True
            return check_any(certificate, own(problem).relaxed())
        return check_any(certificate, problem)

    return judge(check, certificate, problem, expected, budget or Budget())
