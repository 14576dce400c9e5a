"""`exactlp prove`"""

import argparse

from exactlp.analysis import prove
from exactlp.cli import options, questions
from exactlp.cli.console import Exit
from exactlp.report.explanation import proof_lines


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    parser.add_argument("claim", metavar="CLAIM", help="such as 'x + 2 y <= 3'; < and > are strict")
    questions.add_options(parser)


def run(arguments: argparse.Namespace) -> int:
    problem = questions.read_problem(arguments)
    with options.naming(arguments.file):
        proof = prove(problem, arguments.claim, **options.settings(arguments))
    questions.show(arguments, problem, proof, proof_lines)
    return Exit.PROVED if proof.holds else Exit.REJECTED
