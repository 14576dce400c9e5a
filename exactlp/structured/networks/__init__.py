"""The network simplex method, and the problems that it solves."""

from exactlp.structured.networks.bipartite import (
    Assignment,
    Matching,
    Transportation,
    assignment,
    bipartite_matching,
    transportation,
)
from exactlp.structured.networks.flows import Flow, MaximumFlow, maximum_flow, min_cost_flow
from exactlp.structured.networks.graph import Arc
from exactlp.structured.networks.paths import Schedule, ShortestPath, critical_path, shortest_path
from exactlp.structured.networks.splitting import (
    FlowDecomposition,
    Permutations,
    Route,
    decompose_doubly_stochastic,
    decompose_flow,
)

__all__ = [
    "Arc", "Assignment", "Flow", "FlowDecomposition", "Matching", "MaximumFlow", "Permutations",
    "Route", "Schedule", "ShortestPath", "Transportation", "assignment", "bipartite_matching",
    "critical_path", "decompose_doubly_stochastic", "decompose_flow", "maximum_flow",
    "min_cost_flow", "shortest_path", "transportation",
]  # fmt: skip
