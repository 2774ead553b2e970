"""Draws the charts of a page with matplotlib."""

import datetime
import textwrap
from typing import Any

import numpy as np

from ._errors import InputError

try:
    from matplotlib import pyplot, ticker, transforms
except ImportError as missing:
    raise ImportError("plot needs matplotlib; run 'pip install matplotlib'") from missing

_LETTERS_PER_INCH = 12


def draw(charts: list[dict[str, Any]], wanted: int | str, ax: Any) -> Any:
    fitting = [chart for place, chart in enumerate(charts)
               if (wanted.lower() in chart["title"].lower() if isinstance(wanted, str) else place == wanted)]
    if not fitting:
        titles = "; ".join(f"{place}: {chart['title']}" for place, chart in enumerate(charts))
        raise InputError(f"figure cannot be {wanted!r}; " + (f"choose from {titles}" if charts else "there is none"))
    if ax is None:
        ax = pyplot.subplots(layout="constrained")[1]
    chart = fitting[0]
    (_bars if chart["kind"] == "bars" else _chart)(chart["data"], ax)
    inches = ax.get_position().width * ax.figure.get_figwidth()
    letters = max(16, int(inches * _LETTERS_PER_INCH))
    ax.set_title(_plain(textwrap.fill(chart["title"], letters)), loc="left", fontsize="medium")
    ax.set_xlabel(textwrap.fill(ax.get_xlabel(), letters))
    height = ax.get_position().height * ax.figure.get_figheight()
    ax.set_ylabel(textwrap.fill(ax.get_ylabel(), max(16, int(height * _LETTERS_PER_INCH))))
    ax.spines[["top", "right"]].set_visible(False)
    handles, labels = ax.get_legend_handles_labels()
    entries = dict(zip(labels, handles))
    if len(entries) > 1:
        # Below the axis it covers neither the data nor the title, however small the panel.
        drop = 32 + 12 * ax.get_xlabel().count("\n")
        ax.legend(
            list(entries.values()), list(entries), frameon=False, fontsize="small", loc="upper left", borderaxespad=0,
            ncol=max(1, letters // (max(map(len, entries)) + 5)), columnspacing=1, bbox_to_anchor=(0, 0),
            bbox_transform=transforms.offset_copy(ax.transAxes, ax.figure, y=-drop, units="points"))
    return ax


def _plain(text: str) -> str:
    """Users' names must not be taken for formulas."""
    return text.replace("$", r"\$")


def _label(axis: Any, kind: dict[str, Any]) -> None:
    axis.set_label_text(_plain(kind["name"]))
    if kind["origin"] is not None:
        start = datetime.datetime(1970, 1, 1) + datetime.timedelta(kind["origin"])
        axis.set_major_locator(ticker.MaxNLocator(3, integer=True))
        axis.set_major_formatter(ticker.FuncFormatter(
            lambda days, place: (start + datetime.timedelta(days)).strftime("%d %b %H:%M" if days % 1 else "%Y-%m-%d")))
    elif kind["share"]:
        axis.set_major_formatter(ticker.FuncFormatter(lambda share, place: f"{100 * share:.6g}%"))
    elif kind["whole"]:
        axis.set_major_locator(ticker.MaxNLocator(integer=True))


def _chart(chart: dict[str, Any], ax: Any) -> None:
    for trace in chart["traces"]:
        if not trace["rows"]:
            continue
        x, y, *more = np.array(trace["rows"], dtype=float).T
        style = {"color": trace["colour"], "label": _plain(trace["label"])}
        if trace["shape"] == "points":
            ax.errorbar(x, y, more[0] if more else None, fmt="o", markersize=4, **style)
        elif trace["shape"] == "band":
            ax.fill_between(x, y, more[0], alpha=0.2, linewidth=0, **style)
        elif trace["shape"] == "bins":
            ax.bar((x + y) / 2, more[0], 0.9 * (y - x + 1), **style)
        else:
            ax.plot(x, y, **style)
            if trace["shape"] == "area":
                ax.fill_between(x, y, alpha=0.15, linewidth=0, color=trace["colour"])
    for mark in chart["marks"]:
        ax.axvline(mark["x"], color=mark["colour"], linestyle=":", label=_mark_label(mark, chart))
    if chart["x"]["logarithmic"]:
        ax.set_xscale("log")
    if chart["y"]["logarithmic"]:
        ax.set_yscale("log")
    if chart["end"] is not None:
        ax.set_xlim(None if chart["x"]["logarithmic"] else 0, chart["end"])
    _label(ax.xaxis, chart["x"])
    _label(ax.yaxis, chart["y"])


def _mark_label(mark: dict[str, Any], chart: dict[str, Any]) -> str:
    """A mark that is named after a line belongs to it, and needs no entry of its own."""
    return "_" if any(trace["name"] == mark["label"] for trace in chart["traces"]) else _plain(mark["label"])


def _bars(chart: dict[str, Any], ax: Any) -> None:
    places = np.arange(len(chart["names"]))
    height = 0.8 / len(chart["series"])
    for number, series in enumerate(chart["series"]):
        ax.barh(
            places - 0.4 + (number + 0.5) * height, np.array(series["values"], dtype=float), height,
            xerr=np.array(series["margins"], dtype=float) if series["margins"] else None,
            color=series["colours"], label=_plain(series["name"]))
    ax.set_yticks(places, [_plain(name) for name in chart["names"]])
    ax.invert_yaxis()
    _label(ax.xaxis, chart["axis"])
