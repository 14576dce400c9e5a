"""The dual of any linear program. Its variables are the shadow prices, under the rows' names.

For a minimization, a lower side has a price >= 0, an upper side a price <= 0, and an equation a
free one; for a maximization the signs swap. Each variable gives the row

    (A'y)_j + the prices of its bounds = c_j,

in which the price of a bound at 0 is left out, so that the row is the usual inequality.
"""

from collections.abc import Mapping
from fractions import Fraction

from exactlp.analysis.forms import Reformulation
from exactlp.analysis.question import Question, Subject, with_costs
from exactlp.certificate import Certificate, Infeasible, LpCertificate, Optimal, Unbounded, Vector
from exactlp.problem import Names, Problem, Row, Sense, Variable
from exactlp.solver.solve import solve
from exactlp.support.rational import ONE, ZERO


class _Dual(Reformulation):
    @property
    def _point_names(self) -> Mapping[str, int]:
        return self.original.row_index

    def _certificate(self, proof: Certificate) -> LpCertificate:
        sign = self.original.sense.sign
        if isinstance(proof, Optimal):
            prices = proof.primal.carried(self._variables)
            return Optimal(objective=proof.objective, primal=proof.dual, dual=prices)
        if isinstance(proof, Unbounded):
            return Infeasible(farkas=proof.ray.carried(self._variables).scaled(-sign))
        # An infeasible dual gives a ray, but does not say whether there is a point to start from.
        assert isinstance(proof, Infeasible)
        found = solve(with_costs(self.original.relaxed(), {})).certificate
        if isinstance(found, Optimal):
            return Unbounded(primal=found.primal, ray=proof.farkas.scaled(sign))
        assert isinstance(found, Infeasible)
        return found


def dual_form(problem: Subject, *, relax: bool = False) -> Reformulation:
    """The dual problem: a variable for each row, and a row for each variable, under their names.

    A row with two sides has two variables, NAME_lower and NAME_upper; so has each bound that is
    not 0. A row with no sides has none.
    """
    question = Question(problem, relax, None)
    primal = question.problem
    names, sign = Names(primal.row_index), primal.sense.sign
    variables, origins = list[Variable](), {}
    lines: list[dict[int, Fraction]] = [{} for _ in primal.variables]

    def add_price(name: str, side: int, value: Fraction, terms: list[tuple[int, Fraction]]) -> None:
        for j, entry in terms:
            lines[j][len(variables)] = entry
        lower, upper = (ZERO if side == way else None for way in (-sign, sign))
        variables.append(Variable(name, lower, upper, value))

    for row in primal.rows:
        sides = _sides(row)
        for side, value in sides.items():
            name = row.name if len(sides) == 1 else names.new(f"{row.name}_{_WORDS[side]}")
            add_price(name, side, value, list(row.terms()))
            origins[name] = row.name, 1
    rows = []
    for j, v in enumerate(primal.variables):
        limits: dict[int, Fraction | None] = {-1: v.cost, 1: v.cost}
        for side, value in _sides(v).items():
            if value or not side:
                add_price(names.new(f"{v.name}_{_WORDS[side]}"), side, value, [(j, ONE)])
            else:
                limits[side * sign] = None
        rows.append(Row(v.name, tuple(lines[j]), tuple(lines[j].values()), limits[-1], limits[1]))
    dual = Problem(
        variables,
        rows,
        sense=Sense.MAXIMIZE if sign > 0 else Sense.MINIMIZE,
        constant=primal.constant,
        name=f"{primal.name}_dual" if primal.name else "",
        objective_name=Names(primal.variable_index).new(primal.objective_name),
    )
    return _Dual(question.original, dual, origins, {}, Vector())


_WORDS = {-1: "lower", 0: "fixed", 1: "upper"}


def _sides(item: Variable | Row) -> dict[int, Fraction]:
    """By side: -1 for the lower, +1 for the upper, and 0 for both if they are equal."""
    sides = {0: item.lower} if item.lower == item.upper else {-1: item.lower, 1: item.upper}
    return {side: value for side, value in sides.items() if value is not None}
