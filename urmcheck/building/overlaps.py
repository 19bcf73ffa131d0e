"""Finding the rectangles that overlap, without trying every pair."""

from collections.abc import Iterator, Mapping

from urmcheck.building.plan import Box

_FEW = 8


def _clusters(boxes: Mapping[int, Box], members: list[int], axis: int) -> list[list[int]]:
    """The members, parted wherever there is a gap along the axis."""
    clusters: list[list[int]] = []
    reach = float("-inf")
    for member in sorted(members, key=lambda each: boxes[each][axis]):
        low, high = boxes[member][axis]
        if low >= reach:
            clusters.append([])
        clusters[-1].append(member)
        reach = max(reach, high)
    return clusters


def _sweep(boxes: Mapping[int, Box], members: list[int]) -> Iterator[tuple[int, int]]:
    open_ones: list[int] = []
    for member in sorted(members, key=boxes.__getitem__):
        (left, _), (bottom, top) = boxes[member]
        open_ones = [other for other in open_ones if boxes[other][0][1] > left]
        for other in open_ones:
            low, high = boxes[other][1]
            if low < top and bottom < high:
                yield min(member, other), max(member, other)
        open_ones.append(member)


def overlapping_pairs(boxes: Mapping[int, Box]) -> Iterator[tuple[int, int]]:
    """The numbers of each two boxes that share some area, the lesser first.

    A plan falls apart into rows and columns, which are then short enough to sweep.
    """
    waiting = [list(boxes)]
    while waiting:
        members = waiting.pop()
        for axis in (0, 1) if len(members) > _FEW else ():
            clusters = _clusters(boxes, members, axis)
            if len(clusters) > 1:
                waiting += clusters
                break
        else:
            if len(members) > 1:
                yield from _sweep(boxes, members)
