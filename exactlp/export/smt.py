"""A claim as SMT-LIB queries, each of which says the answer that confirms it.

Each query stands alone, after `reset`: cvc5 allows `push` only under an option that z3 refuses.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction

from exactlp.export.statement import (
    Attained,
    Bounded,
    Endless,
    Fact,
    Part,
    Point,
    Statement,
    Terms,
)
from exactlp.export.wording import filled, heading, label, short_number
from exactlp.support.rational import ZERO, ratio
from exactlp.support.text import printable


def smt_text(statement: Statement) -> str:
    writer = _Writer(statement)
    queries = [query for part in statement.parts for query in writer.queries(part)]
    opening = [
        f"; {printable(heading(statement))}",
        "; The claim holds if the solver answers each query with its :status. In a name,",
        "; x. is a prefix, and % starts a byte of UTF-8 in hexadecimal.",
    ]
    return "\n".join([*opening, "", "\n(reset)\n\n".join(queries)]) + "\n"


class _Writer:
    def __init__(self, statement: Statement) -> None:
        self.statement, self.variables = statement, statement.problem.variables
        self.symbols = [_symbol(variable.name) for variable in self.variables]
        self.reals = [
            f"(to_real {symbol})" if variable.integer else symbol
            for symbol, variable in zip(self.symbols, self.variables, strict=True)
        ]

    def queries(self, part: Part) -> list[str]:
        statement, constraints = self.statement, self.statement.constraints
        f = self._sum(statement.terms, statement.constant)
        if isinstance(part, Attained):
            claim = f"({part.relation} {f} {_number(part.value)})"
            return [
                self._witness(
                    "A feasible point satisfies the claim.", constraints, claim, part.point
                )
            ]
        if isinstance(part, Endless):
            cone = [
                replace(c, relation=c.relation[0] + "=" if c.strict else c.relation, side=ZERO)
                for c in constraints
            ]
            slope = f"({part.relation} {self._sum(statement.terms)} 0.0)"
            title = (
                "A direction improves the objective, and leaves no constraint. So it is unbounded."
            )
            return [
                self._witness("A point is feasible.", constraints, None, part.point),
                self._witness(title, cone, slope, Point(part.ray, 1)),
            ]
        used = statement.used_by(part.lemma)
        if not isinstance(part, Bounded):
            return [self._query("These constraints alone have no solution.", used, None, "unsat")]
        negation = f"(not ({part.relation} {f} {_number(part.value)}))"
        return [self._query("These constraints alone imply the claim.", used, negation, "unsat")]

    def _witness(self, title: str, facts: Sequence[Fact], claim: str | None, point: Point) -> str:
        tops = dict(point.tops)
        hints = [
            f"(assert (= {real} {_number(ratio(tops.get(j, 0), point.bottom))}))"
            for j, real in enumerate(self.reals)
        ]
        return self._query(title, facts, claim, "sat", ["; Here it is.", *hints])

    def _query(
        self,
        title: str,
        facts: Sequence[Fact],
        claim: str | None,
        status: str,
        hints: Iterable[str] = (),
    ) -> str:
        lines = [
            f"; {title}",
            f"(set-logic {'QF_LIRA' if self.statement.problem.has_integers else 'QF_LRA'})",
            f"(set-info :status {status})",
            *(
                f"(declare-const {symbol} {'Int' if variable.integer else 'Real'})"
                for symbol, variable in zip(self.symbols, self.variables, strict=True)
            ),
            *(
                f"(assert ({c.relation} {self._sum(c.terms)} {_number(c.side)}))"
                f" ; {printable(label(c))}"
                for c in facts
            ),
            *([] if claim is None else [f"(assert {claim}) ; the claim"]),
        ]
        return "\n".join([*lines, *hints, "(check-sat)"])

    def _sum(self, terms: Terms, constant: Fraction = ZERO) -> str:
        items = [self.reals[j] if a == 1 else f"(* {_number(a)} {self.reals[j]})" for j, a in terms]
        if constant or not items:
            items.append(_number(constant))
        return items[0] if len(items) == 1 else f"(+ {filled(items)})"


def _symbol(name: str) -> str:
    """With a prefix, since even between bars a keyword is a keyword."""
    text = "".join(
        chr(byte) if 32 <= byte < 127 and chr(byte) not in '|\\%;"' else f"%{byte:02X}"
        for byte in name.encode("utf-8", "surrogatepass")
    )
    return f"x.{text}" if text.replace("_", "a").isalnum() else f"|x.{text}|"


def _number(value: Fraction) -> str:
    parts = [part if "." in part else part + ".0" for part in short_number(abs(value)).split("/")]
    text = parts[0] if len(parts) == 1 else f"(/ {parts[0]} {parts[1]})"
    return f"(- {text})" if value < 0 else text
