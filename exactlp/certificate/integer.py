"""Branch trees. `exactlp.verifier.integer` gives their mathematics."""

from collections.abc import Mapping
from dataclasses import field
from fractions import Fraction
from typing import Any

from exactlp.certificate import codec
from exactlp.certificate.base import Certificate, Status
from exactlp.errors import InputError
from exactlp.support.input_limits import current_limits
from exactlp.vector import Vector


class Node(codec.Record):
    """A branch names a `variable` or a `split`; a leaf has a `dual`, a `farkas` or is `crossed`."""

    variable: str | None = None
    split: str | None = None
    down: Fraction | None = None  # its upper bound in the first subtree
    up: Fraction | None = None  # its lower bound in the second
    dual: Vector | None = None
    farkas: Vector | None = None
    crossed: bool = False  # the branch just above has made a lower bound exceed an upper bound

    def __setstate__(self, state: Any) -> None:  # release 0.1.0 pickled a list of the fields
        vars(self).update(
            zip(self.__dataclass_fields__, state, strict=False) if type(state) is list else state
        )

    @property
    def is_branch(self) -> bool:
        return self.variable is not None or self.split is not None


class BranchTree(Certificate):
    """`tree` is in preorder: a branch is followed by its down subtree, then by its up subtree."""

    kind = "branch-tree"
    # Whole-number combinations of integer variables, which the tree may branch on and use as rows
    splits: Mapping[str, Vector] = field(default_factory=dict)
    tree: tuple[Node, ...]

    def __post_init__(self) -> None:
        super().__post_init__()
        if not all(isinstance(node, Node) for node in self.tree):
            raise InputError("a branch tree must consist of Node objects")
        if (depth := self.depth) > (limits := current_limits()).depth:
            raise limits.exceeded("depth", f"a branch tree of depth {depth:,}")

    @property
    def depth(self) -> int:
        """The greatest number of branches above one leaf."""
        deepest, waiting = 0, [0]
        for node in self.tree:
            depth = waiting.pop() if waiting else 0
            if node.is_branch:
                waiting += depth + 1, depth + 1
                deepest = max(deepest, depth + 1)
        return deepest


class IntegerOptimal(BranchTree):
    """A feasible point, and a tree in no leaf of which there is a better one."""

    status = Status.OPTIMAL
    objective: Fraction
    primal: Vector


class IntegerInfeasible(BranchTree):
    """A tree of which every leaf is empty."""

    status = Status.INFEASIBLE


class IntegerLimit(BranchTree):
    """An unfinished search: the best point if there is one, and a bound if the tree proves one."""

    status = Status.LIMIT
    objective: Fraction | None = None
    primal: Vector | None = None
    bound: Fraction | None = None
