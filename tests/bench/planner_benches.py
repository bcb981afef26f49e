"""The drill planner's bound, site tours, monitoring rounds and shift haulage, against published values and geometry."""
import csv
import json
from pathlib import Path
from typing import Any

import numpy as np

from harness import REFERENCE, Run, cli, has_reference, released
from search_benches import generate

TSPLIB = REFERENCE / "data/tsplib"
PUBLISHED_INSTANCES = ("berlin52.tsp", "kroA100.tsp", "kroA150.tsp", "kroA200.tsp")
# The best of 30 runs of two minutes, in Coelho et al. (2012).
BEST_SUMS = (228.12, 256.37, 164039.12, 164074.32, 227.04, 236.35, 164018.81, 164022.63)
# Faces, shovels and the trucks' payloads.
MIXED_MINES = ((20, 6, list(range(40, 130, 3))), (24, 8, [36, 41, 55, 64, 91, 96, 136] * 4),
               (60, 15, [50, 50, 90, 90, 140, 220] * 12))


def optima() -> dict[str, int]:
    with (TSPLIB / "optima.csv").open() as file:
        return {row["file"]: int(row["optimum"]) for row in csv.DictReader(file)}


def bound(folder: Path) -> None:
    """The bound, under the shortest plan that a run of 3 s finds, or of 20 s at 2,000 holes. The release has none."""
    def report(name: str, *arguments: object, seconds: int = 3) -> None:
        found = cli("plan", *arguments, "--seconds", seconds).json()
        shortest = min(plan["distance_m"] for plan in found["front"])
        print(f"{name}: {found['lower_bound_m']:.0f} m, {1 - found['lower_bound_m'] / shortest:.2%} under",
              f"{shortest:.0f} m", flush=True)

    campaigns = REFERENCE / "data/campaigns"
    for name, rigs in (("ridge49", 3), ("ridge200", 5)) if has_reference() else ():
        holes = ["--holes", campaigns / name / "collars.csv", "--depot", "CAMP", "--rigs", rigs]
        report(f"{name}, its own matrix", *holes, "--matrix", campaigns / name / "matrix.csv")
        for roads in ("direct", "shared"):
            report(f"{name}, {roads} roads", *holes, "--dem", campaigns / "ridge_10m.tif", "--roads", roads)
    for count, clusters, rigs in ((49, 5, 3), (200, 8, 5), (2000, 0, 10)):
        report(f"{count} holes in {clusters or 'no'} clusters", "--holes", generate(folder, count, clusters),
               "--rigs", rigs, seconds=20 if count > 1000 else 3)


def tours(_: Path) -> None:
    """The default method on every TSPLIB file: 1 s up to 200 points, 5 s up to 1,300, and 30 s beyond."""
    for name, optimum in optima().items() if has_reference() else ():
        size = int("".join(filter(str.isdigit, name)))
        run = cli("tour", TSPLIB / name, "--seconds", 1 if size <= 200 else 5 if size <= 1300 else 30)
        found = run.json()
        print(f"{name}: {found['length'] / optimum - 1:.2%} over,",
              f"bound {1 - found['lower_bound'] / optimum:.2%} under,", run, flush=True)


def tour_methods(_: Path) -> None:
    """The constructions of de Souza et al. on their four instances."""
    for method in ("nn", "nn-star", "savings", "grasp-star --no-descent --greed 0.5", "grasp-star --no-descent",
                   "grasp-star", "grasp --no-descent", "grasp", "tabu") if has_reference() else ():
        print(f"{method}:", *(cli("tour", TSPLIB / name, "--method", *method.split()).json()["length"]
                              for name in PUBLISHED_INSTANCES), flush=True)


def proofs(folder: Path) -> None:
    """Branch and cut on 80 generated clustered points, and on TSPLIB files of about 100."""
    files = [folder / f"clusters_{seed}.csv" for seed in range(1, 6)]
    for seed, file in enumerate(files, 1):
        cli("clusters", "--seed", seed, "--out", file)
    if has_reference():
        files += [TSPLIB / name for name in ("gr96.tsp", "rat99.tsp", "kroA100.tsp", "ftv70.atsp")]
    for file in files:
        run = cli("tour", file, "--method", "exact", "--seconds", 20)
        print(f"{file.name}: {run.json()['length']}, proven {run.json()['proven_optimal']}, {run}", flush=True)


def checked_rounds(folder: Path, sites: Any, needs: Any, bases: Any, days: int,
                   *flags: object) -> tuple[float, bool, Run]:
    """Plans days of 8 h at 40 km/h. Returns the length, and whether every rule is met, both worked out here."""
    (folder / "sites.csv").write_text("id,x,y,visits,min_gap_days,service_min\n" + "".join(
        f"{index},{x:.3f},{y:.3f},{visits},{gap},{minutes}\n"
        for index, ((x, y), (visits, gap, minutes)) in enumerate(zip(sites, needs))))
    (folder / "crews.csv").write_text("id,x,y\n" + "".join(f"{i},{x:.3f},{y:.3f}\n" for i, (x, y) in enumerate(bases)))
    run = cli("rounds", "--sites", folder / "sites.csv", "--crews", folder / "crews.csv", "--days", days,
              "--day-hours", 8, "--speed", 40, *flags)
    trips = run.json()["tours"]
    total, keeps = 0.0, len({(trip["crew"], trip["day"]) for trip in trips}) == len(trips)
    visited: list[list[int]] = [[] for _ in sites]
    for trip in trips:
        stops, base = [int(site) for site in trip["sites"]], bases[int(trip["crew"])]
        length = np.hypot(*np.diff(np.vstack([base, sites[stops], base]), axis=0).T).sum()
        total += length
        keeps &= length / 40_000 + needs[stops, 2].sum() / 60 <= 8 + 1e-5 and 1 <= trip["day"] <= days
        for site in stops:
            visited[site].append(trip["day"])
    keeps &= all(len(own) == visits and all(np.diff(sorted(own)) >= gap)
                 for own, (visits, gap, _) in zip(visited, needs))
    return total, bool(keeps), run


def rounds(folder: Path) -> None:
    """Three rings of 20 sites against geometry, and 1,000 sites against the method of Kota and Jarmai."""
    bases = np.array([[0, 0], [30_000, 0], [15_000, 26_000]])
    turns = np.arange(20) * np.pi / 10
    rings = np.vstack([base + 5000 * np.column_stack([np.cos(turns), np.sin(turns)]) for base in bases])
    optimum = 30 * (10_000 + 3 * 10_000 * np.sin(np.pi / 20))
    for seed in range(1, 4):
        length, keeps, run = checked_rounds(folder, rings, np.tile([2, 3, 105], (60, 1)), bases, 10, "--seed", seed)
        print(f"rings, seed {seed}: {length / optimum - 1:.3%} over, feasible {keeps}, {run}", flush=True)
    rng = np.random.default_rng(1)
    sites, bases = rng.uniform(0, 100_000, (1000, 2)), rng.uniform(0, 100_000, (10, 2))
    needs = np.column_stack([rng.integers(1, 7, 1000), rng.integers(7, 15, 1000), rng.integers(15, 61, 1000)])
    for method in ("auto", "ep"):
        length, keeps, run = checked_rounds(folder, sites, needs, bases, 90, "--method", method, "--seconds", 60)
        print(f"1,000 sites, {method}: {length / 1000:.0f} km, feasible {keeps}, {run}", flush=True)


def compare_haulage(mine: Path, seconds: int) -> None:
    for row in cli("haul", mine, "--compare", "--seconds", seconds).json()["algorithms"]:
        print("   ", ", ".join(f"{key} {value}" for key, value in row.items()), flush=True)


def haulage(_: Path) -> None:
    """The eight published mines, 20 s a run: every algorithm with seed 1, and the default with four more."""
    for index, published in enumerate(BEST_SUMS if has_reference() else (), 1):
        mine = REFERENCE / f"data/opmop/opm{index}.dat"
        fronts = (cli("haul", mine, "--seed", seed, "--seconds", 20).json()["front"] for seed in range(2, 6))
        sums = (min(plan["production_dev"] + plan["quality_dev"] + plan["trucks"] for plan in each) for each in fronts)
        print(f"opm{index}: published {published}; auto with seeds 2 to 5:", *(f"{least:.2f}" for least in sums))
        compare_haulage(mine, 20)


def generated_mine(faces: int, shovels: int, payloads: list[int]) -> dict[str, list[Any]]:
    """Cycles of 6 to 22 minutes, five grades to keep within 2%, and goals that take most of the trucks."""
    rng = np.random.default_rng(1)
    grades = {"Fe": 60, "SiO2": 4, "Al2O3": 1.5, "Mn": 0.3, "P": 0.05}
    tonnes = min(2.7 * sum(payloads), 850 * shovels)
    return {
        "faces": [["Face", "Material", "Cycle", *grades]] + [
            [f"F{face}", "waste" if face % 4 == 3 else "ore", round(rng.uniform(6, 22), 1),
             *(round(goal * rng.uniform(0.85, 1.15), 4) for goal in grades.values())] for face in range(faces)],
        "shovels": [["Shovel", "Min", "Max"], *([f"S{shovel}", 350, 1200] for shovel in range(shovels))],
        "trucks": [["Truck", "Payload", "Utilisation"], *([f"T{i}", load, 85] for i, load in enumerate(payloads))],
        "goals": [["Item", "Min", "Goal", "Max"],
                  ["ore", *(round(tonnes * share, -1) for share in (0.55, 0.7, 0.8))],
                  ["waste", *(round(tonnes * share, -1) for share in (0.2, 0.3, 0.4))],
                  *([name, goal * 0.98, goal, goal * 1.02] for name, goal in grades.items())]}


def mine_project(folder: Path, faces: int, shovels: int, payloads: list[int]) -> Path:
    tables = {name: [list(map(str, row)) for row in rows]
              for name, rows in generated_mine(faces, shovels, payloads).items()}
    project = folder / "mine.rigroute"
    project.write_text(json.dumps({"format": "rigroute", "version": 2, "kind": "haulage",
                                   "haulage": {"tables": tables}}))
    return project


def mixed_haulage(folder: Path) -> None:
    """Generated mines with cycles and trucks that differ far more than the published ones do, 10 s a run."""
    for faces, shovels, payloads in MIXED_MINES:
        project = mine_project(folder, faces, shovels, payloads)
        print(f"{faces} faces, {shovels} shovels, {len(payloads)} trucks of {len(set(payloads))} sizes")
        compare_haulage(project, 10)


def haulage_threads(folder: Path) -> None:
    """The mine of 60 faces, until the search ends by itself, on one thread and on two, beside the release."""
    project = mine_project(folder, *MIXED_MINES[-1])
    before = released("haul", project, "--threads", 2)
    print(f"the release, two threads: {before}, {len(before.json()['front'])} plans", flush=True)
    for threads in (1, 2):
        run = cli("haul", project, "--threads", threads)
        front = "the same" if run.json()["front"] == before.json()["front"] else "another"
        print(f"--threads {threads}: {run}, {run.seconds / before.seconds:.0%} of that time, {front} front", flush=True)
