"""How quick the window stays with a large campaign."""
import json
from pathlib import Path

from harness import ROOT, timed
from road_benches import ground, scatter


def window(folder: Path) -> None:
    """2,000 holes and 10 rigs on 4 million cells, in a window of 1920 x 1040 under Xvfb."""
    ground(folder, 2000)
    scatter(folder, 2000, 2000)
    project = folder / "large.rigroute"
    project.write_text(json.dumps({
        "format": "rigroute", "version": 2, "terrain": {"files": ["dem.tif"]}, "holes": {"file": "collars.csv"},
        "depot": {"id": "CAMP"}, "rigs": 10, "search": {"seconds": 20}}))
    bench = ROOT / "build/tests/bench/WindowBench"
    print(timed("xvfb-run", "-a", "-s", "-screen 0 1920x1080x24", bench, project).output, end="")
