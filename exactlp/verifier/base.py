"""From a certificate to its check, which is in the module of the same name in this package."""

from functools import singledispatch
from importlib import import_module

from exactlp.certificate import Certificate, LpCertificate, Rejected
from exactlp.problem import Problem
from exactlp.verifier.system import own


@singledispatch
def check(certificate: Certificate, problem: Problem) -> str:
    """Return what the certificate proves of the problem, or raise Rejected."""
    raise Rejected(
        "there is no check for a certificate of the class {}", type(certificate).__name__
    )


def check_any(certificate: Certificate, problem: Problem) -> str:
    home, problem = type(certificate).__module__, own(problem)
    if type(certificate) not in check.registry and home.startswith("exactlp.certificate."):
        import_module(home.replace("certificate", "verifier"))
    if isinstance(certificate, LpCertificate) and certificate.relaxed and problem.has_integers:
        return "for the LP relaxation only, " + check(certificate, problem.relaxed())
    return check(certificate, problem)


def require_continuous(problem: Problem, strict_rows: bool = False) -> None:
    if problem.has_integers:
        raise Rejected("this certificate is for a linear program, or else for an LP relaxation")
    if problem.has_strict_rows and not strict_rows:
        raise Rejected("this certificate is not for a problem with strict rows")
