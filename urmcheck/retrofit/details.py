"""Cures of single parts: ties, beams along openings, collectors, columns and partitions."""

from collections.abc import Iterator, Sequence

from urmcheck.building.hazards import BEAMS_ON_PIERS, CONCRETE_SUPPORTS, SurveyedHazard
from urmcheck.building.partitions import Partition
from urmcheck.formula import Formula, Sheet
from urmcheck.results import CheckResult, Status
from urmcheck.retrofit import works
from urmcheck.retrofit.cures import Cure, Force
from urmcheck.retrofit.edits import Edit
from urmcheck.retrofit.trial import Trial
from urmcheck.sources import STATICS
from urmcheck.units import AREA, FORCE, LENGTH, LINE_FORCE, Amount, join_phrases

COLUMN_LOAD = Formula(
    "Dead load of the wall and all that it carries", "P", "W + sum(q) * l", FORCE, STATICS,
    W=FORCE, q=LINE_FORCE, l=LENGTH,
)  # fmt: skip


def _failing_hazards(trial: Trial) -> Iterator[tuple[int, SurveyedHazard, CheckResult]]:
    """Entries that are alike have their results in the same order."""
    waiting: dict[tuple[object, ...], list[CheckResult]] = {}
    for check in ("falling-hazard", "special-condition", "vertical-support"):
        for result in trial.results(check):
            if "wall" in result.values:
                place = (result.element, result.values["wall"], result.storey)
                waiting.setdefault(place, []).append(result)
    for index, hazard in enumerate(trial.building.hazards or ()):
        results = waiting.get((hazard.kind, hazard.wall, hazard.storey))
        if results and (result := results.pop(0)).status is Status.FAIL:
            yield index, hazard, result


def size_hazards(trial: Trial) -> Iterator[Cure]:
    for index, hazard, result in _failing_hazards(trial):
        is_support = hazard.kind in (BEAMS_ON_PIERS, CONCRETE_SUPPORTS)
        force = trial.rounding.up(result.demand, FORCE) if result.demand else None
        key, value = ("strength", force) if force else ("secured", True)
        name = hazard.kind.replace("-", " ").capitalize()
        place = f"{name} of {hazard.wall}:" if hazard.wall else f"{name}:"
        notes = ["Give its `weight` to have the force worked out."] * (force is None)
        if is_support:
            notes = [
                "The file does not list the beams. Design each column for all that it would carry."
            ]
        yield Cure(
            work=works.SUPPORTS if is_support else works.TIES,
            element=hazard.kind,
            storey=hazard.storey,
            part=hazard.wall or "",
            description=join_phrases(place, result.cure),
            edits=[Edit(("hazards", index, key), value)],
            deficiencies=[result],
            values={"wall": hazard.wall, "strength": force},
            quantities={works.COLUMNS if is_support else works.TIE_BACK: 1},
            forces=[Force("the ties", force)] if force else (),
            notes=notes,
            working=result.working,
        )


def size_columns(trial: Trial) -> Iterator[Cure]:
    """Under walls that stand on masonry piers or brittle concrete."""
    for result in trial.failures("vertical-support"):
        if "supported_by" not in result.values:
            continue
        part, length = trial.part(result), result.values["length"]
        sheet = Sheet()
        load = sheet.evaluate(
            COLUMN_LOAD, W=part.weight * length / part.wall.length,
            q=[each.intensity for each in part.loads] or [0.0], l=length,
        )  # fmt: skip
        yield Cure(
            work=works.SUPPORTS,
            element=part.wall.name,
            storey=part.storey,
            description=(
                f"Add independent columns under {part.wall.name}, for a dead load of ",
                Amount(load, FORCE), " in all.",
            ),
            edits=[Edit((*trial.wall_path(part.wall), "independent_columns"), True)],
            deficiencies=[result],
            values={"dead_load": Amount(load, FORCE), "length": Amount(length, LENGTH)},
            quantities={works.COLUMNS: 1},
            notes=["Add the live load, and the floor that the beams under it carry."],
            working=sheet.steps,
        )  # fmt: skip


def _greatest(trial: Trial, results: Sequence[CheckResult]) -> tuple[CheckResult, Amount]:
    worst = max(results, key=lambda each: each.demand or 0.0)
    return worst, trial.rounding.up(worst.demand or 0.0, FORCE)


def size_collectors(trial: Trial) -> Iterator[Cure]:
    failing: dict[str, list[CheckResult]] = {}
    for result in trial.failures("shear-transfer"):
        if "collector_to" in result.values:
            failing.setdefault(result.element, []).append(result)
    for name, results in failing.items():
        worst, force = _greatest(trial, results)
        walls = ", ".join(each.values["collector_to"] for each in results)
        yield Cure(
            work=works.COLLECTORS,
            element=name,
            storey=worst.storey,
            description=(f"Drag the shear of {name} to {walls}, with collectors for ", force, "."),
            edits=[Edit(("diaphragms", trial.diaphragm_index(name), "collector"), force)],
            deficiencies=results,
            values={"strength": force},
            quantities={works.COLLECTOR: len(results)},
            forces=[Force("one collector", force)],
            working=worst.working,
        )


def size_edge_beams(trial: Trial) -> Iterator[Cure]:
    failing: dict[tuple[int, int], list[CheckResult]] = {}
    for result in trial.failures("special-condition"):
        if "diaphragm" in result.values:
            index = trial.diaphragm_index(result.values["diaphragm"])
            openings = trial.building.diaphragms[index].openings or ()
            holes = [[sorted(each.x), sorted(each.y)] for each in openings]
            for number, hole in enumerate(holes):
                if hole == [result.values["x"], result.values["y"]]:
                    failing.setdefault((index, number), []).append(result)
    for (index, number), results in failing.items():
        worst, force = _greatest(trial, results)
        walls = " and ".join(each.element for each in results)
        name = worst.values["diaphragm"]
        yield Cure(
            work=works.EDGE_BEAMS,
            element=worst.element,
            storey=worst.storey,
            part=worst.part,
            description=(f"Hold {walls} past the opening in {name} with a beam for ", force, "."),
            edits=[Edit(("diaphragms", index, "openings", number, "edge_beam"), force)],
            deficiencies=results,
            values={"diaphragm": name, "strength": force},
            quantities={works.EDGE_BEAM: len(results)},
            forces=[Force("the beam", force)],
            working=worst.working,
        )


def size_partitions(trial: Trial) -> Iterator[Cure]:
    building = trial.building
    if not building.partitions:
        return
    from urmcheck.checks.partition_cures import size_cure
    from urmcheck.checks.partitions import check_partition

    for index, partition in enumerate(building.partitions):
        result = check_partition(building, partition)
        if result.status is not Status.FAIL:
            continue
        if not (cure := size_cure(building, partition)):
            yield _removal(index, partition, result)
            continue
        item = works.PARTITION_STUD if cure.kind == "studs" else works.PARTITION_BRACE
        yield Cure(
            work=works.PARTITIONS,
            element=partition.name,
            storey=partition.storey,
            description=join_phrases(f"Partition {partition.name}:", cure.description),
            edits=[Edit(("partitions", index, key), value) for key, value in cure.keys.items()],
            deficiencies=[result],
            values={"kind": cure.kind, "number": cure.how_many, "force": Amount(cure.force, FORCE)},
            quantities={item: cure.how_many},
            working=cure.working,
            readings=result.readings,
        )


def _removal(index: int, partition: Partition, result: CheckResult) -> Cure:
    area = partition.width * partition.height
    return Cure(
        work=works.PARTITIONS,
        element=partition.name,
        storey=partition.storey,
        description=(
            f"Partition {partition.name}: Take it down, as neither compression studs nor top "
            "braces can be shown to be enough."
        ),
        edits=[Edit(("partitions", index, "removed"), True)],
        deficiencies=[result],
        values={"kind": "removal", "area": Amount(area, AREA)},
        quantities={works.PARTITION_REMOVAL: area},
        notes=[
            "To keep it, brace its top and strengthen it with reinforced cores or a reinforced "
            "coating. These are not sized."
        ],
    )
