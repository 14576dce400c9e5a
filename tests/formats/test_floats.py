"""Files whose numbers are printed doubles."""

from fractions import Fraction

import pytest

import exactlp
from exactlp import InputError, InputWarning
from tests.support import PROBLEMS, assert_proved, command, from_text

SEVENTEEN = PROBLEMS / "files" / "seventeen-digits.mps"
TEXTS = {
    "lp": "Minimize\n x\nSubject To\n x >= {}\nEnd\n",
    "lp_solve": "min: x;\nc: x >= {};\n",
    "ine": "H-representation\nbegin\n1 2 real\n-{} 1\nend\nminimize 0 1\n",
    "dimacs": "p min 2 1\nn 1 1\nn 2 -1\na 1 2 0 1 {}\n",
    "json": '{{"format": "exactlp-problem", "version": 1, "rows": [],'
    '"variables": [{{"name": "x", "cost": 1, "lower": {}}}]}}',
}

pytestmark = pytest.mark.filterwarnings("error")


def number(word, kind="lp", **options):
    return exactlp.solve(from_text(TEXTS[kind].format(word), **options)).objective


def test_seventeen_digits():
    with pytest.warns(InputWarning, match=r"line 8: .* digits of the double nearest to 0\.7,"):
        problem = exactlp.read(SEVENTEEN)
    assert_proved(problem, exactlp.solve(problem), "infeasible")
    problem = exactlp.read(SEVENTEEN, floats="decimal")
    assert_proved(problem, exactlp.solve(problem), "optimal", 10)


@pytest.mark.parametrize("kind", TEXTS)
def test_every_format(kind):
    with pytest.warns(InputWarning, match="--floats decimal"):
        assert number("0.69999999999999996", kind) == Fraction("0.69999999999999996")
    assert number("0.69999999999999996", kind, floats="decimal") == Fraction(7, 10)
    assert number("0.7", kind, floats="binary") == Fraction(0.7)
    assert number(str(2**53 + 1), kind, floats="binary") == 2**53


@pytest.mark.parametrize(
    "word", ["0.30000000000000004", "1.00000000000000000001", "0.70000000000000000", str(2**70)]
)
def test_other_long_numbers_give_no_warning(word):
    assert number(word) == Fraction(word)


@pytest.mark.parametrize("word", ["1/3", "1e-400", "1" + "0" * 400])
def test_what_is_no_double_stays_as_written(word):
    assert number(word, floats="binary") == Fraction(word)


def test_the_threshold_of_infinity_is_rounded_as_the_bounds_are():
    with pytest.warns(InputWarning, match="infinite"):
        problem = from_text(TEXTS["lp"].format("-1e23"), floats="binary", infinity=10**23)
    assert problem.rows[0].lower is None


def test_a_bad_option():
    with pytest.raises(InputError, match="floats must be"):
        exactlp.read(SEVENTEEN, floats=True)


def test_commands(tmp_path):
    proof, flag = tmp_path / "proof.json", ("--floats", "decimal")
    assert "digits" in command("solve", SEVENTEEN).err
    assert "minimum 10" in command("solve", SEVENTEEN, "-o", proof, *flag).out
    assert "minimum 10" in command("solve", SEVENTEEN, "--jobs", 1, *flag).out
    assert command("verify", SEVENTEEN, proof, *flag).code == 0
    assert command("verify", SEVENTEEN, proof).code == 1
    assert "0.7 staff" in command("convert", SEVENTEEN, "-", "--format", "lp", *flag).out
    (file := tmp_path / "half.ine").write_text(TEXTS["ine"].format("0.69999999999999996"))
    assert "digits" in command("vertices", file).err
    assert "1 7/10" in command("vertices", file, *flag).out
