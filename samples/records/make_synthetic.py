"""Write the synthetic records: artificial motions to try the commands on, and not earthquakes.

Cosines with scattered phases, strongest near 2.5 Hz, rise and decay under an envelope. They give
the ground's displacement, which is differenced twice, so the ground starts and ends at rest.
"""

import math
import random
from pathlib import Path

STEP = 0.01
COUNT = 1500
PEAK_G = 0.35
STRONGEST_HZ = 2.5
LOWEST_HZ = 0.25
FREQUENCIES = [LOWEST_HZ + 0.05 * n for n in range(400)]


def displacement_amplitude(frequency):
    ratio = frequency / STRONGEST_HZ
    soil = math.sqrt((1 + (1.2 * ratio) ** 2) / ((1 - ratio**2) ** 2 + (1.2 * ratio) ** 2))
    return soil / (frequency**2 + (2 * LOWEST_HZ) ** 2)


def accelerations(seed):
    chance = random.Random(seed)
    waves = [(f, displacement_amplitude(f), 2 * math.pi * chance.random()) for f in FREQUENCIES]

    def displacement(index):
        share = index / (COUNT - 1)
        envelope = share**2 * (1 - share) ** 4 if 0 < share < 1 else 0.0
        angle = 2 * math.pi * index * STEP
        return envelope * sum(size * math.cos(f * angle + phase) for f, size, phase in waves)

    ground = [displacement(index) for index in range(-1, COUNT + 1)]
    values = [ground[n] - 2 * ground[n + 1] + ground[n + 2] for n in range(COUNT)]
    peak = max(map(abs, values))
    return [value * PEAK_G / peak for value in values]


def text(seed):
    fields = [f"{value:15.6E}" for value in accelerations(seed)]
    lines = [
        "SYNTHETIC RECORD MADE BY make_synthetic.py. NOT A REAL EARTHQUAKE: DO NOT ASSESS WITH IT",
        "Synthetic motion for the urmcheck samples, H1",
        "ACCELERATION TIME SERIES IN UNITS OF G",
        f"NPTS= {COUNT:6d}, DT= {STEP:7.4f} SEC",
        *("".join(fields[start : start + 5]) for start in range(0, COUNT, 5)),
    ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    for seed, suffix in enumerate(["", "-2", "-3", "-4", "-5"], start=2002):
        Path(__file__).with_name(f"synthetic{suffix}.AT2").write_text(text(seed))
