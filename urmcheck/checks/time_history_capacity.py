"""From the collapses under a set of records to one capacity, as a factor on the spectrum."""

from collections.abc import Sequence
from statistics import NormalDist
from typing import NamedTuple

from urmcheck.formula import Formula, Sheet, Step
from urmcheck.motion.spectra import Spectrum
from urmcheck.shaking.study import Study
from urmcheck.units import ACCELERATION, NUMBER

# Blaikie asks for "a low probability of collapse", and gives no figure. Both of these are ours.
ONE_IN = 10
FEWEST_RECORDS = 3

_LOGNORMAL = "lognormal fragility"
_FIT = {"theta": ACCELERATION, "beta": NUMBER}

FITTED = Formula(
    "Spectral acceleration with a 10% chance of collapse", "S_fit", "theta * exp(-z * beta)",
    ACCELERATION, _LOGNORMAL, **_FIT, z=NUMBER,
)  # fmt: skip
CAPACITY = Formula(
    "Capacity, by the fit and by what nine records in ten leave standing", "I_capacity",
    "min(S_fit, S_records) / S_a", NUMBER, _LOGNORMAL,
    S_fit=ACCELERATION, S_records=ACCELERATION, S_a=ACCELERATION,
)  # fmt: skip
ASSURED = Formula(
    "Capacity that allows for the error of the fit", "I_assured", "theta * exp(-k * beta) / S_a",
    NUMBER, "Student's prediction bound", **_FIT, k=NUMBER, S_a=ACCELERATION,
)  # fmt: skip
UNFITTED = Formula(
    "Capacity, by the records alone", "I_capacity", "S_records / S_a", NUMBER, "time histories",
    S_records=ACCELERATION, S_a=ACCELERATION,
)  # fmt: skip


class Capacity(NamedTuple):
    """`assured` is None where the records are too few to pass a wall on."""

    study: Study
    spectrum_sa: float
    intensity: float
    assured: float | None
    working: Sequence[Step]


def capacity_of(study: Study, spectrum: Spectrum) -> Capacity:
    """Raises PeriodOutOfRange if the spectrum is a table that stops short."""
    sheet, sample = Sheet(), study.sa
    target = spectrum.sa(study.rocking_period)
    # What a wall stood under a censored record is a lower bound, so it may be counted here.
    reached = sorted([*sample.collapsed, *sample.stood])
    counted = reached[len(reached) // ONE_IN]
    if fit := sample.fit:
        curve = {"theta": fit.median, "beta": fit.dispersion}
        fitted = sheet.evaluate(FITTED, **curve, z=NormalDist().inv_cdf(1 - 1 / ONE_IN))
        intensity = sheet.evaluate(CAPACITY, S_fit=fitted, S_records=counted, S_a=target)
        assured = sheet.evaluate(ASSURED, **curve, k=fit.prediction_factor(1 / ONE_IN), S_a=target)
    else:
        assured = intensity = sheet.evaluate(UNFITTED, S_records=counted, S_a=target)
    # A record that is listed twice, at any scale, has the same ratio of Sa to PGA.
    shapes = {f"{outcome.sa / outcome.record.pga:.4g}" for outcome in study.outcomes}
    enough = len(shapes) >= FEWEST_RECORDS
    return Capacity(study, target, intensity, assured if enough else None, sheet.steps)
