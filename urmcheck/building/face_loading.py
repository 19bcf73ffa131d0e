"""The part of the model that asks for walls to be rated under face loading."""

from urmcheck import units
from urmcheck.building.fields import Limits, ListOf, Measure, Number, Text, optional, required
from urmcheck.frozen import Frozen


class FaceLoading(Frozen):
    spectrum: str = required(Text(), "A named spectrum, or a file.")
    demand: float = required(Number(Limits(0.001, 10)), "I_demand, which scales the spectrum.")
    building_period: float | None = optional(
        Measure(units.TIME, Limits(0, 5)), "The period of the shear walls alone."
    )
    records: tuple[str, ...] = optional(
        ListOf(Text(), single=True), "Ground motions, relative to the building file.", default=()
    )
