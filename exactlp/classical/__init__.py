"""The classical methods, to be watched step by step, and tableaux to pivot by hand.

slacks, tableau, notation   a basis as a textbook shows it
rules, run                  choosing a pivot; making it, with a watch for cycles
primal, dual, criss_cross, primal_dual, enumeration   the methods that go from basis to basis
system, ellipsoid, relaxation                         those that move a point through space
methods, step               the entry points, and what they report
"""

from exactlp.classical.methods import Steps, steps
from exactlp.classical.relaxation import relaxation_method
from exactlp.classical.run import CycleWarning
from exactlp.classical.step import Step, StepKind
from exactlp.classical.tableau import Tableau

__all__ = ["CycleWarning", "Step", "StepKind", "Steps", "Tableau", "relaxation_method", "steps"]
