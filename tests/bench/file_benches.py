"""How reading grows with a table, and how soon a file past a limit is refused."""
from pathlib import Path

import numpy as np

from generated import write_collars
from harness import cli, median_run


def reading(folder: Path) -> None:
    """`holes` on 10,000 and on 100,000 rows, less the time that the program takes to start."""
    seconds = {}
    rng = np.random.default_rng(1)
    for rows in (3, 10_000, 100_000):
        places = rng.uniform(5e5, 6e5, (rows, 2))
        write_collars(folder / "collars.csv", places[0], places, rng.uniform(50, 900, rows))
        seconds[rows] = median_run("holes", folder / "collars.csv").seconds
    small, large = seconds[10_000] - seconds[3], seconds[100_000] - seconds[3]
    print(f"start {seconds[3]:.3f} s; 10,000 rows {small:.3f} s; 100,000 rows {large:.3f} s: {large / small:.1f} times")


def refusals(folder: Path) -> None:
    """The dearest way to pass each limit."""
    row = b"DH000001,512300.25,8101200.5,100\n"
    project = b'{"format": "rigroute", "version": 1, "a": '
    for name, content in [
        ("too many bytes.csv", row * 8_000_000),
        ("too many rows.csv", b"hole,x,y,depth\n" + row * 7_000_000),
        ("too many cells.csv", (b"1234.5," * 5000 + b"\n") * 6100),
        ("too many holes.csv", b"hole,x,y,depth\n" + b"".join(b"H%d,%d,7,9\n" % (i, i) for i in range(999_000))),
        ("an open quote.csv", b'hole,x,y,depth\n"' + row * 7_000_000),
        ("too deep.rigroute", project + b"[" * 100_000_000),
        ("too many values.rigroute", project + b"[" + b"[]," * 30_000_000),
        ("cut short.rigroute", project + b"[" + b'"aaaaaaaaaaaaaaaaaaaaa",' * 4_900_000),
    ]:
        path = folder / name
        path.write_bytes(content)
        print(f"{path.stem}: {cli('plan', *(['--holes'] if path.suffix == '.csv' else []), path, status=2)}")
        path.unlink()
