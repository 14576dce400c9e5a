"""The proof that an integer program is solved: a branch tree.

Branch.  Let t be an integer variable, or a split: a sum of whole multiples of integer variables.
         At every feasible point t is a whole number, so t <= k or t >= k + 1 for any whole k. The
         two subtrees take these as t's upper and lower bound. By induction, every feasible point
         lies within the bounds of some leaf. A split counts as a row, with no sides at the root.
Leaf.    With the leaf's bounds, (1) of `rules.py` shows that it is empty (f = 0, w = farkas),
         or bounds the objective in it (f = c, w = dual, both negated for a minimum). Or else the
         leaf is empty because the last branch has crossed t's bounds.
Step.    If only integer variables have costs, c.x is a multiple of the costs' greatest common
         divisor. A leaf's bound is then rounded to such a multiple.

So no feasible point improves on the weakest of the leaves' bounds, and if all leaves are empty
there is none. Strict rows count as closed in a leaf, which can only weaken its bound.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from math import gcd, lcm
from typing import Any

from exactlp.certificate import Rejected, Vector, sentence
from exactlp.certificate.integer import (
    BranchTree,
    IntegerInfeasible,
    IntegerLimit,
    IntegerOptimal,
    Node,
)
from exactlp.problem import Problem, Row, Variable
from exactlp.support.rational import ZERO, Exact, ratio
from exactlp.verifier.audit import audit, note_unchecked
from exactlp.verifier.base import check
from exactlp.verifier.lp import check_attained, optimum
from exactlp.verifier.rules import check_names, factors, is_split, is_whole, upper_bound
from exactlp.verifier.system import Line, System, own


@check.register
def check_integer_optimal(certificate: IntegerOptimal, problem: Problem) -> str:
    check_attained(problem, certificate.primal, certificate.objective)
    _check_tree(problem, certificate, certificate.objective)
    return optimum(certificate.objective)


@check.register
def check_integer_infeasible(certificate: IntegerInfeasible, problem: Problem) -> str:
    _check_tree(problem, certificate, None)
    audit().outcome = "infeasible"
    return "the problem is infeasible"


@check.register
def check_integer_limit(certificate: IntegerLimit, problem: Problem) -> str:
    point, bound = "no feasible point is given", "no bound is given"
    if certificate.primal is not None and certificate.objective is not None:
        check_attained(problem, certificate.primal, certificate.objective)
        point = sentence("a feasible point has the objective {}", certificate.objective)
    elif certificate.primal is not None or certificate.objective is not None:
        raise Rejected("primal and objective must be given together")
    if certificate.bound is not None:
        _check_tree(problem, certificate, certificate.bound)
        bound = sentence("no feasible point is better than {}", certificate.bound)
    elif certificate.primal is None:
        raise Rejected("the certificate claims nothing: it has neither a point nor a bound")
    else:
        note_unchecked(tree=certificate.tree, splits=certificate.splits)
    found = audit()
    found.objective, found.bound = certificate.objective, certificate.bound
    found.missing.append("optimality")
    return f"{point}, and {bound}; the problem is not solved"


def _check_tree(problem: Problem, certificate: BranchTree, claim: Fraction | None) -> None:
    """No feasible point is better than `claim`; or, if that is None, there is no feasible point."""
    region, sign = Region(problem, certificate.splits), problem.sense.sign
    target = None if claim is None else sign * (claim - problem.constant)
    for position, leaf in region.leaves(certificate.tree):
        try:
            if leaf.farkas is not None:
                if (bound := region.farkas_bound(leaf.farkas)) >= 0:
                    raise Rejected("the multipliers give 0 <= {}, which is no contradiction", bound)
            elif leaf.dual is None:
                if not region.is_crossed():
                    raise Rejected("the branch above does not make any bounds cross")
            elif target is None:
                raise Rejected("a dual bound does not show that the leaf is empty")
            elif (bound := region.least(leaf.dual)) < target:
                proved = sign * bound + problem.constant
                raise Rejected(
                    "the dual proves the bound {}, which is {} short", proved, target - bound
                )
        except Rejected as rejection:
            rejection.args = (f"at node {position} of the tree, {rejection}",)
            raise


class Region:
    """The bounds at one node: `lines[t]`, for the n variables, then the rows, then the splits.

    `items[t]` is the same variable or row as it is at the root.
    """

    def __init__(self, problem: Problem, splits: Mapping[str, Vector]) -> None:
        self.problem, self._splits, copy = problem, splits, own(problem)
        self._columns = copy.variable_index
        self._integers = {j for j, variable in enumerate(copy.variables) if variable.integer}
        added = [self._split_row(name, terms) for name, terms in splits.items()]
        self.items: list[Variable | Row] = [*copy.variables, *copy.rows, *added]
        scale, n = copy.system.scale, len(copy.variables)
        self.lines = [
            Line(v.name, (), (), v.lower, v.upper, kind="variable") for v in copy.variables
        ]
        self.lines += map(replace, copy.system.rows.values())
        for row in added:
            self.lines.append(
                Line(row.name, row.columns, [scale * int(a) for a in row.coefficients])
            )
        for line in self.lines:
            line.lower, line.upper = _plain(line.lower), _plain(line.upper)
        self.path: list[tuple[int, Any, Any]] = []  # for each branch above: t and its old bounds

        self._system = System(self.lines[:n], {line.name: line for line in self.lines[n:]}, scale)
        self._costs, self._index = copy.costs, {id(line): t for t, line in enumerate(self.lines)}
        costs = [v.cost for v in copy.variables]
        step = Fraction(gcd(*(c.numerator for c in costs)), lcm(*(c.denominator for c in costs)))
        self.step = step if all(v.integer for v in copy.variables if v.cost) else ZERO

    def leaves(self, tree: Sequence[Node]) -> Iterator[tuple[int, Node]]:
        """Each leaf with its position in the tree. Meanwhile the region has that leaf's bounds."""
        waiting: list[tuple[int, int, int]] = []  # (depth, t, k + 1) of each up subtree to come
        for position, node in enumerate(tree):
            roles = node.variable, node.split, node.dual, node.farkas, node.crossed or None
            if sum(role is not None for role in roles) != 1:
                template = "node {} must have just one of variable, split, dual, farkas and crossed"
                raise Rejected(template, position)
            if node.is_branch:
                t, k = self.branch_of(node, position)
                waiting.append((len(self.path), t, k + 1))
                self.descend(t, k, up=False)
                continue
            if node.down is not None or node.up is not None:
                note_unchecked(down=node.down is not None, up=node.up is not None)
            yield position, node
            if not waiting:
                if position + 1 < len(tree):
                    raise Rejected("the tree is complete at node {}, but more follow", position)
                return
            depth, t, k = waiting.pop()
            self.ascend(depth)
            self.descend(t, k, up=True)
        raise Rejected("the tree is incomplete: a leaf is missing")

    def branch_of(self, node: Node, position: int = 0) -> tuple[int, int]:
        """(t, k), if the node is a sound branch."""
        if node.down is None or node.up is None or not is_split(node.down, node.up):
            template = "the branch at node {} needs a whole number down, and up = down + 1"
            raise Rejected(template, position)
        if node.variable is not None:
            return self._integer_column(node.variable), node.down.numerator
        if (split := str(node.split)) not in self._splits:
            raise Rejected("the certificate has no split {}", split)
        return self._index[id(self._system.rows[split])], node.down.numerator

    def _split_row(self, name: str, terms: Vector) -> Row:
        if name in own(self.problem).row_index:
            raise Rejected("the split {} has the name of a row", name)
        row = Row(name, tuple(map(self._integer_column, terms)), tuple(terms.values()))
        if not is_whole(row.terms(), self._integers):
            raise Rejected("the split {} has a coefficient that is not a whole number", name)
        return row

    def _integer_column(self, name: str) -> int:
        check_names([name], self._columns, "variable")
        if self._columns[name] not in self._integers:
            raise Rejected("the tree branches on the continuous variable {}", name)
        return self._columns[name]

    def descend(self, t: int, bound: int, up: bool) -> None:
        line = self.lines[t]
        self.path.append((t, line.lower, line.upper))
        if up:
            line.lower = bound
        else:
            line.upper = bound

    def ascend(self, depth: int) -> None:
        while len(self.path) > depth:
            t, lower, upper = self.path.pop()
            self.lines[t].lower, self.lines[t].upper = lower, upper

    def is_crossed(self) -> bool:
        if not self.path:
            return False
        line = self.lines[self.path[-1][0]]
        return line.lower is not None and line.upper is not None and line.lower > line.upper

    def least(self, dual: Vector) -> Fraction:
        """A lower bound on c.x here, or on -c.x for a maximum, rounded up to a whole step."""
        bound = upper_bound(self._system, self._costs, dual, -self.problem.sense.sign)[0]
        return -(bound // self.step) * self.step if self.step else -bound

    def farkas_bound(self, w: Vector) -> Fraction:
        """The right side of (1) for f = 0. The region is empty if that is negative."""
        return upper_bound(self._system, None, w)[0]

    def factors(self, w: Vector, sign: int) -> Iterator[tuple[int, Fraction]]:
        """The factors of (1) by t, for sign * c and sign * w; with sign 0, for 0 and w."""
        rows, variables, bottom = factors(self._system, self._costs if sign else None, w, sign or 1)
        return ((self._index[id(line)], ratio(top, bottom)) for top, line in rows + variables)


def _plain(value: Exact | None) -> Exact | None:
    """An int where possible, since its arithmetic is several times faster than a Fraction's."""
    return value.numerator if value is not None and value.denominator == 1 else value
