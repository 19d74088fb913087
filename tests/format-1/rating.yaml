# Every key of a rating file in format 1.
format: 1
name: Every key
libraries: [company.yaml]
conductor: Zebra
frequency: 50 Hz
bundle: {count: 2}
standard: cigre601
max_temperature: 80 degC
emissivity: 0.9
absorptivity: 0.8
radial_conductivity: 1 W/(m K)
site: {latitude: 49 deg, longitude: 17 deg, altitude: 300 m, line_azimuth: 45 deg, inclination: 10 deg, time_zone: Europe/Prague}
weather:
  - {air_temperature: 25 degC, wind_speed: 1.5 m/s, wind_direction: 100 deg, time: 2025-07-01 13:00, clearness: 0.9, albedo: 0.15}
  - {air_temperature: 26 degC, wind_speed: 0.6 m/s, wind_angle: 45 deg, irradiance: 900 W/m2, from: 5 min}
current: 2400 A
transient: {duration: 15 min, initial_current: 900 A, method: linearised}
fault: {current: 40 kA, duration: 0.5 s, initial_temperature: 50 degC}
