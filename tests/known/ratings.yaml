# Known answers: for each case its source, its input file, and figures by their path in the JSON result.
IEEE 738-2006 example:
  source: Šiler (University of Pardubice, 2013), by the formulas; the standard rounds through its tables to 994 A
  command: rate
  rtol: 0.003
  file:
    conductor:
      diameter: 28.1 mm
      strand_diameter: 4.4 mm
      ac_resistance: {25 degC: 0.07283 ohm/km, 75 degC: 0.08688 ohm/km}
    standard: ieee738
    max_temperature: 100 degC
    emissivity: 0.5
    absorptivity: 0.5
    site: {latitude: 30 deg, longitude: 0 deg, altitude: 100 m, line_azimuth: 90 deg}
    weather: {air_temperature: 40 degC, wind_speed: 0.61 m/s, wind_angle: 90 deg, time: '2015-06-10T11:00:00Z'}
  figures: {ampacity_a: 988.7}
CIGRE 601 example A:
  source: CIGRE TB 601, annex E
  command: rate
  rtol: 0.003
  file:
    conductor:
      diameter: 28.1 mm
      strand_diameter: 4.4 mm
      ac_resistance: {25 degC: 0.07283 ohm/km, 75 degC: 0.08688 ohm/km}
    standard: cigre601
    max_temperature: 100 degC
    emissivity: 0.8
    absorptivity: 0.8
    site: {latitude: 30 deg, longitude: 0 deg, altitude: 0 m, line_azimuth: 90 deg}
    weather: {air_temperature: 40 degC, wind_speed: 0.61 m/s, wind_angle: 60 deg, time: '2015-06-10T11:00:00Z', albedo: 0.1}
  figures: {ampacity_a: 976}
240/40 CIGRE, cold wind:
  source: Pavlinić (University of Rijeka, 2020), 3.5.2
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
  figures: {ampacity_a: 2368.3}
240/40 IEEE, still sun:
  source: Pavlinić (University of Rijeka, 2020), 3.5.2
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
    standard: ieee738
    max_temperature: 80 degC
    emissivity: 0.9
    absorptivity: 0.9
    weather: {air_temperature: 40 degC, wind_speed: 0 m/s, wind_angle: 0 deg, irradiance: 1480 W/m2}
  figures: {ampacity_a: 296.98}
240/40 CIGRE, core limit:
  source: Pavlinić (University of Rijeka, 2020), 3.5.3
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
    radial_conductivity: 1 W/(m K)
  figures: {ampacity_a: 2029.7}
night:
  source: an independent program
  command: rate
  rtol: 0.003
  file:
    conductor:
      diameter: 28.1 mm
      strand_diameter: 4.4 mm
      ac_resistance: {25 degC: 0.07283 ohm/km, 75 degC: 0.08688 ohm/km}
    standard: ieee738
    max_temperature: 100 degC
    emissivity: 0.8
    absorptivity: 0.8
    site: {latitude: 30 deg, longitude: 0 deg, altitude: 0 m, line_azimuth: 90 deg}
    weather: {air_temperature: 40 degC, wind_speed: 0.61 m/s, wind_angle: 90 deg, time: '2015-06-10T00:00:00Z'}
  figures: {ampacity_a: 1135.866, heat.solar_w_per_m: 0.0}
twin bundle:
  source: an independent program
  command: rate
  rtol: 0.003
  file:
    conductor:
      diameter: 28.1 mm
      strand_diameter: 4.4 mm
      ac_resistance: {25 degC: 0.07283 ohm/km, 75 degC: 0.08688 ohm/km}
    standard: ieee738
    max_temperature: 100 degC
    emissivity: 0.8
    absorptivity: 0.8
    site: {latitude: 30 deg, longitude: 0 deg, altitude: 0 m, line_azimuth: 90 deg}
    weather: {air_temperature: 40 degC, wind_speed: 0.61 m/s, wind_angle: 90 deg, time: '2015-06-10T11:00:00Z'}
    bundle: {count: 2}
    current: 1600 A
  figures: {ampacity_a: 2050.707, temperature_degc: 80.22592}
air above the limit:
  source: an independent program
  command: rate
  rtol: 0.003
  file:
    conductor:
      diameter: 28.1 mm
      strand_diameter: 4.4 mm
      ac_resistance: {25 degC: 0.07283 ohm/km, 75 degC: 0.08688 ohm/km}
    standard: ieee738
    max_temperature: 35 degC
    emissivity: 0.8
    absorptivity: 0.8
    site: {latitude: 30 deg, longitude: 0 deg, altitude: 0 m, line_azimuth: 90 deg}
    weather: {air_temperature: 40 degC, wind_speed: 0.61 m/s, wind_angle: 90 deg, time: '2015-06-10T11:00:00Z'}
  figures: {ampacity_a: 0.0}
wind by compass:
  source: an independent program
  command: rate
  rtol: 0.003
  file:
    conductor:
      diameter: 28.1 mm
      strand_diameter: 4.4 mm
      ac_resistance: {25 degC: 0.07283 ohm/km, 75 degC: 0.08688 ohm/km}
    standard: ieee738
    max_temperature: 100 degC
    emissivity: 0.8
    absorptivity: 0.8
    site: {latitude: 30 deg, longitude: 0 deg, altitude: 0 m, line_azimuth: 90 deg}
    weather: {air_temperature: 40 degC, wind_speed: 2 m/s, time: '2015-06-10T11:00:00Z', wind_direction: 240 deg}
  figures: {ampacity_a: 1191.949}
