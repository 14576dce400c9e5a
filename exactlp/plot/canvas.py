"""A matplotlib figure that takes exact coordinates of any size, and names as plain text."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import floor, log10
from typing import Any

from exactlp.errors import InputError, import_extra
from exactlp.formats.output import check_writable, save, split_suffixes
from exactlp.formats.source import Path
from exactlp.plot.plane import Point
from exactlp.support.numerals import approximate
from exactlp.support.rational import ONE, ZERO
from exactlp.support.text import printable

FORMATS = (".png", ".svg", ".pdf")


def literal(text: str, width: int = 60) -> str:
    """Text that matplotlib shows as it is, cut to a width."""
    text = printable(text)
    return (text if len(text) <= width else text[: width - 3] + "...").replace("$", r"\$")


def check_output(path: Path | None) -> None:
    """Fail before the work if the picture could not be drawn or saved."""
    import_extra("matplotlib", "plot")
    if path is not None:
        if split_suffixes(path)[0] not in FORMATS:
            raise InputError(f"cannot write {path}: a picture is {', '.join(FORMATS)}")
        check_writable(path)


class Scale:
    """One axis of the view. Where floats could not tell its ends apart, it is shifted or scaled."""

    def __init__(self, low: Fraction, high: Fraction) -> None:
        self.low, self.high, self.span = low, high, high - low
        self.power = floor(log10(self.span.numerator) - log10(self.span.denominator))
        unit = Fraction(10) ** self.power
        self.origin = ZERO
        if abs(low) > 10**9 * self.span:
            short = Fraction(approximate(low, 12))
            self.origin = short if abs(short - low) < 100 * self.span else low // unit * unit
        self._unit = unit if abs(self.power) > 30 else ONE

    @staticmethod
    def around(values: Iterable[Fraction], margin: Fraction) -> Scale:
        """The values, with this share of their spread to spare on each side."""
        values = list(values) or [ZERO]
        low, high = min(values), max(values)
        spare = margin * (high - low) or abs(low) / 2 or ONE
        return Scale(low - spare, high + spare)

    def __call__(self, value: Fraction) -> float:
        return float((value - self.origin) / self._unit)

    def label(self, name: str) -> str:
        text = literal(name)
        if self.origin:
            size = approximate(abs(self.origin), 30)
            rounded = "~" if Fraction(size) != abs(self.origin) else ""
            text = f"({text} {'+' if self.origin < 0 else '-'} {rounded}{size})"
        return text if self._unit == 1 else f"{text} / 1e{self.power}"


class Canvas:
    def __init__(self, x: Scale, y: Scale, names: Sequence[str], axes: Any = None) -> None:
        if axes is None:
            module = import_extra("matplotlib.figure", "plot")
            axes = module.Figure(figsize=(8.5, 5), layout="constrained").add_subplot()
            # Without pyplot, Jupyter has no way of its own to show a figure.
            axes.figure._repr_png_ = lambda: _render(axes.figure, "png")
        self.axes, self.x, self.y = axes, x, y
        self.corners = [(x.low, y.low), (x.high, y.low), (x.high, y.high), (x.low, y.high)]
        self._legend: dict[str, Any] = {}
        axes.set(xlim=(x(x.low), x(x.high)), ylim=(y(y.low), y(y.high)))
        axes.set(xlabel=x.label(names[0]), ylabel=y.label(names[1]))

    def line(self, points: Sequence[Point], label: str = "", **look: Any) -> None:
        if points:
            self._name(self.axes.plot(*self._columns(points), **look)[0], label)

    def fill(self, points: Sequence[Point], label: str = "", **look: Any) -> None:
        if points:
            self._name(self.axes.fill(*self._columns(points), linewidth=0, **look)[0], label)

    def arrow(self, start: Point, end: Point, color: str, width: float = 2) -> None:
        look = {"arrowstyle": "-|>", "color": color, "lw": width, "shrinkA": 0, "shrinkB": 3}
        self.axes.annotate("", self._at(end), self._at(start), arrowprops=look, zorder=5)

    def normal(self, start: Point, a: Fraction, b: Fraction, color: str) -> None:
        """A short arrow toward greater a x + b y, across its level lines as they appear."""
        u, v = a * self.x.span, b * self.y.span
        size = 12 * max(abs(u), abs(v))
        end = start[0] + u / size * self.x.span, start[1] + v / size * self.y.span
        self.arrow(start, end, color, 1.5)

    def note(self, point: Point, text: str, below: bool = False) -> None:
        """Text beside a point, on the side that has more room."""
        way = 1 if 8 * (point[0] - self.x.low) < 7 * self.x.span else -1
        self.axes.annotate(
            literal(text),
            self._at(point),
            (9 * way, -16 if below else 9),
            textcoords="offset points",
            ha="left" if way > 0 else "right",
            bbox={"boxstyle": "round,pad=0.2", "fc": "white", "ec": "none", "alpha": 0.8},
            zorder=8,
        )

    def explain_x(self, text: str) -> None:
        self.axes.set_xlabel(f"{self.axes.get_xlabel()}, {literal(text, 80)}")

    def finish(self, title: str, path: Path | None) -> Any:
        self.axes.set_title(literal(title, 70))
        if self._legend:
            labels = [literal(label, 44) for label in self._legend]
            place = {"loc": "upper left", "bbox_to_anchor": (1.02, 1), "borderaxespad": 0}
            # Older versions drop a label that starts with an underscore, so set the texts after.
            legend = self.axes.legend(self._legend.values(), ["-"] * len(labels), **place)
            for text, label in zip(legend.get_texts(), labels, strict=True):
                text.set(text=label, fontsize="small")
        if path is not None:
            save(path, _render(self.axes.figure, split_suffixes(path)[0][1:]))
        return self.axes.figure

    def _name(self, artist: Any, label: str) -> None:
        if label:
            artist.set_label(label)
            self._legend.setdefault(label, artist)

    def _at(self, point: Point) -> tuple[float, float]:
        return self.x(point[0]), self.y(point[1])

    def _columns(self, points: Sequence[Point]) -> Iterable[Sequence[float]]:
        return zip(*map(self._at, points), strict=True)


def _render(figure: Any, kind: str) -> bytes:
    """The same picture gives the same bytes: no date, and no random ids."""
    stream = io.BytesIO()
    metadata = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(kind)
    settings = {"svg.hashsalt": "exactlp", "svg.fonttype": "none"}
    with import_extra("matplotlib", "plot").rc_context(settings), warnings.catch_warnings():
        if kind == "svg":  # its text is set by the viewer, with the viewer's fonts
            warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(stream, format=kind, dpi=110, metadata=metadata)
    return stream.getvalue()
