"""`urmcheck retrofit`: size a cure for each deficiency, and prove the result."""

from urmcheck.cli.common import BuildingArgument


def retrofit(file: BuildingArgument) -> None:
    """List what would cure each deficiency."""
    from urmcheck.building.reader import load
    from urmcheck.pipeline import analyse

    for result in analyse(load(file)).assessment.deficiencies:
        print(f"{result.check}, {result.element}: {result.remedy}")
