"""The tutorial runs in a real kernel."""

from pathlib import Path

import nbclient
import nbformat
import pytest

import firebreak as fb


def test_the_tutorial_shows_a_summary_tables_plots_and_a_page(examples: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PYTHONPATH", str(Path(fb.__file__).parents[1]))
    monkeypatch.delenv("MPLBACKEND", raising=False)
    notebook = nbformat.read(examples / "tutorial.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, timeout=300, resources={"metadata": {"path": str(examples)}}).execute()
    shown = [output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", [])]
    assert any("16.9% more vulnerable" in data.get("text/plain", "") for data in shown)
    assert sum("image/png" in data for data in shown) == 2
    assert shown[-1]["text/html"].startswith("<iframe")
