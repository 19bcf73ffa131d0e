"""Cutting the diaphragms of one level into spans, for shaking along one axis."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from urmcheck.loadpath.elements import Floor, PlacedWall, WallPart
from urmcheck.loadpath.intervals import (
    SLIVER,
    SNAP,
    Interval,
    common,
    covered_length,
    merged,
    overlap,
)
from urmcheck.loadpath.members import Edge, Piece, ShearWall, Span
from urmcheck.sources import Reading
from urmcheck.units import at_most

JOINED_DIAPHRAGMS = Reading(
    "Diaphragms that abut",
    "Diaphragms that abut with no wall between them are one span, as strong as its weakest part.",
)
REDUCED_DEPTH = Reading(
    "Openings in a diaphragm",
    "Every opening within the depth D of a shear wall is deducted from the depth at that wall. The "
    "demand-capacity ratio takes the lesser depth of the two ends for both.",
)


def cut(floor: Floor, axis: int, supports: Sequence[ShearWall]) -> list[Piece]:
    """`supports` are the shear walls of the storey under the floor, in order of position."""
    (low, high), across = floor.extent[1 - axis], floor.extent[axis]
    near = [
        wall
        for wall in supports
        if overlap(wall.line.band, (low, high)) >= -SLIVER and overlap(wall.line.extent, across) > 0
    ]
    at_low = [wall for wall in near if wall.line.band[0] - SLIVER <= low]
    at_high = [wall for wall in near if wall.line.band[1] + SLIVER >= high]
    inner = [
        wall
        for wall in near
        if wall not in at_low and wall not in at_high and not wall.line.skewed
        if _met(wall, across)
    ]
    first, last = _end_support(at_low, low, across), _end_support(at_high, high, across)
    cuts = [
        (low, first),
        *((wall.position, wall) for wall in inner),
        (high, None if last is first else last),
    ]
    pieces = [
        Piece(floor, axis, (start, end), (before, after))
        for (start, before), (end, after) in pairwise(cuts)
    ]
    for piece in pieces:
        piece.area = _net_area(piece, axis)
    return pieces


def _end_support(walls: Sequence[ShearWall], edge: float, across: Interval) -> ShearWall | None:
    return min(
        walls,
        key=lambda wall: (not _met(wall, across), wall.line.skewed, abs(wall.position - edge)),
        default=None,
    )


def _met(
    wall: ShearWall, across: Interval, gaps: Sequence[Interval] = ()
) -> dict[PlacedWall, float]:
    """The length of each wall that an edge meets. A lintel counts only where it must."""
    resisting = wall.parts if wall.is_open or wall.has_frame else _without_fronts(wall)
    lengths = {}
    for part in resisting:
        placed = part.wall
        low, high = placed.extent
        length = overlap(placed.extent, across)
        if gaps and length > 0:
            length -= covered_length(common(placed.extent, across), gaps)
        if length > min(SNAP, (high - low) / 2, (across[1] - across[0]) / 2):
            lengths[placed] = length * placed.length / (high - low)
    return lengths


def _without_fronts(wall: ShearWall) -> list[WallPart]:
    return [part for part in wall.parts if not part.spec.open_front]


def _net_area(piece: Piece, axis: int) -> float:
    (low, high), (left, right) = piece.extent, piece.across
    lost = sum(length * width for length, width in _open_bands(piece, axis))
    return (high - low) * (right - left) - lost


def _open_bands(piece: Piece, axis: int) -> Iterator[tuple[float, float]]:
    """Each length of span between the edges of openings, with the depth that they take from it."""
    low, high = piece.extent
    holes = [hole for hole in piece.floor.holes if overlap(hole[1 - axis], piece.extent) > 0]
    ends = {min(max(end, low), high) for hole in holes for end in hole[1 - axis]}
    for band in pairwise(sorted(ends)):
        cutting = [hole[axis] for hole in holes if overlap(hole[1 - axis], band) > SLIVER]
        yield band[1] - band[0], covered_length(piece.across, cutting)


def _is_severed(piece: Piece, axis: int) -> bool:
    depth = piece.across[1] - piece.across[0]
    return any(at_most(depth, width) for _, width in _open_bands(piece, axis))


def join(pieces: Sequence[Piece], axis: int) -> Iterator[Span]:
    """Make spans of the pieces, chaining those whose free ends abut one to one."""
    free_high = [piece for piece in pieces if piece.walls[1] is None]
    free_low = [piece for piece in pieces if piece.walls[0] is None]
    joints = [
        (before, after)
        for before in free_high
        for after in free_low
        if abs(before.extent[1] - after.extent[0]) <= SNAP
        and before.extent[0] < after.extent[0]
        and overlap(before.across, after.across) > SNAP
    ]
    following = {
        before: after
        for before, after in joints
        if sum(first is before or second is after for first, second in joints) == 1
    }
    continued = set(following.values())
    for piece in pieces:
        if piece not in continued:
            chain = [piece]
            while chain[-1] in following:
                chain.append(following[chain[-1]])
            yield _span(chain, axis)


def _span(chain: Sequence[Piece], axis: int) -> Span:
    ends = [
        (piece, wall, position)
        for piece, wall, position in (
            (chain[0], chain[0].walls[0], chain[0].extent[0]),
            (chain[-1], chain[-1].walls[1], chain[-1].extent[1]),
        )
        if wall
    ]
    depths = [_depth_at(piece, position, axis) for piece, _, position in ends]
    sections = [(piece.floor, piece.across[1] - piece.across[0]) for piece in chain]
    sections += [(piece.floor, depth) for (piece, _, _), depth in zip(ends, depths, strict=True)]
    sections += [
        (piece.floor, 0.0) for piece in chain if piece.floor.holes and _is_severed(piece, axis)
    ]
    for before, after in pairwise(chain):
        width = overlap(before.across, after.across)
        sections += [(before.floor, width), (after.floor, width)]
    span = Span(axis, chain, *min(sections, key=_section_strength))
    for piece in chain:
        piece.span = span
    for (piece, wall, _), depth in zip(ends, depths, strict=True):
        edge = connect(span, piece.floor, wall, depth)
        edge.meets = _met(wall, piece.across, _holes_against(piece, wall, axis))
    return span


def _section_strength(section: tuple[Floor, float]) -> tuple[float, float, str]:
    """A section of unknown strength governs, so that the span is never passed on the others."""
    floor, depth = section
    return (floor.shear_strength or -math.inf) * max(depth, SLIVER), depth, floor.name


def connect(span: Span, floor: Floor, wall: ShearWall, depth: float) -> Edge:
    edge = Edge(span, floor, wall, depth)
    span.edges.append(edge)
    wall.edges.append(edge)
    return edge


def _depth_at(piece: Piece, position: float, axis: int) -> float:
    """ABK (1984) 8.6: an opening within D of a shear wall reduces the depth there."""
    depth = piece.across[1] - piece.across[0]
    near = [
        hole[axis]
        for hole in piece.floor.holes
        if overlap(hole[1 - axis], piece.extent) > SLIVER
        and at_most(-overlap(hole[1 - axis], (position, position)), depth)
    ]
    return max(depth - covered_length(piece.across, near), 0.0) if near else depth


def _holes_against(piece: Piece, wall: ShearWall, axis: int) -> list[Interval]:
    return merged(
        hole[axis]
        for hole in piece.floor.holes
        if overlap(hole[1 - axis], piece.extent) > SLIVER
        and overlap(hole[1 - axis], wall.line.band) >= 0
    )
