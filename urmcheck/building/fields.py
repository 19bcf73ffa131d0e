"""How the model declares each key of the file. The reader and the JSON Schema both follow it."""

import dataclasses
import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from urmcheck.units import Kind


class Limits(NamedTuple):
    """Outside `least` to `most` a value is refused; outside the usual range it gets a warning."""

    least: float
    most: float
    usual_least: float = -math.inf
    usual_most: float = math.inf


class Text(NamedTuple):
    """Kept exactly as typed."""


class Flag(NamedTuple):
    """true or false, yes or no."""


class Integer(NamedTuple):
    least: int
    most: int


class Number(NamedTuple):
    limits: Limits


class Measure(NamedTuple):
    """A number with its unit. With `bare`, a plain number is in the file's own units."""

    kind: Kind
    limits: Limits
    bare: bool = False


class OneOf(NamedTuple):
    """Whichever of these measures its unit belongs to, read into an `Amount`."""

    measures: tuple[Measure, ...]


class Keyword(NamedTuple):
    options: tuple[str, ...]
    aliases: Mapping[str, str] = {}


class Record(NamedTuple):
    """A mapping, read into the dataclass `model`.

    `words` are scalars that may stand in its place, with their values. A scalar that is not one of
    them is the value of the key `shorthand`, if there is one.
    """

    model: type
    words: Mapping[str, object] = {}
    shorthand: str = ""


class ListOf(NamedTuple):
    """Read into a tuple. With `single`, one item needs no brackets."""

    item: "Shape"
    words: Mapping[str, object] = {}
    single: bool = False


class Pair(NamedTuple):
    item: "Shape"


class MapOf(NamedTuple):
    """A mapping from the user's own names, read into a dict."""

    value: "Shape"
    words: Mapping[str, object] = {}


Shape = Text | Flag | Integer | Number | Measure | OneOf | Keyword | Record | ListOf | Pair | MapOf

# `none` says that the survey found none, which is not the same as leaving the key out.
NONE_FOUND: Mapping[str, object] = {"none": ()}
YES_OR_NO: Mapping[str, object] = {"true": True, "yes": True, "false": False, "no": False}
BRACED_OR_NOT: Mapping[str, object] = {**YES_OR_NO, "none": False}


class Entry(NamedTuple):
    """`key` is the name in the file, where it differs. `otherwise` words the default."""

    shape: Shape
    description: str
    key: str = ""
    otherwise: str = ""


def required(shape: Shape, description: str, *, key: str = "") -> Any:
    return dataclasses.field(metadata={"entry": Entry(shape, description, key)})


def optional(
    shape: Shape, description: str, *, default: object = None, key: str = "", otherwise: str = ""
) -> Any:
    entry = Entry(shape, description, key, otherwise)
    return dataclasses.field(default=default, metadata={"entry": entry})
