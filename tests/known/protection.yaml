# Known answers: for each case its source, its input file, and figures by their path in the JSON result.
relay data of a double circuit:
  source: an independent program
  command: relay
  rtol: 0.0001
  file:
    frequency: 50 Hz
    voltage: 400 kV
    conductors:
      phase: {diameter: 29.63 mm, dc_resistance: 0.065 ohm/km, thickness_ratio: 0.3}
      shield: {diameter: 21.2 mm, dc_resistance: 0.157 ohm/km, core_diameter: 9 mm}
    towers:
      donau:
        circuits:
        - - {x: -9.6 m, y: 29.16 m}
          - {x: -13.6 m, y: 17.95 m}
          - {x: -7.3 m, y: 17.95 m}
        - - {x: 9.6 m, y: 29.16 m}
          - {x: 13.6 m, y: 17.95 m}
          - {x: 7.3 m, y: 17.95 m}
        earth_wires:
        - {x: -12.1 m, y: 37.5 m}
        - {x: 12.1 m, y: 37.5 m}
    defaults:
      tower: donau
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 6.6 m
      earth_wire: shield
      earth_wire_sag: 5 m
    sections:
    - {length: 40 km}
    - {length: 35 km, earth_resistivity: 900 ohm m}
    relay: {ct: 1200/5, vt: 400000/100}
  figures: {circuits.0.z1_ohm.re: 1.662359, circuits.0.z1_ohm.im: 20.32264, circuits.0.z0_ohm.re: 9.110885, circuits.0.z0_ohm.im: 60.21504,
    circuits.0.k0.re: 0.6598961, circuits.0.k0.im: -0.0681928, circuits.0.re_over_rl: 1.493565, circuits.0.xe_over_xl: 0.654318,
    circuits.0.z1_secondary_ohm.re: 0.09974156, circuits.0.z1_secondary_ohm.im: 1.219358, circuits.0.parallels.0.z0m_ohm.re: 7.311216,
    circuits.0.parallels.0.z0m_ohm.im: 28.88729, circuits.0.parallels.0.k0m.re: 0.4804061, circuits.0.parallels.0.k0m.im: -0.08062263,
    circuits.0.parallels.0.rm_over_rl: 1.466032, circuits.0.parallels.0.xm_over_xl: 0.4738113, circuits.0.parallels.0.k0_earthed.re: 0.4298071,
    circuits.0.parallels.0.k0_earthed.im: -0.005998918, circuits.0.parallels.0.k0_in_service.re: 1.140302, circuits.0.parallels.0.k0_in_service.im: -0.1488154,
    circuits.1.z1_ohm.re: 1.662359, circuits.1.z1_ohm.im: 20.32264, circuits.1.z0_ohm.re: 9.110885, circuits.1.z0_ohm.im: 60.21504,
    circuits.1.k0.re: 0.6598961, circuits.1.k0.im: -0.0681928, circuits.1.re_over_rl: 1.493565, circuits.1.xe_over_xl: 0.654318,
    circuits.1.z1_secondary_ohm.re: 0.09974156, circuits.1.z1_secondary_ohm.im: 1.219358, circuits.1.parallels.0.z0m_ohm.re: 7.311216,
    circuits.1.parallels.0.z0m_ohm.im: 28.88729, circuits.1.parallels.0.k0m.re: 0.4804061, circuits.1.parallels.0.k0m.im: -0.08062263,
    circuits.1.parallels.0.rm_over_rl: 1.466032, circuits.1.parallels.0.xm_over_xl: 0.4738113, circuits.1.parallels.0.k0_earthed.re: 0.4298071,
    circuits.1.parallels.0.k0_earthed.im: -0.005998918, circuits.1.parallels.0.k0_in_service.re: 1.140302, circuits.1.parallels.0.k0_in_service.im: -0.1488154}
'secondary ohms of a relay manual''s example: 5.81 ohm at 79.4 deg':
  source: a distance relay manual's worked example, 5.81 ohm at 79.4 deg secondary
  command: relay
  rtol: 0.002
  file:
    frequency: 50 Hz
    voltage: 230 kV
    sections:
    - length: 100 km
      sequence_values: {r1: 0.089 ohm/km, x1: 0.476 ohm/km, c1: 9 nF/km, r0: 0.426 ohm/km, x0: 1.576 ohm/km, c0: 6 nF/km}
    relay: {ct: 1200/5, vt: 230000/115}
  figures: {circuits.0.z1_secondary_ohm.re: 1.068757, circuits.0.z1_secondary_ohm.im: 5.710854}
the fence of the EMTP Theory Book, figure 4.11:
  source: Dommel, EMTP Theory Book, figure 4.11
  command: induced
  rtol: 0.012
  file:
    frequency: 60 Hz
    voltage: [345 kV, none]
    conductors:
      p: {diameter: 12.7 mm, ac_resistance: 0.348 ohm/km, gmr: 1.8244 mm}
      fence: {diameter: 4.064 mm, ac_resistance: 1.802 ohm/km}
    towers:
      t:
        circuits:
        - - {x: 0 m, y: 12.192 m}
          - {x: -3.048 m, y: 12.192 m}
          - {x: 3.048 m, y: 12.192 m}
        - - {x: -9.144 m, y: 3.048 m}
    sections:
    - length: 2 km
      tower: t
      conductor: [p, fence]
      phasing: [ABC, A]
    unbalance: {current: 1000 A}
  figures: {circuits.1.floating_kv: 3.97, circuits.1.one_end_voltage_kv: 0.043}
induced in the circuit that is out:
  source: an independent program
  command: induced
  rtol: 0.0001
  file:
    frequency: 50 Hz
    voltage: 400 kV
    conductors:
      phase: {diameter: 29.63 mm, dc_resistance: 0.065 ohm/km, thickness_ratio: 0.3}
      shield: {diameter: 21.2 mm, dc_resistance: 0.157 ohm/km, core_diameter: 9 mm}
    towers:
      donau:
        circuits:
        - - {x: -9.6 m, y: 29.16 m}
          - {x: -13.6 m, y: 17.95 m}
          - {x: -7.3 m, y: 17.95 m}
        - - {x: 9.6 m, y: 29.16 m}
          - {x: 13.6 m, y: 17.95 m}
          - {x: 7.3 m, y: 17.95 m}
        earth_wires:
        - {x: -12.1 m, y: 37.5 m}
        - {x: 12.1 m, y: 37.5 m}
    defaults:
      tower: donau
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 6.6 m
      earth_wire: shield
      earth_wire_sag: 5 m
    sections:
    - {length: 40 km}
    - length: 35 km
      phasing: [BCA, CBA]
    unbalance: {current: 2000 A}
  figures: {circuits.0.floating_kv: 12.97909, circuits.0.earthed_current_a: 74.55538, circuits.0.one_end_voltage_kv: 1.640448,
    circuits.0.one_end_current_a: 2.93619, circuits.1.floating_kv: 11.38131, circuits.1.earthed_current_a: 76.28471, circuits.1.one_end_voltage_kv: 2.267923,
    circuits.1.one_end_current_a: 2.804971}
an earth fault at each tower, with two unlike earth wires:
  source: an independent program, whose earth faults OpenDSS confirms to 1e-6
  command: earth-fault
  rtol: 0.001
  file:
    frequency: 50 Hz
    voltage: 400 kV
    conductors:
      phase: {diameter: 29.63 mm, dc_resistance: 0.065 ohm/km, thickness_ratio: 0.3}
      shield: {diameter: 21.2 mm, dc_resistance: 0.157 ohm/km, core_diameter: 9 mm}
      steel: {diameter: 11 mm, dc_resistance: 2.5 ohm/km, relative_permeability: 40}
    towers:
      portal:
        circuits:
        - - {x: -11 m, y: 20 m}
          - {x: 0 m, y: 20 m}
          - {x: 11 m, y: 20 m}
        earth_wires:
        - {x: -5.5 m, y: 31 m}
        - {x: 5.5 m, y: 31 m}
    defaults:
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 6.6 m
      earth_wire: [shield, steel]
      earth_wire_sag: 5 m
    sections:
    - {length: 4.2 km}
    unbalance:
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
    earth_fault: {duration: 0.3 s, footing_resistance: 10 ohm, station_resistance: 0.2 ohm}
  figures:
    reduction_factor.re: 0.6270946
    reduction_factor.im: -0.05858754
    earth_wires.0.worst_current_a: 30901.96
    earth_wires.0.i2t_ka2_s: 286.4793
    earth_wires.1.worst_current_a: 5519.659
    earth_wires.1.i2t_ka2_s: 9.139989
    structures.0.fault_current_a: 42171.35
    structures.0.tower_potential_kv: 0.9915266
    structures.0.earth_wire_currents_a: [3170.473, 578.194]
    structures.1.fault_current_a: 41083.45
    structures.1.tower_potential_kv: 5.69055
    structures.1.earth_wire_currents_a: [30901.96, 5519.659]
    structures.3.fault_current_a: 39438.69
    structures.3.tower_potential_kv: 12.13479
    structures.3.earth_wire_currents_a: [25514.94, 4545.984]
    structures.12.fault_current_a: 36503.43
    structures.12.tower_potential_kv: 3.157346
    structures.12.earth_wire_currents_a: [10145.79, 1803.704]
