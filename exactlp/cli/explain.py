"""`exactlp explain`"""

from __future__ import annotations

import argparse

from exactlp import analysis
from exactlp.cli import options, questions
from exactlp.cli.console import Exit, complain
from exactlp.errors import InputError
from exactlp.report import explanation as report


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    questions.add_options(parser)
    add = parser.add_argument
    add("--background", action="append", default=[], metavar="A,B", help="rows never to blame")
    add("--no-relaxation", action="store_true", help="skip the least relaxation of the rows")
    instead = (
        parser.add_argument_group("other questions").add_mutually_exclusive_group().add_argument
    )
    instead("--point", action="append", metavar="X=1,Y=2", help="is this point optimal?")
    instead("--vertex", action="append", metavar="X=1,Y=2", help="move this point to a vertex")
    instead("--unique", action="store_true", help="are the optimal point and the prices unique?")
    instead("--equations", action="store_true", help="solve the rows as a system of equations")


def run(arguments: argparse.Namespace) -> int:
    other = arguments.point or arguments.vertex or arguments.unique or arguments.equations
    if other and (arguments.background or arguments.no_relaxation):
        raise InputError("--background and --no-relaxation do not go with another question")
    problem, settings = questions.read_problem(arguments), questions.settings(arguments)
    texts = arguments.point or arguments.vertex or ()
    point = questions.assignments(texts, problem.variable_index, bare_is_one=False)
    if arguments.point:
        assessment = analysis.assess_point(problem, point, **settings)
        questions.show(arguments, problem, assessment, report.assessment_lines)
        return Exit.PROVED if assessment.optimal else Exit.REJECTED
    if arguments.vertex:
        vertex = analysis.to_vertex(problem, point, **settings)
        questions.show(arguments, problem, vertex, report.vertex_lines)
    elif arguments.unique:
        face = analysis.uniqueness(problem, **settings)
        questions.show(arguments, problem, face, report.uniqueness_lines)
    elif arguments.equations:
        solution = analysis.solve_equations(problem, time_limit=arguments.time_limit)
        questions.show(arguments, problem, solution, report.equations_lines)
    else:
        background = questions.listed(arguments.background, problem.row_index)
        found = analysis.explain(
            problem, background=background, relaxation=not arguments.no_relaxation, **settings
        )
        questions.show(arguments, problem, found, report.explanation_lines)
        if found.limit is not None:
            complain(f"limit: {found.limit}")
            return Exit.LIMIT
    return Exit.PROVED
