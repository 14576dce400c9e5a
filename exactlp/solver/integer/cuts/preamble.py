"""The steps that a tree rests on, as the top of its certificate."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import TypeVar

from exactlp.certificate import Vector
from exactlp.certificate.integer import BranchTree, Cut, Node
from exactlp.problem import Variable
from exactlp.solver.integer.cuts.ledger import Branch, Leaf, Ledger, Rational, Step, Terms
from exactlp.solver.integer.splits import split_name
from exactlp.solver.linalg.numbers import as_vector
from exactlp.support.rational import fraction
from exactlp.verifier.door import Region

T = TypeVar("T", bound=BranchTree)

_FEW_LEAVES = 200


class Preamble:
    """`region` has the bounds below all the steps that the ledger's relaxation needs."""

    def __init__(self, ledger: Ledger) -> None:
        self._ledger, self._variables = ledger, ledger.problem.variables
        self._splits: dict[str, Vector] = {}
        self._live = [line.step for line in ledger.lines if line.step is not None]
        self._live += ledger.reasons.values()
        live = set(self._live)
        # The search needs only what the cuts say, and so their proofs are left for the end.
        cuts = {s.name: self._cut(s, ()) for s in ledger.steps if s in live}
        self.region = Region(ledger.problem, {}, cuts)
        for name in cuts:
            self.region.descend(*self.region.bound_of(name))
        self._depth = len(self.region.path)

    def before(self, certificate: T) -> T:
        """The certificate of the whole problem, from one about `region`. Unused steps go."""
        self._splits, sign = {}, -self._ledger.problem.sense.sign
        top, bottom, cuts = [], [], {}
        for step in self._with_needs(self._used(certificate.tree)):
            if step.assumed:
                (leaf,), self._splits[step.name] = step.proof, self._named(step.terms)
                assert isinstance(leaf, Leaf)
                down = fraction(step.upper)
                top.append(Node(split=step.name, down=down, up=down + 1))
                bottom.append(Node(dual=_multipliers(leaf, step.name).scaled(sign)))
            else:
                cuts[step.name] = self._cut(step, step.proof)
                top.append(Node(cut=step.name))
        tree = (*top, *certificate.tree, *reversed(bottom))
        return replace(certificate, splits=self._splits, cuts=cuts, tree=tree)

    def _used(self, tree: Sequence[Node]) -> list[Step]:
        """Finding the bounds that a leaf uses costs as much as checking it. So below a tree with
        more leaves than there are bounds to drop, all bounds stay."""
        reasons, region = self._ledger.reasons, self.region
        names = set[str]().union(*(node.dual or node.farkas or () for node in tree))
        used = [step for step in self._live if step.name in names]
        if len(tree) // 2 > max(_FEW_LEAVES, len(reasons)):
            return used + list(reasons.values())
        region.ascend(self._depth)
        sides = set[tuple[int, bool]]()
        for _, leaf in region.leaves(tree) if reasons else ():
            if leaf.dual is not None:
                factors = region.factors(leaf.dual, region.objective.sign)
            elif leaf.farkas is not None:
                factors = region.factors(leaf.farkas, 0)
            else:
                factors = ((region.path[-1][0], Fraction(way)) for way in (1, -1))
            sides.update((t, factor > 0) for t, factor in factors)
        return used + [step for side, step in reasons.items() if side in sides]

    def _with_needs(self, used: Iterable[Step]) -> list[Step]:
        needed = set(used)
        for step in reversed(self._ledger.steps):
            if step in needed:
                needed |= step.needs
        return [step for step in self._ledger.steps if step in needed]

    def _cut(self, step: Step, proof: Iterable[Branch | Leaf]) -> Cut:
        nodes, split = [], None
        for node in proof:
            if isinstance(node, Leaf):
                nodes.append(Node(dual=_multipliers(node, split)))
                continue
            if isinstance(node.on, int):
                variable, split = self._variables[node.on].name, None
            else:
                variable, split = None, split_name(self._ledger.problem, len(self._splits) + 1)
                self._splits[split] = self._named(node.on)
            down = Fraction(node.down)
            nodes.append(Node(variable=variable, split=split, down=down, up=down + 1))
        return Cut(terms=self._named(step.terms), upper=fraction(step.upper), tree=tuple(nodes))

    def _named(self, terms: Terms) -> Vector:
        variables: Sequence[Variable] = self._variables
        return Vector.over({variables[j].name: int(a) for j, a in terms.items()}, 1)


def _multipliers(leaf: Leaf, split: str | None) -> Vector:
    """A variable's bound needs no multiplier: the lemma supplies it."""
    values: dict[str, Rational] = {line.name: w for line, w in leaf.rows.items()}
    if split is not None and leaf.split:
        values[split] = leaf.split
    return as_vector(values)
