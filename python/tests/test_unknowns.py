"""Ranges, rates by layer and a census, as Python writes them."""

import re
from pathlib import Path

import pandas as pd

import firebreak as fb

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
LINKS = pd.DataFrame({"source": ["a", "b"], "target": ["b", "c"], "kind": ["home", "work"]})


def test_a_pair_is_a_range_except_in_a_sweep() -> None:
    result = fb.simulate(LINKS, layer="kind", beta={"home": 1, "work": (0, 0.5)}, delta=(1, 3), seed=1)
    assert result.to_dict()["model"]["parameters"] == {"delta": 2, "beta_home": 1, "beta_work": 0.25}
    assert [row["delta"] for row in fb.sweep(LINKS, beta=1, delta=(1, 3)).to_dict()["rows"]] == [1, 3]


def test_a_census_in_frames_gives_a_network_with_layers() -> None:
    school = pd.read_csv(EXAMPLES / "census" / "school.csv", index_col=0)
    town = fb.generate("population", nodes=500, ages=dict.fromkeys(school.index, 1), households={2: 1},
                       contacts={"school": school}, places={"school": 25}, seed=1)
    assert town.links.layer.value_counts()["home"] == 250
    result = fb.simulate(town, layer="layer", beta={"home": 1e9, "school": 0}, seed=1)
    assert result.to_dict()["final_sizes"]["nodes"] == [2]


def test_a_page_holds_the_call_that_makes_it_again(tmp_path: Path) -> None:
    fb.simulate(LINKS, beta=(1, 2), seed=7, html=tmp_path / "page.html")
    code = re.search("<pre><code>(.*?)</code>", (tmp_path / "page.html").read_text("utf-8"))
    assert code is not None
    assert re.sub("<.*?>", "", code[1]).replace("&quot;", '"').replace("&#x3D;", "=") == (
        'firebreak.simulate(table, seed=7, beta="1..2")')


def test_a_sweeps_legend_shows_its_lines() -> None:
    legend = fb.sweep(EXAMPLES / "ward.csv", method=["node", "homogeneous"]).plot().get_legend()
    assert [line.get_linestyle() for line in legend.get_lines()] == ["-", "-"]
