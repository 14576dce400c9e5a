"""Column generation, what is built on it, and Lagrangian relaxation."""

from exactlp.structured.decomposition.columns import Column, Master, generate_columns
from exactlp.structured.decomposition.cutting import Cut, CuttingPlan, cutting_stock
from exactlp.structured.decomposition.knapsacks import Knapsack, knapsack
from exactlp.structured.decomposition.lagrangian import Lagrangian, lagrangian_bound
from exactlp.structured.decomposition.wolfe import Decomposed, dantzig_wolfe

__all__ = [
    "Column", "Cut", "CuttingPlan", "Decomposed", "Knapsack", "Lagrangian", "Master",
    "cutting_stock", "dantzig_wolfe", "generate_columns", "knapsack", "lagrangian_bound",
]  # fmt: skip
