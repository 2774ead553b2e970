"""The Java child process. It takes one request at a time, and is replaced if it has ended or belongs to a parent."""

import collections
import contextlib
import json
import os
import queue
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterable, Iterator
from typing import Any

from . import _java
from ._errors import FirebreakError, InputError

# Work that has not stopped by then is ended with its process.
SECONDS_TO_STOP = 1.5


class Bridge:
    def __init__(self) -> None:
        self.held: set[str] = set()
        self._answers: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._log = tempfile.TemporaryFile(buffering=0)
        # In a session of its own it does not hear Ctrl-C, and so keeps its networks and results.
        self._process = subprocess.Popen(
            [*_java.command("dev.firebreak.cli.internal.bridge.Bridge"), "python", str(os.getpid())],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._log, bufsize=0, env=_java.environment(),
            start_new_session=True, creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0))
        assert self._process.stdin is not None and self._process.stdout is not None
        self._input = self._process.stdin
        self._output = self._process.stdout
        threading.Thread(target=self._read_answers, name="firebreak", daemon=True).start()

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, request: dict[str, Any], data: Iterable[bytes] = (), quiet: bool = False) -> dict[str, Any]:
        forgotten = [_forgotten.popleft() for _ in range(len(_forgotten))]
        self.held.difference_update(forgotten)
        line = json.dumps({**request, "forget": forgotten}).encode() + b"\n"
        try:
            for part in (line, *data):
                self._write(part)
        except OSError:
            pass  # The process has ended, and its last answer or its log says why.
        except BaseException:
            self._end()
            raise
        try:
            answer = self._answer(quiet, None)
        except FirebreakError:
            raise
        except BaseException:
            self._cancel()
            raise
        if "error" in answer:
            raise (InputError if answer["input"] else FirebreakError)(answer["error"])
        return answer

    def _write(self, data: bytes) -> None:
        left = memoryview(data)
        while left:
            left = left[self._input.write(left):]

    def _read_answers(self) -> None:
        parts: list[bytes] = []
        while chunk := self._output.read(1 << 16):
            *lines, rest = chunk.split(b"\n")
            for line in lines:
                self._answers.put(b"".join([*parts, line]))
                parts.clear()
            parts.append(rest)
        self._answers.put(b"")

    def _answer(self, quiet: bool, most_steps: int | None) -> dict[str, Any]:
        """Waits in steps of a tenth of a second, as Windows hears Ctrl-C only between them."""
        shown = 0
        steps = 0
        try:
            while most_steps is None or steps < most_steps:
                steps += 1
                try:
                    line = self._answers.get(timeout=0.1)
                except queue.Empty:
                    continue
                if not line:
                    raise self._death()
                answer: dict[str, Any] = json.loads(line)
                if "progress" not in answer:
                    return answer
                if not quiet and sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules):
                    shown = max(shown, len(answer["progress"]))
                    print("\r" + answer["progress"].ljust(shown), end="", file=sys.stderr, flush=True)
            raise TimeoutError
        finally:
            if shown:
                print("\r" + " " * shown + "\r", end="", file=sys.stderr, flush=True)

    def _cancel(self) -> None:
        try:
            self._write(b'{"do": "cancel"}\n')
            self._answer(True, int(10 * SECONDS_TO_STOP))
        except BaseException:
            self._end()

    def _death(self) -> FirebreakError:
        self._end()
        self._log.seek(0)
        log = self._log.read()[-2000:].decode(errors="replace").strip()
        return FirebreakError(
            f"Java ended with status {self._process.returncode}: {log or 'it may have run out of memory'}")

    def _end(self) -> None:
        """Closing the input lets Java remove its temporary files."""
        self._input.close()
        try:
            self._process.wait(SECONDS_TO_STOP)
        except BaseException:
            self._process.kill()
            self._process.wait()

    def disown(self) -> None:
        """Lets go of a parent's process, whose input a fork must not keep open."""
        self._process.returncode = 0
        self._input.close()
        self._output.close()


_lock = threading.RLock()
_current: Bridge | None = None
_forgotten: collections.deque[str] = collections.deque()


@contextlib.contextmanager
def connected() -> Iterator[Bridge]:
    """Gives this thread the process to itself."""
    global _current
    with _lock:
        if _current is None or not _current.is_alive():
            _current = Bridge()
        yield _current


def forget(key: str) -> None:
    """Frees a network or a result with the next request. It takes no lock, so a finalizer may call it."""
    _forgotten.append(key)


def _after_fork() -> None:
    global _lock, _current
    if _current is not None:
        _current.disown()
    _lock, _current = threading.RLock(), None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
