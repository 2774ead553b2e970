"""Java knows a node by a name. These turn the caller's own objects into names, and back."""

import collections
import functools
import unicodedata
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ._columns import text


class Names:
    """The nodes of a file, which are their names."""

    def name(self, node: object) -> str:
        return text(node)

    def is_node(self, value: object) -> bool:
        return not isinstance(value, Iterable) or isinstance(value, str)

    def nodes(self, names: Iterable[str | None], reading: str) -> list[Any]:
        """The reading says which columns of a table were taken as the ends."""
        return list(names)


def _key(node: object) -> str:
    return unicodedata.normalize("NFC", text(node))


class GraphNames(Names):
    def __init__(self, nodes: Sequence[Any]) -> None:
        self._nodes = nodes

    def column(self) -> Any:
        if isinstance(self._nodes, range):
            return np.arange(len(self._nodes))
        return list(self._nodes) if all(type(node) is int for node in self._nodes) else self._names

    @functools.cached_property
    def _names(self) -> list[str]:
        """Nodes that print alike, such as 1 and "1", get their places added."""
        plain = [_key(node) for node in self._nodes]
        uses = collections.Counter(plain)
        return [name if name and uses[name] == 1 else f"{name} (node {place})" for place, name in enumerate(plain)]

    @functools.cached_property
    def _by_node(self) -> dict[Any, str]:
        return dict(zip(self._nodes, self._names))

    def name(self, node: object) -> str:
        return self._by_node.get(node, text(node)) if isinstance(node, Hashable) else text(node)

    def is_node(self, value: object) -> bool:
        return super().is_node(value) or (isinstance(value, (tuple, frozenset)) and value in self._by_node)

    def nodes(self, names: Iterable[str | None], reading: str) -> list[Any]:
        by_name: dict[str | None, Any] = dict(zip(self._names, self._nodes))
        return [by_name.get(name, name) for name in names]


class TableNames(Names):
    def __init__(self, table: pd.DataFrame) -> None:
        self._table = table

    def is_node(self, value: object) -> bool:
        return super().is_node(value) or (isinstance(value, tuple) and any(
            value in set(cells) for _, cells in self._table.items() if cells.dtype == object))

    def nodes(self, names: Iterable[str | None], reading: str) -> list[Any]:
        ends = [cells for label, cells in self._table.items()
                if f"'{label}' = source" in reading or f"'{label}' = target" in reading]
        if ends and all(cells.dtype.kind in "iu" for cells in ends):
            # This also covers the nodes that only a table of attributes has.
            return [int(name) if name and name.lstrip("-").isdecimal() else name for name in names]
        by_name: dict[str | None, Any] = {_key(node): node for cells in ends for node in cells.drop_duplicates()}
        return [by_name.get(name, name) for name in names]
