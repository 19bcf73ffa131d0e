"""The parts of the model that describe walls and their masonry."""

from collections.abc import Mapping

from urmcheck import units
from urmcheck.building import sizes
from urmcheck.building.fields import (
    BRACED_OR_NOT,
    NONE_FOUND,
    Flag,
    Keyword,
    Limits,
    ListOf,
    MapOf,
    Measure,
    Pair,
    Record,
    Text,
    optional,
    required,
)
from urmcheck.frozen import Frozen

UNREINFORCED = "unreinforced-masonry"


class ShearTest(Frozen):
    stress: float = required(
        sizes.MORTAR_STRESS, "The bed-joint stress at which the brick first moved."
    )
    overburden: float = required(
        Measure(units.STRESS, Limits(0, 5000, usual_most=1000)),
        "The dead-load stress at the test.",
    )
    wall: str | None = optional(Text(), "The wall that was tested.")


class Masonry(Frozen):
    unit_weight: float | None = optional(
        sizes.UNIT_WEIGHT, "Used where a wall storey gives no `weight`."
    )
    shear_strength: float | None = optional(
        sizes.MORTAR_STRESS, "The tested mortar strength v_t, in place of `shear_tests`."
    )
    shear_tests: tuple[ShearTest, ...] | None = optional(
        ListOf(Record(ShearTest)), "In-place shear tests, from which v_t is worked out."
    )
    bonded: bool | None = optional(Flag(), "Whether headers tie the wythes together.")
    repointed: bool | None = optional(
        Flag(), "The joints are repointed but not yet tested again, so v_t is unknown."
    )


class Opening(Frozen):
    at: float = required(sizes.PLAN_OFFSET, "From the wall's `from` end to the near jamb.")
    width: float = required(sizes.PLAN_LENGTH, "The clear width.")
    sill: float = required(
        Measure(units.LENGTH, Limits(0, 40)), "The sill's height above the floor; 0 m for a door."
    )
    height: float = required(sizes.HEIGHT, "From the sill to the head.")


_OPENING_AREA = Measure(units.AREA, Limits(0, 10_000))


class OpeningArea(Frozen):
    lower: float | None = optional(
        _OPENING_AREA, "The area of openings below mid-height.", otherwise="none"
    )
    upper: float | None = optional(
        _OPENING_AREA, "The area of openings above mid-height.", otherwise="none"
    )


class SurveyedPier(Frozen):
    width: float = required(sizes.PLAN_LENGTH, "The pier's width D, along the wall.")
    height: float = required(sizes.HEIGHT, "The least height H of the openings beside it.")
    load: float = required(sizes.LOAD, "The dead load P on its top.")
    live_load: float | None = optional(
        sizes.LOAD, "The live load on its top; only `stabilize` uses it."
    )


class WallBraces(Frozen):
    spacing: float = required(sizes.SPACING, "The distance between the vertical braces.")
    strength: float = required(
        sizes.STRENGTH, "The uniformly spread force that one brace can carry, in total."
    )
    deflection: float = required(
        Measure(units.SMALL_LENGTH, Limits(1e-5, 1)), "A brace's deflection under its design force."
    )


class Frame(Frozen):
    strength: float = required(sizes.STRENGTH, "The storey shear that the frame can resist.")
    stiffness: float = required(
        Measure(units.STIFFNESS, Limits(1, 1e9)), "Storey shear per unit of drift."
    )
    replaces_piers: bool = optional(
        Flag(), "Its columns take the place of the masonry piers beside it.", default=False
    )


class WallStorey(Frozen):
    thickness: float = required(sizes.THICKNESS, "The thickness of the masonry.")
    weight: float | None = optional(
        sizes.WALL_WEIGHT, "Weight per unit of face area.", otherwise="unit weight × thickness"
    )
    unsupported_height: float | None = optional(
        sizes.STOREY_HEIGHT, "The height h in h/t.", otherwise="the storey's height"
    )
    wythe_thickness: float | None = optional(
        sizes.THICKNESS, "The thickness of one wythe; needed where the masonry is not bonded."
    )
    openings: tuple[Opening, ...] | None = optional(
        ListOf(Record(Opening), NONE_FOUND), "Windows and doors, or `none`."
    )
    opening_area: OpeningArea | None = optional(
        Record(OpeningArea), "In place of `openings`: their area in each half of the storey."
    )
    piers: tuple[SurveyedPier, ...] | None = optional(
        ListOf(Record(SurveyedPier), NONE_FOUND),
        "In place of `openings`: the piers as surveyed. `none` is for an open front alone.",
    )
    open_front: bool = optional(
        Flag(), "The storey has weight but no in-plane resistance.", default=False
    )
    braced: bool | WallBraces = optional(
        Record(WallBraces, BRACED_OR_NOT),
        "Vertical braces against face loading: their sizes, or `true` if designed elsewhere.",
        default=False,
    )
    frame: Frame | None = optional(Record(Frame), "A steel or concrete frame at an open front.")
    added_strength: float | None = optional(
        sizes.STRENGTH, "The in-plane strength of a shear wall, overlay or bracing added here."
    )


class ParapetBraces(Frozen):
    spacing: float = required(sizes.SPACING, "The distance between the braces.")
    strength: float = required(sizes.STRENGTH, "The horizontal force that one brace can carry.")


class Parapet(Frozen):
    height: float = required(
        Measure(units.LENGTH, Limits(0.02, 15, usual_most=3)), "The height above the top anchors."
    )
    thickness: float | None = optional(
        sizes.THICKNESS, "The parapet's thickness.", otherwise="that of the wall below"
    )
    weight: float | None = optional(
        sizes.WALL_WEIGHT,
        "Weight per unit of face area.",
        otherwise="that of the wall below, in proportion to thickness",
    )
    braced: bool | ParapetBraces = optional(
        Record(ParapetBraces, BRACED_OR_NOT),
        "Braces back to the roof: their sizes, or `true` if designed elsewhere.",
        default=False,
    )


NO_PARAPET = Parapet(height=0.0)


class Wall(Frozen):
    name: str = required(Text(), "A name of its own.")
    start: tuple[float, float] = required(
        Pair(sizes.COORDINATE), "The plan coordinates [x, y] of one end.", key="from"
    )
    end: tuple[float, float] = required(
        Pair(sizes.COORDINATE), "The plan coordinates [x, y] of the other end.", key="to"
    )
    storeys: Mapping[str, WallStorey] = required(
        MapOf(Record(WallStorey)), "The storeys in which the wall stands, by name."
    )
    parapet: Parapet | None = optional(
        Record(Parapet, {"none": NO_PARAPET}), "The wall above its top anchors, or `none`."
    )
    masonry: Masonry | None = optional(
        Record(Masonry), "Overrides the building's `masonry`, key by key."
    )
    material: str = optional(
        Keyword((UNREINFORCED, "reinforced-masonry", "reinforced-concrete", "braced-steel")),
        "Any but unreinforced masonry is a designed shear wall, rated by its `added_strength`.",
        default=UNREINFORCED,
    )
    supported_by: str | None = optional(
        Keyword(("steel-frame", "masonry-piers", "concrete-frame", "timber")),
        "What carries the wall where it stands on no wall below.",
    )
    independent_columns: bool = optional(
        Flag(), "Added columns can carry it if its piers or concrete supports fail.", default=False
    )
