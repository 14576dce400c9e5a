"""Writing certificates in the VIPR format, version 1.0, for other checkers to check.

A linear program's certificate is a tree of one leaf. A leaf becomes a `lin` step over its rows and
bounds, or a `rnd` step if its bound is rounded. A branch becomes two `asm` and one `uns`.
"""

from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property

from exactlp.certificate import Certificate, Infeasible, Optimal, Status, Vector
from exactlp.certificate.base import as_certificate
from exactlp.certificate.integer import BranchTree, Node
from exactlp.errors import InputError
from exactlp.formats.output import refuse_strict_rows, safe_names, save, title
from exactlp.formats.source import Path
from exactlp.problem import HasProblem, Problem, Row, as_problem, unused_name
from exactlp.support.numerals import format_rational
from exactlp.verifier import verify
from exactlp.verifier.door import Region

_ABSURD = "G 1 0"


def write_vipr(problem: Problem | HasProblem, certificate: Certificate, path: Path) -> None:
    """Write a problem with the certificate of its optimum, its infeasibility or its bound.

    The file is written whole or not at all, and only if the certificate is a proof.
    """
    problem, certificate = as_problem(problem), as_certificate(certificate)
    if getattr(certificate, "status", None) == Status.UNBOUNDED:
        raise InputError("VIPR cannot say that a problem is unbounded; save the proof as .json")
    if not isinstance(certificate, Optimal | Infeasible | BranchTree):
        raise InputError(
            f"VIPR holds the certificate of a solve, not {type(certificate).__name__}; use JSON"
        )
    refuse_strict_rows(problem, "VIPR")
    if not (verdict := verify(problem, certificate)):
        raise InputError(f"the certificate is not a proof for this problem: {verdict.message}")
    if getattr(certificate, "relaxed", False):
        problem = problem.relaxed()
    save(path, "\n".join(_Writer(problem, certificate).lines()) + "\n")


class _Writer:
    def __init__(self, problem: Problem, certificate: Optimal | Infeasible | BranchTree) -> None:
        self.problem, self.certificate = problem, certificate
        self.region = Region(problem, getattr(certificate, "splits", {}))
        self.constraints: list[str] = []  # those of the problem, then the derived ones
        self.source: dict[tuple[int, bool], int] = {}  # which of them is t's (t, is lower) bound
        self.bound, self.attained = (
            None if value is None else value - problem.constant
            for value in (
                getattr(certificate, "bound", getattr(certificate, "objective", None)),
                getattr(certificate, "objective", None),
            )
        )
        self.sense = "G" if problem.sense.sign > 0 else "L"

    def lines(self) -> list[str]:
        problem, variables = self.problem, self.problem.variables
        names = safe_names((variable.name for variable in variables), _repair, "variables")
        bounds = self._state_problem(names)
        stated = len(self.constraints)
        self._derive()
        integers = [str(j) for j, variable in enumerate(variables) if variable.integer]
        point = getattr(self.certificate, "primal", None)
        index = problem.variable_index
        best = [] if point is None else ["best " + _vector((index[v], point[v]) for v in point)]
        comments = [title(problem.name)]
        if problem.constant:
            comments.append(f"Add {format_rational(problem.constant)} to each objective value.")
        return [
            *(f"% {comment}" for comment in comments if comment),
            "VER 1.0",
            *(f"VAR {len(names)}", *names),
            *(f"INT {len(integers)}", *([" ".join(integers)] if integers else [])),
            *(f"OBJ {problem.sense}", _vector(enumerate(v.cost for v in variables))),
            *(f"CON {stated} {bounds}", *self.constraints[:stated]),
            f"RTP {self._claim()}",
            *(f"SOL {len(best)}", *best),
            *(f"DER {len(self.constraints) - stated}", *self.constraints[stated:]),
        ]

    def _claim(self) -> str:
        if self.certificate.status == Status.INFEASIBLE:
            return "infeas"
        lower, upper = (self.bound, self.attained)[:: self.problem.sense.sign]
        low = "-inf" if lower is None else format_rational(lower)
        return f"range {low} {'inf' if upper is None else format_rational(upper)}"

    def _state_problem(self, names: list[str]) -> int:
        """Returns the number of bounds."""
        n, rows = len(names), self.problem.rows
        row_names = safe_names((row.name for row in rows), _repair, "rows")
        taken = set(row_names)
        for t, name in enumerate(names + row_names):
            item = self.region.items[t]
            sides = [("G", "_lo", item.lower, [True]), ("L", "_up", item.upper, [False])]
            if t >= n and item.lower == item.upper:
                sides = [("E", "", item.lower, [True, False])]
            for sense, suffix, side, roles in sides:
                if side is not None:
                    plain = t >= n and (not suffix or item.lower is None or item.upper is None)
                    taken.add(label := name if plain else unused_name(name + suffix, taken))
                    self.source.update({(t, role): len(self.constraints) for role in roles})
                    self.constraints.append(
                        f"{label} {sense} {format_rational(side)} {self._form(t)}"
                    )
        if not self.constraints:
            self.constraints.append("pad G 0 0")  # viprchk needs a constraint
        return sum(t < n for t, _ in self.source)

    def _form(self, t: int) -> str:
        item = self.region.items[t]
        return _vector(item.terms()) if isinstance(item, Row) else f"1 {t} 1"

    def _add(self, claim: str, reason: str) -> int:
        k = len(self.constraints)
        self.constraints.append(f"d{k} {claim} {{ {reason} }} -1")
        return k

    def _derive(self) -> None:
        certificate, problem = self.certificate, self.problem
        if isinstance(certificate, Optimal):
            self._bound(certificate.dual, rounded=False)
        elif isinstance(certificate, BranchTree):
            if self.bound is not None or certificate.status == Status.INFEASIBLE:
                self._tree(certificate.tree)
        elif certificate.crossed is None:
            self._refute(certificate.farkas)
        elif certificate.crossed.row is None:
            self._cross(problem.variable_index[certificate.crossed.variable or ""])
        else:
            self._cross(len(problem.variables) + problem.row_index[certificate.crossed.row])

    def _tree(self, tree: Iterable[Node]) -> None:
        # For each branch above: t, k, and the subtrees that are done, as (step, assumption, empty).
        above: list[tuple[int, int, list[tuple[int, int, bool]]]] = []
        replaced: list[int] = []  # the source that each assumption in force has taken over from

        def assume(t: int, bound: int, up: bool) -> None:
            self.region.descend(t, bound, up)
            replaced.append(self.source.get((t, up), -1))
            claim = f"{'G' if up else 'L'} {format_rational(bound)} {self._form(t)}"
            self.source[t, up] = self._add(claim, "asm")

        for node in tree:
            if node.is_branch:
                t, k = self.region.branch_of(node)
                above.append((t, k, []))
                assume(t, k, up=False)
                continue
            step, empty = self._leaf(node), node.dual is None
            while above:
                t, k, done = above[-1]
                up = bool(done)
                done.append((step, self.source[t, up], empty))
                self.source[t, up] = replaced.pop()
                self.region.ascend(len(above) - 1)
                if not up:
                    assume(t, k + 1, up=True)
                    break
                above.pop()
                empty = all(flag for _, _, flag in done)
                cases = " ".join(f"{i} {assumption}" for i, assumption, _ in done)
                step = self._add(_ABSURD if empty else self._goal(), f"uns {cases}")

    def _goal(self) -> str:
        assert self.bound is not None
        return f"{self.sense} {format_rational(self.bound)} OBJ"

    def _leaf(self, node: Node) -> int:
        if node.dual is not None:
            return self._bound(node.dual, rounded=bool(self.region.step))
        if node.farkas is not None:
            return self._refute(node.farkas)
        return self._cross(self.region.path[-1][0])

    def _sum(self, w: Vector, sign: int, unit: Fraction) -> str:
        """The multipliers of the verifier's sum, which is an upper bound, divided by `unit`."""
        factors = self.region.factors(w, sign)
        return _vector((self.source[t, factor < 0], factor / unit) for t, factor in factors)

    def _bound(self, dual: Vector, rounded: bool) -> int:
        sign, step = -self.problem.sense.sign, self.region.step
        if not rounded:
            return self._add(self._goal(), "lin " + self._sum(dual, sign, Fraction(sign)))
        reason = "rnd " + self._sum(dual, sign, sign * step)
        if step == 1:
            return self._add(self._goal(), reason)
        # `rnd` needs whole coefficients, so round the objective in units of its step.
        side = format_rational(-sign * self.region.least(dual) / step)
        k = self._add(f"{self.sense} {side} {self._objective_in_steps}", reason)
        return self._add(self._goal(), f"lin 1 {k} {format_rational(step)}")

    @cached_property
    def _objective_in_steps(self) -> str:
        return _vector(enumerate(v.cost / self.region.step for v in self.problem.variables))

    def _refute(self, farkas: Vector) -> int:
        return self._add(_ABSURD, "lin " + self._sum(farkas, 0, Fraction(-1)))

    def _cross(self, t: int) -> int:
        pairs = (self.source[t, True], Fraction(1)), (self.source[t, False], Fraction(-1))
        return self._add(_ABSURD, "lin " + _vector(pairs))


def _vector(terms: Iterable[tuple[int, Fraction]]) -> str:
    entries = [f"  {index} {format_rational(value)}" for index, value in sorted(terms) if value]
    return str(len(entries)) + "".join(entries)


def _repair(name: str) -> str:
    name = "".join(c if c.isprintable() and not c.isspace() else "_" for c in name)
    return "_" + name if name[0] == "%" else name
