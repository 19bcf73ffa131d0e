"""What must hold for every building, tried on seeded ones."""

import math
import random

import pytest
import yaml

import urmcheck
from tests.checklist.boxes import assess
from tests.generated_buildings import generate
from tests.places import SAMPLES
from tests.properties import changes
from tests.properties.changes import irregular, key_paths, metres, without
from urmcheck.building.reader import from_data
from urmcheck.loadpath import LoadPath

SEEDS = range(60)
# What a survey finds out, as against what says which building is meant.
SURVEY_KEYS = {
    "parapet", "openings", "opening_area", "piers", "anchors", "spacing", "tension", "shear",
    "bonded", "shear_strength", "shear_tests", "unit_weight", "weight", "hazards", "crosswalls",
    "dead_load", "thickness", "masonry", "pullout_tests", "steel_tension", "timber_tension", "none",
    "frame", "braced", "added_strength", "strength", "stiffness", "deflection", "load",
    "overburden",
}  # fmt: skip


def both_kinds(seed):
    return generate(seed), irregular(seed)


def weight_of(data):
    """From the file alone."""
    heights = {storey["name"]: storey["height"] for storey in data["storeys"]}
    unit_weight = float(data["masonry"]["unit_weight"].split()[0])
    total = 0.0
    for wall in data["walls"]:
        length = math.dist(wall["from"], wall["to"])
        for storey, part in wall["storeys"].items():
            face = unit_weight * float(part["thickness"].split()[0]) / 1000
            holes = part["openings"] if part["openings"] != "none" else ()
            open_area = sum(metres(hole["width"]) * metres(hole["height"]) for hole in holes)
            total += face * (length * heights[storey] - open_area)
        if wall["parapet"] != "none":
            total += face * length * metres(wall["parapet"]["height"])
    corner = data["walls"][1]["to"]
    for diaphragm in data["diaphragms"]:
        plan = {"x": [0, corner[0]], "y": [0, corner[1]], **diaphragm}
        areas = [
            (each["x"][1] - each["x"][0]) * (each["y"][1] - each["y"][0])
            for each in (plan, *diaphragm.get("openings", ()))
        ]
        total += float(diaphragm["dead_load"].split()[0]) * (areas[0] - sum(areas[1:]))
    return total


@pytest.mark.parametrize("seed", SEEDS)
def test_every_kilonewton_lands_on_a_level_or_the_ground(seed):
    for data in both_kinds(seed):
        for system in LoadPath(from_data(data)).systems:
            spans = [span.weight + span.front_weight for level in system.spans for span in level]
            walls = [wall.weight.value for level in system.walls for wall in level]
            assert sum(spans) + sum(walls) + system.ground_weight == pytest.approx(weight_of(data))


def findings(data, *, turned=False):
    """Each result's status and numbers, by its place."""
    by_place = {}
    for result in assess(data).checks:
        direction = changes.OTHER_AXIS.get(result.direction) if turned else result.direction
        place = (result.check, result.element, result.storey, direction)
        numbers = (result.demand, result.capacity, *map(result.values.get, ("W_d", "V_wx")))
        figures = (list(urmcheck.Status).index(result.status), *numbers)
        by_place.setdefault(place, []).append([-1 if each is None else each for each in figures])
    return {
        place: [item for each in sorted(results, key=rounded) for item in each]
        for place, results in by_place.items()
    }


def rounded(finding):
    return [round(item, 6) for item in finding]


@pytest.mark.parametrize("seed", SEEDS)
def test_results_do_not_depend_on_how_the_building_is_written_down(seed):
    for data in both_kinds(seed):
        expected = {place: pytest.approx(each, rel=1e-7) for place, each in findings(data).items()}
        assert findings(changes.in_us_units(data)) == expected
        assert findings(changes.shuffled(data)) == expected
        assert findings(changes.drawn_backwards(data)) == expected
        assert findings(changes.moved(data, lambda x, y: (x - 137.3, y + 2048.7))) == expected
        assert findings(changes.moved(data, lambda x, y: (-x, y))) == expected
        assert findings(changes.moved(data, lambda x, y: (x, -y))) == expected
        assert findings(changes.moved(data, lambda x, y: (-y, x)), turned=True) == expected


def forces(data, procedure, site):
    checks = assess({**data, "procedure": procedure, "seismic": site}).checks
    return {
        (each.check, each.element, each.storey, each.direction, each.part): (
            each.values.get("V_wx") or each.demand
        )
        for each in checks
        if each.demand is not None and (each.unit.startswith("kN") or "span" in each.check)
    }


@pytest.mark.parametrize("seed", SEEDS)
def test_no_force_falls_when_the_hazard_rises(seed):
    zones = ((0.05, 2), (0.1, 3), (0.15, 3), (0.2, 4), (0.3, 5), (0.4, 6), (0.6, 6))
    ladders = {
        "cgseeb": [{"effective_velocity": v, "effective_zone": zone} for v, zone in zones],
        "abk": [{"epa": epa} for epa in (0.05, 0.1, 0.2, 0.3, 0.5)],
    }
    for data in both_kinds(seed):
        for procedure, sites in ladders.items():
            lower = {}
            for site in sites:
                higher = forces(data, procedure, site)
                fallen = [key for key in lower if higher.get(key, -1) < lower[key] * (1 - 1e-9)]
                assert not fallen, site
                lower = higher


def passing(data):
    """The verdict, and the places at which every result is a pass; None if it is refused."""
    try:
        assessment = assess(data)
    except urmcheck.InputError:
        return None
    statuses = {}
    for result in assessment.checks:
        place = (result.check, result.element, result.storey, result.direction)
        statuses.setdefault(place, set()).add(result.status)
    return assessment.verdict, statuses


def is_survey_data(path):
    # Silence on these means the usual case, which the report lists among its defaults.
    has_default = path[0] == "diaphragms" and path[-1] in ("openings", "shear_strength")
    return path[-1] in SURVEY_KEYS and not has_default and "bears_on" not in path


def assert_no_deletion_gives_a_pass(data, paths):
    verdict, before = passing(data)
    for path in paths:
        if (outcome := passing(without(data, path))) is None:
            continue
        assert outcome[0] != "pass" or verdict == "pass", path
        # Crosswalls tie spans together, so one span can gain from their removal as another loses.
        if path != ("crosswalls",):
            gained = [
                place
                for place, statuses in outcome[1].items()
                if statuses == {"pass"} and before.get(place, set()) & {"fail", "review"}
            ]
            assert not gained, path


@pytest.mark.parametrize("seed", range(25))
def test_deleting_survey_data_never_gives_a_pass(seed):
    for data in both_kinds(seed):
        paths = [path for path in key_paths(data) if is_survey_data(path)]
        assert_no_deletion_gives_a_pass(data, random.Random(seed).sample(paths, 15))


CHECKLIST_SAMPLES = (
    "two-storey-store", "two-storey-store-retrofitted", "open-front-shop", "three-storey-hotel",
    "l-shaped-hall", "workshop",
)  # fmt: skip


def sample(name):
    return yaml.load((SAMPLES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


@pytest.mark.parametrize("name", CHECKLIST_SAMPLES)
def test_deleting_any_survey_data_from_a_sample_never_gives_a_pass(name):
    data = sample(name)
    assert_no_deletion_gives_a_pass(data, filter(is_survey_data, key_paths(data)))


@pytest.mark.parametrize("name", CHECKLIST_SAMPLES)
def test_misspelling_any_key_is_an_error(name):
    data = sample(name)
    paths = {tuple(key for key in path if isinstance(key, str)): path for path in key_paths(data)}
    for path in paths.values():
        assert passing(without(data, path, renamed=f"{path[-1]}q")) is None, path
