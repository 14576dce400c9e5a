"""Plain arithmetic on problems, apart from the code that is under test."""

import random
from dataclasses import replace
from fractions import Fraction

import exactlp
from tests.support import random_problem


def assert_certified(problem, found):
    """The certificate still verifies after a trip through JSON."""
    verdict = exactlp.verify(problem, exactlp.Certificate.from_json(found.certificate.to_json()))
    assert verdict, verdict.message
    return verdict.message


def cold(problem):
    return exactlp.solve(problem, method="simplex")


def outcome(result):
    return result.status, result.objective if result.status == "optimal" else None


def activity(problem, row, x):
    return sum(a * x[problem.variables[j].name] for j, a in row.terms())


def value(problem, x):
    return problem.constant + sum(v.cost * x[v.name] for v in problem.variables)


def within(item, number):
    sides = [
        s * (side - number) for s, side in ((-1, item.lower), (1, item.upper)) if side is not None
    ]
    return all(gap > 0 if getattr(item, "strict", False) else gap >= 0 for gap in sides)


def feasible(problem, x):
    return all(within(v, x[v.name]) for v in problem.variables) and all(
        within(row, activity(problem, row, x)) for row in problem.rows
    )


def changed(problem, name, **changes):
    """The problem with one row or variable changed."""
    variables = [replace(v, **changes) if v.name == name else v for v in problem.variables]
    rows = [replace(row, **changes) if row.name == name else row for row in problem.rows]
    return replace(problem, variables=variables, rows=rows)


def with_costs(problem, costs, sense="min"):
    variables = [replace(v, cost=costs.get(v.name, 0)) for v in problem.variables]
    return replace(problem, variables=variables, sense=sense, constant=0)


def with_strict_rows(problem, seed):
    rng = random.Random(seed)
    rows = [replace(row, strict=rng.random() < 0.4) for row in problem.rows]
    return replace(with_costs(problem, {}), rows=rows)


def problems_that_are(status, count, **sizes):
    found = (random_problem(seed, **sizes) for seed in range(100 * count))
    found = (problem for problem in found if cold(problem).status == status)
    return [next(found) for _ in range(count)]


def proves_optimal(problem, x, y):
    certificate = exactlp.certificate.Optimal(
        objective=value(problem, x), primal=dict(x), dual=dict(y)
    )
    return bool(exactlp.verify(problem, certificate))


TINY = Fraction(1, 10**9)
