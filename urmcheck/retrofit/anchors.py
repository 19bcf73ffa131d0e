"""New wall anchors, spaced for tension, for shear and for the wall between them."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from urmcheck.building.floors import Anchors
from urmcheck.checks import anchor_edge_distance
from urmcheck.checks.anchor_spacing import greatest_spacing
from urmcheck.demands.anchors import THREE_WYTHES, THROUGH_BOLT, anchor_tension
from urmcheck.formula import Formula, Sheet
from urmcheck.loadpath.anchorage import Anchorage
from urmcheck.results import CheckResult
from urmcheck.retrofit import works
from urmcheck.retrofit.cures import Cure, Force, Option
from urmcheck.retrofit.edits import Edit, how_many
from urmcheck.retrofit.trial import Trial
from urmcheck.sources import ABK, BRUNEAU, STATICS, Reading
from urmcheck.units import FORCE, INCH, LENGTH, LINE_FORCE, SMALL_LENGTH, Amount, Phrase, at_most

# Bruneau (1994) section 5: a 19 mm through-bolt with a 20 000 mm² plate, in two wythes.
BOLT_TENSION = 12.0
BOLT_SHEAR = 13.0
TWO_WYTHES = 9 * INCH
# Any closer, and the bolts' plates of 141 mm square all but touch.
CLOSEST_SPACING = 0.2

PER_BOLT = Reading(
    "Through-bolts",
    "Bruneau (1994) prints his through-bolts as 13 kN/m in shear and 12 kN/m in tension. At his "
    "spacing of 0.5 m they meet his demands only as 13 kN and 12 kN a bolt, which we use. Where "
    "the wall has three wythes both over and under the diaphragm, the tension is the 6000 lb of "
    "ABK (1984) 10.4. Shear and tension are not combined, as they come from shaking in different "
    "directions. We set no anchors closer than 0.2 m.",
)
TENSION_SPACING = Formula(
    "Spacing that tension allows", "s_T", "T_a / T", LENGTH, STATICS, T_a=FORCE, T=LINE_FORCE
)
SHEAR_SPACING = Formula(
    "Spacing that shear allows", "s_V", "V_a / q", LENGTH, STATICS, V_a=FORCE, q=LINE_FORCE
)
ANCHOR_SPACING = Formula(
    "Least of those and the limit for this wall", "s", "min(s_i)", LENGTH, ABK.at("10.4"),
    s_i=LENGTH,
)  # fmt: skip

_CHECKS = ("anchor-tension", "anchor-spacing", "anchor-edge-distance", "shear-transfer")
_TOO_THIN = (
    "No source rates a through-bolt in a wall this thin, or not of masonry. These are spaced as in "
    "two wythes, and stay under review until they are tested."
)


class _Anchor(NamedTuple):
    """One that is not `rated` has capacities that serve to space it, but not to pass it."""

    name: str
    tension: float
    shear: float
    rated: bool = True


class _Demand(NamedTuple):
    """Per length of wall. `shear` is None where the zone asks for none, or it is unknown."""

    tension: float
    shear: float | None
    widest: float


def size_anchors(trial: Trial) -> Iterator[Cure]:
    failing: dict[tuple[str, str], list[CheckResult]] = {}
    for result in trial.failures(*_CHECKS):
        if "collector_to" not in result.values:
            failing.setdefault((result.element, result.values["diaphragm"]), []).append(result)
    for place, results in _unheld_walls(trial):
        failing.setdefault(place, results)
    shears = {
        (result.element, result.values["diaphragm"]): result.demand
        for result in trial.results("shear-transfer")
        if "diaphragm" in result.values and "collector_to" not in result.values
    }
    anchorages = {(each.wall.name, each.floor.name): each for each in trial.path.anchorages}
    for place in failing.keys() - anchorages.keys():
        anchorages[place] = _in_shear_only(trial, failing[place][0])
    order = {wall.name: index for index, wall in enumerate(trial.path.walls)}
    for place in sorted(failing, key=lambda at: (order[at[0]], trial.diaphragm_index(at[1]))):
        yield _cure(trial, anchorages[place], shears.get(place), failing[place])


def _in_shear_only(trial: Trial, result: CheckResult) -> Anchorage:
    """Where a diaphragm gives its shear to a wall of a line, but does not hold that wall's face."""
    part, name = trial.part(result), result.values["diaphragm"]
    floor = next(each for each in trial.path.floors[part.level] if each.name == name)
    spec = trial.path.anchors.find(part.wall.name, name)
    return Anchorage(part.wall, floor, part, spec, result.values["length"], ())


def _unheld_walls(trial: Trial) -> Iterator[tuple[tuple[str, str], list[CheckResult]]]:
    """Where the zone asks for no anchors, a face-loaded wall or its parapet may still need them."""
    if "anchor-tension" in trial.procedure.required:
        return
    checks = ("face-loaded", "face-loaded-parapet", "time-history", "time-history-parapet")
    failures = trial.failures(*checks)
    for wall, floor, _, spec, _, _ in trial.path.anchorages:
        own = [
            each
            for each in failures
            if (each.element, each.storey) == (wall.name, floor.spec.storey)
        ]
        if own and spec and spec.none:
            yield (wall.name, floor.name), own


def _through_bolt(anchorage: Anchorage) -> _Anchor:
    wall, level = anchorage.wall, anchorage.floor.level
    # A wall usually thins just under a floor, so the bolts may lie in the upper thickness.
    thickness = min(wall.parts[each].thickness for each in (level, level + 1) if each in wall.parts)
    if not wall.is_masonry or not at_most(TWO_WYTHES, thickness):
        return _Anchor("through-bolts", BOLT_TENSION, BOLT_SHEAR, rated=False)
    tension = THROUGH_BOLT if at_most(THREE_WYTHES, thickness) else BOLT_TENSION
    return _Anchor("through-bolts", tension, BOLT_SHEAR)


def _spacing(sheet: Sheet, anchor: _Anchor, demand: _Demand) -> float:
    limits = []
    if demand.tension:
        limits.append(sheet.evaluate(TENSION_SPACING, T_a=anchor.tension, T=demand.tension))
    if demand.shear:
        limits.append(sheet.evaluate(SHEAR_SPACING, V_a=anchor.shear, q=demand.shear))
    return sheet.evaluate(ANCHOR_SPACING, s_i=[*limits, demand.widest])


def _stronger(trial: Trial, anchor: _Anchor, demand: _Demand) -> _Anchor:
    """What an anchor must carry at twice the closest spacing."""
    spacing = trial.rounding.length(2 * CLOSEST_SPACING, up=False).value
    tension, shear = (
        trial.rounding.up(max(have, (need or 0.0) * spacing), FORCE).value
        for have, need in ((anchor.tension, demand.tension), (anchor.shear, demand.shear))
    )
    return _Anchor("designed anchors", tension, shear, anchor.rated)


def _chosen(trial: Trial, anchorage: Anchorage, demand: _Demand) -> tuple[_Anchor, list[Phrase]]:
    own, bolt = trial.choices.anchor, _through_bolt(anchorage)
    # The file states a bolt's capacity in round figures.
    tension, shear = (trial.rounding.rated(each, FORCE).value for each in bolt[1:3])
    anchor = (
        _Anchor("anchors", own.tension, own.shear)
        if own
        else _Anchor(bolt.name, tension, shear, bolt.rated)
    )
    notes: list[Phrase] = []
    if not at_most(CLOSEST_SPACING, _spacing(Sheet(), anchor, demand)):
        notes.append(
            f"The {anchor.name} would stand too close together. Design stronger ones, and qualify "
            "them by test (ABK 1984, 4.5.3)."
        )
        anchor = _stronger(trial, anchor, demand)
    if not anchor.rated:
        return anchor, [*notes, _TOO_THIN]
    source = ""
    if anchor.name == bolt.name:
        is_thick = bolt.tension == THROUGH_BOLT
        source = f", by {BRUNEAU.short}" + (f" and {ABK.short}" if is_thick else "")
    rating = (
        f"{anchor.name.capitalize()} of ", Amount(anchor.tension, FORCE), " in tension and ",
        Amount(anchor.shear, FORCE), f" in shear each{source}.",
    )  # fmt: skip
    return anchor, [rating, *notes]


def _entry(anchorage: Anchorage, anchor: _Anchor, spacing: Amount) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "walls": [anchorage.wall.name],
        "diaphragms": [anchorage.floor.name],
        "spacing": spacing,
    }
    if anchor.rated:
        entry |= {"tension": Amount(anchor.tension, FORCE), "shear": Amount(anchor.shear, FORCE)}
    old = anchorage.spec
    if old and old.below_top is not None and anchorage.floor.level == anchorage.wall.top.level:
        least = anchor_edge_distance.least_distance(old.bond_beam)
        entry["below_top"] = Amount(max(old.below_top, least), SMALL_LENGTH)
        if old.bond_beam:
            entry["bond_beam"] = True
    return entry


def _options(trial: Trial, anchorage: Anchorage, demand: _Demand) -> Iterator[Option]:
    others = [_through_bolt(anchorage)] if trial.choices.anchor else []
    old = anchorage.spec or Anchors(walls="all", diaphragms="all")
    if old.tension and old.spacing and (old.shear or not demand.shear):
        others.append(_Anchor("existing", old.tension, old.shear or 0.0))
    for other in others:
        widest = _spacing(Sheet(), other, demand)
        if not other.rated or not at_most(CLOSEST_SPACING, widest):
            continue
        if other.name != "existing":
            spacing = trial.rounding.length(widest, up=False)
            count = how_many(anchorage.length, spacing.value)
            yield Option(("Use through-bolts at ", spacing, "."), {works.ANCHOR: count})
        elif old.spacing and (between := how_many(old.spacing, widest) - 1):
            count = between * how_many(anchorage.length, old.spacing)
            spacing = Amount(old.spacing / (between + 1), LENGTH)
            description = (
                "Keep the anchors, and add more like them, to a spacing of ",
                spacing,
                ".",
            )
            yield Option(description, {works.ANCHOR: count})


def _cure(
    trial: Trial, anchorage: Anchorage, shear: float | None, deficiencies: Sequence[CheckResult]
) -> Cure:
    wall, floor = anchorage.wall, anchorage.floor
    sheet = Sheet()
    tension = anchor_tension(sheet, anchorage, trial.procedure)
    demand = _Demand(tension, shear, greatest_spacing(anchorage.part.thickness))
    anchor, notes = _chosen(trial, anchorage, demand)
    spacing = trial.rounding.length(_spacing(sheet, anchor, demand), up=False)
    count = how_many(anchorage.length, spacing.value)
    forces = [
        Force("one anchor, in tension", Amount(anchor.tension, FORCE)),
        Force("one anchor, in shear", Amount(anchor.shear, FORCE)),
    ]
    entry = _entry(anchorage, anchor, spacing)
    if "below_top" in entry:
        notes.append(("Set them ", entry["below_top"], " under the top of the wall."))
    is_bolt = anchor.name == "through-bolts"
    return Cure(
        work=works.ANCHORS,
        element=wall.name,
        storey=floor.spec.storey,
        part=floor.name if len(trial.path.held[wall].contacts[floor.level]) > 1 else "",
        description=(
            f"Anchor {wall.name} to {floor.name} with {count} {anchor.name} at ",
            spacing,
            ".",
        ),
        edits=[Edit(("anchors",), [entry], appends=True)],
        deficiencies=deficiencies,
        values={
            "diaphragm": floor.name,
            "tension": Amount(tension, LINE_FORCE),
            "shear": None if shear is None else Amount(shear, LINE_FORCE),
            "anchor_tension": entry.get("tension"),
            "anchor_shear": entry.get("shear"),
            "spacing": spacing,
            "number": count,
        },
        quantities={works.ANCHOR: count},
        forces=forces,
        notes=notes,
        options=list(_options(trial, anchorage, demand)),
        working=sheet.steps,
        readings=(PER_BOLT,) if is_bolt or trial.choices.anchor else (),
    )
