"""The two ways to eliminate a variable from a list of constraints."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import chain

from exactlp.errors import LimitError
from exactlp.solver.elimination.constraint import DerivedRow, cancel
from exactlp.support.budget import Budget
from exactlp.support.text import quote


def pivot_column(
    equation: DerivedRow, system: Iterable[DerivedRow], preferred: Collection[int]
) -> int:
    """The variable to solve an equation for: a preferred one if it can, and then the rarest."""
    columns = [j for j in equation.terms if j in preferred] or list(equation.terms)
    if len(columns) == 1:
        return columns[0]
    uses = Counter(chain.from_iterable(row.terms for row in system))
    return min(columns, key=lambda j: (uses[j], j))


def substitute(system: Sequence[DerivedRow], equation: DerivedRow, j: int) -> list[DerivedRow]:
    """The system, in the same order, with column j left only in the equation."""
    result = list(system)
    for i, row in enumerate(system):
        if j in row.terms and row is not equation:
            result[i] = cancel(row, equation, j)
            result[i].trace_back()
    return result


def cheapest_column(system: Iterable[DerivedRow], columns: Iterable[int]) -> tuple[int, int]:
    """(pairs, column) for the column with the smallest positives x negatives."""
    signs = Counter((j, a > 0) for row in system for j, a in row.terms.items())
    return min((signs[j, True] * signs[j, False], j) for j in columns)


def pair_up(system: Sequence[DerivedRow], j: int, budget: Budget) -> Iterator[DerivedRow]:
    """For each upper bound on column j, its sum with each lower bound."""
    involved = [half for row in system if j in row.terms for half in row.halves()]
    lower = [row for row in involved if row.terms[j] < 0]
    for p in involved:
        if p.terms[j] > 0:
            budget.check()
            yield from (cancel(p, q, j) for q in lower)


def check_row_limit(pairs: int, limit: int, name: str, advice: str) -> None:
    if pairs > limit:
        raise LimitError(
            f"eliminating {quote(name)}, the cheapest variable, would make {pairs:,} rows, "
            f"past the row limit of {limit:,}; {advice}"
        )
