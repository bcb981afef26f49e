#!/usr/bin/python3
"""Check the whole tree's formatting and lint. Needs a finished build in build/.

clang-tidy is slow, so a file that passed is not checked again until it, a header of the project that it
includes, its flags or the configuration change.
"""
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "rigroute-lint"
TIDY = "clang-tidy-19"


def sources(*patterns: str) -> list[Path]:
    return sorted(path for folder in ("app", "core", "ui", "tests", "tools") for pattern in patterns
                  for path in (ROOT / folder).rglob(pattern))


# Includes name no folder, and no two headers share a name.
HEADERS = {path.name: path for path in sources("*.h")}


def with_headers(source: Path) -> list[Path]:
    found = [source]
    for path in found:
        for name in re.findall(r'^#include "(\w+\.h)"', path.read_text(), re.MULTILINE):
            if HEADERS[name] not in found:
                found.append(HEADERS[name])
    return found


def clang_flags(command: str) -> list[str]:
    """GCC's flags that say what the code means. Its precompiled headers and warnings are of no use to Clang."""
    words = shlex.split(command)
    return [word for before, word in zip(words, words[1:])
            if word.startswith(("-D", "-I", "-std", "-isystem", "-fPIC")) or before == "-isystem"]


def tidy(source: Path, command: str, setup: bytes) -> bool:
    flags = clang_flags(command)
    digest = hashlib.sha256(setup + " ".join(flags).replace(str(ROOT), "").encode())
    configurations = [path for folder in source.parents if (path := folder / ".clang-tidy").exists()]
    for path in configurations + with_headers(source):
        digest.update(path.read_bytes())
    stamp = PASSED / digest.hexdigest()
    if not stamp.exists():
        run = subprocess.run([TIDY, "--quiet", source, "--", *flags], capture_output=True, text=True)
        if run.returncode != 0:
            print(run.stdout or run.stderr, flush=True)
            return False
        stamp.touch()
    return True


def tidy_all() -> bool:
    PASSED.mkdir(parents=True, exist_ok=True)
    setup = subprocess.check_output([TIDY, "--version"])
    commands = {Path(entry["file"]): entry["command"]
                for entry in json.loads((ROOT / "build/compile_commands.json").read_text())}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return all(list(pool.map(lambda source: tidy(source, commands[source], setup), sources("*.cpp"))))


def passes(*command: str | Path) -> bool:
    return subprocess.run(command, cwd=ROOT).returncode == 0


def main() -> int:
    checks = {
        "clang-format": passes("clang-format-19", "--dry-run", "--Werror", *sources("*.cpp", "*.h")),
        "flake8": passes("/usr/bin/flake8", *sources("*.py")),
        "mypy": passes("/usr/bin/mypy", "--no-error-summary", *sources("*.py")),
        "shellcheck": passes("shellcheck", "bootstrap", ".ci/run"),
        "clang-tidy": tidy_all(),
    }
    for name, passed in checks.items():
        print(f"{name}: {'clean' if passed else 'FAILED'}")
    return 0 if all(checks.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
