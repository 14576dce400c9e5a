"""32 problems of MIPLIB 3: read, solved and verified, beside HiGHS, which proves nothing."""

from __future__ import annotations

import sys
from fractions import Fraction
from functools import partial
from pathlib import Path

from benchmarks import harness
from benchmarks.integer import judged, run_highs
from exactlp.certificate.integer import IntegerOptimal
from exactlp.formats.files import read
from exactlp.solver.solve import solve
from tests.sets import ABSENT, ANSWERS, rows_of

CAP, TARGET, LSEU_SECONDS = 30.0, 26, 5
ROUNDING = 1e-6  # the catalogue gives some optima to six digits


def _exactlp(path: Path) -> tuple[Fraction, int, int] | None:
    proof = solve(read(path)).certificate
    if not isinstance(proof, IntegerOptimal):
        return None
    return proof.objective, proof.leaves, len(proof.cuts)


def main() -> None:
    parser = harness.parser(__doc__)
    parser.set_defaults(cap=CAP)
    parser.add_argument("names", nargs="*", help="only these problems")
    arguments, rows, proved = parser.parse_args(), [], {}
    for file, value, *_ in rows_of(ANSWERS / "miplib" / "expected.tsv"):
        name, path = file.partition(".")[0], harness.PROBLEMS / "miplib" / file
        if arguments.names and name not in arguments.names:
            continue
        if not path.exists():
            sys.exit(ABSENT)
        ours, sizes = harness.run_function(partial(_exactlp, path), arguments.cap), ["", ""]
        optimum = Fraction(value)
        if ours.value is not None:
            objective, *counts = ours.value
            if abs(objective - optimum) > ROUNDING * (1 + abs(optimum)):
                sys.exit(f"{name}: the answer is wrong")
            proved[name], sizes = ours.seconds, [f"{count:,}" for count in counts]
        rows.append((name, ours, *sizes, judged(run_highs(path, arguments.cap), optimum, ROUNDING)))
        print(*rows[-1], file=sys.stderr)
    header = "problem", "exactlp (s)", "leaves", "cuts", "HiGHS, unproved (s)"
    total = f"exactlp proves {len(proved)} of {len(rows)} within {arguments.cap:g} s each."
    harness.publish("miplib", f"{harness.table(header, rows)}\n\n{total}", arguments.write)
    harness.target(f"{TARGET} problems are proved", len(proved) >= TARGET)
    harness.target(f"lseu takes under {LSEU_SECONDS} s", proved.get("lseu", CAP) < LSEU_SECONDS)


if __name__ == "__main__":
    main()
