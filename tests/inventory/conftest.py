from pathlib import Path

import pytest

from tests.inventory.inputs import DEFAULTS, json_lines


@pytest.fixture(autouse=True)
def _in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def screen(run):
    """Screen a table given as text or bytes. Gives the run's outcome, and each row's results."""

    def screen(table, *options, name="list.csv", defaults=DEFAULTS):
        Path(name).write_bytes(table.encode() if isinstance(table, str) else table)
        chosen = ("--defaults", defaults) if defaults else ()
        outcome = run("batch", name, "--output", "out.jsonl", *chosen, *options)
        return outcome, json_lines(Path("out.jsonl"))

    return screen
