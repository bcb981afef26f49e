"""Dozers, permits and forecasts."""
import json
import math
from pathlib import Path

from harness import REFERENCE, cli, has_reference, median_run, timed
from road_benches import CAMPAIGNS

FIVE_ACRES = 2.0234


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
