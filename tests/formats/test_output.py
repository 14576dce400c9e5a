"""Nothing is lost in writing: no name, and no earlier file."""

import io
import os
import subprocess
import sys

import pytest

import exactlp
from exactlp import InputError, InputWarning, Problem, Variable
from exactlp.formats.output import check_writable, save
from tests.formats.test_round_trips import HOSTILE_NAMES, hostile_problem
from tests.formats.texts import parsed
from tests.support import ROOT, command

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs its devices and limits")


@pytest.mark.parametrize(
    "arguments",
    [
        "solve -o",
        "solve --write-basis",
        "convert",
        "explain -o",
        "prove x<=1 -o",
        "sensitivity -o",
        *(f"{name} {flag}" for name in ("project", "facets") for flag in ("-o", "--certificate")),
        "vertices --certificate",
    ],
)
def test_outputs_are_tried_before_the_input_is_read(arguments, tmp_path):
    name, *rest = arguments.split()
    code, _, err = command(name, tmp_path / "absent.lp", *rest, tmp_path / "absent" / "out.json")
    assert code == 2 and "cannot write" in err


@linux_only
def test_names_that_no_file_can_have(tmp_path):
    (tmp_path / "loop").symlink_to("loop")
    for path in "", tmp_path / ("n" * 300), tmp_path / "loop", tmp_path / "a\0b":
        with pytest.raises(InputError, match="cannot write"):
            check_writable(path)


@linux_only
def test_a_write_that_fails_halfway_leaves_the_old_file(tmp_path):
    import resource

    (old := tmp_path / "old.lp").write_text("old")
    done = subprocess.run(
        [sys.executable, "-B", "-m", "exactlp", "convert", "examples/workshop.lp", old],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20)),
        capture_output=True,
        text=True,
        cwd=ROOT,
    )
    assert done.returncode == 2 and "cannot write" in done.stderr
    assert os.listdir(tmp_path) == ["old.lp"] and old.read_text() == "old"


@linux_only
def test_a_file_that_the_shell_opened_is_not_replaced(tmp_path):
    (log := tmp_path / "log").write_text("earlier\n")
    with log.open("a") as stream:
        save(f"/dev/fd/{stream.fileno()}", "later\n")
    assert log.read_text() == "earlier\nlater\n"


def test_standard_output_is_utf_8_in_any_locale(monkeypatch):
    monkeypatch.setattr(sys, "stdout", stream := io.TextIOWrapper(io.BytesIO(), "ascii"))
    exactlp.write(Problem([Variable("café")], []), "-", format="mps")
    assert list(parsed(stream.buffer.getvalue().decode()).variable_index) == ["café"]


def test_any_names_in_bases_certificates_and_cdd_files(tmp_path):
    names = [*HOSTILE_NAMES, "OBJ", "{", "%", "%a", "XL", "a       b", "hull"]
    problem, file = hostile_problem(names).relaxed(), tmp_path / "file"
    result = exactlp.solve(problem, method="simplex")

    def is_text():
        return file.read_text("utf-8").replace("\n", "").isprintable()

    exactlp.write_basis(problem, result.basis, file)
    assert is_text() and exactlp.read_basis(file, problem) == result.basis
    exactlp.write_certificate(result.certificate, file)
    assert is_text() and exactlp.read_certificate(file) == result.certificate
    with pytest.warns(InputWarning, match="renamed"):
        exactlp.write_vipr(problem, result.certificate, file)
    assert is_text() and exactlp.verify_vipr(file, problem)
    for format in "json", "ine":
        exactlp.write(problem, file, format=format)
        assert is_text() and list(exactlp.read(file).variable_index) == names


def test_an_ext_file_avoids_the_names_of_its_weights(tmp_path):
    with pytest.warns(InputWarning, match="renamed"):
        exactlp.write(Problem([Variable("hull_point1", 0, 1)], []), tmp_path / "p.ext")
    assert exactlp.read(tmp_path / "p.ext").variables[0].name == "_hull_point1"
