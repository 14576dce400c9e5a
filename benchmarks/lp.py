"""Time exactlp beside its peers on the public sets, one set at a time, and check every answer."""

from __future__ import annotations

import gzip
import math
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from benchmarks import harness
from benchmarks.harness import Run, seconds_text
from benchmarks.peers import SOLVERS, Instance

Runs = dict[str, dict[str, Run]]  # by solver, then by problem
SHIFT = 0.1


def total(runs: dict[str, Run]) -> float:
    return sum(run.seconds for run in runs.values())


def shifted_mean(runs: dict[str, Run]) -> float:
    return math.exp(sum(math.log(run.seconds + SHIFT) for run in runs.values()) / len(runs)) - SHIFT


@dataclass(frozen=True)
class Set:
    folder: str
    solvers: str  # ours first; the default peers are those that can finish most of the set
    ratios: tuple[tuple[Callable[[dict[str, Run]], float], str, float], ...] = ()  # the targets
    only: str = ""
    cap: float = harness.CAP


SETS = {
    "netlib": Set(
        "netlib", "exactlp highs qsopt soplex", ((total, "highs", 2), (shifted_mean, "qsopt", 0.5))
    ),
    "infeasible": Set("infeasible", "exactlp highs qsopt soplex", ((total, "qsopt", 1),)),
    "large": Set("large", "exactlp highs qsopt soplex", ((total, "highs", 1.75),)),
    "hard": Set("hard", "exactlp highs qsopt soplex", ((total, "qsopt", 0.5),)),
    "core": Set(
        "netlib",
        "simplex glpk qsopt",
        ((total, "glpk", 1),),
        "afiro adlittle blend share2b sc205 israel brandy bandm e226 scfxm1 agg2 boeing1 ship04l "
        "scsd6 degen2 stocfor1",
        cap=20,
    ),
    "smallest": Set(
        "netlib",
        "exactlp highs qsopt soplex glpk cdd sympy",
        only="afiro sc50a sc50b kb2 sc105 adlittle blend share2b stocfor1 scagr7",
        cap=20,
    ),
}
MOST_SECONDS, MOST_MEGABYTES = 60, 1500


def is_right(run: Run, status: str, optimum: Fraction | None) -> bool:
    """An exact optimum must be equal; one in floats, within a relative 1e-6."""
    if run.value is None or run.value[0] != status:
        return False
    if optimum is None or not isinstance(found := run.value[1], float):
        return optimum is None or run.value[1] == optimum
    return math.isfinite(found) and abs(Fraction(found) - optimum) <= abs(optimum) / 10**6


def measure(chosen: Set, solvers: list[str], cap: float) -> tuple[Runs, dict[str, set[str]]]:
    """The runs, and for each solver the problems that it got right."""
    runs: Runs = {solver: {} for solver in solvers}
    right: dict[str, set[str]] = {solver: set() for solver in solvers}
    with tempfile.TemporaryDirectory() as scratch:
        for path, answer in harness.expected(chosen.folder).items():
            name = path.name.removesuffix(".mps.gz")
            if chosen.only and name not in chosen.only.split():
                continue
            file = Path(scratch) / f"{name}.mps"
            file.write_bytes(gzip.decompress(path.read_bytes()))
            instance = Instance(file)
            for solver in solvers:
                run = runs[solver][name] = SOLVERS[solver].run(instance, cap)
                if is_right(run, *answer):
                    right[solver].add(name)
            cells = (
                f"{s} {runs[s][name]}{'' if name in right[s] else ' (not right)'}" for s in solvers
            )
            print(f"{name}: {', '.join(cells)}", file=sys.stderr)
    return runs, right


def summary(chosen: Set, runs: Runs, right: dict[str, set[str]], cap: float) -> Iterator[str]:
    ours, *peers = runs
    count = len(runs[ours])
    yield harness.table(
        (
            "solver",
            f"right, of {count}",
            f"at the {cap:g} s cap",
            "total (s)",
            "shifted mean (s)",
            "slowest (s)",
        ),
        (
            (
                SOLVERS[solver].label,
                len(right[solver]),
                sum(run.capped for run in times.values()),
                seconds_text(total(times)),
                seconds_text(shifted_mean(times)),
                "{} {}".format(*max(times.items(), key=lambda item: item[1].seconds)),
            )
            for solver, times in runs.items()
        ),
    )
    yield ""
    for statistic, peer, most in chosen.ratios:
        if peer in runs:
            ratio, what = (
                statistic(runs[ours]) / statistic(runs[peer]),
                statistic.__name__.replace("_", " "),
            )
            yield (
                f"- The {what} is {ratio:.2f} times that of {SOLVERS[peer].label}; "
                f"the target of {most:g} is {_met(ratio <= most)}."
            )
    slowest, peak = (
        max(getattr(r, key) for r in runs[ours].values()) for key in ("seconds", "megabytes")
    )
    within = len(right[ours]) == count and slowest <= MOST_SECONDS and peak <= MOST_MEGABYTES
    yield (
        f"- Peak memory is {peak:.0f} MB. All right, each within {MOST_SECONDS} s and "
        f"{MOST_MEGABYTES:,} MB: {_met(within)}."
    )
    for peer in (peer for peer in peers if peer != "highs"):
        wins = {n: runs[ours][n].seconds / runs[peer][n].seconds for n in right[peer]}
        if wins := {name: ratio for name, ratio in wins.items() if ratio > 1}:
            best = max(wins, key=wins.__getitem__)
            yield (
                f"- {SOLVERS[peer].label} is faster on {len(wins)}, most of all on {best} "
                f"({runs[peer][best]} s against {runs[ours][best]} s)."
            )
        if wrong := [n for n, run in runs[peer].items() if not run.capped and n not in right[peer]]:
            yield f"- {SOLVERS[peer].label} fails or is wrong on {', '.join(wrong)}."


def _met(condition: bool) -> str:
    return "met" if condition else "**missed**"


def draw_profile(name: str, runs: Runs, right: dict[str, set[str]], path: Path) -> None:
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
        axes.step(
            [1, *values, end], [*shares, shares[-1]], where="post", label=SOLVERS[solver].label
        )
    axes.set(xscale="log", xlim=(1, end), ylim=(0, 1.02), title=name)
    axes.set(xlabel="time as a multiple of the fastest solver's", ylabel="share solved correctly")
    axes.legend(loc="lower right")
    figure.savefig(path, dpi=110)


def main() -> int:
    parser = harness.parser(__doc__)
    parser.set_defaults(cap=None)
    parser.add_argument("sets", nargs="*", metavar="SET", help=f"{', '.join(SETS)} (default: all)")
    parser.add_argument("--peers", nargs="*", choices=SOLVERS, help="instead of the set's own")
    arguments, code = parser.parse_args(), 0
    if unknown := set(arguments.sets) - SETS.keys():
        parser.error(f"there is no set {unknown.pop()}")
    for name in arguments.sets or SETS:
        chosen = SETS[name]
        ours, *peers = chosen.solvers.split()
        peers = peers if arguments.peers is None else arguments.peers
        solvers = [
            ours,
            *(p for p in peers if p != ours and SOLVERS[p].available(arguments.install)),
        ]
        cap = arguments.cap or chosen.cap
        runs, right = measure(chosen, solvers, cap)
        harness.publish(f"lp {name}", "\n".join(summary(chosen, runs, right, cap)), arguments.write)
        if arguments.write and harness.find_module("matplotlib", "matplotlib", arguments.install):
            draw_profile(name, runs, right, harness.PAGE.parent / "images" / f"profile-{name}.png")
        code |= len(right[ours]) < len(runs[ours])
    return code


if __name__ == "__main__":
    sys.exit(main())
