"""JSON files, with errors that name the file."""

from collections.abc import Callable
from typing import Any, TypeVar

from exactlp.certificate import codec
from exactlp.errors import InputError
from exactlp.formats.source import Source

T = TypeVar("T")


def read_json(
    source: Source, build: Callable[[Any], T], parse_float: Callable[[str], Any] | None = None
) -> T:
    """`build` makes the object from the parsed document, or raises InputError."""
    source.refuse_if_empty()
    try:
        built = build(codec.loads(source.text, parse_float))
    except InputError as error:
        raise source.error(getattr(error, "line", None), str(error)) from None
    source.emit_warnings()
    return built
