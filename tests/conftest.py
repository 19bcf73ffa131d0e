import json
from typing import NamedTuple

import pytest

from urmcheck import cli


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def run(capsys, monkeypatch):
    """Run the command line in this process, on an 80-column terminal without colour."""
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.delenv("FORCE_COLOR", raising=False)

    def run(*arguments):
        words = [str(argument) for argument in arguments]
        status = cli.run(cli.build_app(words), words)
        return Outcome(status, *capsys.readouterr())

    return run
