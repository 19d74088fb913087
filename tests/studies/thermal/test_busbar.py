import numpy as np
import pytest
from samples import EXAMPLES, example, refusal

from lineparams import thermal
from lineparams.physics.internal_impedance import internal_impedance
from lineparams.physics.thermal.filaments import skin_factor


def rate(weather=None, **changes):
    document = example("thermal/busbar", **changes)
    document["weather"] |= weather or {}
    return thermal.rate_busbar(
        thermal.Busbar.from_dict({key: value for key, value in document.items() if value is not None})
    )


@pytest.mark.parametrize(
    ("width", "height", "tabulated"), [(6.35, 50.8, 1.014), (6.35, 152.4, 1.092), (203.2, 12.7, 1.259)]
)
def test_skin_factors_are_those_tabulated_by_klimenta(width, height, tabulated):
    assert skin_factor(width / 1e3, height / 1e3, 2.998e-8 * (1 + 0.00383 * 50), 60) == pytest.approx(
        tabulated, rel=0.012
    )


def test_a_square_bar_is_nearly_a_round_one_and_direct_current_has_no_skin_effect():
    round_bar = internal_impedance(2e-8 / 9e-4, 0.03 / np.pi**0.5, 0, 1, 50).real / (2e-8 / 9e-4)
    assert round_bar < skin_factor(0.03, 0.03, 2e-8, 50) < 1.025 * round_bar  # its corners crowd the current a little
    assert skin_factor(0.2, 0.005, 2e-8, 1e-3) == pytest.approx(1, abs=1e-7)


def test_a_breeze_never_rates_below_still_air():
    ratings = [rate({"wind_speed": f"{speed} m/s"}, current=None).ampacity_a for speed in (0, 0.01, 0.05, 0.2, 1)]
    assert ratings == sorted(ratings)
    assert ratings[0] == ratings[1] < ratings[-1]


def test_the_faces_add_up_and_the_ampacity_gives_the_limit():
    result = rate()
    losses = sum(face.convection_w_per_m + face.radiation_w_per_m for face in result.faces.values())
    assert result.ampacity_a**2 * result.resistance_ohm_per_km / 1e3 + result.heat.solar_w_per_m == pytest.approx(
        losses
    )
    assert rate(current=f"{result.ampacity_a} A").temperature_degc == pytest.approx(70, abs=1e-3)


def test_a_bar_colder_than_the_air_swaps_top_and_bottom():
    result = rate({"wind_speed": "0"}, max_temperature="30 degC")
    assert result.faces["bottom"].coefficient_w_per_m2_k == pytest.approx(
        2 * result.faces["top"].coefficient_w_per_m2_k
    )
    assert result.ampacity_a == 0
    assert "weather alone" in result.warnings[0]


def test_an_oblique_wind_takes_the_lesser_cooling_and_says_so():
    along, oblique, across = (rate({"wind_angle": f"{angle} deg"}, current=None) for angle in (180, 45, 270))
    assert oblique.ampacity_a == along.ampacity_a < across.ampacity_a
    assert (len(oblique.diagnostics), along.diagnostics) == (1, ())


def test_a_material_states_its_figures_and_nothing_else_is_assumed():
    copper = rate(material="copper", resistivity=None, temperature_coefficient=None)
    assert [default.value for default in copper.defaults] == ["1.7241e-08 ohm m", "0.00393 /K"]
    assert "frequency: is missing" in refusal(rate, frequency=None)
    assert "absorptivity: is missing" in refusal(rate, absorptivity=None)


def test_the_heat_source_and_the_fluxes_balance_over_the_bar():
    busbar = thermal.load_busbar(EXAMPLES / "thermal/busbar.yaml")
    result, width, height = thermal.rate_busbar(busbar), busbar.keys.width, busbar.keys.height
    density = result.ampacity_a / (width * height)
    assert result.heat_source_w_per_m3 == pytest.approx(
        density**2 * result.resistance_ohm_per_km / 1e3 * width * height
    )
    sizes = {"sides": 2 * height, "top": width, "bottom": width}
    lost = sum(
        sizes[name] * (face.convection_w_per_m2 + face.radiation_w_per_m2) for name, face in result.faces.items()
    )
    assert lost == pytest.approx(result.heat_source_w_per_m3 * width * height + result.heat.solar_w_per_m)
