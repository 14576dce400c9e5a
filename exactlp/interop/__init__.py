"""Front doors for models stated with SciPy, sympy, CVXPY, PuLP or Pyomo, loaded on first use."""

from exactlp.support.lazy import lazy_names

# No __all__: `import *` would rebind these names, and need every extra.
__getattr__, __dir__ = lazy_names(
    __name__, dict.fromkeys((".cvxpy", ".pulp", ".pyomo", ".scipy", ".sympy"), "")
)
