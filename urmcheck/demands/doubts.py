"""Wording for the gaps in a survey that several checks share."""

from collections.abc import Collection

_MOST_NAMED = 4

BOND_DOUBT = "Find whether headers tie the wythes, and give `bonded`."
HAZARD_DOUBT = "Survey the falling hazards and special conditions; give `hazards`, or `none`."


def listed(names: Collection[str]) -> str:
    shown = sorted(names)[:_MOST_NAMED]
    more = len(names) - len(shown)
    return ", ".join(shown) + (f" and {more} more" if more else "")


def parapet_doubt(walls: Collection[str]) -> str:
    if not walls:
        return ""
    return f"Measure the parapet of {listed(walls)}, and give `parapet`, or `none`."


def sentences(*parts: str) -> str:
    return " ".join(filter(None, parts))
