#!/usr/bin/python3
"""Write the sample projects afresh. Needs python3-gdal, python3-scipy and python-matplotlib-data."""
import csv
import json
from pathlib import Path
from typing import Any

import numpy as np

from generated import Array, mountains, write_collars, write_dem

SAMPLES = Path(__file__).resolve().parent.parent / "sample_projects"
JACKSBORO = "/usr/share/matplotlib/mpl-data/sample_data/jacksboro_fault_dem.npz"


def write_project(name: str, settings: dict[str, Any]) -> None:
    project = {"format": "rigroute", "version": 2, "terrain": {"files": ["dem.tif"]},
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


def write_shape(path: Path, kind: str, coordinates: list[Any]) -> None:
    layer = {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:32750"}},
             "features": [{"type": "Feature", "properties": {},
                           "geometry": {"type": kind, "coordinates": coordinates}}]}
    path.write_text(json.dumps(layer) + "\n")


def gentlest_rows(heights: Array) -> Array:
    """The row in each column of a way from west to east that climbs and swerves little."""
    rows = np.arange(len(heights))
    swerve = (rows[:, None] - rows) ** 2
    cost, came_from = np.zeros(len(rows)), []
    for before, after in zip(heights.T, heights.T[1:]):
        steps = cost + 1.5 * swerve + (after[:, None] - before) ** 2
        came_from.append(steps.argmin(axis=1))
        cost = steps.min(axis=1)
    way = [cost.argmin()]
    for earlier in reversed(came_from):
        way.insert(0, earlier[way[0]])
    return np.array(way, dtype=float)


def make_fleet() -> None:
    rng = np.random.default_rng(4)
    cell, side, west, north = 10.0, 320, 560_000.0, 7_480_000.0
    folder = SAMPLES / "fleet"
    heights = 520 + mountains(side, cell, 5, 14)
    write_dem(folder / "dem.tif", heights, (west, cell, 0, north, 0, -cell), 32750)
    centre = np.array([west + side * cell / 2, north - side * cell / 2])

    southern_edge = 215
    columns = np.arange(5, side - 4, 5)
    rows = southern_edge + gentlest_rows(heights[southern_edge:-20, columns])
    road = np.column_stack([west + (columns + 0.5) * cell, north - (rows + 0.5) * cell])
    write_shape(folder / "existing_road.geojson", "LineString", road.round(1).tolist())
    turns = np.linspace(0, 2 * np.pi, 13)
    heritage = np.column_stack([330 * np.cos(turns), 190 * np.sin(turns)]) * (1 + 0.12 * np.cos(3 * turns))[:, None]
    write_shape(folder / "heritage_site.geojson", "Polygon", [(centre + heritage).round(1).tolist()])

    # Core rigs take the deep holes round the heritage site, and two of those have a twin on the same pad.
    offsets = drill_pattern(rng, 8, 5, 245, 0.2) + [0, 130]
    offsets = offsets[np.hypot(offsets[:, 0] / 420, offsets[:, 1] / 270) > 1]
    is_core = np.hypot(*offsets.T) < 640
    twins = np.flatnonzero(is_core)[[1, -2]]
    offsets, is_core = np.vstack([offsets, offsets[twins] + 3]), np.append(is_core, [True, True])
    with (folder / "collars.csv").open("w", newline="") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow(["Hole", "Easting", "Northing", "Depth (m)", "Rig type", "Priority"])
        table.writerow(["CAMP", *road[12].round(1), "", "", ""])
        for index, (place, core) in enumerate(zip((centre + offsets).round(1), is_core)):
            depth = 10 * rng.integers(28, 62) if core else 10 * rng.integers(14, 36)
            table.writerow([f"H{index + 1:02}", *place, depth, "Diamond" if core else "", 1 if index in twins else ""])

    keys = ("name", "type", "metres_per_shift", "depth_capacity_m", "speed_kmh", "setup_hours", "day_rate",
            "price_per_m")
    fleet: list[dict[str, Any]] = [dict(zip(keys, rig)) for rig in [
        ("RC 1", "RC", 90, 350, 6, 3, 4200, 65), ("Core 1", "Diamond", 50, 900, 3, 6, 3100, 140),
        ("Core 2", "Diamond", 40, 500, 3, 5, 2700, 125)]]
    fleet[2] |= {"available": "2027-04-19", "start": {"point": dict(zip("xy", road[50].round(1)))}}
    write_project("fleet", {
        "fleet": fleet, "balance": "finish", "keep_pads_together": True, "roads": {"layout": "shared"},
        "calendar": {"start": "2027-04-05", "rest_days": [7]},
        "constraints": {"existing_roads": ["existing_road.geojson"], "no_go": ["heritage_site.geojson"],
                        "no_go_buffer_m": 20}})


def write_other(name: str, settings: dict[str, Any]) -> None:
    (SAMPLES / name).mkdir(exist_ok=True)
    project = {"format": "rigroute", "version": 2, "kind": name} | settings
    (SAMPLES / name / f"{name}.rigroute").write_text(json.dumps(project, indent=1) + "\n")


def make_tour() -> None:
    write_other("tour", {"terrain": {"files": ["../mountain/dem.tif"]}, "holes": {"file": "../mountain/collars.csv"},
                         "depot": {"id": "CAMP"}, "fieldwork": {"speed_kmh": 15, "service_min": 6}})


def make_rounds() -> None:
    rng = np.random.default_rng(6)
    corner = np.array([560_000.0, 7_476_800.0])
    bases = corner + [[500, 900], [2700, 1100], [1500, 2800]]
    crews = [[name, *map(str, base), "8", "60", "5000"] for name, base in zip(("West", "East", "North"), bases)]
    write_other("rounds", {"terrain": {"files": ["../fleet/dem.tif"]}, "holes": {"file": "sites.csv"}, "fieldwork": {
        "speed_kmh": 10, "days": 20, "crews": [["Crew", "X", "Y", "Min visits", "Max visits", "Fixed cost"], *crews]}})
    places = corner + 1600 + drill_pattern(rng, 7, 6, 380, 0.1)
    (SAMPLES / "rounds/sites.csv").write_text("id,x,y,visits,min_gap_days,service_min\n" + "".join(
        f"PZ{index:02},{x:.0f},{y:.0f},{rng.choice(['2,10', '3,6', '4,5'])},{rng.choice([45, 60, 90])}\n"
        for index, (x, y) in enumerate(places, 1)))


def make_haulage() -> None:
    rng = np.random.default_rng(2)
    faces = [["Face", "Material", "Cycle time, min", "Max, t/h", "Fe", "SiO2", "Al2O3"]]
    for index, iron in enumerate(rng.uniform(56, 65, 8), 1):
        grades = [iron, 0.6 * (68 - iron) + rng.normal(0, 0.7), rng.uniform(1.2, 3.2)]
        faces.append([f"Ore {index}", "ore", f"{rng.uniform(9, 16):.1f}", "1500",
                      *(f"{grade:.1f}" for grade in grades)])
    faces += [[f"Waste {index}", "waste", f"{rng.uniform(7, 11):.1f}", "2000", "", "", ""] for index in (1, 2, 3)]
    trucks = [(f"T{index:02}", "90" if index <= 10 else "140") for index in range(1, 17)]
    shovels = [["EX1", "300", "900"], ["EX2", "300", "900"], ["EX3", "300", "1100"], ["SH1", "500", "1700"],
               ["SH2", "500", "1700"]]
    write_other("haulage", {"haulage": {"tables": {
        "faces": faces,
        "shovels": [["Shovel", "Min, t/h", "Max, t/h"], *shovels],
        "trucks": [["Truck", "Payload, t", "Utilisation, %"], *([*truck, "85"] for truck in trucks)],
        "compatibility": [["Truck", *(shovel[0] for shovel in shovels)],
                          *([name, *["yes" if load == "90" else "no"] * 3, "yes", "yes"] for name, load in trucks)],
        "goals": [["Item", "Min", "Goal", "Max", "Price under", "Price over"],
                  ["ore", "2600", "3600", "4000", "1", "1"],
                  ["waste", "1000", "1600", "2000", "1", "1"], ["Fe", "59.5", "61", "62.5", "1", "1"],
                  ["SiO2", "0", "4.2", "5.5", "1", "1"], ["Al2O3", "0", "2", "2.6", "1", "1"]]}}})


if __name__ == "__main__":
    make_tour()
    make_rounds()
    make_haulage()
    make_mountain()
    make_fleet()
    make_jacksboro()
