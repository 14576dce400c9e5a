"""A Lagrangian bound. For a minimum (a maximum is its mirror image):

Give each relaxed row i a price y_i, and let b_i be its lower side if y_i > 0, its upper if y_i < 0.
Every feasible x has y.(Ax - b) >= 0, so

    c.x + c0  >=  (c - A'y).x + y.b + c0  >=  sum of the subproblems' optima + y.b + c0,

where the subproblems share out the variables and the other rows, and have the costs c - A'y.
Leaving a row out altogether, as a price of 0 does, can only lower a subproblem's optimum.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from exactlp.certificate import Rejected, sentence
from exactlp.certificate.integer import IntegerOptimal
from exactlp.certificate.lp import Optimal
from exactlp.certificate.structured import LagrangianBound
from exactlp.problem import Problem, Row
from exactlp.verifier import integer  # noqa: F401 (the check of an IntegerOptimal)
from exactlp.verifier.lp import check, check_point, objective_value


@check.register
def check_lagrangian(certificate: LagrangianBound, problem: Problem) -> str:
    relaxed, blocks = set(certificate.relaxed_rows), certificate.subproblems
    if not set(certificate.dual) <= relaxed <= problem.row_index.keys():
        raise Rejected("only relaxed rows have prices, and they must be rows of the problem")
    listed = Counter(name for block in blocks for name in block.variables)
    if listed != Counter(problem.variable_index.keys()):
        raise Rejected("the subproblems must list each variable once")
    costs, bound = priced_out(problem, certificate.dual)
    groups = [[problem.variable_index[name] for name in block.variables] for block in blocks]
    for block, subproblem in zip(blocks, subproblems(problem, relaxed, groups, costs), strict=True):
        if not isinstance(block.certificate, Optimal | IntegerOptimal):
            raise Rejected("each subproblem needs the certificate of an optimum")
        check(block.certificate, subproblem)
        bound += block.certificate.objective
    if bound != certificate.bound:
        raise Rejected("the prices give the bound {}, not the one stated", bound)
    claim = sentence("no feasible point has an objective better than {}", bound)
    if certificate.primal is None:
        return claim
    check_point(problem, certificate.primal)
    return claim + sentence(", and one has {}", objective_value(problem, certificate.primal))


def priced_out(problem: Problem, dual: Mapping[str, Fraction]) -> tuple[list[Fraction], Fraction]:
    """c - A'y, and y.b + c0."""
    costs, constant = [variable.cost for variable in problem.variables], problem.constant
    for name, price in dual.items():
        if price:
            row = problem.rows[problem.row_index[name]]
            side = row.lower if price * problem.sense.sign > 0 else row.upper
            if side is None:
                raise Rejected("the price of row {} has the wrong sign", name)
            constant += price * side
            for j, entry in row.terms():
                costs[j] -= price * entry
    return costs, constant


def subproblems(
    problem: Problem,
    relaxed: Collection[str],
    groups: Sequence[Sequence[int]],
    costs: Sequence[Fraction],
) -> Iterator[Problem]:
    """For each group of variables, the problem with those rows on them that are not relaxed."""
    home = {j: (g, k) for g, group in enumerate(groups) for k, j in enumerate(group)}
    rows: list[list[Row]] = [[] for _ in groups]
    for row in problem.rows:
        if row.name not in relaxed and row.columns:
            g, *others = {home[j][0] for j in row.columns}
            if others:
                raise Rejected("row {} joins two subproblems, but is not relaxed", row.name)
            rows[g].append(replace(row, columns=tuple(home[j][1] for j in row.columns)))
    for group, own in zip(groups, rows, strict=True):
        variables = [replace(problem.variables[j], cost=costs[j]) for j in group]
        yield Problem(variables, own, sense=problem.sense)
