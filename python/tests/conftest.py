from pathlib import Path

import matplotlib
import pytest

matplotlib.use("Agg")


@pytest.fixture
def examples() -> Path:
    return Path(__file__).resolve().parents[2] / "examples"
