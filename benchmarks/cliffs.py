"""Wide, tall, dense and nearly tied LPs, beside HiGHS's best setting or beside release 0.1.0.

The generator is a script that takes a family and its sizes, as in `lake 70 0`, and prints MPS.
"""

from __future__ import annotations

import json
import lzma
import math
import subprocess
import sys
import tempfile
from functools import partial
from itertools import product
from pathlib import Path

from benchmarks import harness
from benchmarks.harness import PROBLEMS, ROOT, Run

# With the largest ratio of our time to the other's that is aimed at.
BESIDE_HIGHS = {"nw14": 3, "factorial 100000": 3, "layers 50 2000 0": 4, "lake 70 0": 3, "bpmpd": 6}
BESIDE_RELEASE = {
    "delsarte 180 36": 0.25,
    "delsarte 200 40": 0.25,
    "lake 100 0": 0.25,
    "factorial 300000": 0.25,
    "handelman 24": 1,
    "handelman 28": 1,
}
_METHODS = {
    "dual": {"solver": "simplex"},
    "interior point": {"solver": "ipm"},
    "primal": {"solver": "simplex", "simplex_strategy": 4},
}
_FIRST_CAP = 6.0  # seconds for a setting of HiGHS, until one has finished

# Either release is timed by this script, which uses only what both have.
_TIMED = """
import json, resource, sys, time, warnings
sys.path.insert(0, sys.argv[1])
import exactlp, flint, gmpy2, highspy, scipy.sparse.linalg
warnings.simplefilter("ignore")
start = time.perf_counter()
optimum = exactlp.solve(exactlp.read(sys.argv[2]), relax=True).objective
seconds = time.perf_counter() - start
megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
print(json.dumps([seconds, [float(optimum), hash(optimum)], False, megabytes]))
"""


def by_exactlp(root: Path, file: Path, cap: float) -> Run:
    """The value is the optimum as a float, and a hash of the exact one."""
    run = harness.run_command([sys.executable, "-c", _TIMED, root, file], cap + 1)
    if run.capped:
        return Run(cap, capped=True)
    return Run(*json.loads(run.value)) if run.value.startswith("[") else Run(run.seconds)


def _by_highs(options: dict[str, object], file: Path) -> float:
    import highspy

    highs = highspy.Highs()
    for name, value in (options | {"output_flag": False, "solve_relaxation": True}).items():
        highs.setOptionValue(name, value)
    highs.readModel(str(file))
    highs.run()
    optimal = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return highs.getObjectiveValue() if optimal else math.nan


def best_highs(file: Path, optimum: float, cap: float) -> tuple[str, Run]:
    """The fastest setting that comes near the optimum. Each is stopped at the best time so far."""
    for allowed in dict.fromkeys((min(_FIRST_CAP, cap), cap)):
        label, best = "HiGHS", Run(allowed, capped=True)
        for presolve, (method, options) in product(("off", "on"), _METHODS.items()):
            work = partial(_by_highs, options | {"presolve": presolve})
            run = harness.run_fresh(work, file, "highspy benchmarks.cliffs", best.seconds)
            right = run.value is not None and math.isclose(run.value, optimum, rel_tol=1e-6)
            if right and run.seconds < best.seconds:
                label, best = f"HiGHS, {method}, presolve {presolve}", run
        if not best.capped:
            break
    return label, best


def write_problem(name: str, generator: Path, file: Path) -> bool:
    source = generator if " " in name else PROBLEMS / "cliffs" / f"{name}.mps.xz"
    if not source.exists():
        print(f"{source} is absent; {name} is left out", file=sys.stderr)
    elif source is generator:
        with file.open("w") as output:
            subprocess.run([sys.executable, generator, *name.split()], stdout=output, check=True)
    else:
        file.write_bytes(lzma.decompress(source.read_bytes()))
    return source.exists()


def ratio_text(ours: Run, theirs: Run) -> str:
    """A cap on either side makes the ratio a bound."""
    if any(run.value is None and not run.capped for run in (ours, theirs)):
        return "-"
    if ours.capped and theirs.capped:
        return "both capped"
    bound = "> " if ours.capped else "< " if theirs.capped else ""
    return f"{bound}{ours.seconds / theirs.seconds:.2f}"


def main() -> None:
    from benchmarks import cliffs  # a new process cannot unpickle a function of __main__

    parser = harness.parser(__doc__)
    parser.add_argument("problems", nargs="*", help="such as 'lake 80 1'; by default, the table's")
    parser.add_argument("--generator", type=Path, default=PROBLEMS.parent / "workloads.py")
    parser.add_argument("--release", type=Path, help="the folder that holds 0.1.0's package")
    parser.set_defaults(cap=40.0)
    arguments = parser.parse_args()
    if arguments.release and not (arguments.release / "exactlp").is_dir():
        parser.error(f"{arguments.release} holds no package exactlp")
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "problem.mps"
        for name in arguments.problems or BESIDE_HIGHS | BESIDE_RELEASE:
            if not write_problem(name, arguments.generator, file):
                continue
            ours, others = by_exactlp(ROOT, file, arguments.cap), []
            if ours.value and name not in BESIDE_RELEASE:
                others.append(cliffs.best_highs(file, ours.value[0], arguments.cap))
            if arguments.release and name not in BESIDE_HIGHS:
                old = by_exactlp(arguments.release, file, arguments.cap)
                if old.value and ours.value and old.value != ours.value:
                    sys.exit(f"the releases disagree on {name}")
                others.append(("exactlp 0.1.0", old))
            start = [f"`{name}`", ours, f"{ours.megabytes:.0f}" if ours.value else "-"]
            rows += [[*start, label, run, ratio_text(ours, run)] for label, run in others]
            if not others:
                rows.append([*start, "-", "-", "-"])
            elif most := (BESIDE_HIGHS | BESIDE_RELEASE).get(name):
                label, run = others[0]
                met = bool(ours.value) and ours.seconds <= most * run.seconds
                harness.target(f"{name} in {most} times {label}: {ratio_text(ours, run)}", met)
    header = "problem", "exactlp (s)", "memory (MB)", "beside", "its time (s)", "ratio"
    note = (
        "Times run from the uncompressed file to the result, after imports, and integrality is "
        f"ignored. `>` marks a run that was stopped at the cap of {arguments.cap:g} s; its ratio "
        "is only a bound."
    )
    harness.publish("cliffs", f"{harness.table(header, rows)}\n\n{note}", arguments.write)


if __name__ == "__main__":
    main()
