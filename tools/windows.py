#!/usr/bin/python3
"""Check that the programs' sources compile for Windows, with MinGW's -fsyntax-only. Needs a finished build in build/.

The libraries' headers are Debian's own, and nothing is linked or run. So this finds names that are macros on
Windows, POSIX-only calls and the like, and does not show that RigRoute works there.
"""
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tidy import ROOT, clang_flags

COMPILER = "x86_64-w64-mingw32-g++-posix"
HEADER = ROOT / "build/windows/common.h"


def compiles(*arguments: str | Path) -> bool:
    return subprocess.run([COMPILER, "-DNOMINMAX", "-idirafter", "/usr/include", *arguments]).returncode == 0


def main() -> int:
    commands = {Path(entry["file"]): clang_flags(entry["command"])
                for entry in json.loads((ROOT / "build/compile_commands.json").read_text())}
    sources = [path for folder in ("core", "ui", "app") for path in sorted((ROOT / folder).rglob("*.cpp"))]
    # One set of flags serves all, so that they can share a precompiled header.
    flags = list(dict.fromkeys(flag for path in sources for flag in commands[path] if flag != "-fPIC"))
    HEADER.parent.mkdir(exist_ok=True)
    HEADER.write_text("#include <windows.h>\n#include <QtWidgets>\n")
    if not compiles(*flags, HEADER):
        return 1
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(lambda path: compiles(*flags, "-fsyntax-only", "-include", HEADER, path), sources))
    print(f"{sum(passed)} of {len(sources)} sources compile for Windows")
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
