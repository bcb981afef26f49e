"""Dozers, permits and forecasts."""
import json
import math
import random
from pathlib import Path

from harness import REFERENCE, cli, has_reference, median_run, released, timed
from road_benches import CAMPAIGNS

FIVE_ACRES = 2.0234
# Metres a shift, the day rate, the price of a metre, and mobilisation.
RIGS = [(50, 3100, 120, 20_000), (90, 6500, 125, 45_000), (40, 2900, 130, 15_000), (60, 3400, 135, 60_000),
        (110, 9000, 140, 30_000)]


def dozers(folder: Path) -> None:
    """ridge49 with three rigs: one dozer planned with them, beside a plan that is made first and kept waiting."""
    if not has_reference():
        return
    saved = folder / "plain.rigroute"
    for layout in ("designed", "shared", "direct"):
        flags = ["plan", "--dem", CAMPAIGNS / "ridge_10m.tif", "--holes", CAMPAIGNS / "ridge49/collars.csv",
                 "--depot", "CAMP", "--roads", layout, "--balance", "finish"]
        plain = cli(*flags, "--save", saved).json()
        # The stored plans stay as they are, and are timed with a dozer.
        project = json.loads(saved.read_text())
        project["result"]["dozers"] = 1
        saved.write_text(json.dumps(project))
        waiting = cli("plan", saved).json()
        run = cli(*flags, "--dozers", 1)
        joint = run.json()
        even = cli(*flags[:-2], "--dozers", 1).json()
        own = joint["dozers"][0]["working_h"]
        bound = max(own, min(plan["finish_h"] for plan in plain["front"]))
        print(f"{layout}: the dozer's own work {own:.0f} h; the larger of that and the finish without it {bound:.0f} h")
        for name, found in (("planned together", joint), ("kept waiting", waiting), ("for even drilling", even)):
            chosen = found["front"][found["chosen"]]
            earliest = min(plan["finish_h"] for plan in found["front"])
            print(f"  {name}: chosen {chosen['finish_h']:.0f} h ({chosen['finish_h'] / bound - 1:+.1%}) on "
                  f"{chosen['distance_m'] / 1000:.1f} km; earliest {earliest:.0f} h ({earliest / bound - 1:+.1%})")
        print(f"  planning together took {run}", flush=True)


def permit(folder: Path) -> None:
    """El Cobre within five acres, beside the holes nearest the depot, by an audit that shares no code with RigRoute."""
    if not has_reference():
        return
    cobre = REFERENCE / "data/el_cobre"
    dem, table = next(cobre.glob("*.tif")), next(cobre.glob("*.csv"))
    flags = ["plan", "--dem", dem, "--holes", table, "--roads", "designed"]
    run = cli(*flags, "--permit-area", "5ac", "--out", folder)
    plan = run.json()
    audit = timed("/usr/bin/python3", REFERENCE / "tools/audit_design.py", dem, folder).json()
    holes = cli("holes", table).json()["holes"]
    print(f"{len(holes) - len(plan['left_out'])} of {len(holes)} holes on {plan['disturbed_ha']:.3f} ha "
          f"(audit {audit['disturbed_ha']}), in {run}")
    depot = (holes[0]["x"], holes[0]["y"])
    nearest = [hole["id"] for hole in sorted(holes, key=lambda hole: math.dist((hole["x"], hole["y"]), depot))]
    areas = {count: cli(*flags, "--generations", 0, "--cancel", ",".join(nearest[count:])).json()["disturbed_ha"]
             for count in range(3, len(holes) * 2 // 3)}
    most = max(count for count, hectares in areas.items() if hectares <= FIVE_ACRES)
    print(f"nearest the depot: {most} holes on {areas[most]:.3f} ha")


def forecast(folder: Path) -> None:
    """The whole of a run that opens a stored plan of 200 holes with a dozer, and simulates it 10,000 times."""
    if not has_reference():
        return
    saved = folder / "ridge200.rigroute"
    cli("plan", "--holes", CAMPAIGNS / "ridge200/collars.csv", "--depot", "CAMP", "--rigs", 5, "--dozers", 1,
        "--balance", "finish", "--seconds", 2, "--save", saved)
    print(median_run("plan", saved))


def shortfall(plan: tuple[float, float], front: list[tuple[float, float]]) -> float:
    """The least share by which both figures of some plan of the front must shrink for it to be no worse."""
    return min(max(cost / plan[0], finish / plan[1]) for cost, finish in front) - 1


def compare_costs(folder: Path, name: str, flags: list[object], sizes: list[int], has_dozer: bool = False) -> None:
    """The last of `sizes` is the whole fleet, and a smaller one is its first rigs. The release has no dozers."""
    rigs = [RIGS[index % len(RIGS)] for index in range(sizes[-1])]

    def fleet_of(size: int) -> Path:
        rows = [",".join(map(str, (f"Rig {index + 1}", *rig))) for index, rig in enumerate(rigs[:size])]
        (folder / "fleet.csv").write_text("\n".join(["name,metres_per_shift,day_rate,price_per_m,mobilisation", *rows]))
        return folder / "fleet.csv"

    flags = ["plan", *flags, "--depot", "CAMP", *(["--dozers", 1] if has_dozer else [])]
    run = cli(*flags, "--fleet", fleet_of(sizes[-1]), "--balance", "cost")
    front = [(plan["cost"], plan["finish_h"]) for plan in run.json()["front"]]
    print(f"{name}: {len(front)} plans from {min(front)[0]:,.0f} in {min(front)[1]:.0f} h to "
          f"{max(front)[0]:,.0f} in {max(front)[1]:.0f} h; {run}")
    for size in sizes:
        early = [*flags, "--fleet", fleet_of(size), "--balance", "finish"]
        peer = cli(*early) if has_dozer else released(*early)
        # The release knows no mobilisation either.
        unpaid = 0 if has_dozer else sum(rig[-1] for rig in rigs[:size])
        theirs = [(plan["cost"] + unpaid, plan["finish_h"]) for plan in peer.json()["front"]]
        gaps = [shortfall(plan, front) for plan in theirs]
        chosen = theirs[peer.json()["chosen"]]
        cheapest = min((cost for cost, finish in front if finish <= chosen[1]), default=max(front)[0])
        print(f"  finish with {size}, {'this version' if has_dozer else 'the release'}: "
              f"{sum(gap <= 1e-9 for gap in gaps)} of {len(gaps)} plans covered, the worst within "
              f"{max(0.0, *gaps):.3%}; for its chosen plan's finish, {cheapest / chosen[0] - 1:+.2%} in cost; {peer}",
              flush=True)


def cost_front(folder: Path) -> None:
    """The front of cost and finish for unlike rigs, beside the plans for an early finish with each size of fleet."""
    if not has_reference():
        return

    def campaign(name: str, layout: str) -> list[object]:
        return ["--dem", CAMPAIGNS / "ridge_10m.tif", "--holes", CAMPAIGNS / name / "collars.csv", "--roads", layout]

    compare_costs(folder, "ridge49, direct", campaign("ridge49", "direct"), [1, 2, 3])
    compare_costs(folder, "ridge49, shared, a dozer", campaign("ridge49", "shared"), [1, 2, 3], has_dozer=True)
    compare_costs(folder, "ridge200, direct", campaign("ridge200", "direct"), [1, 2, 3, 4, 5])
    draw = random.Random(1)
    rows = [f"H{hole},{draw.uniform(0, 10_000):.1f},{draw.uniform(0, 10_000):.1f},{draw.uniform(100, 600):.1f}"
            for hole in range(2000)]
    (folder / "holes.csv").write_text("\n".join(["hole,x,y,depth", "CAMP,5000,0,0", *rows]))
    compare_costs(folder, "2,000 holes, 30 s", ["--holes", folder / "holes.csv", "--seconds", 30], [5, 10])
