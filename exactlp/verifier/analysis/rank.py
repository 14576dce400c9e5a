"""Ranks, and the matrix by columns.

Steps show that some linear equations leave no freedom to a set of unknowns.

A step is a combination of the equations. There is one for each unknown, and they are independent
on the unknowns by the rank rule. So with zero on the right, and all else zero, each unknown is
zero. Places are numbered as items: the n variables, and then the rows.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import chain, filterfalse

from exactlp.certificate import Rejected, Vector
from exactlp.problem import Problem
from exactlp.support.rational import Exact, ratio
from exactlp.verifier.rules import Item, factors, independent, kind_of, left_side, weighted
from exactlp.verifier.system import Line, own


def columns_of(problem: Problem) -> dict[str, Line]:
    """The scaled matrix by columns."""
    places: list[list[int]] = [[] for _ in problem.variables]
    entries: list[list[Exact]] = [[] for _ in problem.variables]
    for k, row in enumerate(own(problem).system.rows.values(), len(places)):
        for j, entry in zip(row.columns, row.entries, strict=True):
            places[j].append(k)
            entries[j].append(entry)
    return {v.name: Line(v.name, places[j], entries[j]) for j, v in enumerate(problem.variables)}


def combine(lines: Mapping[str, Line], weights: Vector) -> dict[int, Exact]:
    """The sum of the lines, each times the numerator of its weight."""
    for name in filterfalse(lines.__contains__, weights):
        raise Rejected("{} is not among the rows or variables that can be used here", name)
    return left_side(weighted(lines, weights))


def check_steps(equations: Mapping[str, Line], unknowns: set[int], steps: Sequence[Vector]) -> None:
    if len(steps) != len(unknowns):
        raise Rejected("{} unknowns need as many steps, not {}", len(unknowns), len(steps))
    if not independent((unknowns.intersection(combine(equations, s)) for s in steps), set()):
        raise Rejected("a step settles no unknown that the earlier ones have not")


def multipliers(problem: Problem, y: Vector) -> list[tuple[Item, Fraction]]:
    """Each item with its factor in the dual bound; a positive factor takes the upper side."""
    problem = own(problem)
    rows, variables, bottom = factors(problem.system, problem.costs, y, -problem.sense.sign)
    tops = {(kind_of(item), item.name): top for top, item in chain(rows, variables)}
    items = [*problem.system.variables, *problem.system.rows.values()]
    return [(item, ratio(tops.get((kind_of(item), item.name), 0), bottom)) for item in items]
