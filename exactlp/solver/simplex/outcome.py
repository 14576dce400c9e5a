"""Where a simplex method stopped, said without any numbers that might have been rounded."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from exactlp.basis import Partition
from exactlp.certificate import Status


@dataclass(frozen=True)
class Outcome:
    """A basis, what it is claimed to show, and the variables that show it.

    Optimal     `signs` is empty.
    Infeasible  `signs` has +1 for basic variables above their upper bound and -1 for those below
                their lower one. The basis minimizes the sum of those violations.
    Unbounded   `signs` has one nonbasic variable, with the direction in which it can move for ever.
    Limit       The basis is just the last one reached.
    """

    status: Status
    partition: Partition
    signs: Mapping[int, int] = field(default_factory=dict)
