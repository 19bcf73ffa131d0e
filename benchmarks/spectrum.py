"""A 200-period spectrum against pyrotd and eqsig, in one process. Goal: 5 times faster than both.

    pip install -r benchmarks/requirements-spectrum.txt
    python benchmarks/spectrum.py [RECORD...]

Without a record, the sample is padded to 4,096 points. Each program runs once before it is
timed, so that no time includes compiling or imports. The runs alternate, and the least counts.
"""

import sys
import time
from pathlib import Path

import eqsig.sdof
import numpy as np
import pyrotd

from urmcheck.motion.records import read_record
from urmcheck.motion.response import spectral_accelerations

GOAL = 5
ROUNDS = 7
POINTS = 4096
PERIODS = np.geomspace(0.01, 10, 200)
DAMPING = 0.05
SAMPLE = Path(__file__).parent.parent / "samples" / "records" / "synthetic.AT2"
# The peers treat very short periods, and the end of a record, in ways of their own.
COMPARED = (PERIODS >= 0.2) & (PERIODS <= 2)

pyrotd.processes = 1
PROGRAMS = {
    "urmcheck": lambda ground, dt: spectral_accelerations(ground, dt, PERIODS, DAMPING),
    "pyrotd": lambda ground, dt: pyrotd.calc_spec_accels(dt, ground, 1 / PERIODS, DAMPING)[
        "spec_accel"
    ],
    "eqsig": lambda ground, dt: eqsig.sdof.pseudo_response_spectra(ground, dt, PERIODS, DAMPING)[2],
}


def compare(title: str, ground: np.ndarray, dt: float) -> bool:
    spectra = {name: program(ground, dt) for name, program in PROGRAMS.items()}
    seconds = dict.fromkeys(PROGRAMS, np.inf)
    for _ in range(ROUNDS):
        for name, program in PROGRAMS.items():
            start = time.process_time()
            program(ground, dt)
            seconds[name] = min(seconds[name], time.process_time() - start)
    ours = seconds.pop("urmcheck")
    print(f"{title}: {len(ground)} points at {dt:g} s\n  urmcheck {ours * 1000:7.1f} ms")
    for name, theirs in seconds.items():
        apart = np.abs(spectra[name] / spectra["urmcheck"] - 1)[COMPARED].max()
        print(
            f"  {name:8} {theirs * 1000:7.1f} ms, {theirs / ours:.1f} times as long; "
            f"within {apart:.2%} from 0.2 to 2 s"
        )
    return min(seconds.values()) >= GOAL * ours


def main() -> int:
    records = [read_record(path) for path in sys.argv[1:]]
    cases = [(record.name, record.acceleration, record.dt) for record in records]
    if not cases:
        sample = read_record(SAMPLE)
        ground = np.pad(sample.acceleration, (0, POINTS - len(sample.acceleration)))
        cases = [(sample.name, ground, sample.dt)]
    outcomes = [compare(*case) for case in cases]
    print(f"Goal of {GOAL} times: {'met' if all(outcomes) else 'missed'}")
    return 0 if all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main())
