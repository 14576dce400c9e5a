"""`exactlp plot`"""

import argparse

from exactlp.cli import options
from exactlp.cli.console import Exit
from exactlp.errors import InputError
from exactlp.formats.bas import read_basis
from exactlp.plot.canvas import check_output
from exactlp.plot.figures import PATH_METHODS, plot_problem, plot_projection
from exactlp.solver.methods import RULES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    options.add_problem(parser)
    add("-o", "--output", required=True, metavar="OUT", help="the picture: .png, .svg or .pdf")
    methods = "whose path to draw: " + ", ".join(PATH_METHODS)
    add("--method", choices=PATH_METHODS, metavar="M", help=methods)
    add("--rule", choices=RULES, metavar="R", help="the pivot rule: " + ", ".join(RULES))
    add("--basis", metavar="F", help="start from the basis in this file")
    add("--keep", metavar="a,b", help="draw the projection onto these two variables instead")
    options.add_relax(parser)
    options.add_time_limit(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.keep is not None and (arguments.method or arguments.rule or arguments.basis):
        raise InputError("--keep draws no path, so it takes no --method, --rule or --basis")
    check_output(arguments.output)
    problem = options.read_problem(arguments)
    basis = None if arguments.basis is None else read_basis(arguments.basis, problem)
    shared = {"relax": arguments.relax, "time_limit": arguments.time_limit}
    with options.naming(arguments.file):
        if arguments.keep is not None:
            keep = options.listed([arguments.keep], problem.variable_index)
            plot_projection(problem, keep, arguments.output, **shared)
        else:
            choices = {"method": arguments.method or "primal", "rule": arguments.rule}
            plot_problem(problem, arguments.output, basis=basis, **choices, **shared)
    return Exit.PROVED
