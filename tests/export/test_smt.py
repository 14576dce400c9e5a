"""z3 and cvc5 give each query its stated answer, unless the statement has been made false."""

import re
import shutil
import subprocess

import pytest
import z3

from exactlp.export.smt import smt_text
from tests.export import cases
from tests.support import SHARED, needs_shared, read_quietly

CONTEXT = z3.Context()


def confirmed(text):
    try:
        answers = z3.Z3_eval_smtlib2_string(CONTEXT.ref(), "(reset)\n" + text)
    except z3.Z3Exception as error:
        assert "check annotation" in str(error)
        return False
    return answers.split() == statuses(text)


def statuses(text):
    return re.findall(r"\(set-info :status (\w+)\)", text)


@pytest.mark.parametrize("name", cases.all_names())
def test_true_and_false_statements(name):
    true, others = cases.statements(name)
    assert confirmed(smt_text(true))
    assert not any(confirmed(smt_text(false)) for false in others)


@pytest.mark.skipif(not shutil.which("cvc5"), reason="cvc5 is not installed")
def test_cvc5(tmp_path):
    text = "(reset)\n".join(smt_text(cases.statements(name)[0]) for name in cases.kinds())
    (tmp_path / "proof.smt2").write_text(text, encoding="utf-8")
    ran = subprocess.run(["cvc5", "proof.smt2"], cwd=tmp_path, capture_output=True, text=True)
    assert (ran.stdout.split(), ran.stderr) == (statuses(text), "")


def test_a_bound_uses_only_the_rows_of_its_proof():
    point, bound = smt_text(cases.statements("textbook/production.lp")[0]).split("(reset)")
    assert re.findall(r"; (r\d)", point) == ["r1", "r2", "r3"]
    assert re.findall(r"; (r\d)", bound) == ["r2", "r3"]


@needs_shared
@pytest.mark.parametrize("name", ["integer/p0033", "integer/flugpl", "netlib/afiro"])
def test_public_problems(name):
    case = cases.solved(read_quietly(SHARED / f"{name}.mps.gz"))
    assert confirmed(smt_text(cases.statement(*case)))
    assert not confirmed(smt_text(next(cases.falsified(*case))))
