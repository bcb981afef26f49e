"""Designed roads: their price, their rules and their time."""
from pathlib import Path

from harness import REFERENCE, cli, has_reference, median_run, timed
from road_benches import CAMPAIGNS, ground, scatter

RULES = ("steep_m", "tight_m", "clash_m2", "parts", "off_pad", "blocked")


def design(folder: Path) -> None:
    """Designs on real ground, built into the DEM by an audit that shares no code with RigRoute."""
    if not has_reference():
        return
    cobre = REFERENCE / "data/el_cobre"
    cases: list[tuple[str, Path, Path, list[object]]] = [
        (name, CAMPAIGNS / "ridge_10m.tif", CAMPAIGNS / name / "collars.csv", ["--depot", "CAMP"])
        for name in ("ridge49", "ridge200")]
    cases.append(("El Cobre", next(cobre.glob("*.tif")), next(cobre.glob("*.csv")), []))
    for name, dem, holes, depot in cases:
        flags = ["plan", "--dem", dem, "--holes", holes, *depot, "--generations", 0]
        shared = cli(*flags, "--roads", "shared").json()
        print(f"{name}: the shared network's estimate is {shared['disturbed_ha']:.1f} ha")
        for tolerance in (0, 25):
            designed = [*flags, "--roads", "designed", "--collar-tolerance", tolerance]
            plan = cli(*designed, "--out", folder).json()
            audit = timed("/usr/bin/python3", REFERENCE / "tools/audit_design.py", dem, folder).json()
            errors = (f"{key} {audit[key]} ({plan[key] / audit[key] - 1:+.2%})"
                      for key in ("cut_m3", "fill_m3", "disturbed_ha"))
            print(f"  collars within {tolerance} m: {median_run(*designed)}; price {audit['price']}, "
                  f"road {audit['length_m']} m, {len(plan['crossings'])} crossings;", *errors,
                  *(f"{key} {audit[key]}" for key in RULES), flush=True)


def design_2000(folder: Path) -> None:
    """A design for 2,000 holes on 4 million cells of generated mountains."""
    _, flags = ground(folder, 2000)
    scatter(folder, 2000, 2000)
    run = cli("plan", *flags, "--rigs", 10, "--roads", "designed", "--generations", 0)
    plan = run.json()
    unmet = sum(not place["kind"].startswith("deep") for place in plan["attention"])
    print(f"{run}; {plan['new_road_m'] / 1000:.0f} km of road, {plan['steep_m']:.0f} m too steep, "
          f"{unmet} places where a rule is not met")
