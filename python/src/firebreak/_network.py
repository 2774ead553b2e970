"""A network that Java holds."""

import os
import re
import uuid
import weakref
from collections.abc import Mapping
from typing import Any

import numpy as np

from . import _bridge, _columns, _frames, _graphs, _nodes
from ._errors import InputError

# The attributes of links that mean something without being named.
_TIMES = ("time", "start", "end", "duration")
# These do so only where times are asked for.
_OTHER_TIMES = re.compile(r"(?i)t|ts|day|onset|terminus|start|end|duration|(.*[_ ])?(time|date|datetime|timestamp)")


class Network:
    """A network that is handed over and read once, for use in many calls.

    It is a copy: later changes to the graph or table do not reach it. A file is read at the first call, and again
    only when a call reads it in another way.

    Args:
        source: A path, a networkx or igraph graph, a pandas or polars table of links, or a SciPy or NumPy matrix.
        **reading: How to read it in every call, such as directed=True, weight="hours" or attributes=frame.
    """

    def __init__(self, source: Any, **reading: Any) -> None:
        self._reading = {key: value for key, value in reading.items() if value is not None}
        self._request: dict[str, Any] = {"do": "hold"}
        self._tables: list[_columns.Table] = []
        self._names = _nodes.Names()
        source = _frames.in_pandas(source)
        if isinstance(source, (str, os.PathLike)):
            self._label = os.fspath(source)
            self._request["file"] = os.path.abspath(os.path.expanduser(self._label))
        elif (graph := source if isinstance(source, _graphs.Graph) else _graphs.take_apart(source)) is not None:
            self._label = "graph"
            self._take_graph(graph)
        else:
            self._label = "table"
            table = _frames.with_named_index(source)
            if table.columns.has_duplicates or len(table.columns) < 2:
                raise InputError("network needs at least two columns, for the ends, and a different name for each")
            self._tables = [_columns.encode("links", {str(label): cells for label, cells in table.items()})]
            self._names = _nodes.TableNames(table)
        self._take_key()

    def _take_graph(self, graph: _graphs.Graph) -> None:
        attributes = {key: cells for key, cells in graph.link_attributes.items() if key not in ("source", "target")}
        named = [self._reading.get("weight"), self._reading.get("layer"), *_columns_named(self._reading)]
        weight = None if "weight" in self._reading else "weight" if "weight" in attributes else "value"
        used = {key: cells for key, cells in attributes.items() if key in (weight, *_TIMES, *named)}
        timed = [] if used.keys() & {"time", "start"} else [
            key for key in attributes if key not in used and _OTHER_TIMES.fullmatch(key)]
        used.update({key: attributes[key] for key in timed})
        sources, targets = graph.sources, graph.targets
        if not graph.directed:
            # Links that are listed once each way would count as one.
            sources, targets = np.minimum(sources, targets), np.maximum(sources, targets)
        names = _nodes.GraphNames(graph.nodes)
        self._names = names
        unused = [key for key in attributes if key not in used]
        self._request.update(directed=graph.directed, timed=timed, unused=unused)
        self._tables = [
            _columns.encode("nodes", {"": names.column(), **graph.node_attributes}),
            _columns.encode("links", {"source": sources, "target": targets, **used})]

    def _take_key(self) -> None:
        self._key = uuid.uuid4().hex
        weakref.finalize(self, _bridge.forget, self._key)

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)
        self._take_key()

    def _check_reading(self, options: Mapping[str, Any]) -> None:
        for name in (options.get("weight"), options.get("layer"), *_columns_named(options)):
            if name in self._request.get("unused", ()):
                raise InputError(f"the Network was made without its links' {name!r}; name that when you make it")

    def _hand_over(self, bridge: _bridge.Bridge) -> None:
        if self._key not in bridge.held:
            request = {**self._request, "id": self._key, "tables": [table.description for table in self._tables]}
            bridge.ask(request, [part for table in self._tables for part in table.data], quiet=True)
            bridge.held.add(self._key)

    def __repr__(self) -> str:
        return f"<firebreak.Network: {self._label}>"


def _columns_named(options: Mapping[str, Any]) -> list[str]:
    roles = options.get("columns") or []
    if isinstance(roles, Mapping):
        return [str(column) for column in roles.values()]
    return [role.partition("=")[2].strip() for role in (roles.split(",") if isinstance(roles, str) else roles)]
