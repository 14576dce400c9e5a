"""Linear programming in exact rational arithmetic, with a verified proof of every answer.

The names below are the public interface, with those that the subpackages `analysis`, `polyhedra`,
`classical`, `structured` and `interop` list in their `__all__`. Each is imported on first use, so
that verifying a certificate loads no solver.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

__version__ = "0.1.0"

_HOMES = {
    "basis": "Basis BasisStatus",
    "certificate": "Certificate Status Verdict",
    "errors": "Error InputError InputWarning InternalError LimitError MissingExtraError "
    "NotAvailableError ParseError",
    "formats.files": "read read_certificate write write_certificate",
    "formats.bas": "read_basis write_basis",
    "formats.vipr_reader": "verify_vipr",
    "formats.vipr_writer": "write_vipr",
    "interop.scipy": "linprog",
    "interop.sympy": "lpmax lpmin",
    "batch": "solve_many",
    "limits": "input_limits",
    "model": "Constraint Expression Model Var",
    "problem": "Problem Row Sense Variable",
    "result": "Result",
    "solving": "solve",
    "verifier": "verify",
}
_HOME_OF = {name: home for home, names in _HOMES.items() for name in names.split()}
_SUBPACKAGES = ("analysis", "classical", "interop", "polyhedra", "structured")

__all__ = sorted(_HOME_OF)  # noqa: PLE0605

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name in _SUBPACKAGES:
            return importlib.import_module(f"exactlp.{name}")
        if name not in _HOME_OF:
            raise AttributeError(f"module 'exactlp' has no attribute {name!r}")
        value = globals()[name] = getattr(
            importlib.import_module(f"exactlp.{_HOME_OF[name]}"), name
        )
        return value

    def __dir__() -> list[str]:
        return [*__all__, *_SUBPACKAGES, "__version__"]
