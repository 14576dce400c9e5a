"""Linear programming in exact rational arithmetic, with a verified proof of every answer.

The names below are the public interface, with those that the subpackages `analysis`, `polyhedra`,
`classical`, `plot`, `structured` and `interop` list in their `__all__`. Each is imported on first
use, so that verifying a certificate loads no solver.
"""

from typing import TYPE_CHECKING

from exactlp.support.lazy import lazy_names
from exactlp.support.moved import follow_moved_modules

__version__ = "0.2.0"

_HOMES = {
    ".basis": "Basis BasisStatus",
    ".certificate": "Certificate Status Verdict",
    ".errors": "Error InputError InputWarning InternalError LimitError MissingExtraError "
    "NotAvailableError ParseError",
    ".export.problems": "write",
    ".export.proofs": "export_proof",
    ".export.vipr": "write_vipr",
    ".formats.bas": "read_basis write_basis",
    ".formats.files": "read read_certificate write_certificate",
    ".formats.verification": "verify verify_vipr",
    ".interop.scipy": "linprog milp",
    ".interop.sympy": "lpmax lpmin",
    ".model": "Constraint Expression Model Var",
    ".problem": "Problem Row Sense Variable",
    ".result": "Result",
    ".solver.batch": "solve_many",
    ".solver.solve": "solve",
    ".support.input_limits": "input_limits",
}
_SUBPACKAGES = (".analysis", ".classical", ".interop", ".plot", ".polyhedra", ".structured")

__all__ = sorted(" ".join(_HOMES.values()).split())  # noqa: PLE0605

# Pickles name the modules that their classes were in when they were written.
follow_moved_modules(
    __name__,
    {
        "analysis.editable_state": "solver.simplex.editable",
        "analysis.face": "analysis.optima",
        "analysis.pieces": "analysis.parametric",
        "analysis.warm": "solver.warm",
        "budget": "support.budget",
        "classical.slacks": "solver.textbook.slacks",
        "classical.step": "solver.textbook.step",
        "classical.tableau": "solver.textbook.tableau",
        "polyhedra.shared": "polyhedra.description",
        "linalg": "solver.linalg",
        "linalg.lu": "solver.linalg.lu",
        "simplex": "solver.simplex",
        "simplex.form": "solver.simplex.form",
        "simplex.state": "solver.simplex.state",
        "structured.proved": "structured.result",
        "verifier.parametric": "certificate.analysis.parametric",
    },
)

if TYPE_CHECKING:
    from exactlp import analysis as analysis
    from exactlp import classical as classical
    from exactlp import interop as interop
    from exactlp import plot as plot
    from exactlp import polyhedra as polyhedra
    from exactlp import structured as structured
    from exactlp.basis import Basis as Basis
    from exactlp.basis import BasisStatus as BasisStatus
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
    from exactlp.export.problems import write as write
    from exactlp.export.proofs import export_proof as export_proof
    from exactlp.export.vipr import write_vipr as write_vipr
    from exactlp.formats.bas import read_basis as read_basis
    from exactlp.formats.bas import write_basis as write_basis
    from exactlp.formats.files import read as read
    from exactlp.formats.files import read_certificate as read_certificate
    from exactlp.formats.files import write_certificate as write_certificate
    from exactlp.formats.verification import verify as verify
    from exactlp.formats.verification import verify_vipr as verify_vipr
    from exactlp.interop.scipy import linprog as linprog
    from exactlp.interop.scipy import milp as milp
    from exactlp.interop.sympy import lpmax as lpmax
    from exactlp.interop.sympy import lpmin as lpmin
    from exactlp.model import Constraint as Constraint
    from exactlp.model import Expression as Expression
    from exactlp.model import Model as Model
    from exactlp.model import Var as Var
    from exactlp.problem import Problem as Problem
    from exactlp.problem import Row as Row
    from exactlp.problem import Sense as Sense
    from exactlp.problem import Variable as Variable
    from exactlp.result import Result as Result
    from exactlp.solver.batch import solve_many as solve_many
    from exactlp.solver.solve import solve as solve
    from exactlp.support.input_limits import input_limits as input_limits
else:
    __getattr__, __dir__ = lazy_names(__name__, _HOMES | dict.fromkeys(_SUBPACKAGES, ""))
