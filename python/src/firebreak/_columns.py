"""Tables on their way to Java and back."""

import base64
import datetime
import numbers
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd


class Table(NamedTuple):
    description: dict[str, Any]
    data: list[bytes]


def text(value: object) -> str:
    """Writes a value as Java writes the same cell, so that 2.0 is 2."""
    if isinstance(value, str):
        return value
    if isinstance(value, (datetime.date, datetime.time)):
        return value.isoformat()
    if isinstance(value, np.generic):
        return text(pd.Timestamp(value) if isinstance(value, np.datetime64) else value.item())
    if isinstance(value, tuple):
        return str(tuple(part.item() if isinstance(part, np.generic) else part for part in value))
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def encode(name: str, columns: Mapping[str, Any]) -> Table:
    described = []
    data = []
    rows = 0
    for label, cells in columns.items():
        series = cells if isinstance(cells, pd.Series) else pd.Series(cells, dtype=None if len(cells) else "int32")
        description, array = _encode_column(series)
        described.append({"name": label, **description})
        data.append(array.tobytes())
        rows = len(series)
    return Table({"name": name, "rows": rows, "columns": described}, data)


def _encode_column(cells: pd.Series) -> tuple[dict[str, Any], Any]:
    kind = cells.dtype.kind
    if kind in "iu" and not cells.hasnans and (cells.empty or -2**31 <= cells.min() <= cells.max() < 2**31):
        return {"type": "whole"}, cells.to_numpy("<i4")
    if kind == "f":
        return {"type": "real"}, cells.to_numpy("<f8", na_value=np.nan)
    try:
        codes, levels = pd.factorize(cells)
    except TypeError:
        codes, levels = pd.factorize(cells.map(str, na_action="ignore"))
    if all(isinstance(level, numbers.Real) and not isinstance(level, bool) and abs(level) < 2**53 for level in levels):
        return {"type": "real"}, np.append(np.asarray(levels, "<f8"), np.nan)[codes]
    if kind == "M" and levels.tz is None and (levels == levels.normalize()).all():
        levels = levels.date
    return {"type": "text", "levels": [text(level) for level in levels]}, codes.astype("<i4")


def decode(columns: list[dict[str, Any]]) -> dict[str, Any]:
    return {column["name"]: _decode_column(column["type"], column["cells"]) for column in columns}


def _decode_column(kind: str, cells: Any) -> Any:
    if kind == "text":
        return cells
    return np.frombuffer(base64.b64decode(cells), "<f8").astype("int64" if kind == "whole" else "float64")
