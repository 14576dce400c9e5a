"""The syntax of cddlib's and lrs's files: a header, a matrix and options."""

import re
from dataclasses import dataclass, field
from fractions import Fraction

from exactlp.formats.cdd_listing import Listing
from exactlp.formats.detect import LRS_BANNER
from exactlp.formats.source import Source
from exactlp.problem import Sense
from exactlp.support.input_limits import current_limits
from exactlp.support.text import quote

_LINEARITY = ("linearity", "equality", "partial_enum")
_REPRESENTATIONS, _FLAGS = ("h-representation", "v-representation"), ("hull", "nonnegative")
_KEYWORDS = ("begin", *_LINEARITY, *_REPRESENTATIONS, *_FLAGS)
_SENSES = {"maximize": Sense.MAXIMIZE, "minimize": Sense.MINIMIZE}
_SENSES |= {"maximise": Sense.MAXIMIZE, "minimise": Sense.MINIMIZE}
_ROUNDED = re.compile(r"-?[0-9]\.[0-9]{7}(?!00)[0-9]{2}E[+-][0-9]{2}").fullmatch  # cddlib's floats


@dataclass
class CddFile:
    generators: bool = False
    labelled: bool = False  # whether the file says which representation it is
    width: int = 0
    rows: list[list[Fraction]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)  # on which each row starts
    names: list[str] = field(default_factory=list)
    nonnegative: bool = False
    linear: set[int] = field(default_factory=set)  # counted from 0
    objective: tuple[Sense, list[Fraction]] | None = None
    keep: list[str] | None = None


class CddParser:
    def __init__(self, source: Source) -> None:
        self.source, self.listing = source, Listing(source)
        self.file = CddFile(generators=self.listing.voronoi, labelled=self.listing.voronoi)
        self.words, self.numbers, self.at = self.listing.words, self.listing.lines, 0
        self.linearity: list[tuple[int, int | None]] = []  # each row's number, with its line

    @property
    def line(self) -> int | None:
        """Of the last word taken."""
        return self.numbers[self.at - 1] if self.at else None

    def take(self, what: str) -> str:
        if self.at == len(self.words):
            cause = f"expected {what}, but the file ends (is it truncated?)"
            raise self.source.error(self.line, cause)
        self.at += 1
        return self.words[self.at - 1]

    def count(self, what: str) -> int:
        return self.source.count(self.take(what), self.line, what)

    @property
    def line_goes_on(self) -> bool:
        return self.at < len(self.words) and self.numbers[self.at] == self.line

    def skip_line(self) -> None:
        while self.line_goes_on:
            self.at += 1

    def end_line(self, option: str) -> None:
        if self.line_goes_on:
            raise self.source.error(self.line, f"{option} is followed by more than it should be")
        if self.at == len(self.words):
            self.source.warn_if_cut(self.line)

    def indices(self, option: str, noun: str) -> list[int]:
        size = self.count(f"the number of {noun}s after {option}")
        found = [self.count(f"a {noun}'s number after {option}") for _ in range(size)]
        self.end_line(option)
        return found

    def parse(self) -> CddFile:
        file = self.file
        file.names = self.listing.names
        self.refuse_lrs_without_matrix()
        while (word := self.take("begin").lower()) != "begin":
            following = self.words[self.at].lower() if self.line_goes_on else "begin"
            if word == "linearity" or (word in _LINEARITY and following.isdigit()):
                self.linearity += [(i, self.line) for i in self.indices(word, "row")]
            elif word in _REPRESENTATIONS or (word in _FLAGS and following in _KEYWORDS):
                file.generators |= word in ("v-representation", "hull")
                file.labelled |= word != "nonnegative"
                file.nonnegative |= word == "nonnegative"
            else:  # a title
                if word in (*_SENSES, "project", "eliminate") and following.isdigit():
                    self.source.warn(self.line, f"this is a title, as {word} belongs after end")
                self.skip_line()
        self.matrix()
        self.heed_lrs()
        if file.names and not len(file.names) == len(set(file.names) - {""}) == file.width - 1:
            cause = f"the variables comment must give {file.width - 1} different names"
            raise self.source.error(None, cause)
        file.names = file.names or default_names(file.width - 1)
        while self.at < len(self.words):
            self.option(self.take("an option").lower())
        for i, line in self.linearity:
            if not 1 <= i <= len(file.rows):
                cause = f"linearity names row {i}, but there are {len(file.rows)} rows"
                raise self.source.error(line, cause)
            file.linear.add(i - 1)
        return file

    def refuse_lrs_without_matrix(self) -> None:
        if LRS_BANNER.match(self.source.text) and "begin" not in self.words:
            cause = "as with its options lponly and restart, or after an error"
            if self.listing.infeasible:
                cause = "as it found no feasible solution"
            raise self.source.error(None, f"lrs printed no polyhedron here, {cause}")

    def heed_lrs(self) -> None:
        """Its remarks after the matrix may say that the rows are not the whole answer."""
        listing, count = self.listing, len(self.file.rows)
        if listing.infeasible and not count:
            self.linearity.clear()  # it announces the lines before it looks for a point
        elif listing.total and not count:
            cause = f"lrs counted {listing.total} rows but printed none, as with countonly"
            raise self.source.error(self.line, cause)
        elif listing.stopped_at is not None or listing.total > count:
            text = "lrs was told to stop early or to leave rows out, so some may be missing"
            self.source.warn(listing.stopped_at, text)

    def matrix(self) -> None:
        source, file, words = self.source, self.file, self.words
        size = self.take("the number of rows")
        height = source.count(size, self.line, "the number of rows") if size.strip("*") else None
        width = file.width = self.count("the number of columns")
        if not width:
            raise source.error(self.line, "there must be at least one column")
        if (kind := self.take("the number type")).lower() not in ("integer", "rational", "real"):
            raise source.error(self.line, f"expected integer, rational or real, not {quote(kind)}")
        start = self.at
        end = next((k for k in range(start, len(words)) if words[k].lower() == "end"), len(words))
        known, lines = source.numbers, self.numbers
        values = [
            known[word] if word in known else source.number(word, line)
            for word, line in zip(words[start:end], lines[start:end], strict=True)
        ]
        if kind == "real" and (word := next(filter(_ROUNDED, words[start:end]), None)):
            text = "is taken exactly, but cddlib has rounded it; cddexec_gmp prints fractions"
            source.warn(lines[words.index(word, start)], f"{quote(word)} {text}")
        self.at = end
        self.take("end")
        if len(values) != (len(values) // width if height is None else height) * width:
            wanted = f"{'' if height is None else f'{height} '}rows of {width} numbers"
            raise source.error(self.line, f"expected {wanted}, but found {len(values)} numbers")
        if not values and width > (most := current_limits().count // 100):
            cause = (
                f"a matrix with no rows may have at most {most:,} columns, 1% of the count limit"
            )
            raise source.error(self.line, cause)
        file.rows = [values[k : k + width] for k in range(0, len(values), width)]
        file.lines = lines[start:end:width]

    def option(self, word: str) -> None:
        source, file = self.source, self.file
        if word in _LINEARITY:
            self.linearity += [(i, self.line) for i in self.indices(word, "row")]
        elif word in _SENSES:
            if file.objective is not None:
                raise source.error(self.line, "this is a second objective")
            what = f"{file.width} numbers after {word}"
            costs = [source.number(self.take(what), self.line) for _ in range(file.width)]
            file.objective = _SENSES[word], costs
            self.end_line(word)
        elif word in ("project", "eliminate"):
            if file.keep is not None:
                raise source.error(self.line, "this is a second project or eliminate line")
            chosen = self.indices(word, "variable")
            if len({j for j in chosen if 1 <= j < file.width}) < len(chosen):
                cause = f"{word} needs different variables from 1 to {file.width - 1}"
                raise source.error(self.line, cause)
            if word == "eliminate":
                chosen = sorted(set(range(1, file.width)).difference(chosen))
            file.keep = [file.names[j - 1] for j in chosen]
        elif word == "begin":
            raise source.error(self.line, "the file holds a second polyhedron")
        else:
            source.warn(self.line, f"the option {quote(word)} is ignored")
            self.skip_line()


def default_names(n: int) -> list[str]:
    return [f"x{j + 1}" for j in range(n)]
