"""The searches that a GIS user would otherwise run, on the same ground."""
from pathlib import Path
from time import perf_counter

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from generated import Array
from harness import timed

HALF_OF_16_DIRECTIONS = [(0, 1), (1, 0), (1, 1), (1, -1), (1, 2), (1, -2), (2, 1), (2, -1)]


def scipy_seconds(heights: Array, cell: float, sources: list[int]) -> float:
    """A search from each source, at RigRoute's cost of length and excess height. Building the graph is not timed."""
    side = len(heights)
    index = np.arange(side * side).reshape(side, side)
    starts, ends, costs = [], [], []
    for down, right in HALF_OF_16_DIRECTIONS:
        here = np.s_[:side - down, max(0, -right):side - max(0, right)]
        there = np.s_[down:, max(0, right):side - max(0, -right)]
        run, rise = cell * np.hypot(down, right), np.abs(heights[here] - heights[there]).ravel()
        costs += [np.hypot(run, rise) + 100 * np.maximum(0, rise - run * np.tan(np.radians(10)))] * 2
        starts += [index[here].ravel(), index[there].ravel()]
        ends += [index[there].ravel(), index[here].ravel()]
    graph = csr_matrix((np.concatenate(costs), (np.concatenate(starts), np.concatenate(ends))))
    start = perf_counter()
    for first in range(0, len(sources), 25):
        dijkstra(graph, indices=sources[first:first + 25])
    return perf_counter() - start


def grass_seconds(dem: Path, sources: Array) -> float:
    """r.cost with knight's moves from each source, on a cost of slope. Importing the DEM is not timed."""
    script = dem.with_name("r_cost.sh")
    script.write_text(
        f"set -e\nr.in.gdal --q input={dem} output=dem\ng.region raster=dem\nr.slope.aspect --q elevation=dem slope=s\n"
        "r.mapcalc --q 'cost = 1 + s'\ndate +%s.%N\n"
        + "".join(f"r.cost -k --o --q input=cost output=c memory=2000 start_coordinates={x},{y}\n" for x, y in sources)
        + "date +%s.%N\n")
    start, end = timed("grass", "--tmp-location", dem, "--exec", "sh", script).output.split()[-2:]
    return float(end) - float(start)
