"""Files as people save and type them give the clean file's result, or a message."""

import bz2
import gzip
import lzma
import re
from fractions import Fraction

import pytest

import exactlp
from exactlp import InputError, ParseError
from tests.formats.specimens import CPLEX_LP, FIXED_MPS, SPECIMENS, outcome
from tests.formats.texts import assert_refused, bounds, costs, parsed


def with_minus(text, sign):
    return re.sub(r"(?<![a-zA-Z-])-(?=[ 0-9i])", sign, text)


SAVED_AS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Latin-1": lambda text: text.encode("latin-1"),
    "Windows-1252 with a dash": lambda text: with_minus(text, "\u2013").encode("cp1252"),
    "Latin-1 within UTF-8": lambda text: text.encode("utf-8-sig").replace("é".encode(), b"\xe9", 1),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "tabs": lambda text: text.replace(" ", "\t").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "pasted signs": lambda text: with_minus(text, "\u2212").replace("<=", "\u2264").encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "bz2": lambda text: bz2.compress(text.encode("utf-16")),
    "xz": lambda text: lzma.compress(text.encode(), preset=0),
}
AGAINST_THE_FORMAT = {
    "fixed MPS": ["tabs"],
    "problem JSON": ["no-break spaces"],
    "certificate JSON": ["no-break spaces", "pasted signs", "Windows-1252 with a dash"],
}


def clean(kind):
    value, warnings = outcome(kind, SPECIMENS[kind][0].encode())
    assert value and not warnings
    return value


@pytest.mark.parametrize("kind", SPECIMENS)
def test_however_it_was_saved_and_named(kind, tmp_path):
    text, wanted = SPECIMENS[kind][0], clean(kind)
    for how, save in SAVED_AS.items():
        if how in AGAINST_THE_FORMAT.get(kind, ()):
            with pytest.raises(ParseError):
                outcome(kind, save(text))
            continue
        guessed = how.startswith(("Latin", "Windows")) and not save(text).endswith(text.encode())
        open_ended = how == "no final newline" and kind in ("ine", "DIMACS")
        for name in "p", "p.lp", "p.mps", "p.json.gz":
            (tmp_path / name).write_bytes(save(text))
            value, warnings = outcome(kind, tmp_path / name)
            assert value == wanted, how
            assert len(warnings) == guessed + open_ended, how
            assert all(f"{name}, line " in warning for warning in warnings)


@pytest.mark.parametrize("kind", ["free MPS", "CPLEX LP", "lp_solve", "ine", "DIMACS", "bas"])
def test_keywords_in_any_case(kind):
    names = re.compile(r"(café|tables|plan|gain|wood|floor|open|spare)")
    parts = names.split(SPECIMENS[kind][0].replace("* variables", "* café variables"))
    swapped = "".join(part if k % 2 else part.swapcase() for k, part in enumerate(parts))
    assert outcome(kind, swapped.encode()) == outcome(kind, "".join(parts).encode())


def test_case_in_json_and_vipr():
    text = SPECIMENS["problem JSON"][0]
    assert parsed(text.replace('"max"', '"MAX"')).sense == "max"
    with pytest.raises(ParseError, match=r"line 3: .*letter case matters"):
        outcome("VIPR", SPECIMENS["VIPR"][0].replace("VAR", "var").encode())


def test_tab_stops_keep_the_columns_of_fixed_mps():
    assert parsed(FIXED_MPS.replace("rhs       wood", "rhs\t      wood")) == clean("fixed MPS")


@pytest.mark.parametrize("kind", SPECIMENS)
def test_truncation_at_every_byte(kind):
    """Only a cut between statements, in a format with no closing word, can go unnoticed."""
    data, wanted = SPECIMENS[kind][0].encode(), clean(kind)
    unnoticed = {"lp_solve": rb".*;\s*(//[^\n]*\s*)?", "ine": rb".*\nend\s*"}.get(kind, b"")
    for length in range(len(data)):
        try:
            value, warnings = outcome(kind, data[:length])
        except ParseError:
            continue
        assert value == wanted or warnings or re.fullmatch(unnoticed, data[:length], re.DOTALL)
        assert value == wanted or kind in ("lp_solve", "ine", "DIMACS")


def test_truncation_of_compressed_and_wide_text():
    for data in gzip.compress(CPLEX_LP.encode()), CPLEX_LP.rstrip().encode("utf-16"):
        for length in range(len(data)):
            with pytest.raises(ParseError):
                outcome("CPLEX LP", data[:length])


@pytest.mark.parametrize("kind", [kind for kind in SPECIMENS if "1.5" in SPECIMENS[kind][0]])
def test_a_decimal_comma_is_explained(kind):
    text = SPECIMENS[kind][0]
    line = text.count("\n", 0, text.index("1.5")) + 1
    assert_refused(text.replace("1.5", "1,5"), line, "with a point")


def test_faults_of_copying_are_named():
    text = SPECIMENS["problem JSON"][0]
    assert_refused(text.replace('"3/2"', "1,5"), 9, "with a point")
    assert_refused("// a plan\n" + text, 1, "JSON has no comments")
    assert_refused(f"```lp\n{CPLEX_LP}```\n", None, "Markdown")
    with pytest.raises(ParseError, match=r"line 7: .*NUL"):
        outcome("CPLEX LP", CPLEX_LP.replace("Bounds", "\0").replace("\n", "\r").encode())
    with pytest.raises(InputError, match="a path or an open file"):
        exactlp.read(None)


@pytest.mark.parametrize(
    "tail", ["General\n x, y", "Binary\n x,y", "Bounds\n x,y free", "Int\n y;"]
)
def test_a_list_with_commas_makes_no_new_variable(tail):
    assert_refused(f"max\n x + y\nst\n x + y <= 1.5\n{tail}\nend", 6, "part names with blanks")


def test_names_that_may_be_slips():
    assert costs(parsed("max\n 2 x + y;\nst\n y <= 1\nend", "part of the name 'y;'"))["y;"] == 1
    assert bounds(parsed("max\n x\nbounds\n X <= 1\nend", "'X' is in neither"))["X"] == (0, 1)
    assert len(parsed("max\n caf\xe9\nst\n cafe\u0301 <= 1\nend", "look alike").variables) == 2
    for form in "max\n {}\nend", "max: {};":
        assert costs(parsed(form.format("1/2 x\xb2"), "a power")) == {"x\xb2": Fraction(1, 2)}
        assert_refused(form.format("\xbdx"), form.count("\n") or 1, "plain digits")
