"""The `shear-transfer` check: each diaphragm's edge can give its shear to the wall."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from urmcheck.checks.anchorage import ABSENT, NO_SPACING, UNSURVEYED, place_of
from urmcheck.demands import Case
from urmcheck.demands.anchors import PER_LENGTH
from urmcheck.demands.doubts import parapet_doubt, sentences
from urmcheck.demands.shears import CARRIED_SHEAR
from urmcheck.formula import Formula, Sheet, Step
from urmcheck.loadpath.elements import Floor, PlacedWall, unsurveyed_parapets
from urmcheck.loadpath.intervals import SNAP, overlap
from urmcheck.loadpath.members import Edge, ShearWall
from urmcheck.loadpath.system import LateralSystem
from urmcheck.procedures._base import capped
from urmcheck.results import CheckResult, Status, compare
from urmcheck.sources import STATICS
from urmcheck.units import FORCE, LENGTH, LINE_FORCE, Amount

CHECK = "shear-transfer"

WITH_CARRIED = Formula(
    "With the shear of walls that stand on the span", "V_e", "V_e + sum(V_above)", FORCE, STATICS,
    V_e=FORCE, V_above=FORCE,
)  # fmt: skip
SHEAR_FLOW = Formula(
    "Shear per length of wall that the edge meets", "q", "V_d / l", LINE_FORCE, STATICS,
    V_d=FORCE, l=LENGTH,
)  # fmt: skip
BOTH_SIDES = Formula(
    "From every span beside the wall", "q", "sum(q_i)", LINE_FORCE, STATICS, q_i=LINE_FORCE
)


class _EdgeShear(NamedTuple):
    force: float | None
    doubt: str
    working: Sequence[Step]


def run(case: Case) -> Iterator[CheckResult]:
    systems = [system for system in case.path.systems if case.procedure.checks_edges(system)]
    if not systems:
        yield CheckResult(
            check=CHECK,
            status=Status.NOT_REQUIRED,
            source=case.procedure.sources[CHECK],
            finding="This zone asks for it only where a wall is not continuous to the base.",
        )
    for system in systems:
        for walls in reversed(system.walls):
            for wall in walls:
                yield from _along(case, wall, system)


def _along(case: Case, wall: ShearWall, system: LateralSystem) -> Iterator[CheckResult]:
    shears = {edge: _edge_shear(case, edge, system) for edge in wall.edges}
    meetings: dict[PlacedWall, list[Edge]] = {}
    for edge in wall.edges:
        for placed in edge.meets:
            meetings.setdefault(placed, []).append(edge)
    dragged = [edge for edge in wall.edges if not edge.meets]
    for placed, edges in meetings.items():
        for floor in dict.fromkeys(edge.floor for edge in edges):
            loading = [*_with_far_side(edges, floor, wall.axis), *dragged]
            yield _connection(case, wall, placed, floor, {edge: shears[edge] for edge in loading})
    for edge in dragged:
        yield _collector(case, edge, shears[edge])


def _edge_shear(case: Case, edge: Edge, system: LateralSystem) -> _EdgeShear:
    sheet = Sheet()
    force = case.procedure.edge_shear(sheet, edge, system)
    if force is None:
        doubt = "The source gives no force for a concrete span this long; work it out separately."
        return _EdgeShear(None, doubt, sheet.steps)
    unsurveyed = unsurveyed_parapets(edge.span.unsurveyed)
    if edge.carried:
        above = []
        for upper, fraction in edge.carried:
            shear = case.shears[upper]
            unsurveyed |= shear.unsurveyed
            above.append(
                sheet.evaluate(CARRIED_SHEAR, upper.name, k=fraction, V=shear.forces.shear)
            )
        force = sheet.evaluate(WITH_CARRIED, edge.floor.name, V_e=force, V_above=above)
    doubt = parapet_doubt(unsurveyed)
    if edge.wall.line.skewed:
        doubt = sentences("The procedure does not cover a skewed wall; confirm its share.", doubt)
    if edge.depth <= 0:
        doubt = "Openings leave the diaphragm no depth here; find how its shear reaches the wall."
    return _EdgeShear(capped(sheet, force, edge), doubt, sheet.steps)


def _with_far_side(edges: Sequence[Edge], floor: Floor, axis: int) -> list[Edge]:
    """A wall with a span on each side takes both, even if they are different diaphragms."""
    own = [edge for edge in edges if edge.floor is floor]
    facing = [
        edge
        for edge in edges
        if edge.floor is not floor and overlap(edge.floor.extent[axis], floor.extent[axis]) > SNAP
    ]
    return [*own, *facing]


def _flow(sheet: Sheet, shears: Mapping[Edge, _EdgeShear], floor: Floor) -> float | None:
    """Of the diaphragms that face this one, only one can lie opposite any one anchor."""
    lengths = {edge: sum(edge.meets.values()) for edge in shears}
    shortest = min(length for length in lengths.values() if length)
    flows: list[float] = []
    facing: list[float] = []
    for edge, (force, _, working) in shears.items():
        if force is None:
            return None
        sheet.steps += working
        flow = sheet.evaluate(SHEAR_FLOW, edge.floor.name, V_d=force, l=lengths[edge] or shortest)
        (facing if edge.meets and edge.floor is not floor else flows).append(flow)
    if facing:
        flows.append(max(facing))
    return sheet.evaluate(BOTH_SIDES, q_i=flows) if len(flows) > 1 else flows[0]


def _connection(
    case: Case, wall: ShearWall, placed: PlacedWall, floor: Floor, shears: Mapping[Edge, _EdgeShear]
) -> CheckResult:
    sheet = Sheet()
    demand = _flow(sheet, shears, floor)
    spec = case.path.anchors.find(placed.name, floor.name)
    capacity = None
    missing = finding = ""
    if spec is None:
        missing = UNSURVEYED
    elif spec.none:
        capacity, finding = 0.0, ABSENT
    elif spec.shear is None:
        missing = "Give one anchor's capacity along the wall, as `shear`."
    elif spec.spacing is None:
        missing = NO_SPACING
    else:
        capacity = sheet.evaluate(PER_LENGTH, F_a=spec.shear, s=spec.spacing)
    doubt = sentences(missing, *dict.fromkeys(shear.doubt for shear in shears.values()))
    status = compare(demand, capacity, in_doubt=bool(doubt))
    amount = "its shear" if demand is None else Amount(demand, LINE_FORCE)
    cure = ("Bolt the diaphragm to the wall for ", amount, " along it.")
    length = max(edge.meets.get(placed, 0.0) for edge in shears if edge.floor is floor)
    return CheckResult(
        check=CHECK,
        status=status,
        **place_of(case, placed, floor),
        direction=wall.direction,
        demand=demand,
        capacity=capacity,
        kind=LINE_FORCE,
        values={"diaphragm": floor.name, "length": length},
        source=case.procedure.sources[CHECK],
        finding=sentences(finding, doubt),
        cure=cure if status is Status.FAIL else "",
        working=sheet.steps,
    )


def _collector(case: Case, edge: Edge, shear: _EdgeShear) -> CheckResult:
    strength = edge.floor.spec.collector
    status = compare(shear.force, strength, in_doubt=bool(shear.doubt))
    missing = "Find the ties that drag its shear there, and give their strength as `collector`."
    cure = ("Add a collector for ", Amount(shear.force or 0.0, FORCE), ".")
    return CheckResult(
        check=CHECK,
        status=status,
        element=edge.floor.name,
        storey=edge.floor.spec.storey,
        direction=edge.wall.direction,
        part=f"collector to {edge.wall.name}",
        demand=shear.force,
        capacity=strength,
        kind=FORCE,
        values={"diaphragm": edge.floor.name, "collector_to": edge.wall.name},
        source=case.procedure.sources[CHECK],
        finding=sentences(
            f"The diaphragm's edge does not meet {edge.wall.name}, which holds it.",
            missing if strength is None else "",
            shear.doubt,
        ),
        cure=cure if status is Status.FAIL else "",
        working=shear.working,
    )
