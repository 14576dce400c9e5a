import itertools
import pickle
import random
from collections import Counter
from fractions import Fraction as F  # noqa: N817

import networkx as nx
import numpy as np
import pytest

import exactlp
from exactlp import InputError, LimitError, NotAvailableError
from exactlp.structured.networks import (
    Arc,
    assignment,
    bipartite_matching,
    critical_path,
    decompose_doubly_stochastic,
    decompose_flow,
    maximum_flow,
    min_cost_flow,
    shortest_path,
    simplex,
    transportation,
)
from exactlp.support.budget import Budget
from tests.structured.common import assert_general_solver_agrees, assert_verified
from tests.support import textbook


def random_arcs(rng, n, m):
    """With loops, parallel arcs, fixed and free flows, and fractions."""
    arcs = []
    for k in range(m):
        lower = rng.choice([0, 0, 0, 0, 1, -2, F(1, 2), None])
        upper = rng.choice([None, None, (lower or 0) + rng.choice([0, 1, 3, F(7, 3)])])
        cost = F(rng.randint(-2, 6), rng.choice([1, 1, 2]))
        ends = rng.randrange(n), rng.randrange(n)
        arcs.append(Arc(*ends, cost=cost, lower=lower, upper=upper, name=f"a{k}"))
    return arcs


def net_outflow(arcs, flow):
    net = Counter()
    for arc in arcs:
        net[arc.tail] += flow[arc.name]
        net[arc.head] -= flow[arc.name]
    return net


def most_net_flow(arcs, nodes, way):
    """The most that can leave (way 1) or enter (way -1) a set of nodes."""
    crossing = [(a, way * ((a.tail in nodes) - (a.head in nodes))) for a in arcs]
    return sum(a.upper if s > 0 else -a.lower for a, s in crossing if s)


def test_min_cost_flow_agrees_with_the_general_solver_and_gives_its_evidence():
    seen = Counter()
    for seed in range(400):
        rng = random.Random(seed)
        n = rng.randint(1, 6)
        arcs, supply = (
            random_arcs(rng, n, rng.randint(0, 12)),
            [rng.randint(-2, 2) for _ in range(n)],
        )
        supply[0] -= sum(supply) * (seed % 10 > 0)
        result = min_cost_flow(arcs, supply)
        assert_general_solver_agrees(result)
        seen[result.status] += 1
        if result.status == "infeasible":
            way = 1 if result.excess > 0 else -1
            total = sum(supply[v] for v in result.violated)
            assert result.excess == total - way * most_net_flow(arcs, result.violated, way) != 0
            continue
        net = net_outflow(arcs, result.flow)
        assert [net[v] for v in range(n)] == supply
        if result.status == "unbounded":
            by_name, ray = {arc.name: arc for arc in arcs}, result.certificate.ray
            steps = [(by_name[a].tail, by_name[a].head)[:: int(ray[a])] for a in result.cycle]
            assert all(p[1] == q[0] for p, q in itertools.pairwise([*steps, steps[0]]))
            assert sum(ray[a] * by_name[a].cost for a in result.cycle) < 0
            continue
        for arc in arcs:
            if reduced := arc.cost - result.price[arc.tail] + result.price[arc.head]:
                assert result.flow[arc.name] == (arc.lower if reduced > 0 else arc.upper)
    assert min(seen[status] for status in ("optimal", "infeasible", "unbounded")) > 30


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiDiGraph])
def test_min_cost_flow_agrees_with_networkx(kind, seed):
    rng, graph = random.Random(seed), kind()
    nx.add_cycle(graph, range(60), weight=50)
    for _ in range(400):
        u, v = rng.sample(range(60), 2)
        if v != (u + 1) % 60:
            graph.add_edge(u, v, weight=rng.randint(-3, 20), capacity=rng.randint(0, 9))
    for u, v in zip(range(10), range(30, 40), strict=True):
        graph.nodes[v]["demand"] = rng.randint(1, 30)
        graph.nodes[u]["demand"] = -graph.nodes[v]["demand"]
    result = min_cost_flow(graph)
    assert result.objective == nx.network_simplex(graph)[0]
    assert set(result.flow) == set(graph.edges)


def test_every_tree_is_strongly_feasible(monkeypatch):
    pivot, pivots = simplex._Tree._pivot, []

    def checked(tree, *arguments):
        cycle = pivot(tree, *arguments)
        pivots.append(all(room > 0 for room in tree.up))
        return cycle

    monkeypatch.setattr(simplex._Tree, "_pivot", checked)
    for seed in range(20):
        rng = random.Random(seed)
        arcs = [(rng.randint(-2, 2), rng.randrange(12), rng.randrange(12), 1) for _ in range(60)]
        simplex.network_simplex([1, 1, -1, -1] + [0] * 8, arcs, Budget())
    assert len(pivots) > 300
    assert all(pivots)


def test_numbers_too_large_for_floats_and_with_unrelated_denominators():
    huge = 10**400
    arcs = [Arc(0, 1, cost=huge + 1), Arc(0, 1, cost=huge, upper=huge)]
    result = min_cost_flow(arcs, [2 * huge, -2 * huge])
    assert result.flow == {(0, 1, 0): huge, (0, 1, 1): huge}
    tiny = [F(1, 2**200 + k) for k in range(30)]
    result = min_cost_flow(
        [Arc(0, 1, cost=x, upper=x) for x in tiny], [20 * tiny[0], -20 * tiny[0]]
    )
    assert_general_solver_agrees(result)
    assert result.status == "optimal"


def test_a_negative_cycle_without_a_feasible_flow_is_infeasible():
    result = min_cost_flow([Arc(1, 2, cost=-1), Arc(2, 1)], {1: 1, 3: -1})
    assert (result.status, result.violated, result.excess) == ("infeasible", {1, 2}, 1)


def test_crossed_bounds_on_an_arc():
    result = min_cost_flow([Arc("a", "b", lower=2, upper=1)])
    assert result.certificate.crossed.variable == "a->b"


def test_labels_with_the_same_text_stay_apart():
    result = min_cost_flow({(1, "1"): 2, ("1", ""): 3, (1, ""): 6}, {1: 1, "": -1})
    assert result.flow == {(1, "1"): 1, ("1", ""): 1, (1, ""): 0}


def test_a_model_with_a_network_matrix():
    m = exactlp.Model()
    x, y, z = (m.var(name, lower=0) for name in "xyz")
    m.add(x + y <= 4, "a")
    m.add((y + z).between(1, 3), "b")
    m.maximize(x + 3 * y + z + 1)
    result = min_cost_flow(m)
    assert (result.objective, result.flow) == (11, {"x": 1, "y": 3, "z": 0})
    m.add(x + z <= 2, "c")
    with pytest.raises(InputError, match="cannot be directed"):
        min_cost_flow(m)
    m.add(x >= 0)
    with pytest.raises(InputError, match="over two rows"):
        min_cost_flow(m)


def test_results_are_immutable_and_say_what_they_lack():
    result = min_cost_flow({("a", "b"): 1}, {"a": 1, "b": -1})
    with pytest.raises(NotAvailableError, match=r"no \.cycle: its status is optimal.*\.flow"):
        _ = result.cycle
    with pytest.raises(AttributeError, match="cannot be changed"):
        result.objective = 0
    with pytest.raises(TypeError):
        result.flow["a", "b"] = 0
    assert pickle.loads(pickle.dumps(result)).flow == result.flow


def test_no_result_holds_a_false_certificate():
    result, other = (min_cost_flow({(0, 1): cost}, [1, -1]) for cost in (1, 2))
    with pytest.raises(exactlp.InternalError):
        type(result)(result.problem, other.certificate)


def test_time_limit():
    with pytest.raises(LimitError):
        min_cost_flow({(0, 1): 1}, [1, -1], time_limit=0)


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.Graph])
def test_maximum_flow_agrees_with_networkx(kind):
    for seed in range(40):
        rng, graph = random.Random(seed), kind()
        graph.add_nodes_from(range(8))
        for _ in range(20):
            graph.add_edge(*rng.sample(range(8), 2), capacity=rng.randint(0, 9))
        result = maximum_flow(graph, 0, 7)
        assert_verified(result)
        assert result.objective == nx.maximum_flow_value(graph, 0, 7)
        assert sum(graph.edges[arc]["capacity"] for arc in result.cut) == result.objective
        graph.remove_edges_from(result.cut)
        assert nx.descendants(graph, 0) | {0} <= result.source_side
        assert 7 not in result.source_side


def test_maximum_flow_with_lower_bounds_and_without_capacities():
    seen = set()
    for seed in range(100):
        arcs = [*random_arcs(random.Random(seed), 4, 6), Arc(0, 3, upper=1, name="direct")]
        result = maximum_flow(arcs, 0, 3)
        assert_general_solver_agrees(result)
        seen.add(result.status)
        if result.status == "optimal":
            assert most_net_flow(arcs, result.source_side, 1) == result.objective
        elif result.status == "infeasible":
            assert most_net_flow(arcs, result.violated, 1 if result.excess > 0 else -1) < 0
    assert len(seen) == 3
    assert maximum_flow({(1, 2): None, (0, 1): "inf"}, 0, 2).path == ((0, 1), (1, 2))


def test_shortest_path_agrees_with_networkx():
    seen = Counter()
    for seed in range(150):
        rng, graph = random.Random(seed), nx.DiGraph()
        graph.add_nodes_from(range(7))
        for _ in range(13):
            graph.add_edge(*rng.sample(range(7), 2), weight=rng.randint(-4, 9), capacity=0)
        result = shortest_path(graph, 0, 6)
        assert_verified(result)
        seen[result.status] += 1
        between = graph.subgraph((nx.descendants(graph, 0) | {0}) & (nx.ancestors(graph, 6) | {6}))
        if not nx.has_path(graph, 0, 6):
            assert result.reached == nx.descendants(graph, 0) | {0}
        elif nx.negative_edge_cycle(between.copy()):
            assert sum(between.edges[arc]["weight"] for arc in result.cycle) < 0
        else:
            assert result.objective == nx.bellman_ford_path_length(between, 0, 6)
            assert nx.path_weight(graph, result.nodes, "weight") == result.objective
            assert result.arcs == tuple(itertools.pairwise(result.nodes))
    assert min(seen.values()) > 10


def test_a_negative_cycle_out_of_the_way_is_left_out_and_the_result_says_so():
    lengths = {(1, 2): 5, (2, 3): 1, (3, 4): -2, (4, 3): 1}
    result = shortest_path(lengths, 1, 2)
    assert (result.objective, list(result.problem.variable_index)) == (5, ["1->2"])
    assert "on some walk" in result.assumes
    assert shortest_path({(1, 2): 5}, 1, 2).assumes is None


def test_shortest_path_in_an_undirected_graph_and_to_the_source():
    assert shortest_path(nx.path_graph(4), 3, 1).nodes == (3, 2, 1)
    assert shortest_path(nx.path_graph(4), 3, 1).objective == 2
    assert shortest_path({(1, 2): 5}, 1, 1).nodes == (1,)


def test_critical_path_agrees_with_the_recurrences():
    for seed in range(40):
        rng = random.Random(seed)
        time = [F(rng.randint(0, 9), rng.choice([1, 2])) for _ in range(8)]
        before = {k: [i for i in range(k) if rng.random() < 0.3] for k in range(8)}
        result = critical_path(time, before)
        assert_general_solver_agrees(result)
        for k in range(8):
            ready = max((result.earliest[i] + time[i] for i in before[k]), default=0)
            due = min(
                (result.latest[j] for j in before if k in before[j]), default=result.objective
            )
            assert (result.earliest[k], result.latest[k]) == (ready, due - time[k])
        assert sum(time[k] for k in result.critical) == result.objective
        assert all(i in before[k] for i, k in itertools.pairwise(result.critical))
        assert not any(result.slack[k] for k in result.critical)


def test_circular_precedences():
    result = critical_path({"a": 1, "b": 2, "end": 0}, nx.DiGraph([("a", "b"), ("b", "a")]))
    assert (result.status, set(result.cycle)) == ("infeasible", {"a", "b"})
    assert critical_path({"a": 1}, {"a": ["a"]}).cycle == ("a",)
    assert critical_path({}, {}).objective == 0


def test_the_worked_transportation_problem():
    cost = [[7, 2, -2, 8], [19, 5, -2, 12], [5, 8, -9, 3]]
    result = transportation([3, 3, 4], [2, 3, 2, 3], np.array(cost))
    assert result.objective == 24 == sum(cost[i][j] * x for (i, j), x in result.flow.items())
    u, v = result.supply_price, result.demand_price
    assert all(u[i] + v[j] <= cost[i][j] for i, j in result.flow)
    assert 3 * u[0] + 3 * u[1] + 4 * u[2] + 2 * v[0] + 3 * v[1] + 2 * v[2] + 3 * v[3] == 24


def test_transportation_agrees_with_the_general_solver():
    seen = set()
    for seed in range(80):
        rng = random.Random(seed)
        supply = {name: rng.randint(0, 8) for name in "abc"}
        demand = {name: F(rng.randint(0, 9), 2) for name in "axyz"}
        cost = {(u, v): rng.randint(-3, 9) for u in supply for v in demand if rng.random() < 0.7}
        result = transportation(supply, demand, cost)
        assert_general_solver_agrees(result)
        seen.add(result.status)
        if result.status == "infeasible":
            suppliers = {u for u, v in cost if v in result.violated}
            assert sum(map(demand.get, result.violated)) > sum(map(supply.get, suppliers))
    assert len(seen) == 2


def test_assignment_agrees_with_brute_force():
    for seed in range(100):
        rng = random.Random(seed)
        m, n, maximize = rng.randint(1, 4), rng.randint(1, 4), seed % 2 == 0
        cost = [[rng.choice([None, *range(-1, 3)]) for _ in range(n)] for _ in range(m)]
        wide = cost if m <= n else list(zip(*cost, strict=True))
        choices = itertools.permutations(range(max(m, n)), min(m, n))
        picks = [[wide[i][j] for i, j in enumerate(choice)] for choice in choices]
        totals = [sum(pick) for pick in picks if None not in pick]
        result = assignment(cost, maximize=maximize)
        assert_verified(result)
        if totals:
            assert result.objective == (max if maximize else min)(totals)
            assert result.objective == sum(cost[i][j] for i, j in result.pairs.items())
            assert len(set(result.pairs.values())) == min(m, n)
        else:
            partners = {j for i in result.violated for j, c in enumerate(wide[i]) if c is not None}
            assert len(partners) < len(result.violated)


def test_matching_agrees_with_networkx_and_has_a_cover():
    for seed in range(40):
        graph = nx.bipartite.random_graph(7, 6, 0.25, seed=seed)
        size = len(nx.bipartite.maximum_matching(graph, range(7))) // 2
        for edges in graph, list(graph.edges), nx.Graph(list(graph.edges)):
            result = bipartite_matching(edges)
            cover = result.left_cover | result.right_cover
            assert result.objective == size == len(cover) == len(set(result.pairs.values()))
            assert all(graph.has_edge(*pair) for pair in result.pairs.items())
            assert all(u in cover or v in cover for u, v in graph.edges)


def test_flows_decompose():
    for seed in range(60):
        rng = random.Random(seed)
        arcs = random_arcs(rng, 5, 12)
        flow = {arc.name: F(rng.randint(-1, 6), 2) for arc in arcs}
        result = decompose_flow(flow, arcs)
        assert_verified(result)
        total, net = Counter(), net_outflow(arcs, flow)
        for route in result.paths + result.cycles:
            total.update(dict.fromkeys(route.arcs, route.amount))
            assert len(route.nodes) == len(route.arcs) + 1
        assert all(total[name] == abs(x) for name, x in flow.items())
        assert all(net[path.nodes[0]] > 0 > net[path.nodes[-1]] for path in result.paths)
        assert all(cycle.nodes[0] == cycle.nodes[-1] for cycle in result.cycles)
        assert len(result.paths + result.cycles) <= 12 + 5


def test_doubly_stochastic_matrices_decompose():
    for seed in range(30):
        rng = random.Random(seed)
        n, weights = rng.randint(1, 6), [rng.randint(1, 50) for _ in range(rng.randint(1, 40))]
        matrix = [[0] * n for _ in range(n)]
        for weight in weights:
            for i, j in enumerate(rng.sample(range(n), n)):
                matrix[i][j] += F(weight, sum(weights))
        result = decompose_doubly_stochastic(matrix)
        assert_verified(result)
        assert len(result.weights) <= (n - 1) ** 2 + 1
        for weight, permutation in zip(result.weights, result.permutations, strict=True):
            assert sorted(permutation.values()) == list(range(n))
            for i, j in permutation.items():
                matrix[i][j] -= weight
        assert not any(map(any, matrix))


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: min_cost_flow([(1, 2)]), "list of Arc objects"),
        (lambda: min_cost_flow(None), "list of Arc objects"),
        (lambda: min_cost_flow({"a": 1}), r"expected \(tail, head\)"),
        (lambda: min_cost_flow([Arc(1, 2, name="a"), Arc(2, 1, name="a")]), "two arcs are named"),
        (lambda: min_cost_flow([Arc(1, 2, cost=float("nan"))]), "not a finite number"),
        (lambda: min_cost_flow([Arc(1, 2)], {1: "x"}), "the supply: 'x' is not a number"),
        (lambda: min_cost_flow([Arc([1], 2)]), "hashable"),
        (lambda: min_cost_flow(textbook("production")), "no network"),
        (lambda: min_cost_flow(textbook("production"), [1]), "rows give its supplies"),
        (lambda: min_cost_flow(nx.Graph([(1, 2, {"lower": 1})])), "undirected"),
        (lambda: maximum_flow({(1, 2): 1}, 1, 1), "must differ"),
        (lambda: shortest_path({(1, 2): 1}, 1, 3), "no node '3'"),
        (lambda: critical_path({"a": -1}, {}), "negative"),
        (lambda: critical_path({"a": 1}, {"a": ["b"]}), "'b' has no duration"),
        (lambda: critical_path({"a": 1, "b": 1}, {"a": "b"}), "list of tasks"),
        (lambda: critical_path([1, 1], nx.path_graph(2)), "must be directed"),
        (lambda: transportation([1], [1, 1], [[1]]), "a column for each demand"),
        (lambda: transportation([1], [1], [[1, 2]]), "has costs but no demand"),
        (lambda: transportation([-1], [1], [[1]]), "negative"),
        (lambda: assignment([[1, 2], [3]]), "differ in length"),
        (lambda: assignment([1, 2]), "each row of the cost"),
        (lambda: bipartite_matching(nx.cycle_graph(5)), "not bipartite"),
        (lambda: bipartite_matching([1, 2]), "pairs"),
        (lambda: decompose_flow({"b": 1}, [Arc(1, 2, name="a")]), "no arc 'b'"),
        (lambda: decompose_doubly_stochastic([[1, 0], [1, 0]]), "column '0' adds up to 2"),
        (lambda: decompose_doubly_stochastic([[2, -1], [-1, 2]]), "negative"),
        (lambda: decompose_doubly_stochastic([]), "empty"),
    ],
)
def test_bad_input(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
