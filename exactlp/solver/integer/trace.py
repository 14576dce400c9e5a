"""A finished tree as steps, each node with its exact relaxation."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from exactlp.certificate import Optimal
from exactlp.certificate.integer import BranchTree, Node
from exactlp.errors import LimitError
from exactlp.problem import Problem, Row, Variable
from exactlp.solver.auto import exact_simplex
from exactlp.solver.request import Request
from exactlp.solver.simplex.proof import crossed_bounds
from exactlp.solver.textbook.step import Step, StepKind
from exactlp.support.budget import Budget
from exactlp.support.numerals import abridge
from exactlp.support.text import first_few, signed_sum
from exactlp.verifier.door import Region

_MOST_NODES, _MOST_VALUES = 200, 8  # about what anyone reads


def steps(problem: Problem, certificate: BranchTree, budget: Budget) -> Iterator[Step]:
    """In preorder, numbered as 1, 1.1, 1.2 and so on. The tree must have no cuts."""
    region, tree = Region(problem, certificate.splits), certificate.tree
    waiting: list[tuple[str, int, tuple[int, int, bool] | None]] = [("1", 0, None)]
    for position, node in enumerate(tree):
        label, depth, branch = waiting.pop()
        region.ascend(depth)
        if branch is not None:
            region.descend(*branch)
        try:
            relaxed = _relaxation(region, budget) if position < _MOST_NODES else ...
        except LimitError:
            relaxed = ...
        if relaxed is ...:
            yield Step(
                kind=StepKind.END, description=f"{len(tree) - position:,} nodes are not shown"
            )
            return
        case = ""
        if branch is not None:
            t, bound, up = branch
            case = f" with {_name(region, t, certificate)} {'>=' if up else '<='} {abridge(bound)}"
        text, point = f"node {label}{case}: no point", None
        if relaxed is not None:
            point = {v.name: relaxed.primal.get(v.name, Fraction(0)) for v in problem.variables}
            values = first_few([f"{x} = {abridge(a)}" for x, a in point.items()], _MOST_VALUES)
            text = f"node {label}{case}: {abridge(relaxed.objective)} at {values}"
        if node.is_branch:
            t, k = region.branch_of(node)
            text += f"; branch on {_name(region, t, certificate)}"
            below = len(region.path)
            waiting += (f"{label}.2", below, (t, k + 1, True)), (f"{label}.1", below, (t, k, False))
        elif relaxed is not None:
            text += "; " + _ending(problem, certificate, node, relaxed)
        yield Step(kind=StepKind.NODE, description=text, _point=point)


def _name(region: Region, t: int, certificate: BranchTree) -> str:
    item = region.items[t]
    if isinstance(item, Variable):
        return item.name
    return signed_sum(certificate.splits[item.name].items(), abridge)


def _ending(problem: Problem, certificate: BranchTree, leaf: Node, relaxed: Optimal) -> str:
    if leaf.dual is None:
        return "no point satisfies the strict rows"
    if all(relaxed.primal.get(v.name, 0) % 1 == 0 for v in problem.variables if v.integer):
        return "an integer point"
    claim = getattr(certificate, "bound", getattr(certificate, "objective", 0))
    return f"no integer point here is better than {abridge(claim)}"


def _relaxation(region: Region, budget: Budget) -> Optimal | None:
    """Strict rows count as closed."""
    items = [
        replace(item, lower=line.lower, upper=line.upper)  # type: ignore[arg-type]
        for item, line in zip(region.items, region.lines, strict=True)
    ]
    variables = [replace(v, integer=False) for v in items if isinstance(v, Variable)]
    rows = [replace(row, strict=False) for row in items if isinstance(row, Row)]
    problem = replace(region.problem, variables=variables, rows=rows)
    if crossed_bounds(problem) is not None:
        return None
    found = exact_simplex(problem, Request(Budget(budget.seconds_left))).certificate
    return found if isinstance(found, Optimal) else None
