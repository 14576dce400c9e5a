"""Ways to force a problem down one route of the solver, for tests and the stress benchmark."""

import random
from contextlib import ExitStack
from dataclasses import replace
from fractions import Fraction
from unittest import mock

import exactlp
from exactlp import Status
from exactlp.basis import Partition
from exactlp.solver import auto
from exactlp.solver.guess import highs, ladder
from exactlp.solver.simplex.outcome import Outcome

ROUTES = ("auto", "simplex", "guess", "lying", "multiprecision")


def solve_by(route, problem, seed=0, **options):
    """`guess` sends even a tiny problem to HiGHS, `lying` makes every guess a random one, and
    `multiprecision` has HiGHS refuse the problem."""
    if route in ("auto", "simplex"):
        return exactlp.solve(problem, method=route, **options)
    with ExitStack() as stack:
        stack.enter_context(mock.patch.object(auto, "_TINY_LINES", -1))
        if route == "lying":
            rng = random.Random(seed)

            def lie(self, start=None):
                return _random_outcome(rng, self._scaled.m, self._scaled.n)

            stack.enter_context(mock.patch.object(highs.Highs, "solve", lie))
            stack.enter_context(mock.patch.object(ladder, "multiprecision", lambda *_: ()))
        elif route == "multiprecision":
            stack.enter_context(mock.patch.object(highs.Highs, "solve", lambda *_: None))
        return exactlp.solve(problem, **options)


def _random_outcome(rng, m, n):
    size = min(max(m + rng.choice([0, 0, 0, 0, -1, 1]), 0), m + n)
    basic = rng.sample(range(m + n), size)
    status = rng.choice(list(Status))
    among = basic if status is Status.INFEASIBLE else [k for k in range(m + n) if k not in basic]
    named = status in (Status.INFEASIBLE, Status.UNBOUNDED) and among
    signs = {rng.choice(among): rng.choice([-1, 1])} if named else {}
    return Outcome(status, Partition(basic, {k for k in range(m + n) if rng.random() < 0.5}), signs)


def badly_scaled(problem, seed, spread):
    """The same problem, with each row and variable in units of up to 10^spread either way."""
    rng = random.Random(seed)

    def unit():
        return Fraction(10) ** rng.randint(-spread, spread)

    def sides(item, factor):
        return {s: v * factor for s in ("lower", "upper") if (v := getattr(item, s)) is not None}

    units = [unit() for _ in problem.variables]
    variables = [
        replace(v, cost=v.cost / u, **sides(v, u))
        for v, u in zip(problem.variables, units, strict=True)
    ]
    rows = [
        replace(row, coefficients=[a * u / units[j] for j, a in row.terms()], **sides(row, u))
        for row in problem.rows
        for u in [unit()]
    ]
    return replace(problem, variables=variables, rows=rows)


def nudged(problem, seed):
    """Some sides and costs moved by 1e-30, which turns ties into margins that floats cannot see."""
    rng = random.Random(seed)

    def nudge(value):
        return None if value is None else value + Fraction(rng.choice([-1, 0, 0, 1]), 10**30)

    return replace(
        problem,
        variables=[replace(v, cost=nudge(v.cost)) for v in problem.variables],
        rows=[replace(r, lower=nudge(r.lower), upper=nudge(r.upper)) for r in problem.rows],
    )
