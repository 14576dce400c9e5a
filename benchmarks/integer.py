"""Integer programs from MIPLIB: read, solved and proved, and the proof checked again as VIPR.

The peers are z3, which is exact but gives no certificate, and HiGHS, which works in floats.
`benchmarks.miplib` has larger problems.
"""

from __future__ import annotations

import gzip
import sys
import tempfile
import warnings
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import Any

from benchmarks import harness
from exactlp.certificate.integer import IntegerOptimal
from exactlp.errors import InputWarning
from exactlp.export.vipr import write_vipr
from exactlp.formats.files import read
from exactlp.formats.verification import verify_vipr
from exactlp.problem import Problem
from exactlp.solver.solve import solve


def _exactlp(path: Path) -> Any:
    return solve(read(path)).certificate


def _highs(path: Path) -> float:
    import highspy

    highs = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}.items():
        highs.setOptionValue(name, value)
    highs.readModel(str(path))
    highs.run()
    return float(highs.getObjectiveValue())


def _z3(problem: Problem) -> Fraction:
    import z3  # type: ignore[import-untyped]

    x = [z3.Int(v.name) if v.integer else z3.Real(v.name) for v in problem.variables]

    def number(value: Fraction) -> Any:
        return z3.IntVal(str(value)) if value.denominator == 1 else z3.RealVal(str(value))

    solver = z3.Optimize()
    forms: list[Any] = list(zip(problem.variables, x, strict=True))
    forms += [(row, z3.Sum([number(a) * x[j] for j, a in row.terms()])) for row in problem.rows]
    for item, form in forms:
        if item.lower is not None:
            solver.add(form >= number(item.lower))
        if item.upper is not None:
            solver.add(form <= number(item.upper))
    sign = problem.sense.sign
    costs = [number(sign * v.cost) * x[j] for j, v in enumerate(problem.variables) if v.cost]
    least = solver.minimize(z3.Sum(costs))
    solver.check()
    return Fraction(str(least.value())) * int(sign) + Fraction(problem.constant)


def judged(run: harness.Run, optimum: Fraction, tolerance: float = 0) -> str:
    wrong = run.value is not None and abs(run.value - optimum) > tolerance * (1 + abs(optimum))
    return "wrong" if wrong else str(run)


def run_highs(path: Path, cap: float) -> harness.Run:
    with tempfile.TemporaryDirectory() as folder:
        (plain := Path(folder, "problem.mps")).write_bytes(gzip.decompress(path.read_bytes()))
        return harness.run_function(partial(_highs, plain), cap)


def main() -> None:
    arguments = harness.parser(__doc__).parse_args()
    warnings.simplefilter("ignore", InputWarning)
    has_z3, rows = harness.find_module("z3", "z3-solver", arguments.install), []
    cap = arguments.cap
    for path, (_, optimum) in harness.expected("integer").items():
        assert optimum is not None
        name, problem = path.name.partition(".")[0], read(path)
        ours, leaves, checked = harness.run_function(partial(_exactlp, path), cap), "", ""
        if (proof := ours.value) is not None:
            if not isinstance(proof, IntegerOptimal) or proof.objective != optimum:
                sys.exit(f"{name}: the answer is wrong")
            with tempfile.TemporaryDirectory() as folder:
                write_vipr(problem, proof, vipr := Path(folder, "proof.vipr"))
                check = harness.run_function(partial(verify_vipr, vipr, problem), cap)
            if not (check.capped or check.value):
                sys.exit(f"{name}: the VIPR file does not verify")
            leaves, checked = f"{proof.leaves:,}", str(check)
        highs = judged(run_highs(path, cap), optimum, 1e-6)
        z3 = judged(harness.run_function(partial(_z3, problem), cap), optimum) if has_z3 else "-"
        rows.append((name, ours, leaves, checked, z3, highs))
    header = "problem", "exactlp (s)", "leaves", "VIPR check (s)", "z3 (s)", "HiGHS, unproved (s)"
    harness.publish("integer", harness.table(header, rows), arguments.write)


if __name__ == "__main__":
    main()
