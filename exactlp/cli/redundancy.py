"""`exactlp redundancy`"""

import argparse

from exactlp.certificate.generators import Generators
from exactlp.cli import options, polyhedra, vertices
from exactlp.cli.console import complain
from exactlp.polyhedra.redundancy import remove_redundancy
from exactlp.support.text import first_few

_MOST_NAMED = 20


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_full(parser)
    polyhedra.add_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    job = polyhedra.Job(arguments)
    if Generators.of(job.problem) is not None:  # those that are not redundant are the extreme ones
        return vertices.answer(job, certify=True, adjacency=False)
    with options.naming(arguments.file):
        result = remove_redundancy(job.problem, **options.settings(arguments))
    job.write(result.problem.relaxed() if arguments.relax else result.problem, job.format(job.kind))
    if names := list(map(str, result.dropped)):
        complain(f"dropped: {first_few(names, len(names) if arguments.full else _MOST_NAMED)}")
    return job.finish(result.certificate, result.verdict)
