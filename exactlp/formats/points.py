"""A file with a point: a certificate, a JSON object of values, or lines of `name value`."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from exactlp.certificate import Certificate, Vector
from exactlp.errors import InputError
from exactlp.formats.json_files import read_json
from exactlp.formats.source import Source
from exactlp.problem import Problem
from exactlp.support.rational import parse_rational
from exactlp.support.text import quote
from exactlp.vector import known_vector


def read_point(source: Source, problem: Problem) -> Vector:
    def from_json(data: Mapping[str, Any]) -> Vector:
        values: Any = data
        if data.get("format") == "exactlp-certificate":
            values = getattr(Certificate.from_dict(data), "primal", None)
        if values is None:
            raise InputError("this certificate has no point")
        return known_vector(values, problem.variable_index, "variable")

    source.refuse_if_empty()
    if source.text.lstrip().startswith("{"):
        return read_json(source, from_json, parse_rational)
    point: dict[str, Fraction] = {}
    for number, line in enumerate(source.text.split("\n"), 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        if len(words := line.strip().rsplit(maxsplit=1)) != 2:
            raise source.error(number, "expected a variable's name and its value")
        if words[0] not in problem.variable_index:
            raise source.error(number, f"the problem has no variable {quote(words[0])}")
        if words[0] in point:
            raise source.error(number, f"the variable {quote(words[0])} is given twice")
        point[words[0]] = source.number(words[1], number)
    source.emit_warnings()
    return Vector(point)
