"""The guard of released signatures notices each kind of break, and lets additions pass."""

from pathlib import Path

import pytest
from compare_signatures import Signatures, breaks, python_signatures


def signatures(folder: Path, code: str) -> Signatures:
    package = folder / "python" / "src" / "firebreak"
    package.mkdir(parents=True)
    (package / "__init__.py").write_text("from ._all import f")
    (package / "_all.py").write_text(code)
    return python_signatures(folder)


@pytest.mark.parametrize("code, broken", [
    ("def f(a, b=1, d=0, *, e=3, c=2): ...", []),
    ("def f(a=0, b=1, c=2): ...", []),
    ("def g(a, b=1, *, c=2): ...", ["firebreak.f is gone"]),
    ("def f(a, b=1): ...", ["firebreak.f has lost c"]),
    ("def f(a, d=0, b=1, *, c=2): ...", ["firebreak.f has moved b"]),
    ("def f(a, *, b=1, c=2): ...", ["firebreak.f has moved b"]),
    ("def f(a, b=1, *, c=3): ...", ["firebreak.f has another default for c"]),
    ("def f(a, b=1, *, c=2, d): ...", ["firebreak.f now needs d"])])
def test_breaks(tmp_path: Path, code: str, broken: list[str]) -> None:
    released = signatures(tmp_path / "old", "def f(a, b=1, *, c=2): ...")
    assert list(breaks(released, signatures(tmp_path / "new", code))) == broken
