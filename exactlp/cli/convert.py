"""`exactlp convert`"""

from __future__ import annotations

import argparse

from exactlp.cli import options
from exactlp.cli.console import Exit
from exactlp.formats.detect import detect_format
from exactlp.formats.files import WRITERS, output_format, read_source, write
from exactlp.formats.output import check_writable
from exactlp.formats.source import Source


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    parser.add_argument("output", metavar="OUT", help="its extension tells the format; - is stdout")
    parser.add_argument("--format", choices=WRITERS, help="the format of OUT, whatever its name")
    options.add_relax(parser)


def run(arguments: argparse.Namespace) -> int:
    output = arguments.output
    target = arguments.format or (None if output == "-" else output_format(output))
    check_writable(output)
    source = Source.load(arguments.file, arguments.infinity)
    kind = detect_format(source)
    problem = read_source(source, kind)
    if arguments.relax:
        problem = problem.relaxed()
    write(problem, output, format=target or (kind if kind in WRITERS else "lp"))
    return Exit.PROVED
