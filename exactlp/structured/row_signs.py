"""Signs for the rows of a matrix, found by colouring a graph with two colours."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple


class OddCycle(NamedTuple):
    """Rows, and the columns that join them in a cycle along which the signs conflict."""

    rows: list[int]
    columns: list[int]


def solve_signs(count: int, demands: Iterable[tuple[int, int, int, int]]) -> list[int] | OddCycle:
    """Signs s with s[i] * s[k] = product for each condition (i, k, product, column)."""
    neighbours: list[list[tuple[int, int, int]]] = [[] for _ in range(count)]
    for i, k, product, column in demands:
        neighbours[i].append((k, product, column))
        neighbours[k].append((i, product, column))
    signs, came_from = [0] * count, dict[int, tuple[int, int]]()
    for start in range(count):
        if signs[start]:
            continue
        signs[start], queue = 1, [start]
        for i in queue:
            for k, product, column in neighbours[i]:
                if not signs[k]:
                    signs[k], came_from[k] = signs[i] * product, (i, column)
                    queue.append(k)
                elif signs[k] != signs[i] * product:
                    return _close_cycle(i, k, column, came_from)
    return signs


def _close_cycle(i: int, k: int, column: int, came_from: Mapping[int, tuple[int, int]]) -> OddCycle:
    """Climb the search tree from both ends, the later-found row first, until they meet."""
    rows, columns = [], [column]
    order = {row: place for place, row in enumerate(came_from)}
    while i != k:
        if order.get(i, -1) > order.get(k, -1):
            i, k = k, i
        rows.append(k)
        k, column = came_from[k]
        columns.append(column)
    return OddCycle([*rows, i], columns)


def incidence_signs(count: int, columns: Iterable[Mapping[int, int]]) -> list[int] | OddCycle:
    """Signs for the rows which make each column with two entries, both 1 or -1, add up to 0."""
    demands = []
    for j, column in enumerate(columns):
        if len(column) == 2:
            (i, a), (k, b) = column.items()
            demands.append((i, k, -a * b, j))
    return solve_signs(count, demands) if any(d[2] < 0 for d in demands) else [1] * count
