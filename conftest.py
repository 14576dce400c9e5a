import shutil
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def _doc_examples_run_in_a_scratch_directory(request):
    """They may read `examples/`, and write files."""
    if isinstance(request.node, pytest.DoctestItem) and request.node.path.suffix == ".md":
        scratch = request.getfixturevalue("tmp_path")
        shutil.copytree(Path(__file__).parent / "examples", scratch / "examples")
        request.getfixturevalue("monkeypatch").chdir(scratch)
