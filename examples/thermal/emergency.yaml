# A twin bundle has carried 900 A. What can it carry for 15 minutes if the wind drops, and how long can it carry 1500 A?
name: Emergency
conductor: 243-AL1/39-ST1A
frequency: 50 Hz
bundle: {count: 2}
standard: cigre601
max_temperature: 80 degC
emissivity: 0.9
absorptivity: 0.9
weather:
  - {air_temperature: 25 degC, wind_speed: 1.5 m/s, wind_angle: 60 deg, irradiance: 800 W/m2}
  - {air_temperature: 26 degC, wind_speed: 0.6 m/s, wind_angle: 45 deg, irradiance: 900 W/m2, from: 5 min}
current: 1500 A
transient: {duration: 15 min, initial_current: 900 A}
