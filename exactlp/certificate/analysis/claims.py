"""Linear claims, proved or refuted."""

from dataclasses import field
from fractions import Fraction
from functools import partial

from exactlp.certificate import codec
from exactlp.certificate.lp import Infeasible, LpCertificate
from exactlp.support.numerals import abridge
from exactlp.support.text import quote, signed_sum
from exactlp.vector import Vector


class Claim(codec.Record, kw_only=False):
    """lower <= the sum of terms[name] * name <= upper; with `<` if it is strict."""

    terms: Vector
    lower: Fraction | None = None
    upper: Fraction | None = None
    strict: bool = False

    def __str__(self) -> str:
        number, equal = partial(abridge, width=64), "" if self.strict else "="
        terms = (
            (name if name.isidentifier() else quote(name), a) for name, a in self.terms.items()
        )
        text = signed_sum(terms, number)
        if self.upper is None:
            return f"{text} >{equal} {'-inf' if self.lower is None else number(self.lower)}"
        if self.lower == self.upper and not self.strict:
            return f"{text} = {number(self.upper)}"
        left = "" if self.lower is None else f"{number(self.lower)} <{equal} "
        return f"{left}{text} <{equal} {number(self.upper)}"


class ClaimProved(LpCertificate):
    """Multipliers of the rows for each side of the claim, or else a proof that no point exists."""

    kind, status = "claim", "proved"
    claim: Claim
    lower: Vector = field(default_factory=Vector)
    upper: Vector = field(default_factory=Vector)
    vacuous: Infeasible | None = None


class ClaimRefuted(LpCertificate):
    """A feasible point at which the claim is false."""

    kind, status = "claim", "refuted"
    claim: Claim
    primal: Vector
