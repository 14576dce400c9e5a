"""Strict rows among integer variables, by way of a problem that has none.

If a strict row a.x < U has only integer variables, a.x = g t for a split t. A branch on t closes
the row: one side is empty, and the other has t <= k with gk < U. Any other strict row needs a
margin (see `solver.strict`), and so a problem with no objective.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction

from exactlp.certificate import Certificate, Infeasible, Vector
from exactlp.certificate.integer import (
    BranchTree,
    IntegerInfeasible,
    IntegerLimit,
    IntegerOptimal,
    Node,
)
from exactlp.errors import LimitError
from exactlp.problem import Problem, Row, unused_name
from exactlp.solver.integer.equations import divisor
from exactlp.solver.request import Answer
from exactlp.solver.strict import Margin, require_no_objective
from exactlp.support.rational import Number


class Closed:
    """`problem` has the same points. Only its rows with continuous variables may be strict."""

    def __init__(self, strict: Problem) -> None:
        variables, rows = strict.variables, list(strict.rows)
        self._splits: dict[str, Vector] = {}
        self._branches: list[Node] = []
        self._leaves: list[Node] = []
        for i, row in enumerate(strict.rows):
            terms = {j: a for j, a in row.terms() if a}
            if not (row.strict and all(variables[j].integer for j in terms)):
                continue
            rows[i], g = replace(row, strict=False), divisor(terms.values()) or Fraction(1)
            for sign, side in (1, row.upper), (-1, row.lower):
                if side is None:
                    continue
                name = unused_name(f"whole{len(self._splits) + 1}", strict.row_index)
                whole, k = {j: sign * a / g for j, a in terms.items()}, -(-sign * side // g) - 1
                rows.append(Row(name, whole, whole.values(), None, k))
                self._splits[name] = Vector({variables[j].name: a for j, a in whole.items()})
                self._branches.append(Node(split=name, down=Fraction(k), up=Fraction(k + 1)))
                farkas = Vector({row.name: sign, name: -g})
                self._leaves.append(Node(farkas=farkas, strict=g * (k + 1) == sign * side))
        self.problem = replace(strict, rows=rows)

    def original(self, found: Certificate) -> Certificate:
        if isinstance(found, Infeasible) and self._splits:
            found = IntegerInfeasible(
                tree=(Node(farkas=found.farkas, strict=self.problem.has_strict_rows),)
            )
        if not isinstance(found, BranchTree):
            return found
        tree = (*self._branches, *found.tree, *reversed(self._leaves))
        return replace(found, splits={**self._splits, **found.splits}, tree=tree)


def with_margin(
    problem: Problem, start: Mapping[str, Number] | None, find_positive: Callable[[Problem], Answer]
) -> Answer:
    """`find_positive` gives a point with a positive objective, or a tree that shows there is none.

    Each leaf's prices then add the rows up to a contradiction, as they do for a linear program.
    """
    require_no_objective(problem)
    if start is not None:
        return _any_point(problem, Vector(start))
    margin = Margin(problem)
    answer = find_positive(margin.problem)
    if not isinstance(found := answer.certificate, BranchTree):
        return Answer(margin.original(found))
    if (point := getattr(found, "primal", None)) is not None:
        return _any_point(problem, margin.point(point))
    if isinstance(found, IntegerLimit) and found.bound != 0:
        raise LimitError(answer.limit)
    names = {name: unused_name(name, problem.row_index) for name in found.splits}
    origins = margin.origins | {name: (new, 1) for name, new in names.items()}

    def carried(node: Node) -> Node:
        if (weights := node.farkas if node.dual is None else node.dual) is not None:
            return Node(farkas=weights.carried(origins), strict=node.dual is not None)
        return node if node.split is None else replace(node, split=names[node.split])

    splits = {names[name]: terms for name, terms in found.splits.items()}
    return Answer(IntegerInfeasible(splits=splits, tree=tuple(map(carried, found.tree))))


def _any_point(problem: Problem, point: Vector) -> Answer:
    tree = (Node(dual=Vector()),)
    return Answer(IntegerOptimal(objective=problem.constant, primal=point, tree=tree))
