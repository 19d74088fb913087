"""What users' programs and files rely on."""

import subprocess

import pytest
from samples import ROOT
from surface import LISTED, STORED, gone, surface, unlisted

RELEASES = ["ca85c28", "f8caf46"]
STORED_BY_1_1 = STORED.with_name("stored-1.1")


@pytest.fixture(scope="module")
def today():
    return surface()


@pytest.mark.parametrize("commit", RELEASES)
def test_what_a_release_listed_is_there_even_if_its_line_has_been_deleted(commit, today):
    shown = subprocess.run(["git", "show", f"{commit}:tests/surface.txt"], cwd=ROOT, capture_output=True, text=True)
    if shown.returncode:
        pytest.skip(f"the git history does not reach {commit}")
    assert gone(today, shown.stdout.splitlines()) == []


def test_every_listed_name_is_there_and_every_new_one_is_listed(today):
    assert gone(today, LISTED) == []
    assert unlisted(today, LISTED) == [], "append what `python tests/surface.py` prints to tests/surface.txt"


BEFORE = ["json calc : line name", "json calc .line: r x", "lineparams calc --json", "lineparams.f(a, b=1, *c=2)"]


@pytest.mark.parametrize(
    ("number", "line", "is_a_break"),
    [
        (0, "json calc : line name states", False),
        (0, "json calc : line", True),
        (1, "json calc .lines: r x", True),
        (2, "lineparams calc --as-json", True),
        (3, "lineparams.f(a, b=1, d=0, *e=3, *c=2)", False),
        (3, "lineparams.f(a, d=0, b=1, *c=2)", True),
        (3, "lineparams.f(a, b=1, *c=2, *d)", True),
        (3, "lineparams.f(a, b=2, *c=2)", True),
        (3, "lineparams.f(a, b=1)", True),
        (3, "lineparams.f", True),
    ],
)
def test_what_counts_as_a_break(number, line, is_a_break):
    assert gone([*BEFORE[:number], line, *BEFORE[number + 1 :]], BEFORE) == [BEFORE[number]] * is_a_break


def test_a_new_json_key_needs_no_line_but_no_line_can_be_dropped():
    today = ["json calc : line name states", "json calc .states[]: passed", *BEFORE[1:]]
    assert unlisted(today, BEFORE) == []
    for number in range(len(BEFORE)):
        assert unlisted(BEFORE, BEFORE[:number] + BEFORE[number + 1 :]) == [BEFORE[number]]


@pytest.mark.parametrize(
    ("arguments", "key", "figure"),
    [
        (["check", "line.yaml"], "worst_percent", 25.71205),
        (["check", "line-csv.yaml"], "worst_percent", 0.008394249),
        (["check", "line-xlsx.yaml"], "worst_percent", 0.008394249),
        (["rate", "rating.yaml"], "ampacity_a", 2135.151),
        (["rate", "rating.yaml", "--weather", "weather.csv"], "rated_rows", 48),
        (["busbar", "busbar.yaml"], "ampacity_a", 1964.746),
    ],
)
def test_files_of_format_1_open_with_the_same_result(arguments, key, figure, run, monkeypatch):
    monkeypatch.chdir(STORED)
    assert run(*arguments, "--json").json[key] == pytest.approx(figure, rel=1e-5)


@pytest.mark.parametrize(
    ("command", "path", "figure"),
    [
        ("calc structures.yaml", "line.circuits.0.x0_ohm_per_km", 0.7837361),
        ("check structures.yaml", "worst_percent", 0.6289152),
        ("relay structures.yaml", "circuits.0.z1_secondary_ohm.im", 0.1470548),
        ("induced structures.yaml", "circuits.1.floating_kv", 10.08693),
        ("earth-fault structures.yaml", "highest_potential.tower_potential_kv", 4.172059),
        ("fields structures.yaml", "judged_b_ut", 14.40375),
        ("check corridor.yaml", "worst_percent", 5.808081),
        ("fields corridor.yaml", "max_b_ut", 10.34257),
        ("check staking-csv.yaml", "worst_percent", 10.76266),
        ("check staking-xlsx.yaml", "worst_percent", 10.76266),
        ("induced fence.yaml", "circuits.1.floating_kv", 3.965326),
        ("rate rating.yaml", "ampacity_a", 360.3426),
        ("rate rating-columns.yaml --weather weather/log.xlsx", "groups.all.ampacity_a.p50", 718.5297),
        ("rate rating.yaml --weather weather/epw.epw", "groups.all.ampacity_a.p50", 723.7001),
        ("rate rating.yaml --weather weather/era5.csv", "groups.all.ampacity_a.p50", 723.7001),
        ("rate rating.yaml --weather weather/meteostat.csv", "groups.all.ampacity_a.p50", 718.5297),
        ("rate rating.yaml --weather weather/nsrdb.csv", "groups.all.ampacity_a.p50", 723.7001),
        ("rate rating.yaml --weather weather/open-meteo.csv", "groups.all.ampacity_a.p50", 723.7001),
        ("rate rating.yaml --weather weather/pvgis.csv", "groups.all.ampacity_a.p50", 723.7001),
        ("rate rating.yaml --weather weather/tmy3.csv", "groups.all.ampacity_a.p50", 723.7001),
    ],
)
def test_files_of_version_1_1_open_with_the_same_result(command, path, figure, run, monkeypatch):
    monkeypatch.chdir(STORED_BY_1_1)
    value = run(*command.split(), "--json").json
    for key in path.split("."):
        value = value[int(key) if key.isdigit() else key]
    assert value == pytest.approx(figure, rel=1e-5)


def test_stored_atp_cards_import(run):
    assert run("import", STORED_BY_1_1 / "h-frame.atp", "--output", "line.yaml", "--voltage", "230 kV").status == 0
    assert run("calc", "line.yaml", "--json").json["line"]["circuits"][0]["x1_ohm_per_km"] == pytest.approx(
        0.3495252, rel=1e-5
    )


def test_a_stored_opendss_script_imports(run):
    assert run("import", STORED / "feeder.dss", "--output", "line.yaml").status == 0
    # Configuration 601 of the IEEE 13-node feeder publishes 1.0179 Ω/mi.
    assert run("calc", "line.yaml", "--json").json["line"]["x_ohm_per_km"][0][0] * 1.609344 == pytest.approx(
        1.0179, rel=2e-4
    )
