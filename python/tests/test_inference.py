"""Line lists and tests as data frames."""

import datetime
import math

import networkx as nx
import pandas as pd
import pytest

import firebreak as fb

PAIR = pd.DataFrame({"source": ["a"], "target": ["b"]})


def test_a_line_list_gives_the_posterior_and_its_draws() -> None:
    # b escapes for two units of time, so the prior's rate of 0.4 becomes 2.4.
    cases = pd.DataFrame({"name": ["a"], "onset": [0.5], "recovered": [2.5]})
    fit = fb.infer(PAIR, cases=cases, delta=0.5, now=5, draws=4000, seed=1)
    assert fit.converged
    assert {"chain", "iteration", "beta", "cases"} <= set(fit.draws.columns)
    assert sorted(set(fit.draws.chain)) == [1, 2, 3, 4]
    assert fit.draws.beta.mean() == pytest.approx(1 / 2.4, abs=4 / 2.4 / math.sqrt(4000))
    assert fit.plot("spread").get_ylabel().startswith("Infections")


def test_nodes_come_back_as_they_were_given() -> None:
    tests = pd.DataFrame({"node": [0, 2], "time": [1.5, 1.5], "result": [True, False]})
    fit = fb.infer(nx.path_graph(3), tests=tests, model="si", beta=0.4, infected_nodes=[0], start=0, seed=1)
    assert list(fit.test_next.index) == [1]
    assert fit.nodes.infector[1] == 0


def test_dates_of_a_frame_are_days_and_a_pair_is_a_range() -> None:
    cases = pd.DataFrame({"patient": ["a", "b"], "onset": pd.to_datetime(["2024-03-01", "2024-03-01"]),
                          "recovered": pd.to_datetime(["2024-03-03", None])})
    start = (datetime.date(2024, 2, 28), datetime.date(2024, 3, 1))
    ahead = fb.simulate(PAIR, cases=cases, beta=1, delta=0.5, reported=(0.5, 1), start=start, seed=1)
    assert (ahead.now, ahead.past_cases) == ("2024-03-04", 2)


def test_a_bad_row_is_named() -> None:
    with pytest.raises(fb.InputError, match="cases, row 1: .*'zed'"):
        fb.infer(PAIR, cases=pd.DataFrame({"name": ["a", "zed"], "onset": [0, 1]}), delta=1)
