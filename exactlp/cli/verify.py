"""`exactlp verify`"""

import argparse
import logging

from exactlp.certificate import Certificate
from exactlp.cli import options
from exactlp.cli.console import Exit, say
from exactlp.errors import InputError
from exactlp.formats.detect import detect_format
from exactlp.formats.json_files import read_json
from exactlp.formats.source import Source
from exactlp.verifier import verify


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", metavar="FILE", help=options.FILE_HELP)
    parser.add_argument("certificate", metavar="CERT", help="JSON; or VIPR, which needs no FILE")
    options.add_infinity(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.file == arguments.certificate == "-":
        raise InputError("only one of FILE and CERT can be standard input")
    problem = None if arguments.file is None else options.read_problem(arguments)
    source = Source.load(arguments.certificate)
    kind = detect_format(source)
    logging.getLogger("exactlp").info("verifying")
    if kind == "vipr":
        from exactlp.formats.vipr_reader import verify_vipr_source

        verdict = verify_vipr_source(source, problem)
    elif kind != "json":
        raise source.error(
            None, "this is not a certificate; the usage is: exactlp verify FILE CERT"
        )
    elif problem is None:
        raise InputError(
            "a JSON certificate is checked against its problem: exactlp verify FILE CERT"
        )
    else:
        verdict = verify(problem, read_json(source, Certificate.from_dict))
    source.emit_warnings()
    say(verdict)
    return Exit.PROVED if verdict else Exit.REJECTED
