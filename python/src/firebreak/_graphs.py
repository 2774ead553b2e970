"""Takes the graphs of other libraries apart. None of those libraries is imported here."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ._columns import text
from ._errors import InputError


class Graph(NamedTuple):
    """The ends of the links are places in the list of nodes."""

    nodes: Sequence[Any]
    node_attributes: dict[str, Any]
    sources: Any
    targets: Any
    link_attributes: dict[str, Any]
    directed: bool


def take_apart(source: Any) -> Graph | None:
    """Returns None for a table of links."""
    libraries = {kind.__module__.partition(".")[0] for kind in type(source).__mro__}
    if "networkx" in libraries:
        return _from_networkx(source)
    if "igraph" in libraries:
        return _from_igraph(source)
    if hasattr(source, "tocoo") or isinstance(source, np.ndarray):
        return _from_matrix(source, range(source.shape[0]))
    if isinstance(source, pd.DataFrame):
        return _from_adjacency_frame(source)
    raise InputError(
        f"network cannot be a {type(source).__name__}; give a path, a networkx or igraph graph, "
        "a pandas or polars table of links, or a SciPy or NumPy matrix")


def _from_adjacency_frame(frame: pd.DataFrame) -> Graph | None:
    """A frame is a matrix if its rows and columns have the same labels, in any order. A CSV's 7 and "7" are alike."""
    if frame.empty or isinstance(frame.index, pd.MultiIndex) != isinstance(frame.columns, pd.MultiIndex):
        return None
    columns = {text(label): place for place, label in enumerate(frame.columns)}
    is_numbered = set(columns) == set(map(str, range(frame.shape[1]))) and frame.columns.name is None
    if len(frame) == frame.shape[1] and frame.index.equals(frame.columns):
        order = list(range(len(frame)))
    elif len(frame) == frame.shape[1] and set(map(text, frame.index)) == set(columns) and frame.index.is_unique:
        order = [columns[text(label)] for label in frame.index]
    elif is_numbered or not all(dtype.kind in "biuf" for dtype in frame.dtypes) or not _shares_labels(frame):
        return None
    else:
        raise InputError(
            "network looks like a matrix, but its rows and columns are not the same nodes; "
            "use reindex(index=nodes, columns=nodes, fill_value=0)")
    if len(frame) in (2, 3) and is_numbered and frame.columns.inferred_type == "integer":
        raise InputError(
            "network may be a matrix or a table of links; name its columns source and target, or give its to_numpy()")
    if frame.isna().any(axis=None):
        raise InputError("network has entries that are not numbers; put 0 where there is no link")
    try:
        weights = frame.to_numpy(float)
    except (TypeError, ValueError) as wrong:
        raise InputError(f"network is a matrix, so its cells must be numbers, with 0 for no link: {wrong}") from None
    return _from_matrix(weights[:, order], list(frame.index))


def _shares_labels(frame: pd.DataFrame) -> bool:
    labels = [*frame.columns, *(int(label) for label in frame.columns if str(label).isdecimal())]
    return bool(frame.index.isin(labels).any()) if frame.index.nlevels == 1 else False


def _from_networkx(graph: Any) -> Graph:
    nodes = list(graph)
    places = {node: place for place, node in enumerate(nodes)}
    links = list(graph.edges(data=True))
    return Graph(
        nodes,
        _by_column([data for _, data in graph.nodes(data=True)]),
        np.fromiter((places[link[0]] for link in links), "int32", len(links)),
        np.fromiter((places[link[1]] for link in links), "int32", len(links)),
        _by_column([link[2] for link in links]),
        graph.is_directed())


def _by_column(records: Collection[dict[Any, Any]]) -> dict[str, Any]:
    keys = dict.fromkeys(key for record in records for key in record)
    return {str(key): [record.get(key) for record in records] for key in keys}


def _from_igraph(graph: Any) -> Graph:
    attributes = {key: graph.vs[key] for key in graph.vs.attributes()}
    ends = np.fromiter((end for link in graph.get_edgelist() for end in link), "int32", 2 * graph.ecount())
    return Graph(
        attributes.pop("name", range(graph.vcount())), attributes, ends[0::2], ends[1::2],
        {key: graph.es[key] for key in graph.es.attributes()}, graph.is_directed())


def _from_matrix(matrix: Any, nodes: Sequence[Any]) -> Graph:
    """The entry in row i and column j is the weight with which i infects j."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1] or matrix.dtype.kind not in "biuf":
        raise InputError(
            f"network must be a square matrix of real numbers, not one of shape {matrix.shape} and type "
            f"{matrix.dtype}; for a list of links, give a DataFrame with the columns source and target")
    if isinstance(matrix, np.ndarray):
        sources, targets = np.nonzero(matrix)
        weights = np.asarray(matrix)[sources, targets]
    else:
        # Entries that stand twice add up, as in SciPy. This works on a copy, in a type that does not overflow.
        listed = matrix.tocoo()
        entries = type(listed)(
            (listed.data.astype(bool if matrix.dtype.kind == "b" else float), (listed.row, listed.col)),
            shape=matrix.shape).tocsr()
        entries.eliminate_zeros()
        entries = entries.tocoo()
        sources, targets, weights = entries.row, entries.col, entries.data
    if np.isnan(weights).any():
        raise InputError("network has entries that are not numbers; put 0 where there is no link")
    return Graph(nodes, {}, sources, targets, {} if (weights == 1).all() else {"weight": weights.astype(float)}, True)
