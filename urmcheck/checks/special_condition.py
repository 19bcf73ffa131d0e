"""The `special-condition` check: ties, beams at openings, soil, settlement and eroded joints."""

from collections.abc import Iterator

from urmcheck.building import hazards
from urmcheck.checks.surveyed_hazards import SECURED, entries, hazard_result, tied_back
from urmcheck.demands import Case
from urmcheck.demands.anchors import anchor_tension
from urmcheck.demands.doubts import parapet_doubt, sentences
from urmcheck.formula import Formula, Sheet
from urmcheck.loadpath.anchorage import Anchorage
from urmcheck.loadpath.elements import unsurveyed_parapets
from urmcheck.loadpath.intervals import SNAP, overlap
from urmcheck.results import CheckResult, Status, compare
from urmcheck.sources import ABK
from urmcheck.units import FORCE, LENGTH, LINE_FORCE, Amount

CHECK = "special-condition"

EDGE_BEAM_FORCE = Formula(
    "Force on a beam along the opening", "F_b", "T * l", FORCE, ABK.at("6.4"),
    T=LINE_FORCE, l=LENGTH,
)  # fmt: skip

# The sources give no calculation for these: by kind, the place and what to decide.
_FOR_JUDGEMENT = {
    hazards.SETTLEMENT: (
        ABK.at("9.3"),
        "Find the cause of the settlement, and whether it is over or needs underpinning.",
    ),
    hazards.OTHER: (ABK.at("6.1"), "The procedure has no check for this; assess it separately."),
    hazards.ERODED_MORTAR: (
        ABK.at("4.5.6"),
        "The checks assume joints of full depth. Test the eroded mortar, and repoint it.",
    ),
    hazards.TALL_WALLS: (
        ABK.at("6.2, 8.5"),
        "The in-plane check redistributes their shear. Rocking on the soil can also raise the "
        "forces on upper anchors beyond those given here; assess that.",
    ),
}


def run(case: Case) -> Iterator[CheckResult]:
    procedure = case.procedure
    for hazard in entries(case, (hazards.UNTIED_ELEMENTS,)):
        cure = "Tie the parts together."
        yield tied_back(
            CHECK, hazard, ABK.at("6.5, 7.6"), lambda _: procedure.tie_coefficient, cure
        )
    for hazard in entries(case, (hazards.DIAPHRAGM_DISCONTINUITY,)):
        cure = "Carry the anchor forces past it with ties or a beam."
        yield tied_back(CHECK, hazard, ABK.at("6.4"), procedure.anchor_coefficient, cure)
    for hazard in entries(case, _FOR_JUDGEMENT):
        source, question = _FOR_JUDGEMENT[hazard.kind]
        if hazard.secured:
            yield hazard_result(CHECK, hazard, Status.PASS, source, SECURED)
        else:
            finding = f"{question} Then mark it `secured`."
            yield hazard_result(CHECK, hazard, Status.REVIEW, source, finding)
    for anchorage in case.path.anchorages:
        if anchorage.floor.holes:
            yield from _openings_beside(case, anchorage)


def _openings_beside(case: Case, anchorage: Anchorage) -> Iterator[CheckResult]:
    """An opening leaves a length of wall unanchored, unless the floor goes on behind the wall."""
    wall, floor = anchorage.wall, anchorage.floor
    along, across = wall.axis, 1 - wall.axis
    is_at_edge = any(wall.band[0] <= edge <= wall.band[1] for edge in floor.extent[across])
    doubt = parapet_doubt(unsurveyed_parapets([strip for strip, _ in anchorage.held]))
    for hole, spec in zip(floor.holes, floor.spec.openings or (), strict=True):
        length = overlap(hole[along], wall.extent)
        surrounds = hole[across][0] < wall.band[0] and wall.band[1] < hole[across][1]
        adjoins = is_at_edge and overlap(hole[across], wall.band) >= 0
        if length <= SNAP or not (adjoins or surrounds):
            continue
        sheet = Sheet()
        tension = anchor_tension(sheet, anchorage, case.procedure)
        demand = sheet.evaluate(EDGE_BEAM_FORCE, T=tension, l=length)
        status = compare(demand, spec.edge_beam, in_doubt=bool(doubt))
        cure = ("Add a horizontal beam along the opening for ", Amount(demand, FORCE), ".")
        yield CheckResult(
            check=CHECK,
            status=status,
            element=wall.name,
            storey=floor.spec.storey,
            part=(f"opening in {floor.name} at ", Amount(hole[along][0], LENGTH)),
            demand=demand,
            capacity=spec.edge_beam,
            kind=FORCE,
            values={"diaphragm": floor.name, "x": list(hole[0]), "y": list(hole[1])},
            source=ABK.at("6.4"),
            finding=sentences(
                "An opening in the diaphragm lies against the wall.",
                "" if spec.edge_beam else "Find the beam that holds it there; give `edge_beam`.",
                doubt,
            ),
            cure=cure if status is Status.FAIL else "",
            working=sheet.steps,
        )
