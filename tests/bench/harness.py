"""Runs whole processes, and measures their time and peak memory."""
import json
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
CLI = ROOT / "build/bin/rigroute-cli"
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


def median_run(*arguments: object) -> Run:
    return sorted((cli(*arguments) for _ in range(3)), key=lambda run: run.seconds)[1]


def has_reference() -> bool:
    if not (REFERENCE / "data").is_dir():
        print("Skipped: the reference data is not beside the source tree.")
    return (REFERENCE / "data").is_dir()
