"""How fast large surfaces are gridded, and how well contours give their DEM back."""
import csv
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal

from generated import Array, mountains, write_dem
from harness import REFERENCE, cli, has_reference, timed

ORIGIN = np.array([430_000.0, 6_900_000.0, 0.0])


def on_ground(places: Array) -> Array:
    x, y = places.T
    return np.asarray(np.column_stack([x, y, 900 + 80 * np.sin(x / 300) * np.cos(y / 410)]) + ORIGIN)


def las(points: Array) -> bytes:
    records = np.zeros(len(points), dtype=[("at", "<i4", 3), ("flags", "u1", 3), ("kind", "u1"), ("rest", "u1", 4)])
    records["at"], records["kind"] = np.round((points - ORIGIN) * 1000), 2
    header = struct.pack("<4s20xBB68xHIIBHI20x6d48x", b"LASF", 1, 2, 227, 227, 0, 0, 20, len(points),
                         0.001, 0.001, 0.001, *ORIGIN)
    return header + records.tobytes()


def lines(pattern: str, rows: NDArray[Any]) -> bytes:
    return b"".join((pattern * len(part) % tuple(part.ravel())).encode() for part in np.array_split(rows, 100))


def large_files() -> Iterator[tuple[str, bytes]]:
    rng = np.random.default_rng(1)
    cloud = on_ground(rng.uniform(0, 3000, (10_000_000, 2)))
    yield "cloud.las", las(cloud)
    yield "cloud.xyz", lines("%.3f %.3f %.3f\n", cloud)
    side = 1001
    lattice = np.indices((side, side)).reshape(2, -1).T
    vertices = on_ground(np.asarray(3 * lattice + rng.uniform(-0.9, 0.9, lattice.shape), dtype=np.float64))
    first = np.arange(side * side).reshape(side, side)[:-1, :-1].reshape(-1, 1)
    faces = np.vstack([first + [0, 1, side + 1], first + [0, side + 1, side]])
    yield "mesh.obj", lines("v %.3f %.3f %.3f\n", vertices) + lines("f %d %d %d\n", faces + 1)
    face = "0\n3DFACE\n8\nTOPO\n" + "".join(f"{axis}{corner}\n%.3f\n" for corner in range(4) for axis in (1, 2, 3))
    yield "mesh.dxf", (b"0\nSECTION\n2\nENTITIES\n" + lines(face, vertices[faces[:, [0, 1, 2, 2]]])
                       + b"0\nENDSEC\n0\nEOF\n")
    numbered = np.column_stack([np.arange(len(vertices)), vertices[:, [1, 0, 2]]])
    yield "mesh.xml", (b"<LandXML><Surface><Pnts>" + lines('<P id="%d">%.3f %.3f %.3f</P>\n', numbered)
                       + b"</Pnts><Faces>" + lines("<F>%d %d %d</F>\n", faces) + b"</Faces></Surface></LandXML>")
    yield "too many points.las", las(cloud[:9])[:107] + struct.pack("<I", 50_000_000) + las(cloud)[111:]
    yield "too many points.xyz", b"430000.5 6900000.5 900.5\n" * 41_000_000


def surfaces(folder: Path) -> None:
    """`terrain` at 1 m cells over 3 km square: ten million points, two million triangles, and refusals."""
    for name, content in large_files():
        path = folder / name
        path.write_bytes(content)
        run = cli("terrain", path, "--cell", 1, "--out", folder / "out.tif", status=2 * name.startswith("too"))
        print(f"{name} ({len(content) / 2**20:.0f} MB): {run}", flush=True)
        path.unlink()


def heights_of(path: Path, like: Path) -> Array:
    model = gdal.Open(str(like))
    left, cell, _, top, _, _ = model.GetGeoTransform()
    bounds = (left, top - cell * model.RasterYSize, left + cell * model.RasterXSize, top)
    warped = gdal.Warp("", str(path), format="MEM", outputBounds=bounds, xRes=cell, yRes=cell, resampleAlg="bilinear",
                       dstNodata=np.nan)
    return np.asarray(warped.ReadAsArray(), dtype=np.float64)


def matrix_total(dem: Path, folder: Path) -> float:
    cli("matrix", "--dem", dem, "--holes", REFERENCE / "data/campaigns/ridge49/collars.csv", "--out", folder / "m.csv")
    return sum(float(cell) for row in list(csv.reader((folder / "m.csv").open()))[1:] for cell in row[1:])


def contours(folder: Path) -> None:
    """GDAL's 5 m contours of a DEM, read back as terrain, beside gdal_grid's triangulation of their vertices."""
    write_dem(folder / "generated.tif", mountains(300, 10, seed=3), (430_000, 10, 0, 6_903_000, 0, -10), 32611)
    real = sorted(REFERENCE.glob("data/**/ridge_10m.tif")) if has_reference() else []
    for dem in [folder / "generated.tif", *real]:
        shapes, out = folder / f"{dem.stem}.shp", folder / "out.tif"
        timed("gdal_contour", "-q", "-3d", "-i", 5, dem, shapes)
        truth = heights_of(dem, dem)
        left, cell, _, top, _, _ = gdal.Open(str(dem)).GetGeoTransform()
        peer = timed("gdal_grid", "-q", "-a", "linear", "-txe", left, left + cell * truth.shape[1], "-tye",
                     top, top - cell * truth.shape[0], "-outsize", *truth.shape[::-1], shapes, folder / "peer.tif")
        run = cli("terrain", shapes, "--cell", cell, "--out", out)
        ours, theirs = (np.sqrt(np.nanmean((heights_of(each, dem) - truth) ** 2))
                        for each in (out, folder / "peer.tif"))
        print(f"{dem.name}: {ours:.2f} m RMS ({run}); gdal_grid {theirs:.2f} m ({peer})")
        if dem in real:
            print(f"ridge49's matrix total: {matrix_total(shapes, folder) / matrix_total(dem, folder) - 1:+.2%}")
