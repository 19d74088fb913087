libraries: [company.yaml]
conductor: single layer
frequency: 60 Hz
standard: ieee738
max_temperature: 75 degC
emissivity: 0.5
absorptivity: 0.5
site: {latitude: 48 deg, longitude: 17 deg, line_azimuth: 90 deg, time_zone: Europe/Prague}
weather: {air_temperature: 25 degC, wind_speed: 0.61 m/s, wind_angle: 90 deg, irradiance: 1030 W/m2}
