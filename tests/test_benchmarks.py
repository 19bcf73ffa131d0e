"""The benchmarks that need no peers still run, at a small size. No time is judged here."""

import contextlib
import sys

import pytest

from benchmarks import batch, scaling, startup


@pytest.mark.parametrize(
    ("benchmark", "sizes"), [(startup, {"ROUNDS": 1}), (scaling, {"SIZES": (1, 2)})]
)
def test_a_ratio_is_printed(capsys, monkeypatch, benchmark, sizes):
    for name, size in sizes.items():
        monkeypatch.setattr(benchmark, name, size)
    with contextlib.suppress(SystemExit):
        benchmark.main()
    assert "ratio" in capsys.readouterr().out


@pytest.mark.parametrize("goal", ["speed", "scale"])
def test_the_batch_benchmarks_print_their_figures(capsys, monkeypatch, goal):
    monkeypatch.setattr(sys, "argv", ["batch", goal, "--buildings", "40"])
    batch.main()
    assert "(goal: " in capsys.readouterr().out
