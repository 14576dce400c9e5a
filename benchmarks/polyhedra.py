"""Projection, vertices and facets, against cddlib, the Parma Polyhedra Library and lrs.

Library calls are timed after imports, reading included; cddexec_gmp and lrs as whole commands. For
vertices and facets exactlp is timed both ways. Its times include verification, and each of its
answers must have the expected number of rows.
"""

from __future__ import annotations

import compileall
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

FOLDER = harness.PROBLEMS / "polyhedra"
CERTIFIED = ("project1.ine", "random-20x6.ine")  # those with a target; --certify-all runs the rest
REPEATS = 5  # of a run that takes under a second; the best counts
BRIEF = 0.1  # seconds; a call this short is repeated in this process, as a fork's cost would show


@dataclass(frozen=True)
class Case:
    path: Path
    command: str
    rows: int


Solver = Callable[[Case, float], Run]


def cases() -> list[Case]:
    if not FOLDER.is_dir():
        sys.exit(f"this benchmark reads the public problem sets from {FOLDER}")
    lines = (line.split("\t") for line in (FOLDER / "expected.tsv").read_text().splitlines()[1:])
    return [Case(FOLDER / file, command, int(rows)) for file, command, rows in lines]


def read(case: Case) -> tuple[list[tuple[Any, bool]], int, list[int]]:
    """Integer rows in cdd's layout, each with its linearity; the dimension; the columns to drop."""
    problem, keep = read_cdd(Source.load(case.path))
    if (hull := Generators.of(problem)) is not None:
        return cone_of(hull), len(hull.variables), []
    n = len(problem.variables)
    rows = [(homogeneous(row, n), row.relation == EQUAL) for row in sides(problem).values()]
    return rows, n, [j for v, j in problem.variable_index.items() if keep and v not in keep]


def our_projection(case: Case, certify: bool = False) -> int:
    problem, keep = read_cdd(Source.load(case.path))
    return len(project(problem, keep, certify=certify).problem.rows)


def our_list(case: Case) -> int:
    problem = read_cdd(Source.load(case.path))[0]
    if case.command == "facets":
        return len(facets(problem).problem.rows)
    found = vertices(problem)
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
    chosen: list[Case], solvers: dict[str, Solver], cap: float, only: dict[str, tuple[str, ...]]
) -> tuple[str, dict[str, dict[str, Run]]]:
    """A table, and each solver's run of each file. A peer's odd count is shown beside its time."""
    runs: dict[str, dict[str, Run]] = {name: {} for name in solvers}
    lines = []
    for case in chosen:
        file, cells = case.path.name, []
        for name, solver in solvers.items():
            if file not in only.get(name, (file,)):
                cells.append("")
                continue
            run = runs[name][file] = measure(solver, case, cap)
            if name.startswith("exactlp") and not run.capped and run.value != case.rows:
                sys.exit(f"{name} gave {run.value} rows for {file}, not {case.rows}")
            cells.append(f"{run}" + f" ({run.value} rows)" * (run.value not in (None, case.rows)))
        print(file, *cells, sep="\t", file=sys.stderr)
        lines.append([file, str(case.rows), *cells])
    totals = ["" if name in only else harness.seconds_text(total(runs[name])) for name in solvers]
    return harness.table(["file", "rows", *solvers], [*lines, ["total", "", *totals]]), runs


def total(runs: dict[str, Run]) -> float:
    return sum(run.seconds for run in runs.values())


def target(text: str, met: bool) -> str:
    return f"- {text}: {'met' if met else 'MISSED'}"


def main() -> None:
    parser = harness.parser(__doc__)
    parser.add_argument("--certify-all", action="store_true", help="certify every projection")
    arguments = parser.parse_args()
    install, cap = arguments.install, arguments.cap
    compileall.compile_dir(harness.ROOT / "exactlp", quiet=1)  # as installing would
    projecting = {
        "exactlp": library(our_projection),
        "exactlp, certified": library(partial(our_projection, certify=True)),
    }
    listing = {
        "exactlp": library(our_list),
        "exactlp command": command(
            lambda c: [sys.executable, "-m", "exactlp", c.command, str(c.path)]
        ),
    }
    if harness.find_module("cdd", "pycddlib", install, "libcdd-dev libgmp-dev"):
        importlib.import_module("cdd.gmp")
        projecting["pycddlib"] = library(cdd_projection)
    if harness.find_command("cddexec_gmp", "libcdd-tools", install):
        script = 'exec cddexec_gmp --rep < "$0"'
        listing["cddexec_gmp"] = command(lambda c: ["sh", "-c", script, str(c.path)])
    if harness.find_module("ppl", "passagemath-ppl", install):
        importlib.import_module("ppl")
        projecting["PPL"] = listing["PPL"] = library(ppl_rows)
    if harness.find_command("lrs", "lrslib", install):
        listing["lrs"] = command(lambda c: ["lrs", str(c.path)])

    only: dict[str, tuple[str, ...]] = (
        {} if arguments.certify_all else {"exactlp, certified": CERTIFIED}
    )
    first, runs = compare([c for c in cases() if c.command == "project"], projecting, cap, only)
    slowest = max(runs["exactlp"].values(), key=lambda run: run.seconds)
    within = slowest.seconds <= 10 and not slowest.capped
    targets = [target(f"no projection takes over 10 s (slowest {slowest})", within)]
    if peer := runs.get("pycddlib"):
        ratio = total(peer) / total(runs["exactlp"])
        targets.append(
            target(f"projection is 10x faster than pycddlib ({ratio:.0f}x)", ratio >= 10)
        )
        for file in CERTIFIED:
            ratio = peer[file].seconds / runs["exactlp, certified"][file].seconds
            targets.append(target(f"certified, {file} beats pycddlib ({ratio:.1f}x)", ratio > 1))

    second, runs = compare([c for c in cases() if c.command != "project"], listing, cap, {})
    if peer := runs.get("cddexec_gmp"):
        for name, how in ("exactlp", "as library calls"), ("exactlp command", "as commands"):
            ratio = total(peer) / total(runs[name])
            text = f"vertices and facets, {how}, take no longer than cddexec_gmp ({ratio:.2f}x)"
            targets.append(target(text, ratio >= 1))
    parts = [f"Projection, in seconds (cap {cap:g}):", first, "Vertices and facets, in seconds:"]
    harness.publish("polyhedra", "\n\n".join([*parts, second, "\n".join(targets)]), arguments.write)


if __name__ == "__main__":
    main()
