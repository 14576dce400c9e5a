"""Files as people save them, and files made to hurt."""

import bz2
import gzip
import io
import json
import lzma
import warnings

import pytest

import exactlp
from exactlp import InputError, ParseError, input_limits
from tests.support import from_text

LP = "Maximize\n gain: 2 café - y\nSubject To\n r: café - y <= 4\n s: y >= -1\nEnd\n"
MPS = "NAME t\nROWS\n N o\n L ré\nCOLUMNS\n café o -2 ré 1\nRHS\n b ré 4\nENDATA\n"
SAVED_AS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Latin-1": lambda text: text.encode("latin-1"),
    "Windows-1252 with a dash": lambda text: text.replace("-", "\u2013").encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "tabs": lambda text: text.replace(" ", "\t").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "pasted signs": lambda text: text.replace("-", "\u2212").replace("<=", "\u2264").encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "bz2": lambda text: bz2.compress(text.encode("utf-16")),
    "xz": lambda text: lzma.compress(text.encode()),
}


@pytest.mark.parametrize("text", [LP, MPS], ids=["lp", "mps"])
@pytest.mark.parametrize("how", SAVED_AS)
def test_however_it_was_saved_and_named(how, text, tmp_path):
    for name in "p", "p.lp", "p.mps", "p.json.gz":
        (tmp_path / name).write_bytes(SAVED_AS[how](text))
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            assert exactlp.read(tmp_path / name) == from_text(text)
        assert bool(caught) == how.startswith(("Latin", "Windows"))


@pytest.mark.parametrize("text", [LP, MPS], ids=["lp", "mps"])
def test_every_truncation_is_refused(text):
    packed = gzip.compress(text.encode())
    for data in text.rstrip().encode(), packed:
        for length in range(len(data)):
            with pytest.raises(ParseError):
                exactlp.read(io.BytesIO(data[:length]))


@pytest.mark.parametrize(
    "text, line", [(LP.replace("2 c", "2,5c"), 2), (MPS.replace("4", "4,5"), 8)]
)
def test_a_decimal_comma_is_explained(text, line):
    with pytest.raises(ParseError, match=f"line {line}: .*with a point"):
        from_text(text)


@pytest.mark.parametrize(
    "number", ["1e999999999", "1e-999999999", "1/1e999999999", "1e" + "9" * 5000]
)
def test_huge_exponents_are_refused(number):
    with pytest.raises(ParseError, match=r"line 2: .*exponent limit"):
        from_text(LP.replace("2 c", number + " c"))


@pytest.mark.parametrize(
    "limit, low, text",
    [
        ("exponent", 49, LP.replace("2 c", "2e50 c")),
        ("digits", 999, LP.replace("2 c", "2" * 1000 + " c")),
        ("size", 30, LP),
        ("size", 5000, LP.replace("2 c", "2e9999 c")),
    ],
    ids=["exponent", "digits", "size", "size of numbers"],
)
def test_limits_are_adjustable(limit, low, text):
    with input_limits(**{limit: low}), pytest.raises(ParseError, match=f"{limit} limit"):
        from_text(text)
    assert len(from_text(text).rows) == 2


def test_decompression_stops_at_the_size_limit():
    bomb = gzip.compress(b" " * 10**6) * 10**4  # 10 GB
    with input_limits(size=2 * len(bomb)), pytest.raises(ParseError, match="size limit"):
        exactlp.read(io.BytesIO(bomb))


GOOD = json.dumps(exactlp.solve(from_text(LP.replace("2 c", "c"))).certificate.to_dict())


@pytest.mark.parametrize(
    "old, new, message",
    [
        ('"version": 1', '"version": 2', "version"),
        ('"version": 1', '"version": true', "version"),
        ('"version": 1', '"version": 1.0', "version"),
        ('"version": 1', '"version": 1, "version": 1', "twice"),
        ('"version": 1', '"version": 1, "kind": "wish"', "kind"),
        ('"version": 1', '"version": 1, "relaxed": "no"', "true or false"),
        ('"optimal"', "[]", "status"),
        ('"objective": "4"', '"objective": 4', "exact number"),
        ('"objective": "4"', '"objective": 4.0', "exact number"),
        ('"objective": "4"', '"objective": NaN', "exact number"),
        ('"objective": "4"', '"objective": "4.0"', "exact number"),
        ('"objective": "4"', '"objective": "4/0"', "exact number"),
        ('"objective": "4"', '"objective": "-4/-1"', "exact number"),
        ('"objective": "4"', '"objective": "2*2"', "exact number"),
        ('"objective": "4"', '"objectiv": "4"', "missing"),
        ('{"r": "1"}', '["1"]', "dual must be an object"),
        ('{"r": "1"}', '{"r": "1", "r": "1"}', "twice"),
        ('{"r": "1"}', "[" * 100_000, "nesting limit"),
        ("}}", "}", "truncated"),
    ],
    ids=lambda value: value[:30],
)
def test_certificates_from_strangers(old, new, message):
    assert old in GOOD
    with pytest.raises(InputError, match=message):
        exactlp.read_certificate(io.StringIO(GOOD.replace(old, new)))


def test_further_keys_are_allowed():
    extended = GOOD.replace("{", '{"solver": {"seconds": 0.5, "note": "[[[\\""}, ', 1)
    assert exactlp.Certificate.from_json(extended) == exactlp.Certificate.from_json(GOOD)
