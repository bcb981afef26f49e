"""Runs clang-tidy quickly.

A file that passed is not checked again until it, a header of the project that it includes, its flags or the
configuration change. Nearly all of a check goes into Qt's headers, so the files of a folder are joined and checked
as one. Where that finds something, the file is checked again alone, and only that result counts.
"""
import hashlib
import json
import os
import re
import shlex
import shutil
import subprocess
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "rigroute-lint"
JOINED = ROOT / "build/lint"
TIDY = "clang-tidy-19"
# Boost 1.74's own headers cast -1 to an enumeration, which Clang 19 refuses even in a system header.
ACCEPT_BOOST = "-Wno-enum-constexpr-conversion"

# By the name with which they are included.
HEADERS = {path.relative_to(ROOT / folder).as_posix(): path
           for folder in ("app", "core", "ui", "tests") for path in (ROOT / folder).rglob("*.h")}


@dataclass
class Source:
    path: Path
    flags: list[str]
    files: list[Path]  # Itself, and the project's headers that it includes.
    stamp: Path

    def own_names(self) -> set[str]:
        """What it defines for itself, which would clash with the same name in another file."""
        text = self.path.read_text()
        private = "".join(re.findall(r"namespace \{\n(.*?)\n\} // namespace\n", text, re.DOTALL))
        definition = r"^(?:(?:class|struct|enum class|using) (\w+)|\w[^(={\n]*?(\w+) ?[(={])"
        names = re.findall(definition, private, re.MULTILINE)
        return {kind or other for kind, other in names} | set(re.findall(r"^int (main)\(", text, re.MULTILINE))


def with_headers(source: Path) -> list[Path]:
    found = [source]
    for path in found:
        for name in re.findall(r'^#include "([\w/]+\.h)"', path.read_text(), re.MULTILINE):
            if HEADERS[name] not in found:
                found.append(HEADERS[name])
    return found


def clang_flags(command: str) -> list[str]:
    """GCC's flags that say what the code means. Its precompiled headers and warnings are of no use to Clang."""
    words = shlex.split(command.replace("-isystem ", "-isystem"))
    return [word for word in words if word.startswith(("-D", "-I", "-std", "-isystem", "-fPIC"))]


def describe(path: Path, command: str, version: bytes) -> Source:
    flags, files = clang_flags(command), with_headers(path)
    digest = hashlib.sha256(version + " ".join(flags).replace(str(ROOT), "").encode())
    for file in [config for folder in path.parents if (config := folder / ".clang-tidy").exists()] + files:
        digest.update(file.read_bytes())
    return Source(path, flags, files, PASSED / digest.hexdigest())


def findings(path: Path, flags: list[str]) -> str:
    run = subprocess.run([TIDY, "--quiet", path, "--", *flags, ACCEPT_BOOST], capture_output=True, text=True)
    return "" if run.returncode == 0 else run.stdout or run.stderr or f"{path}: clang-tidy failed"


def batches_of(sources: list[Source]) -> list[list[Source]]:
    by_kind: dict[object, list[list[Source]]] = defaultdict(list)
    for source in sources:
        # Tests go together if they see the same headers. Files that open other namespaces stay apart.
        seen = tuple(flag for flag in source.flags if flag.startswith("-I") and "_autogen" not in flag)
        opened = tuple(re.findall(r"^using namespace (.*);", source.path.read_text(), re.MULTILINE))
        batches = by_kind[seen if source.path.is_relative_to(ROOT / "tests") else source.path.parent, opened]
        if re.search(r"^(#if|#define|inline namespace|extern)", source.path.read_text(), re.MULTILINE):
            by_kind[source.path].append([source])
        elif fitting := [each for each in batches if not any(other.own_names() & source.own_names() for other in each)]:
            fitting[0].append(source)
        else:
            batches.append([source])
    return sorted((batch for batches in by_kind.values() for batch in batches), key=len, reverse=True)


def suspects_in(batch: list[Source]) -> list[Source]:
    """The sources to check alone, after a check of them all as one."""
    includes: dict[str, None] = {}
    body: list[tuple[str, Source]] = []
    for source in batch:
        for line in source.path.read_text().splitlines():
            if line.startswith("#include") and not line.endswith('.moc"'):
                includes[line] = None
            elif not line.startswith(("#include", "QTEST_")):
                body.append((line, source))
    joined = JOINED / batch[0].path.relative_to(ROOT)
    joined.parent.mkdir(parents=True, exist_ok=True)
    joined.write_text("\n".join([*includes, *(line for line, _ in body)]) + "\n")

    flags = dict.fromkeys(flag for source in batch for flag in [f"-I{source.path.parent}", *source.flags])
    found = findings(joined, list(flags))
    places = re.findall(r"^(/\S+):(\d+):\d+: (?:error|warning)", found, re.MULTILINE)
    if found and (not places or "clang-diagnostic-error" in found):
        return batch
    suspects: dict[Path, Source] = {}
    for file, number in places:
        if Path(file) == joined:
            blamed = [body[max(0, int(number) - 1 - len(includes))][1]]
        else:
            blamed = [source for source in batch if Path(file).resolve() in source.files] or batch
        suspects |= {source.path: source for source in blamed}
    return list(suspects.values())


def check(batch: list[Source]) -> bool:
    faulty = []
    for source in batch if len(batch) == 1 else suspects_in(batch):
        if found := findings(source.path, source.flags):
            print(found, flush=True)
            faulty.append(source)
            if re.search(r"\.h:\d+:\d+: error", found):
                return False
    for source in batch:
        if source not in faulty:
            source.stamp.touch()
    return not faulty


def tidy_all(paths: list[Path]) -> bool:
    PASSED.mkdir(parents=True, exist_ok=True)
    (JOINED / "tests").mkdir(parents=True, exist_ok=True)
    shutil.copy(ROOT / "tests/.clang-tidy", JOINED / "tests")
    version = subprocess.check_output([TIDY, "--version"])
    commands = {Path(entry["file"]): entry["command"]
                for entry in json.loads((ROOT / "build/compile_commands.json").read_text())}
    sources = [describe(path, commands[path], version) for path in paths]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return all(list(pool.map(check, batches_of([source for source in sources if not source.stamp.exists()]))))
