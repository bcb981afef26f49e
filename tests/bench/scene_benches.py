"""How smoothly the 3D view moves."""
from pathlib import Path

from harness import ROOT, cli, has_reference, timed
from road_benches import CAMPAIGNS


def scene(folder: Path) -> None:
    """The 3D view of ridge200 with designed roads, on Mesa's software renderer under Xvfb."""
    if not has_reference():
        return
    project = folder / "ridge200.rigroute"
    cli("plan", "--dem", CAMPAIGNS / "ridge_10m.tif", "--holes", CAMPAIGNS / "ridge200/collars.csv", "--depot", "CAMP",
        "--rigs", 5, "--roads", "designed", "--generations", 20, "--save", project)
    print(timed("env", "LIBGL_ALWAYS_SOFTWARE=1", "xvfb-run", "-a", "-s", "-screen 0 1920x1080x24",
                ROOT / "build/tests/bench/SceneBench", project).output, end="")
