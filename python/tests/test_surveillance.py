"""Sentinels, and tracing several nodes."""

import datetime

import networkx as nx
import pandas as pd
import pytest

import firebreak as fb

MOVES = pd.DataFrame({
    "source": [5, 6, 5, 1], "target": [1, 5, 2, 9],
    "date": pd.to_datetime(["2024-03-02", "2024-03-01", "2024-03-10", "2024-03-20"])})


def test_sentinels_are_the_callers_nodes_and_go_into_a_rule() -> None:
    line = nx.DiGraph([((0, 0), (0, 1)), ((0, 1), (0, 2))])
    watch = fb.sentinels(line, budget=1, model="si", beta=1, infected_nodes=[(0, 0)], exclude=[(0, 0)], effort=0)
    assert list(watch.plan.index) == watch.strategies.sentinels[0] == [(0, 1)]
    assert watch.curve == [2]
    assert watch.plot().has_data()
    rule = {"when": "at 0", "whom": watch.plan, "do": "isolate"}
    assert fb.simulate(line, model="si", beta=1, infected_nodes=[(0, 0)], response=[rule])["response"].cases == 1


def test_roots_may_be_a_list_or_a_frame_with_dates() -> None:
    assert fb.trace(MOVES, directed=True, nodes=[1, 2]).common_sources.roots.to_dict() == {5: 2, 6: 2}
    found = pd.DataFrame({"name": [1, 2], "date": pd.to_datetime(["2024-03-10", "2024-03-10"])})
    traced = fb.trace(MOVES, directed=True, nodes=found, back=datetime.timedelta(days=8), forward=10)
    assert list(traced.common_sources.index) == [5]
    assert list(traced.roots.node) == list(traced.chains.root.unique()) == [1, 2]
    assert (traced.at_risk, list(traced.at_risk_nodes.index)) == (1, [9])
    by_date = fb.trace(MOVES, directed=True, nodes={1: "2024-03-01", 2: "2024-03-10"})
    assert [chain.count for chain in by_date.roots.ingoing] == [0, 2]
    with pytest.raises(fb.InputError, match="nodes, row 1"):
        fb.trace(MOVES, directed=True, nodes=found.assign(name=[1, 77]))
