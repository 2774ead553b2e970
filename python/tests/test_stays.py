"""Stays and presence, given as data frames."""

import datetime
from pathlib import Path

import pandas as pd
import pytest

import firebreak as fb

STAYS = Path(__file__).resolve().parents[2] / "examples" / "stays.csv"

pytestmark = pytest.mark.filterwarnings("ignore:The times in")


def stays() -> pd.DataFrame:
    return pd.read_csv(STAYS, comment="#", parse_dates=["admitted", "discharged"])


def test_a_frame_of_stays_gives_what_its_file_gives() -> None:
    runs = [fb.simulate(source, replay=True, chance=0.03, delta=0.15, runs=20, seed=1) for source in (STAYS, stays())]
    assert runs[0].to_dict()["final_sizes"] == runs[1].to_dict()["final_sizes"]


def test_rows_and_places_are_chosen_by_mappings() -> None:
    columns = {"node": "patient", "place": ["ward", "bay"], "start": "admitted", "end": "discharged"}
    frame = stays()
    chosen = fb.info(frame, columns=columns, where={"ward": ["ICU", "Surgery"]})
    filtered = fb.info(frame[frame.ward.isin(["ICU", "Surgery"])], columns=columns)
    assert chosen.file.layers == "ward, bay"
    assert chosen.network.links == filtered.network.links
    assert chosen.network.links == fb.info(frame, where=["ward!=Medicine", "ward!=Geriatrics"]).network.links
    with pytest.raises(fb.InputError, match="mask"):
        fb.info(frame, where=frame.ward == "ICU")


def test_a_gap_is_a_length_of_time() -> None:
    assert fb.info(STAYS, transfers=True, gap=datetime.timedelta(hours=1)).network.links == 4


def test_the_absent_are_not_infected() -> None:
    links = pd.DataFrame({"source": [1, 1], "target": [2, 3]})
    present = pd.DataFrame({"start": [0, 0, 5], "end": [4, 4, 9], "name": [1, 2, 3]})
    for frame in (present, present.set_index("name"), present.iloc[::-1]):
        runs = fb.simulate(links, present=frame, model="si", beta=50, infected_nodes=[1], runs=5)
        assert runs.nodes.risk.to_dict() == {1: 1, 2: 1, 3: 0}
