"""Reading a building file into the model, or refusing it with every error that it has."""

import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from urmcheck.building.composing import MOST_BYTES, Merged, StructureError, compose
from urmcheck.building.findings import MOST_FINDINGS, Finding, Findings, TooManyErrors
from urmcheck.building.model import FORMAT, Building
from urmcheck.building.origin import Origin
from urmcheck.building.shapes import as_text, model_reader
from urmcheck.building.spelling import folded
from urmcheck.decoding import decode
from urmcheck.errors import InputError, Problem
from urmcheck.quantities import QuantityError, parse_number
from urmcheck.units import System

STANDARD_INPUT = "<stdin>"


def load(path: str | os.PathLike[str]) -> Building:
    """Read a building file, or standard input for `-`. Raises InputError with all that is wrong."""
    file = os.fspath(path)
    if file == "-":
        return loads(sys.stdin.buffer.read(MOST_BYTES + 1), STANDARD_INPUT)
    return loads(read_bytes(file), file, Path(file).parent)


def read_bytes(file: str) -> bytes:
    """A building file's content, for `loads`. Of one past the limit, only enough to refuse it."""
    try:
        with open(file, "rb") as stream:  # noqa: PTH123
            return stream.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(Problem(str(error), file)) from None


def loads(text: str | bytes, file: str = "", folder: Path = Path()) -> Building:
    """Read a building from the content of a file. Paths inside it are relative to `folder`."""
    text = decode(text) if isinstance(text, bytes) else text.removeprefix("\ufeff")
    try:
        document = compose(text)
    except (StructureError, yaml.YAMLError) as error:
        raise InputError(Problem(str(error), file)) from None
    return _build(document.data, Origin(file, folder, text))


def from_data(data: object, file: str = "", folder: Path = Path()) -> Building:
    """Read a building from dicts, lists, text and numbers, laid out as in a file."""
    return _build(data, Origin(file, folder))


def _build(data: Any, origin: Origin) -> Building:
    findings = Findings()
    system = "US" if folded(str(data.get("units"))) == "us" else "SI"
    building = model_reader(Building, system)(data, (), findings)
    if findings.errors:
        raise InputError(
            origin.problem(f.path, f.message, at_key=f.at_key) for f in findings.errors
        )
    return Building(**vars(building), origin=origin)
