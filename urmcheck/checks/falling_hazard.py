"""The `falling-hazard` check: veneer, gables, cornices and the like are tied back."""

from collections.abc import Iterator

from urmcheck.building.hazards import FALLING
from urmcheck.checks.surveyed_hazards import entries, tied_back
from urmcheck.demands import Case
from urmcheck.demands.doubts import HAZARD_DOUBT
from urmcheck.results import CheckResult, Status

CHECK = "falling-hazard"


def run(case: Case) -> Iterator[CheckResult]:
    procedure = case.procedure
    source = procedure.sources[CHECK]
    found = entries(case, FALLING)
    for hazard in found:
        cure = "Tie it back, brace it or remove it."
        yield tied_back(CHECK, hazard, source, procedure.anchor_coefficient, cure)
    if case.path.building.hazards is None:
        yield CheckResult(check=CHECK, status=Status.REVIEW, source=source, finding=HAZARD_DOUBT)
    elif not found:
        finding = "The survey found none."
        yield CheckResult(check=CHECK, status=Status.PASS, source=source, finding=finding)
