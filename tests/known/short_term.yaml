# Known answers: for each case its source, its input file, and figures by their path in the JSON result.
240/40 CIGRE, 10 min:
  source: Pavlinić (University of Rijeka, 2020), table 27
  command: rate
  rtol: 0.003
  file:
    conductor:
      diameter: 21.9 mm
      strand_diameter: 3.45 mm
      core_diameter: 8.04 mm
      ac_resistance: {25 degC: 0.12216 ohm/km, 75 degC: 0.14633 ohm/km}
      aluminium_mass: 657.1 kg/km
      steel_mass: 307.31 kg/km
    standard: cigre601
    max_temperature: 80 degC
    emissivity: 0.9
    absorptivity: 0.9
    weather: {air_temperature: 20 degC, wind_speed: 1 m/s, wind_angle: 90 deg, irradiance: 0 W/m2}
    transient: {duration: 10 min, initial_temperature: 40 degC}
  figures: {transient.ampacity_a: 991.49}
490/65 IEEE, 10 min:
  source: Pavlinić (University of Rijeka, 2020), table 27
  command: rate
  rtol: 0.003
  file:
    conductor:
      diameter: 30.6 mm
      strand_diameter: 3.4 mm
      core_diameter: 10.2 mm
      ac_resistance: {25 degC: 0.064076 ohm/km, 75 degC: 0.076745 ohm/km}
      aluminium_mass: 1325.2 kg/km
      steel_mass: 494.42 kg/km
    standard: ieee738
    max_temperature: 80 degC
    emissivity: 0.9
    absorptivity: 0.9
    weather: {air_temperature: 23 degC, wind_speed: 0.6 m/s, wind_angle: 20 deg, irradiance: 1000 W/m2}
    transient: {duration: 10 min, initial_temperature: 40 degC}
  figures: {transient.ampacity_a: 1323.21}
starting colder than the air:
  source: an independent program
  command: rate
  rtol: 0.003
  file:
    conductor:
      diameter: 26.6 mm
      strand_diameter: 4.2 mm
      core_diameter: 9.8 mm
      ac_resistance: {25 degC: 0.084963 ohm/km, 75 degC: 0.10178 ohm/km}
      aluminium_mass: 973.67 kg/km
      steel_mass: 446.03 kg/km
    standard: ieee738
    max_temperature: 80 degC
    emissivity: 0.9
    absorptivity: 0.9
    weather: {air_temperature: 35 degC, wind_speed: 0.5 m/s, wind_angle: 45 deg, irradiance: 900 W/m2}
    transient: {duration: 15 min, initial_temperature: 10 degC}
  figures: {transient.ampacity_a: 980.6382}
the same by collocation:
  source: Pavlinić (University of Rijeka, 2020), table 27
  command: rate
  rtol: 0.005
  file:
    conductor:
      diameter: 21.9 mm
      strand_diameter: 3.45 mm
      core_diameter: 8.04 mm
      ac_resistance: {25 degC: 0.12216 ohm/km, 75 degC: 0.14633 ohm/km}
      aluminium_mass: 657.1 kg/km
      steel_mass: 307.31 kg/km
    standard: cigre601
    max_temperature: 80 degC
    emissivity: 0.9
    absorptivity: 0.9
    weather: {air_temperature: 20 degC, wind_speed: 1 m/s, wind_angle: 90 deg, irradiance: 0 W/m2}
    transient: {duration: 10 min, initial_temperature: 40 degC, method: collocation}
  figures: {transient.ampacity_a: 991.49}
weather worsens at 5 min:
  source: an independent program
  command: rate
  rtol: 0.003
  file:
    conductor:
      diameter: 21.9 mm
      strand_diameter: 3.45 mm
      core_diameter: 8.04 mm
      ac_resistance: {25 degC: 0.12216 ohm/km, 75 degC: 0.14633 ohm/km}
      aluminium_mass: 657.1 kg/km
      steel_mass: 307.31 kg/km
    standard: cigre601
    max_temperature: 80 degC
    emissivity: 0.9
    absorptivity: 0.9
    weather:
    - {air_temperature: 20 degC, wind_speed: 1 m/s, wind_angle: 90 deg, irradiance: 0 W/m2}
    - {air_temperature: 23 degC, wind_speed: 0.6 m/s, wind_angle: 20 deg, irradiance: 1000 W/m2, from: 5 min}
    transient: {duration: 10 min, initial_temperature: 40 degC}
  figures: {transient.ampacity_a: 832.4856}
core limit, 10 min:
  source: Pavlinić (University of Rijeka, 2020), tables 13 and 24
  command: rate
  rtol: 0.003
  file:
    conductor:
      diameter: 21.9 mm
      strand_diameter: 3.45 mm
      core_diameter: 8.04 mm
      ac_resistance: {25 degC: 0.12216 ohm/km, 75 degC: 0.14633 ohm/km}
      aluminium_mass: 657.1 kg/km
      steel_mass: 307.31 kg/km
    standard: cigre601
    max_temperature: 80 degC
    emissivity: 0.9
    absorptivity: 0.9
    weather: {air_temperature: -20 degC, wind_speed: 10 m/s, wind_angle: 90 deg, irradiance: 0 W/m2}
    transient: {duration: 10 min, initial_temperature: 0 degC}
    radial_conductivity: 1 W/(m K)
  figures: {transient.ampacity_a: 2034.4}
