"""Turns a function's arguments into those of its command."""

import json
import os
import random
from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd

from . import _bridge, _columns, _nodes
from ._errors import InputError
from ._network import Network, attribute_table

_LISTS_OF_NODES = ("infected_nodes", "infected_among", "immune_nodes", "exclude", "plan", "drop_nodes")

_TABLES_ON_REQUEST = {
    "assess": ("nodes", "links"), "predict": ("node_series",), "simulate": ("nodes", "events"), "whatif": ("nodes",)}

# In place of a file for generate, this hands the network back.
_RETURNED = "network.txt?"


class Request:
    """All that a command needs, so that it can be run again to the same result."""

    def __init__(self, command: str, networks: Mapping[str, Network], options: Mapping[str, Any]) -> None:
        self.command = command
        self.networks = dict(networks)
        self.quiet = bool(options.get("quiet"))
        self.names = next(iter(networks.values()))._names if len(networks) == 1 else _nodes.Names()
        self.positionals: list[str] = list(networks)
        # Runs without a clock have no events: with one, they would be other runs.
        has_nodes = networks and not options.get("annealed") and not options.get("quasi_stationary")
        self.tables_on_request = [name for name in _TABLES_ON_REQUEST.get(command, ())
                                  if has_nodes and not (name == "events" and options.get("final_only"))]
        self._folder = os.getcwd()
        self._arguments: list[str] = []
        self._outputs: dict[str, str] = {}
        self._lists: list[dict[str, Any]] = []
        self._texts: list[dict[str, str]] = []
        self._tables: list[_columns.Table] = []
        for name, value in {"seed": random.SystemRandom().randrange(10**9), **options}.items():
            self._add(name, value)

    def _add(self, name: str, value: Any) -> None:
        flag = "--" + name.rstrip("_").replace("_", "-")
        if name == "out" or name.endswith("csv"):
            self._outputs[flag] = _word(value)
        elif name in _LISTS_OF_NODES:
            self._add_nodes(name, flag, value)
        elif name == "node":
            self._arguments.append(f"{flag}={self.names.name(value)}")
        elif name == "response":
            self._arguments.append(f"{flag}={self.response('response', value)}")
        elif name == "attributes" and not isinstance(value, (str, os.PathLike)):
            self._tables.append(attribute_table(value, self.names))
            self._arguments.append(f"{flag}=attributes")
        elif name == "rule":
            rules = [value] if isinstance(value, (str, Mapping)) else value
            self._arguments += [f"{flag}={rule if isinstance(rule, str) else self._rule(rule)}" for rule in rules]
        elif name in ("set", "period") and isinstance(value, Mapping):
            self._arguments += [f"{flag}={key}={_word(item)}" for key, item in value.items()]
        elif pd.api.types.is_bool(value):
            self._arguments += [flag] if value else ["--no-header"] if name == "header" else []
        else:
            self._arguments.append(f"{flag}={_word(value)}")

    def _add_nodes(self, name: str, flag: str, value: Any) -> None:
        """A text that is no node is left to the command, which also takes role=nurse and @FILE."""
        if isinstance(value, (str, os.PathLike)):
            self._arguments.append(f"{flag}={self.names.name(value) if isinstance(value, str) else '@' + _word(value)}")
            return
        if isinstance(value, pd.DataFrame):
            is_links = {"source", "target"} <= set(value.columns)
            value = zip(value.source, value.target) if is_links else value.get("name", value.index)
        items = [value] if self.names.is_node(value) else list(value)
        if name == "plan" and "--remove=links" in self._arguments:
            if not all(isinstance(link, (tuple, list)) and len(link) == 2 for link in items):
                raise InputError("plan must be a list of pairs of nodes, as links are removed")
            items = [end for link in items for end in link]
        self._lists.append({"name": f"<{name}>", "names": [self.names.name(node) for node in items]})
        self._arguments.append(f"{flag}=<{name}>")

    def response(self, name: str, value: Any) -> str:
        """Returns the name of a response's file. One that is given as rules has rule i on line i."""
        if isinstance(value, (str, os.PathLike)):
            return _word(value)
        whole = value if isinstance(value, Mapping) and "rules" in value else {"rules": value}
        rules = [whole["rules"]] if isinstance(whole["rules"], Mapping) else whole["rules"]
        if isinstance(rules, str) or not isinstance(rules, Iterable):
            raise InputError(f"{name} must be a list of rules, each a dict such as {{'when': 'at 0', 'do': 'isolate'}}")
        head = {"firebreak-response": 1, "name": name, **{key: item for key, item in whole.items() if key != "rules"}}
        text = json.dumps(head, ensure_ascii=False)[:-1] + ', "rules": [' + ",\n".join(map(self._rule, rules)) + "]}\n"
        label = f"<{head['name']}>"
        if any(known["name"] == label for known in self._texts):
            raise InputError(f"two of the responses are called {head['name']!r}; give each a name of its own")
        self._texts.append({"name": label, "text": text})
        return label

    def _rule(self, rule: Any) -> str:
        if not isinstance(rule, Mapping):
            raise InputError(f"a rule is a dict such as {{'when': 'enters I', 'do': 'isolate'}}, not {rule!r}")
        whom = rule.get("whom", "")
        if isinstance(whom, os.PathLike) or (isinstance(whom, str) and whom.startswith("@")):
            rule = {**rule, "whom": "@" + os.path.abspath(os.fspath(whom).removeprefix("@"))}
        elif not isinstance(whom, str):
            nodes = whom.index if isinstance(whom, pd.DataFrame) else [whom] if self.names.is_node(whom) else whom
            rule = {**rule, "whom": [self.names.name(node) for node in nodes]}
        return json.dumps(dict(rule), ensure_ascii=False, default=_columns.text)

    def run(self, bridge: _bridge.Bridge, key: str, again: bool = False, wanted: str = "") -> dict[str, Any]:
        """Run again, it writes no file. The wanted table is one that a command makes only when asked."""
        for network in self.networks.values():
            network._hand_over(bridge)
        outputs = {**({"--out": _RETURNED} if self.command == "generate" else {}), **({} if again else self._outputs)}
        answer = bridge.ask({
            "do": "run", "id": key, "command": self.command, "folder": self._folder, "wanted": wanted,
            "arguments": [*self._arguments, *map("=".join, outputs.items()), "--", *self.positionals],
            "networks": [{"name": name, "id": network._key} for name, network in self.networks.items()],
            "lists": self._lists, "texts": self._texts, "tables": [table.description for table in self._tables],
        }, [part for table in self._tables for part in table.data], self.quiet)
        bridge.held.add(key)
        return answer


def _word(value: Any) -> str:
    if isinstance(value, os.PathLike):
        return str(os.fspath(value))
    if isinstance(value, Mapping):
        return ",".join(f"{key}={_word(item)}" for key, item in value.items())
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(map(_word, value))
    return _columns.text(value)
