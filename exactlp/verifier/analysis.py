"""Checks for the certificates of the analysis package. Each module gives its mathematics.

claims       claims proved and refuted; systems of equations
conflicts    irreducible conflicts; the least relaxation
optima       a point's standing; vertices; uniqueness and strict complementarity
ranges       ranges of right-hand sides and costs
parametric   the value function along a direction
"""

from exactlp.verifier import claims, conflicts, optima, parametric, ranges  # noqa: F401
