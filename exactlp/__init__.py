"""Linear programming in exact rational arithmetic, with a verified proof of every answer.

The names below are the public interface, with those that the subpackages `analysis`, `polyhedra`,
`classical`, `plot`, `structured` and `interop` list in their `__all__`. Each is imported on first
use, so that verifying a certificate loads no solver.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from exactlp.version import __version__ as __version__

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
_SUBPACKAGES = ("analysis", "classical", "interop", "plot", "polyhedra", "structured")

__all__ = sorted(_HOME_OF)  # noqa: PLE0605

if TYPE_CHECKING:
    from exactlp import analysis as analysis
    from exactlp import classical as classical
    from exactlp import interop as interop
    from exactlp import plot as plot
    from exactlp import polyhedra as polyhedra
    from exactlp import structured as structured
    from exactlp.basis import Basis as Basis
    from exactlp.basis import BasisStatus as BasisStatus
    from exactlp.batch import solve_many as solve_many
    from exactlp.certificate import Certificate as Certificate
    from exactlp.certificate import Status as Status
    from exactlp.certificate import Verdict as Verdict
    from exactlp.errors import Error as Error
    from exactlp.errors import InputError as InputError
    from exactlp.errors import InputWarning as InputWarning
    from exactlp.errors import InternalError as InternalError
    from exactlp.errors import LimitError as LimitError
    from exactlp.errors import MissingExtraError as MissingExtraError
    from exactlp.errors import NotAvailableError as NotAvailableError
    from exactlp.errors import ParseError as ParseError
    from exactlp.formats.bas import read_basis as read_basis
    from exactlp.formats.bas import write_basis as write_basis
    from exactlp.formats.files import read as read
    from exactlp.formats.files import read_certificate as read_certificate
    from exactlp.formats.files import write as write
    from exactlp.formats.files import write_certificate as write_certificate
    from exactlp.formats.vipr_reader import verify_vipr as verify_vipr
    from exactlp.formats.vipr_writer import write_vipr as write_vipr
    from exactlp.interop.scipy import linprog as linprog
    from exactlp.interop.sympy import lpmax as lpmax
    from exactlp.interop.sympy import lpmin as lpmin
    from exactlp.limits import input_limits as input_limits
    from exactlp.model import Constraint as Constraint
    from exactlp.model import Expression as Expression
    from exactlp.model import Model as Model
    from exactlp.model import Var as Var
    from exactlp.problem import Problem as Problem
    from exactlp.problem import Row as Row
    from exactlp.problem import Sense as Sense
    from exactlp.problem import Variable as Variable
    from exactlp.result import Result as Result
    from exactlp.solving import solve as solve
    from exactlp.verifier import verify as verify
else:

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
