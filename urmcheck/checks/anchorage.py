"""What the checks of one wall's anchors at one diaphragm share."""

from typing import Any

from urmcheck.demands import Case
from urmcheck.loadpath.elements import Floor, PlacedWall

UNSURVEYED = "Survey the anchors here, and give them under `anchors`, or `none: true`."
ABSENT = "The survey found no anchors."
NO_SPACING = "Measure the anchors' `spacing`."


def place_of(case: Case, wall: PlacedWall, floor: Floor) -> dict[str, Any]:
    """The fields of a result that say where it is; the diaphragm only if there are several."""
    is_one_of_several = len(case.path.held[wall].contacts.get(floor.level, ())) > 1
    return {
        "element": wall.name,
        "storey": floor.spec.storey,
        "part": floor.name if is_one_of_several else "",
    }
