"""What goes into a method, and what comes out."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from exactlp.basis import Partition
from exactlp.certificate import Certificate, Verdict
from exactlp.support.budget import Budget
from exactlp.support.rational import Number


@dataclass(frozen=True)
class Request:
    """What a method is asked to do, besides the problem."""

    budget: Budget
    start: Partition | None = None
    rule: str | Callable[..., Any] | None = None
    trace: Callable[[Any], None] | None = None  # gets each step; a step prints as text
    dual: Mapping[Any, Number] | None = None  # where the primal-dual method starts
    cuts: str | None = None  # of the ellipsoid method
    point: Mapping[Any, Number] | None = None  # where an integer program's search starts
    gap: Fraction | None = None  # the relative gap at which that search may stop


@dataclass(frozen=True)
class Answer:
    """What a method found. It must pass the verifier before it becomes a Result."""

    certificate: Certificate
    partition: Partition | None = None
    verdict: Verdict | None = None  # if the verifier has already accepted it, for this very problem
    limit: str | None = None  # the limit that was reached, if the certificate's status is LIMIT
