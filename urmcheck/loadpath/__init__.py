"""From a building's geometry to its load path. Nothing here depends on the hazard."""

from functools import cached_property
from itertools import accumulate

from urmcheck.building.model import Building
from urmcheck.loadpath.anchorage import Anchorage, AnchorSchedule, anchorages
from urmcheck.loadpath.elements import AXES, Floor, PlacedWall, WallPart
from urmcheck.loadpath.holds import HeldWall, Panel
from urmcheck.loadpath.lines import find_lines
from urmcheck.loadpath.members import ShearWall, Span
from urmcheck.loadpath.mortar import Mortar, rate_mortar
from urmcheck.loadpath.piers import Pier, loads_on, piers_of
from urmcheck.loadpath.system import LateralSystem


class LoadPath:
    """Level k is the top of storey k. Each part is worked out when a check first asks for it."""

    def __init__(self, building: Building) -> None:
        self.building = building
        self.elevations = list(accumulate(storey.height for storey in building.storeys))
        self.is_single_storey = len(building.storeys) == 1
        self.levels = {storey.name: level for level, storey in enumerate(building.storeys)}
        self.floors: list[list[Floor]] = [[] for _ in building.storeys]
        for spec in building.diaphragms:
            level = self.levels[spec.storey]
            self.floors[level].append(Floor(building, spec, level))
        self.walls = [PlacedWall(building, spec) for spec in building.walls]
        self.lines = find_lines(self.walls, [floor for each in self.floors for floor in each])
        self.held = {wall: HeldWall(wall, self.floors) for wall in self.walls}
        self.anchors = AnchorSchedule(building.anchors)
        for level in reversed(range(len(building.storeys))):
            for wall, held in self.held.items():
                if part := wall.parts.get(level):
                    part.loads = loads_on(part, held.contacts[level])

    @cached_property
    def systems(self) -> list[LateralSystem]:
        """By the axis of shaking."""
        systems = [
            LateralSystem(axis, self.lines, self.floors, self.held, self.elevations)
            for axis in (0, 1)
        ]
        for crosswall in self.building.crosswalls or ():
            floors = self.floors[self.levels[crosswall.storey]]
            systems[AXES.index(crosswall.along)].place(crosswall, floors)
        return systems

    @cached_property
    def spans(self) -> list[Span]:
        """By direction, and then from the top down."""
        return [span for system in self.systems for each in system.spans[::-1] for span in each]

    @cached_property
    def shear_walls(self) -> list[ShearWall]:
        """By direction, and then from the top down."""
        return [wall for system in self.systems for each in system.walls[::-1] for wall in each]

    @cached_property
    def anchorages(self) -> list[Anchorage]:
        return [
            anchorage
            for held in self.held.values()
            for anchorage in anchorages(held, self.anchors, self.elevations)
        ]

    @cached_property
    def panels(self) -> list[Panel]:
        """Of the walls of unreinforced masonry."""
        return [
            panel for wall, held in self.held.items() if wall.is_masonry for panel in held.panels()
        ]

    @cached_property
    def piers(self) -> dict[WallPart, list[Pier] | None]:
        """None where the survey does not show them; a designed shear wall has none."""
        return {
            part: piers_of(part) if wall.is_masonry else []
            for wall in self.walls
            for part in wall.parts.values()
        }

    @cached_property
    def mortar(self) -> dict[str, Mortar]:
        return rate_mortar(self.lines)
