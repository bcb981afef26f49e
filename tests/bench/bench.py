#!/usr/bin/python3
"""Run RigRoute's benchmarks. They need the machine to themselves; all of them take over an hour."""
import argparse
import tempfile
from pathlib import Path

from design_benches import design, design_2000
from file_benches import reading, refusals
from limit_benches import cost_front, dozers, forecast, permit
from planner_benches import bound, haulage, haulage_threads, mixed_haulage, proofs, rounds, tour_methods, tours
from road_benches import huge_dem, matrix, moved_hole, plan_500, plan_2000, projections, quality
from scene_benches import scene
from search_benches import clustered, fronts, latency, minmax, other_fronts, search_2000, study
from terrain_benches import contours, surfaces
from window_benches import stalls, window

BENCHES = {bench.__name__: bench for bench in (
    matrix, plan_500, plan_2000, moved_hole, huge_dem, quality, projections, design, design_2000, fronts, other_fronts,
    clustered, search_2000, minmax, bound, cost_front, study, latency, window, stalls, scene, reading, refusals,
    surfaces, contours, tours, tour_methods, proofs, rounds, haulage, mixed_haulage, haulage_threads, dozers, permit,
    forecast)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("names", nargs="*", choices=[*BENCHES, "all"], default="all", metavar="NAME",
                        help="\n".join(f"{name}: {bench.__doc__}" for name, bench in BENCHES.items()))
    names = parser.parse_args().names
    for name in BENCHES if "all" in names else names:
        print(f"\n== {name}: {BENCHES[name].__doc__}", flush=True)
        with tempfile.TemporaryDirectory() as folder:
            BENCHES[name](Path(folder))
