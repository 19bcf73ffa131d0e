import json
from pathlib import Path
from typing import NamedTuple

import pytest

from urmcheck import cli


def pytest_addoption(parser):
    parser.addoption("--figures", help="Write the published figures that were compared, as JSON.")


def pytest_terminal_summary(terminalreporter, config):
    if output := config.getoption("--figures"):
        figures = [
            value
            for report in terminalreporter.stats.get("passed", ())
            for name, value in report.user_properties
            if name == "figure"
        ]
        collected = {"figures": figures, "skipped": "skipped" in terminalreporter.stats}
        Path(output).write_text(json.dumps(collected, default=float), encoding="utf-8")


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
