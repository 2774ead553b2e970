"""Turns a function's arguments into those of its command."""

import datetime
import json
import os
import random
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from . import _bridge, _columns, _frames, _nodes
from ._errors import InputError
from ._network import Network

_LISTS_OF_NODES = ("infected_nodes", "infected_among", "immune_nodes", "exclude", "plan", "drop_nodes")

_LENGTHS_WITH_UNIT = ("time_unit", "chance_per", "cycle", "gap", "onset_delay", "back", "forward")

_RATES = ("beta", "r0", "secondary", "chance", "delta", "sigma", "omega", "outside", "imported",
          "reported", "sensitivity", "specificity")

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
        self._removes_links = str(options.get("remove")).lower() == "links"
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
        elif name in _LISTS_OF_NODES or (name, self.command) == ("nodes", "trace"):
            self._add_nodes(name, flag, value)
        elif name == "node":
            self._arguments.append(f"{flag}={self.names.name(value)}")
        elif name == "response":
            self._arguments.append(f"{flag}={self.response('response', value)}")
        elif name == "attributes" and not isinstance(value, (str, os.PathLike)):
            self._tables.append(_frames.attribute_table(value, self.names))
            self._arguments.append(f"{flag}=attributes")
        elif name in ("present", "cases", "tests") and not isinstance(value, (str, os.PathLike)):
            self._tables.append(_frames.event_table(name, value, self.names))
            self._arguments.append(f"{flag}={name}")
        elif name == "where":
            self._arguments += [f"{flag}={test}" for test in _tests(value)]
        elif name == "columns" and isinstance(value, Mapping):
            roles = [f"{role}={_word(column)}" for role, given in value.items()
                     for column in (given if isinstance(given, (list, tuple)) else [given])]
            self._arguments.append(f"{flag}={','.join(roles)}")
        elif name == "rule":
            rules = [value] if isinstance(value, (str, Mapping)) else value
            self._arguments += [f"{flag}={rule if isinstance(rule, str) else self._rule(rule)}" for rule in rules]
        elif name in ("ages", "households"):
            self._arguments.append(f"{flag}={self._census_table(name, value)}")
        elif name == "contacts" and isinstance(value, Mapping):
            self._arguments += [f"{flag}={layer}={self._census_table(f'contacts of {layer}', matrix)}"
                                for layer, matrix in value.items()]
        elif name in ("set", "period", *_RATES) and isinstance(value, Mapping):
            self._arguments += [f"{flag}={key}={self._rate(item)}" for key, item in value.items()]
        elif name in ("set", "period") and not isinstance(value, str):
            self._arguments += [f"{flag}={item}" for item in value]
        elif name == "start" and isinstance(value, (tuple, list)):
            self._arguments.append(f"{flag}={'..'.join(map(_word, value))}")
        elif name in _RATES:
            self._arguments.append(f"{flag}={self._rate(value)}")
        elif name in _LENGTHS_WITH_UNIT and isinstance(value, (datetime.timedelta, np.timedelta64)):
            self._arguments.append(f"{flag}={pd.Timedelta(value).total_seconds():f}s")
        elif pd.api.types.is_bool(value):
            self._arguments += [flag] if value else ["--no-header"] if name == "header" else []
        else:
            self._arguments.append(f"{flag}={_word(value)}")

    def _rate(self, value: Any) -> str:
        """A pair is a range, but a sweep takes it as two values."""
        is_pair = isinstance(value, (tuple, list, np.ndarray)) and len(value) == 2
        if is_pair and self.command != "sweep" and "=" not in _word(value):
            return "..".join(map(_word, value))
        return _word(value)

    def _census_table(self, label: str, value: Any) -> str:
        if isinstance(value, (str, os.PathLike)):
            return _word(value)
        table = _frames.in_pandas(pd.Series(value) if isinstance(value, Mapping) else value)
        if isinstance(table, pd.Series):
            table = table.rename("count").rename_axis("group").reset_index()
        if not isinstance(table, pd.DataFrame):
            raise InputError(f"{label} must be a file or a data frame")
        if not pd.api.types.is_numeric_dtype(table.index) or table.index.name is not None:
            table = table.reset_index()
        self._tables.append(_columns.encode(label, {str(heading): cells for heading, cells in table.items()}))
        return label

    def _add_nodes(self, name: str, flag: str, value: Any) -> None:
        """A text that is no node is left to the command, which also takes role=nurse and @FILE."""
        if isinstance(value, (str, os.PathLike)):
            self._arguments.append(f"{flag}={self.names.name(value) if isinstance(value, str) else '@' + _word(value)}")
            return
        if name == "nodes" and isinstance(value, Mapping):
            value = pd.DataFrame({"name": list(value), "date": list(value.values())})
        if name == "plan" and self._removes_links:
            items = _ends(_frames.in_pandas(value))
        else:
            chosen = _frames.selection(name, value, self.names)
            if isinstance(chosen, list):
                items = chosen
            elif name == "drop_nodes":
                items = _frames.first_naming_column(name, chosen)
            else:
                self._arguments.append(f"{flag}={self._file_of(name, chosen)}")
                return
        self._lists.append({"name": f"<{name}>", "names": [self.names.name(node) for node in items]})
        self._arguments.append(f"{flag}=<{name}>")

    def _file_of(self, label: str, frame: pd.DataFrame) -> str:
        self._tables.append(_frames.node_table(label, frame, self.names))
        return "@" + label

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
            rule = {**rule, "whom": "@" + os.path.abspath(os.path.expanduser(os.fspath(whom).removeprefix("@")))}
        elif not isinstance(whom, str):
            chosen = _frames.selection("whom", whom, self.names)
            rule = {**rule, "whom": [self.names.name(node) for node in chosen] if isinstance(chosen, list)
                    else self._file_of(f"whom {len(self._tables) + 1}", chosen)}
        return json.dumps(dict(rule), ensure_ascii=False, default=_columns.text)

    def run(self, bridge: _bridge.Bridge, key: str, again: bool = False, wanted: str = "") -> dict[str, Any]:
        """Run again, it writes no file. The wanted table is one that a command makes only when asked."""
        for network in self.networks.values():
            network._hand_over(bridge)
        outputs = {**({"--out": _RETURNED} if self.command == "generate" else {}), **({} if again else self._outputs)}
        answer = bridge.ask({
            "do": "run", "id": key, "command": self.command, "wanted": wanted,
            "folder": self._folder, "home": os.path.expanduser("~"),
            "arguments": [*self._arguments, *map("=".join, outputs.items()), "--", *self.positionals],
            "networks": [{"name": name, "id": network._key} for name, network in self.networks.items()],
            "lists": self._lists, "texts": self._texts, "tables": [table.description for table in self._tables],
        }, [part for table in self._tables for part in table.data], self.quiet)
        bridge.held.add(key)
        return answer


def _tests(where: Any) -> list[str]:
    if isinstance(where, Mapping):
        return [f"{column}={_word(values)}" for column, values in where.items()]
    tests = [where] if isinstance(where, str) or not isinstance(where, Iterable) else list(where)
    if not all(isinstance(test, str) for test in tests):
        raise InputError("where takes tests such as 'ward=ICU'; to use a mask, give the rows that it selects")
    return tests


def _ends(links: Any) -> list[Any]:
    if isinstance(links, pd.DataFrame):
        table = _frames.with_named_index(links)
        if not {"source", "target"} <= set(table.columns):
            raise InputError("plan needs the columns source and target, as links are removed")
        links = zip(table.source, table.target)
    pairs = list(links) if isinstance(links, Iterable) else [links]
    if not all(isinstance(link, (tuple, list, np.ndarray)) and len(link) == 2 for link in pairs):
        raise InputError("plan must be a list of pairs of nodes, as links are removed")
    return [end for link in pairs for end in link]


def _word(value: Any) -> str:
    if isinstance(value, os.PathLike):
        return str(os.fspath(value))
    if isinstance(value, Mapping):
        return ",".join(f"{key}={_word(item)}" for key, item in value.items())
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(map(_word, value))
    return _columns.text(value)
