"""The order of a frame's rows, its index, its types and its library change no result."""

import datetime
import decimal
import importlib
import importlib.util
import itertools
from collections.abc import Callable
from typing import Any

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import firebreak as fb

pytestmark = pytest.mark.filterwarnings("ignore:One node is called")

Change = Callable[[pd.DataFrame], Any]

IN_PANDAS: list[Change] = [
    lambda frame: frame.sample(frac=1, random_state=1),
    lambda frame: frame.sort_values(frame.columns[-1]),
    lambda frame: frame.reset_index(drop=True),
    lambda frame: pd.concat([frame, frame], ignore_index=True).iloc[len(frame):],
    lambda frame: pd.concat([frame.iloc[:2], frame.iloc[2:].reset_index(drop=True)]),
    lambda frame: frame.convert_dtypes(),
    lambda frame: frame.astype(object),
    lambda frame: frame.astype("category"),
]
LAST: list[Change] = [lambda frame: frame, lambda frame: frame.set_index(frame.columns[0])]
# These libraries are not in every installation.
if importlib.util.find_spec("pyarrow"):
    LAST.append(lambda frame: frame.convert_dtypes(dtype_backend="pyarrow"))
    LAST.append(lambda frame: importlib.import_module("pyarrow").Table.from_pandas(frame, preserve_index=False))
if importlib.util.find_spec("polars"):
    LAST.append(lambda frame: importlib.import_module("polars").DataFrame(frame.to_dict("list")))


def variants(frame: pd.DataFrame) -> list[Any]:
    return [last(second(first(frame)))
            for (first, second), last in zip(itertools.product(IN_PANDAS, repeat=2), itertools.cycle(LAST))]


def risks(network: Any, **options: Any) -> dict[Any, float]:
    return dict(fb.simulate(network, model="si", beta=1, runs=2, seed=1, **options).nodes.risk)


@pytest.mark.parametrize("heading", ["name", "node", "ID"])
@pytest.mark.parametrize("nodes", [[0, 1, 2, 3, 4], [4, 2, 0, 1, 3], ["NA", "b", "007", "7", "None"]])
def test_a_frame_names_the_same_nodes_in_any_shape(nodes: list[Any], heading: str) -> None:
    path = fb.Network(nx.path_graph(nodes))
    people = pd.DataFrame({heading: nodes, "role": ["visitor", "patient", "patient", "nurse", "doctor"]})
    expected = {node: float(place < 3) for place, node in enumerate(nodes)}
    for frame in variants(people):
        assert risks(path, attributes=frame, immune_nodes="role=nurse", infected_nodes="role=visitor") == expected
    for frame in variants(people.iloc[3:]):
        assert risks(path, immune_nodes=frame, infected_nodes=[nodes[0]]) == expected
    rule = {"when": "at 0", "whom": people[people.role == "nurse"], "do": "vaccinate"}
    assert risks(path, response=[rule], infected_nodes=[nodes[0]]) == expected


def test_links_are_the_same_in_any_shape() -> None:
    links = pd.DataFrame({"source": ["NA", "ZA", "BW", "NA"], "target": ["ZA", "BW", "NA", "AO"],
                          "weight": [1, 2.5, 4, 8]})
    for frame in variants(links):
        assert dict(fb.assess(frame).nodes.strength) == {"NA": 13, "ZA": 3.5, "BW": 6.5, "AO": 8}


def test_a_mask_needs_labels_and_row_numbers_are_doubted() -> None:
    path = nx.path_graph(4)
    people = pd.DataFrame({"name": [3, 2, 1, 0], "role": ["patient", "nurse", "patient", "patient"]})
    for mask in (people.role == "nurse", [False, False, True, False], np.array([True, False, True, False])):
        with pytest.raises(fb.InputError, match="True and False"):
            risks(path, immune_nodes=mask)
    expected = {0: 1, 1: 1, 2: 0, 3: 0}
    assert risks(path, immune_nodes=people.set_index("name").role == "nurse", infected_nodes=[0]) == expected
    unnamed = pd.DataFrame({"role": ["patient", "patient", "nurse", "patient"]})
    with pytest.raises(fb.InputError, match="which node each row is about"):
        risks(path, attributes=unnamed)
    options = {"immune_nodes": "role=nurse", "infected_nodes": [0]}
    with pytest.warns(fb.FirebreakWarning, match="numbers of its rows"):
        assert risks(path, attributes=unnamed.sort_values("role"), **options) == expected
    assert risks(path, attributes=unnamed.rename_axis("node").sort_values("role"), **options) == expected
    with pytest.raises(fb.InputError, match="could be in 'name' or in 'id'"):
        risks(path, attributes=people.assign(id=range(4)))


def test_a_matrix_is_read_by_its_labels() -> None:
    graph = nx.DiGraph([(one, other, {"weight": weight}) for one, other, weight in ("ab1", "bc2", "cd3", "da4")])
    matrix = nx.to_pandas_adjacency(graph, dtype=float)
    for rows, columns in zip(itertools.permutations("abcd"), itertools.cycle(["dcba", "bacd", "abcd"])):
        frame = matrix.loc[list(rows), list(columns)].convert_dtypes()
        assert dict(fb.assess(frame).nodes.strength) == {"a": 1, "b": 2, "c": 3, "d": 4}
    with pytest.raises(fb.InputError, match="not the same nodes"):
        fb.assess(matrix.drop(index="a"))


def test_repeated_entries_of_a_sparse_matrix_add_up() -> None:
    matrix = scipy.sparse.csr_matrix((np.array([100, 100, 50], "int8"), [1, 1, 0], [0, 2, 3]))
    assert fb.assess(matrix).spectral_radius == pytest.approx(100)
    assert matrix.nnz == 3


def test_dates_and_lengths_of_time_are_days() -> None:
    visits = pd.DataFrame({
        "source": ["a", "b"], "target": ["b", "c"], "start": pd.to_datetime(["2024-03-01", "2024-03-03"]),
        "duration": pd.to_timedelta(["12h", "36h"])})
    as_objects = visits.assign(start=[datetime.date(2024, 3, 1), datetime.date(2024, 3, 3)])
    for frame in (last(each) for each in (visits, as_objects) for last in LAST):
        runs = fb.simulate(frame, replay=True, no_repeat=True, model="si", chance=0.5, infected_nodes="c", runs=4000,
                           seed=1, until=datetime.timedelta(days=9))
        assert runs.nodes.risk["b"] == pytest.approx(1 - 0.5**1.5, abs=5 * 0.5 / np.sqrt(4000))
        assert runs.nodes.risk["a"] == 0


def test_cells_of_any_kind_are_attributes() -> None:
    people = pd.DataFrame({"name": [0, 1], "tags": [["x"], ["y", "z"]], "cost": [decimal.Decimal("1.5")] * 2})
    for last in LAST:
        assert fb.protect(nx.path_graph(2), attributes=last(people), cost="cost", budget="50%").budget == 1.5


def test_a_timestamp_on_links_is_their_time() -> None:
    graph = nx.DiGraph([("a", "b", {"timestamp": 2}), ("b", "c", {"timestamp": 1})])
    assert fb.trace(graph, node="a")["outgoing"]["count"] == 1


def test_advice_is_written_as_it_can_be_typed() -> None:
    links = pd.DataFrame({"source": ["ann", "bob"], "target": ["bob", "None"], "weight": [1700000000, 1700000020]})
    with pytest.warns(fb.FirebreakWarning) as caught:
        fb.info(links)
    assert sorted(str(each.message).partition("give ")[2] for each in caught) == [
        'columns="source=source,target=target,time=weight".', 'drop_nodes="None".']
