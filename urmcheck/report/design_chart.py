"""The design chart of a face-loaded wall, as data, as a table on the terminal, and as curves."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from urmcheck.exhibits import Axis, Plot, Series
from urmcheck.mechanics.face_loading import Element, Support, rate
from urmcheck.motion.spectra import Spectrum
from urmcheck.units import NUMBER, SMALL_LENGTH, UNIT_WEIGHT, System, show, significant

# The values of h/t and of O/W that Blaikie (2002) charts in Appendix B.
CHARTED: Mapping[Support, tuple[Sequence[float], Sequence[float]]] = {
    "spanning": ((5.0, 7.5, 10.0, 12.5, 15.0, 20.0, 25.0, 30.0, 35.0), (0.0, 1.0, 2.0, 3.0)),
    "cantilever": (
        (1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.5, 10.0, 15.0, 20.0, 25.0),
        (0.0, 0.5, 1.0, 2.0),
    ),
}
_CURVE_STEPS = 80
_NOTE = (
    "I_collapse is the factor on the spectrum at which collapse is still unlikely, on rigid "
    "supports with B_b = 1 and B_t = 0. A wall is adequate if F_fixity times I_collapse exceeds A "
    "times I_demand. The method (Blaikie 2002, eq. 20) is unsafe for near-fault pulses."
)


class ChartCell(NamedTuple):
    slenderness: float
    overburden: float
    i_collapse: float
    i_sp: float
    i_cr: float
    period: float


CELL_KEYS = ChartCell._fields


class DesignChart(NamedTuple):
    support: Support
    thickness: float
    unit_weight: float
    spectrum: Spectrum
    slenderness: Sequence[float]
    overburden: Sequence[float]

    def _cell(self, slenderness: float, overburden: float) -> ChartCell:
        height = slenderness * self.thickness
        element = Element(self.support, height, self.thickness, overburden, self.unit_weight)
        rating = rate(element, self.spectrum)
        period = rating.wall.rocking_period
        return ChartCell(
            slenderness, overburden, rating.i_collapse, rating.i_sp, rating.i_cr, period
        )

    def cells(self) -> list[ChartCell]:
        """Row by row: every overburden of the first slenderness, and so on."""
        return [self._cell(ratio, load) for ratio in self.slenderness for load in self.overburden]

    def to_dict(self, cells: Sequence[ChartCell]) -> dict[str, Any]:
        return {
            "support": self.support,
            "thickness": self.thickness,
            "unit_weight": self.unit_weight,
            "spectrum": self.spectrum.name,
            "cells": [cell._asdict() for cell in cells],
        }

    def _title(self, system: System) -> str:
        kind = "Spanning wall" if self.support == "spanning" else "Cantilever or parapet"
        return f"{kind}, {show(self.thickness, SMALL_LENGTH, system)} thick: {self.spectrum.name}"

    def print(self, cells: Sequence[ChartCell], system: System) -> None:
        from urmcheck.report.screen import DIM, Screen

        count = len(self.overburden)
        figures = [significant(cell.i_collapse) for cell in cells]
        screen = Screen()
        screen.heading(self._title(system))
        screen.paragraph(
            f"I_collapse, for masonry of {show(self.unit_weight, UNIT_WEIGHT, system)}"
        )
        screen.blank()
        screen.grid(
            ["h/t", *(f"O/W = {load:g}" for load in self.overburden)],
            (
                [f"{ratio:g}", *figures[row * count : (row + 1) * count]]
                for row, ratio in enumerate(self.slenderness)
            ),
            [True] * (count + 1),
        )
        screen.blank()
        screen.paragraph(_NOTE, DIM)
        screen.print()

    def plot(self, system: System) -> Plot:
        low, high = min(self.slenderness), max(self.slenderness)
        steps = (low * (high / low) ** (step / _CURVE_STEPS) for step in range(1, _CURVE_STEPS))
        ratios = sorted({*self.slenderness, *steps})
        return Plot(
            self._title(system),
            Axis("Slenderness h/t", NUMBER),
            Axis("Collapse intensity (factor on the spectrum)", NUMBER, logarithmic=True),
            [
                Series(
                    f"O/W = {load:g}",
                    ratios,
                    [self._cell(ratio, load).i_collapse for ratio in ratios],
                    "line" if ratios[1:] else "points",
                )
                for load in self.overburden
            ],
        )
