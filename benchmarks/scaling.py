"""How the time to read and assess a building grows with its walls and openings."""

import statistics
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import yaml

import urmcheck

BAY = 6.0
WIDTH = 12.0
STOREYS = ("first", "second", "third")
SIZES = (4, 40)
# Ten times the size may take a little over ten times as long, but nothing like a hundred.
GOAL = 15


def wall(name: str, start: list[float], end: list[float], bays: int) -> dict[str, Any]:
    def storey() -> dict[str, Any]:
        window = {"width": 1.2, "sill": "0.9 m", "height": "1.6 m"}
        openings = [{"at": 0.9 + 3.0 * index, **window} for index in range(2 * bays)]
        return {"thickness": "330 mm", "openings": openings}

    storeys = {each: storey() for each in STOREYS}
    return {"name": name, "from": start, "to": end, "parapet": "none", "storeys": storeys}


def terrace(bays: int, *, divided: bool) -> dict[str, Any]:
    """A row of bays: under long walls and diaphragms or, if `divided`, each with its own."""
    walls = [wall(f"party {n}", [BAY * n, 0], [BAY * n, WIDTH], 2) for n in range(bays + 1)]
    stretches = [(n, n + 1) for n in range(bays)] if divided else [(0, bays)]
    walls += [
        wall(f"{side} {first}", [BAY * first, y], [BAY * last, y], last - first)
        for side, y in (("front", 0), ("rear", WIDTH))
        for first, last in stretches
    ]
    floor = {"construction": "diagonal-sheathing", "dead_load": "1.2 kPa"}
    anchors = {"spacing": "1 m", "tension": "20 kN", "shear": "10 kN"}
    return {
        "format": 1,
        "name": "Terrace",
        "procedure": "cgseeb",
        "seismic": {"effective_velocity": 0.4, "effective_zone": 6},
        "masonry": {"unit_weight": "19 kN/m3", "shear_strength": "0.3 MPa", "bonded": True},
        "storeys": [{"name": name, "height": 3.5} for name in STOREYS],
        "diaphragms": [
            {"name": f"{name} {first}", "storey": name, "x": [BAY * first, BAY * last], **floor}
            for name in STOREYS
            for first, last in stretches
        ],
        "walls": walls,
        "anchors": [{"walls": "all", "diaphragms": "all", **anchors}],
        "hazards": "none",
    }


def seconds(file: Path, repeats: int) -> float:
    start = time.process_time()
    for _ in range(repeats):
        urmcheck.assess(urmcheck.load(file)).to_dict()
    return (time.process_time() - start) / repeats


def main() -> None:
    worst = 0.0
    with tempfile.TemporaryDirectory() as folder:
        small, large = (Path(folder) / f"{bays}.yaml" for bays in SIZES)
        for title, divided in (("long walls", False), ("each bay its own walls and floors", True)):
            for file, bays in zip((small, large), SIZES, strict=True):
                file.write_text(yaml.safe_dump(terrace(bays, divided=divided)), encoding="utf-8")
            # Equal work on each side, so that both pay their share of garbage collection.
            pairs = [(seconds(small, 10), seconds(large, 1)) for _ in range(7)]
            few, many = (statistics.median(times) for times in zip(*pairs, strict=True))
            worst = max(worst, many / few)
            print(f"{title}: {1000 * few:.0f} and {1000 * many:.0f} ms; ratio {many / few:.1f}")
    sys.exit(worst > GOAL)


if __name__ == "__main__":
    main()
