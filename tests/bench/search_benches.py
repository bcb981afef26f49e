"""How good a front the searches find, and how soon."""
import csv
from collections.abc import Callable
from pathlib import Path

import numpy as np

from generated import Array, write_collars
from harness import REFERENCE, ROOT, Run, cli, has_reference, median_run, released, timed

CEILINGS = [0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1, np.inf]
SEEDS = range(1, 6)
PROGRAMS: dict[str, Callable[..., Run]] = {"now": cli, "the release": released}


def front_of(run: Run) -> Array:
    return np.array([(plan["distance_m"], plan["imbalance_m"]) for plan in run.json()["front"]])


def shortest_under(share: float, front: Array, mean_metres: float) -> float:
    return float(front[front[:, 1] <= share * mean_metres, 0].min(initial=np.inf))


def front_gap(front: Array, best: Array, mean_metres: float) -> tuple[float, float]:
    """The mean and the worst excess of distance, under each ceiling on imbalance that `best` can meet."""
    ours, known = (np.array([shortest_under(share, plans, mean_metres) for share in CEILINGS])
                   for plans in (front, best))
    gaps = ours[np.isfinite(known)] / known[np.isfinite(known)] - 1
    return gaps.mean(), gaps.max()


def mean_metres_of(holes: Path, rigs: int) -> float:
    return float(sum(hole["depth"] for hole in cli("holes", holes).json()["holes"]) / rigs)


def report(name: str, fronts: list[Array], best: Array, mean_metres: float) -> None:
    mean, worst = np.median([front_gap(front, best, mean_metres) for front in fronts], axis=0)
    print(f"{name}: mean gap {mean:.3%}, worst {worst:.3%}".replace("inf%", "(a ceiling is not met)"), flush=True)


def generate(folder: Path, holes: int, clusters: int) -> Path:
    """Depths are skewed. With no clusters, the holes are spread evenly."""
    rng = np.random.default_rng(holes)
    places = rng.uniform(0, 5000, (holes, 2))
    if clusters:
        places = places[rng.integers(0, clusters, holes)] + rng.normal(0, 150, (holes, 2))
    write_collars(folder / "collars.csv", np.array([2500, 500]), places, rng.lognormal(5.3, 0.8, holes).round(1))
    return folder / "collars.csv"


def reference_gap(name: str, title: str, *flags: object, program: Callable[..., Run] = cli) -> None:
    case = REFERENCE / "data/campaigns" / name
    rigs = {"ridge49": 3, "ridge200": 5}[name]
    runs = [program("plan", "--holes", case / "collars.csv", "--matrix", case / "matrix.csv", "--rigs", rigs,
                    "--seed", seed, *flags) for seed in SEEDS]
    report(f"{name}, {title}", [front_of(run) for run in runs],
           np.loadtxt(case / "best_known_front.csv", delimiter=",", skiprows=1),
           mean_metres_of(case / "collars.csv", rigs))


def fronts(_: Path) -> None:
    """The front gap on two reference campaigns, beside the release's, as the median of five seeds."""
    if not has_reference():
        return
    for name, seconds in [("ridge49", 1), ("ridge200", 1), ("ridge200", 10)]:
        for title, program in PROGRAMS.items():
            reference_gap(name, f"{seconds} s, {title}", "--seconds", seconds, program=program)


def other_fronts(_: Path) -> None:
    """The same for the searches from the literature."""
    if not has_reference():
        return
    for name, seconds in [("ridge49", 1), ("ridge200", 10)]:
        for algorithm in ("nsga2", "movns", "2ppls"):
            limit = ["--generations", 2000] if algorithm == "nsga2" else ["--seconds", seconds]
            reference_gap(name, f"{algorithm}, {limit[0]} {limit[1]}", "--algorithm", algorithm, *limit)


def clustered(folder: Path) -> None:
    """The front gap on generated clusters, against all runs merged with two that are five times as long."""
    for holes, clusters, rigs, seconds in [(49, 5, 3, 1), (200, 8, 5, 10)]:
        table = generate(folder, holes, clusters)
        found = [front_of(cli("plan", "--holes", table, "--rigs", rigs, "--seed", seed, "--seconds", seconds * times))
                 for seed, times in [(seed, 1) for seed in SEEDS] + [(101, 5), (102, 5)]]
        report(f"{holes} holes in {clusters} clusters, {seconds} s", found[:5], np.vstack(found),
               mean_metres_of(table, rigs))


def search_2000(folder: Path) -> None:
    """2,000 holes and 10 rigs: 30 s against a run ten times as long, and 0.5 s against a minute."""
    table = generate(folder, 2000, 0)
    mean_metres = mean_metres_of(table, 10)

    def search(seconds: float, seed: int, program: Callable[..., Run] = cli) -> Run:
        return program("plan", "--holes", table, "--rigs", 10, "--seconds", seconds, "--seed", seed)

    minute = shortest_under(0.05, front_of(search(60, 60)), mean_metres)
    long = front_of(search(300, 300))
    for title, program in PROGRAMS.items():
        early = np.median([shortest_under(0.05, front_of(search(0.5, seed, program)), mean_metres) for seed in SEEDS])
        print(f"{title}, 0.5 s: under the 5% ceiling, {early / minute - 1:.1%} longer than after a minute")
        run = search(30, 1, program)
        report(f"{title}, {len(front_of(run))} plans in {run}", [front_of(run)], long, mean_metres)


def minmax(folder: Path) -> None:
    """The longest route under --balance finish, against the best known, in 10 s, beside the release."""
    if not has_reference():
        return
    with (REFERENCE / "data/tsplib/minmax_best_known.csv").open() as file:
        cases = [row for row in csv.DictReader(file) if row["file"] != "pcb3038.tsp"]
    for case in cases:
        lines = (REFERENCE / "data/tsplib" / case["file"]).read_text().split("NODE_COORD_SECTION")[1].splitlines()
        places = np.array([line.split()[1:] for line in lines if len(line.split()) == 3], dtype=float)
        table = folder / "points.csv"
        table.write_text("id,x,y,depth\n" + "".join(f"{i},{x},{y},0\n" for i, (x, y) in enumerate(places)))
        gaps = []
        for title, program in PROGRAMS.items():
            routes = program("plan", "--holes", table, "--depot", 0, "--rigs", case["routes"], "--balance", "finish",
                             "--seconds", 10).json()["front"][-1]["routes"]
            if sorted(int(hole) for route in routes for hole in route) != list(range(1, len(places))):
                raise RuntimeError(f"A plan of {case['file']} does not visit each point once.")
            longest = max(np.hypot(*np.diff(places[[0, *map(int, route), 0]], axis=0).T).sum() for route in routes)
            gaps.append(f"{title} {longest / float(case['longest_route']) - 1:.2%}")
        print(f"{case['file']}, {case['routes']} routes:", ", ".join(gaps), flush=True)


def study(folder: Path) -> None:
    """The study of Ghadiri Sufi et al. on 60 holes, and its findings on the samples, as means over five seeds."""
    print(f"study on 60 holes: {median_run('study', '--holes', generate(folder, 60, 0))}")
    for project in (ROOT / f"sample_projects/{name}/{name}.rigroute" for name in ("mountain", "jacksboro")):
        scenarios = [each for seed in SEEDS
                     for each in cli("study", project, "--roads", "direct", "--seed", seed).json()["scenarios"]]
        for kind in ("mutation", "crossover"):
            means = {name: np.mean([each["hypervolume"] for each in scenarios if each[kind] == name])
                     for name in {each[kind] for each in scenarios}}
            print(f"{project.stem}, hypervolume by {kind}:",
                  ", ".join(f"{name} {means[name]:.3f}" for name in sorted(means, key=means.__getitem__, reverse=True)))


def latency(_: Path) -> None:
    """How soon there is a front, and how soon Stop is obeyed."""
    print(timed(ROOT / "build/tests/bench/SearchBench").output, end="")
