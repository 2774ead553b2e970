"""The firebreak command."""

import os
import subprocess
import sys

from . import _java
from ._errors import FirebreakError


def main() -> None:
    try:
        command = [*_java.command("dev.firebreak.cli.Main", sys.stderr.isatty()), *sys.argv[1:]]
    except FirebreakError as missing:
        sys.exit(f"firebreak: {missing}")
    if os.name == "posix":
        os.execve(command[0], command, _java.environment())
    sys.exit(subprocess.run(command).returncode)


if __name__ == "__main__":
    main()
