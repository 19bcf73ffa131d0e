"""The storey shear in each shear wall, summed from the top."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from urmcheck.building.hazards import TALL_WALLS
from urmcheck.formula import Formula, Sheet, Step
from urmcheck.loadpath import LoadPath
from urmcheck.loadpath.elements import unsurveyed_parapets
from urmcheck.loadpath.members import ShearWall, Span
from urmcheck.procedures._base import Credit, Forces, Procedure
from urmcheck.sources import ABK, BRUNEAU, STATICS, Reading
from urmcheck.units import FORCE, LENGTH, MOMENT, NUMBER, at_most

# ABK (1984) 6.2: the greatest height to length ratio that its response studies cover.
TALL_AND_NARROW = 1.5

NEVER_LESS = Reading(
    "Tall narrow walls on soft soil",
    "The base shear of a wall over 1.5 times as high as it is long is redistributed by weight "
    "times height (ABK 1984, 8.5), but no storey's shear is lowered by that.",
)
STOREY_SHEAR = Formula(
    "Storey shear", "V_wx", "F_wx + sum(V_above)", FORCE, BRUNEAU.at("3.6"),
    F_wx=FORCE, V_above=FORCE,
)  # fmt: skip
RESTORING_SHEAR = Formula(
    "Demand on rocking piers", "V_r", "F_r + sum(V_above)", FORCE, ABK.at("8.4"),
    F_r=FORCE, V_above=FORCE,
)  # fmt: skip
CARRIED_SHEAR = Formula(
    "Shear carried down from a wall above", "V_above", "k * V", FORCE, STATICS, k=NUMBER, V=FORCE
)
WEIGHT_MOMENT = Formula(
    "Weight times height", "M", "W * h", MOMENT, ABK.at("8.5"), W=FORCE, h=LENGTH
)
REDISTRIBUTED_SHEAR = Formula(
    "Redistributed up a tall narrow wall", "V", "max(V, V_base * sum(M_upper) / sum(M))", FORCE,
    ABK.at("8.5"), V=FORCE, V_base=FORCE, M_upper=MOMENT, M=MOMENT,
)  # fmt: skip


class StoreyShear(NamedTuple):
    level_force: float
    forces: Forces
    # The walls whose unsurveyed parapets would add to it.
    unsurveyed: frozenset[str]
    working: Sequence[Step]


def storey_shears(
    path: LoadPath, credits: Mapping[Span, Credit], procedure: Procedure
) -> dict[ShearWall, StoreyShear]:
    shears: dict[ShearWall, StoreyShear] = {}
    for wall in path.shear_walls:
        sheet = Sheet((wall.weight,))
        level = procedure.level_forces(sheet, wall, credits)
        uppers = [(wall.above, 1.0), *wall.carried] if wall.above else wall.carried
        inflows = [(shears[upper], fraction, upper.name) for upper, fraction in uppers]

        above = [_part(sheet, each.forces.shear, part, name) for each, part, name in inflows]
        shear = sheet.evaluate(STOREY_SHEAR, F_wx=level.shear, V_above=above or [0.0])
        restoring = None
        if level.restoring is not None:
            above = [
                _part(sheet, each.forces.restoring or 0.0, part, name)
                for each, part, name in inflows
            ]
            restoring = sheet.evaluate(RESTORING_SHEAR, F_r=level.restoring, V_above=above or [0.0])

        strips = [share.strip for share in wall.shares]
        for edge in wall.edges:
            strips += edge.span.unsurveyed
        unsurveyed = frozenset(unsurveyed_parapets(strips)).union(
            *(each.unsurveyed for each, _, _ in inflows)
        )
        shears[wall] = StoreyShear(level.shear, Forces(shear, restoring), unsurveyed, sheet.steps)
    return shears


def _part(sheet: Sheet, shear: float, fraction: float, name: str) -> float:
    return shear if fraction == 1 else sheet.evaluate(CARRIED_SHEAR, name, k=fraction, V=shear)


def _storeys_of(wall: ShearWall) -> list[ShearWall]:
    while wall.below:
        wall = wall.below
    stack = [wall]
    while stack[-1].above:
        stack.append(stack[-1].above)
    return stack


def is_tall_on_soft_soil(wall: ShearWall, path: LoadPath) -> bool | None:
    """None for a tall narrow wall where the hazards have not been surveyed."""
    hazards = path.building.hazards
    entries = [hazard for hazard in hazards or () if hazard.kind == TALL_WALLS]
    if hazards is not None and not entries:
        return False
    if any(entry.wall == placed.name for entry in entries for placed in wall.line.walls):
        return True
    stack = _storeys_of(wall)
    length = min(sum(part.wall.length for part in each.parts) for each in stack)
    if at_most(path.elevations[stack[-1].level], TALL_AND_NARROW * length):
        return False
    return None if hazards is None else any(entry.wall is None for entry in entries)


def redistributed(
    sheet: Sheet, wall: ShearWall, shears: Mapping[ShearWall, StoreyShear], path: LoadPath
) -> Forces:
    stack = _storeys_of(wall)
    moments = [
        sheet.evaluate(WEIGHT_MOMENT, each.storey, W=_weight(each), h=path.elevations[each.level])
        for each in stack
    ]
    own, base = shears[wall].forces, shears[stack[0]].forces
    if not sum(moments):
        return own
    spread = {"M_upper": moments[stack.index(wall) :], "M": moments}
    shear = sheet.evaluate(REDISTRIBUTED_SHEAR, "shear", V=own.shear, V_base=base.shear, **spread)
    if own.restoring is None or base.restoring is None:
        return Forces(shear)
    restoring = sheet.evaluate(
        REDISTRIBUTED_SHEAR, "rocking", V=own.restoring, V_base=base.restoring, **spread
    )
    return Forces(shear, restoring)


def _weight(wall: ShearWall) -> float:
    spans = (edge.span for edge in wall.edges)
    return wall.weight.value + sum(
        (span.weight + span.front_weight) / len(span.edges) for span in spans
    )
