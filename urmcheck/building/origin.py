"""Where a building came from, so that a later stage can point at a line of its file."""

from pathlib import Path
from typing import NamedTuple

from urmcheck.errors import Problem

# Keys as the file writes them, and positions in lists: ("walls", 0, "from").
KeyPath = tuple[str | int, ...]


class Origin(NamedTuple):
    file: str = ""
    folder: Path = Path()
    text: str = ""
    warnings: tuple[Problem, ...] = ()

    def problem(self, path: KeyPath, message: str) -> Problem:
        """A problem at that key, or at the nearest key round it that the file has."""
        return Problem(message, self.file, key=".".join(map(str, path)))
