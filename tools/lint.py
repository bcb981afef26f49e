#!/usr/bin/python3
"""Check the whole tree's formatting and lint. Needs a finished build in build/."""
import subprocess
import sys
from pathlib import Path

from tidy import ROOT, tidy_all


def sources(*patterns: str) -> list[Path]:
    return sorted(path for folder in ("app", "core", "ui", "tests", "tools") for pattern in patterns
                  for path in (ROOT / folder).rglob(pattern))


def passes(*command: str | Path) -> bool:
    return subprocess.run(command, cwd=ROOT).returncode == 0


def main() -> int:
    checks = {
        "clang-format": passes("clang-format-19", "--dry-run", "--Werror", *sources("*.cpp", "*.h")),
        "flake8": passes("/usr/bin/flake8", *sources("*.py")),
        "mypy": passes("/usr/bin/mypy", "--no-error-summary", *sources("*.py")),
        "shellcheck": passes("shellcheck", "bootstrap", ".ci/run", "packaging/try-in-bare-root"),
        "desktop entry": passes("desktop-file-validate", *ROOT.glob("packaging/*.desktop")),
        "clang-tidy": tidy_all(sources("*.cpp")),
    }
    for name, passed in checks.items():
        print(f"{name}: {'clean' if passed else 'FAILED'}")
    return 0 if all(checks.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
