"""A tableau's equations, written as a table or as a dictionary, in text or in LaTeX."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from exactlp.errors import InputError
from exactlp.formats import latex
from exactlp.support.numerals import format_rational
from exactlp.support.text import STYLES, printable, quote


class Equation(NamedTuple):
    """name + the sum of row[v] * v over the nonbasic v = rhs."""

    name: str
    row: Mapping[str, Fraction]
    rhs: Fraction
    value: Fraction  # of `name`; it is the rhs if every nonbasic variable is 0


class Equations(NamedTuple):
    variables: Sequence[str]
    rows: Sequence[Equation]
    goals: Sequence[Equation]  # the objective z, and in phase I also w
    resting: Mapping[str, Fraction]  # the nonbasic variables that are not 0
    trial: Mapping[str, Fraction]  # the basic variables' values in the dual's phase I


class Notation(NamedTuple):
    name: Callable[[str], str]
    number: Callable[[Fraction], str]
    word: Callable[[str], str]


TEXT = Notation(printable, format_rational, str)
LATEX = Notation(latex.symbol, latex.number, lambda word: rf"\mbox{{{word}}}")


def check_style(style: str) -> None:
    if style and style not in STYLES:
        raise InputError(f"there is no style {quote(style)}; choose from {', '.join(STYLES)}")


def show(system: Equations, style: str) -> str:
    check_style(style)
    in_latex, as_dictionary = style.startswith("latex"), style.endswith("dictionary")
    notation = LATEX if in_latex else TEXT
    cells = (_dictionary if as_dictionary else table)(system, notation)
    count, split = len(system.variables), 1 + len(system.rows)
    if not in_latex:
        text = _aligned(cells) if as_dictionary else _ruled(cells, count, split)
    elif as_dictionary:
        text = latex.display("r" * len(cells[0]), cells)
    elif (blocks := _in_blocks(cells, count, split)) is None:
        return show(system, "latex-dictionary")  # whose numbers can be broken
    else:
        text = blocks
    notes = [("nonbasic at", system.resting)]
    if as_dictionary:
        values = {e.name: e.value for e in (*system.rows, *system.goals) if system.resting}
        notes += [("so that", values), ("in phase 1", system.trial)]
    return "\n".join([text, *(listing(*note, in_latex) for note in notes if note[1])])


def listing(title: str, values: Mapping[str, Fraction], in_latex: bool, link: str = " = ") -> str:
    """`title x = 1, y = 2` as a line of text or a paragraph of LaTeX."""
    name, number, _ = LATEX if in_latex else TEXT
    items = [f"{name(key)}{link}{number(value)}" for key, value in values.items()]
    return _line(title, items, in_latex)


def unusual_bounds(
    bounds: Mapping[str, tuple[Fraction | None, Fraction | None]], in_latex: bool
) -> list[str]:
    """A line with the variables that are not just nonnegative, if there are any."""
    name, number, word = LATEX if in_latex else TEXT
    at_most, items = r" \le " if in_latex else " <= ", []
    for key, (lower, upper) in bounds.items():
        if lower is None and upper is None:
            items.append(name(key) + word(" free"))
        elif lower is not None and lower == upper:
            items.append(f"{name(key)} = {number(lower)}")
        elif lower != 0 or upper is not None:
            ends = [None if end is None else number(end) for end in (lower, upper)]
            items.append(at_most.join(filter(None, [ends[0], name(key), ends[1]])))
    return [_line("bounds", items, in_latex)] if items else []


def _line(title: str, items: list[str], in_latex: bool) -> str:
    if in_latex:
        return latex.paragraph(f"{title} " + ", ".join(f"${item}$" for item in items))
    return f"{title} {', '.join(items)}"


def table(system: Equations, notation: Notation) -> list[list[str]]:
    """The cells of the tableau, with its heading."""
    name, number, word = notation
    extra = (["value"] if system.resting else []) + (["phase 1"] if system.trial else [])
    cells = [[word("basis"), *map(name, system.variables), *map(word, ["rhs", *extra])]]
    for e in *system.rows, *system.goals:
        numbers = [*e.row.values(), e.rhs, *([e.value] if system.resting else [])]
        cells.append([name(e.name), *map(number, numbers)])
        if system.trial:
            cells[-1].append(number(system.trial[e.name]) if e.name in system.trial else "")
    return cells


def _dictionary(system: Equations, notation: Notation) -> list[list[str]]:
    name, number, _ = notation
    basic = {e.name for e in system.rows}
    gap = r"\," if notation is LATEX else " "
    cells = []
    for e in *system.rows, *system.goals:
        cells.append([name(e.name), "=", number(e.rhs)])
        for variable, entry in e.row.items():
            if variable not in basic:
                size = "" if abs(entry) == 1 else number(abs(entry)) + gap
                cells[-1] += (
                    ["-" if entry > 0 else "+", size + name(variable)] if entry else ["", ""]
                )
    return cells


def _in_blocks(cells: list[list[str]], count: int, split: int) -> str | None:
    """Arrays of as many columns as fit, each after the basis. None if a column is too wide."""
    widths, blocks = latex.column_widths(cells), [[0]]
    for k in range(1, len(widths)):
        if not latex.fits([widths[0], widths[k]]):
            return None
        if not latex.fits(widths[j] for j in [*blocks[-1], k]):
            blocks.append([0])
        blocks[-1].append(k)
    arrays = []
    for block in blocks:
        columns = "l" + "".join("|r" if k in (block[1], count + 1) else "r" for k in block[1:])
        lines = [[line[k] for k in block] for line in cells]
        arrays.append(latex.array(columns, [lines[0], None, *lines[1:split], None, *lines[split:]]))
    return "\n".join(arrays)


def _padded(cells: list[list[str]]) -> list[list[str]]:
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [list(map(str.rjust, line, widths)) for line in cells]


def _aligned(cells: list[list[str]]) -> str:
    return "\n".join(" ".join(line).rstrip() for line in _padded(cells))


def _ruled(cells: list[list[str]], count: int, split: int) -> str:
    parts = [
        [line[0], "  ".join(line[1 : count + 1]), "  ".join(line[count + 1 :])]
        for line in _padded(cells)
    ]
    lines = [" | ".join(line).rstrip() for line in parts]
    rule = "-+-".join("-" * len(part) for part in parts[0])
    return "\n".join([lines[0], rule, *lines[1:split], rule, *lines[split:]])
