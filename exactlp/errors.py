"""The errors and the warning that exactlp raises."""

import importlib
from types import ModuleType


class Error(Exception):
    """The base of every error that exactlp raises on purpose."""


class InputError(Error, ValueError):
    """A problem, file, number or option that cannot be used."""


class ParseError(InputError):
    """A fault in a file. `line` counts from 1, and is None if no one line is at fault."""

    def __init__(self, file: str, line: int | None, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file, self.line, self.cause = file, line, cause

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}, line {self.line}"
        return f"{place}: {self.cause}"


class NotAvailableError(Error, AttributeError):
    """A result was asked for something that its status does not provide."""


class LimitError(Error):
    """A limit on time, iterations or size ended the work before there was an answer."""


class MissingExtraError(Error, ImportError):
    """A feature needs an optional package that is not installed."""


class InternalError(Error):
    """exactlp failed its own check. This is a bug; no answer is given."""


class InputWarning(UserWarning):
    """The input was understood, but perhaps not as its author meant it."""


def import_extra(module: str, extra: str) -> ModuleType:
    """Import an optional dependency, or say how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        package = module.partition(".")[0]
        raise MissingExtraError(
            f"this needs {package}: install it, or install exactlp with its [{extra}] extra"
        ) from error
