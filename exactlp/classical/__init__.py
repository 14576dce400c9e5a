"""The classical methods, to be watched step by step, and tableaux to pivot by hand."""

from exactlp.classical.relaxation import relaxation_method
from exactlp.classical.stepping import Steps, steps
from exactlp.solver.textbook.run import CycleWarning
from exactlp.solver.textbook.step import Step, StepKind
from exactlp.solver.textbook.tableau import Tableau

__all__ = ["CycleWarning", "Step", "StepKind", "Steps", "Tableau", "relaxation_method", "steps"]
