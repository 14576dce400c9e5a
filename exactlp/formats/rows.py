"""Rows as files have them: unnamed, split in two, or there only to please a reader."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from exactlp.formats.output import warn
from exactlp.formats.source import DEFAULT_LOWER, Source
from exactlp.problem import Row, Variable, unused_name
from exactlp.support.rational import ZERO
from exactlp.support.text import quote

# GLPK and QSopt_ex refuse a file with no rows, so writers add this one, and our readers drop it.
PLACEHOLDER = Row("_no_rows", (), (), ZERO)


def without_placeholder(rows: list[Row]) -> list[Row]:
    only = rows[0] if len(rows) == 1 and not any(rows[0].coefficients) else None
    return [] if only and replace(only, columns=(), coefficients=()) == PLACEHOLDER else rows


@dataclass(slots=True)
class UnnamedRow:
    """A row as it is read. One with no label can be named only when all labels are known."""

    label: str | None
    terms: dict[int, Fraction]
    lower: Fraction | None
    upper: Fraction | None


def named_rows(rows: Sequence[UnnamedRow], prefix: str) -> list[Row]:
    """A row with no label is named by the prefix and its position, counting from 1."""
    labels = {row.label for row in rows if row.label}
    return [
        Row(
            row.label or unused_name(f"{prefix}{i}", labels),
            tuple(row.terms),
            tuple(row.terms.values()),
            row.lower,
            row.upper,
        )
        for i, row in enumerate(rows, 1)
    ]


def warn_of_negative_upper_bounds(source: Source, variables: Sequence[Variable]) -> None:
    for v in variables:
        if v.lower is DEFAULT_LOWER and v.upper is not None and v.upper < 0:
            text = "has a negative upper bound, and keeps the default lower bound 0"
            source.warn(None, f"{quote(v.name)} {text}", "negative")


def one_sided_rows(rows: Sequence[Row], split: Callable[[Fraction, Fraction], bool]) -> list[Row]:
    """The rows, each one whose sides satisfy `split(lower, upper)` becoming NAME_lo and NAME_up."""
    taken, result, first = {row.name for row in rows}, [], None
    for row in rows:
        if row.lower is None or row.upper is None or not split(row.lower, row.upper):
            result.append(row)
            continue
        first = first or row.name
        for suffix, half in ("_lo", replace(row, upper=None)), ("_up", replace(row, lower=None)):
            result.append(replace(half, name=unused_name(row.name + suffix, taken)))
            taken.add(result[-1].name)
    if first is not None:
        warn(f"two-sided rows such as {quote(first)} are written as two rows, with _lo and _up")
    return result
