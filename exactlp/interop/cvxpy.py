"""A solver for CVXPY's linear and mixed-integer problems: `problem.solve(solver=ExactLP())`."""

import math
import time
from collections.abc import Mapping
from fractions import Fraction
from itertools import product
from typing import Any

import numpy as np

from exactlp.certificate import Status
from exactlp.errors import InputError, LimitError, NotAvailableError, import_extra
from exactlp.interop.arrays import ArrayReader
from exactlp.interop.options import HOST_OPTIONS, require_known
from exactlp.model.layouts import indexed_name
from exactlp.problem import Names, Problem, Row
from exactlp.report.answer import describe
from exactlp.result import Result
from exactlp.solver.solve import solve
from exactlp.support.floats import nearest_float
from exactlp.support.ndarrays import objects
from exactlp.support.rational import ONE, ZERO, Floats
from exactlp.support.text import quote

cp: Any = import_extra("cvxpy", "cvxpy")
conic: Any = import_extra("cvxpy.reductions.solvers.conic_solvers.conic_solver", "cvxpy")
solutions: Any = import_extra("cvxpy.reductions.solution", "cvxpy")

__all__ = ["ExactLP"]

_STATUSES = {
    Status.OPTIMAL: cp.OPTIMAL,
    Status.INFEASIBLE: cp.INFEASIBLE,
    Status.UNBOUNDED: cp.UNBOUNDED,
    Status.LIMIT: cp.USER_LIMIT,
}


class CvxpyInputError(InputError, cp.SolverError):  # type: ignore[misc]
    """Ours, and also what CVXPY's solvers raise."""


class CvxpyLimitError(LimitError, cp.SolverError):  # type: ignore[misc]
    """CVXPY has no status for a limit without a point, and raises SolverError."""


class ExactLP(conic.ConicSolver):  # type: ignore[misc]
    """Fills in CVXPY's values and duals with the nearest floats.

    The exact Result of the last solve is `solver.result`; `value` and `dual_value` read it. The
    options `method`, `rule`, `relax`, `time_limit`, `iteration_limit` and `floats` may be given
    here or to `problem.solve`.

    >>> x, solver = cp.Variable(), ExactLP()
    >>> print(cp.Problem(cp.Maximize(x), [3 * x <= 1]).solve(solver=solver), solver.value(x))
    0.3333333333333333 1/3
    """

    MIP_CAPABLE = True
    MI_SUPPORTED_CONSTRAINTS = conic.ConicSolver.SUPPORTED_CONSTRAINTS
    # Bounds come as rows. For a solver that takes bounds, CVXPY derives more of them in floats,
    # and a rounded one can cut off the optimum.
    BOUNDED_VARIABLES = False

    def __init__(self, **options: Any) -> None:
        super().__init__()
        self.options = options
        self.result: Result | None = None
        self._variables: list[tuple[Any, list[str]]] = []  # CVXPY's, with their entries' names
        self._rows: dict[int, list[str]] = {}  # by the id of a constraint

    def name(self) -> str:
        return "EXACTLP"

    def import_solver(self) -> None:
        """This module has imported all that it needs."""

    def cite(self, data: Any) -> str:
        return "@misc{exactlp, title = {exactlp: linear programming in exact rational arithmetic}}"

    def apply(self, problem: Any) -> tuple[Any, Any]:
        data, inverse_data = super().apply(problem)
        data[cp.settings.OFFSET] = inverse_data[cp.settings.OFFSET]
        return data, inverse_data

    def solve_via_data(
        self, data: Any, warm_start: bool, verbose: bool, solver_opts: Any, solver_cache: Any = None
    ) -> tuple[Result, float]:
        self.result, start = None, time.perf_counter()
        options = self.options | solver_opts
        options.pop("use_quad_obj", None)  # CVXPY has acted on it
        try:
            options = require_known("option", options, HOST_OPTIONS)
            problem = self._read(data, options.pop("floats", "decimal"))
            self.result = solve(problem, **options)
        except InputError as error:
            raise CvxpyInputError(str(error)) from None
        if verbose:
            print(describe(self.result))
        return self.result, time.perf_counter() - start

    def invert(self, solution: tuple[Result, float], inverse_data: Any) -> Any:
        """An infeasible problem's duals are its Farkas multipliers, as in CVXPY's own solvers."""
        result, seconds = solution
        status, keys = _STATUSES[result.status], cp.settings
        stats = {
            keys.SOLVE_TIME: seconds,
            keys.NUM_ITERS: result.iterations,
            keys.EXTRA_STATS: result,
        }
        duals = {}
        if hasattr(result, "dual") or hasattr(result, "farkas"):
            for key, names in self._rows.items():
                values = _floats(_multipliers(result, names))
                duals[key] = values[0] if len(values) == 1 else values
        if hasattr(result, "objective"):
            point = {inverse_data[self.VAR_ID]: _floats(list(result.primal.values()))}
            value = nearest_float(result.objective)
            return solutions.Solution(status, value, point, duals or None, stats)
        if result.status is Status.LIMIT:
            raise CvxpyLimitError(f"{result.limit} before a point was found")
        value = math.inf if result.status is Status.INFEASIBLE else -math.inf
        return solutions.Solution(status, value, {}, duals, stats)

    def value(self, variable: Any) -> Any:
        """`variable.value` in Fractions."""
        point = self._solved().primal
        if not isinstance(variable, cp.Variable):
            raise InputError(f"expected a CVXPY Variable, not {type(variable).__name__}")
        # CVXPY replaces a variable that has attributes by a plain one of the same name.
        found = [pair for pair in self._variables if pair[0].id == variable.id]
        found = found or [pair for pair in self._variables if pair[0].name() == variable.name()]
        if len(found) != 1 or found[0][0].shape != variable.shape:
            raise InputError(
                f"{quote(variable.name())} is not one variable of the problem that CVXPY passed "
                "on; see solver.result.primal"
            )
        return _shaped([point[name] for name in found[0][1]], variable.shape)

    def dual_value(self, constraint: Any) -> Any:
        """`constraint.dual_value` in Fractions."""
        result = self._solved()
        if getattr(constraint, "id", None) not in self._rows:
            raise InputError(f"{quote(constraint)} is not a constraint of the last problem")
        return _shaped(_multipliers(result, self._rows[constraint.id]), constraint.shape)

    def _solved(self) -> Result:
        if self.result is None:
            raise NotAvailableError("this solver has not solved a problem")
        return self.result

    def _read(self, data: Mapping[str, Any], floats: Floats) -> Problem:
        """CVXPY's form: minimize c.x + offset, with Ax == b in the first rows and Ax <= b after."""
        keys = cp.settings
        program, b = data[keys.PARAM_PROB], data[keys.B]
        taken, columns = Names({}), program.var_id_to_col
        self._variables = [
            (variable, list(map(taken.new, _entry_names(variable.name(), variable.shape))))
            for variable in sorted(program.variables, key=lambda variable: columns[variable.id])
        ]
        self._rows = {c.id: _entry_names(f"c{c.id}", c.shape) for c in program.constraints}
        reader = ArrayReader("exactlp", data[keys.C], floats)
        with reader.reading("the constraints"):
            lower = np.where(np.arange(len(b)) < data[self.DIMS].zero, b, -np.inf)
            names = (name for names in self._rows.values() for name in names)
            rows = names, reader.matrix(data[keys.A]), reader.ranges(lower, b, len(b))
        reader.rows = [Row(name, *terms, *sides) for name, terms, sides in zip(*rows, strict=True)]
        reader.bounds = [(None, None)] * reader.n
        for (j,) in program.x.integer_idx:
            reader.integer[j] = True
        for (j,) in program.x.boolean_idx:
            reader.integer[j], reader.bounds[j] = True, (ZERO, ONE)
        labels = (name for _, names in self._variables for name in names)
        return reader.problem(labels, float(data[keys.OFFSET]))


def _entry_names(name: str, shape: tuple[int, ...]) -> list[str]:
    """In CVXPY's order, in which the first index changes fastest."""
    if not shape:
        return [name]
    return [indexed_name(name, index[::-1]) for index in product(*map(range, shape[::-1]))]


def _multipliers(result: Result, rows: list[str]) -> list[Fraction]:
    """CVXPY's y has c + A'y = 0, so it is minus our prices; its Farkas vector is ours."""
    if result.status is Status.INFEASIBLE:
        return [result.farkas[name] for name in rows]
    return [-result.dual[name] for name in rows]


def _shaped(values: list[Fraction], shape: tuple[int, ...]) -> Any:
    return objects(values).reshape(shape, order="F")[()]


def _floats(values: list[Fraction]) -> Any:
    return np.array(list(map(nearest_float, values)))
