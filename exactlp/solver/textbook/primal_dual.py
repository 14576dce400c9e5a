"""The primal-dual method of Dantzig, Ford and Fulkerson.

It keeps a dual feasible point y, basic or not, with its reduced costs d = cost - [A -I]'y. The
restricted primal holds each variable with d_k != 0 on the bound that complementary slackness asks
for, and minimizes the sum w of the violations. If w reaches 0, both points are optimal. Otherwise
its shadow prices are a direction in which the dual objective gains w per unit, and y follows it
until another d_k is 0. If no d_k ever is, that direction proves the problem infeasible.
"""

from collections.abc import Mapping
from typing import Any

from exactlp.certificate import Status
from exactlp.errors import InputError
from exactlp.problem import Problem
from exactlp.solver.linalg.numbers import ZERO, Scalar, Sparse, to_mpq
from exactlp.solver.request import Answer, Request
from exactlp.solver.simplex.proof import StateSolution
from exactlp.solver.textbook.dual import NO_DUAL_POINT, find_dual_feasible
from exactlp.solver.textbook.primal import Artificials
from exactlp.solver.textbook.run import DEFAULT_RULE, Run, Vectors, Walk
from exactlp.solver.textbook.step import Step, StepKind
from exactlp.support.rational import Number, fraction, to_fraction
from exactlp.support.text import quote


def restricted_primal(problem: Problem, request: Request) -> Walk[Answer]:
    run = Run(problem, request)
    state, form, ray = run.state, run.form, Sparse()
    if request.dual is not None:
        d = _reduced_costs(run, request.dual)
    else:
        rule = run.rule
        run.rule = rule if isinstance(rule, str) else DEFAULT_RULE  # a callable is primal only
        ray = yield from find_dual_feasible(run)
        run.rule, d = rule, [ZERO] * len(state.d) if ray else state.d.copy()
    run.drop_costs()
    artificials = Artificials(run)
    _restrict(run, artificials, d)
    aim = f"the restricted primal minimizes {run.w}, the sum of the violations"
    yield run.begin(NO_DUAL_POINT if ray else aim, artificials.total)
    if not ray:
        yield _dual_step(run, d, "The first dual point", {})

    while True:
        yield from artificials.minimize()
        if not artificials.total():
            break
        slopes = [reduced - cost for reduced, cost in zip(state.d, state.cost, strict=True)]
        ratios = {
            k: -d[k] / slope
            for k, slope in enumerate(slopes)
            if d[k] * slope < 0 and form.lower[k] != form.upper[k]
        }
        if not ratios:
            reason = f"{run.w} is least and is above 0, and the dual can improve without end"
            return (yield from run.finish(Status.INFEASIBLE, reason, artificials.signs))
        state.budget.spend()
        length = min(ratios.values())
        d = [reduced + length * slope for reduced, slope in zip(d, slopes, strict=True)]
        _restrict(run, artificials, d)
        yield _dual_step(run, d, "The dual point moves", ratios)

    if ray:
        return (yield from run.unbounded(ray))
    y = {i: price for i, price in enumerate(d[form.n :]) if price}
    solution = Vectors(StateSolution(state).point()[0], y, {})
    reason = f"{run.w} is 0, so the two points are complementary"
    answer = yield from run.finish(Status.OPTIMAL, reason, solution=solution)
    is_basic = not any(d[k] for k in state.position)  # else y is not this basis's dual point
    return answer if is_basic else Answer(answer.certificate)


def _restrict(run: Run, artificials: Artificials, d: list[Scalar]) -> None:
    """Set up the restricted primal. A nonbasic variable that is set free stays where it is."""
    state, form, before = run.state, run.form, artificials.signs.copy()
    artificials.remove(*before)
    sides = {k: z == form.upper[k] for k, z in enumerate(state.z) if k not in state.position}
    state.set_bounds(
        {
            k: (upper if d[k] < 0 else lower, lower if d[k] > 0 else upper)
            for k, (lower, upper) in enumerate(zip(form.lower, form.upper, strict=True))
        }
    )
    state.place(sides)
    artificials.introduce()
    if artificials.signs != before:
        run.forget()


def _dual_step(run: Run, d: list[Scalar], what: str, ratios: Sparse) -> Step:
    form, problem = run.form, run.slacks.problem
    sign = problem.sense.sign
    bound = sum((v * (form.lower if v > 0 else form.upper)[k] for k, v in enumerate(d) if v), ZERO)
    free = [name for name, reduced in zip(run.names, d, strict=True) if not reduced]
    return run.step(
        StepKind.DUAL,
        f"{what}; admissible: {', '.join(free) or 'none'}",
        phase=2,
        objective=fraction(sign * bound) + problem.constant,
        ratios=run.slacks.named(ratios),
        dual={row.name: fraction(sign * d[form.n + i]) for i, row in enumerate(problem.rows)},
    )


def _reduced_costs(run: Run, dual: Mapping[Any, Number]) -> list[Scalar]:
    """The reduced costs at the caller's shadow prices, which must be dual feasible."""
    form, problem, d = run.form, run.slacks.problem, run.form.cost.copy()
    if not isinstance(dual, Mapping):
        raise InputError("the dual point must be a mapping from rows to shadow prices")
    for name, price in dual.items():
        if name not in problem.row_index:
            raise InputError(f"there is no row {quote(name)}")
        i, y = problem.row_index[name], problem.sense.sign * to_mpq(to_fraction(price))
        d[form.n + i] = y
        for j, entry in form.rows[i].items():
            d[j] -= y * entry
    for k, reduced in enumerate(d):
        if reduced and (form.lower if reduced > 0 else form.upper)[k] is None:
            what = f"reduced cost of {quote(run.names[k])}"
            if k >= form.n:
                what = f"shadow price of {quote(problem.rows[k - form.n].name)}"
            raise InputError(f"the point is not dual feasible: the {what} has the wrong sign")
    return d
