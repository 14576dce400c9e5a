"""DIMACS minimum-cost flow files.

    p min NODES ARCS                 first, and once
    n NODE SUPPLY                    at most once for a node; the default is 0
    a TAIL HEAD LOWER UPPER COST     exactly ARCS times
    c ...                            anywhere

Node 3 has the row n3: outflow - inflow = supply. The flow from 3 to 5 is the variable x3_5, and on
parallel arcs x3_5_2, x3_5_3, ... A node that no line mentions would say 0 = 0, and gets no row.
"""

from collections import Counter, defaultdict
from fractions import Fraction

from exactlp.formats.source import Source
from exactlp.problem import Problem, Row, Variable
from exactlp.support.rational import ONE, ZERO
from exactlp.support.text import quote

_FORMS = {"p": "p min NODES ARCS", "n": "n NODE SUPPLY", "a": "a TAIL HEAD LOWER UPPER COST"}
_MINUS_ONE = -ONE


def read_dimacs(source: Source) -> Problem:
    reader = _Reader(source)
    for line, text in enumerate(source.text.split("\n"), 1):
        words = text.split()
        if words and words[0][0] not in "cC":
            reader.read_line(words, line)
    return reader.problem()


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.header: int | None = None  # its line
        self.last = 0  # the last line that is no comment
        self.nodes = self.arcs = 0
        self.supply: dict[int, Fraction] = {}
        self.terms: dict[int, dict[int, Fraction]] = defaultdict(dict)  # by node
        self.variables: list[Variable] = []
        self.parallel = Counter[tuple[int, int]]()

    def read_line(self, words: list[str], line: int) -> None:
        error, kind, self.last = self.source.error, words[0].lower(), line
        if kind not in _FORMS:
            raise error(line, f"a line must start with c, p, n or a, not {quote(words[0])}")
        if kind == "p" and self.header is not None:
            raise error(line, f"there is a p line already, on line {self.header}")
        if kind != "p" and self.header is None:
            raise error(line, f"the line `{_FORMS['p']}` must come first")
        if kind == "p" and words[1:] and words[1].lower() != "min":
            raise error(line, f"only the problem type min can be read, not {quote(words[1])}")
        if len(words) != _FORMS[kind].count(" ") + 1:
            raise error(line, f"expected `{_FORMS[kind]}`, but the line has {len(words)} fields")
        if kind == "a":
            self._read_arc(words, line)
        elif kind == "n":
            if (node := self._node(words[1], line)) in self.supply:
                raise error(line, f"node {node} has a supply already")
            self.supply[node] = self.source.number(words[2], line)
        else:
            self.header = line
            self.nodes = self.source.count(words[2], line, "the number of nodes")
            self.arcs = self.source.count(words[3], line, "the number of arcs")

    def _node(self, word: str, line: int) -> int:
        node = self.source.count(word, line, "a node")
        if not 1 <= node <= self.nodes:
            raise self.source.error(line, f"there is no node {node}: they are 1 to {self.nodes}")
        return node

    def _read_arc(self, words: list[str], line: int) -> None:
        source, j = self.source, len(self.variables)
        if j == self.arcs:
            raise source.error(line, f"there are more arcs than the {self.arcs} declared")
        tail, head = self._node(words[1], line), self._node(words[2], line)
        lower, upper, cost = (source.number(word, line) for word in words[3:])
        if upper < lower:
            raise source.error(
                line, f"the capacity {quote(words[4])} is below the lower bound {quote(words[3])}"
            )
        self.parallel[tail, head] = count = self.parallel[tail, head] + 1
        name = f"x{tail}_{head}" + (f"_{count}" if count > 1 else "")
        self.variables.append(Variable(name, lower, upper, cost))
        leaving, entering = self.terms[tail], self.terms[head]
        if tail != head:  # a loop cancels out of its node's row
            leaving[j], entering[j] = ONE, _MINUS_ONE

    def problem(self) -> Problem:
        if self.header is None:
            raise self.source.error(None, f"there is no line `{_FORMS['p']}`")
        self.source.warn_if_cut(self.last)
        if len(self.variables) < self.arcs:
            raise self.source.error(
                self.header,
                f"{self.arcs} arcs are declared but {len(self.variables)} follow "
                "(is the file truncated?)",
            )
        rows = []
        for node in sorted(self.terms.keys() | self.supply.keys()):
            terms, supply = self.terms[node], self.supply.get(node, ZERO)
            rows.append(Row(f"n{node}", tuple(terms), tuple(terms.values()), supply, supply))
        return Problem(self.variables, rows)
