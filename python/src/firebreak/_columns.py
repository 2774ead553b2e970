"""Tables on their way to Java and back."""

import base64
import datetime
import decimal
import numbers
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

_DAY = pd.Timedelta(days=1)


class Table(NamedTuple):
    description: dict[str, Any]
    data: list[bytes]


def text(value: object) -> str:
    """Writes a value as Java writes the same cell, so that 2.0 is 2. A length of time is in days."""
    if isinstance(value, str):
        return value
    if isinstance(value, (datetime.date, datetime.time)):
        return value.isoformat()
    if isinstance(value, (datetime.timedelta, np.timedelta64)):
        return text(pd.Timedelta(value) / _DAY)
    if isinstance(value, np.generic):
        return text(pd.Timestamp(value) if isinstance(value, np.datetime64) else value.item())
    if isinstance(value, tuple):
        return str(tuple(part.item() if isinstance(part, np.generic) else part for part in value))
    if isinstance(value, decimal.Decimal) and value.is_finite():
        return text(int(value) if value == int(value) else float(value))
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def series(cells: Any) -> pd.Series:
    """Makes a column in which a missing cell does not turn long whole numbers into floats."""
    if isinstance(cells, list) and any(cell is None for cell in cells):
        return pd.Series(cells, dtype=object)
    return pd.Series(cells, dtype=None if len(cells) else "int32")


def encode(name: str, columns: Mapping[str, Any]) -> Table:
    described = []
    data = []
    rows = 0
    for label, cells in columns.items():
        description, array = _encode_column(cells if isinstance(cells, pd.Series) else series(cells))
        described.append({"name": label, **description})
        data.append(array.tobytes())
        rows = len(array)
    return Table({"name": name, "rows": rows, "columns": described}, data)


def _encode_column(cells: pd.Series) -> tuple[dict[str, Any], Any]:
    """The result follows the values, and not the type in which they are kept."""
    kind = cells.dtype.kind
    if kind in "iu" and not cells.hasnans and (cells.empty or -2**31 <= cells.min() <= cells.max() < 2**31):
        return {"type": "whole"}, cells.to_numpy("<i4")
    if kind == "f":
        return {"type": "real"}, cells.to_numpy("<f8", na_value=np.nan)
    codes, levels = _factorize(cells)
    if all(_is_exact_number(level) for level in levels):
        return {"type": "real"}, np.append(np.array(levels, "<f8"), np.nan)[codes]
    if all(isinstance(level, (datetime.timedelta, np.timedelta64)) for level in levels):
        return {"type": "days"}, np.append(np.asarray(pd.to_timedelta(levels) / _DAY, "<f8"), np.nan)[codes]
    if all(_is_midnight(level) for level in levels):
        levels = [level.date() for level in levels]
    return {"type": "text", "levels": [text(level) for level in levels]}, codes.astype("<i4")


def _factorize(cells: pd.Series) -> tuple[Any, list[Any]]:
    try:
        # A Series of objects would have its levels' type guessed anew.
        codes, levels = pd.factorize(cells.to_numpy() if cells.dtype == object else cells)
    except (TypeError, NotImplementedError):
        # Lists and records cannot be hashed.
        texts = [None if missing else str(cell) for cell, missing in zip(cells, cells.isna())]
        codes, levels = pd.factorize(series(texts))
    return codes, list(levels)


def _is_exact_number(value: Any) -> bool:
    is_number = isinstance(value, (numbers.Real, decimal.Decimal)) and not isinstance(value, (bool, np.timedelta64))
    return is_number and abs(value) < 2**53


def _is_midnight(value: Any) -> bool:
    return isinstance(value, datetime.datetime) and value.tzinfo is None and value.time() == datetime.time()


def decode(columns: list[dict[str, Any]]) -> dict[str, Any]:
    return {column["name"]: _decode_column(column["type"], column["cells"]) for column in columns}


def _decode_column(kind: str, cells: Any) -> Any:
    if kind == "text":
        return cells
    return np.frombuffer(base64.b64decode(cells), "<f8").astype("int64" if kind == "whole" else "float64")
