"""One conductor in lineparams and in linerate, for tests and benchmarks."""

import linerate
import numpy as np
from linerate.types import ConductorWithHeatCapacity

from lineparams import thermal

DRAKE = {"diameter": 0.0281, "core": 0.0104, "strand": 0.0044, "r25": 7.283e-5, "r75": 8.688e-5}
MIDNIGHT = np.datetime64("2025-06-10T00:00")


def drake_document(standard="ieee738", **changes):
    conductor = {
        "diameter": f"{DRAKE['diameter']} m",
        "core_diameter": f"{DRAKE['core']} m",
        "strand_diameter": f"{DRAKE['strand']} m",
        "ac_resistance": {"25 degC": f"{DRAKE['r25']} ohm/m", "75 degC": f"{DRAKE['r75']} ohm/m"},
        "aluminium_mass": "1116 kg/km",
        "steel_mass": "512 kg/km",
    }
    return {
        "conductor": conductor,
        "standard": standard,
        "max_temperature": "100 degC",
        "emissivity": 0.8,
        "absorptivity": 0.8,
        "site": {"latitude": "45 deg", "longitude": "15 deg", "altitude": "300 m", "line_azimuth": "0 deg"},
        "weather": {
            "air_temperature": "30 degC",
            "wind_speed": "1 m/s",
            "wind_angle": "60 deg",
            "irradiance": "900 W/m2",
        },
    } | changes


def drake_rating(standard="ieee738", **changes):
    return thermal.Rating.from_dict(drake_document(standard, **changes))


def random_weather(count, seed=0, sun=True):
    random = np.random.default_rng(seed)
    return {
        "air_temperature": random.uniform(-15, 40, count),
        "wind_speed": np.minimum(3.5 * random.weibull(1.6, count), 15),
        "wind_angle": random.uniform(0, 90, count),
        "irradiance": random.uniform(0, 1000 * sun, count),
    }


def linerate_model(standard, weather, time=MIDNIGHT):
    """On a line that runs north, so that a wind's bearing is its angle to the conductor."""
    conductor = ConductorWithHeatCapacity(
        core_diameter=DRAKE["core"],
        conductor_diameter=DRAKE["diameter"],
        outer_layer_strand_diameter=DRAKE["strand"],
        emissivity=0.8,
        solar_absorptivity=0.8,
        temperature1=25,
        temperature2=75,
        resistance_at_temperature1=DRAKE["r25"],
        resistance_at_temperature2=DRAKE["r75"],
        aluminium_cross_section_area=float("nan"),
        constant_magnetic_effect=1,
        current_density_proportional_magnetic_effect=0,
        max_magnetic_core_relative_resistance_increase=1,
        steel_mass_per_unit_length=0.512,
        steel_specific_heat_capacity_at_20_celsius=481,
        steel_specific_heat_capacity_temperature_coefficient=1e-4,
        aluminium_mass_per_unit_length=1.116,
        aluminium_specific_heat_capacity_at_20_celsius=897,
        aluminium_specific_heat_capacity_temperature_coefficient=3.8e-4,
    )
    ends = [linerate.Tower(longitude=15, latitude=latitude, altitude=300) for latitude in (44.999, 45.001)]
    span = linerate.Span(conductor=conductor, start_tower=ends[0], end_tower=ends[1], num_conductors=1)
    air = linerate.Weather(
        air_temperature=weather["air_temperature"],
        wind_direction=np.radians(weather["wind_angle"]),
        wind_speed=weather["wind_speed"],
        ground_albedo=0.2,
    )
    # Unless told otherwise, its CIGRE model caps the Reynolds number at 4000.
    return (linerate.IEEE738 if standard == "ieee738" else linerate.Cigre601)(span, air, time, max_reynolds_number=1e9)
