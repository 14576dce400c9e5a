"""A short run of the fuzzer. `python -m benchmarks.fuzz` is the long one."""

import pytest

import exactlp
from exactlp.certificate.base import _CLASSES
from tests.fuzz.fuzzer import TARGETS, check_growth, fuzz
from tests.samples import samples


def test_every_class_of_certificate_has_a_sample():
    assert all(exactlp.verify(*pair) for pair in samples().values())
    assert {type(certificate) for _, certificate in samples().values()} == set(_CLASSES.values())


@pytest.mark.parametrize("target", TARGETS)
def test_only_our_own_errors_escape(target):
    tally = fuzz(target, range({"verify": 1500, "growth": 25}.get(target, 250)))
    assert tally.failures == {}
    assert tally.accepted and tally.refused


def test_quadratic_growth_is_a_failure():
    def square(n):
        return lambda: [list(range(n)) for _ in range(n)]

    assert check_growth(square(100), square(200))
    with pytest.raises(AssertionError, match="grows"):
        check_growth(square(100), square(800))
