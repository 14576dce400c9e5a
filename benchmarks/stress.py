"""Seeded random degenerate and badly scaled problems, each solved by every route.

A route fails if it raises, runs past a time limit, or differs from the others; one problem in a
hundred is also put to z3. This needs the `test` extra, as it shares the tests' generators.
"""

from __future__ import annotations

import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor

from benchmarks import harness
from tests.routes import ROUTES, badly_scaled, nudged, solve_by
from tests.support import assert_oracle_agrees, random_problem

SPREADS = (0, 0, 6, 12, 40, 400)


def trial(seed: int) -> str:
    """The status on which all routes agree, or a description of the failure."""
    size = 24 if seed % 11 == 0 else 8
    problem = random_problem(seed, size, size, violated=seed % 5 / 5)
    if seed % 7 < 2:
        problem = nudged(problem, seed)
    problem = badly_scaled(problem, seed, SPREADS[seed % len(SPREADS)])
    answers = set()
    for route in ROUTES:
        try:
            result = solve_by(route, problem, seed, time_limit=30)
            if seed % 101 == 0 and route == "auto":
                assert_oracle_agrees(problem, result)
        except Exception as error:
            return f"seed {seed} by {route}: {error!r}"
        answers.add((str(result.status), getattr(result, "objective", None)))
    status = answers.pop()[0]
    return f"seed {seed}: no one answer" if answers or status == "limit" else status


def main() -> int:
    parser = harness.parser(__doc__)
    parser.add_argument("--count", type=int, default=100_000)
    arguments = parser.parse_args()
    with ProcessPoolExecutor() as pool:
        outcomes = Counter(pool.map(trial, range(arguments.count), chunksize=100))
    failures = [outcome for outcome in outcomes if outcome.startswith("seed")]
    for failure in failures[:20]:
        print(failure, file=sys.stderr)
    columns = "optimal", "infeasible", "unbounded"
    counts = (
        arguments.count,
        *(outcomes[c] for c in columns),
        arguments.count * len(ROUTES),
        len(failures),
    )
    header = "problems", *columns, "solves", "wrong answers, crashes and hangs"
    harness.publish("stress", harness.table(header, [[f"{n:,}" for n in counts]]), arguments.write)
    return bool(failures)


if __name__ == "__main__":
    sys.exit(main())
