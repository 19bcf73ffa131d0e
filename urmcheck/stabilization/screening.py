"""A wall's piers as the method sees them, and whether they suit it."""

from collections.abc import Sequence
from itertools import accumulate

from urmcheck.formula import Sheet
from urmcheck.loadpath import LoadPath
from urmcheck.loadpath.elements import WallPart
from urmcheck.mechanics.stabilized_pier import Pier, screen


def _spread_centres(widths: Sequence[float], length: float) -> list[float]:
    """Listed piers have no positions: the outer ones go at the ends, with equal gaps between."""
    if len(widths) == 1:
        return [length / 2]
    gap = (length - sum(widths)) / (len(widths) - 1)
    return [
        far - width / 2 + index * gap
        for index, (far, width) in enumerate(zip(accumulate(widths), widths, strict=True))
    ]


def is_pierced(part: WallPart) -> bool:
    return bool(part.voids or part.spec.piers)


def piers_in(load_path: LoadPath, part: WallPart) -> list[Pier]:
    """Empty where the storey has none, or the survey does not show them."""
    piers = load_path.piers[part]
    if not piers or part.spec.open_front:
        return []
    spread = _spread_centres([pier.width for pier in piers], part.wall.length)
    return [
        Pier(
            pier.width,
            pier.height,
            part.thickness,
            pier.load,
            pier.live_load or 0.0,
            centre if pier.start is None else pier.start + pier.width / 2,
        )
        for pier, centre in zip(piers, spread, strict=True)
    ]


def is_candidate(load_path: LoadPath, wall_name: str) -> bool:
    """Whether the wall is pierced in every storey, and every pier is known to rock first."""
    wall = next(wall for wall in load_path.walls if wall.name == wall_name)
    mortar = load_path.mortar.get(wall_name)
    if mortar is None or mortar.strength is None:
        return False
    strength = mortar.strength
    return all(
        is_pierced(part)
        and bool(piers := piers_in(load_path, part))
        and all(screen(Sheet(), pier, strength).rocks_first for pier in piers)
        for part in wall.parts.values()
    )
