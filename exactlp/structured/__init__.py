"""Problems with structure, each solved exactly and with a certificate that has been verified.

networks        flows, paths, schedules, transportation, assignment and matching
unimodularity   whether a matrix is totally unimodular
decomposition   column generation, knapsacks, cutting stock, Dantzig-Wolfe, Lagrangian bounds
formulations    games, ratios, fits, piecewise-linear costs and the largest inscribed ball
"""

__all__ = ["decomposition", "formulations", "networks", "unimodularity"]
