"""What a set of piers can resist: each by rocking and by shear, and all of them together."""

from collections.abc import Sequence
from typing import NamedTuple

from urmcheck.formula import Formula, Sheet, Step
from urmcheck.loadpath import LoadPath
from urmcheck.loadpath.piers import PIER_LOAD, Pier
from urmcheck.procedures._base import Procedure
from urmcheck.sources import ABK, BRUNEAU
from urmcheck.units import FORCE, LENGTH, NUMBER

ROCKING = Formula(
    "Rocking strength of a pier", "V_R", "0.9 * P * D / H", FORCE, BRUNEAU.eq(13),
    P=FORCE, D=LENGTH, H=LENGTH,
)  # fmt: skip
WALL_ROCKING = Formula(
    "Rocking strength of a wall without openings", "V_R", "0.9 * (P + 0.5 * P_w) * D / H", FORCE,
    BRUNEAU.eq(14), P=FORCE, P_w=FORCE, D=LENGTH, H=LENGTH,
)  # fmt: skip
ALL_ROCKING = Formula(
    "Rocking strength of the storey", "V_cap", "sum(V_R)", FORCE, BRUNEAU.eq(22), V_R=FORCE
)
SHARED_BY_ASPECT = Formula(
    "Storey shear, shared as k = D / H, at which the governing pier reaches its limit", "V_cap",
    "V_p * sum(k) / k_p", FORCE, f"{BRUNEAU.at('3.7.2.3')}; {ABK.at('8.7')}",
    V_p=FORCE, k=NUMBER, k_p=NUMBER,
)  # fmt: skip


class RatedPier(NamedTuple):
    """`shear` is None where the mortar's strength is unknown."""

    pier: Pier
    label: str
    rocking: float
    shear: float | None
    steps: Sequence[Step]

    @property
    def rocks(self) -> bool:
        return self.shear is not None and self.rocking < self.shear

    @property
    def aspect(self) -> float:
        return self.pier.width / self.pier.height

    def to_dict(self) -> dict[str, object]:
        pier = self.pier
        return {
            "wall": pier.part.wall.name,
            "width": pier.width,
            "height": pier.height,
            "load": pier.load,
            "V_R": self.rocking,
            "V_A": self.shear,
        }

    def show_working(self, sheet: Sheet) -> None:
        pier = self.pier
        if pier.start is not None:
            sheet.evaluate(
                PIER_LOAD, self.label, w=pier.part.face_weight, A_s=pier.spandrel_area,
                q=pier.line_load, b=pier.tributary_width,
            )  # fmt: skip
        sheet.steps += self.steps


def rate_pier(pier: Pier, path: LoadPath, procedure: Procedure, *, name_wall: bool) -> RatedPier:
    wall = pier.part.wall
    label = f"{wall.name}, pier {pier.number}" if name_wall else f"pier {pier.number}"
    sheet = Sheet()
    if pier.own_weight is None:
        rocking = sheet.evaluate(ROCKING, label, P=pier.load, D=pier.width, H=pier.height)
    else:
        rocking = sheet.evaluate(
            WALL_ROCKING, label, P=pier.load, P_w=pier.own_weight, D=pier.width, H=pier.height
        )
    mortar = path.mortar[wall.name].strength
    shear = None
    if mortar is not None:
        shear = procedure.pier_shear_strength(sheet, pier, max(mortar, 0.0), label)
    return RatedPier(pier, label, rocking, shear, sheet.steps)


def rocking_capacity(sheet: Sheet, piers: Sequence[RatedPier]) -> float:
    return sheet.evaluate(ALL_ROCKING, V_R=[each.rocking for each in piers] or [0.0])


def shear_capacity(
    sheet: Sheet, piers: Sequence[RatedPier], procedure: Procedure
) -> tuple[float, Sequence[RatedPier]]:
    """The greatest storey shear that overloads no pier, and the piers left out to reach it."""

    def limit(each: RatedPier) -> float:
        return each.rocking if each.rocks and procedure.limits_piers_to_rocking else each.shear or 0

    # Leaving a pier out can help only while it is the first to reach its limit.
    ranked = sorted(piers, key=lambda each: (limit(each) / each.aspect, each.rocks))
    sharing = sum(each.aspect for each in ranked)
    best, most = 0, -1.0
    for index, each in enumerate(ranked):
        capacity = limit(each) / each.aspect * sharing
        if capacity > most:
            best, most = index, capacity
        if not (each.rocks and procedure.limits_piers_to_rocking):
            break
        sharing -= each.aspect
    critical = ranked[best]
    critical.show_working(sheet)
    capacity = sheet.evaluate(
        SHARED_BY_ASPECT, critical.label,
        V_p=limit(critical), k=[each.aspect for each in ranked[best:]], k_p=critical.aspect,
    )  # fmt: skip
    return capacity, ranked[:best]
