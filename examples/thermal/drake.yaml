# A steady rating, with the standard's own sun.
name: Summer noon
conductor: Drake
frequency: 60 Hz
standard: ieee738
max_temperature: 100 degC
emissivity: 0.8
absorptivity: 0.8
site: {latitude: 30 deg, longitude: 0 deg, altitude: 100 m, line_azimuth: 90 deg}
weather: {air_temperature: 40 degC, wind_speed: 0.61 m/s, wind_angle: 90 deg, time: 2025-06-10T11:00:00Z}
current: 800 A
