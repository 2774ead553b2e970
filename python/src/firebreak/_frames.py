"""Data frames of any library, and the one rule by which they name nodes."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from . import _columns, _nodes
from ._errors import InputError

_NAMING_COLUMNS = ("name", "node", "id")


def in_pandas(value: Any) -> Any:
    """Returns a frame or column of polars or Arrow as one of pandas, and anything else as it is."""
    library = type(value).__module__.partition(".")[0]
    if library == "polars":
        frame = value.collect() if hasattr(value, "collect") else value
        if hasattr(frame, "get_columns"):
            return pd.DataFrame({cells.name: _from_polars(cells) for cells in frame.get_columns()})
        return _from_polars(frame) if hasattr(frame, "to_list") else frame
    if library == "pyarrow" and hasattr(value, "column_names"):
        return pd.DataFrame({label: _from_arrow(value.column(label)) for label in value.column_names})
    return _from_arrow(value) if library == "pyarrow" and hasattr(value, "to_pylist") else value


def _from_polars(cells: Any) -> pd.Series:
    is_plain = cells.dtype.is_float() or (cells.dtype.is_integer() and cells.null_count() == 0)
    return pd.Series(cells.to_numpy()) if is_plain else _columns.series(cells.to_list())


def _from_arrow(cells: Any) -> pd.Series:
    is_plain = str(cells.type).startswith(("int", "uint", "double", "float")) and cells.null_count == 0
    return pd.Series(cells.to_numpy()) if is_plain else _columns.series(cells.to_pylist())


def with_named_index(frame: pd.DataFrame) -> pd.DataFrame:
    """Returns a frame in which each level of the index that has a name is a column, unless there is one already."""
    levels = {label: frame.index.get_level_values(place) for place, label in enumerate(frame.index.names)
              if label is not None and label not in frame.columns}
    return pd.concat([pd.DataFrame(levels), frame.reset_index(drop=True)], axis="columns") if levels else frame.copy()


def attribute_table(attributes: Any, names: _nodes.Names) -> _columns.Table:
    frame = pd.DataFrame(in_pandas(attributes))
    if isinstance(attributes, Mapping) and all(isinstance(each, Mapping) for each in attributes.values()):
        frame = frame.set_axis(pd.Index(list(frame.index), dtype=object, name="", tupleize_cols=False))
    return node_table("attributes", frame, names)


def event_table(label: str, value: Any, names: _nodes.Names) -> _columns.Table:
    """For a table that Java reads by its header, as it would the same file. A node may have several rows."""
    frame = in_pandas(value)
    if not isinstance(frame, pd.DataFrame):
        raise InputError(f"{label} must be a file or a data frame")
    if frame.columns.has_duplicates:
        raise InputError(f"{label} has two columns called {frame.columns[frame.columns.duplicated()][0]!r}; rename one")
    is_unnamed = frame.index.name is None and not any(str(each).lower() in _NAMING_COLUMNS for each in frame.columns)
    table = with_named_index(frame.rename_axis("name") if is_unnamed and _has_labels(frame.index) else frame)
    return _columns.encode(label, {
        str(heading): [None if _is_missing(node) else names.name(node) for node in cells]
        if str(heading).lower() in _NAMING_COLUMNS else cells for heading, cells in table.items()})


def node_table(label: str, frame: pd.DataFrame, names: _nodes.Names) -> _columns.Table:
    """Puts first, in angle brackets, the columns that may name the nodes. Java takes the one that does."""
    offered, others = _naming_columns(label, frame)
    return _columns.encode(label, {
        **{f"<{heading}>": [None if _is_missing(node) else names.name(node) for node in nodes]
           for heading, nodes in offered.items()},
        **others})


def first_naming_column(label: str, frame: pd.DataFrame) -> list[Any]:
    """For a list of nodes that is needed before the network is read."""
    heading, nodes = next(iter(_naming_columns(label, frame)[0].items()))
    if not heading:
        raise _unnamed(label)
    return list(nodes)


def _naming_columns(label: str, frame: pd.DataFrame) -> tuple[dict[str, Any], dict[str, Any]]:
    if frame.columns.has_duplicates:
        raise InputError(f"{label} has two columns called {frame.columns[frame.columns.duplicated()][0]!r}; rename one")
    others = {str(heading): cells for heading, cells in with_named_index(frame).items() if heading != ""}
    offered = {heading: others.pop(heading) for wanted in _NAMING_COLUMNS for heading in list(others)
               if heading.lower() == wanted}
    index = frame.index
    if index.name is not None and str(index.name) in others and index.is_unique:
        offered[str(index.name)] = others.pop(str(index.name))
    elif _has_labels(index) and (not offered or (index.is_unique and index.name not in offered)):
        offered["the index"] = index
    if not offered and isinstance(index, pd.RangeIndex):
        raise _unnamed(label)
    return offered or {"": index}, others


def _has_labels(index: pd.Index) -> bool:
    """Whole numbers without a name are what sorting and filtering leave of the first numbers of the rows."""
    return any(name is not None for name in index.names) or index.inferred_type not in ("integer", "empty")


def _unnamed(label: str) -> InputError:
    return InputError(
        f"{label} does not say which node each row is about; call that column name, "
        "or use rename_axis('node') if the numbers of the rows are the nodes")


def _is_missing(value: Any) -> bool:
    return pd.api.types.is_scalar(value) and bool(pd.isna(value))


def selection(label: str, value: Any, names: _nodes.Names) -> pd.DataFrame | list[Any]:
    """Returns the nodes of a list, or the frame that names them."""
    value = in_pandas(value)
    if isinstance(value, pd.DataFrame):
        return value
    items = [value] if names.is_node(value) else list(value)
    is_mask = any(map(pd.api.types.is_bool, items))
    if isinstance(value, pd.Series) and _has_labels(value.index):
        if is_mask:
            return pd.DataFrame(index=value.index[[not _is_missing(item) and bool(item) for item in items]])
        # As in result.nodes.degree.nlargest(3), whose values may pass for nodes.
        if str(value.index.name).lower() in _NAMING_COLUMNS and str(value.name).lower() not in _NAMING_COLUMNS:
            raise InputError(f"{label} is a Series with nodes as its index; give its index, or a list of its values")
    if is_mask:
        raise InputError(
            f"{label} holds True and False, which do not say which nodes are meant; give the nodes, as in people[mask]")
    return items
