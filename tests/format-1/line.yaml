# Every key of a line file in format 1.
format: 1
name: Every key
frequency: 50 Hz
voltage: [400 kV, 110 kV]
earth_model: carson
bundle_model: explicit
libraries: [company.yaml]
conductors:
  tube: {diameter: 29.63 mm, dc_resistance: 0.065 ohm/km, thickness_ratio: 0.3, reference_temperature: 25 degC,
         temperature_coefficient: 0.004 /K, aluminium_layers: 3, aluminium_mass: 1300 kg/km, steel_mass: 480 kg/km,
         strand_diameter: 3.3 mm, aliases: [big], description: a tube, source: made up}
  points: {diameter: 0.858 in, gmr: 0.0289 ft, ac_resistance: {25 degC: 0.12 ohm/km, 75 degC: 0.143 ohm/km},
           core_diameter: 8 mm, heat_capacity: 750 J/(m K)}
  steel: {diameter: 11 mm, dc_resistance: 2.5 ohm/km, relative_permeability: 40, caution: an example}
towers:
  mixed:
    heights: at-tower
    circuits:
      - [{x: -9.6 m, y: 29.16 m}, {x: -13.6 m, y: 17.95 m}, {x: -7.3 m, y: 17.95 m}]
      - [{x: 9.6 m, y: 29.16 m}, {x: 13.6 m, y: 17.95 m}, {x: 7.3 m, y: 17.95 m}]
    earth_wires: [{x: -12.1 m, y: 37.5 m}, {x: 12.1 m, y: 37.5 m}]
defaults: {tower: mixed, conductor: [big, points], bundle: [3 x 400 mm, none], sag: [6.6 m, 6 m], earth_wire: [steel, Lynx]}
sections:
  - {name: first, length: 40 km, phasing: [ABC, L3 L2 L1], earth_wire_sag: 5 m, earth_wire_bonding: [segmented, continuous]}
  - {length: 20 mi, temperature: 60 degC, earth_resistivity: 300 ohm m, earth_wire: [none, 490/65],
     bundle: [{count: 3, diameter: 460 mm, angle: 90 deg}, {offsets: [{x: 0, y: 0.2 m}, {x: 0, y: -0.2 m}]}]}
unbalance:
  current: [rated, 400 A]
  power_factor: 0.95
  limit: 6 %
  negative_sequence_limit: 9 %
  sending: [{short_circuit_power: 20 GVA, x_over_r: 12, z0_over_z1: 1.2}, {short_circuit_power: 2 GVA}]
  receiving: [{short_circuit_power: 8 GVA}, stiff]
  termination: grid
  line_model: pi
  voltages: [{magnitude: 231 kV, angle: 0}, {magnitude: 230 kV, angle: -120 deg}, {magnitude: 232 kV, angle: 120 deg},
             {magnitude: 63 kV, angle: 0}, {magnitude: 64 kV, angle: -120 deg}, {magnitude: 63 kV, angle: 120 deg}]
  currents: [{magnitude: 990 A, angle: 0}, {magnitude: 1 kA, angle: -120 deg}, {magnitude: 1 kA, angle: 120 deg},
             {magnitude: 400 A, angle: 0}, {magnitude: 400 A, angle: -121 deg}, {magnitude: 400 A, angle: 120 deg}]
transposition: {sites: [20 km, 50 km], moves: rotate, max_towers: 2, rephase: false, keep_end_phasing: true}
uncertainty:
  earth_resistivity: [30 ohm m, 1000 ohm m]
  sag: [5 m, 9 m]
  earth_wire_sag: [4 m, 6 m]
  temperature: [10 degC, 80 degC]
  sending_short_circuit_power: [15 GVA, 25 GVA]
  receiving_short_circuit_power: [4 GVA, 12 GVA]
  samples: 20
  seed: 7
rating:
  standard: ieee738
  max_temperature: 80 degC
  emissivity: 0.8
  absorptivity: 0.7
  radial_conductivity: 1.5 W/(m K)
  site: {latitude: 49 deg, longitude: 17 deg, altitude: 300 m, line_azimuth: 45 deg}
  weather: {air_temperature: 35 degC, wind_speed: 0.6 m/s, wind_angle: 90 deg, time: 2025-07-01T11:00:00Z, atmosphere: industrial}
  current: [1500 A, rated]
