"""NumPy arrays of expressions, and their products with dense and sparse matrices."""

from __future__ import annotations

import math
import operator
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from exactlp.errors import InputError
from exactlp.model.expression import Constraint, Expression, Operation, Var
from exactlp.model.layouts import is_pandas
from exactlp.model.operators import Operators, apply_to_each, model_of
from exactlp.support.collector import collector_paused
from exactlp.support.floats import converter
from exactlp.support.ndarrays import SparseRow, as_array, entries, is_sparse, objects, sparse_rows
from exactlp.support.rational import ZERO

_ENTRYWISE: dict[Any, Operation] = {
    np.add: operator.add,
    np.subtract: operator.sub,
    np.multiply: operator.mul,
    np.true_divide: operator.truediv,
    np.negative: operator.neg,
    np.positive: operator.pos,
    np.less_equal: operator.le,
    np.greater_equal: operator.ge,
    np.less: operator.lt,
    np.greater: operator.gt,
    np.equal: operator.eq,
    np.not_equal: operator.ne,
}


@dataclass
class Shape:
    """The layout of an array: row by row, with NumPy's broadcasting."""

    shape: tuple[int, ...]

    @property
    def keys(self) -> Iterable[Any]:
        return product(*map(range, self.shape)) if len(self.shape) > 1 else range(*self.shape)

    def spread(self, values: Any, what: str) -> list[Any]:
        array = as_array(values)
        try:
            return entries(np.broadcast_to(array, self.shape))
        except ValueError:
            raise InputError(
                f"{what} has the shape {array.shape}, which does not fit {self.shape}"
            ) from None

    def holding(self, expressions: list[Any]) -> Any:
        return self.plain(expressions).view(Array)

    def plain(self, values: list[Any]) -> Any:
        return objects(values, self.shape)


def asked_by_sparse_product() -> bool:
    """Whether our caller's caller is SciPy, deciding how to multiply a sparse matrix.

    It cannot multiply objects, and leaves `A @ x` to x only if x looks like an array of one object
    and no dimensions. So x looks that way to this one function, and to no other.
    """
    return sys._getframe(2).f_code.co_name == "_matmul_dispatch"


class Array(Operators, np.ndarray):
    """An array of dtype object whose comparisons give constraints, where NumPy's give bools."""

    __array_priority__ = 1000  # above an Expression and a sparse matrix, so their products are ours
    __pandas_priority__ = 5000

    @property
    def ndim(self) -> int:
        return 0 if asked_by_sparse_product() else len(self.shape)

    def _apply(self, operation: Operation, *operands: Any) -> Any:
        if any(isinstance(operand, dict) for operand in operands):
            return NotImplemented  # a family's own operator takes over
        return entrywise(operation, *operands)

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        if ufunc not in _ENTRYWISE and ufunc is not np.matmul:
            raise InputError(f"np.{ufunc.__name__} of expressions is not linear")
        if method == "__call__" and not options:
            return matmul(*inputs) if ufunc is np.matmul else entrywise(_ENTRYWISE[ufunc], *inputs)
        if "out" in options:
            options["out"] = tuple(map(np.asarray, options["out"]))
        return _wrapped(getattr(ufunc, method)(*map(_unwrapped, inputs), **options))

    def __array_function__(self, function: Any, types: Any, args: Any, kwargs: Any) -> Any:
        """`np.concatenate`, `np.where` and others would return a plain array."""
        if function is np.dot and len(args) == 2 and {np.ndim(a) for a in args} <= {1, 2}:
            return matmul(*args)
        return _wrapped(super().__array_function__(function, types, args, kwargs))

    def dot(self, other: Any) -> Any:  # type: ignore[override]
        return np.dot(self, other)

    def __bool__(self) -> bool:
        if self.size and isinstance(self.flat[0], Constraint):
            return bool(self.flat[0])  # which explains `0 <= x <= 1`
        return super().__bool__()


def _wrapped(value: Any) -> Any:
    """An array of no dimensions, such as `np.tensordot` may give, becomes its one entry."""
    if isinstance(value, np.ndarray) and value.dtype == object:
        return value.view(Array) if value.ndim else value.item()
    return value


def _unwrapped(value: Any) -> Any:
    return value.view(np.ndarray) if isinstance(value, Array) else value


def entrywise(operation: Operation, *operands: Any) -> Any:
    """With broadcasting. The result has the labels of a Series or DataFrame of the same shape."""
    arrays = list(map(as_array, operands))
    sparse = any(map(is_sparse, operands))
    if operation is operator.mul and sparse and all(array.ndim for array in arrays):
        raise InputError("`*` with a sparse matrix is ambiguous: write `A @ x`, or use A.toarray()")
    shapes = [array.shape for array in arrays]
    try:
        layout = Shape(np.broadcast_shapes(*shapes))
    except ValueError:
        raise InputError(f"the shapes {' and '.join(map(str, shapes))} do not fit") from None
    with collector_paused():
        results = apply_to_each(operation, *(layout.spread(array, "") for array in arrays))
    for operand in operands:
        if is_pandas(operand) and operand.shape == layout.shape:
            return _labelled(operand.axes, results)
    return layout.holding(results)


def _labelled(axes: list[Any], expressions: list[Any]) -> Any:
    from exactlp.model.frames import Labels

    return Labels(axes).holding(expressions)


def matmul(left: Any, right: Any) -> Any:
    """left @ right, in time linear in the nonzeros of the side that holds the numbers."""
    a, b = (side if is_sparse(side) else as_array(side) for side in (left, right))
    if not (a.ndim and b.ndim) or a.shape[-1] != b.shape[-min(b.ndim, 2)]:
        raise InputError(f"the shapes {a.shape} and {b.shape} do not fit a product with @")
    models = [model_of(side.flat) if side.dtype == object else None for side in (a, b)]
    if models.count(None) != 1 or max(a.ndim, b.ndim) > 2:
        return _wrapped(as_array(a) @ as_array(b))
    with collector_paused():
        result = _product(a, b, models[1]) if models[0] is None else _product(b.T, a.T, models[0]).T
    if is_pandas(right) and result.ndim == 1 < right.ndim:
        return _labelled([right.columns], entries(result))
    return _wrapped(result)


def _product(matrix: Any, x: Any, model: Any) -> Any:
    """matrix @ x as a plain array. Each has one dimension or two."""
    shape = (*matrix.shape[:-1], *x.shape[1:])
    if matrix.ndim == 1:
        matrix = matrix.reshape(1, matrix.shape[0])
    rows = sparse_rows(matrix, converter(model.floats))
    columns = [
        _combinations(rows, list(map(model._expression, column)), model)
        for column in x.reshape(len(x), math.prod(x.shape[1:])).T.tolist()
    ]
    return objects([entry for row in zip(*columns, strict=True) for entry in row], shape)


def _combinations(rows: list[SparseRow], x: list[Expression], model: Any) -> list[Expression]:
    """For each row, the sum of its coefficients times the entries of x."""
    if all(type(entry) is Var for entry in x):  # the usual case needs no arithmetic
        column = [entry._terms[0][0] for entry in x].__getitem__
        return [Expression(model, list(zip(map(column, js), cs, strict=True))) for js, cs in rows]
    merged, sums = [entry._merged().items() for entry in x], []
    for row in rows:
        pairs = list(zip(*row, strict=True))
        terms = [(j, a * c) for k, a in pairs for j, c in merged[k]]
        constant = sum((a * x[k]._constant for k, a in pairs if x[k]._constant), ZERO)
        sums.append(Expression(model, terms, constant))
    return sums
