"""Steady ratings against linerate and scipy, and their place in a line."""

import json
import tracemalloc

import numpy as np
import pytest
from samples import calculate, example, refusal
from scipy.optimize import brentq
from thermal_peers import DRAKE, drake_document, drake_rating, linerate_model, random_weather

import lineparams
from lineparams import thermal
from lineparams.physics.internal_impedance import internal_impedance
from lineparams.studies.thermal.heat_balances import balance_of

standards = pytest.mark.parametrize("standard", ["ieee738", "cigre601"])


@standards
def test_each_heat_term_is_that_of_linerate(standard):
    weather, random = random_weather(3000), np.random.default_rng(1)
    weather["wind_speed"][:300] = np.linspace(0, 0.3, 300)
    del weather["irradiance"]
    seconds, surface = random.uniform(1.7357e9, 1.7672e9, 3000) // 60 * 60, random.uniform(45, 150, 3000)
    ours = balance_of(drake_rating(standard), weather | {"time": seconds})
    theirs = linerate_model(standard, weather, seconds.astype("datetime64[s]"))
    np.testing.assert_allclose(
        ours.joule(surface, np.full(3000, 900.0)), theirs.compute_joule_heating(surface, 900.0), rtol=1e-12
    )
    np.testing.assert_allclose(ours.radiation(surface), theirs.compute_radiative_cooling(surface), rtol=1e-4)
    # In natural convection its CIGRE model takes the Prandtl number from the air's properties, not from the fit.
    differences = np.abs(ours.convection(surface) / theirs.compute_convective_cooling(surface) - 1)
    assert differences.max() < (1e-3 if standard == "ieee738" else 8e-3)
    assert np.median(differences) < 1e-4
    # linerate has one declination for both standards, which shows where the sun is low.
    np.testing.assert_allclose(ours.solar, theirs.compute_solar_heating(), atol=0.35 if standard == "ieee738" else 0.05)


@standards
@pytest.mark.parametrize(
    "keys", [{}, {"radial_conductivity": "1 W/(m K)", "bundle": 3}, {"conductor": "Zebra", "frequency": "50 Hz"}]
)
def test_the_temperature_at_the_ampacity_is_the_limit(standard, keys):
    rating, weather = drake_rating(standard, **keys), random_weather(4000)
    errors = np.abs(thermal.temperature(rating, current=thermal.ampacity(rating, **weather), **weather) - 100)
    # Where a CIGRE correlation jumps, two temperatures a fraction of a kelvin apart can both be in balance.
    assert np.quantile(errors, 1 if standard == "ieee738" else 0.995) < 0.002
    assert errors.max() < 0.6


@standards
def test_temperatures_are_within_a_hundredth_of_a_kelvin(standard):
    rating, weather = drake_rating(standard), random_weather(60)
    currents = np.linspace(0, 2500, 60)
    balance = balance_of(rating, weather)

    def exact(case):
        own = balance.take(np.array([case]))
        return brentq(lambda value: own.net_heating(np.array([value]), currents[[case]]).item(), -20, 900, xtol=1e-8)

    np.testing.assert_allclose(
        thermal.temperature(rating, current=currents, **weather), [*map(exact, range(60))], atol=0.01
    )


def test_three_layers_on_steel_add_resistance():
    keys = {"diameter": "28.6 mm", "core_diameter": "9.5 mm", "dc_resistance": "0.0674 ohm/km"}
    two, three = (
        thermal.rate(drake_rating(conductor=keys | {"aluminium_layers": n}, frequency="50 Hz")) for n in (2, 3)
    )
    hot = 0.0674 * (1 + 0.00403 * 80)
    assert two.resistance_ohm_per_km == pytest.approx(
        1e3 * internal_impedance(hot / 1e3, 0.0143, 0.00475, 1, 50).real, rel=1e-6
    )
    assert three.resistance_ohm_per_km == pytest.approx(hot * (1.0123 + 2.319e-5 * three.ampacity_a), rel=1e-9)
    assert three.ampacity_a**2 * three.resistance_ohm_per_km / 1e3 == pytest.approx(two.heat.joule_w_per_m, rel=1e-8)


@standards
def test_sensitivities_are_the_slopes(standard):
    rating = drake_rating(standard)
    slopes = thermal.rate(rating).sensitivity.to_dict().values()
    for slope, (key, value, step) in zip(
        slopes,
        [("wind_speed", 1, 0.02), ("wind_angle", 60, 1), ("air_temperature", 30, 1), ("irradiance", 900, 20)],
        strict=True,
    ):
        low, high = thermal.ampacity(rating, **{key: [value - step, value + step]})
        assert slope == pytest.approx((high - low) / (2 * step), rel=2e-3)


def test_arrays_broadcast_and_directions_fold():
    rating = drake_rating()
    grid = thermal.ampacity(rating, wind_speed=[[1], [2]], wind_angle=[60, 120, -60, 240])
    np.testing.assert_allclose(
        grid, [[thermal.ampacity(rating)] * 4, [thermal.ampacity(rating, wind_speed=2)] * 4], atol=1e-3
    )
    assert thermal.ampacity(rating, wind_direction=300) == pytest.approx(grid[0, 0])
    assert thermal.ampacity(rating, time=np.datetime64("2025-06-10T23:00")) == thermal.ampacity(rating, irradiance=0)


def test_many_cases_need_little_memory():
    rating, speeds = drake_rating(), np.linspace(0, 10, 2000)
    tracemalloc.start()
    result = thermal.ampacity(rating, wind_speed=speeds[:, None], air_temperature=np.linspace(0, 40, 1000))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak - result.nbytes < 8e6


def test_a_gale_warns_and_is_not_capped():
    with pytest.warns(thermal.RangeWarning, match="in 2 cases"):
        ratings = thermal.ampacity(drake_rating("cigre601"), wind_speed=[10, 45, 60])
    assert ratings[2] > 1.1 * ratings[1]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"wind_speed": [1, np.nan]}, "wind_speed: is nan in case 1"),
        ({"air_temperature": 300}, "air_temperature: is 300"),
        ({"wind_speed": [1, 2], "wind_angle": [1, 2, 3]}, "do not broadcast"),
        ({"wind_sped": 1}, "did you mean wind_speed?"),
        ({"irradiance": 0, "time": np.datetime64("2025")}, "cannot stand beside"),
        ({"current": 5e4}, "above 1500 degC"),
        ({"current": None}, "current: is missing"),
    ],
)
def test_bad_arrays_are_refused(arguments, words):
    assert words in refusal(thermal.temperature, drake_rating(), **{"current": 500} | arguments)


WEATHER = drake_document()["weather"]
TIMED = {key: value for key, value in WEATHER.items() if key != "irradiance"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"conductor": "Drake"}, "frequency: is missing"),
        ({"weather": TIMED | {"time": "2025-06-10 11:00"}}, "has no time zone"),
        ({"weather": TIMED | {"time": "2025-06-10T11:00Z"}, "site": {}}, "site.latitude: is missing"),
        ({"weather": TIMED}, "give irradiance or time"),
        ({"weather": [WEATHER, WEATHER | {"from": "5 min"}]}, "only a transient"),
        (
            {"standard": "cigre601", "conductor": {"diameter": "28 mm", "ac_resistance": "0.07 ohm/km"}},
            "strand_diameter",
        ),
        (
            {
                "conductor": {"diameter": "28 mm", "ac_resistance": "0.07 ohm/km"},
                "transient": {"duration": "1 h", "initial_current": 0},
            },
            "heat_capacity",
        ),
    ],
)
def test_a_faulty_rating_file_is_refused(changes, words):
    assert words in refusal(thermal.Rating.from_dict, drake_document() | changes)


def test_both_standards_and_a_range_of_any_input(run, write):
    file = write("rating.yaml", drake_document())
    both = run("rate", file, "--both-standards", "--json").json
    assert both["cigre601"]["ampacity_a"] == thermal.rate(drake_rating("cigre601")).ampacity_a
    swept = run(
        "rate", file, "--vary", "diameter", "--from", "20 mm", "--to", f"{1e3 * DRAKE['diameter']} mm", "--json"
    ).json
    assert swept["results"]["ieee738"][-1]["ampacity_a"] == pytest.approx(both["ieee738"]["ampacity_a"])


def test_a_line_is_rated_by_its_weakest_section(tmp_path):
    document = example("imperial")
    conditions = {key: value for key, value in document["rating"].items() if key != "current"}
    strong, weak = (
        thermal.Rating.from_dict(conditions | {"conductor": name, "bundle": 2, "frequency": "60 Hz"})
        for name in ("Cardinal", "Drake")
    )
    result, limit = calculate(document), thermal.ampacity(weak)
    assert (result.rating.ampacity_a, result.rating.limiting_section) == (pytest.approx(limit), "old crossing")
    assert result.rating.sections[0].ampacities_a == pytest.approx([thermal.ampacity(strong)])
    lineparams.export(lineparams.Line.from_dict(document), "pandapower", tmp_path / "types.json")
    assert [own["max_i_ka"] for own in json.loads((tmp_path / "types.json").read_text()).values()] == pytest.approx(
        [limit / 1e3]
    )

    del document["rating"]
    document["unbalance"]["current"] = f"{limit} A"
    for section, rating in zip(document["sections"], (strong, weak), strict=True):
        section["temperature"] = f"{thermal.temperature(rating, current=limit)} degC"
    by_hand = calculate(document)
    np.testing.assert_allclose(result.line.r_ohm_per_km, by_hand.line.r_ohm_per_km, rtol=1e-6)
    assert result.unbalance.worst_percent == pytest.approx(by_hand.unbalance.worst_percent)
