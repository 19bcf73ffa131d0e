"""The lateral system for shaking along one axis, with every weight given to some member."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from urmcheck.building.floors import Crosswall
from urmcheck.loadpath.elements import AXES, GROUND, Floor, PlacedWall, Strip
from urmcheck.loadpath.holds import HeldWall
from urmcheck.loadpath.intervals import SLIVER, SNAP, Interval, alike, overlap
from urmcheck.loadpath.lines import Line
from urmcheck.loadpath.members import Piece, Share, ShearWall, Span
from urmcheck.loadpath.spans import connect, cut, join
from urmcheck.sources import Reading
from urmcheck.units import LENGTH, Amount

EVEN_SPREAD = Reading(
    "Walls along several spans",
    "A face-loaded wall's weight, net of its openings, is spread evenly along its length.",
)
CARRIED_DOWN = Reading(
    "Walls that stand on no wall",
    "The shear of such a wall goes to the shear walls either side of it in the storey below, by "
    "the lever rule. The lower half of its lowest storey is part of W_d of the span under it.",
)


class LateralSystem:
    """`walls` and `spans` are listed by level, and within a level by position."""

    def __init__(
        self,
        axis: int,
        lines: Sequence[Line],
        floors: Sequence[Sequence[Floor]],
        held: Mapping[PlacedWall, HeldWall],
        elevations: Sequence[float],
    ) -> None:
        self.axis = axis
        self.direction = AXES[axis]
        self._held = held
        # What never reaches a level: the foot of each wall, and whatever nothing holds.
        self.ground_weight = 0.0
        self.walls: list[list[ShearWall]] = [[] for _ in floors]
        own_lines = [line for line in lines if line.axis == axis]
        stacks = [self._raise(line) for line in own_lines]
        for walls in self.walls:
            walls.sort(key=lambda wall: (wall.position, wall.line.extent))
        self._supports = [[wall for wall in walls if self.supports(wall)] for walls in self.walls]

        self._pieces: dict[Floor, list[Piece]] = {}
        self.spans = [self._cut_level(each, level) for level, each in enumerate(floors)]
        self._cuts = {
            floor: [piece.extent[0] for piece in pieces[1:]]
            for floor, pieces in self._pieces.items()
        }
        self._stack_spans(floors)
        for line, stack in zip(own_lines, stacks, strict=True):
            self._weigh_line(line, stack)
        for wall, holds in held.items():
            if wall.axis != axis:
                self._weigh_face_loaded(holds, elevations)

    def supports(self, wall: ShearWall) -> bool:
        """In a single storey the diaphragm cantilevers to an open front; otherwise it rests."""
        return not wall.is_open or wall.has_frame or len(self.walls) > 1

    @cached_property
    def resisting_lines(self) -> list[int]:
        """By storey, how many lines of wall hold a span, besides open fronts and skewed walls."""
        return [
            sum(not wall.is_open and not wall.line.skewed for wall in walls if wall.edges)
            for walls in self.walls
        ]

    @cached_property
    def lowest_discontinuity(self) -> int | None:
        """The lowest level at which masonry stands on no wall, or on an open front's lintel."""
        parts = [part for walls in self.walls for wall in walls for part in wall.parts]
        levels = [part.level for part in parts if part.spec.open_front]
        levels += [part.level - 1 for part in parts if part.unsupported_length]
        return min(levels, default=None)

    def pieces_along(self, floor: Floor, extent: Interval) -> Iterator[tuple[Piece, float]]:
        """The pieces of a floor beside a stretch of face-loaded wall, with the length in each."""
        cuts, pieces = self._cuts[floor], self._pieces[floor]
        for index in range(bisect_right(cuts, extent[0]), bisect_left(cuts, extent[1]) + 1):
            low = cuts[index - 1] if index else -math.inf
            high = cuts[index] if index < len(cuts) else math.inf
            yield pieces[index], overlap(extent, (low, high))

    def place(self, crosswall: Crosswall, floors: Sequence[Floor]) -> None:
        pieces = [
            self._piece_at(floor, crosswall.at)
            for floor in floors
            if crosswall.diaphragm in (None, floor.name)
            and overlap(floor.extent[1 - self.axis], (crosswall.at, crosswall.at)) >= -SLIVER
        ]
        spans = {piece.span for piece in pieces}
        # In line with a shear wall it never racks, so it damps nothing.
        is_idle = any(
            abs(wall.position - crosswall.at) <= SLIVER
            for piece in pieces
            for wall in piece.walls
            if wall
        )
        is_placed = len(spans) == 1 and not is_idle
        for span in spans:
            (span.crosswalls if is_placed else span.unplaced_crosswalls).append(crosswall)

    def _piece_at(self, floor: Floor, position: float) -> Piece:
        return self._pieces[floor][bisect_right(self._cuts[floor], position)]

    def _raise(self, line: Line) -> dict[int, ShearWall]:
        stack: dict[int, ShearWall] = {}
        for level, walls in enumerate(self.walls):
            if parts := line.parts(level):
                stack[level] = wall = ShearWall(line, level, parts)
                walls.append(wall)
                if level - 1 in stack:
                    wall.below = stack[level - 1]
                    wall.below.above = wall
        return stack

    def _cut_level(self, floors: Sequence[Floor], level: int) -> list[Span]:
        for floor in floors:
            self._pieces[floor] = cut(floor, self.axis, self._supports[level])
        pieces = [piece for floor in floors for piece in self._pieces[floor]]
        spans = sorted(join(pieces, self.axis), key=lambda span: (span.extent, span.floor.name))
        for span in spans:
            if len(self._pieces[span.floor]) > 1:
                low, high = (Amount(end, LENGTH) for end in span.extent)
                span.part = (f"{AXES[1 - self.axis]} = ", low, " to ", high)
            if not span.edges:
                for wall, _ in self._either_side(level, sum(span.extent) / 2):
                    connect(span, span.floor, wall, span.depth)
        return spans

    def _either_side(self, level: int, position: float) -> list[tuple[ShearWall, float]]:
        """The nearest shear walls of a storey, with the lever rule's share for each."""
        walls = self._supports[level]
        index = bisect_left(walls, position, key=lambda wall: wall.position)
        return _lever(walls[max(index - 1, 0) : index + 1], position)

    def _stack_spans(self, floors: Sequence[Sequence[Floor]]) -> None:
        axis = self.axis
        for level, spans in enumerate(self.spans):
            higher = [floor for each in floors[level + 1 :] for floor in each]
            for span in spans:
                span.is_covered = any(
                    overlap(floor.extent[1 - axis], piece.extent) > SNAP
                    and overlap(floor.extent[axis], piece.across) > SNAP
                    for floor in higher
                    for piece in span.pieces
                )
                for floor in floors[level - 1] if level else ():
                    below = self._piece_at(floor, sum(span.extent) / 2).span
                    if _same_plan(span, below):
                        span.below, below.above = below, span

    def _weigh_line(self, line: Line, stack: Mapping[int, ShearWall]) -> None:
        for placed in line.walls:
            for strip in placed.strips:
                wall = stack.get(strip.level)
                if strip.level == GROUND:
                    self.ground_weight += strip.weight
                elif wall and self.supports(wall):
                    wall.shares.append(Share(strip, placed.length, 1.0))
                else:
                    self._rest_on_diaphragm(strip, is_front=wall is not None)
        for wall in stack.values():
            if wall.level and not wall.below:
                self._carry_down(wall)

    def _spans_under(self, placed: PlacedWall, level: int) -> list[tuple[Span, float]]:
        """The spans on which a wall stands that is no support there, with the share of each."""
        contacts = self._held[placed].contacts[level]
        total = sum(high - low for _, (low, high) in contacts)
        return [
            (self._piece_at(floor, placed.position).span, (high - low) / total)
            for floor, (low, high) in contacts
        ]

    def _rest_on_diaphragm(self, strip: Strip, *, is_front: bool) -> None:
        placed = strip.wall
        spans = self._spans_under(placed, strip.level)
        for span, fraction in spans:
            at_free_end = is_front and span.is_cantilever and _at_an_end(placed, span)
            shares = span.front_shares if at_free_end else span.shares
            shares.append(Share(strip, placed.length, fraction))
        if spans:
            return
        walls = self._either_side(strip.level, placed.position)
        for wall, fraction in walls:
            wall.shares.append(Share(strip, placed.length, fraction))
        if not walls:
            self.ground_weight += strip.weight

    def _carry_down(self, upper: ShearWall) -> None:
        level = upper.level - 1
        length = sum(part.wall.length for part in upper.parts)
        for part in upper.parts:
            placed, portion = part.wall, part.wall.length / length
            spans = self._spans_under(placed, level)
            for span, fraction in spans:
                levers = _lever([edge.wall for edge in span.edges], upper.position)
                for edge, (wall, lever) in zip(span.edges, levers, strict=True):
                    edge.carried.append((upper, portion * fraction * lever))
                    wall.carried.append((upper, portion * fraction * lever))
            if not spans:
                for wall, lever in self._either_side(level, upper.position):
                    wall.carried.append((upper, portion * lever))

    def _weigh_face_loaded(self, held: HeldWall, elevations: Sequence[float]) -> None:
        wall = held.wall
        scale = wall.length / (wall.extent[1] - wall.extent[0])
        strips = wall.strips
        for stretch in held.stretches:
            whole = (stretch.extent[1] - stretch.extent[0]) * scale
            takers = {
                level: [
                    (piece.span, length * scale, 1 / len(floors))
                    for floor in floors
                    for piece, length in self.pieces_along(floor, stretch.extent)
                ]
                for level, floors in stretch.floors.items()
            }
            for strip in strips:
                for level, fraction in held.shares(stretch, strip, elevations):
                    if level == GROUND:
                        self.ground_weight += Share(strip, whole, fraction).weight
                        continue
                    for span, length, portion in takers[level]:
                        if length > SLIVER:
                            span.shares.append(Share(strip, length, fraction * portion))


def _lever(walls: Sequence[ShearWall], position: float) -> list[tuple[ShearWall, float]]:
    if len(walls) < 2:
        return [(wall, 1.0) for wall in walls]
    first, second = walls
    gap = second.position - first.position
    share = min(max((position - first.position) / gap, 0.0), 1.0) if gap > SLIVER else 0.5
    return [(first, 1 - share), (second, share)]


def _at_an_end(placed: PlacedWall, span: Span) -> bool:
    return any(overlap(placed.band, (end, end)) >= -SLIVER for end in span.extent)


def _same_plan(first: Span, second: Span) -> bool:
    return (
        first.free_ends == second.free_ends
        and len(first.pieces) == len(second.pieces)
        and all(
            alike(one.extent, other.extent) and alike(one.across, other.across)
            for one, other in zip(first.pieces, second.pieces, strict=True)
        )
    )
