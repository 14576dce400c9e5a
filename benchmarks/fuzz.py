"""Give mutated files to each reader, and mutated certificates to the verifier.

A failure is an error that is not exactlp's own, a run past the cap, a problem that was read but
changes when it is written and read again, or a cost that grows much faster than the input.
"""

from __future__ import annotations

import sys

from benchmarks import harness
from tests.fuzz.fuzzer import TARGETS, fuzz
from tests.samples import samples


def main() -> int:
    parser = harness.parser(__doc__)
    parser.set_defaults(cap=10.0)
    parser.add_argument("--inputs", type=int, default=20_000, help="how many for each reader")
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    parser.add_argument("--only", choices=TARGETS, help="one target")
    arguments = parser.parse_args()
    samples()  # so that no input is charged for making them
    rows, failed = [], False
    for target in [arguments.only] if arguments.only else TARGETS:
        count = int(arguments.inputs * {"verify": 5, "growth": 0.05}.get(target, 1))
        tally = fuzz(target, range(arguments.seed, arguments.seed + count), arguments.cap)
        for place, example in tally.failures.items():
            print(f"{place}: {example}", file=sys.stderr)
            failed = True
        counts = (f"{n:,}" for n in (count, tally.accepted, tally.refused))
        failures = count - tally.accepted - tally.refused
        rows.append([target, *counts, failures, harness.seconds_text(tally.slowest)])
    header = ["Target", "Inputs", "Accepted", "Refused", "Failures", "Slowest (s)"]
    harness.publish("fuzz", harness.table(header, rows), arguments.write)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
