"""What a result tells its reader to do, and the readings on which it says that it rests."""

import pytest

from tests.checklist.boxes import (
    anchors,
    assess,
    box,
    change,
    crosswalls,
    figures,
    found,
    one,
    wall_of,
    with_piers,
)
from tests.checklist.plans import along_x, column, topics, with_floors, with_strengths, with_walls

CURABLE = {
    "masonry-quality", "anchor-tension", "anchor-spacing", "anchor-edge-distance", "parapet",
    "shear-transfer", "wall-slenderness", "diaphragm-span", "in-plane", "open-front",
    "vertical-support", "falling-hazard", "special-condition",
}  # fmt: skip


def derelict():
    weak = anchors(spacing="2 m", tension="1 kN", shear="1 kN", below_top="0.1 m")
    data = box(2, anchors=[weak], hazards=["veneer", "beams-on-piers"])
    data["masonry"]["shear_strength"] = "0.1 MPa"
    stair = {"x": [0, 2], "y": [8, 11], "edge_beam": "1 kN"}
    with_floors(with_walls(data, along_x("yard", 25)), d1={"openings": [stair]})
    wall_of(data, "north")["parapet"] = {"height": "1 m"}
    change(data, "east", "s2", braced={"spacing": "3 m", "strength": "90 kN", "deflection": "1 mm"})
    return with_piers(change(data, "south", open_front=True), "north", (1, 2, 10))


def test_every_failure_has_a_cure_and_nothing_else_has():
    results = assess(derelict()).checks
    assert {each.check for each in results if each.status == "fail"} == CURABLE
    unsurveyed = box(masonry={}, anchors=[anchors(walls=["south"])])
    for each in (*results, *assess(box()).checks, *assess(unsurveyed).checks):
        assert bool(each.remedy) == (each.status == "fail"), (each.check, each.element)


@pytest.mark.parametrize(
    ("place", "figure"),
    [
        (("anchor-tension", "north", "s2"), "15.0 kN/m"),
        (("anchor-spacing", "north", "s2"), "6 ft"),
        (("shear-transfer", "north", "s2"), "5.00 kN/m"),
        (("parapet", "north"), "5.00 kN/m, or lower it to 600 mm"),
        (("wall-slenderness", "east", "s2"), "spacing must be at most 2.00 m"),
    ],
)
def test_a_cure_gives_the_figure_to_design_for(place, figure):
    assert figure in one(derelict(), *place).remedy


def test_what_was_found_absent_has_no_capacity():
    absent = {"walls": "all", "diaphragms": "all", "none": True}
    data = box(anchors=[absent], hazards=[{"kind": "veneer", "wall": "west", "note": "Loose."}])
    assert figures(one(data, "anchor-tension", "south")) == ("fail", 10, 0)
    assert figures(one(data, "shear-transfer", "south")) == ("fail", 5, 0)
    assert "found no anchors" in one(data, "anchor-tension", "south").message
    veneer = one(data, "falling-hazard")
    assert (veneer.capacity, veneer.part, veneer.message[-6:]) == (0, "west", "Loose.")


def test_in_a_screening_nothing_passes_and_failures_stand():
    surveyed, screened = assess(box()).checks, assess(box(assumed={"walls": "typical"})).checks
    notice, *rest = screened
    assert (notice.status, "walls: typical" in notice.message) == ("review", True)
    assert {"pass", "fail"} <= {each.status for each in surveyed}
    expected = ["review" if each.status == "pass" else each.status for each in surveyed]
    assert [each.status for each in rest] == expected


@pytest.mark.parametrize(
    ("pier", "added", "shortfall", "is_brittle"),
    [
        # The first storey takes 220 kN. V_R = 45 kN, against 0.6 of it.
        ((1, 2, 100), 50, 132 - 45 - 50, False),
        # V_A = 109.7 kN, which is lost when the pier cracks.
        ((1, 0.5, 100), 50, 220 - 50, True),
        ((1, 0.5, 100), 150, 220 - 150, False),
    ],
)
def test_the_strength_to_add_in_plane(pier, added, shortfall, is_brittle):
    data = change(with_piers(box(2), "south", pier), "south", added_strength=f"{added} kN")
    result = one(data, "in-plane", "south", "s1")
    assert result.values["shortfall"] == pytest.approx(shortfall)
    assert ("cannot share" in result.remedy) == is_brittle


@pytest.mark.parametrize(("width", "shortfall"), [(6, 160 - 95.4), (2, 220)])
def test_abk_a_wall_that_is_weak_in_shear_too_needs_the_whole_shear_added(width, shortfall):
    # The first pier has V_R = 90 and V_A = 85 kN, so shears at 85 × (2 + width) / 2.
    data = with_piers(box(2, epa=0.4), "south", (1, 0.5, 50), (width, 1, 1))
    result = one(data, "in-plane", "south", "s1")
    assert (result.demand, result.values["shortfall"]) == pytest.approx((160, shortfall))


def test_the_strength_to_add_to_a_designed_wall():
    data = with_walls(box(), along_x("new", 5, material="reinforced-concrete"))
    assert column(change(data, "new", added_strength="100 kN"), "shortfall", "in-plane", "new") == [
        20
    ]


@pytest.mark.parametrize(
    ("site", "check", "topic"),
    [
        ({"epa": 0.2}, "shear-transfer", "Open fronts at 0.2 g"),
        ({"epa": 0.4}, "special-condition", "Ties at 0.4 g"),
    ],
)
def test_an_abk_zone_declares_its_own_readings(site, check, topic):
    def is_declared(epa):
        data = change(box(epa=epa, hazards=["ties"]), "south", open_front=True)
        return topic in topics(found(data, check)[0])

    assert [epa for epa in (0.1, 0.2, 0.4) if is_declared(epa)] == [site["epa"]]


def test_the_rows_of_table_6_that_look_swapped_are_declared():
    results = found(box(3, zone=3), "wall-slenderness", "west")
    assert ["Slenderness in zone 3" in topics(each) for each in results] == [False, True, True]


def test_a_line_declares_what_any_of_its_walls_relies_on():
    data = with_walls(box(), along_x("a", 0, 0, 4), along_x("b", 0, 4, 10), without=["south"])
    with_piers(change(data, "a", added_strength="5 kN"), "a", (1, 2, 100))
    with_piers(data, "north", (1, 2, 100))
    assert topics(one(data, "in-plane", "a")) == {"Piers from openings", "Added in-plane strength"}
    assert topics(one(data, "in-plane", "north")) == set()
    assert [row[0] for row in one(data, "in-plane", "a").exhibits[0].rows] == [
        "a, pier 1",
        "b, pier 1",
    ]


def test_a_span_declares_only_what_it_relies_on():
    plain = one(box(), "diaphragm-span", direction="x")
    assert topics(plain) == {"The span chart"}
    data = with_floors(box(), a={"y": [0, 8], "max_dcr": {"x": 4}}, b={"y": [8, 20]})
    data["diaphragms"][1]["openings"] = [{"x": [1, 2], "y": [9, 10]}]
    result = one(with_strengths(data, 4, 9), "diaphragm-span", direction="x")
    assert topics(result) == {"Diaphragms that abut", "Openings in a diaphragm"}
    assert ("`max_dcr`" in result.message, "`max_dcr`" in plain.message) == (True, False)
    assert plain.part == ""
    divided = found(with_walls(box(), along_x("inner", 5)), "diaphragm-span", direction="x")
    assert [each.to_dict()["part"] for each in divided] == [
        "y = 0 m to 5.00 m",
        "y = 5.00 m to 20.0 m",
    ]


@pytest.mark.parametrize(
    ("positions", "is_said"), [((), False), ((2,), True), ((5, 10, 15), False)]
)
def test_a_span_says_when_its_crosswalls_do_not_count(positions, is_said):
    data = box(crosswalls=crosswalls("s1", *positions) or "none")
    assert ("do not count" in one(data, "diaphragm-span", direction="x").message) == is_said


@pytest.mark.parametrize(("openings", "is_said"), [("none", False), (None, True)])
def test_a_span_says_when_walls_are_weighed_as_solid(openings, is_said):
    data = change(box(), "west", openings=openings)
    del wall_of(data, "east")["parapet"]
    assert ("as solid" in one(data, "diaphragm-span", direction="x").message) == is_said


def test_a_long_list_of_walls_is_cut_short():
    data = with_walls(box(), *(along_x(f"w{y}", y) for y in (4, 8, 12, 16)))
    for each in data["walls"]:
        del each["parapet"]
    message = one(data, "diaphragm-span", direction="y").message
    assert "north, south, w12, w16 and 2 more" in message
