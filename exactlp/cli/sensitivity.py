"""`exactlp sensitivity`"""

import argparse
from typing import Any

from exactlp import analysis
from exactlp.analysis.question import Question
from exactlp.certificate import Status
from exactlp.cli import options, questions
from exactlp.cli.console import Exit, complain
from exactlp.errors import InputError, LimitError
from exactlp.formats.source import plain_signs
from exactlp.problem import Problem
from exactlp.report.explanation import explanation_lines
from exactlp.report.sensitivity import pieces_lines, ranges_lines
from exactlp.result import Result


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    questions.add_options(parser)
    add = parser.add_argument
    add("--keep-rates", action="store_true", help="keep the ranges' proofs, however long they are")
    group = parser.add_argument_group("parametric analysis, in place of the ranges")
    direction = group.add_mutually_exclusive_group().add_argument
    direction("--rhs", action="append", metavar="ROW=R,...", help="add R t to these rows' sides")
    direction("--cost", action="append", metavar="VAR=R,...", help="add R t to these costs")
    group.add_argument(
        "--start", metavar="T", help="the least t; write --start=-1/2 for a fraction"
    )
    group.add_argument("--end", metavar="T", help="the greatest t")
    group.add_argument("--plot", metavar="OUT", help="draw the optimum: .png, .svg or .pdf")


def run(arguments: argparse.Namespace) -> int:
    is_parametric = bool(arguments.rhs or arguments.cost)
    if not is_parametric and (arguments.start is not None or arguments.end is not None):
        raise InputError("--start and --end need a direction, --rhs or --cost")
    if arguments.plot is not None:
        if not is_parametric:
            raise InputError("--plot needs a direction, --rhs or --cost")
        from exactlp.plot.canvas import check_output

        check_output(arguments.plot)
        options.check_outputs([arguments.file], [arguments.output, arguments.plot])
    if is_parametric and arguments.keep_rates:
        raise InputError("--keep-rates is for ranges, and does not go with --rhs or --cost")
    problem = questions.read_problem(arguments)
    with options.naming(arguments.file):
        found, lines = (_parametric if is_parametric else _ranges)(arguments, problem)
    questions.show(arguments, problem, found, lines)
    if arguments.plot is not None:
        from exactlp.plot import plot_value_function

        plot_value_function(found, arguments.plot)
    return Exit.PROVED


def _parametric(arguments: argparse.Namespace, problem: Problem) -> tuple[Any, questions.Lines]:
    rhs, cost = (
        texts and questions.assignments(texts, index, bare_is_one=True)
        for texts, index in (
            (arguments.rhs, problem.row_index),
            (arguments.cost, problem.variable_index),
        )
    )
    start, end = (t and plain_signs(t) for t in (arguments.start, arguments.end))
    function = analysis.parametric(
        problem, rhs=rhs, cost=cost, start=start, end=end, **options.settings(arguments)
    )
    return function, pieces_lines


def _ranges(arguments: argparse.Namespace, problem: Problem) -> tuple[Any, questions.Lines]:
    question = Question(problem, arguments.relax, arguments.time_limit)
    try:
        return _ranges_of(question.result(), question.budget.seconds_left, arguments)
    except LimitError:
        question.budget.check()  # it names the user's limit, and not what was left of it
        raise


def _ranges_of(
    result: Result, left: float | None, arguments: argparse.Namespace
) -> tuple[Any, questions.Lines]:
    if result.status is not Status.OPTIMAL:  # that is an answer too, with its own proof
        complain(f"the problem is {result.status}, so it has no ranges")
        return analysis.explain(result, relaxation=False, time_limit=left), explanation_lines
    found = analysis.ranges(result, keep_rates=arguments.keep_rates, time_limit=left)
    if found.certificate.primal_rates is None and (arguments.json or arguments.output):
        complain(
            "warning: the ranges were verified, but their proofs are long, and the certificate "
            "leaves them out; --keep-rates keeps them"
        )
    return found, ranges_lines
