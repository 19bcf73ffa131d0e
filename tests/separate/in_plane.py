"""Storey forces on the shear walls, and what their piers resist."""

from itertools import pairwise
from types import SimpleNamespace

from .diaphragms import stack
from .survey import overlap, si, within
from .weights import band_weight, elevation, parapet_weight, share, standing_on


def mortar_strength(wall):
    if "shear_strength" in wall.masonry:
        return si(wall.masonry["shear_strength"])
    tests = wall.masonry["shear_tests"]
    results = sorted(si(test["stress"]) - si(test["overburden"]) for test in tests)
    return results[max(1, len(results) // 5) - 1]


def line_of(building, wall):
    place = (wall.axis, wall.position)
    return [other for other in building.walls if (other.axis, other.position) == place]


def edges(spans, walls, level):
    """Each span that ends on one of these walls, with the end that does."""
    return [
        (span, end)
        for span in spans
        for end in (0, 1)
        if span.level == level and any(wall in span.ends[end] for wall in walls)
    ]


def end_weight(span, end):
    if span.front is None:
        return span.weight / 2
    return 0.0 if end == span.front else span.weight + span.front_weight


def line_weight(building, line, level):
    return sum(share(building, wall, level) for wall in line if level <= wall.top)


def storey_force(building, spans, line, level, factor):
    beside = edges(spans, line, level)
    relieved = not building.abk and beside and all(span.all_storeys for span, _ in beside)
    force = (0.75 if relieved else 1) * factor * line_weight(building, line, level)
    for span, end in beside:
        limits = [factor * end_weight(span, end), span.deck.v_u * span.end_depths[end]]
        if span.all_storeys and not building.abk:
            above = [other for other in stack(spans, span) if other.level >= level]
            part = span.strength / sum(2 * other.strength for other in above)
            limits[0] *= 0.75
            if span.front is None:
                limits.append(0.75 * factor * sum(other.weight for other in above) * part)
        force += min(limits)
    return force / 2 if building.abk and building.zone == 0.2 else force


def carried_down(building, spans, span, end, factor):
    """One end's part, by the lever rule, of the shear of the walls that stand on a span."""
    return sum(
        storey_shear(building, spans, [wall], span.level + 1, factor)
        * abs(wall.position - span.reach[1 - end])
        / span.length
        for wall in standing_on(building, span)
    )


def shear_factor(building):
    return 0.4 if building.abk else building.v


def storey_shear(building, spans, line, level, factor):
    levels = range(level, len(building.heights))
    return sum(storey_force(building, spans, line, each, factor) for each in levels) + sum(
        carried_down(building, spans, span, end, factor)
        for each in levels
        for span, end in edges(spans, line, each)
    )


def piers(building, wall, level):
    part = wall.storeys[level]
    top = elevation(building, level)
    spread = (band_weight(building, wall, top, 1e9) + parapet_weight(wall)) / wall.length

    def load_over(start, length):
        reach = (wall.reach[0] + start, wall.reach[0] + start + length)
        return spread * length + sum(
            deck.dead_load * deck.bears_on.get(wall.name, 0) * overlap(deck.box[wall.axis], reach)
            for deck in building.decks
            if deck.level >= level
        )

    if not part.openings:
        own, load = part.weight * part.height * wall.length, load_over(0, wall.length)
        return [_pier(building, wall, part, wall.length, part.height, load, own)]
    found = []
    for left, right in pairwise([None, *part.openings, None]):
        beside = [opening for opening in (left, right) if opening]
        width = (right.along[0] if right else wall.length) - (left.along[1] if left else 0)
        band = (min(opening.up[1] for opening in beside), part.height)
        carried = width + sum(opening.width / 2 for opening in beside)
        area = carried * (band[1] - band[0])
        area -= sum(opening.width / 2 * overlap(band, opening.up) for opening in beside)
        height = min(opening.height for opening in beside)
        load = area * part.weight + load_over(sum(left.along) / 2 if left else 0, carried)
        found.append(_pier(building, wall, part, width, height, load, 0.0))
    return found


def _pier(building, wall, part, width, height, load, own_weight):
    tested = mortar_strength(wall)
    area = width * part.thickness
    stress = (0.5625 * tested if building.abk else 0.56 * min(tested, 700)) + 0.75 * load / area
    squat = building.abk and own_weight and height / width <= 0.5
    return SimpleNamespace(
        width=width,
        height=height,
        load=load,
        V_R=0.9 * (load + own_weight / 2) * width / height,
        V_A=stress * area / (1 if squat else 1.5),
    )


def _shared_capacity(group, strength):
    total = sum(pier.width / pier.height for pier in group)
    return min(strength(pier) * total * pier.height / pier.width for pier in group)


def _best_without_rocking_piers(group):
    """Whichever pier governs, leaving out every rocking pier that yields sooner is best."""

    def strength(pier):
        return min(pier.V_A, pier.V_R)

    def yields_at(pier):
        return strength(pier) * pier.height / pier.width

    return max(
        _shared_capacity(
            [pier for pier in group if pier.V_R >= pier.V_A or yields_at(pier) >= yields_at(first)],
            strength,
        )
        for first in group
    )


def forces(building, spans, wall, level):
    line = line_of(building, wall)
    factor = shear_factor(building)
    return {
        "W_wx": line_weight(building, line, level),
        "F_wx": storey_force(building, spans, line, level, factor),
        "V_wx": storey_shear(building, spans, line, level, factor),
    }


def in_plane_record(building, spans, wall, level):
    line = line_of(building, wall)
    values = forces(building, spans, wall, level)
    group = [
        pier
        for other in line
        if level in other.storeys and not other.storeys[level].open_front
        for pier in piers(building, other, level)
    ]
    shear, rocking = values["V_wx"], sum(pier.V_R for pier in group)
    restoring = 0.6 * shear
    if building.abk:
        restoring = storey_shear(building, spans, line, level, 0.2)
    mode = "rocking" if all(pier.V_R < pier.V_A for pier in group) else "shear"
    if mode == "rocking":
        demand, capacity = restoring, rocking
    elif building.abk:
        cracking = _shared_capacity(group, lambda pier: pier.V_A)
        both = (shear, cracking), (restoring, rocking)
        demand, capacity = max(both, key=lambda pair: pair[0] / pair[1])
    else:
        demand, capacity = shear, _best_without_rocking_piers(group)
    status = "pass" if within(demand, capacity) else "fail"
    values |= {"mode": mode, "piers": [vars(pier) for pier in group]}
    return {"status": status, "demand": demand, "capacity": capacity, **values}
