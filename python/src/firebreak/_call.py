"""What all the commands' functions do."""

import os
import warnings
from collections.abc import Mapping
from typing import Any

from ._errors import FirebreakWarning, InputError
from ._network import Network
from ._request import Request
from ._result import Result


def call(command: str, arguments: Mapping[str, Any]) -> Result:
    """Takes a function's arguments, of which None and a False switch mean that they were not given."""
    options = {name: value for name, value in arguments.items()
               if value is not None and (value is not False or name == "header")}
    kind, responses, page = options.pop("kind", None), options.pop("responses", ()), options.pop("html", None)
    source = options.pop("network", None)
    if kind == "survey" and isinstance(source, (str, os.PathLike)):
        sources, files = [], [os.fspath(source)]
    else:
        sources, files = _sources(source, options.pop("networks", None), command), []
    networks: dict[str, Network] = {}
    for place, (name, each) in enumerate(sources):
        network = _network(each, options)
        label = name or (network._label if len(sources) == 1 or "file" in network._request else f"network {place + 1}")
        if label in networks:
            raise InputError(f"networks has {label!r} twice; give each once")
        networks[label] = network
    request = Request(command, networks, {**_reading(sources), **options})
    request.positionals = [*([] if kind is None else [kind]), *request.positionals, *files]
    request.positionals += [request.response(name, each) for name, each in _responses(responses)]
    result = Result(request)
    for warning in result._warnings:
        warnings.warn(warning, FirebreakWarning, stacklevel=3)
    if page is not None:
        result.save(page)
    return result


def _sources(one: Any, given: Any, command: str) -> list[tuple[str, Any]]:
    if command != "compare" and given is None:
        return [] if one is None else [("", one)]
    if one is not None:
        raise InputError("give either network or networks")
    if not isinstance(given, (Mapping, list, tuple)) or len(given) < 2:
        raise InputError("networks must be a list of two or more, or a dict that names them")
    if isinstance(given, Mapping):
        return [(str(name), each) for name, each in given.items()]
    return [("", each) for each in given]


def _network(source: Any, options: Mapping[str, Any]) -> Network:
    if isinstance(source, Network):
        source._check_reading(options)
        return source
    reading = {name: options.get(name) for name in ("weight", "layer", "columns")}
    return Network(source._generated() if isinstance(source, Result) else source, **reading)


def _reading(sources: list[tuple[str, Any]]) -> dict[str, Any]:
    readings = [each._reading if isinstance(each, Network) else {} for _, each in sources]
    if any(repr(reading) != repr(readings[0]) for reading in readings):
        raise InputError("networks are all read in one way; give the reading options to compare, and not to a Network")
    return readings[0] if readings else {}


def _responses(given: Any) -> list[tuple[str, Any]]:
    if isinstance(given, (str, os.PathLike)) or (isinstance(given, Mapping) and ("rules" in given or "do" in given)):
        return [("response", given)]
    if isinstance(given, Mapping):
        if any(isinstance(rules, (str, os.PathLike)) for rules in given.values()):
            raise InputError("responses names a file, which has a name of its own; give files in a list")
        return [(str(name), rules) for name, rules in given.items()]
    listed = list(given)
    if listed and all(isinstance(each, Mapping) and "rules" not in each for each in listed):
        return [("response", listed)]
    return [(f"response {place + 1}", each) for place, each in enumerate(listed)]
