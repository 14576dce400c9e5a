"""How time and memory grow with the number of nonzeros, in reading, modelling and verifying."""

from __future__ import annotations

import gc
import random
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from copy import copy
from fractions import Fraction
from itertools import pairwise
from pathlib import Path
from statistics import median

import numpy as np
import scipy.sparse

import exactlp
from benchmarks import harness
from exactlp import Model, Problem, Row, Variable
from exactlp.certificate import Optimal, Vector

SIZES, PER_ROW, BAND, MATRIX_NONZEROS = (50_000, 500_000), 10, 100, 1_000_000


def build(nonzeros: int, banded: bool = False) -> tuple[Model, Optimal]:
    """A random sparse problem whose optimum, by construction, is x = 1 with every price 1."""
    n, rng, model = nonzeros // PER_ROW, random.Random(0), Model()
    x, cost = [model.var(f"x{j}", lower=0) for j in range(n)], [0] * n
    names = []
    for i in range(n):
        near = range(max(i - BAND, 0), min(i + BAND, n)) if banded else range(n)
        terms = [(j, rng.randint(1, 99)) for j in rng.sample(near, PER_ROW)]
        names.append(model.add(sum(a * x[j] for j, a in terms) <= sum(a for _, a in terms)))
        for j, a in terms:
            cost[j] += a
    model.maximize(sum(c * v for c, v in zip(cost, x, strict=True)))
    point, prices = Vector({v.name: 1 for v in x}), Vector(dict.fromkeys(names, 1))
    return model, Optimal(objective=Fraction(sum(cost)), primal=point, dual=prices)


def tasks(nonzeros: int, scratch: Path) -> dict[str, Callable[[], object]]:
    model, certificate = build(nonzeros)
    banded_model, banded_proof = build(nonzeros, banded=True)
    problem, banded = model.to_problem(), banded_model.to_problem()
    for name in "p.mps", "p.lp":
        exactlp.write(problem, scratch / name)
    return {
        "reading MPS": lambda: exactlp.read(scratch / "p.mps"),
        "reading LP": lambda: exactlp.read(scratch / "p.lp"),
        "building a Model": lambda: build(nonzeros)[0].to_problem(),
        "verifying": lambda: exactlp.verify(copy(problem), certificate),  # with nothing cached
        "verifying, banded": lambda: exactlp.verify(copy(banded), banded_proof),
    }


Task = Callable[[], object]


def seconds_of(task: Task, repeats: int) -> float:
    """The mean time of a run, not counting the freeing of what it returns."""
    total = 0.0
    for _ in range(repeats):
        start = time.perf_counter()
        outcome = task()
        total += time.perf_counter() - start
        if not outcome:
            sys.exit(str(outcome))
        del outcome
    return total / repeats


def megabytes_of(task: Task) -> float:
    tracemalloc.start()
    task()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def growth_of(small: Task, large: Task) -> tuple[float, float, float, float]:
    """The large task's seconds and MB, each with its ratio to the small task's.

    Ten small runs and one large take turns, so that a drift in the machine's speed meets both.
    """
    rounds = [(seconds_of(small, 10), seconds_of(large, 1)) for _ in range(5)]
    seconds, megabytes = median(b for _, b in rounds), megabytes_of(large)
    return seconds, median(b / a for a, b in rounds), megabytes, megabytes / megabytes_of(small)


def matrix_tasks(nonzeros: int) -> dict[str, Task]:
    """Two ways from a SciPy sparse A to the Problem: max c.x, with A x <= b and x >= 0."""
    n, rng = nonzeros // PER_ROW, np.random.default_rng(0)
    columns = (rng.integers(n, size=(n, 1)) + np.arange(PER_ROW) * (n // PER_ROW)) % n
    starts, data = np.arange(n + 1) * PER_ROW, rng.integers(1, 100, n * PER_ROW)
    matrix = scipy.sparse.csr_array((data, np.sort(columns).ravel(), starts), shape=(n, n))
    b, c = matrix.sum(axis=1), matrix.sum(axis=0)

    def modelled() -> Problem:
        model = Model()
        x = model.vars("x", n, lower=0)
        model.add(matrix @ x <= b, name="r")
        model.maximize(c @ x)
        return model.to_problem()

    def direct() -> Problem:
        js, values = matrix.indices.tolist(), matrix.data.tolist()
        spans = zip(pairwise(matrix.indptr.tolist()), b.tolist(), strict=True)
        rows = [
            Row(f"r[{i}]", js[p:q], values[p:q], None, side)
            for i, ((p, q), side) in enumerate(spans)
        ]
        variables = [Variable(f"x[{j}]", 0, None, cost) for j, cost in enumerate(c.tolist())]
        return Problem(variables, rows, sense="max")

    if modelled() != direct():
        sys.exit("the Model and the rows give different problems")
    return {"`m.add(A @ x <= b)`": modelled, "a `Problem` from its rows": direct}


def matrix_table(nonzeros: int) -> str:
    rows = [
        (name, f"{median(seconds_of(task, 1) for _ in range(3)):.2f}")
        for name, task in matrix_tasks(nonzeros).items()
    ]
    return harness.table((f"From a sparse matrix of {nonzeros:,} nonzeros", "seconds"), rows)


def main() -> int:
    parser = harness.parser(__doc__)
    parser.add_argument("--shrink", type=int, default=1, help="divide every size by this")
    arguments = parser.parse_args()
    sizes = [size // arguments.shrink for size in SIZES]
    from_matrix = matrix_table(MATRIX_NONZEROS // arguments.shrink)
    with tempfile.TemporaryDirectory() as one, tempfile.TemporaryDirectory() as other:
        small, large = map(tasks, sizes, (Path(one), Path(other)))
        gc.freeze()  # the benchmark's own objects are no part of a task
        costs = {name: growth_of(small[name], large[name]) for name in small}
    rows = [
        (name, f"{seconds:.2f}", f"{slower:.1f}", f"{megabytes:.0f}", f"{larger:.1f}")
        for name, (seconds, slower, megabytes, larger) in costs.items()
    ]
    growth = f"times that of {sizes[0]:,}"
    header = f"{sizes[1]:,} nonzeros", "seconds", growth, "MB", growth
    harness.publish("growth", f"{harness.table(header, rows)}\n\n{from_matrix}", arguments.write)
    return 0


if __name__ == "__main__":
    sys.exit(main())
