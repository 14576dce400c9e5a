"""Python's operators for a container of expressions, entry by entry."""

import operator
from collections.abc import Iterable
from typing import Any

from exactlp.model.expression import Expression, Operation, Var

_RELATIONS = operator.le, operator.ge, operator.lt, operator.gt, operator.eq, operator.ne


def apply_to_each(operation: Operation, *columns: list[Any]) -> list[Any]:
    """Two numbers meet as constant expressions: exactly, and as a constraint if compared."""
    if set(map(type, columns[0])) <= {Expression, Var} or (model := model_of(*columns)) is None:
        return list(map(operation, *columns))
    return [
        operation(first, *rest)
        if isinstance(first, Expression) or any(isinstance(other, Expression) for other in rest)
        else operation(model._expression(first), *rest)
        for first, *rest in zip(*columns, strict=True)
    ]


def model_of(*columns: Iterable[Any]) -> Any:
    """The Model of the first expression among the entries, or None."""
    return next((e._model for column in columns for e in column if isinstance(e, Expression)), None)


def _forward(operation: Operation) -> Any:
    return lambda self, other: self._apply(operation, self, other)


def _reflected(operation: Operation) -> Any:
    return lambda self, other: self._apply(operation, other, self)


class Operators:
    """A subclass supplies `_apply`. There is no `+=` in place, which would change a view's base."""

    def _apply(self, operation: Operation, *operands: Any) -> Any:
        raise NotImplementedError

    __add__ = __iadd__ = _forward(operator.add)
    __sub__ = __isub__ = _forward(operator.sub)
    __mul__ = __imul__ = _forward(operator.mul)
    __truediv__ = __itruediv__ = _forward(operator.truediv)
    __pow__ = _forward(operator.pow)
    __radd__, __rsub__ = _reflected(operator.add), _reflected(operator.sub)
    __rmul__, __rtruediv__ = _reflected(operator.mul), _reflected(operator.truediv)
    __le__, __ge__, __lt__, __gt__, __eq__, __ne__ = map(_forward, _RELATIONS)

    def __neg__(self) -> Any:
        return self._apply(operator.neg, self)

    def __pos__(self) -> Any:
        return self

    def between(self, lower: Any, upper: Any) -> Any:
        """The ranged constraints lower <= self <= upper."""
        return self._apply(Expression.between, self, lower, upper)
