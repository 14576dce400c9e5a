"""The arrays of `linprog` as a Problem, under SciPy's rules for their shapes."""

from fractions import Fraction
from typing import Any

import numpy as np

from exactlp.errors import InputError
from exactlp.formats.output import warn
from exactlp.interop.linear_form import LinearForm
from exactlp.problem import Problem, Row, Variable
from exactlp.support.floats import converter
from exactlp.support.rational import ZERO, Floats, to_bound
from exactlp.support.text import quote

_Terms = tuple[tuple[int, ...], tuple[Fraction, ...]]
_Sides = tuple[Fraction | None, Fraction | None]


class ArrayReader:
    """Variables are named x0, x1, ...; the rows of A_ub are ub0, ..., and those of A_eq eq0, ..."""

    def __init__(self, floats: Floats) -> None:
        self.floats, self.convert = floats, converter(floats)

    def problem(self, c: Any, ub: Any, eq: Any, bounds: Any, integrality: Any) -> Problem:
        """`ub` and `eq` are pairs of a matrix and a right-hand side."""
        name = "c"  # the argument that is being read
        try:
            if not (costs := self._vector(c)):
                raise InputError("it must have at least one entry")
            n, rows = len(costs), []
            for kind, (matrix, sides) in ("ub", ub), ("eq", eq):
                name = f"A_{kind}"
                terms = self._matrix(matrix, n)
                name = f"b_{kind}"
                if len(rhs := self._vector(sides)) != len(terms):
                    raise InputError(
                        f"it has {len(rhs)} entries, but A_{kind} has {len(terms)} rows"
                    )
                rows += [
                    Row(f"{kind}{i}", *terms[i], b if kind == "eq" else None, b)
                    for i, b in enumerate(rhs)
                ]
            name = "bounds"
            limits = self._bounds(bounds, n)
            name = "integrality"
            integer = _integrality(integrality, n)
        except ValueError as error:  # NumPy's, about a shape, or our own
            raise InputError(f"linprog cannot use {name}: {error}") from None
        return Problem(
            [Variable(f"x{j}", *limits[j], costs[j], integer[j]) for j in range(n)], rows
        )

    def _vector(self, values: Any) -> list[Fraction]:
        if values is None:
            return []
        array = _array(values)
        if array.ndim > 1 and array.squeeze().ndim > 1 and array.size:
            raise InputError(f"it must have one dimension, not the shape {array.shape}")
        return list(map(self.convert, _entries(array)))

    def _matrix(self, matrix: Any, n: int) -> list[_Terms]:
        if matrix is None:
            return []
        sparse = hasattr(matrix, "tocoo")
        array = matrix.tocoo() if sparse else _array(matrix)
        if array.shape == (0,):
            return []
        if len(array.shape) != 2 or array.shape[1] != n:
            raise InputError(
                f"each of its rows must have {n} entries, as c has; its shape is {array.shape}"
            )
        m = array.shape[0]
        if sparse:
            rows, columns, values = array.row, array.col, array.data
        elif array.dtype.kind in "biuf" and array.size > _SMALL:
            rows, columns = array.nonzero()
            values = array[rows, columns]
        else:
            flat = list(map(self.convert, _entries(array)))
            return [_nonzeros(flat[i * n : (i + 1) * n]) for i in range(m)]
        forms = [LinearForm() for _ in range(m)]  # a sparse matrix's repeated entries add up
        for i, j, value in zip(rows.tolist(), columns.tolist(), _entries(values), strict=True):
            forms[i].add_term(j, self.convert(value))
        return [((row := form.row("", None, None)).columns, row.coefficients) for form in forms]

    def _bounds(self, bounds: Any, n: int) -> list[_Sides]:
        if bounds is None or not (array := _array(bounds)).size:
            return [(ZERO, None)] * n
        one_pair = array.shape in ((2,), (1, 2), (2, 1))
        if not one_pair and array.shape != (n, 2):
            raise InputError(
                f"give one pair (lower, upper), or {n} pairs; its shape is {array.shape}"
            )
        flat = _entries(array)
        pairs = [
            (self._bound(lower, -1), self._bound(upper, 1))
            for lower, upper in zip(flat[::2], flat[1::2], strict=True)
        ]
        return pairs * n if one_pair else pairs

    def _bound(self, value: Any, side: int) -> Fraction | None:
        if type(value) is int:
            return self.convert(value)
        if isinstance(value, float | np.floating) and value != value:
            warn("NaN in bounds is taken as no bound, as SciPy takes it")
            return None
        return to_bound(value, side, self.floats)


_SMALL = 400  # entries; a matrix of no more is quicker to walk than to search for nonzeros


def _array(values: Any) -> Any:
    """An array of the caller's own numbers: a numeric dtype would round a long int to a float."""
    if hasattr(values, "toarray"):
        return values.toarray()
    if hasattr(values, "mask") and np.ma.is_masked(values):
        raise InputError("it has masked entries")
    return np.asarray(values, dtype=None if hasattr(values, "dtype") else object)


def _entries(array: Any) -> list[Any]:
    """Floats of other widths stay as they are, since each prints as its own decimal."""
    flat = array.ravel()
    return list(flat) if flat.dtype.kind == "f" and flat.itemsize != 8 else flat.tolist()


def _nonzeros(dense: list[Fraction]) -> _Terms:
    columns = [j for j, value in enumerate(dense) if value]
    return tuple(columns), tuple(map(dense.__getitem__, columns))


def _integrality(integrality: Any, n: int) -> list[bool]:
    if integrality is None:
        return [False] * n
    kinds = _entries(_array(integrality))
    if len(kinds) not in (1, n):
        raise InputError(f"give one entry, or {n}; it has {len(kinds)}")
    for kind in kinds:
        if kind in (2, 3):
            raise InputError("semi-continuous (2) and semi-integer (3) variables are not supported")
        if kind not in (0, 1):
            raise InputError(f"an entry must be 0 or 1, not {quote(kind)}")
    return list(map(bool, kinds)) * (n // len(kinds))
