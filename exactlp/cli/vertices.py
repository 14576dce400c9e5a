"""`exactlp vertices`"""

import argparse

from exactlp.certificate.generators import Generators
from exactlp.cli import options, polyhedra
from exactlp.errors import InputError
from exactlp.formats.cdd import write_generators
from exactlp.formats.output import save
from exactlp.polyhedra.conversion import vertices


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--adjacency", action="store_true", help="list each vertex's neighbours, as comments"
    )
    polyhedra.add_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    job = polyhedra.Job(arguments)
    if job.format("ext") != "ext":
        raise InputError("only an .ext file can hold vertices")
    if arguments.adjacency and job.output is None:
        raise InputError("--adjacency is no part of the certificate; add -o OUT or drop --json")
    with options.naming(arguments.file):
        if (arguments.json or arguments.certificate) and Generators.of(job.problem):
            raise InputError("a certificate of vertices is about rows: run exactlp facets first")
        result = vertices(job.problem, **options.settings(arguments))
    if job.output is not None:
        text = write_generators(result.generators)
        if arguments.adjacency:
            for k, others in enumerate(result.adjacency, 1):
                text += (
                    " ".join([f"* row {k} is adjacent to:", *(str(i + 1) for i in others)]) + "\n"
                )
        save(job.output, text)
    return job.finish(result.certificate, result.verdict)
