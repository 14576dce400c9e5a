"""Single constraints a.x <= b, a.x < b and a.x = b, and two ways to show that one is implied.

From a problem:  by (1) of `lp.py`, with f = a.
From a list:     a sum of rows, with no negative multiplier on an inequality, has the left side a
                 and a right side of at most b. If it is b itself, a.x < b needs a strict row.

Each constraint is scaled by a positive number so that (a, b) are integers with no common factor.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from math import gcd, lcm
from typing import Any, NamedTuple

from exactlp.certificate import Rejected, Vector
from exactlp.certificate.sides import Derivation, Empty, Relation, Side, StatedRow
from exactlp.problem import Problem, Row, Variable
from exactlp.verifier.lp import check, check_infeasible, dense, upper_bound

AT_MOST, LESS, EQUAL = Relation.AT_MOST, Relation.LESS, Relation.EQUAL


class Linear(NamedTuple):
    terms: dict[int, int]  # by column, with no zeros
    bound: int
    relation: Relation

    def slack(self, tops: Sequence[Any], bottom: int) -> Any:
        """bottom * (b - a.x), at x = tops / bottom."""
        return self.bound * bottom - sum([a * tops[j] for j, a in self.terms.items()])

    def holds(self, tops: Sequence[Any], bottom: int) -> bool:
        slack = self.slack(tops, bottom)
        return bool(self.relation != EQUAL if slack > 0 else slack == 0 and self.relation != LESS)

    def halves(self) -> list[Linear]:
        """An inequality itself; or for an equation, a.x <= b and -a.x <= -b."""
        if self.relation != EQUAL:
            return [self]
        half = Linear(self.terms, self.bound, AT_MOST)
        return [half, half.negated()]

    def negated(self) -> Linear:
        return Linear({j: -a for j, a in self.terms.items()}, -self.bound, self.relation)


@check.register
def check_empty(certificate: Empty, problem: Problem) -> str:
    check_infeasible(certificate.infeasible, problem)
    return "the set is empty; completeness is proved, as there is nothing to list"


def primitive(terms: Mapping[int, Any], bound: Any, relation: Relation) -> Linear:
    """From ints or Fractions."""
    ratios = [a.as_integer_ratio() for a in (*terms.values(), bound)]
    scale = lcm(*[q for _, q in ratios])
    *whole, top = [p * (scale // q) for p, q in ratios]
    return lowest_terms(dict(zip(terms, whole, strict=True)), top, relation)


def lowest_terms(terms: Mapping[int, int], bound: int, relation: Relation) -> Linear:
    common = gcd(bound, *terms.values()) or 1
    return Linear({j: a // common for j, a in terms.items() if a}, bound // common, relation)


def sides(problem: Problem) -> dict[Side, Linear]:
    """The problem's constraints: rows and then variables, each lower side before the upper."""
    if problem.has_integers:
        raise Rejected("the problem has integer variables, and the certificate is not relaxed")
    items: list[tuple[str, Row | Variable, dict[int, Any], bool]]
    items = [("row", row, dict(row.terms()), row.strict) for row in problem.rows]
    items += [("variable", v, {j: 1}, False) for j, v in enumerate(problem.variables)]
    found = {}
    for kind, item, terms, strict in items:
        relation = LESS if strict else AT_MOST
        if item.lower is not None and item.lower == item.upper and not strict:
            found[Side(kind, item.name, "both")] = primitive(terms, item.upper, EQUAL)
            continue
        if item.lower is not None:
            found[Side(kind, item.name, "lower")] = primitive(terms, item.lower, relation).negated()
        if item.upper is not None:
            found[Side(kind, item.name, "upper")] = primitive(terms, item.upper, relation)
    return found


def stated(rows: Iterable[StatedRow], index: Mapping[str, int]) -> dict[str, Linear]:
    """The rows by name. They may hold only the variables in `index`."""
    found = {}
    for row in rows:
        if row.name in found:
            raise Rejected("two rows are named {}", row.name)
        if row.relation not in (AT_MOST, LESS, EQUAL):
            raise Rejected("row {} has an unknown relation", row.name)
        for name in row.terms.numerators:
            if name not in index:
                raise Rejected("row {} may not hold the variable {}", row.name, name)
        terms = {index[name]: top for name, top in row.terms.numerators.items()}
        found[row.name] = primitive(terms, row.bound * row.terms.denominator, row.relation)
    return found


def check_derived(problem: Problem, row: Linear, proof: Derivation, name: str) -> None:
    """Every point of the problem satisfies the row."""
    for half, w in zip(row.halves(), (proof.upper, proof.lower), strict=False):
        if w is None:
            raise Rejected("the equation {} needs multipliers for both directions", name)
        bound, strict = upper_bound(problem, half.terms, w)  # type: ignore[arg-type]
        if not _within(half, bound - half.bound, strict):
            raise Rejected("the multipliers of {} give only the bound {}", name, bound)


def check_all_derived(
    problem: Problem, rows: Mapping[str, Linear], proofs: Mapping[str, Derivation]
) -> None:
    require_same_names(rows, proofs, "multipliers")
    for name, row in rows.items():
        check_derived(problem, row, proofs[name], name)


def check_follow(
    system: Mapping[str, Linear], targets: Iterable[Linear], proofs: Sequence[Vector], where: str
) -> None:
    """Each inequality of `targets` follows from the system, by the proof in the same position."""
    count = 0
    for count, target in enumerate(targets, 1):
        if count > len(proofs):
            raise Rejected(f"{where} has too few proofs")
        weights, bottom = proofs[count - 1].numerators, proofs[count - 1].denominator
        rest = {j: -a * bottom for j, a in target.terms.items()}
        excess, strict = -target.bound * bottom, False
        for name, weight in weights.items():
            if name not in system:
                raise Rejected(f"{where} cites the row {{}}, which is not there", name)
            terms, bound, relation = system[name]
            if weight < 0 and relation != EQUAL:
                raise Rejected(f"{where} puts a negative multiplier on the inequality {{}}", name)
            for j, a in terms.items():
                rest[j] = rest.get(j, 0) + weight * a
            excess += weight * bound
            strict = strict or (relation == LESS and weight > 0)
        if any(rest.values()) or not _within(target, excess, strict):
            raise Rejected(f"proof {{}} of {where} does not give its row", count)
    if count < len(proofs):
        raise Rejected(f"{where} has too many proofs")


def check_alone(
    system: Mapping[Any, Linear], key: Any, witness: Vector, index: Mapping[str, int]
) -> None:
    """The witness violates the row `key` and no other, so the others do not imply that row."""
    tops = dense(witness, index, "variable")
    if [k for k, row in system.items() if not row.holds(tops, witness.denominator)] != [key]:
        raise Rejected("the witness of {} does not violate that row alone", str(key))


def check_independent(vectors: Sequence[Mapping[int, Any]], what: str) -> None:
    """Each vector has a column to itself, which makes them linearly independent."""
    uses: dict[int, int] = defaultdict(int)
    for vector in vectors:
        for j in vector:
            uses[j] += 1
    if not all(any(uses[j] == 1 for j in vector) for vector in vectors):
        raise Rejected(f"one of the {what} has no variable to itself")


def require_same_names(rows: Mapping[str, Any], evidence: Mapping[str, Any], what: str) -> None:
    if odd := rows.keys() ^ evidence.keys():
        raise Rejected(f"the {what} do not match the rows: see {{}}", min(map(str, odd)))


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count} {noun if count == 1 else plural or noun + 's'}"


def _within(target: Linear, excess: Any, strict: bool) -> bool:
    return bool(excess < 0 or (excess == 0 and (strict or target.relation != LESS)))
