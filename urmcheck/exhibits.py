"""Tables and plots as data, which a check or a method hands to whatever shows them."""

from collections.abc import Sequence
from typing import NamedTuple

from urmcheck.units import Amount, Kind

Cell = str | float | Amount | None


class Column(NamedTuple):
    """`kind` is None for text. With `symbol`, the heading is a name as formulas write it."""

    heading: str
    kind: Kind | None = None
    symbol: bool = False


class Table(NamedTuple):
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]


class Axis(NamedTuple):
    label: str
    kind: Kind
    logarithmic: bool = False


class Series(NamedTuple):
    """Drawn as a "line", a "dashed" line, "points", or a "band" whose outline the points give."""

    label: str
    x: Sequence[float]
    y: Sequence[float]
    style: str = "line"


class Plot(NamedTuple):
    title: str
    x: Axis
    y: Axis
    series: Sequence[Series]


Exhibit = Table | Plot
