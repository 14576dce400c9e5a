"""The proof that a list is complete. `exactlp.verifier.enumeration` gives its mathematics."""

from fractions import Fraction

from exactlp.certificate import codec


class Enumeration(codec.Record):
    """A run of the double description method on a cone.

    order  every constraint, by number; the independent ones that start the run come first
    start  for each of those, an integer vector at which it is positive and the others are zero
    steps  for each later one, the neighbours of every ray on the side that has fewer rays
    """

    order: tuple[int, ...]
    start: tuple[tuple[Fraction, ...], ...]
    steps: tuple[tuple[tuple[int, ...], ...], ...]
