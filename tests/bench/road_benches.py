"""How fast roads are found, and how good they are."""
from pathlib import Path
from statistics import median

import numpy as np
from osgeo import gdal

from generated import Array, mountains, write_collars, write_dem
from harness import REFERENCE, RELEASE, ROOT, cli, has_reference, median_run, released, timed
from peers import grass_seconds, scipy_seconds

CELL, WEST, NORTH = 10.0, 400_000.0, 4_000_000.0
CAMPAIGNS = REFERENCE / "data/campaigns"


def scatter(folder: Path, side: int, holes: int) -> tuple[Array, list[int]]:
    """Holes all over the DEM, so that every cell is in the working grid. Returns their places and cells."""
    rng = np.random.default_rng(holes)
    cells = rng.integers(side // 50, side - side // 50, (holes, 2))
    places = np.column_stack([WEST + (cells[:, 1] + 0.5) * CELL, NORTH - (cells[:, 0] + 0.5) * CELL])
    write_collars(folder / "collars.csv", places[0], places[1:], rng.integers(120, 750, holes) * 1.0)
    return places, [int(row * side + column) for row, column in cells]


def ground(folder: Path, side: int) -> tuple[Array, list[object]]:
    heights = mountains(side, CELL, seed=1)
    write_dem(folder / "dem.tif", heights, (WEST, CELL, 0, NORTH, 0, -CELL), 32611)
    return heights, ["--dem", folder / "dem.tif", "--holes", folder / "collars.csv"]


def lengths(matrix_file: Path) -> Array:
    """Of each pair, in metres."""
    table = np.genfromtxt(matrix_file, delimiter=",")[1:, 1:]
    return np.asarray(table[np.triu_indices(len(table), 1)])


def matrix(folder: Path) -> None:
    """50 holes on a million cells, beside the release, SciPy and GRASS."""
    heights, inputs = ground(folder, 1000)
    places, cells = scatter(folder, 1000, 50)
    ours = median_run("matrix", *inputs, "--out", folder / "ours.csv")
    before = median_run("matrix", *inputs, "--out", folder / "before.csv", program=released)
    now, then = lengths(folder / "ours.csv"), lengths(folder / "before.csv")
    print(f"matrix on {ours.json()['cells']} cells: {ours}; total {now.sum() / 1000:.1f} km, "
          f"{now.sum() / then.sum() - 1:+.2%} on {RELEASE}")
    print(f"{RELEASE}: {before}, {before.seconds / ours.seconds:.1f} times as long; total {then.sum() / 1000:.1f} km")
    for name, seconds in [("SciPy", scipy_seconds(heights, CELL, cells)),
                          ("GRASS r.cost -k", grass_seconds(folder / "dem.tif", places))]:
        print(f"{name}, 50 searches: {seconds:.1f} s, {seconds / ours.seconds:.1f} times as long")


def plan_500(folder: Path) -> None:
    """500 holes on a million cells, beside the release and SciPy."""
    heights, inputs = ground(folder, 1000)
    _, cells = scatter(folder, 1000, 500)
    ours = median_run("plan", *inputs, "--seconds", 1)
    # Each of SciPy's searches covers the whole grid, so a tenth of them stands for all.
    seconds = 10 * scipy_seconds(heights, CELL, cells[:50])
    print(f"plan --seconds 1: {ours}; {RELEASE}: {median_run('plan', *inputs, '--seconds', 1, program=released)}")
    print(f"SciPy, 10 times 50 searches: {seconds:.1f} s, {seconds / ours.seconds:.1f} times as long")


def plan_2000(folder: Path) -> None:
    """2,000 holes on 4 million cells, beside the release."""
    _, inputs = ground(folder, 2000)
    scatter(folder, 2000, 2000)
    for layout in ("direct", "shared"):
        arguments = ["plan", *inputs, "--seconds", 1, "--roads", layout]
        ours, before = cli(*arguments), released(*arguments)
        print(f"plan --seconds 1 --roads {layout}, on {ours.json()['cell_m']} m cells: {ours}, "
              f"{ours.json()['new_road_m']:.0f} m of new road; {ours.seconds / before.seconds:.0%} of the time of "
              f"{RELEASE}: {before}, {before.json()['new_road_m']:.0f} m")


def changed_tables(folder: Path) -> dict[str, Path]:
    """Copies of the collar table in which one hole is moved by 150 m, added or removed."""
    header, depot, *rows = (folder / "collars.csv").read_text().splitlines()

    def shifted(row: str, prefix: str) -> str:
        name, x, y, depth = row.split(",")
        return f"{prefix}{name},{float(x) + 120},{float(y) - 90},{depth}"

    tables = {f"moved {hole}": [*rows[:hole], shifted(rows[hole], ""), *rows[hole + 1:]] for hole in (50, 150, 250)}
    tables |= {"added": [*rows, shifted(rows[350], "N")], "removed": rows[:450] + rows[451:]}
    for name, table in tables.items():
        (folder / f"{name}.csv").write_text("\n".join([header, depot, *table, ""]))
    return {name: folder / f"{name}.csv" for name in tables}


def moved_hole(folder: Path) -> None:
    """One hole of 500 moved, added or removed, on a million cells: from the files until the roads are ready."""
    _, inputs = ground(folder, 1000)
    scatter(folder, 1000, 500)
    tables = changed_tables(folder)
    for layout in ("direct", "shared"):
        project, older = folder / f"{layout}.rigroute", folder / f"{layout} {RELEASE}.rigroute"
        flags = ["--roads", layout, "--seconds", 0.1]
        first = cli("plan", *inputs, *flags, "--save", project)
        released("plan", *inputs, *flags, "--save", older)
        figures = timed(ROOT / "build/tests/bench/RoadBench", project, *tables.values()).json()
        whole = median(change["afresh"]["seconds"] for change in figures["changes"])
        print(f"{layout}: the first build takes {whole:.2f} s, of which reading {figures['first']['reading_s']:.2f} s")
        for name, change in zip(tables, figures["changes"]):
            held, stored = change["in_memory"], change["stored"]
            print(f"  {name}: {held['seconds']:.3f} s ({held['seconds'] / whole:.1%}) from roads in memory, "
                  f"{stored['seconds']:.3f} s ({stored['seconds'] / whole:.1%}) from stored ones; "
                  f"reading is {held['reading_s']:.3f} s of each; "
                  f"total length {held['length_m'] / change['afresh']['length_m'] - 1:+.2%} on a first build")
        moved = ["--holes", tables["moved 50"], "--seconds", 0.1]
        print(f"  the whole of plan --seconds 0.1: first {first.seconds:.2f} s; "
              f"with a hole moved {median_run('plan', project, *moved).seconds:.2f} s; "
              f"with none moved {median_run('plan', project, '--seconds', 0.1).seconds:.2f} s; "
              f"{RELEASE} with a hole moved {released('plan', older, *moved).seconds:.2f} s")


def huge_dem(folder: Path) -> None:
    """A campaign on a DEM of 20,000 by 20,000 cells."""
    _, inputs = ground(folder, 1000)
    scatter(folder, 1000, 50)
    gdal.Translate(str(folder / "huge.tif"), str(folder / "dem.tif"), width=20_000, height=20_000,
                   resampleAlg="bilinear")
    arguments = ["plan", *inputs[2:], "--dem", folder / "huge.tif", "--seconds", 1]
    ours, before = cli(*arguments), released(*arguments)
    print(f"plan --seconds 1, with holes all over it, on {ours.json()['cell_m']} m cells: {ours}; {RELEASE}: {before}")


def quality(folder: Path) -> None:
    """Exports on real ground, measured by an audit that shares no code with RigRoute."""
    if not has_reference():
        return
    cobre = REFERENCE / "data/el_cobre"
    cases: list[tuple[str, Path, Path, list[object]]] = [
        ("El Cobre", next(cobre.glob("*.tif")), next(cobre.glob("*.csv")), [])]
    for name, rigs in [("ridge49", 3), ("ridge200", 5)]:
        cases += [(f"{name} {layout}", CAMPAIGNS / "ridge_10m.tif", CAMPAIGNS / name / "collars.csv",
                   ["--rigs", rigs, "--depot", "CAMP", "--cell", 10, "--roads", layout])
                  for layout in ("direct", "shared")]
    for name, dem, holes, flags in cases:
        plan = cli("plan", "--dem", dem, "--holes", holes, "--out", folder, *flags).json()
        auditor = REFERENCE / "tools/audit_plan.py"
        audit, built = (timed("/usr/bin/python3", auditor, dem, folder / file).json()
                        for file in ("routes.shp", "roads.shp"))
        print(f"{name}: shortest {plan['front'][0]['distance_m']:.0f} m; "
              f"chosen {plan['front'][plan['chosen']]['distance_m']:.0f} m, audited {audit['length_m']:.0f} m; "
              f"new road {plan['new_road_m']:.0f} m, audited {audit['unique_m']:.0f} m; "
              f"steep {audit['steep_share']:.2%}; sharp turns per km {audit['sharp_turns_per_km']} driven, "
              f"{built['sharp_turns_per_km']} built")


def projections(folder: Path) -> None:
    """The same real ground, stored in other ways."""
    if not has_reference():
        return
    source = str(REFERENCE / "data/terrain/bigtujunga.tif")
    feet = "+proj=utm +zone=11 +datum=WGS84 +units=us-ft"
    gdal.Translate(str(folder / "as it is.tif"), source)
    for name, crs in [("longitude and latitude", "EPSG:4326"), ("Web Mercator", "EPSG:3857"), ("feet", feet)]:
        warped = gdal.Warp("", source, format="MEM", dstSRS=crs, resampleAlg="cubic", outputType=gdal.GDT_Float32)
        factor = 3937 / 1200 if crs == feet else 1
        gdal.Translate(str(folder / f"{name}.tif"), warped, scaleParams=[[0, 1, 0, factor]])
    flipped = gdal.Translate(str(folder / "south-up.tif"), source)
    west, width, _, north, _, height = flipped.GetGeoTransform()
    flipped.SetGeoTransform((west, width, 0, north + height * flipped.RasterYSize, 0, -height))
    flipped.GetRasterBand(1).WriteArray(flipped.ReadAsArray()[::-1])
    del flipped
    totals = {}
    for dem in sorted(folder.glob("*.tif")):
        cli("matrix", "--dem", dem, "--holes", CAMPAIGNS / "ridge49/collars.csv", "--crs", 32611,
            "--out", folder / "m.csv")
        totals[dem.stem] = np.nansum(np.genfromtxt(folder / "m.csv", delimiter=","))
    for name, total in totals.items():
        print(f"{name}: matrix total {total / totals['as it is'] - 1:+.2%}")
