"""The functions are the commands."""

import json
import math
import subprocess
import sys
from pathlib import Path

import generate
import networkx as nx
import pandas as pd
import pytest
from matplotlib import pyplot

import firebreak as fb

KARATE = nx.karate_club_graph()
ISOLATION = [{"when": "enters I", "do": "isolate", "after": 1}]


def command_line(*arguments: str) -> str:
    return subprocess.check_output(
        [sys.executable, "-m", "firebreak", *arguments], cwd=Path(fb.__file__).parents[1], encoding="utf-8")


def test_the_functions_and_the_version_are_in_step_with_the_command_line() -> None:
    for path, text in generate.files().items():
        assert path.read_text(encoding="utf-8") == text, "run python/tools/generate.py"
    assert {command["name"] for command in generate.commands("python")} <= set(fb.__all__)
    assert command_line("--version").split()[-1] == fb.__version__
    assert f'version = "{fb.__version__}"' in (generate.PROJECT / "python" / "pyproject.toml").read_text()
    assert f"Version: {fb.__version__}" in (generate.PROJECT / "r" / "DESCRIPTION").read_text()


def test_a_result_is_the_json_and_the_tables_of_its_command(examples: Path, tmp_path: Path) -> None:
    ward, table = str(examples / "ward.csv"), tmp_path / "nodes.csv"
    printed = command_line("simulate", ward, "--r0", "2.5", "--delta", "1/4", "--seed", "1", "--json", "--quiet",
                           "--infected-nodes", "nurse-1,nurse-2", "--nodes-csv", str(table))
    result = fb.simulate(ward, r0=2.5, delta=1 / 4, seed=1, infected_nodes=["nurse-1", "nurse-2"])
    assert result.to_dict() == json.loads(printed)
    assert list(result) == list(json.loads(printed)) and "final_sizes" in result and "nonsense" not in result
    pd.testing.assert_frame_equal(result.nodes, pd.read_csv(table, index_col="name"))
    assert len(result.events) == round(100 * 37 * result["final_sizes"].mean)


def test_responses_are_lists_of_rules() -> None:
    compared = fb.whatif(
        nx.Graph([((0, 0), (0, 1))]),
        {"isolation": ISOLATION, "wall": [{"when": "at 0", "do": "isolate", "whom": [(0, 1)]}]},
        model="si", beta=1, until=30, runs=10_000, seed=1).scenarios.set_index("name").cases
    assert compared["isolation"] == pytest.approx(2 - math.exp(-1), abs=4.5 * 0.5 / 100)
    assert (compared["no response"], compared["wall"]) == (2, 1)


def test_every_result_has_its_summary_tables_plot_and_page(examples: Path, tmp_path: Path) -> None:
    for result in (
            fb.info(KARATE), fb.assess(KARATE), fb.compare({"club": KARATE, "ring": nx.cycle_graph(9)}),
            fb.predict(KARATE, r0=2), fb.sweep(degrees="poisson:mean=4", beta=[0.2, 0.4]), fb.simulate(KARATE, r0=3),
            fb.whatif(KARATE, ISOLATION, r0=3, runs=50), fb.spreaders(KARATE, r0=2, group_by="club"),
            fb.trace(examples / "movements.csv", directed=True), fb.protect(KARATE, budget=2, effort=0)):
        assert " ".join(result.finding.split()) in " ".join(repr(result).split())
        assert all(len(getattr(result, name)) > 0 for name in result.tables)
        assert result.plot().has_data()
        pyplot.close()
        result.save(tmp_path / "page.html")
        assert (tmp_path / "page.html").read_text(encoding="utf-8") == result.page().text
    assert "<script" not in result.page()._repr_html_()


def test_warnings_and_errors_name_the_arguments(examples: Path) -> None:
    with pytest.warns(fb.FirebreakWarning, match=r"\. replay keeps the order") as caught:
        fb.assess(examples / "ward-contacts.csv")
    assert caught[0].filename == __file__
    with pytest.raises(fb.InputError, match="^infected_nodes: the network has no node called '99'"):
        fb.simulate(KARATE, beta=1, infected_nodes=[99])
    with pytest.raises(ValueError, match="Invalid value for runs"):
        fb.simulate(KARATE, beta=1, runs=2.5)
    with pytest.raises(fb.InputError, match="^<response>, line 2: .*did you mean 'isolate'"):
        fb.simulate(KARATE, beta=1, response=[*ISOLATION, {"when": "enters I", "do": "isolat"}])


def test_files_are_found_from_the_present_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    fb.info(KARATE)
    monkeypatch.chdir(tmp_path)
    fb.protect(KARATE, budget=2, strategy="degree", csv="plan.csv", html="plan.html")
    assert fb.predict(KARATE, beta=1, immune_nodes="@plan.csv").final.immune == pytest.approx(2 / 34)
    assert sorted(file.name for file in tmp_path.iterdir()) == ["plan.csv", "plan.html"]
