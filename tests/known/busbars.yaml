# Known answers: for each case its source, its input file, and figures by their path in the JSON result.
6.35 x 50.8 mm, wind 0 m/s at 90:
  source: Klimenta, Perović, Anđelković and Todorović, tables I to III, which stop within 0.1 K and 1 A
  command: busbar
  rtol: 0.006
  file:
    width: 6.35 mm
    height: 50.8 mm
    resistivity: 2.998e-8 ohm m
    temperature_coefficient: 0.00383 /K
    skin_factor: 1.014
    max_temperature: 70 degC
    emissivity: 0.35
    absorptivity: 0
    weather: {air_temperature: 40 degC, wind_speed: 0 m/s, wind_angle: 90 deg, irradiance: 0 W/m2}
  figures: {ampacity_a: 545}
203.2 x 12.7 mm, wind 0 m/s at 90:
  source: Klimenta, Perović, Anđelković and Todorović, tables I to III, which stop within 0.1 K and 1 A
  command: busbar
  rtol: 0.006
  file:
    width: 203.2 mm
    height: 12.7 mm
    resistivity: 2.998e-8 ohm m
    temperature_coefficient: 0.00383 /K
    skin_factor: 1.259
    max_temperature: 70 degC
    emissivity: 0.35
    absorptivity: 0
    weather: {air_temperature: 40 degC, wind_speed: 0 m/s, wind_angle: 90 deg, irradiance: 0 W/m2}
  figures: {ampacity_a: 2279}
6.35 x 152.4 mm, wind 0.6 m/s at 90:
  source: Klimenta, Perović, Anđelković and Todorović, tables I to III, which stop within 0.1 K and 1 A
  command: busbar
  rtol: 0.006
  file:
    width: 6.35 mm
    height: 152.4 mm
    resistivity: 2.998e-8 ohm m
    temperature_coefficient: 0.00383 /K
    skin_factor: 1.092
    max_temperature: 70 degC
    emissivity: 0.5
    absorptivity: 0.35
    weather: {air_temperature: 40 degC, wind_speed: 0.6 m/s, wind_angle: 90 deg, irradiance: 1000 W/m2}
  figures: {ampacity_a: 1962}
6.35 x 50.8 mm, wind 0.6 m/s at 0:
  source: Klimenta, Perović, Anđelković and Todorović, tables I to III, which stop within 0.1 K and 1 A
  command: busbar
  rtol: 0.006
  file:
    width: 6.35 mm
    height: 50.8 mm
    resistivity: 2.998e-8 ohm m
    temperature_coefficient: 0.00383 /K
    skin_factor: 1.014
    max_temperature: 70 degC
    emissivity: 0.5
    absorptivity: 0.35
    weather: {air_temperature: 40 degC, wind_speed: 0.6 m/s, wind_angle: 0 deg, irradiance: 1000 W/m2}
  figures: {ampacity_a: 675}
200 x 15 mm, wind 0 m/s at 90, emissivity 0.9:
  source: Klimenta, Perović, Anđelković and Todorović, tables I to III, which stop within 0.1 K and 1 A
  command: busbar
  rtol: 0.006
  file:
    width: 200 mm
    height: 15 mm
    resistivity: 2.86e-8 ohm m
    temperature_coefficient: 0.004 /K
    skin_factor: 1.29
    max_temperature: 65 degC
    emissivity: 0.9
    absorptivity: 0
    weather: {air_temperature: 35 degC, wind_speed: 0 m/s, wind_angle: 90 deg, irradiance: 0 W/m2}
  figures: {ampacity_a: 3157}
6.35 x 152.4 mm, wind 0 m/s at 90, skin factor computed:
  source: Klimenta, Perović, Anđelković and Todorović, tables I to III, which stop within 0.1 K and 1 A
  command: busbar
  rtol: 0.006
  file:
    width: 6.35 mm
    height: 152.4 mm
    resistivity: 2.998e-8 ohm m
    temperature_coefficient: 0.00383 /K
    frequency: 60 Hz
    max_temperature: 70 degC
    emissivity: 0.35
    absorptivity: 0
    weather: {air_temperature: 40 degC, wind_speed: 0 m/s, wind_angle: 90 deg, irradiance: 0 W/m2}
  figures: {ampacity_a: 1371}
