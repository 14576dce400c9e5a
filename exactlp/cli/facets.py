"""`exactlp facets`"""

import argparse

from exactlp.cli import options, polyhedra
from exactlp.errors import InputError
from exactlp.polyhedra.conversion import facets


def add_arguments(parser: argparse.ArgumentParser) -> None:
    polyhedra.add_certify(parser)
    polyhedra.add_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    job = polyhedra.Job(arguments)
    target = job.format("ine" if job.kind == "ext" else job.kind)
    if target == "ext":
        raise InputError("facets are rows, which an .ext file cannot hold; name an .ine file")
    with options.naming(arguments.file):
        result = facets(job.problem, certify=arguments.certify, **options.settings(arguments))
    if job.output is not None:
        job.write(result.problem, target)
    return job.finish(result.certificate, result.verdict)
