"""`steps`: a classical method as an iterator."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from exactlp.basis import Basis, Partition
from exactlp.errors import InputError, NotAvailableError
from exactlp.problem import HasProblem, Problem, as_problem
from exactlp.result import Result
from exactlp.solver.checks import require_linear
from exactlp.solver.methods import check_options
from exactlp.solver.request import Request
from exactlp.solver.solve import run
from exactlp.solver.strict import require_no_objective
from exactlp.solver.textbook.run import Walk
from exactlp.solver.textbook.slacks import Slacks
from exactlp.solver.textbook.step import Step
from exactlp.solver.textbook.tableau import listed_partition
from exactlp.support.budget import Budget
from exactlp.support.rational import Number


class Steps(Iterator[Step]):
    """What `steps` returns. Each step is made when it is asked for."""

    def __init__(self, walk: Walk[Result]) -> None:
        self._walk = walk
        self._result: Result | None = None

    def __next__(self) -> Step:
        try:
            return next(self._walk)
        except StopIteration as stop:
            self._result = self._result or stop.value
            raise StopIteration from None

    @property
    def result(self) -> Result:
        """The verified result. Any steps that remain are made first."""
        for _ in self:
            pass
        if self._result is None:
            raise NotAvailableError("there is no result: an error ended these steps")
        return self._result


def steps(
    problem: Problem | HasProblem,
    *,
    method: str = "primal",
    rule: str | Callable[..., Any] | None = None,
    basis: Basis | Iterable[Any] | None = None,
    dual: Mapping[str, Number] | None = None,
    cuts: str | None = None,
    relax: bool = False,
    time_limit: float | None = None,
    iteration_limit: int | None = None,
) -> Steps:
    """An iterator of a classical method's steps, whose `result` is what `solve` would return.

    basis   where to start: a Basis, or the names of the basic variables
    dual    for `primal-dual`, the dual feasible shadow prices to start from, by row
    cuts    for `ellipsoid`, "deep" (the default) or "central"

    The other arguments are those of `solve`.
    """
    check_options(method, steps=True, rule=rule, basis=basis, dual=dual, cuts=cuts)
    given = as_problem(problem)
    linear, start = require_linear(given, "a classical method", relax), None
    if linear.has_strict_rows:
        require_no_objective(linear)
        if basis is not None or dual is not None:
            raise InputError(
                "a problem with strict rows takes no basis or dual point to start from"
            )
    elif isinstance(basis, Basis):
        start = Partition.of(basis, linear)
    elif basis is not None:
        start = listed_partition(Slacks(linear), basis)
    # A method may skip making steps if there is no trace to take them.
    request = Request(
        Budget(time_limit, iteration_limit), start, rule, lambda step: None, dual, cuts
    )
    return Steps(run(given, method, request, relax=True))
