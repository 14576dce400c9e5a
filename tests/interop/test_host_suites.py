"""The hosts' own tests, run against our front doors by the scripts in ../shared/host-suites."""

import os
import re
import subprocess
import sys

import pytest

from tests.support import ROOT, SHARED

SUITES = SHARED.parent / "host-suites"
pytestmark = pytest.mark.skipif(
    not SUITES.is_dir(), reason="the runners of the hosts' tests are not in ../shared/host-suites"
)


def failures(host, *flags, least, prelude=""):
    """The names of the tests that fail. At least `least` must pass, lest none be collected."""
    script = str(SUITES / f"{host}_suite.py")
    code = f"{prelude}\nimport runpy; runpy.run_path({script!r}, run_name='__main__')"
    done = subprocess.run(
        [sys.executable, "-c", code, *flags],
        capture_output=True,
        text=True,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
    )
    print(done.stdout, done.stderr)
    passed, failed = re.findall(r"(?m)^(\d+) passed, \d+ failed:(.*)", done.stdout)[-1]
    assert int(passed) >= least
    return {name.rpartition("::")[2] for name in failed.split()}


def test_scipys():
    pytest.importorskip("pytest_timeout")
    assert failures("scipy", "--floats", least=140) <= {
        "test_unknown_options",  # SciPy warns and goes on, and we refuse
        "test_semi_continuous",
        "test_bug_8174_2",  # feasible only within a tolerance
    }


def test_sympys():
    """With --all, the script takes `exactlp.linprog` for sympy's matrix form."""
    prelude = "import exactlp.interop.sympy; exactlp.linprog = exactlp.interop.sympy.linprog"
    assert not failures("sympy", "--all", least=75, prelude=prelude)


def test_pulps():
    pytest.importorskip("pulp")
    assert not failures("pulp", least=75)


def test_pulps_as_they_are_for_its_default_solver():
    pytest.importorskip("pulp")
    assert failures("pulp", "--as-cbc", least=68) <= {
        "test_measuring_solving_time",  # wants Optimal at a time limit
        "test_time_limit_no_solution",  # wants no point to be found within a second
        "test_repeated_name",  # wants an error from CBC, and a solution from any other solver
    }
