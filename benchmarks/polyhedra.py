"""Projection, vertices and facets, against cddlib, the Parma Polyhedra Library and lrs.

Library calls are timed after imports, reading included; cddexec_gmp and lrs as whole commands. For
vertices and facets exactlp is timed both ways. Its times include verification, and each of its
answers must have the expected number of rows. The library calls prove each list complete.
"""

from __future__ import annotations

import importlib
import re
import sys
import timeit
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from benchmarks import harness
from benchmarks.harness import Run
from exactlp.certificate.generators import cone_of, homogeneous
from exactlp.certificate.sides import EQUAL, sides
from exactlp.formats.cdd import read_cdd
from exactlp.formats.source import Source
from exactlp.polyhedra import Generators, facets, project, vertices
from tests.sets import ABSENT, ANSWERS, rows_of

EXACTLP = (sys.executable, "-m", "exactlp")
REPEATS = 5  # of a run that takes under a second; the best counts
BRIEF = 0.1  # seconds; a call this short is repeated in this process, as a fork's cost would show


@dataclass(frozen=True)
class Case:
    path: Path
    command: str
    rows: int


Solver = Callable[[Case, float], Run]


def cases(folder: str = "polyhedra") -> list[Case]:
    if not (harness.PROBLEMS / folder).is_dir():
        sys.exit(ABSENT)
    return [
        Case(harness.PROBLEMS / folder / file, command, int(rows))
        for file, command, rows in rows_of(ANSWERS / folder / "expected.tsv")
    ]


def read(case: Case) -> tuple[list[tuple[Any, bool]], int, list[int]]:
    """Integer rows in cdd's layout, each with its linearity; the dimension; the columns to drop."""
    problem, keep = read_cdd(Source.load(case.path))
    if (hull := Generators.of(problem)) is not None:
        return cone_of(hull), len(hull.variables), []
    n = len(problem.variables)
    rows = [(homogeneous(row, n), row.relation == EQUAL) for row in sides(problem).values()]
    return rows, n, [j for v, j in problem.variable_index.items() if keep and v not in keep]


def our_projection(case: Case) -> int:
    problem, keep = read_cdd(Source.load(case.path))
    return len(project(problem, keep, certify=True).problem.rows)


def our_list(case: Case) -> int:
    problem = read_cdd(Source.load(case.path))[0]
    if case.command == "facets":
        return len(facets(problem, certify=True).problem.rows)
    found = vertices(problem, certify=True)
    return len(found.vertices + found.rays + found.lines)


def cdd_projection(case: Case) -> int:
    """pycddlib eliminates the last column, so the columns to drop go last."""
    cdd = importlib.import_module("cdd.gmp")
    rows, n, drop = read(case)
    order = [0, *(j + 1 for j in range(n) if j not in drop), *(j + 1 for j in drop)]
    matrix = cdd.matrix_from_array(
        [[row[j] for j in order] for row, _ in rows], rep_type=cdd.RepType.INEQUALITY
    )
    for _ in drop:
        matrix = cdd.fourier_elimination(matrix)
        cdd.matrix_canonicalize(matrix)
    return len(matrix.array)


def ppl_rows(case: Case) -> int:
    ppl = importlib.import_module("ppl")
    rows, n, drop = read(case)
    if case.command == "facets":
        hull = ppl.C_Polyhedron(n, "empty")
        for (weight, *entries), line in rows:
            form = ppl.Linear_Expression(entries, 0)
            direction = ppl.line if line else ppl.ray
            hull.add_generator(ppl.point(form, weight) if weight else direction(form))
        return len(hull.minimized_constraints())
    polyhedron = ppl.C_Polyhedron(n, "universe")
    for (constant, *entries), equation in rows:
        form = ppl.Linear_Expression(entries, constant)
        polyhedron.add_constraint(form == 0 if equation else form >= 0)
    if case.command == "vertices":
        return len(polyhedron.minimized_generators())
    for j in drop:
        polyhedron.unconstrain(ppl.Variable(j))
    return len(polyhedron.minimized_constraints())


def library(work: Callable[[Case], int]) -> Solver:
    def run(case: Case, cap: float) -> Run:
        done = harness.run_function(partial(work, case), cap)
        if done.value is None or done.seconds > BRIEF:
            return done
        return replace(
            done, seconds=min(timeit.repeat(partial(work, case), "gc.enable()", number=1))
        )

    return run


def command(words: Callable[[Case], list[str]]) -> Solver:
    def run(case: Case, cap: float) -> Run:
        done = harness.run_command(words(case), cap)
        return done if done.value is None else replace(done, value=count_rows(done.value))

    return run


def ours(*flags: str) -> Solver:
    return command(lambda case: [*EXACTLP, case.command, str(case.path), *flags])


def listing_peers(install: bool) -> dict[str, Solver]:
    peers = {}
    if harness.find_module("ppl", "passagemath-ppl", install):
        importlib.import_module("ppl")
        peers["PPL"] = library(ppl_rows)
    if harness.find_command("lrs", "lrslib", install):
        peers["lrs"] = command(lambda c: ["lrs", str(c.path)])
    if harness.find_command("cddexec_gmp", "libcdd-tools", install):
        script = 'exec cddexec_gmp --rep < "$0"'
        peers["cddexec_gmp"] = command(lambda c: ["sh", "-c", script, str(c.path)])
    return peers


def count_rows(output: str) -> int | None:
    """Of the last matrix printed; lrs starts again when its numbers overflow."""
    found = re.findall(r"(?ms)^begin\n[^\n]*\n((?:(?!^begin).)*?)^end", output)
    if not found:
        return 0 if "No feasible solution" in output else None
    return sum(bool(re.match(r"\s*-?[0-9]", line)) for line in found[-1].splitlines())


def measure(solver: Solver, case: Case, cap: float) -> Run:
    runs = [solver(case, cap)]
    while len(runs) < REPEATS and runs[0].seconds < 1:
        runs.append(solver(case, cap))
    return min(runs, key=lambda run: run.seconds)


def compare(
    chosen: list[Case], solvers: dict[str, Solver], cap: float
) -> tuple[str, dict[str, dict[str, Run]]]:
    """A table, and each solver's run of each file. A peer's odd count is shown beside its time."""
    runs: dict[str, dict[str, Run]] = {name: {} for name in solvers}
    lines = []
    for case in chosen:
        file, cells = case.path.name, []
        for name, solver in solvers.items():
            run = runs[name][file] = measure(solver, case, cap)
            if name.startswith("exactlp") and not run.capped and run.value != case.rows:
                sys.exit(f"{name} gave {run.value} rows for {file}, not {case.rows}")
            odd = run.value not in (None, case.rows)
            cells.append(f"{run} ({run.value} rows)" if odd else str(run))
        print(file, *cells, sep="\t", file=sys.stderr)
        lines.append([file, str(case.rows), *cells])
    totals = [harness.total_text(runs[name].values()) for name in solvers]
    return harness.table(["file", "rows", *solvers], [*lines, ["total", "", *totals]]), runs


def total(runs: dict[str, Run]) -> float:
    return sum(run.seconds for run in runs.values())


def main() -> None:
    parser = harness.parser(__doc__)
    parser.set_defaults(cap=30)  # four runs of the peers reach even a cap of 120 s
    arguments = parser.parse_args()
    install, cap = arguments.install, arguments.cap
    peers = listing_peers(install)
    projecting = {"exactlp, certified": library(our_projection)}
    if harness.find_module("cdd", "pycddlib", install, "libcdd-dev libgmp-dev"):
        importlib.import_module("cdd.gmp")
        projecting["pycddlib"] = library(cdd_projection)
    if "PPL" in peers:
        projecting["PPL"] = peers["PPL"]
    listing = {"exactlp, certified": library(our_list), "exactlp command": ours(), **peers}

    first, _ = compare([c for c in cases() if c.command == "project"], projecting, cap)
    second, _ = compare([c for c in cases() if c.command != "project"], listing, cap)
    parts = [f"Projection, in seconds (cap {cap:g}):", first, "Vertices and facets, in seconds:"]
    harness.publish("polyhedra", "\n\n".join([*parts, second]), arguments.write)


if __name__ == "__main__":
    main()
