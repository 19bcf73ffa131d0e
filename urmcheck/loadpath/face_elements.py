"""Each wall storey and parapet as a strip that can rock: its supports, loads and fixity."""

from collections.abc import Iterator, Sequence
from itertools import dropwhile, pairwise
from typing import NamedTuple

from urmcheck.building.floors import Anchors
from urmcheck.formula import Formula, Sheet, Step
from urmcheck.loadpath import LoadPath
from urmcheck.loadpath.elements import LineLoad, PlacedWall, WallPart
from urmcheck.loadpath.holds import Stretch
from urmcheck.loadpath.intervals import SNAP, Interval, overlap
from urmcheck.mechanics.amplification import Place
from urmcheck.mechanics.face_loading import MOST_OVERBURDEN, Element, Fixity
from urmcheck.sources import BLAIKIE, STATICS, Reading
from urmcheck.units import LENGTH, LINE_FORCE, NUMBER, PRESSURE

SOLID_STRIP = Reading(
    "Face-loaded strips",
    "A wall is rated as a solid vertical strip. Its overburden is the masonry above, less openings "
    "and spread evenly along the wall, and only those diaphragms that are stated to bear on it. "
    "Where supports or loads vary along a wall, the weakest length governs. Anchors are taken to "
    "hold; their strength is a check of its own.",
)
UNHELD_LEVELS = Reading(
    "Face-loaded walls that are not held at a level",
    "A wall spans between the levels at which it is anchored. Above the highest of them, each "
    "storey is rated as the foot of a cantilever that runs to the top of the parapet. Either takes "
    "the least thickness of its storeys, and as overburden only what bears on its top storey. "
    "A storey whose own top is not anchored is also rated alone, as a cantilever with all above "
    "it as overburden. That leaves out the inertia of the masonry above, so the worse governs. "
    "Blaikie's Table B1 has no row for a cantilever: one on the ground takes the row for walls, "
    "but at least 1, and any other the row for parapets.",
)
ONE_WYTHE = Reading(
    "Face-loaded walls that are not bonded",
    "One wythe is rated. It carries its share of the masonry above, but none of the floors, "
    "which may bear on another wythe.",
)

OWN_WEIGHT = Formula(
    "Weight of the element, per unit length", "W", "w * h", LINE_FORCE, STATICS,
    w=PRESSURE, h=LENGTH,
)  # fmt: skip
OVERBURDEN_RATIO = Formula(
    "Overburden over own weight", "r", "sum(O) / sum(W)", NUMBER, BLAIKIE.at("B2"),
    O=LINE_FORCE, W=LINE_FORCE,
)  # fmt: skip


class FaceElement(NamedTuple):
    """A wall storey, or the parapet over `storey`, along one length of the wall.

    `doubts` forbid a pass. `element` is None where it cannot be rated, and `doubts` then say why.
    `below` is the wall storey under a parapet, if that spans. A `braced` element does not rock.
    """

    wall: str
    storey: str
    is_parapet: bool
    element: Element | None
    place: Place
    below: Element | None = None
    braced: bool = False
    # Whether anchors are known to hold it: a wall storey at both ends, a parapet at its foot.
    anchored: bool = False
    doubts: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()
    working: Sequence[Step] = ()
    readings: Sequence[Reading] = ()


class _Hold(NamedTuple):
    """Anchors that the survey leaves out are taken to hold, with a doubt."""

    holds: bool
    doubt: str = ""


def face_elements(load_path: LoadPath) -> list[FaceElement]:
    """By wall, from the ground up. A storey appears once for each length of it that differs."""
    found: dict[tuple[object, ...], FaceElement] = {}
    for wall, held in load_path.held.items():
        if wall.is_masonry:
            for stretch in held.main_stretches:
                for each in _Length(load_path, wall, stretch).elements():
                    found.setdefault(each._replace(working=(), readings=()), each)
    return list(found.values())


def _is_rated(anchors: Anchors) -> bool:
    return bool(
        anchors.spacing and (anchors.tension or anchors.pullout_tests or anchors.through_bolt)
    )


def _is_parapet(load: LineLoad) -> bool:
    """A wall's own comes first among its loads, in as many lengths as no wall stands on."""
    return load.label == "parapet" and not load.is_floor


def _extremes(loads: Sequence[LineLoad], extent: Interval) -> list[list[float]]:
    """The lightest and the heaviest loads along a length. More overburden is not always safer."""
    ends = {end for load in loads for end in load.extent if extent[0] < end < extent[1]}
    pieces = list(pairwise(sorted({*extent, *ends})))
    middles = [(low + high) / 2 for low, high in pieces if high - low > SNAP] or [sum(extent) / 2]
    choices = [
        [load.intensity for load in loads if load.extent[0] <= middle <= load.extent[1]] or [0.0]
        for middle in middles
    ]
    return [min(choices, key=sum), max(choices, key=sum)]


class _Length:
    """A length of one wall that the same diaphragms reach throughout."""

    def __init__(self, load_path: LoadPath, wall: PlacedWall, stretch: Stretch) -> None:
        self.load_path = load_path
        self.wall = wall
        self.stretch = stretch

    def elements(self) -> Iterator[FaceElement]:
        parts = self.wall.parts
        run: list[WallPart] = []
        last: FaceElement | None = None
        for level, part in parts.items():
            run.append(part)
            top = self._hold(self.wall, level)
            if not top.holds and level + 1 in parts:
                continue
            for index, each in enumerate(run):
                # A tall wall that no floor meets, as beside a mezzanine, simply spans.
                passes_floor = each is not part and self.stretch.floors.get(each.level)
                if (passes_floor or not top.holds) and not each.spec.braced:
                    yield from self._storey(each, [each], top._replace(holds=False), alone=True)
                for last in self._storey(each, run if top.holds else run[index:], top):
                    yield last
            run = []
        if self.wall.parapet and last:
            yield self._parapet(last.element)

    def _hold(self, wall: PlacedWall, level: int) -> _Hold:
        floors = self.stretch.floors.get(level, ())
        found = {each.name: self.load_path.anchors.find(wall.name, each.name) for each in floors}
        possible = {name: spec for name, spec in found.items() if spec is None or not spec.none}
        if not possible:
            return _Hold(False)
        if any(spec and _is_rated(spec) for spec in possible.values()):
            return _Hold(True)
        return _Hold(
            True,
            f"Its anchors at {next(iter(possible))} are unknown, and are taken to hold: give their "
            "spacing and tension in `anchors`.",
        )

    def _foot_doubt(self, part: WallPart) -> str:
        if part.level == 0:
            return ""
        if part.level - 1 in self.wall.parts:
            return self._hold(self.wall, part.level - 1).doubt
        bearers = [
            wall
            for wall in self.load_path.walls
            if part.level - 1 in wall.parts
            and part in wall.parts[part.level - 1].carries
            and overlap(wall.extent, self.stretch.extent) > 0
        ]
        holds = [self._hold(wall, part.level - 1) for wall in bearers or [self.wall]]
        if not all(hold.holds for hold in holds):
            return "No anchors hold its foot, as the method needs: analyse it with what carries it."
        return max(hold.doubt for hold in holds)

    def _fixities(self, lowest: str | None, highest: str | None) -> tuple[Fixity, ...]:
        """Of the base of one storey and the top of another. None is the parapet."""
        bases, tops = self._both_ways(lowest), self._both_ways(highest)
        pairs = (Fixity(base.base, top.top) for base, top in zip(bases, tops, strict=True))
        return tuple(dict.fromkeys(pairs))

    def _both_ways(self, storey: str | None) -> tuple[Fixity, Fixity]:
        section = self.load_path.building.face_loading
        for entry in reversed(section.fixity if section else ()):
            if isinstance(entry.storeys, str):
                applies = storey is None or not entry.parapet
            else:
                applies = storey in entry.storeys
            if applies and (isinstance(entry.walls, str) or self.wall.name in entry.walls):
                reverse = entry.reverse or entry
                return Fixity(entry.base, entry.top), Fixity(
                    entry.base if reverse.base is None else reverse.base,
                    entry.top if reverse.top is None else reverse.top,
                )
        return Fixity(), Fixity()

    def _wythe(self, part: WallPart, thickness: float) -> float:
        if self.wall.masonry.bonded is False:
            return min(thickness, part.spec.wythe_thickness or thickness)
        return thickness

    def _masonry_doubts(self, parts: Sequence[WallPart]) -> Iterator[str]:
        bonded = self.wall.masonry.bonded
        if bonded is None:
            yield "Its wythes are taken to act as one: say whether the masonry is `bonded`."
        elif not bonded and any(part.spec.wythe_thickness is None for part in parts):
            yield "It is not bonded, so one wythe must be rated: give `wythe_thickness`."
        if self.wall.skewed:
            yield "It is skewed in plan: confirm that the diaphragms hold all its length."

    def _place(self, parts: Sequence[WallPart], *, as_parapet: bool, free_top: bool) -> Place:
        elevations = self.load_path.elevations
        top = elevations[parts[-1].level]
        return Place(
            as_parapet=as_parapet,
            single_storey=self.load_path.is_single_storey,
            first_storey=parts[-1].level == 0,
            mid_height=top - sum(part.height for part in parts) / 2,
            roof=elevations[-1],
            free_top=free_top,
        )

    def _storey(
        self, part: WallPart, run: Sequence[WallPart], top: _Hold, *, alone: bool = False
    ) -> Iterator[FaceElement]:
        """`run` rocks as one with `part`, and so does a free parapet unless it is `alone`."""
        wall, highest = self.wall, run[-1]
        unbonded = wall.masonry.bonded is False
        layers = [(each.storey, each.face_weight, _height(each, run)) for each in run]
        loads = [load for load in highest.loads if not (unbonded and load.is_floor)]
        doubts = [top.doubt, self._foot_doubt(run[0]), *self._masonry_doubts(run)]
        if not all(load.surveyed for load in loads):
            doubts.append("The load on it is unknown: give the `parapet` and `openings` above it.")
        remarks = []
        if not top.holds:
            remarks.append("Its top is not anchored, so it is rated as a cantilever.")
            if not alone and highest is wall.top and wall.parapet and wall.parapet.height:
                layers.append(("parapet", wall.parapet.face_weight, wall.parapet.height))
                loads = list(dropwhile(_is_parapet, loads))
            if highest.carries:
                doubts.append("Another wall stands on it: analyse the two as one.")
        elif len(run) > 1:
            remarks.append(f"It spans storeys {', '.join(each.storey for each in run)} as one.")
        if unbonded and all(each.spec.wythe_thickness for each in run):
            remarks.append("It is not bonded, so one wythe is rated.")
        readings = {
            SOLID_STRIP: True,
            UNHELD_LEVELS: len(run) > 1 or not top.holds,
            ONE_WYTHE: unbonded,
        }
        thinnest = min(run, key=lambda each: self._wythe(each, each.thickness))

        for overburden in _extremes(loads, self.stretch.extent):
            sheet = Sheet()
            weights = [sheet.evaluate(OWN_WEIGHT, name, w=w, h=h) for name, w, h in layers]
            ratio = sheet.evaluate(OVERBURDEN_RATIO, O=overburden, W=weights)
            element = Element(
                support="spanning" if top.holds else "cantilever",
                height=sum(height for _, _, height in layers),
                thickness=self._wythe(thinnest, thinnest.thickness),
                overburden=ratio,
                unit_weight=thinnest.face_weight / thinnest.thickness,
                fixities=self._fixities(run[0].storey, highest.storey),
            )
            crushing = f"O/W = {ratio:.3g} is beyond the method: check the wall in compression."
            in_range = ratio <= MOST_OVERBURDEN
            yield FaceElement(
                wall=wall.name,
                storey=part.storey,
                is_parapet=False,
                element=element if in_range else None,
                place=self._place(
                    run, as_parapet=not top.holds and run[0].level > 0, free_top=not top.holds
                ),
                braced=all(each.spec.braced for each in run),
                anchored=top.holds and not any(doubts[:2]),
                doubts=tuple(filter(None, [*doubts, "" if in_range else crushing])),
                remarks=tuple(remarks),
                working=sheet.steps,
                readings=[reading for reading, used in readings.items() if used],
            )

    def _parapet(self, below: Element | None) -> FaceElement:
        wall, top = self.wall, self.wall.top
        place = self._place([top], as_parapet=True, free_top=True)
        if wall.parapet is None or wall.spec.parapet is None:
            unknown = "The survey does not say whether it has a parapet: give `parapet`, or `none`."
            return FaceElement(wall.name, top.storey, True, None, place, doubts=(unknown,))
        hold = self._hold(wall, top.level)
        doubts = [hold.doubt, *self._masonry_doubts([top])]
        if not hold.holds:
            doubts.append("No anchors hold its foot, so it can fall with the wall below.")
        thickness = self._wythe(top, wall.parapet_thickness)
        is_wythe = thickness < wall.parapet_thickness
        return FaceElement(
            wall=wall.name,
            storey=top.storey,
            is_parapet=True,
            element=Element(
                support="cantilever",
                height=wall.parapet.height,
                thickness=thickness,
                unit_weight=wall.parapet.face_weight / wall.parapet_thickness,
                fixities=self._fixities(None, None),
            ),
            place=place,
            below=below if hold.holds else None,
            braced=bool(wall.spec.parapet.braced),
            anchored=hold.holds and not hold.doubt,
            doubts=tuple(filter(None, doubts)),
            remarks=("It is not bonded, so one wythe is rated.",) if is_wythe else (),
            readings=(ONE_WYTHE,) if is_wythe else (),
        )


def _height(part: WallPart, run: Sequence[WallPart]) -> float:
    """A clear height counts for a storey on its own; a longer run takes in the floors' depth."""
    stated = part.spec.unsupported_height or part.height
    return stated if len(run) == 1 else max(stated, part.height)
