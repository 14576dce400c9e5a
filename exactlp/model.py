"""Stating a problem with Python's operators."""

from __future__ import annotations

import threading
from collections.abc import Callable, Container
from dataclasses import dataclass
from fractions import Fraction
from operator import add, mul, sub
from typing import Any, NoReturn, cast

from exactlp.errors import InputError
from exactlp.problem import Problem, Row, Sense, Variable, unused_name
from exactlp.support.jupyter import Displayable
from exactlp.support.numerals import abridge
from exactlp.support.rational import ONE, ZERO, Floats, Number, to_bound, to_fraction
from exactlp.support.text import quote, signed_sum
from exactlp.vector import show_fields

_Terms = list[tuple[int, Fraction]]
_extending = threading.Lock()
_SHORT = 8


class Expression:
    """A linear expression in one Model's variables. It never changes once it is made.

    Its terms are the first `_length` entries of a list that only grows. `a + b` appends to a's list
    if no one else has yet, and shares it; so `sum` takes time linear in the number of terms.
    A multiple of a long expression shares the list too, and has a `_factor` on all of its terms.
    """

    __slots__ = ("_constant", "_factor", "_length", "_model", "_terms")
    __array_priority__ = 100  # a NumPy scalar on the left must defer to us

    def __init__(
        self, model: Model, terms: _Terms, constant: Fraction = ZERO, factor: Fraction = ONE
    ) -> None:
        self._model, self._terms, self._length, self._constant = model, terms, len(terms), constant
        self._factor = factor

    def _merged(self) -> dict[int, Fraction]:
        merged: dict[int, Fraction] = {}
        for j, coefficient in self._terms[: self._length]:
            merged[j] = merged[j] + coefficient if j in merged else coefficient
        factor = self._factor
        return {j: c if factor is ONE else c * factor for j, c in merged.items() if c}

    def __add__(self, other: Expression | Number) -> Expression:
        if _is_array(other):
            return _elementwise(add, self, other)
        other = self._model._expression(other)
        long, short = (other, self) if other._length > max(self._length, _SHORT) else (self, other)
        extra = (
            short._terms[: short._length] if short._length <= _SHORT else short._merged().items()
        )
        if long._factor is not ONE:
            extra = [(j, c / long._factor) for j, c in extra]
        constant = self._constant + other._constant if other._constant else self._constant
        with _extending:
            shared = _SHORT < long._length == len(long._terms)
            terms = long._terms if shared else long._terms[: long._length]
            terms += extra
            return Expression(self._model, terms, constant, long._factor)

    __radd__ = __add__

    def __mul__(self, other: Number) -> Expression:
        if _is_array(other):
            return _elementwise(mul, self, other)
        if isinstance(other, Expression):
            if not other._merged():
                return self * other._constant
            if not self._merged():
                return other * self._constant
            raise InputError(f"({self}) * ({other}) is not linear")
        factor = to_fraction(other, self._model.floats)
        constant = self._constant and self._constant * factor
        if factor and self._length > _SHORT:
            multiple = Expression(self._model, self._terms, constant, self._factor * factor)
            multiple._length = self._length
            return multiple
        terms = [(j, factor if c is ONE else c * factor) for j, c in self._terms[: self._length]]
        return Expression(self._model, terms, constant)

    __rmul__ = __mul__

    def __truediv__(self, other: Number) -> Expression:
        if isinstance(other, Expression):
            raise InputError(f"({self}) / ({other}) is not linear")
        if not (divisor := to_fraction(other, self._model.floats)):
            raise InputError(f"({self}) is divided by zero")
        return self * (1 / divisor)

    def __rtruediv__(self, other: Number) -> NoReturn:
        raise InputError(f"dividing by ({self}) is not linear")

    def __pow__(self, other: Number) -> NoReturn:
        raise InputError(f"a power of ({self}) is not linear")

    def __neg__(self) -> Expression:
        return self * _MINUS_ONE

    def __pos__(self) -> Expression:
        return self

    def __sub__(self, other: Expression | Number) -> Expression:
        if _is_array(other):
            return _elementwise(sub, self, other)
        return self + -self._model._expression(other)

    def __rsub__(self, other: Number) -> Expression:
        return self.__neg__().__add__(other)

    def _compare(self, other: Any, sides: str, strict: bool = False) -> Constraint:
        if isinstance(other, Expression):
            return (self - other)._compare(0, sides, strict)
        floats = self._model.floats
        lower = to_bound(other, -1, floats) if ">" in sides else None
        upper = to_bound(other, 1, floats) if "<" in sides else None
        return Constraint(self, lower, upper, strict)

    def __le__(self, other: Expression | Number) -> Constraint:
        return self._compare(other, "<")

    def __ge__(self, other: Expression | Number) -> Constraint:
        return self._compare(other, ">")

    def __lt__(self, other: Expression | Number) -> Constraint:
        return self._compare(other, "<", strict=True)

    def __gt__(self, other: Expression | Number) -> Constraint:
        return self._compare(other, ">", strict=True)

    def __eq__(self, other: Expression | Number) -> Constraint:  # type: ignore[override]
        return NotImplemented if other is None else self._compare(other, "<>")

    def __ne__(self, other: object) -> NoReturn:
        raise InputError("!= is not a linear constraint")

    def between(self, lower: Number | None, upper: Number | None) -> Constraint:
        """The ranged constraint lower <= self <= upper."""
        floats = self._model.floats
        return Constraint(self, to_bound(lower, -1, floats), to_bound(upper, 1, floats))

    def __repr__(self) -> str:
        variables = self._model._variables
        terms = [(variables[j].name, c) for j, c in self._merged().items()]
        if self._constant:
            terms.append(("", self._constant))
        return signed_sum(terms, abridge, "*")


_MINUS_ONE = -ONE


def _is_array(value: object) -> bool:
    return getattr(value, "ndim", 0) > 0


def _elementwise(
    operation: Callable[[Any, Any], Any], expression: Expression, array: Any
) -> Expression:
    """With a NumPy array the result is really an array of expressions."""
    result = array.astype(object)
    result.flat[:] = [operation(expression, entry) for entry in array.flat]
    return cast(Expression, result)


class Var(Expression):
    """A Model's variable. It can be a dict key, and an index into a result's values."""

    __slots__ = ("name",)
    name: str
    __hash__ = object.__hash__


@dataclass(frozen=True, eq=False)
class Constraint:
    """What comparing expressions gives: lower <= expression <= upper, or with `<` if strict."""

    expression: Expression
    lower: Fraction | None
    upper: Fraction | None
    strict: bool = False

    __repr__ = show_fields

    def __bool__(self) -> NoReturn:
        raise InputError(
            "a constraint is neither true nor false. Python would drop one side of "
            "`1 <= x <= 2`: write `x.between(1, 2)`"
        )

    def _row(self, name: str) -> Row:
        terms, constant = self.expression._merged(), self.expression._constant
        lower, upper = (
            side - constant if constant and side is not None else side
            for side in (self.lower, self.upper)
        )
        return Row(name, tuple(terms), tuple(terms.values()), lower, upper, self.strict)


class Model(Displayable):
    """A problem under construction.

    A float means the decimal that it prints as, or with `floats="binary"` its exact binary value.

    >>> m = Model("workshop")
    >>> x, y = m.var("x", lower=0), m.var("y", lower=0)
    >>> m.add(x + 2 * y <= 120, name="labor")
    'labor'
    >>> m.maximize(5 * x + 4 * y)
    >>> m.to_problem()
    <Problem 'workshop': max, 2 variables, 1 rows, 2 nonzeros>
    """

    def __init__(self, name: str = "", *, floats: Floats = "decimal") -> None:
        if floats not in ("decimal", "binary"):
            raise InputError(f"floats must be 'decimal' or 'binary', not {quote(floats)}")
        self.name, self.floats = name, floats
        self._variables: list[Variable] = []
        self._variable_names: set[str] = set()
        self._rows: dict[str, Row] = {}
        self._sense, self._objective = Sense.MINIMIZE, Expression(self, [])

    def var(
        self,
        name: str,
        lower: Number | None = None,
        upper: Number | None = None,
        *,
        integer: bool = False,
    ) -> Var:
        """A new variable. It is free unless it is given bounds."""
        check_new_name("variable", name, self._variable_names)
        bounds = to_bound(lower, -1, self.floats), to_bound(upper, 1, self.floats)
        variable = Var(self, [(len(self._variables), ONE)])
        variable.name = name
        self._variables.append(Variable(name, *bounds, integer=bool(integer)))
        self._variable_names.add(name)
        return variable

    def add(self, constraint: Constraint, name: str | None = None) -> str:
        """Add a row and return its name, which is r1, r2, ... unless one is given."""
        if not isinstance(constraint, Constraint):
            raise InputError(
                f"expected a constraint such as x + y <= 1, not {quote(constraint)}"
                + (
                    " (does the comparison have no variables?)"
                    if isinstance(constraint, bool)
                    else ""
                )
            )
        self._expression(constraint.expression)
        if name is None:
            name = unused_name(f"r{len(self._rows) + 1}", self._rows)
        check_new_name("row", name, self._rows)
        self._rows[name] = constraint._row(name)
        return name

    def minimize(self, objective: Expression | Number) -> None:
        self._sense, self._objective = Sense.MINIMIZE, self._expression(objective)

    def maximize(self, objective: Expression | Number) -> None:
        self._sense, self._objective = Sense.MAXIMIZE, self._expression(objective)

    def to_problem(self) -> Problem:
        """The model as it is now. Later changes to the model do not reach the Problem."""
        variables = self._variables.copy()
        for j, cost in self._objective._merged().items():
            v = variables[j]
            variables[j] = Variable(v.name, v.lower, v.upper, cost, v.integer)
        rows, constant = list(self._rows.values()), self._objective._constant
        return Problem(variables, rows, sense=self._sense, constant=constant, name=self.name)

    def _expression(self, value: Expression | Number) -> Expression:
        if not isinstance(value, Expression):
            return Expression(self, [], to_fraction(value, self.floats))
        if value._model is not self:
            raise InputError(f"{quote(value)} belongs to another Model")
        return value

    def __repr__(self) -> str:
        return f"<Model {self.name!r}: {len(self._variables)} variables, {len(self._rows)} rows>"


def check_new_name(kind: str, name: str, taken: Container[str]) -> None:
    if not isinstance(name, str) or not name:
        raise InputError(f"a {kind}'s name must be a string that is not empty, not {quote(name)}")
    if name in taken:
        raise InputError(f"the model already has a {kind} named {quote(name)}")
