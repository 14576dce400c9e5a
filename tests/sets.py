"""Where the public problem sets are, and their known answers. Benchmarks use this too."""

import os
from pathlib import Path

ROOT = Path(__file__).parent.parent
ANSWERS = ROOT / "tests" / "problems" / "public"  # laid out as the sets are
FETCHED = ROOT / "build" / "problems"
_BESIDE = ROOT.parent / "shared" / "problems"

SHARED = Path(os.environ.get("EXACTLP_PROBLEMS") or (_BESIDE if _BESIDE.is_dir() else FETCHED))
ABSENT = "the public problem sets are absent; `python -m benchmarks.fetch` gets them"


def rows_of(table: Path) -> list[list[str]]:
    """A table of answers, without its header. Each row starts with a file's name."""
    return [line.split("\t") for line in table.read_text().splitlines()[1:]]
