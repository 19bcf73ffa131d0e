"""The part of the model that describes a wall to be stabilized by steel verticals."""

from collections.abc import Mapping

from urmcheck import units
from urmcheck.building import sizes
from urmcheck.building.fields import Limits, MapOf, Measure, Number, Text, optional, required
from urmcheck.frozen import Frozen


class Stabilization(Frozen):
    wall: str = required(Text(), "The wall's name.")
    compressive_strength: float = required(
        Measure(units.STRESS, Limits(300, 1e5)), "The masonry's compressive strength f'_m."
    )
    elastic_modulus: float | None = optional(
        Measure(units.STRESS, Limits(3e4, 5e7)), "The masonry's modulus E."
    )
    yield_drift: float = required(Number(Limits(0.001, 5)), "Sets the drift at damper yield.")
    spectrum: str = required(Text(), "A named spectrum, or a file.")
    weights: Mapping[str, float] | None = optional(
        MapOf(sizes.STRENGTH), "The seismic weight at the top of each storey."
    )
