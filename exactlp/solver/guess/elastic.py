"""The problem of least total violation, which turns "infeasible" into a question of optimality."""

from collections.abc import Container

from exactlp.basis import Partition
from exactlp.certificate import Status
from exactlp.problem import Problem, Row, Variable
from exactlp.solver.simplex.outcome import Outcome
from exactlp.support.rational import ONE, ZERO


class Elastic:
    """Each side of a row that is not `fixed` gets a variable for its violation. Their sum is the
    objective. The problem's variables are renamed x0, x1, ..., and the new ones are e0, e1, ...
    """

    def __init__(self, problem: Problem, fixed: Container[str] = ()) -> None:
        self._n = len(problem.variables)
        self.sides: list[tuple[int, int]] = []  # for each new variable: its row, and -1 or +1
        rows, minus_one = [], -ONE
        for i, row in enumerate(problem.rows):
            columns, coefficients = row.columns, row.coefficients
            for side, bound in (-1, row.lower), (1, row.upper):
                if bound is not None and row.name not in fixed:
                    columns += (self._n + len(self.sides),)
                    coefficients += (minus_one if side > 0 else ONE,)
                    self.sides.append((i, side))
            rows.append(Row(row.name, columns, coefficients, row.lower, row.upper))
        variables = [Variable(f"x{j}", v.lower, v.upper) for j, v in enumerate(problem.variables)]
        variables += [Variable(f"e{k}", ZERO, None, ONE) for k in range(len(self.sides))]
        self.problem = Problem(variables, rows)

    def original(self, outcome: Outcome) -> Outcome:
        """A violation's column is parallel to its row's logical one, so the basis carries over."""
        n, added = self._n, len(self.sides)

        def carried(indices: list[int]) -> list[int]:
            return [k if k < n else k - added for k in indices if not n <= k < n + added]

        basic = list(outcome.partition.basic)
        signs = {n + i: s for i, s in (self.sides[k - n] for k in basic if n <= k < n + added)}
        at_upper = set(carried(list(outcome.partition.at_upper)))
        partition = Partition(carried(basic) + list(signs), at_upper)
        return Outcome(Status.INFEASIBLE if signs else Status.LIMIT, partition, signs)
