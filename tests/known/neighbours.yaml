# Known answers: for each case its source, its input file, and figures by their path in the JSON result.
a line beside it for part of the way:
  source: an independent program, checked against OpenDSS to 0.2 %
  command: calc
  rtol: 0.0001
  file:
    frequency: 50 Hz
    voltage: 400 kV
    conductors:
      phase: {diameter: 29.63 mm, dc_resistance: 0.065 ohm/km, thickness_ratio: 0.3}
      shield: {diameter: 21.2 mm, dc_resistance: 0.157 ohm/km, core_diameter: 9 mm}
    towers:
      portal:
        circuits:
        - - {x: -11 m, y: 20 m}
          - {x: 0 m, y: 20 m}
          - {x: 11 m, y: 20 m}
        earth_wires:
        - {x: -5.5 m, y: 31 m}
        - {x: 5.5 m, y: 31 m}
      tension:
        circuits:
        - - {x: -12.5 m, y: 23 m}
          - {x: 0 m, y: 23 m}
          - {x: 12.5 m, y: 23 m}
        earth_wires:
        - {x: -6.5 m, y: 33 m}
        - {x: 6.5 m, y: 33 m}
    defaults:
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 6.6 m
      earth_wire: shield
      earth_wire_sag: 5 m
    sections:
    - {length: 30 km}
    - {length: 45 km, phasing: BCA, earth_resistivity: 600 ohm m}
    neighbours:
    - name: V402
      voltage: 400 kV
      current: -900 A
      tower: tension
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 7 m
      earth_wire: shield
      offset: -55 m
      from: 12 km
      to: 44 km
      phasing: CBA
    unbalance:
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
  figures: {length_km: 75.0, line.circuits.0.r1_ohm_per_km: 0.02219242, line.circuits.0.x1_ohm_per_km: 0.2947125, line.circuits.0.c1_nf_per_km: 12.38541,
    line.circuits.0.r0_ohm_per_km: 0.1120589, line.circuits.0.x0_ohm_per_km: 0.6910967, line.circuits.0.c0_nf_per_km: 8.432381,
    neighbours.0.couplings.0.r0m_ohm: 1.990517, neighbours.0.couplings.0.x0m_ohm: 5.296558, neighbours.0.couplings.0.c0m_nf: -11.1778,
    unbalance.in_service.worst_percent: 2.448719, unbalance.in_service.worst_negative_percent: 2.401125, unbalance.in_service.passed: true,
    unbalance.in_service.states.normal.worst_percent: 2.448719, unbalance.in_service.states.reversed.worst_percent: 0.3776237,
    unbalance.in_service.states.V402 reversed.worst_percent: 0.5698909}
an underbuilt circuit for the first 18 km:
  source: an independent program, checked against OpenDSS to 0.2 %
  command: calc
  rtol: 0.0001
  file:
    frequency: 50 Hz
    voltage: 400 kV
    conductors:
      phase: {diameter: 29.63 mm, dc_resistance: 0.065 ohm/km, thickness_ratio: 0.3}
      shield: {diameter: 21.2 mm, dc_resistance: 0.157 ohm/km, core_diameter: 9 mm}
      small: {diameter: 21.8 mm, dc_resistance: 0.119 ohm/km, core_diameter: 8 mm}
    towers:
      portal:
        circuits:
        - - {x: -11 m, y: 20 m}
          - {x: 0 m, y: 20 m}
          - {x: 11 m, y: 20 m}
        earth_wires:
        - {x: -5.5 m, y: 31 m}
        - {x: 5.5 m, y: 31 m}
      underbuilt:
        circuits:
        - - {x: -11 m, y: 34 m}
          - {x: 0 m, y: 34 m}
          - {x: 11 m, y: 34 m}
        - - {x: -5 m, y: 22 m}
          - {x: 0 m, y: 22 m}
          - {x: 5 m, y: 22 m}
        earth_wires:
        - {x: -5.5 m, y: 44 m}
        - {x: 5.5 m, y: 44 m}
    defaults:
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 6.6 m
      earth_wire: shield
      earth_wire_sag: 5 m
    sections:
    - length: 18 km
      tower: underbuilt
      phasing: [ABC, none]
    - {length: 50 km}
    neighbours:
    - name: L1134
      voltage: 110 kV
      current: 400 A
      tower: shared
      conductor: small
      bundle: {count: 1}
      sag: 7 m
      to: 18 km
      phasing: [none, BAC]
      angle: -30 deg
    unbalance:
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
  figures: {length_km: 68.0, line.circuits.0.r1_ohm_per_km: 0.02219, line.circuits.0.x1_ohm_per_km: 0.2947873, line.circuits.0.c1_nf_per_km: 12.34685,
    line.circuits.0.r0_ohm_per_km: 0.1184803, line.circuits.0.x0_ohm_per_km: 0.6908173, line.circuits.0.c0_nf_per_km: 8.281944,
    neighbours.0.couplings.0.r0m_ohm: 1.688308, neighbours.0.couplings.0.x0m_ohm: 7.548181, neighbours.0.couplings.0.c0m_nf: -34.24614,
    unbalance.in_service.worst_percent: 1.889913, unbalance.in_service.worst_negative_percent: 4.092639, unbalance.in_service.passed: true,
    unbalance.in_service.states.normal.worst_percent: 1.889913, unbalance.in_service.states.reversed.worst_percent: 1.853735,
    unbalance.in_service.states.L1134 reversed.worst_percent: 1.885386}
an oblique approach:
  source: an independent program, checked against OpenDSS to 0.2 %
  command: calc
  rtol: 0.01
  file:
    frequency: 50 Hz
    voltage: 400 kV
    conductors:
      phase: {diameter: 29.63 mm, dc_resistance: 0.065 ohm/km, thickness_ratio: 0.3}
      shield: {diameter: 21.2 mm, dc_resistance: 0.157 ohm/km, core_diameter: 9 mm}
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
      earth_wire: shield
      earth_wire_sag: 5 m
    sections:
    - {length: 20 km}
    neighbours:
    - name: V402
      voltage: 400 kV
      current: 1500 A
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 7 m
      earth_wire: shield
      offset: [400 m, 40 m]
      from: 4 km
      to: 16 km
  figures: {length_km: 20.0, line.circuits.0.r1_ohm_per_km: 0.02218141, line.circuits.0.x1_ohm_per_km: 0.2947961, line.circuits.0.c1_nf_per_km: 12.38284,
    line.circuits.0.r0_ohm_per_km: 0.111127, line.circuits.0.x0_ohm_per_km: 0.6836028, line.circuits.0.c0_nf_per_km: 8.417032,
    neighbours.0.couplings.0.r0m_ohm: 0.5668579, neighbours.0.couplings.0.x0m_ohm: 0.9460522, neighbours.0.couplings.0.c0m_nf: -0.6332562}
