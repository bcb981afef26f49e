"""Generated ground and holes, for the samples and the benchmarks."""
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal, osr
from scipy import ndimage

Array = NDArray[np.float64]

gdal.UseExceptions()


def smooth_noise(rng: np.random.Generator, side: int, wavelength: float) -> Array:
    """Noise with a standard deviation of 1, whose bumps are about `wavelength` cells apart."""
    knots = rng.normal(size=(int(side / wavelength * 2) + 4,) * 2)
    noise = ndimage.zoom(knots, wavelength / 2, order=3)[:side, :side]
    return np.asarray(noise / noise.std())


def mountains(side: int, cell: float, seed: int, mean_slope_degrees: float = 21) -> Array:
    """Square ground with sharp ridges and gullied flanks, in metres above its lowest point."""
    rng = np.random.default_rng(seed)
    heights = 1.2 * smooth_noise(rng, side, 2600 / cell)
    for wavelength, height in [(1700, 1.0), (750, 0.34), (330, 0.12), (150, 0.045), (70, 0.013)]:
        heights -= height * np.hypot(smooth_noise(rng, side, wavelength / cell), 0.03)
    # Bending the plane hides the grid that the noise was drawn on.
    bent = np.indices((side, side)) + 30 / cell * np.array([smooth_noise(rng, side, 700 / cell) for _ in "xy"])
    heights = ndimage.map_coordinates(heights, bent, order=3, mode="mirror")
    slope = np.hypot(*np.gradient(heights, cell)).mean()
    return np.asarray((heights - heights.min()) * np.tan(np.radians(mean_slope_degrees)) / slope)


def write_dem(path: Path, heights: Array, geotransform: tuple[float, ...], epsg: int) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    raster = gdal.GetDriverByName("GTiff").Create(str(path), heights.shape[1], heights.shape[0], 1, gdal.GDT_Float32,
                                                  ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES"])
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(epsg)
    raster.SetSpatialRef(reference)
    raster.SetGeoTransform(geotransform)
    # Heights in 32nds of a metre pack well.
    raster.GetRasterBand(1).WriteArray(np.round(heights * 32) / 32)
    raster.GetRasterBand(1).SetUnitType("m")
    raster.FlushCache()


def write_collars(path: Path, depot: Array, holes: Array, depths: Array, geographic: bool = False) -> None:
    """The depot is the first row, CAMP."""
    path.parent.mkdir(parents=True, exist_ok=True)
    header, places = ("longitude,latitude", 6) if geographic else ("easting,northing", 1)
    rows = [("CAMP", depot, 0.0)] + [(f"DH{i + 1:02}", holes[i], depths[i]) for i in range(len(holes))]
    path.write_text(f"hole_id,{header},depth_m\n" + "".join(
        f"{name},{at[0]:.{places}f},{at[1]:.{places}f},{depth:g}\n" for name, at, depth in rows))
