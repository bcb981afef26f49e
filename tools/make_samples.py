#!/usr/bin/python3
"""Write the sample projects afresh. Needs python3-gdal, python3-scipy and python-matplotlib-data."""
import json
from pathlib import Path
from typing import Any

import numpy as np

from generated import Array, mountains, write_collars, write_dem

SAMPLES = Path(__file__).resolve().parent.parent / "sample_projects"
JACKSBORO = "/usr/share/matplotlib/mpl-data/sample_data/jacksboro_fault_dem.npz"


def write_project(name: str, settings: dict[str, Any]) -> None:
    project = {"format": "rigroute", "version": 1, "terrain": {"files": ["dem.tif"]},
               "holes": {"file": "collars.csv"}, "depot": {"id": "CAMP"}} | settings
    (SAMPLES / name / f"{name}.rigroute").write_text(json.dumps(project, indent=4) + "\n")


def drill_pattern(rng: np.random.Generator, columns: int, rows: int, spacing: float, turn: float) -> Array:
    """A turned grid of holes round the origin, each nudged as if to better ground."""
    east, north = np.meshgrid(np.arange(columns) - (columns - 1) / 2, np.arange(rows) - (rows - 1) / 2)
    grid = np.column_stack([east.ravel(), north.ravel()]) + rng.normal(0, 0.17, (columns * rows, 2))
    return np.asarray(grid * spacing @ np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]]))


def make_mountain() -> None:
    rng = np.random.default_rng(7)
    cell, side, west, north = 8.0, 420, 430_000.0, 6_903_360.0
    folder = SAMPLES / "mountain"
    write_dem(folder / "dem.tif", 2100 + mountains(side, cell, 11, 25), (west, cell, 0, north, 0, -cell), 32719)
    centre = np.array([west + side * cell / 2, north - side * cell / 2])
    holes = centre + drill_pattern(rng, 7, 7, 235, 0.3)
    # The deepest holes are over the middle of the ore body.
    nearness = np.exp(-((holes - centre) ** 2).sum(axis=1) / 700 ** 2) + rng.normal(0, 0.18, len(holes))
    depths = np.interp(nearness, [nearness.min(), nearness.max()], [120, 750]).round()
    write_collars(folder / "collars.csv", centre + np.array([-820.0, -1010.0]), holes, depths)
    write_project("mountain", {"rigs": 3})


def make_jacksboro() -> None:
    rng = np.random.default_rng(3)
    source = np.load(JACKSBORO)
    step = float(source["dx"])
    top, left, side = 130, 110, 100
    # The file calls its northern edge "ymin".
    west, north = float(source["xmin"]) + left * step, float(source["ymin"]) - top * step
    folder = SAMPLES / "jacksboro"
    write_dem(folder / "dem.tif", source["elevation"][top:top + side, left:left + side].astype(float),
              (west, step, 0, north, 0, -step), 4326)
    centre = np.array([west + side * step / 2, north - side * step / 2])
    degrees_per_metre = np.array([1 / np.cos(np.radians(centre[1])), 1]) / 111_000
    offsets = np.vstack([drill_pattern(rng, 4, 4, 380, 0.6) + [-750, 600],
                         drill_pattern(rng, 7, 2, 400, 0.6) + [800, -500]])
    write_collars(folder / "collars.csv", centre + degrees_per_metre * [-700, -1400],
                  centre + degrees_per_metre * offsets, rng.integers(15, 90, len(offsets)) * 5.0, geographic=True)
    write_project("jacksboro", {"rigs": 2})


if __name__ == "__main__":
    make_mountain()
    make_jacksboro()
