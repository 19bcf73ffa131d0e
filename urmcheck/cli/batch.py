"""`urmcheck batch`."""

from typing import Annotated

import typer

from urmcheck.cli.common import EXIT_STATUS
from urmcheck.report.text import printable


def batch(paths: Annotated[list[str], typer.Argument(metavar="PATH...")]) -> None:
    """Assess and rank many buildings."""
    from urmcheck import assess, load
    from urmcheck.inventory.discovery import find_inputs
    from urmcheck.results import worst

    verdicts = []
    for found in find_inputs(paths):
        verdicts.append(assess(load(found.path)).verdict)
        print(printable(f"{found.path}: {verdicts[-1]}"))
    raise typer.Exit(EXIT_STATUS[worst(verdicts)])
