"""Edit a problem, and solve it again from the previous basis."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from exactlp.analysis.question import Subject
from exactlp.errors import InputError, LimitError
from exactlp.model import check_new_name
from exactlp.problem import Problem, Row, Variable, as_problem, unchecked_problem
from exactlp.result import Result
from exactlp.solver.linalg.numbers import Limit, to_mpq
from exactlp.solver.simplex.editable import EditableState
from exactlp.solver.warm import WarmSolver
from exactlp.support.budget import Budget
from exactlp.support.collector import collector_paused
from exactlp.support.rational import Number, to_bound, to_fraction
from exactlp.support.text import quote
from exactlp.vector import known_name, known_vector

_KEEP: Any = ...


class Editor:
    """A problem that can be changed and solved again. Earlier problems and results never change.

    It starts from a Problem, a Model, or a Result and its basis. Rows and variables are given by
    name. An edit that raises an error changes nothing. With `relax`, integrality is dropped.
    """

    def __init__(self, problem: Subject, *, relax: bool = False) -> None:
        self._solver = WarmSolver()
        if isinstance(problem, Result):
            self._solver.remember(problem)
            relax = relax or getattr(getattr(problem, "certificate", None), "relaxed", False)
            problem = problem.problem
        self._problem = as_problem(problem).relaxed() if relax else as_problem(problem)

    @property
    def problem(self) -> Problem:
        """The problem with all edits so far."""
        return self._problem

    def set_cost(self, variable: Any, cost: Number) -> None:
        j, cost = self._column(variable), to_fraction(cost)
        self._set_variable(j, replace(self._problem.variables[j], cost=cost))
        if self._solver.state is not None:
            self._solver.state.set_costs({j: self._problem.sense.sign * to_mpq(cost)})

    def set_bounds(
        self, variable: Any, *, lower: Number | None = _KEEP, upper: Number | None = _KEEP
    ) -> None:
        """Change either bound of a variable, or both. None removes a bound."""
        j = self._column(variable)
        old = self._problem.variables[j]
        changed = replace(old, **_sides(old, lower, upper))
        self._set_variable(j, changed)
        if state := self._state_for(changed):
            state.set_bounds({j: _exact_sides(changed)})

    def set_sides(
        self, row: str, *, lower: Number | None = _KEEP, upper: Number | None = _KEEP
    ) -> None:
        """Change either side of a row, or both. None removes a side."""
        i, rows = self._row(row), list(self._problem.rows)
        rows[i] = replace(rows[i], **_sides(rows[i], lower, upper))
        self._change("variable_index", "row_index", rows=rows)
        if state := self._state_for(rows[i]):
            state.set_bounds({state.form.n + i: _exact_sides(rows[i])})

    def set_rhs(self, row: str, value: Number) -> None:
        """Change the one side of an inequality, or both sides of an equation."""
        old, value = self._problem.rows[self._row(row)], to_fraction(value)
        present = {side for side in (old.lower, old.upper) if side is not None}
        if len(present) != 1:
            raise InputError(f"row {quote(old.name)} has no one right-hand side; use set_sides")
        lower, upper = (None if side is None else value for side in (old.lower, old.upper))
        self.set_sides(row, lower=lower, upper=upper)

    def set_coefficient(self, row: str, variable: Any, value: Number) -> None:
        i, j, value = self._row(row), self._column(variable), to_fraction(value)
        rows = list(self._problem.rows)
        rows[i] = _with_terms(rows[i], dict(rows[i].terms()) | {j: value})
        self._change("variable_index", "row_index", rows=rows)
        if self._solver.state is not None and not self._solver.state.set_entry(i, j, to_mpq(value)):
            self._solver.state = None

    def add_row(
        self,
        name: str,
        coefficients: Mapping[Any, Number],
        *,
        lower: Number | None = None,
        upper: Number | None = None,
    ) -> None:
        """Add the row lower <= the sum of coefficients[variable] * variable <= upper."""
        check_new_name("row", name, self._problem.row_index)
        index = self._problem.variable_index
        terms = {index[v]: a for v, a in known_vector(coefficients, index, "variable").items()}
        row = _with_terms(Row(name, (), (), to_bound(lower, -1), to_bound(upper, 1)), terms)
        self._change("variable_index", rows=[*self._problem.rows, row])
        if state := self._state_for(row):
            state.add_row({j: to_mpq(a) for j, a in terms.items()}, *_exact_sides(row))

    def add_variable(
        self,
        name: str,
        coefficients: Mapping[str, Number],
        *,
        cost: Number = 0,
        lower: Number | None = None,
        upper: Number | None = None,
    ) -> None:
        """Add a variable with these coefficients, by row. It is free unless it is given bounds."""
        problem = self._problem
        check_new_name("variable", name, problem.variable_index)
        index, rows, n = problem.row_index, list(problem.rows), len(problem.variables)
        column = {index[row]: a for row, a in known_vector(coefficients, index, "row").items()}
        new = Variable(name, to_bound(lower, -1), to_bound(upper, 1), to_fraction(cost))
        for i, entry in column.items():
            rows[i] = _with_terms(rows[i], dict(rows[i].terms()) | {n: entry})
        self._change("row_index", variables=[*problem.variables, new], rows=rows)
        if state := self._state_for(new):
            entries = {i: to_mpq(entry) for i, entry in column.items()}
            state.add_variable(entries, problem.sense.sign * to_mpq(new.cost), *_exact_sides(new))

    def remove_row(self, row: str) -> None:
        i, rows = self._row(row), list(self._problem.rows)
        del rows[i]
        self._change("variable_index", rows=rows)
        if self._solver.state is not None:
            self._solver.state.remove_row(i)

    def remove_variable(self, variable: Any) -> None:
        j, variables, rows = self._column(variable), list(self._problem.variables), []
        del variables[j]
        place = [*range(j + 1), *range(j, len(variables))].__getitem__
        for r in self._problem.rows:
            if j in r.columns:
                r = _with_terms(r, {k: a for k, a in r.terms() if k != j})
            columns = tuple(map(place, r.columns))
            rows.append(Row(r.name, columns, r.coefficients, r.lower, r.upper, r.strict))
        self._change("row_index", variables=variables, rows=rows)
        if self._solver.state is not None:
            self._solver.state.remove_variable(j)

    def solve(self, *, time_limit: float | None = None) -> Result:
        """Solve the problem as it now is. As in `exactlp.solve`, the status may be LIMIT."""
        budget = Budget(time_limit)
        try:
            with collector_paused():
                return self._solver.solve(self._problem, budget)
        except LimitError as limit:
            return Result(self._problem, None, iterations=budget.iterations, limit=str(limit))

    def _column(self, variable: Any) -> int:
        index = self._problem.variable_index
        return index[known_name(variable, index, "variable")]

    def _row(self, row: str) -> int:
        return self._problem.row_index[known_name(row, self._problem.row_index, "row")]

    def _state_for(self, item: Variable | Row) -> EditableState | None:
        """The state, which cannot go on if the item's sides cross."""
        if item.lower is not None and item.upper is not None and item.lower > item.upper:
            self._solver.state = None
        return self._solver.state

    def _set_variable(self, j: int, variable: Variable) -> None:
        variables = list(self._problem.variables)
        variables[j] = variable
        self._change("variable_index", "row_index", variables=variables)

    def _change(self, *still_valid: str, **parts: list[Any]) -> None:
        """Replace the problem, sharing the named indexes. The new parts are already checked."""
        old = self._problem
        shared = {name: vars(old)[name] for name in still_valid if name in vars(old)}
        fields = old.__getstate__() | {name: tuple(part) for name, part in parts.items()}
        self._problem = unchecked_problem(**fields, **shared)

    def __repr__(self) -> str:
        return f"<Editor of {self._problem!r}>"


def _sides(item: Variable | Row, lower: Number | None, upper: Number | None) -> dict[str, Any]:
    return {
        "lower": item.lower if lower is _KEEP else to_bound(lower, -1),
        "upper": item.upper if upper is _KEEP else to_bound(upper, 1),
    }


def _exact_sides(item: Variable | Row) -> tuple[Limit, Limit]:
    lower, upper = (None if side is None else to_mpq(side) for side in (item.lower, item.upper))
    return lower, upper


def _with_terms(row: Row, terms: Mapping[int, Fraction]) -> Row:
    kept = {j: a for j, a in terms.items() if a}
    return replace(row, columns=tuple(kept), coefficients=tuple(kept.values()))
