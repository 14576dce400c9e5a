"""Writing MPS in the form on which all readers agree."""

from collections.abc import Iterator
from fractions import Fraction

from exactlp.errors import InputError
from exactlp.formats.output import refuse_strict_rows, safe_names, title, warn
from exactlp.formats.rows import PLACEHOLDER, one_sided_rows
from exactlp.problem import Problem, Row, Sense, Variable, unused_name
from exactlp.support.numerals import portable_number
from exactlp.support.rational import ZERO
from exactlp.support.text import quote

_NAME_WIDTH, _NUMBER_WIDTH = 8, 12
_LONGEST = 240  # bytes in a name; GLPK takes 255, and a suffix may be added
# HiGHS takes a line that starts with one of these for a header, even if it is indented.
_HEADERS_WITH_WORDS = ("NAME", "OBJSENSE", "QSECTION", "QCMATRIX", "CSECTION")


def write_mps(problem: Problem) -> str:
    """Free format. It is fixed format as well if the names and numbers are short enough."""
    return "\n".join(_lines(problem, fixed=False)) + "\n"


def write_fixed_mps(problem: Problem) -> str:
    """Names are cut to 8 characters. A number that needs more than 12 is an error."""
    return "\n".join(_lines(problem, fixed=True)) + "\n"


def _lines(problem: Problem, fixed: bool) -> Iterator[str]:
    refuse_strict_rows(problem, "MPS")
    rows = one_sided_rows(problem.rows, split=lambda lower, upper: lower > upper)
    if all(_kind(row) == "N" for row in rows):
        rows.append(PLACEHOLDER)
    if any(_kind(row) == "N" for row in rows):
        warn("rows with neither side are written as N rows, which readers of MPS leave out")

    def repair(name: str) -> str:
        ascii_only = fixed or len(name.encode(errors="replace")) > _LONGEST
        name = "".join(
            "_" if c == " " or not c.isprintable() or (ascii_only and not c.isascii()) else c
            for c in name
        )
        if name.upper() in _HEADERS_WITH_WORDS:
            return "_" + name
        return "_" + name[1:] if name[0] in "$*'" else name

    def line(kind: str, first: str, second: str, value: Fraction | None = None) -> str:
        number = "" if value is None else portable_number(value)
        if fixed and len(number) > _NUMBER_WIDTH:
            raise InputError(f"{quote(number)} is too long for fixed MPS; free MPS can hold it")
        return f" {kind:2} {first:8}  {second:8}  {number:>12}".rstrip()

    longest, names = _NAME_WIDTH if fixed else _LONGEST, [row.name for row in rows]
    names.append(unused_name(problem.objective_name or "obj", set(names)))
    *row_names, objective = safe_names(names, repair, "rows", longest)
    column_names = safe_names((v.name for v in problem.variables), repair, "variables", longest)
    rhs, ranges, bounds = (
        unused_name(s, {*row_names, *column_names}) for s in ("RHS", "RNG", "BND")
    )

    heading = title(problem.name).encode()[:_LONGEST].decode(errors="ignore")
    yield f"NAME          {heading or 'problem'}"
    if problem.sense is Sense.MAXIMIZE:
        yield from ("OBJSENSE", "    MAX")
    yield from ("ROWS", line("N", objective, ""))
    columns = [[(objective, v.cost)] if v.cost else [] for v in problem.variables]
    for name, row in zip(row_names, rows, strict=True):
        yield line(_kind(row), name, "")
        for j, value in row.terms():
            columns[j].append((name, value))

    yield "COLUMNS"
    integral = False
    for name, variable, column in zip(column_names, problem.variables, columns, strict=True):
        if variable.integer != integral:
            integral = variable.integer
            yield _marker(integral)
        yield from (line("", name, *entry) for entry in column or [(objective, ZERO)])
    if integral:
        yield _marker(False)

    yield "RHS"
    if problem.constant:
        yield line("", rhs, objective, -problem.constant)
    widths = []
    for name, row in zip(row_names, rows, strict=True):
        if side := (row.upper if row.lower is None else row.lower):
            yield line("", rhs, name, side)
        if row.lower is not None and row.upper is not None and row.lower != row.upper:
            widths.append(line("", ranges, name, row.upper - row.lower))
    limits = [
        line(kind, bounds, name, value)
        for name, variable in zip(column_names, problem.variables, strict=True)
        for kind, value in _bounds(variable)
    ]
    for header, section in ("RANGES", widths), ("BOUNDS", limits):
        if section:
            yield from (header, *section)
    yield "ENDATA"


def _kind(row: Row) -> str:
    if row.lower is None:
        return "N" if row.upper is None else "L"
    return "E" if row.lower == row.upper else "G"


def _marker(integral: bool) -> str:
    return f"    MARKER    'MARKER'                 '{'INTORG' if integral else 'INTEND'}'"


def _bounds(variable: Variable) -> Iterator[tuple[str, Fraction | None]]:
    """Readers differ on an integer's default bounds and on a lone negative UP, so say them all."""
    lower, upper = variable.lower, variable.upper
    if lower == upper:
        yield ("FR" if lower is None else "FX"), lower
        return
    if lower != 0 or variable.integer or (upper is not None and upper < 0):
        yield ("MI" if lower is None else "LO"), lower
    if upper is not None or variable.integer:
        yield ("PL" if upper is None else "UP"), upper
