"""Writes the functions of the Python and R packages, and R's help pages, from the command line's own options.

Run it from the project's root after a command or an option has changed:

    ./firebreak --version && FIREBREAK_CLASS_PATH=.launcher/firebreak.jar python3 python/tools/generate.py
"""

import json
import re
import subprocess
import sys
import textwrap
from pathlib import Path
from typing import Any, NamedTuple

PROJECT = Path(__file__).resolve().parents[2]
R_FUNCTIONS = PROJECT / "r" / "R" / "commands.R"
HEAD = "Written by python/tools/generate.py from the options of the command line. Change those, and run it again."


class Argument(NamedTuple):
    name: str
    python_type: str
    description: str
    default: str


NETWORK = {
    "python": "A path, a networkx or igraph graph, a pandas or polars table of links, a SciPy or NumPy matrix, "
              "a Network, or the result of generate.",
    "r": "A path, an igraph graph, a data frame of links, a square matrix, an fb_network, "
         "or the result of fb_generate.",
}
TYPES = {"Double": "float", "double": "float", "Long": "int", "Integer": "int", "int": "int", "Path": "File",
         "List": "str | Iterable[Any]", "Map": "Mapping[str, Any]", "Boolean": "bool"}
TYPES_BY_LABEL = {"NAMES": "Any", "COUNT": "float | str", "FILE": "File", "ATTRIBUTE": "str"}
TYPES_BY_NAME = {"attributes": "Any", "present": "Any", "where": "Any", "ages": "Any", "households": "Any",
                 "cases": "Any", "tests": "Any",
                 **dict.fromkeys(("beta", "chance", "delta", "sigma", "omega"), "Value"),
                 "response": "Any", "rule": "Any", "node": "Any", "model": "File",
                 "degrees": "File", "objective": "str", "remove": "str", "weight": "str", "layer": "str",
                 "title": "str", "format": "str", "time": "str"}
DESCRIPTIONS = {
    "quiet": "Show no progress.",
    "seed": "Make random results repeatable (default: drawn, and kept in the result).",
    "csv": "Write the main table to a file.",
    "html": "Write a report: one page with figures, which works offline.",
}
ADDITIONS = {
    "attributes": "Or a data frame with the nodes in a column called name, node or id, or as the labels of its rows.",
    "beta": "A pair of numbers is a range, except in a sweep, and rates by name are for layers.",
    "ages": "It may be a data frame.",
    "households": "It may be a data frame.",
    "cases": "It may be a data frame.",
    "tests": "They may be a data frame.",
    "present": "The table may be a data frame.",
    "where": "Or several tests, or the values to keep under each column's name.",
    "response": "Or the rules themselves, as a list.",
}


def commands(language: str) -> list[dict[str, Any]]:
    sys.path.insert(0, str(PROJECT / "python" / "src"))
    from firebreak import _java
    start = [*_java.command("dev.firebreak.cli.internal.bridge.Bridge"), language, "0"]
    with subprocess.Popen(start, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as java:
        assert java.stdin is not None and java.stdout is not None
        java.stdin.write(b'{"do": "commands"}\n')
        java.stdin.flush()
        return list(next(answer for answer in map(json.loads, java.stdout) if "progress" not in answer)["commands"])


def positionals(command: str, language: str) -> list[Argument]:
    network = Argument("network", "Any", NETWORK[language], "")
    optional = network._replace(description=network.description + " Leave it out to give degrees.", default="none")
    return {
        "compare": [Argument("networks", "Any", "A list of two or more networks, which may be named.", "")],
        "predict": [optional], "simulate": [optional],
        "sweep": [optional, Argument("networks", "Any", "In place of network, a list of two or more.", "none")],
        "whatif": [network, Argument(
            "responses", "Any", "The responses to compare: lists of rules by name, or a list of files.", "none")],
        "generate": [
            Argument("kind", "str", "erdos-renyi, regular, ring, star, complete, bipartite, watts-strogatz, "
                     "barabasi-albert, correlated, configuration, blocks, population, survey, rewire or regularize.",
                     ""),
            Argument("network", "Any", "The network to rewire or regularize, or the path of a survey.", "none")],
    }.get(command, [network])


def keyword(option: dict[str, Any]) -> Argument:
    name, label, kind = option["name"], option["label"], option["type"]
    description = DESCRIPTIONS.get(name) or option["description"].replace("%%", "%").replace(" It may be repeated.", "")
    description += " Or the nodes themselves." if label == "NAMES" else " " + ADDITIONS.get(name, "")
    if kind == "boolean":
        return Argument(name, "bool", description.strip(), "false")
    typed = TYPES_BY_NAME.get(name) or TYPES.get(kind) or TYPES_BY_LABEL.get(label, "Value")
    return Argument(name, typed if typed == "Any" else f"{typed} | None", description.strip(), "none")


def wrapped(text: str, indent: str, later: str = "") -> str:
    return textwrap.fill(text, 116, initial_indent=indent, subsequent_indent=later or indent, break_on_hyphens=False)


def python_function(command: dict[str, Any]) -> str:
    first = positionals(command["name"], "python")
    keywords = [keyword(option) for option in command["options"]]

    def declared(each: Argument) -> str:
        default = {"none": " = None", "false": " = False", "": ""}[each.default]
        return f"    {each.name}: {each.python_type}{default},\n"

    described = "\n".join(wrapped(f"{each.name}: {each.description}", " " * 8, " " * 12) for each in first + keywords)
    return (f"\n\ndef {command['name']}(\n{''.join(map(declared, first))}    *,\n{''.join(map(declared, keywords))}"
            f') -> Result:\n    """{command["description"]}\n\n    Args:\n{described}\n    """\n'
            f'    return call("{command["name"]}", locals())\n')


def python_module() -> str:
    return f'''"""One function for each command."""
# {HEAD}

import datetime
import os
from collections.abc import Iterable, Mapping
from typing import Any

from ._call import call
from ._result import Result

File = str | os.PathLike[str]
Value = str | float | datetime.date | datetime.timedelta | os.PathLike[str] | Iterable[Any]
''' + "".join(map(python_function, commands("python")))


def in_present_order(function: str, arguments: list[Argument]) -> list[Argument]:
    """R takes any argument by its place, so a new one goes last."""
    declared = re.search(rf"{function} <- function\((.*?)\)", R_FUNCTIONS.read_text("utf-8"), re.DOTALL)
    names = [formal.split()[0] for formal in declared[1].split(",")] if declared else []
    return sorted(arguments, key=lambda each: names.index(each.name) if each.name in names else len(names))


def r_files() -> dict[Path, str]:
    files = {}
    code = f"# {HEAD}\n"
    for command in commands("r"):
        name = "fb_" + command["name"]
        arguments = positionals(command["name"], "r") + [keyword(option) for option in command["options"]]
        arguments = in_present_order(name, arguments)
        formals = [each.name + {"none": "~=~NULL", "false": "~=~FALSE", "": ""}[each.default] for each in arguments]
        listed = textwrap.fill(", ".join(formals), 80, initial_indent="  ", subsequent_indent="  ").replace("~", " ")
        code += f'\n{name} <- function(\n{listed}\n) {{\n  run_command("{command["name"]}", environment())\n}}\n'
        items = "".join(f"  \\item{{{each.name}}}{{{rd(each.description)}}}\n" for each in arguments)
        files[PROJECT / "r" / "man" / f"{name}.Rd"] = (
            f"% {HEAD}\n\\encoding{{UTF-8}}\n\\name{{{name}}}\n\\alias{{{name}}}\n"
            f"\\title{{{rd(command['description'].rstrip('.'))}}}\n"
            f"\\description{{Runs the command \\code{{firebreak {command['name']}}}. {rd(command['description'])}}}\n"
            f"\\usage{{\n{name}(\n{listed}\n)\n}}\n\\arguments{{\n{items}}}\n"
            "\\value{An \\code{\\link{fb_result}}.}\n\\seealso{\\link{firebreak} has examples.}\n")
    return {**files, R_FUNCTIONS: code}


def rd(text: str) -> str:
    spelled = text.replace("Ψ", "Psi").replace("β", "beta").replace("δ", "delta")
    return re.sub(r"([%{}\\])", r"\\\1", spelled)


def files() -> dict[Path, str]:
    return {PROJECT / "python" / "src" / "firebreak" / "_commands.py": python_module(), **r_files()}


if __name__ == "__main__":
    for path, text in files().items():
        path.write_text(text, encoding="utf-8")
