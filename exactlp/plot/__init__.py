"""Pictures. They need matplotlib, which the extra `plot` installs.

Each function returns a matplotlib Figure, which Jupyter shows. Given a `path` that ends in .png,
.svg or .pdf, it also saves the picture; given `axes`, it draws on them.
"""

from exactlp.plot.figures import plot_problem, plot_projection, plot_value_function

__all__ = ["plot_problem", "plot_projection", "plot_value_function"]
