"""Limits on what a file or a string may ask of us."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, fields, replace

from exactlp.errors import InputError


@dataclass(frozen=True, kw_only=True)
class InputLimits:
    """Each is far above real use; its job is to make a hostile input fail quickly."""

    exponent: int = 100_000  # the n in 1en
    digits: int = 2_000_000  # characters in one number
    count: int = 10_000_000  # a count that a header declares
    size: int = 1 << 29  # bytes in a file after decompression; exponents and sums may add a 16th
    nesting: int = 64  # depth of JSON arrays and objects
    depth: int = 100_000  # depth of a branch tree
    work: int = 50_000_000  # steps or entries that a proof asks for without spelling them out

    def exceeded(self, name: str, what: str) -> InputError:
        """The error for `what`, which is past the limit called `name`."""
        return InputError(
            f"{what} is past the {name} limit of {getattr(self, name):,} "
            f"(raise it with --input-limit {name}=N or exactlp.input_limits({name}=N))"
        )


_current = ContextVar("input_limits", default=InputLimits())  # noqa: B039 (it is immutable)
current_limits = _current.get


@contextmanager
def input_limits(**changes: int) -> Iterator[None]:
    """Change limits within a `with` block: exponent, digits, count, size, nesting, depth, work."""
    names = [field.name for field in fields(InputLimits)]
    for name, value in changes.items():
        if name not in names:
            raise InputError(f"there is no input limit {name!r}; choose from {', '.join(names)}")
        if not isinstance(value, int) or value < 0:
            raise InputError(f"the {name} limit must be a whole number, at least 0")
    token = _current.set(replace(current_limits(), **changes))
    try:
        yield
    finally:
        _current.reset(token)
