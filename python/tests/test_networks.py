"""Networks cross to Java whole, and nodes come back as they went."""

from pathlib import Path
from typing import Any

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import firebreak as fb


def test_isolated_nodes_count() -> None:
    # A regular graph of degree k has a viral conductance of k / 2, which isolated nodes dilute.
    graph = nx.complete_graph(3)
    graph.add_node(3)
    table = nx.to_pandas_edgelist(graph)
    results = [fb.assess(each) for each in (
        graph, igraph.Graph.from_networkx(graph), nx.to_scipy_sparse_array(graph), nx.to_numpy_array(graph),
        nx.to_pandas_adjacency(graph))]
    for result in [*results, fb.assess(table, attributes=pd.DataFrame({"name": [0, 3], "role": "visitor"}))]:
        assert result.viral_conductance.value == pytest.approx(0.75, rel=1e-5)
        assert sorted(result.nodes.index) == [0, 1, 2, 3]
    assert fb.info(nx.empty_graph(2)).network.nodes == 2


def test_direction_and_weights_survive() -> None:
    graph = nx.DiGraph([(0, 1, {"hours": 1}), (1, 2, {"hours": 1}), (2, 0, {"hours": 8})])
    matrix = scipy.sparse.coo_matrix(([1, 1, 5, 3], ([0, 1, 2, 2], [1, 2, 0, 0])))
    table = nx.to_pandas_edgelist(graph)
    for result in (
            fb.assess(graph, weight="hours"), fb.assess(igraph.Graph.from_networkx(graph), weight="hours"),
            fb.assess(matrix), fb.assess(table, weight="hours", directed=True),
            fb.assess(table.rename(columns={"hours": "weight"}), directed=True)):
        assert result.spectral_radius == pytest.approx(2)
        assert result.nodes.strength.to_dict() == {0: 1, 1: 1, 2: 8}
    assert "The links' 'hours' played no part" in fb.assess(graph).notes[0]
    assert not fb.assess(graph, undirected=True).network.directed
    assert fb.assess(nx.MultiGraph([(0, 1, {"weight": 2}), (1, 0, {"weight": 2})])).spectral_radius == pytest.approx(4)


def test_any_object_is_a_node() -> None:
    nodes = [(0, 1), 1, "1", "", " a, \"b\"\n", "007", "NA", "=1+1", "é", "e\u0301", 2.5, frozenset([3]), 2**70, "😀"]
    graph = nx.path_graph(nodes)
    assert set(fb.assess(graph).nodes.index) == set(nodes)
    for place in range(1, len(nodes)):
        runs = fb.simulate(graph, model="si", beta=1, runs=2, infected_nodes=nodes[0], immune_nodes=[nodes[place]])
        assert set(runs.nodes.index[runs.nodes.risk == 1]) == set(nodes[:place])
    result = fb.protect(graph, budget=1, model="si", beta=1, infected_nodes=[nodes[0]], effort=0.01)
    assert list(result.plan.index) == result.strategies.removed[0] == [1]
    cut = fb.protect(graph, remove="links", plan=[((0, 1), 1)], strategy="own")
    assert cut.strategies.removed[0] == [((0, 1), 1)]


@pytest.mark.filterwarnings("ignore::firebreak.FirebreakWarning")
@pytest.mark.parametrize("nodes", [[(0, 0), (0, 1), (1, 1)], ["007", "7", "x y"], [1.0, 2.0, 3.5], [2**40, -5, 3]])
def test_a_table_keeps_its_nodes(nodes: list[Any]) -> None:
    table = pd.DataFrame({"source": nodes[:2], "target": nodes[1:], "ward": ["3", "7"]})
    assert set(fb.assess(table).nodes.index) == set(nodes)


@pytest.mark.filterwarnings("ignore::firebreak.FirebreakWarning")
@pytest.mark.parametrize("name, options", [
    ("ward.csv", {}), ("school.csv", {"layer": "setting"}),
    ("ward-contacts.csv", {"replay": True, "layer": "setting"})])
def test_a_table_and_a_graph_are_read_as_their_file_is(examples: Path, name: str, options: dict[str, Any]) -> None:
    table = pd.read_csv(examples / name, comment="#", parse_dates=["time"] if "replay" in options else False)
    graph = nx.MultiGraph()
    graph.add_nodes_from(table[["source", "target"]].to_numpy().ravel())
    graph.add_edges_from((row.pop("source"), row.pop("target"), row) for row in table.to_dict("records"))
    closure = {"when": "at 1", "do": "scale", "by": 0, "whom": "everyone"}
    rules = [{**closure, "layers": [table.setting[0]]}] if options else None
    found = [fb.simulate(each, beta=0.1, delta=0.25, seed=1, response=rules, **options).to_dict()
             for each in (examples / name, table, graph)]
    assert found[1] == found[0]
    assert found[2]["series"] == found[0]["series"]


def test_attributes_survive() -> None:
    graph = nx.karate_club_graph()
    nx.set_node_attributes(graph, {node: np.array([node, 1]) for node in graph}, "position")
    nx.set_node_attributes(graph, {node: 0.5 + node % 2 for node in graph}, "cost")
    assert fb.assess(graph, group_by="club").groups.nodes.tolist() == [17, 17]
    plan = fb.protect(graph, budget=1.0, cost="cost", within={"club": "Officer"}, strategy="degree").plan
    assert [(graph.nodes[node]["club"], node % 2) for node in plan.index] == [("Officer", 0)] * 2


def test_a_network_is_a_copy_that_is_read_once(tmp_path: Path) -> None:
    file = tmp_path / "links.txt"
    file.write_text("a b\nb c\n")
    kept = fb.Network(file, directed=True)
    assert fb.assess(kept).network.directed
    file.write_text("a b\n")
    assert (fb.assess(kept).network.nodes, fb.assess(file).network.nodes) == (3, 2)


def test_a_generated_network_goes_on(tmp_path: Path) -> None:
    made = fb.generate("erdos-renyi", nodes=40, links=10, seed=1, out=tmp_path / "made.graphml")
    assert fb.info(made).to_dict()["structure"] == fb.info(tmp_path / "made.graphml").to_dict()["structure"]
    assert len(fb.generate("ring", nodes=5).links) == 5


@pytest.mark.parametrize("network, message", [
    (3, "network cannot be a int"), (np.ones((2, 3)), "square matrix"), (np.full((2, 2), np.nan), "not numbers"),
    (nx.Graph([("a", "b", {"weight": -1})]), "from 'a' to 'b' has the weight -1"), (nx.Graph(), "no nodes"),
    (pd.DataFrame({"source": [1, 2], "target": [2, 3], "weight": [1, -1]}), "table, row 1"),
    ("absent.csv", "no such file")])
def test_bad_networks_are_refused(network: Any, message: str) -> None:
    with pytest.raises(fb.InputError, match=message):
        fb.assess(network)
