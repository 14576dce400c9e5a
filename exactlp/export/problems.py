"""`write`, which chooses among the formats. For cdd's, it may have to change the representation."""

from collections.abc import Callable

from exactlp import polyhedra
from exactlp.certificate.generators import Generators
from exactlp.errors import InputError
from exactlp.formats.cdd import with_objective, write_generators, write_ine
from exactlp.formats.detect import SUFFIXES
from exactlp.formats.lp_writer import write_lp
from exactlp.formats.mps_writer import write_fixed_mps, write_mps
from exactlp.formats.output import refuse_strict_rows, save, split_suffixes, warn
from exactlp.formats.problem_json import write_problem_json
from exactlp.formats.source import Path
from exactlp.problem import HasProblem, Problem, as_problem
from exactlp.support.budget import Budget
from exactlp.support.text import quote


def write(problem: Problem | HasProblem, path: Path, *, format: str | None = None) -> None:
    """Write a Problem or a Model, whole or not at all. The extension tells the format.

    Names that the format cannot hold are changed, with a warning.
    """
    if (format := format or output_format(path)) not in WRITERS:
        raise InputError(
            f"cannot write a problem as {quote(format)}; choose from {', '.join(WRITERS)}"
        )
    save(path, WRITERS[format](as_problem(problem)))


def output_format(path: Path) -> str:
    """The format that a path's extension stands for."""
    suffix = split_suffixes(path)[0]
    if suffix not in SUFFIXES:
        known = ", ".join(suffix for suffix, name in SUFFIXES.items() if name in WRITERS)
        raise InputError(f"cannot tell a format from the name {quote(path)}; end it with {known}")
    return SUFFIXES[suffix]


def _as_rows(problem: Problem) -> str:
    """Generators are written as their facets."""
    _refuse(problem, "an .ine file")
    hull, costs = Generators.of(problem), [variable.cost for variable in problem.variables]
    if hull is not None and not any(costs[len(hull.variables) :]):
        if not (facets := polyhedra.facets(problem)).complete:
            warn("the list of facets is not proved complete; `facets --certify` proves it")
        problem = with_objective(facets.problem, problem.sense, problem.constant, costs)
    return write_ine(problem)


def as_generators(problem: Problem, certify: bool = False, budget: Budget | None = None) -> str:
    """Rows are written as their vertices, rays and lines."""
    _refuse(problem, "an .ext file")
    if problem.constant or any(variable.cost for variable in problem.variables):
        warn("an .ext file cannot hold the objective; it is left out")
    if (hull := Generators.of(problem)) is None:
        from exactlp.polyhedra.conversion import list_vertices
        from exactlp.polyhedra.inputs import Polyhedron

        found = list_vertices(Polyhedron(problem, False, budget or Budget()), certify)
        if not found.complete:
            warn("the list of vertices is not proved complete; `vertices --certify` proves it")
        hull = found.generators
    return write_generators(hull)


def _refuse(problem: Problem, what: str) -> None:
    refuse_strict_rows(problem, what)
    if problem.has_integers:
        raise InputError(f"{what} cannot hold integer variables; --relax or .relaxed() drops that")


WRITERS: dict[str, Callable[[Problem], str]] = {
    "mps": write_mps,
    "fixed-mps": write_fixed_mps,
    "lp": write_lp,
    "json": write_problem_json,
    "ine": _as_rows,
    "ext": as_generators,
}
