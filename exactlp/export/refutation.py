"""A lemma as a proof by contradiction, which is all that Coq's checker and the script's know.

Facts are numbered from 0: the constraints, the goal's negation, and then one for each node above.
A leaf lists only its rows; a checker cancels what is left with each variable's tightest bounds.
"""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from exactlp.export.statement import Branch, Fact, Leaf, Lemma, Statement


class Contradiction(NamedTuple):
    weights: list[tuple[int, int]]  # by the fact's number


class Split(NamedTuple):
    """The first subtree knows terms.x <= k, and the second terms.x >= k + 1."""

    terms: list[tuple[int, int]]
    k: int


Step: TypeAlias = Contradiction | Split | Fact
"""A Fact is a cut: the first subtree knows its negation, and the second the fact itself."""


def refutation(statement: Statement, lemma: Lemma) -> Iterator[Step]:
    """The tree, in preorder."""
    numbers = {fact: n for n, fact in enumerate(statement.constraints)}
    return _steps(lemma, numbers, len(numbers))


def _steps(lemma: Lemma, numbers: dict[Fact, int], known: int) -> Iterator[Step]:
    # A leaf adds the goal's negation, with this weight for each unit, to the rows times `factor`.
    negation, weight, factor = known, 0, 1
    if lemma.goal is not None:
        known, weight = known + 1, -lemma.goal.sign
    if lemma.step:  # rounding is a split: t <= k gives the goal, and leaves contradict t >= k + 1
        top, bottom = lemma.step.as_integer_ratio()
        yield _split(lemma.in_steps())
        yield Contradiction([(negation, weight * bottom), (known, top)])
        negation, weight, factor, known = known, -top, bottom, known + 1
    waiting: list[int] = []  # the facts that each second subtree to come knows
    for node in lemma.tree:
        if isinstance(node, Leaf):
            goal = [(negation, weight * node.unit)] if node.unit else []
            yield Contradiction(goal + [(numbers[fact], factor * w) for fact, w in node.rows])
            known = waiting.pop() if waiting else known
        elif isinstance(node, Branch):
            yield _split(node.down)
            numbers[node.down] = numbers[node.up] = known
            known += 1
            waiting.append(known)
        else:
            assert node.goal is not None
            yield node.goal
            yield from _steps(node, numbers, known)
            numbers[node.goal] = known
            known += 1


def _split(down: Fact) -> Split:
    return Split(down.whole_terms[0], down.side.numerator)
