"""`export_proof`, which chooses among the formats of proofs. A writer is loaded on first use."""

from __future__ import annotations

import logging
import os
from importlib import import_module

from exactlp.certificate import Certificate
from exactlp.certificate.base import as_certificate
from exactlp.errors import InputError
from exactlp.formats.output import save, split_suffixes, warn
from exactlp.formats.source import Path
from exactlp.problem import HasProblem, Problem, as_problem
from exactlp.support.collector import collector_paused
from exactlp.support.text import quote

# Each format's name and its module, whose function MODULE_text takes a Statement.
FORMATS = {
    ".v": ("Coq", "coq"),
    ".py": ("Python", "script"),
    ".smt2": ("SMT-LIB", "smt"),
    ".tex": ("LaTeX", "tex"),
    ".vipr": ("VIPR", "vipr"),
}


def export_proof(problem: Problem | HasProblem, certificate: Certificate, path: Path) -> None:
    """Write a proof that can be checked without exactlp, in the format that the extension names.

    .v is Coq, .py a script, .smt2 SMT-LIB, .tex LaTeX and .vipr VIPR. The certificate is that of a
    solve or of `prove`. The file is written whole or not at all, and only if it is a proof.
    """
    write_proof(problem, certificate, path, proof_suffix(path))


def proof_suffix(path: Path) -> str:
    if (suffix := split_suffixes(path)[0]) not in FORMATS:
        known = ", ".join(f"{suffix} ({name})" for suffix, (name, _) in FORMATS.items())
        raise InputError(f"cannot tell a proof's format from {quote(path)}; end it with {known}")
    return suffix


def write_proof(
    problem: Problem | HasProblem, certificate: Certificate, path: Path, suffix: str
) -> None:
    from exactlp.export.evidence import statement_of

    name, module = FORMATS[suffix]
    logging.getLogger("exactlp").info("writing the proof for %s", name)
    writer = getattr(import_module(f"exactlp.export.{module}"), f"{module}_text")
    with collector_paused():
        text = writer(statement_of(as_problem(problem), as_certificate(certificate), name))
    save(path, text)
    stem, extension = os.path.splitext(os.path.basename(path))
    if extension == ".v" and not stem.replace("'", "_").isidentifier():
        warn(f"coqc takes only a file whose name is an identifier, and {quote(stem)} is not one")
