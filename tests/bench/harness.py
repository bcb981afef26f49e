"""Runs whole processes, and measures their time and peak memory."""
import functools
import json
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
CLI = ROOT / "build/bin/rigroute-cli"
# The latest release, which is the peer where no other program does the same work.
RELEASE = "f1f46d0"
# Real data that is not part of the project. A benchmark that needs it is skipped where it is absent.
REFERENCE = ROOT.parent / "shared"


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str

    def json(self) -> Any:
        return json.loads(self.output)

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def timed(*command: object, status: int = 0) -> Run:
    """GNU time starts the process, so that this one's own memory is not counted."""
    with tempfile.NamedTemporaryFile("r") as usage:
        start = perf_counter()
        done = subprocess.run(["/usr/bin/time", "-qf", "%M", "-o", usage.name, *map(str, command)],
                              capture_output=True, text=True)
        seconds = perf_counter() - start
        if done.returncode != status:
            raise RuntimeError(f"{command} ended with status {done.returncode}: {done.stderr}")
        return Run(seconds, int(usage.read()) / 1024, done.stdout)


def cli(*arguments: object, status: int = 0) -> Run:
    return timed(CLI, *arguments, "--json", status=status)


@functools.cache
def released_program(target: str, path: str) -> Path:
    """Builds a target of the release from the project's history. `path` is where that build puts it."""
    build = ROOT / "build-released"
    source = build / RELEASE
    if not source.is_dir():
        shutil.rmtree(build, ignore_errors=True)
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", RELEASE])
        source.mkdir(parents=True)
        subprocess.run(["tar", "-x", "-C", source], input=archive, check=True)
    if not (build / path).exists():
        subprocess.check_output(["cmake", "-G", "Ninja", "-S", source, "-B", build])
        subprocess.check_output(["cmake", "--build", build, "--target", target])
    return build / path


def released(*arguments: object) -> Run:
    """The same as `cli`, by the release."""
    return timed(released_program("rigroute-cli", "bin/rigroute-cli"), *arguments, "--json")


def median_run(*arguments: object, program: Callable[..., Run] = cli) -> Run:
    return sorted((program(*arguments) for _ in range(3)), key=lambda run: run.seconds)[1]


def has_reference() -> bool:
    if not (REFERENCE / "data").is_dir():
        print("Skipped: the reference data is not beside the source tree.")
    return (REFERENCE / "data").is_dir()
