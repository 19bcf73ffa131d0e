import math
from xml.etree import ElementTree

import pytest

from tests.motion import writers
from tests.places import SAMPLES

RECORD = SAMPLES / "records" / "synthetic.AT2"


def test_json(run):
    outcome = run("spectrum", RECORD, "--periods", "0,1.0", "--format", "json")
    found = outcome.json
    assert (outcome.status, found["npts"], found["dt"], found["periods"]) == (0, 1500, 0.01, [0, 1])
    assert found["pga_g"] == found["sa_g"][0] == pytest.approx(0.35)
    assert found["sd_m"] == pytest.approx([0, found["sa_g"][1] * 9.80665 / (2 * math.pi) ** 2])


def test_damping_lowers_the_response_and_may_be_a_percentage(run):
    def response(damping):
        arguments = ("--periods", "0.5", "--damping", damping, "--format", "json")
        return run("spectrum", RECORD, *arguments).json["sa_g"]

    assert response("0.02") > response("0.1") == response("10%")


def test_the_table_and_csv(run):
    table = run("spectrum", RECORD, "--units", "US").out
    assert "1500 points at 0.01 s, peak 0.3500 g" in table
    assert "Sd (in)" in table
    rows = run("spectrum", RECORD, "--periods", "0.1,0.5", "--format", "csv").out.splitlines()
    assert [row.split(",")[0] for row in rows] == ["period_s", "0.1", "0.5"]


def test_its_csv_is_a_spectrum_that_chart_reads(run, tmp_path):
    path = tmp_path / "table.csv"
    path.write_text(run("spectrum", RECORD, "--format", "csv").out)
    outcome = run("chart", "--thickness", "230mm", "--spectrum", path)
    assert outcome.status == 0
    assert "table of period and acceleration, in g" in outcome.err


def test_the_channel_is_said_without_spoiling_the_json(run, tmp_path):
    path = tmp_path / "station.txt"
    path.write_text("\n".join(writers.csmip()))
    outcome = run("spectrum", path, "--format", "json")
    assert outcome.json["channel"] == "90 Deg"
    assert "first horizontal" in outcome.err
    assert run("spectrum", path, "--channel", "3", "--format", "json").json["channel"] == "360 Deg"


@pytest.mark.parametrize("step", ["0.02", "0.02s"])
def test_bare_values(run, tmp_path, step):
    path = tmp_path / "bare.txt"
    path.write_text("0\n98.0665\n-49\n0\n")
    found = run("spectrum", path, "--dt", step, "--record-units", "cm/s2", "--format", "json").json
    assert (found["npts"], found["dt"], found["pga_g"]) == (4, 0.02, pytest.approx(0.1))


@pytest.mark.parametrize("periods", ["0", "0.3", "0.1,2"])
def test_the_plot_has_both_spectra(run, tmp_path, periods):
    path = tmp_path / "out.svg"
    assert run("spectrum", RECORD, "--periods", periods, "--plot", path).status == 0
    text = " ".join(ElementTree.parse(path).getroot().itertext())
    assert "Sa (g)" in text
    assert "Sd (mm)" in text


@pytest.mark.parametrize(
    ("option", "value"),
    [
        ("--periods", "-1"),
        ("--periods", "0.1,x"),
        ("--periods", ","),
        ("--periods", "nan"),
        ("--damping", "5"),
        ("--damping", "-0.1"),
        ("--dt", "fast"),
        ("--plot", "out.png"),
    ],
)
def test_bad_options_are_named(run, option, value):
    outcome = run("spectrum", RECORD, option, value)
    assert (outcome.status, outcome.out) == (2, "")
    assert option in outcome.err


def test_a_plot_never_replaces_its_record(run, tmp_path):
    path = tmp_path / "record.svg"
    path.write_text(RECORD.read_text())
    assert run("spectrum", path, "--plot", path).status == 2
    assert path.read_text() == RECORD.read_text()
