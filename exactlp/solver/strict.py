"""Feasibility with strict rows, by maximizing a margin t <= 1 that all of them must leave.

If the best t is positive, its point satisfies the strict rows. Otherwise the shadow prices add the
rows up to 0 < h with h <= 0, which is Motzkin's alternative: t's column forces a nonzero price on
some strict row.
"""

from exactlp.certificate import Certificate, Infeasible, Optimal, Vector
from exactlp.errors import InputError, InternalError
from exactlp.problem import Problem, Row, Sense, Variable, unused_name
from exactlp.support.rational import ONE
from exactlp.support.text import quote


def require_no_objective(problem: Problem) -> None:
    if any(variable.cost for variable in problem.variables):
        name = next(row.name for row in problem.rows if row.strict)
        raise InputError(
            f"cannot optimize over the strict row {quote(name)}, as the best value may not be "
            "attained; use <= or >=, or drop the objective to ask for feasibility"
        )


class Margin:
    """`problem` stands for one that has strict rows, no objective and no crossed sides."""

    def __init__(self, strict: Problem) -> None:
        self._constant, self._name = strict.constant, unused_name("margin", strict.variable_index)
        t, rows = len(strict.variables), list[Row]()
        self.origins: dict[str, tuple[str, int]] = {}
        for row in strict.rows:
            parts = [(row.columns, row.coefficients, row.lower, row.upper)]
            if row.strict:
                parts = [
                    ((*row.columns, t), (*row.coefficients, sign), lower, upper)
                    for sign, lower, upper in ((-ONE, row.lower, None), (ONE, None, row.upper))
                    if lower is not None or upper is not None
                ]
            for part in parts:
                rows.append(Row(str(len(rows)), *part))
                self.origins[rows[-1].name] = row.name, 1
        variables = [*strict.variables, Variable(self._name, None, ONE, ONE)]
        self.problem = Problem(variables, rows, sense=Sense.MAXIMIZE)

    def point(self, found: Vector) -> Vector:
        return Vector({name: value for name, value in found.items() if name != self._name})

    def original(self, found: Certificate) -> Certificate:
        """The certificate of the strict problem, from that of the closed one."""
        if isinstance(found, Optimal) and found.objective > 0:
            return Optimal(objective=self._constant, primal=self.point(found.primal), dual=Vector())
        if not isinstance(found, Optimal | Infeasible):
            raise InternalError("a margin that is at most 1 came out unbounded")
        weights = found.dual if isinstance(found, Optimal) else found.farkas
        return Infeasible(farkas=weights.carried(self.origins))
