"""Exact flux variability and blocked reactions of a COBRApy model.

    python examples/flux_variability.py textbook
    python examples/flux_variability.py iJO1366 --fraction 0.9 --jobs 2

A reaction is blocked if its flux is 0 in every steady state. No tolerance decides that here, so a
flux of 1e-9 is not mistaken for none.
"""

import argparse
from fractions import Fraction
from importlib.resources import files
from pathlib import Path

import cobra
from cobra.util import linear_reaction_coefficients

import exactlp
from exactlp import Problem, Row, Variable, analysis


def to_problem(model: cobra.Model) -> Problem:
    """Steady states S v = 0 within the bounds. Each float stands for the decimal that it prints."""
    reactions, metabolites = model.reactions, model.metabolites
    if (len(model.constraints), len(model.variables)) != (len(metabolites), 2 * len(reactions)):
        raise ValueError("the model has constraints or variables of its own; add them as Rows")
    costs = linear_reaction_coefficients(model)
    variables = [Variable(r.id, r.lower_bound, r.upper_bound, costs.get(r, 0)) for r in reactions]
    terms: dict[str, dict[int, float]] = {m.id: {} for m in metabolites}
    for j, reaction in enumerate(reactions):
        for metabolite, amount in reaction.metabolites.items():
            terms[metabolite.id][j] = amount
    rows = [
        Row(m.id, terms[m.id], terms[m.id].values(), m.constraint.lb, m.constraint.ub)
        for m in metabolites
    ]
    return Problem(variables, rows, sense=model.objective_direction, name=model.id or "")


def blocked_reactions(problem: Problem, jobs: int = 1) -> list[str]:
    fluxes = analysis.variability(problem, jobs=jobs)
    return [reaction for reaction, interval in fluxes.items() if interval == (0, 0)]


def flux_variability(problem: Problem, fraction: Fraction, jobs: int = 1) -> analysis.Variability:
    """The fluxes of the steady states whose objective reaches this fraction of the optimum."""
    best = exactlp.solve(problem)
    editor = analysis.Editor(best)
    objective = {v.name: v.cost for v in problem.variables}
    side = "lower" if problem.sense == "max" else "upper"
    editor.add_row("near the optimum", objective, **{side: fraction * best.objective})
    return analysis.variability(editor.solve(), jobs=jobs)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("model", help="an SBML file, or a model that comes with COBRApy")
    parser.add_argument("--fraction", type=Fraction, default=1, help="of the optimum")
    parser.add_argument("--jobs", type=int, default=1, help="processes")
    arguments = parser.parse_args()
    paths = Path(arguments.model), Path(str(files("cobra") / "data" / f"{arguments.model}.xml.gz"))
    if (path := next(filter(Path.is_file, paths), None)) is None:
        parser.error(f"{arguments.model} is neither a file nor a model of COBRApy's")
    problem = to_problem(cobra.io.read_sbml_model(str(path)))

    blocked = blocked_reactions(problem, arguments.jobs)
    print(f"{len(blocked)} of {len(problem.variables)} reactions are blocked:", *blocked)
    print()
    print(flux_variability(problem, arguments.fraction, arguments.jobs))


if __name__ == "__main__":
    main()
