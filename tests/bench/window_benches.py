"""How quick the window stays with a large campaign."""
import json
from pathlib import Path

from harness import ROOT, cli, has_reference, timed
from road_benches import CAMPAIGNS, ground, scatter


def show(*arguments: object) -> None:
    bench = ROOT / "build/tests/bench/WindowBench"
    print(timed("xvfb-run", "-a", "-s", "-screen 0 1920x1080x24", bench, *arguments).output, end="")


def window(folder: Path) -> None:
    """2,000 holes and 10 rigs on 4 million cells, in a window of 1920 x 1040 under Xvfb."""
    ground(folder, 2000)
    scatter(folder, 2000, 2000)
    project = folder / "large.rigroute"
    project.write_text(json.dumps({
        "format": "rigroute", "version": 2, "terrain": {"files": ["dem.tif"]}, "holes": {"file": "collars.csv"},
        "depot": {"id": "CAMP"}, "rigs": 10, "search": {"seconds": 20}}))
    show(project)


def stalls(folder: Path) -> None:
    """The longest stall of the window while it designs, steers, exports and reports ridge200."""
    if not has_reference():
        return
    project = folder / "ridge200.rigroute"
    cli("plan", "--dem", CAMPAIGNS / "ridge_10m.tif", "--holes", CAMPAIGNS / "ridge200/collars.csv", "--depot", "CAMP",
        "--rigs", 4, "--dozers", 1, "--roads", "designed", "--seconds", 10, "--save", project)
    settings = json.loads(project.read_text())
    del settings["result"]
    project.write_text(json.dumps(settings))
    show("--stalls", project)
