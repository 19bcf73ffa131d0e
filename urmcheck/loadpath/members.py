"""The members of the lateral system in one direction: spans, shear walls, and where they meet."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from urmcheck.building.floors import Crosswall
from urmcheck.formula import Formula, Sheet, Step
from urmcheck.loadpath.elements import AXES, Floor, PlacedWall, Strip, WallPart
from urmcheck.loadpath.intervals import Interval
from urmcheck.loadpath.lines import Line
from urmcheck.sources import BRUNEAU
from urmcheck.units import AREA, FORCE, PRESSURE, Phrase

FLOOR_WEIGHT = Formula(
    "Weight of the diaphragm", "W_f", "w_f * A", FORCE, BRUNEAU.at("Table 2"), w_f=PRESSURE, A=AREA
)
SPAN_WEIGHT = Formula(
    "Weight tributary to the span", "W_d", "sum(W_f) + sum(W_h)", FORCE, BRUNEAU.at("Table 2"),
    W_f=FORCE, W_h=FORCE,
)  # fmt: skip
WALL_WEIGHT = Formula(
    "Weight of the wall at this level", "W_wx", "sum(W)", FORCE, BRUNEAU.at("Table 4"), W=FORCE
)


class Share(NamedTuple):
    """The part of a strip that a member takes: `fraction` of the weight of `length` of it."""

    strip: Strip
    length: float
    fraction: float

    @property
    def weight(self) -> float:
        return self.strip.weight * self.fraction * self.length / self.strip.wall.length


class ShearWall:
    """The walls of one line in one storey, which resist together."""

    def __init__(self, line: Line, level: int, parts: Sequence[WallPart]) -> None:
        self.line = line
        self.axis = line.axis
        self.direction = AXES[line.axis]
        self.level = level
        self.parts = parts
        self.storey = parts[0].storey
        self.name = " + ".join(sorted(part.wall.name for part in parts))
        length = sum(part.wall.length for part in parts)
        # Averaged as offsets, so that walls in line keep the coordinate that was typed.
        first = parts[0].wall.position
        offsets = sum((part.wall.position - first) * part.wall.length for part in parts)
        self.position = first + offsets / length
        self.fronts = [part for part in parts if part.spec.open_front]
        self.is_open = len(self.fronts) == len(parts)
        self.has_frame = any(part.spec.frame for part in self.fronts)
        self.shares: list[Share] = []
        self.edges: list[Edge] = []
        self.above: ShearWall | None = None
        self.below: ShearWall | None = None
        # Upper walls that stand on no wall, with the fraction of their shear that comes here.
        self.carried: list[tuple[ShearWall, float]] = []

    @cached_property
    def weight(self) -> Step:
        """W_wx, once the load path is complete."""
        sheet = Sheet()
        sheet.evaluate(WALL_WEIGHT, W=[share.weight for share in self.shares])
        return sheet.steps[0]


class Piece:
    """A rectangle of one diaphragm between two cuts. `walls` holds its ends, or None if free."""

    def __init__(
        self, floor: Floor, axis: int, extent: Interval, walls: Sequence[ShearWall | None]
    ) -> None:
        self.floor = floor
        self.extent = extent
        self.across = floor.extent[axis]
        self.walls = walls
        self.area = 0.0
        self.span: Span


class Edge:
    """The end of a span, where it gives its shear to a wall."""

    def __init__(self, span: "Span", floor: Floor, wall: ShearWall, depth: float) -> None:
        self.span = span
        self.floor = floor
        self.wall = wall
        self.depth = depth
        # The length of each wall that it really meets. Empty where a collector must drag it.
        self.meets: dict[PlacedWall, float] = {}
        self.carried: list[tuple[ShearWall, float]] = []


class Span:
    """A diaphragm between two shear walls, under shaking along `axis`.

    Rectangles that abut with no wall between them make one span. `floor`, `shear_strength` and
    `depth` are those of its weakest section.
    """

    def __init__(self, axis: int, pieces: Sequence[Piece], floor: Floor, depth: float) -> None:
        self.axis = axis
        self.direction = AXES[axis]
        self.pieces = pieces
        self.floor = floor
        self.level = floor.level
        self.storey = floor.spec.storey
        self.shear_strength = floor.shear_strength
        self.depth = depth
        self.extent: Interval = (pieces[0].extent[0], pieces[-1].extent[1])
        self.length = self.extent[1] - self.extent[0]
        self.free_ends = (pieces[0].walls[0] is None) + (pieces[-1].walls[1] is None)
        self.edges: list[Edge] = []
        self.shares: list[Share] = []
        # The wall over a single-storey open front, at the free end.
        self.front_shares: list[Share] = []
        self.crosswalls: list[Crosswall] = []
        self.unplaced_crosswalls: list[Crosswall] = []
        self.above: Span | None = None
        self.below: Span | None = None
        self.is_covered = False
        # Tells it from the other spans of its diaphragm, if there are any.
        self.part: Phrase = ""

    @cached_property
    def weighing(self) -> Sequence[Step]:
        """The working of W_d, once the load path is complete."""
        sheet = Sheet()
        floors = [
            sheet.evaluate(
                FLOOR_WEIGHT, piece.floor.name, w_f=piece.floor.spec.dead_load, A=piece.area
            )
            for piece in self.pieces
        ]
        walls = [share.weight for share in self.shares]
        sheet.evaluate(SPAN_WEIGHT, W_f=floors, W_h=walls or [0.0])
        return sheet.steps

    @cached_property
    def weight(self) -> float:
        return self.weighing[-1].value

    @cached_property
    def front_weight(self) -> float:
        return sum((share.weight for share in self.front_shares), 0.0)

    @cached_property
    def unsurveyed(self) -> list[Strip]:
        shares = (*self.shares, *self.front_shares)
        return [share.strip for share in shares if not share.strip.surveyed]

    @property
    def is_cantilever(self) -> bool:
        return len(self.edges) == 1
