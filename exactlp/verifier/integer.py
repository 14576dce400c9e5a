"""The proof that an integer program is solved: a branch tree.

Branch.  Let t be an integer variable, or a split: a sum of whole multiples of integer variables.
         At every feasible point t is a whole number, so t <= k or t >= k + 1 for any whole k. The
         two subtrees take these as t's upper and lower bound. By induction, every feasible point
         lies within the bounds of some leaf. A split counts as a row, with no sides at the root.
Leaf.    With the leaf's bounds, (1) of `lp.py` either shows that it is empty (f = 0, w = farkas),
         or bounds the objective in it (f = c, w = dual, both negated for a minimum). Or else the
         leaf is empty because the last branch has crossed t's bounds.
Step.    If only integer variables have costs, c.x is a multiple of the costs' greatest common
         divisor. A leaf's bound is then rounded to such a multiple.

So no feasible point improves on the weakest of the leaves' bounds, and if all leaves are empty
there is none. Strict rows count as closed in a leaf, which can only weaken its bound.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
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
from exactlp.verifier.lp import check, check_point, objective_value


@check.register
def check_integer_optimal(certificate: IntegerOptimal, problem: Problem) -> str:
    _check_best_point(problem, certificate.primal, certificate.objective)
    _check_tree(problem, certificate, certificate.objective)
    return sentence("the optimum is {}", certificate.objective)


@check.register
def check_integer_infeasible(certificate: IntegerInfeasible, problem: Problem) -> str:
    _check_tree(problem, certificate, None)
    return "the problem is infeasible"


@check.register
def check_integer_limit(certificate: IntegerLimit, problem: Problem) -> str:
    point, bound = "no feasible point is given", "no bound is given"
    if certificate.primal is not None and certificate.objective is not None:
        _check_best_point(problem, certificate.primal, certificate.objective)
        point = sentence("a feasible point has the objective {}", certificate.objective)
    elif certificate.primal is not None or certificate.objective is not None:
        raise Rejected("primal and objective must be given together")
    if certificate.bound is not None:
        _check_tree(problem, certificate, certificate.bound)
        bound = sentence("no feasible point is better than {}", certificate.bound)
    elif certificate.primal is None:
        raise Rejected("the certificate claims nothing: it has neither a point nor a bound")
    return f"{point}, and {bound}; the problem is not solved"


def _check_best_point(problem: Problem, x: Vector, objective: Fraction) -> None:
    check_point(problem, x)
    if (value := objective_value(problem, x)) != objective:
        raise Rejected("the stated objective is {}, but the point's is {}", objective, value)


def _check_tree(problem: Problem, certificate: BranchTree, claim: Fraction | None) -> None:
    """No feasible point is better than `claim`; or, if that is None, there is no feasible point."""
    region, sign = Region(problem, certificate.splits), problem.sense.sign
    target = None if claim is None else sign * (claim - problem.constant)
    for position, leaf in leaves(region, certificate.tree):
        try:
            if leaf.farkas is not None:
                if (bound := region.upper_bound(leaf.farkas, 0)) >= 0:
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


def leaves(region: Region, tree: Sequence[Node]) -> Iterator[tuple[int, Node]]:
    """Each leaf with its position in the tree. Meanwhile the region has that leaf's bounds."""
    waiting: list[tuple[int, int, int]] = []  # (depth, t, k + 1) of each up subtree still to come
    for position, node in enumerate(tree):
        roles = node.variable, node.split, node.dual, node.farkas, node.crossed or None
        if sum(role is not None for role in roles) != 1:
            template = "node {} must have just one of variable, split, dual, farkas and crossed"
            raise Rejected(template, position)
        if node.is_branch:
            t, k = region.branch_of(node, position)
            waiting.append((len(region.path), t, k + 1))
            region.descend(t, k, up=False)
            continue
        yield position, node
        if not waiting:
            if position + 1 < len(tree):
                raise Rejected("the tree is complete at node {}, but more follow", position)
            return
        depth, t, k = waiting.pop()
        region.ascend(depth)
        region.descend(t, k, up=True)
    raise Rejected("the tree is incomplete: a leaf is missing")


class Region:
    """The bounds at one node, by index: the n variables, then the rows, then the splits.

    The matrix and the costs are kept multiplied by `scale`, and whole numbers as ints, so that a
    leaf's sums need no gcds.
    """

    def __init__(self, problem: Problem, splits: Mapping[str, Vector]) -> None:
        self.problem, variables = problem, problem.variables
        added = [_split_row(problem, name, terms) for name, terms in splits.items()]
        self.items: list[Variable | Row] = [*variables, *problem.rows, *added]
        self.lower = [_plain(item.lower) for item in self.items]
        self.upper = [_plain(item.upper) for item in self.items]
        self.path: list[tuple[int, Any, Any]] = []  # for each branch above: t and its old bounds

        self._splits = splits
        self.scale = lcm(problem._scaled_matrix[1], *(v.cost.denominator for v in variables))
        self._costs = [self._scaled(v.cost) for v in variables]
        self._rows = {
            row.name: (t, [(j, self._scaled(a)) for j, a in row.terms()])
            for t, row in enumerate([*problem.rows, *added], len(variables))
        }
        whole = all(v.integer for v in variables if v.cost)
        self.step = Fraction(gcd(*self._costs) if whole else 0, self.scale)  # 0 if there is none

    def _scaled(self, value: Fraction) -> Any:
        quotient, remainder = divmod(self.scale, value.denominator)
        return value * self.scale if remainder else value.numerator * quotient

    def branch_of(self, node: Node, position: int) -> tuple[int, int]:
        """(t, k), if the node is a sound branch."""
        if node.down is None or node.down.denominator != 1 or node.up != node.down + 1:
            template = "the branch at node {} needs a whole number down, and up = down + 1"
            raise Rejected(template, position)
        if node.variable is not None:
            return _integer_column(self.problem, node.variable), node.down.numerator
        if (split := str(node.split)) not in self._splits:
            raise Rejected("the certificate has no split {}", split)
        return self._rows[split][0], node.down.numerator

    def descend(self, t: int, bound: int, up: bool) -> None:
        self.path.append((t, self.lower[t], self.upper[t]))
        (self.lower if up else self.upper)[t] = bound

    def ascend(self, depth: int) -> None:
        while len(self.path) > depth:
            t, self.lower[t], self.upper[t] = self.path.pop()

    def is_crossed(self) -> bool:
        if not self.path:
            return False
        lower, upper = self.lower[self.path[-1][0]], self.upper[self.path[-1][0]]
        return lower is not None and upper is not None and lower > upper

    def least(self, dual: Vector) -> Fraction:
        """A lower bound on c.x here, or on -c.x for a maximum, rounded up to a whole step."""
        bound = self.upper_bound(dual, -self.problem.sense.sign)
        return -(bound // self.step) * self.step if self.step else -bound

    def upper_bound(self, w: Vector, sign: int) -> Fraction:
        """The right side of (1) for sign * c and sign * w; or, if the sign is 0, for 0 and w."""
        total, lower, upper = 0, self.lower, self.upper
        for t, factor in self.factors(w, sign):
            side = upper[t] if factor > 0 else lower[t]
            if side is None:
                which = "an upper" if factor > 0 else "a lower"
                template = f"the multipliers need {which} bound on {{}}, but it has none"
                raise Rejected(template, self.items[t].name)
            total += factor * side
        return Fraction(total, self.scale * w.denominator)

    def factors(self, w: Vector, sign: int) -> list[tuple[int, Any]]:
        """The nonzero w_i and d_j of that sum, by index, times scale * w.denominator."""
        weight, found = sign * w.denominator, []
        d = [weight * cost for cost in self._costs]
        for name, top in w.numerators.items():
            if name not in self._rows:
                raise Rejected("there is no row or split {}", name)
            if top := (sign or 1) * top:
                t, terms = self._rows[name]
                found.append((t, top * self.scale))
                for j, entry in terms:
                    d[j] -= top * entry
        return found + [(j, factor) for j, factor in enumerate(d) if factor]


def _split_row(problem: Problem, name: str, terms: Vector) -> Row:
    if name in problem.row_index:
        raise Rejected("the split {} has the name of a row", name)
    if any(value.denominator != 1 for value in terms.values()):
        raise Rejected("the split {} has a coefficient that is not a whole number", name)
    return Row(name, tuple(_integer_column(problem, v) for v in terms), tuple(terms.values()))


def _integer_column(problem: Problem, name: str) -> int:
    if name not in problem.variable_index:
        raise Rejected("the problem has no variable {}", name)
    if not problem.variables[problem.variable_index[name]].integer:
        raise Rejected("the tree branches on the continuous variable {}", name)
    return problem.variable_index[name]


def _plain(value: Fraction | None) -> Any:
    return value.numerator if value is not None and value.denominator == 1 else value
