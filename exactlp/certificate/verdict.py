"""What the verifier says of a certificate."""

from dataclasses import dataclass
from fractions import Fraction

from exactlp.support.numerals import abridge
from exactlp.support.text import quote


@dataclass(frozen=True)
class Verdict:
    """True if the certificate is a proof. `message` says what was proved, or what failed first."""

    verified: bool
    message: str

    def __bool__(self) -> bool:
        return self.verified

    def __str__(self) -> str:
        return f"{'verified' if self.verified else 'rejected'}: {self.message}"


def sentence(template: str, *details: str | Fraction | int) -> str:
    """Fill each `{}` of a template: a string is quoted as a name, a long number is abridged."""
    return template.format(*(quote(d) if isinstance(d, str) else abridge(d, 64) for d in details))


class Rejected(Exception):  # noqa: N818
    """A condition of a certificate fails. The arguments are those of `sentence`."""

    def __init__(self, template: str, *details: str | Fraction | int) -> None:
        super().__init__(sentence(template, *details))
