"""Coq and a bare Python check the exported optima of Netlib, the smallest problems first."""

import sys
import tempfile
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median

import exactlp
from benchmarks import harness
from benchmarks.harness import Run

CHECKERS = {  # the extension, the command, and what it prints if it accepts
    "Coq": (".v", ["coqc"], "Closed under the global context"),
    "script": (".py", [sys.executable, "-I", "-S"], "proved: the "),
}


def check(checker: str, stem: Path, cap: float) -> Run:
    suffix, words, accepted = CHECKERS[checker]
    run = harness.run_command([*words, stem.with_suffix(suffix)], cap, stem.parent)
    if not run.capped and not run.value.startswith(accepted):
        run = Run(run.seconds)
    print(f"{stem.parent.name}, {checker}: {run}", file=sys.stderr)
    return run


def main() -> None:
    parser = harness.parser(__doc__)
    parser.set_defaults(cap=60.0)
    parser.add_argument("--jobs", type=int, default=2, help="checks to run at a time")
    parser.add_argument("--first", type=int, metavar="N", help="stop after N problems")
    parser.add_argument(
        "--coq-first",
        type=int,
        default=57,
        metavar="N",
        help="give Coq the first N; all 93 take far longer",
    )
    arguments = parser.parse_args()
    warnings.simplefilter("ignore", exactlp.InputWarning)
    files = sorted(harness.expected("netlib"), key=lambda file: file.stat().st_size)
    files = files[: arguments.first]
    has_coq = harness.find_command("coqc", "coq", arguments.install)
    given = {"Coq": files[: arguments.coq_first] if has_coq else [], "script": files}
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(arguments.jobs) as pool:
        stems = {file: Path(scratch, file.name.partition(".")[0], "proof") for file in files}
        for file, stem in stems.items():
            stem.parent.mkdir()
            result = exactlp.solve(exactlp.read(file))
            for checker, (suffix, *_) in CHECKERS.items():
                if file in given[checker]:
                    exactlp.export_proof(
                        result.problem, result.certificate, stem.with_suffix(suffix)
                    )
        started = {
            checker: {
                file: pool.submit(check, checker, stems[file], arguments.cap) for file in some
            }
            for checker, some in given.items()
            if some
        }
        rows = []
        for checker, futures in started.items():
            runs = {stems[file].parent.name: future.result() for file, future in futures.items()}
            times = [run.seconds for run in runs.values() if run.value is not None]
            others = ", ".join(f"`{name}` ({run})" for name, run in runs.items() if not run.value)
            summary = [harness.seconds_text(f(times)) if times else "" for f in (median, max)]
            rows.append([checker, len(runs), len(times), *summary, others or "none"])
    header = ["Checker", "given", "accepted", "median, s", "slowest, s", "not accepted"]
    text = (
        f"Exported optima of the {len(harness.expected('netlib'))} Netlib problems, the smallest "
        f"files first. Each check has {arguments.cap:g} s, and {arguments.jobs} ran at a time.\n\n"
    )
    harness.publish("exports", text + harness.table(header, rows), arguments.write)


if __name__ == "__main__":
    main()
