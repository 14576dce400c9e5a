"""Checks for the certificates of the structured package. Each module states its mathematics.

Flows, games, fits and the like need none of these: their certificates are a linear program's.
"""

from exactlp.verifier import ball, knapsack, lagrangian, splitting, unimodularity  # noqa: F401
