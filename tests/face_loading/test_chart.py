import csv
from xml.etree import ElementTree

import pytest

from tests.places import SAMPLES

ROCK = ("chart", "--thickness", "230mm", "--spectrum", "nzs1170.5:rock")
GRID = ("--slenderness", "5,7.5", "--overburden", "0,1")
# Blaikie (2002) Appendix B, for that wall and grid.
PRINTED = [(5, 0, 0.68), (5, 1, 1.43), (7.5, 0, 0.48), (7.5, 1, 1.0)]
KEYS = ("slenderness", "overburden", "i_collapse")


def test_json_and_csv_hold_the_same_cells(run):
    cells = run(*ROCK, *GRID, "--format", "json").json["cells"]
    assert [tuple(round(cell[key], 2) for key in KEYS) for cell in cells] == PRINTED
    rows = csv.DictReader(run(*ROCK, *GRID, "--format", "csv").out.splitlines())
    assert [{key: float(text) for key, text in row.items()} for row in rows] == cells


def test_the_table_has_a_row_for_each_slenderness(run):
    outcome = run(*ROCK, *GRID)
    assert outcome.status == 0
    assert ["5", "0.676", "1.43"] in [line.split() for line in outcome.out.splitlines()]
    assert "near-fault" in outcome.out


def test_a_cantilever_cracks_and_rocks_as_a_wall_four_times_as_high(run):
    def cell(support, slenderness):
        grid = ("--slenderness", slenderness, "--overburden", "0", "--format", "json")
        return run(*ROCK, "--support", support, *grid).json["cells"][0]["i_collapse"]

    assert cell("cantilever", "2") == pytest.approx(cell("spanning", "8"))


def test_heavier_masonry_lengthens_the_elastic_period(run):
    def cracking(weight):
        grid = ("--slenderness", "35", "--unit-weight", weight, "--format", "json")
        return run(*ROCK, *grid).json["cells"][0]["i_cr"]

    # Past the plateau, Sa falls as T^-0.75, and T rises as the root of the weight.
    assert cracking("24 kN/m3") / cracking("18 kN/m3") == pytest.approx((24 / 18) ** 0.375)


@pytest.mark.parametrize("slenderness", ["5,20", "10"])
def test_the_plot_has_a_curve_for_each_overburden(run, tmp_path, slenderness):
    path, record = tmp_path / "chart.svg", SAMPLES / "records" / "synthetic.AT2"
    grid = ("--slenderness", slenderness, "--overburden", "0,1.5", "--units", "US")
    outcome = run("chart", "--thickness", "9in", "--spectrum", record, *grid, "--plot", path)
    assert outcome.status == 0
    text = " ".join(ElementTree.parse(path).getroot().itertext())
    assert all(words in text for words in ("O/W = 0", "O/W = 1.5", "9.00 in", "synthetic.AT2"))


@pytest.mark.parametrize(
    ("option", "value", "cause"),
    [
        ("--thickness", "230", "no unit"),
        ("--thickness", "230m", "--thickness"),
        ("--slenderness", "0", "--slenderness"),
        ("--overburden", "-1", "--overburden"),
        ("--overburden", "40", "--overburden"),
        ("--spectrum", "rock", "nzs1170.5:rock"),
        ("--plot", "absent/out.svg", "cannot be written"),
    ],
)
def test_bad_options(run, tmp_path, monkeypatch, option, value, cause):
    monkeypatch.chdir(tmp_path)
    outcome = run(*ROCK, option, value)
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err
