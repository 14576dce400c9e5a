"""Restating two-sided rows for formats that cannot hold them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

from exactlp.formats.output import warn
from exactlp.problem import Row, unused_name
from exactlp.rational import quote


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
