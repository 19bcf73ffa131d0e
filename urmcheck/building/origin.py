"""Where a building came from, so that a later stage can point at a line of its file."""

from pathlib import Path
from typing import NamedTuple

from urmcheck.errors import Problem

# Keys as the file writes them, and positions in lists: ("walls", 0, "from").
KeyPath = tuple[str | int, ...]

_LONGEST_KEY = 60


def show_path(path: KeyPath) -> str:
    """The path as messages give it: walls[0].from."""
    steps = (f"[{step}]" if isinstance(step, int) else f".{step[:_LONGEST_KEY]}" for step in path)
    return "".join(steps).removeprefix(".").replace("\n", " ")


class Origin(NamedTuple):
    file: str = ""
    folder: Path = Path()
    text: str = ""
    warnings: tuple[Problem, ...] = ()

    def problem(self, path: KeyPath, message: str, *, at_key: bool = False) -> Problem:
        """A problem at that key, or at the nearest key round it that the file has.

        It points at the value where that is a single one, unless `at_key`.
        """
        problem = Problem(message, self.file, key=show_path(path))
        if not self.text:
            return problem
        from urmcheck.building.locating import locate, placed

        return placed(problem, self.text, *locate(self.text, path, at_key=at_key))
