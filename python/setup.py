"""Puts the Java program into the package. A source archive already holds it; a checkout builds it with Maven."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

PROJECT = Path(__file__).resolve().parent.parent


def add_program(package: Path) -> None:
    if not (PROJECT / "firebreak-cli" / "pom.xml").exists():
        if not (package / "firebreak.jar").exists():
            raise SystemExit("firebreak.jar is missing; build from a whole checkout, or from a source archive")
        return
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("building Firebreak from a checkout needs JDK 17 or later and Maven; install them")
    command = [maven, "--quiet", "--batch-mode", "-Dlauncher", "-Dbuild.folder=target/package"]
    subprocess.run([*command, "--projects", "firebreak-cli", "--also-make", "package"], cwd=PROJECT, check=True)
    shutil.copyfile(PROJECT / "firebreak-cli" / "target" / "package" / "firebreak.jar", package / "firebreak.jar")
    shutil.copyfile(PROJECT / "LICENSE", package / "LICENSE")
    # The other libraries carry their licences inside the jar.
    shutil.copytree(PROJECT / "firebreak-release" / "licenses", package / "licenses", dirs_exist_ok=True)


class BuildWithProgram(build_py):
    def run(self) -> None:
        super().run()
        editable = getattr(self, "editable_mode", False)
        add_program(Path("src" if editable else self.build_lib) / "firebreak")


class ArchiveWithProgram(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        add_program(Path(base_dir) / "src" / "firebreak")


setup(cmdclass={"build_py": BuildWithProgram, "sdist": ArchiveWithProgram})
