# An aluminium bar on edge, outdoors.
name: Outdoor bar
width: 6.35 mm
height: 152.4 mm
resistivity: 2.998e-8 ohm m
temperature_coefficient: 0.00383 /K
frequency: 60 Hz
max_temperature: 70 degC
emissivity: 0.5
absorptivity: 0.35
weather: {air_temperature: 40 degC, wind_speed: 0.6 m/s, wind_angle: 90 deg, irradiance: 1000 W/m2}
current: 1500 A
