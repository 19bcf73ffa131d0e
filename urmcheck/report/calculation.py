"""The calculation report of an assessment, from the survey to every verdict."""

from urmcheck.pipeline import Analysis
from urmcheck.report.check_sections import checks
from urmcheck.report.document import Block, Document, Paragraph, Section, Working
from urmcheck.report.drawings import drawings
from urmcheck.report.inputs import inputs
from urmcheck.report.summary import summary
from urmcheck.report.takeoff import takeoff
from urmcheck.report.title_block import references, title_block
from urmcheck.report.wording import typeset
from urmcheck.results import CHECK_TITLES, Assessment
from urmcheck.sources import Reading
from urmcheck.units import System

TITLE = "Seismic assessment of unreinforced masonry"


def calculation(analysis: Analysis, system: System) -> Document:
    building, path, procedure, assessment = analysis
    hazard = procedure.hazard
    site: list[Block] = [
        Paragraph(f"{procedure.title}. {hazard.summary}."),
        Working(hazard.working),
    ]
    sections = [
        inputs(path, assessment.warnings, system),
        Section("Drawings", drawings(analysis, system), "drawings"),
        Section("Procedure and hazard", site, "hazard"),
        takeoff(path, system),
        checks(assessment.checks, system),
        *_readings(assessment),
    ]
    facts = [("Procedure", procedure.title), ("Hazard", hazard.summary)]
    return Document(
        title_block(building, TITLE, facts),
        summary(assessment, system),
        [*sections, references(sections)],
    )


def _readings(assessment: Assessment) -> list[Section]:
    users: dict[Reading, dict[str, None]] = {}
    for result in assessment.checks:
        for reading in result.readings:
            users.setdefault(reading, {})[CHECK_TITLES[result.check].lower()] = None
    if not users:
        return []
    introduction = Paragraph(
        "Where a source is silent or unclear, the program follows a rule of its own. This "
        "calculation relies on those below. Each is our reading, not the source's, and is for the "
        "engineer to accept."
    )
    rules = [
        Paragraph((*typeset(text), f" Used for: {'; '.join(used)}."), f"{topic}.")
        for (topic, text), used in users.items()
    ]
    return [Section("Our readings", [introduction, *rules], "readings")]
