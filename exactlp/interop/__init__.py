"""Front doors for models stated with SciPy, sympy, PuLP or Pyomo.

Each has its own module, which is imported only when it is asked for.
"""

from __future__ import annotations

import importlib
from types import ModuleType

# No __all__: `import *` would rebind these names, and need every extra.
_MODULES = ["pulp", "pyomo", "scipy", "sympy"]


def __getattr__(name: str) -> ModuleType:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return importlib.import_module(f"{__name__}.{name}")
