"""The part of the model that describes partial-height masonry partitions."""

from urmcheck import units
from urmcheck.building import sizes
from urmcheck.building.fields import Integer, Keyword, Limits, Measure, Text, optional, required
from urmcheck.frozen import Frozen


class Partition(Frozen):
    name: str = required(Text(), "A name of its own.")
    storey: str = required(Text(), "The storey in which it stands.")
    height: float = required(sizes.HEIGHT, "The height H to its free top.")
    width: float = required(sizes.PLAN_LENGTH, "The width B.")
    thickness: float = required(sizes.THICKNESS, "The thickness t.")
    unit_weight: float = required(sizes.UNIT_WEIGHT, "The weight of its masonry.")
    tensile_strength: float = required(sizes.MORTAR_STRESS, "The flexural tensile strength.")
    supported_edges: int = required(Integer(0, 2), "How many vertical edges are held.")
    performance: str = required(Keyword(("life-safety", "immediate-occupancy")), "Sets I_p.")
    elevation: float | None = optional(
        Measure(units.LENGTH, Limits(0, 200)),
        "Its height x above the ground.",
        otherwise="its storey's floor plus half its height",
    )
