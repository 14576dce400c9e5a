"""Problems that become linear programs: each is stated as one, solved, and mapped back."""

from exactlp.structured.formulations.ball import Ball, inscribed_ball
from exactlp.structured.formulations.fits import Fit, l1_fit, linf_fit
from exactlp.structured.formulations.fractional import Ratio, linear_fractional
from exactlp.structured.formulations.games import Game, zero_sum_game
from exactlp.structured.formulations.piecewise import (
    PiecewiseLinear,
    PiecewiseSolution,
    solve_piecewise,
)

__all__ = [
    "Ball", "Fit", "Game", "PiecewiseLinear", "PiecewiseSolution", "Ratio", "inscribed_ball",
    "l1_fit", "linear_fractional", "linf_fit", "solve_piecewise", "zero_sum_game",
]  # fmt: skip
