"""Time exactlp beside its peers on the public sets, one set at a time, and check every answer."""

from __future__ import annotations

import gzip
import math
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from pathlib import Path

from benchmarks import harness
from benchmarks.harness import Run, seconds_text
from benchmarks.peers import SOLVERS, Answer, Instance

Runs = dict[str, dict[str, Run]]  # by solver, then by problem
Right = dict[str, set[str]]  # by solver, the problems that it got right
SHIFT = 0.1
EXACT_PEERS = ("qsopt", "soplex", "glpk", "cdd", "sympy")


def total(runs: dict[str, Run]) -> float:
    return sum(run.seconds for run in runs.values())


def shifted_mean(runs: dict[str, Run]) -> float:
    return math.exp(sum(math.log(run.seconds + SHIFT) for run in runs.values()) / len(runs)) - SHIFT


@dataclass(frozen=True)
class Set:
    folder: str
    solvers: str  # ours first; the default peers are those that can finish most of the set
    targets: tuple[tuple[Callable[[dict[str, Run]], float], str, float], ...] = ()  # of ratios
    title: str = ""  # of its row in the README, if it has one
    only: str = ""
    cap: float = harness.CAP


_USUAL = "exactlp highs floor command qsopt soplex"
SETS = {
    "netlib": Set(
        "netlib", _USUAL, ((total, "floor", 1.8), (shifted_mean, "qsopt", 0.5)), "Netlib"
    ),
    "infeasible": Set("infeasible", _USUAL, ((total, "qsopt", 1),), "infeasible"),
    "large": Set("large", _USUAL, ((total, "highs", 1.75),), "large"),
    "hard": Set("hard", _USUAL, ((total, "qsopt", 0.5),), "hard for doubles"),
    "core": Set(
        "netlib",
        "simplex glpk qsopt",
        ((total, "glpk", 1),),
        only="afiro adlittle blend share2b sc205 israel brandy bandm e226 scfxm1 agg2 boeing1 "
        "ship04l scsd6 degen2 stocfor1",
        cap=20,
    ),
    "smallest": Set(
        "netlib",
        "exactlp highs cdd sympy command qsopt soplex glpk",
        only="afiro sc50a sc50b kb2 sc105 adlittle blend share2b stocfor1 scagr7",
        cap=20,
    ),
}
LABELS = {name: solver.label for name, solver in SOLVERS.items()} | {
    "floor": "HiGHS, better of two"
}
MOST_SECONDS, MOST_MEGABYTES = 60, 1500


def is_right(run: Run, status: str, optimum: Fraction | None) -> bool:
    """An exact optimum must be equal; one in floats, within a relative 1e-6."""
    if run.value is None or run.value[0] != status:
        return False
    if optimum is None or not isinstance(found := run.value[1], float):
        return optimum is None or run.value[1] == optimum
    return math.isfinite(found) and abs(Fraction(found) - optimum) <= abs(optimum) / 10**6


def floor(instance: Instance, default: Run, answer: Answer, cap: float) -> Run:
    """The faster right answer of HiGHS's two algorithms; if neither is right, the default's run."""
    if is_right(default, *answer):
        cap = default.seconds  # a slower run would not count
    other = SOLVERS["ipm"].run(instance, cap + 0.1)  # with time to send its answer
    return other if is_right(other, *answer) and other.seconds <= cap else default


def measure(chosen: Set, solvers: list[str], cap: float) -> tuple[Runs, Right]:
    runs: Runs = {solver: {} for solver in solvers}
    right: Right = {solver: set() for solver in solvers}
    with tempfile.TemporaryDirectory() as scratch:
        for path, answer in harness.expected(chosen.folder).items():
            name = path.name.removesuffix(".mps.gz")
            if chosen.only and name not in chosen.only.split():
                continue
            file = Path(scratch) / f"{name}.mps"
            file.write_bytes(gzip.decompress(path.read_bytes()))
            instance, here = Instance(file), dict[str, Run]()
            for solver in solvers:
                if solver == "floor":
                    default = here.get("highs") or SOLVERS["highs"].run(instance, cap)
                    run = floor(instance, default, answer, cap)
                else:
                    run = SOLVERS[solver].run(instance, cap)
                runs[solver][name] = here[solver] = run
                if is_right(run, *answer):
                    right[solver].add(name)
            cells = (f"{s} {here[s]}{'' if name in right[s] else ' (not right)'}" for s in solvers)
            print(f"{name}: {', '.join(cells)}", file=sys.stderr)
    return runs, right


def is_command(solver: str) -> bool:
    return solver in SOLVERS and SOLVERS[solver].is_command


def losses(runs: Runs, right: Right, ours: str, peer: str) -> list[str]:
    """The problems that the peer gets right sooner than we do, the widest margin first."""
    ratio = {name: runs[ours][name].seconds / runs[peer][name].seconds for name in right[peer]}
    lost = [name for name in sorted(ratio) if ratio[name] > 1 or name not in right[ours]]
    return sorted(lost, key=ratio.__getitem__, reverse=True)


def summary(runs: Runs, right: Right, cap: float) -> Iterator[str]:
    first = next(iter(runs))
    count = len(runs[first])
    header = ["solver", "timed", f"right, of {count}", f"at the {cap:g} s cap", "total (s)"]
    rows = [
        (
            LABELS[solver].removesuffix(", in process").removesuffix(", command"),
            "as a command" if is_command(solver) else "in process",
            len(right[solver]),
            sum(run.capped for run in times.values()),
            harness.total_text(times.values()),
            seconds_text(shifted_mean(times)),
            "{} {}".format(*max(times.items(), key=lambda item: item[1].seconds)),
        )
        for solver, times in runs.items()
    ]
    yield harness.table([*header, "shifted mean (s)", "slowest (s)"], rows)
    yield ""
    if "floor" in runs:
        ratio = total(runs[first]) / total(runs["floor"])
        yield f"- In process, exactlp takes {ratio:.2f} times as long as HiGHS's better algorithm."
    yield f"- exactlp's peak memory is {max(run.megabytes for run in runs[first].values()):.0f} MB."
    for peer in (peer for peer in runs if peer in EXACT_PEERS):
        ours = "command" if is_command(peer) and "command" in runs else first
        if lost := losses(runs, right, ours, peer):
            what = "the command" if ours == "command" else "exactlp in process"
            yield (
                f"- {LABELS[peer]} is faster than {what} on {len(lost)} of {count}, most of all on "
                f"{lost[0]} ({runs[peer][lost[0]]} s against {runs[ours][lost[0]]} s)."
            )
        if wrong := [n for n, run in runs[peer].items() if not run.capped and n not in right[peer]]:
            yield f"- {LABELS[peer]} fails or is wrong on {', '.join(wrong)}."


def check_targets(chosen: Set, runs: Runs) -> None:
    ours = next(iter(runs.values()))
    for statistic, peer, most in chosen.targets:
        if peer in runs:
            ratio, what = statistic(ours) / statistic(runs[peer]), statistic.__name__
            text = f"{what} at most {most:g} times that of {LABELS[peer]} ({ratio:.2f})"
            harness.target(text, ratio <= most)
    within = all(r.seconds <= MOST_SECONDS and r.megabytes <= MOST_MEGABYTES for r in ours.values())
    harness.target(f"each within {MOST_SECONDS} s and {MOST_MEGABYTES:,} MB", within)


def readme_row(title: str, runs: Runs, right: Right, cap: float) -> dict[str, str]:
    count = len(runs["exactlp"])
    row = {"problems": f"{title}, {count}", "cap": f"{cap:g}"}
    for solver in (s for s in runs if s != "highs"):
        notes = [f"{len(right[solver])} right"] if len(right[solver]) < count else []
        if harness.mostly_caps(runs[solver].values()):
            notes.append("mostly caps")
        seconds = seconds_text(total(runs[solver]))
        row[LABELS[solver]] = f"{seconds} ({', '.join(notes)})" if notes else seconds
    if "command" in runs and (peers := [s for s in runs if is_command(s) and s != "command"]):
        lost = {name for peer in peers for name in losses(runs, right, "command", peer)}
        row["another command is faster on"] = str(len(lost))
    return row


def with_row(row: dict[str, str], table: str) -> str:
    """The README's table, with this row in place of the earlier one for its set."""
    lines = [
        [cell.strip() for cell in line.split("|")[1:-1]] for line in table.strip().splitlines()
    ]
    rows = [*(dict(zip(lines[0], line, strict=True)) for line in lines[2:]), row]
    kept = {r["problems"].rpartition(",")[0]: r for r in rows}.values()
    header = list(dict.fromkeys(key for r in (row, *kept) for key in r if r[key]))
    return harness.table(header, ([r.get(key, "") for key in header] for r in kept))


def draw_profile(name: str, runs: Runs, right: Right, path: Path) -> None:
    """Dolan and Moré's profile: the share solved within each factor of the best right answer."""
    from matplotlib.figure import Figure

    problems = list(next(iter(runs.values())))
    best = {
        p: min((runs[s][p].seconds for s in runs if p in right[s]), default=1) for p in problems
    }
    ratios = {s: sorted(runs[s][p].seconds / best[p] for p in right[s]) for s in runs}
    end = 2 * max(max(values, default=1) for values in ratios.values())
    figure = Figure(figsize=(6, 3.2), layout="constrained")
    axes = figure.subplots()
    for solver, values in ratios.items():
        shares = [k / len(problems) for k in range(len(values) + 1)]
        axes.step([1, *values, end], [*shares, shares[-1]], where="post", label=LABELS[solver])
    axes.set(xscale="log", xlim=(1, end), ylim=(0, 1.02), title=name)
    axes.set(xlabel="time as a multiple of the fastest solver's", ylabel="share solved correctly")
    axes.legend(loc="lower right", fontsize="small")
    figure.savefig(path, dpi=110)


def main() -> int:
    parser = harness.parser(__doc__)
    parser.set_defaults(cap=None)
    parser.add_argument("sets", nargs="*", metavar="SET", help=f"{', '.join(SETS)} (default: all)")
    parser.add_argument("--peers", nargs="*", choices=LABELS, help="instead of the set's own")
    arguments, code = parser.parse_args(), 0
    if unknown := set(arguments.sets) - SETS.keys():
        parser.error(f"there is no set {unknown.pop()}")
    for name in arguments.sets or SETS:
        chosen = SETS[name]
        ours, *peers = chosen.solvers.split()
        peers = peers if arguments.peers is None else arguments.peers
        present = (p for p in peers if p == "floor" or SOLVERS[p].available(arguments.install))
        solvers = list(dict.fromkeys([ours, *present]))
        cap = arguments.cap or chosen.cap
        runs, right = measure(chosen, solvers, cap)
        harness.publish(f"lp {name}", "\n".join(summary(runs, right, cap)), arguments.write)
        check_targets(chosen, runs)
        if arguments.write and chosen.title:
            row = readme_row(chosen.title, runs, right, cap)
            harness.rewrite(harness.ROOT / "README.md", "speed", partial(with_row, row))
        if arguments.write and harness.find_module("matplotlib", "matplotlib", arguments.install):
            draw_profile(name, runs, right, harness.PAGE.parent / "images" / f"profile-{name}.png")
        code |= any(len(right[s]) < len(runs[s]) for s in (ours, "command") if s in runs)
    return code


if __name__ == "__main__":
    sys.exit(main())
