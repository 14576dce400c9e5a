"""`exactlp explain`"""

import argparse
from typing import Any

from exactlp import analysis
from exactlp.analysis.relaxation import KINDS
from exactlp.cli import options, questions
from exactlp.cli.console import Exit, complain
from exactlp.errors import InputError
from exactlp.problem import Problem
from exactlp.report import explanation as report


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    questions.add_options(parser)
    add = parser.add_argument
    add("--background", action="append", default=[], metavar="A,B", help="rows never to blame")
    add("--no-relaxation", action="store_true", help="skip the least relaxation")
    moves = "what the relaxation may move: rows (the default), bounds, all, or these names"
    add("--move", action="append", metavar="A,B", help=moves)
    weights = "the cost of moving a row, or a variable's bounds, by one unit (1)"
    add("--weights", action="append", default=[], metavar="A=2,B=1/2", help=weights)
    instead = (
        parser.add_argument_group("other questions").add_mutually_exclusive_group().add_argument
    )
    instead("--point", action="append", metavar="X=1,Y=2", help="is this point optimal?")
    instead("--vertex", action="append", metavar="X=1,Y=2", help="move this point to a vertex")
    instead("--unique", action="store_true", help="are the optimal point and the prices unique?")
    instead("--equations", action="store_true", help="solve the rows as a system of equations")


def run(arguments: argparse.Namespace) -> int:
    other = arguments.point or arguments.vertex or arguments.unique or arguments.equations
    repair = arguments.no_relaxation or arguments.move or arguments.weights
    if other and (arguments.background or repair):
        raise InputError(
            "--background, --no-relaxation, --move and --weights do not go with another question"
        )
    problem = questions.read_problem(arguments)
    with options.naming(arguments.file):
        found, lines = _answer(arguments, problem)
    questions.show(arguments, problem, found, lines)
    if isinstance(found, analysis.Explanation) and found.limit is not None:
        complain(f"limit: {found.limit}")
        return Exit.LIMIT
    return Exit.REJECTED if arguments.point and not found.optimal else Exit.PROVED


def _answer(arguments: argparse.Namespace, problem: Problem) -> tuple[Any, questions.Lines]:
    settings, texts = options.settings(arguments), arguments.point or arguments.vertex or ()
    point = questions.assignments(texts, problem.variable_index, bare_is_one=False)
    if arguments.point:
        return analysis.assess_point(problem, point, **settings), report.assessment_lines
    if arguments.vertex:
        return analysis.to_vertex(problem, point, **settings), report.vertex_lines
    if arguments.unique:
        return analysis.uniqueness(problem, **settings), report.uniqueness_lines
    if arguments.equations:
        solution = analysis.solve_equations(problem, time_limit=arguments.time_limit)
        return solution, report.equations_lines
    background = options.listed(arguments.background, problem.row_index)
    names = problem.variable_index | problem.row_index
    move = options.listed(arguments.move or ["rows"], names)
    found = analysis.explain(
        problem,
        background=background,
        relaxation=not arguments.no_relaxation,
        move=move[0] if len(move) == 1 and move[0] in KINDS else move,
        weights=questions.assignments(arguments.weights, names, bare_is_one=False),
        **settings,
    )
    if arguments.move and found.conflict and not (found.relaxation or found.limit):
        complain("no relaxation helps: what may not move is infeasible by itself")
    return found, report.explanation_lines
