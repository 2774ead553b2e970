"""Fails if a call of a release's Python or R functions would no longer mean the same. Give the release's folder."""

import ast
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

PROJECT = Path(__file__).resolve().parents[2]

_LIST_R_FORMALS = """
package <- new.env()
for (file in list.files("R", full.names = TRUE)) sys.source(file, package)
methods <- parseNamespaceFile(basename(getwd()), dirname(getwd()))$S3methods
for (name in c(ls(package, pattern = "^fb_"), paste(methods[, 1], methods[, 2], sep = "."))) {
  defaults <- vapply(formals(package[[name]]), deparse1, "")
  writeLines(paste(c(name, paste0(names(defaults), "=", defaults)), collapse = "\t"))
}
"""


class Parameter(NamedTuple):
    name: str
    default: str
    """Empty if a value is needed."""
    place: int | None
    """None if it can only be given by name."""


Signatures = dict[str, list[Parameter]]


def python_signatures(project: Path) -> Signatures:
    """Those of the exported functions, and of the exported classes' public members."""
    package = project / "python" / "src" / "firebreak"
    found: Signatures = {}
    for imported in ast.parse((package / "__init__.py").read_text("utf-8")).body:
        if isinstance(imported, ast.ImportFrom):
            module = ast.parse((package / f"{imported.module}.py").read_text("utf-8"))
            exported = {alias.name for alias in imported.names}
            for definition in module.body:
                if getattr(definition, "name", None) in exported:
                    found.update(_public(definition, "firebreak"))
    return found


def _public(definition: ast.stmt, owner: str) -> Iterator[tuple[str, list[Parameter]]]:
    if isinstance(definition, ast.ClassDef):
        yield f"{owner}.{definition.name}", []
        for member in definition.body:
            yield from _public(member, f"{owner}.{definition.name}")
    elif isinstance(definition, ast.FunctionDef):
        if not definition.name.startswith("_") or definition.name.endswith("__"):
            yield f"{owner}.{definition.name}", _parameters(definition.args)


def _parameters(given: ast.arguments) -> list[Parameter]:
    in_order = [*given.posonlyargs, *given.args]
    defaults = [""] * (len(in_order) - len(given.defaults)) + [ast.unparse(each) for each in given.defaults]
    return [
        *(Parameter(each.arg, defaults[place], place) for place, each in enumerate(in_order)),
        *(Parameter(each.arg, ast.unparse(default) if default else "", None)
          for each, default in zip(given.kwonlyargs, given.kw_defaults)),
        *(Parameter(stars, "()", None) for stars, rest in (("*", given.vararg), ("**", given.kwarg)) if rest)]


def r_signatures(project: Path) -> Signatures:
    listed = subprocess.run(
        ["Rscript", "-"], input=_LIST_R_FORMALS, cwd=project / "r", check=True, text=True, stdout=subprocess.PIPE)
    rows = [line.split("\t") for line in listed.stdout.splitlines()]
    return {name: [_r_parameter(formal, place) for place, formal in enumerate(formals)] for name, *formals in rows}


def _r_parameter(formal: str, place: int) -> Parameter:
    name, _, default = formal.partition("=")
    return Parameter(name, "()" if name == "..." else default, place)


def breaks(released: Signatures, present: Signatures) -> Iterator[str]:
    for function, parameters in released.items():
        if function not in present:
            yield f"{function} is gone"
            continue
        now = {each.name: each for each in present[function]}
        for old in parameters:
            new = now.pop(old.name, None)
            if new is None:
                yield f"{function} has lost {old.name}"
            elif old.place not in (None, new.place):
                yield f"{function} has moved {old.name}"
            elif old.default not in ("", new.default):
                yield f"{function} has another default for {old.name}"
        yield from (f"{function} now needs {each.name}" for each in now.values() if not each.default)


if __name__ == "__main__":
    release = Path(sys.argv[1])
    promised = {**python_signatures(release), **r_signatures(release)}
    if broken := list(breaks(promised, {**python_signatures(PROJECT), **r_signatures(PROJECT)})):
        sys.exit("\n".join(broken))
    print(f"All {len(promised)} released functions and methods of Python and R can be called as before.")
