"""Conflicts of the public infeasible problems, full ranging, and re-solving after single edits."""

from __future__ import annotations

import random
import statistics
import time
import warnings
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import partial
from pathlib import Path

import highspy

import exactlp
from benchmarks import harness
from exactlp import Result, analysis

CONFLICT_SECONDS, QUICK_CONFLICTS, RANGING_SECONDS, SPEEDUP, EDITS = 10, 25, 30, 3, 100
EDITED = ("bnl1", "scfxm3", "czprob", "stocfor2", "25fv47")
MIXES = {"numbers": 4, "numbers, rows and variables": 8}  # the first so many kinds of edit
_FROM_LP, _IRREDUCIBLE = 2, 4  # bits of HiGHS's iis_strategy
NETLIB = harness.PROBLEMS / "netlib"


def explain(path: Path, cap: float) -> tuple[int, int] | None:
    """Read, solve, find the conflict and the least relaxation, and verify."""
    conflict = analysis.explain(exactlp.read(path), time_limit=cap).conflict
    if conflict is None or not conflict.minimal:
        return None
    return len(conflict.rows), len(conflict.bounds)


def highs_conflict(path: Path) -> int | None:
    """HiGHS's irreducible conflict, in floats and with no proof."""
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("iis_strategy", _FROM_LP + _IRREDUCIBLE)
    highs.readModel(str(path))
    highs.run()
    found = highs.getIis()[1]
    return len(found.row_index_) if found.valid_ and len(found.row_index_) else None


def conflicts(cap: float) -> list[str]:
    rows, runs = [], []
    for path in harness.expected("infeasible"):
        runs.append(run := harness.run_function(partial(explain, path, cap), cap))
        peer = harness.run_function(partial(highs_conflict, path), min(cap, CONFLICT_SECONDS))
        name = path.name.partition(".")[0]
        rows.append((name, *(run.value or ("", "")), run, peer.value or "", peer))
    found = sum(run.value is not None for run in runs)
    quick = sum(run.value is not None and run.seconds <= CONFLICT_SECONDS for run in runs)
    header = "problem", "rows", "bounds", "explain, s", "HiGHS's rows", "HiGHS (no proof), s"
    return [
        harness.table(header, rows),
        _target(f"a verified irreducible conflict for {found} of {len(runs)}", found == len(runs)),
        _target(f"{quick} of them within {CONFLICT_SECONDS} s each", quick >= QUICK_CONFLICTS),
    ]


def ranging(cap: float) -> list[str]:
    path = NETLIB / "25fv47.mps.gz"

    def work() -> int | None:
        problem = exactlp.read(path)
        found = analysis.ranges(problem)
        right = found.result.objective == harness.expected("netlib")[path][1]
        count = len(found.rhs) + len(found.cost)
        return count if right and count == len(problem.rows) + len(problem.variables) else None

    run = harness.run_function(work, cap)
    met = run.value is not None and run.seconds < RANGING_SECONDS
    return [_target(f"all ranges of 25fv47 in {run} s, against {RANGING_SECONDS} s", met)]


def random_edit(
    editor: analysis.Editor, rng: random.Random, step: int, kinds: int
) -> Callable[[], None]:
    """The kinds take turns. A cost, side or coefficient changes by up to 10%."""
    problem, factor = editor.problem, Fraction(rng.choice([90, 95, 105, 110]), 100)
    row = rng.choice([row for row in problem.rows if row.columns])
    j, entry = rng.choice(list(row.terms()))
    v, names = problem.variables[j], list(problem.variable_index)
    column = {r.name: r.coefficients[r.columns.index(j)] for r in problem.rows if j in r.columns}
    shift = (factor - 1) * (row.upper or row.lower or 1)
    lower, upper = (None if side is None else side + shift for side in (row.lower, row.upper))
    terms = {names[k]: a * factor if k == j else a for k, a in row.terms()}
    edits: list[Callable[[], None]] = [
        lambda: editor.set_cost(v.name, v.cost * factor or factor - 1),
        lambda: editor.set_sides(row.name, lower=lower, upper=upper),
        lambda: editor.set_bounds(v.name, upper=(v.lower or 0) + rng.choice([10, 100, 1000])),
        lambda: editor.set_coefficient(row.name, v.name, entry * factor),
        lambda: editor.add_row(
            f"new{step}", terms, upper=row.lower if row.upper is None else row.upper
        ),
        lambda: editor.add_variable(f"new{step}", column, cost=v.cost * factor, lower=0),
        lambda: editor.remove_row(row.name),
        lambda: editor.remove_variable(v.name),
    ]
    return edits[step % kinds]


def _answer(result: Result) -> tuple[str, Fraction | None]:
    return result.status, result.objective if result.status == "optimal" else None


def edits(path: Path, kinds: int) -> tuple[float, float] | None:
    """CPU seconds to edit and re-solve, and to solve the same problems cold.

    Each edit builds on the last. One that leaves no optimum is timed; taking it back is not.
    """
    rng, warm, cold = random.Random(0), 0.0, 0.0
    editor = analysis.Editor(exactlp.read(path))
    good = editor.solve()
    for step in range(EDITS):
        edit = random_edit(editor, rng, step, kinds)
        start = time.process_time()
        edit()
        result = editor.solve()
        warm += time.process_time() - start
        copy = replace(editor.problem)
        start = time.process_time()
        fresh = exactlp.solve(copy)
        cold += time.process_time() - start
        if _answer(result) != _answer(fresh):
            return None
        if result.status == "optimal":
            good = result
        else:
            editor = analysis.Editor(good)
            editor.solve()
    return warm, cold


def resolving(cap: float) -> list[str]:
    rows, gains = [], {mix: dict[str, float]() for mix in MIXES}
    for name in EDITED:
        for mix, kinds in MIXES.items():
            run = harness.run_function(partial(edits, NETLIB / f"{name}.mps.gz", kinds), cap)
            gain = gains[mix][name] = run.value[1] / run.value[0] if run.value else 0
            times = map(harness.seconds_text, run.value) if run.value else (run, run)
            verdict = "met" if gain >= SPEEDUP else "MISSED"
            rows.append((name, mix, *times, f"{gain:.1f}x" if run.value else "", verdict))
    header = "problem", f"{EDITS} edits of", "re-solving, CPU s", "cold, CPU s", "gain"
    return [harness.table((*header, f"target of {SPEEDUP}x"), rows)] + [
        f"On edits of {mix}, the median gain is {statistics.median(found.values()):.1f}x."
        for mix, found in gains.items()
    ]


def _target(text: str, met: bool) -> str:
    return f"Target {'met' if met else 'MISSED'}: {text}."


def main() -> None:
    parts = {"conflicts": conflicts, "ranging": ranging, "edits": resolving}
    parser = harness.parser(__doc__)
    parser.add_argument("--only", choices=parts, help="run one part")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore", exactlp.InputWarning)
    chosen = [part for name, part in parts.items() if arguments.only in (None, name)]
    text = "\n\n".join(block for part in chosen for block in part(arguments.cap))
    harness.publish("analysis", text, arguments.write)


if __name__ == "__main__":
    main()
