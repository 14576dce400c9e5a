"""Certificates of `exactlp.structured`. Pickles may name each class as this package's own."""

from exactlp.support.lazy import lazy_names

_HOMES = {
    ".splitting": "Part PathDecomposition PermutationDecomposition",
    ".unimodularity": "Reason Removal Submatrix TotallyUnimodular NotTotallyUnimodular",
    ".knapsack": "Stage KnapsackOptimal CuttingStockBounds",
    ".lagrangian": "Subproblem LagrangianBound",
    ".ball": "BallBounds",
}
__getattr__, __dir__ = lazy_names(__name__, _HOMES)
