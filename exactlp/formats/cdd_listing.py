"""The polyhedron within what lrs and cddlib print, without the remarks around it and among it."""

import json
import re

from exactlp.formats.source import Source

_NAMES = re.compile(r'\*\s*variables((?:\s+"(?:[^"\\\s]|\\.)*+")++)\s*')
_UNKNOWN_SIZE = re.compile(r"(?i)\*+\s+[0-9]+\s+(?:integer|rational|real)\b")  # lrs's row count
# lrs's cobases and slacks, which stand among the rows, and cddlib's log.
_ANNOTATION = re.compile(r"[VF]#[0-9]|slack ineq:|size = [0-9]|Number Type =")
# What follows the answer of `cddexec --repall`: incidences, adjacencies, and the input again.
_APPENDIX = re.compile(r"(?:Vertex|Facet) (?:incidence|adjacency)$")
_REDUNDANT = re.compile(r"\*\s*[0-9]+ redundant row")  # redund lists them on the next line
_STOPPED = re.compile(r"\*(?:Tree truncated|Maximum number of output lines|maxcobases =)")
_TOTALS = re.compile(r"\*Totals: (?:vertices=([0-9]{1,18}) rays|facets)=([0-9]{1,18})")


class Listing:
    """The words that state the polyhedron, and what the remarks tell about it."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self.words: list[str] = []
        self.lines: list[int] = []  # the line of each word
        self.names: list[str] = []
        self.voronoi = False  # lrs then prints generators, with no line to say so
        self.infeasible = False
        self.stopped_at: int | None = None  # the line on which lrs says that it stopped early
        self.total = 0  # the vertices and rays, or the facets, that lrs counted
        self._header: int | None = None  # in an open matrix of lrs, the word that starts it again
        self._open = self._ended = self._row_numbers_follow = False
        for number, line in enumerate(source.text.split("\n"), 1):
            if not (words := line.split()):
                continue
            if words[0][0] in "-0123456789":
                if not self._row_numbers_follow:
                    self._keep(words, number)
            elif self._ended and _APPENDIX.match(line.strip()):
                break
            else:
                self._other_line(line.strip(), words, number)

    def _keep(self, words: list[str], number: int) -> None:
        self.words += words
        self.lines += [number] * len(words)

    def _other_line(self, text: str, words: list[str], number: int) -> None:
        self._row_numbers_follow = self._ended and bool(_REDUNDANT.match(text))
        if text.lstrip("*") == "No feasible solution":
            self.infeasible = True
        elif _UNKNOWN_SIZE.match(text):
            self._open = True
            self._keep(words, number)
        elif text[0] in "*#":
            self._comment(text, number)
        elif not _ANNOTATION.match(text):
            self._follow(words)
            self._keep(words, number)

    def _follow(self, words: list[str]) -> None:
        """When its numbers overflow, lrs leaves its matrix open and prints everything again."""
        first = words[0].lower()
        if words[-1].lower() == "end":
            self._open, self._ended = False, self._ended or len(words) == 1
        elif self._open and first in ("h-representation", "v-representation"):
            self._header = len(self.words)
        elif self._open and first == "begin":
            del self.words[: self._header], self.lines[: self._header]
            self._open, self._header = False, None

    def _comment(self, text: str, number: int) -> None:
        if match := _NAMES.fullmatch(text):
            try:
                self.names += json.loads(f"[{','.join(match[1].split())}]")
            except ValueError:
                raise self._source.error(number, "a variable's name is not a JSON string") from None
        elif match := _TOTALS.match(text):
            self.total = int(match[1] or 0) + int(match[2])
        elif _STOPPED.match(text):
            self.stopped_at = number
        elif text.startswith("*Voronoi Diagram"):
            self.voronoi = True
