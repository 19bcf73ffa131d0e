"""Compiling a report's Typst source."""

import re
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from urmcheck.errors import InputError, Problem

# Beyond Latin, Greek, Cyrillic and the signs of mathematics, which Typst's own fonts cover.
_OTHER_SCRIPTS = re.compile("[^\u0000-\u052f\u1e00-\u22ff]")


class TypesettingError(Exception):
    """Typst refused the source."""


def check_installed(path: Path) -> None:
    if find_spec("typst") is None:
        message = (
            "PDF needs the `pdf` extra: run `pip install 'urmcheck[pdf]'`, or write .html and "
            "print that from a browser"
        )
        raise InputError(Problem(message, str(path)))


def compile_pdf(source: str, images: Mapping[str, bytes]) -> bytes:
    import typst

    with TemporaryDirectory(prefix="urmcheck-") as folder:
        for name, content in {**images, "report.typ": source.encode()}.items():
            Path(folder, name).write_bytes(content)
        try:
            # The machine's fonts would make the bytes differ from one machine to the next.
            compiled = typst.compile(
                str(Path(folder, "report.typ")),
                root=folder,
                ignore_system_fonts=not _OTHER_SCRIPTS.search(source),
            )
        except RuntimeError as error:
            raise TypesettingError(_explained(error, source)) from None
    assert isinstance(compiled, bytes)
    return compiled


def _explained(error: Exception, source: str) -> str:
    """Typst counts the lines of what the templates made, so quote the line instead."""
    message = str(error).strip().splitlines()[0]
    place = re.search(r"report\.typ:(\d+)", str(getattr(error, "diagnostic", "")) or str(error))
    if not place:
        return message
    line = source.split("\n")[int(place[1]) - 1].strip()
    return f"{message}, at `{line[:80]}`"
