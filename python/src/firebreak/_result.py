"""What a command found."""

import html
import json
import os
import uuid
import weakref
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from . import _bridge, _columns, _graphs
from ._errors import FirebreakError, InputError
from ._request import Request

_TABLES_OF_NODES = ("nodes", "top_nodes", "links", "plan", "chains", "node_series", "events", "test_next", "sources",
                    "roots", "common_sources", "common_targets", "at_risk_nodes")
_COLUMNS_OF_NODES = ("name", "source", "target", "via", "infector", "root", "node")


class JsonObject(Mapping[str, Any]):
    """An object of the JSON, whose keys are also attributes."""

    def __init__(self, fields: dict[str, Any]) -> None:
        self._fields = fields

    def __getitem__(self, key: str) -> Any:
        return self._fields[key]

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_") or key not in self._fields:
            raise AttributeError(key)
        return self._fields[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def __len__(self) -> int:
        return len(self._fields)

    def __dir__(self) -> list[str]:
        return list(self._fields)

    def __repr__(self) -> str:
        return repr(self._fields)


class Page:
    """A result's page, which a notebook shows in a frame."""

    def __init__(self, text: str) -> None:
        self.text = text

    def _repr_html_(self) -> str:
        return (f'<iframe sandbox="allow-scripts allow-downloads" srcdoc="{html.escape(self.text)}" '
                'style="width: 100%; height: 800px; border: 0"></iframe>')


class Result:
    """What a command found.

    Each table, such as result.nodes, is an attribute that holds a DataFrame. So is each key of the command's JSON, such
    as result.viral_conductance.value. Where both have one name, result["name"] is the JSON's. dir(result) lists them.
    Tables, the summary and the page are made when they are first asked for.
    """

    def __init__(self, request: Request) -> None:
        self._request = request
        self._tables: dict[str, pd.DataFrame] = {}
        self._texts: dict[str, str] = {}
        self._take_key()
        with _bridge.connected() as bridge:
            answer = request.run(bridge, self._key)
        self._text: str = answer["json"]
        self._json: dict[str, Any] = json.loads(self._text)
        self._made: list[str] = answer["tables"]
        self._stamps: list[str] = answer["stamps"]
        self._warnings: list[str] = answer["warnings"]
        self._reading: str = "".join(answer["readings"])

    def _take_key(self) -> None:
        self._key = uuid.uuid4().hex
        weakref.finalize(self, _bridge.forget, self._key)

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)
        self._take_key()

    def to_dict(self) -> dict[str, Any]:
        """Returns the command's JSON, in which nodes are names."""
        return dict(json.loads(self._text))

    @property
    def tables(self) -> list[str]:
        """The names of the tables. Some make the command run again, from the same seed, when they are first read."""
        return list(dict.fromkeys([*self._made, *self._request.tables_on_request]))

    @property
    def finding(self) -> str:
        """The finding in a sentence or two. Read it with the notes."""
        return self._told("finding")

    @property
    def summary(self) -> str:
        """What the command prints, with the notes."""
        return self._told("summary")

    def page(self) -> Page:
        """Returns the page with its figures, for a notebook to show."""
        return Page(self._told("page"))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the page as one HTML file that works offline, whole or not at all."""
        target = Path(path).expanduser()
        if any(target.resolve() == Path(network._request.get("file", "")).resolve()
               for network in self._request.networks.values()):
            raise InputError(f"the page cannot go to {target}, which is the network's file; choose another name")
        draft = target.with_name(f".{target.name}.{self._key}")
        try:
            draft.write_text(self._told("page"), encoding="utf-8")
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)

    def plot(self, figure: int | str = 0, ax: Any = None) -> Any:
        """Draws one of the page's charts with matplotlib, and returns its Axes.

        Args:
            figure: The chart's place among them, or a part of its title.
            ax: The Axes to draw on, or None for new ones.
        """
        from . import _plot
        return _plot.draw(json.loads(self._told("charts")), figure, ax)

    def __getitem__(self, key: str) -> Any:
        return self._converted(key, self._json[key])

    def __iter__(self) -> Iterator[str]:
        return iter(self._json)

    def __contains__(self, key: object) -> bool:
        return key in self._json

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name in self.tables:
            return self._table(name)
        if name in self._json:
            return self[name]
        raise AttributeError(f"this result has no {name!r}; it has {', '.join(sorted({*self.tables, *self._json}))}")

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.tables, *self._json]

    def __repr__(self) -> str:
        return self.summary

    def _told(self, form: str) -> str:
        if form not in self._texts:
            self._texts[form] = self._ask({"do": form})["text"]
        return self._texts[form]

    def _ask(self, question: dict[str, Any]) -> dict[str, Any]:
        with _bridge.connected() as bridge:
            if self._key not in bridge.held:
                # Its process is gone, or is another's.
                self._run_again(bridge, self._key, "")
            return bridge.ask({**question, "id": self._key}, quiet=self._request.quiet)

    def _run_again(self, bridge: _bridge.Bridge, key: str, wanted: str) -> None:
        if self._request.run(bridge, key, again=True, wanted=wanted)["stamps"] != self._stamps:
            bridge.held.discard(key)
            raise FirebreakError("the files behind this result have changed since it was made; make it again")

    def _table(self, name: str) -> pd.DataFrame:
        if name not in self._tables:
            if name in self._made:
                answer = self._ask({"do": "table", "name": name})
            else:
                with _bridge.connected() as bridge:
                    key = uuid.uuid4().hex
                    try:
                        self._run_again(bridge, key, name)
                        answer = bridge.ask({"do": "table", "name": name, "id": key}, quiet=self._request.quiet)
                    finally:
                        _bridge.forget(key)
            self._tables[name] = self._frame(name, _columns.decode(answer["columns"]))
        return self._tables[name]

    def _frame(self, table: str, columns: dict[str, Any]) -> pd.DataFrame:
        if table not in _TABLES_OF_NODES:
            return pd.DataFrame(columns)
        for label in columns.keys() & _COLUMNS_OF_NODES:
            if isinstance(columns[label], list):
                columns[label] = self._request.names.nodes(columns[label], self._reading)
        if "name" not in columns or columns.keys() & {"time", "scenario"}:
            return pd.DataFrame(columns)
        index = pd.Index(columns.pop("name"), name="name", tupleize_cols=False)
        return pd.DataFrame(columns, index=index)

    def _converted(self, key: str, value: Any) -> Any:
        if isinstance(value, dict):
            return JsonObject({name: self._converted(name, item) for name, item in value.items()})
        if not isinstance(value, list) or not value:
            return value
        if isinstance(value[0], dict):
            labels = dict.fromkeys(label for row in value for label in row)
            return self._frame(
                key, {label: [self._converted(label, row.get(label)) for row in value] for label in labels})
        if key in ("removed", "sentinels"):
            if isinstance(value[0], str):
                return self._request.names.nodes(value, self._reading)
            return list(zip(*(self._request.names.nodes(ends, self._reading) for ends in zip(*value))))
        return list(value)

    def _generated(self) -> _graphs.Graph:
        if self._request.command != "generate":
            raise InputError(f"network cannot be the result of {self._request.command}; give the network itself")
        nodes, links = self._table("nodes"), self._table("links")
        kept = ["weight", "layer"] if "layer" in links else ["weight"] if self._json["network"]["weighted"] else []
        return _graphs.Graph(
            list(nodes.index), dict(nodes.items()),
            nodes.index.get_indexer(pd.Index(links.source, tupleize_cols=False)),
            nodes.index.get_indexer(pd.Index(links.target, tupleize_cols=False)),
            {name: links[name] for name in kept}, self._json["network"]["directed"])
