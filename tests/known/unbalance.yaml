# Known answers: for each case its source, its input file, and figures by their path in the JSON result.
flat line, untransposed:
  source: an independent high-precision program
  command: calc
  rtol: 0.0001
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
      cat:
        circuits:
        - - {x: -6.8 m, y: 20 m}
          - {x: 0 m, y: 28.8 m}
          - {x: 6.8 m, y: 20 m}
        earth_wires:
        - {x: -3.5 m, y: 33.7 m}
        - {x: 3.5 m, y: 33.7 m}
    defaults:
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 9 m
      earth_wire: shield
      earth_wire_sag: 7 m
    sections:
    - {length: 100 km}
    unbalance: {current: 1000 A}
  figures:
    phases: [1A, 1B, 1C]
    line.circuits.0.r1_ohm_per_km: 0.02216295
    line.circuits.0.x1_ohm_per_km: 0.2948733
    line.circuits.0.c1_nf_per_km: 12.43206
    line.circuits.0.r0_ohm_per_km: 0.1185025
    line.circuits.0.x0_ohm_per_km: 0.6959606
    line.circuits.0.c0_nf_per_km: 8.661367
    line.c_nf_per_km:
    - [11.05145, -1.672354, -0.4259827]
    - [-1.672354, 11.42258, -1.672354]
    - [-0.4259827, -1.672354, 11.05145]
    line.z012_ohm_per_km.im:
    - [0.6959606, -0.004275059, -0.003532804]
    - [-0.003532804, 0.2948733, 0.01442353]
    - [-0.004275059, 0.01400676, 0.2948733]
    line.circuits.0.natural_power_mva: 581.483
    line.circuits.0.k0.re: 0.4589931
    unbalance.termination: sending-end
    unbalance.passed: true
    unbalance.worst_percent: 0.6326634
    unbalance.cases.sending-end.worst_percent: 0.6326634
    unbalance.cases.sending-end.worst_negative_percent: 0.690039
    unbalance.cases.load.worst_percent: 1.538544
    unbalance.cases.load.worst_negative_percent: 1.90728
    unbalance.cases.grid.worst_percent: 3.690013
    unbalance.cases.grid.worst_negative_percent: 9.666464
    unbalance.cases.load.circuits.0.receiving.voltage_unbalance_percent: 1.211335
exact thirds are not perfect:
  source: an independent high-precision program
  command: calc
  rtol: 0.0001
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
      cat:
        circuits:
        - - {x: -6.8 m, y: 20 m}
          - {x: 0 m, y: 28.8 m}
          - {x: 6.8 m, y: 20 m}
        earth_wires:
        - {x: -3.5 m, y: 33.7 m}
        - {x: 3.5 m, y: 33.7 m}
    defaults:
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 9 m
      earth_wire: shield
      earth_wire_sag: 7 m
    sections:
    - {length: 100 km, phasing: ABC}
    - {length: 100 km, phasing: BCA}
    - {length: 100 km, phasing: CAB}
    unbalance: {current: 1000 A}
  figures:
    phases: [1A, 1B, 1C]
    line.circuits.0.r1_ohm_per_km: 0.02216295
    line.circuits.0.x1_ohm_per_km: 0.2948733
    line.circuits.0.c1_nf_per_km: 12.43206
    line.circuits.0.r0_ohm_per_km: 0.1185025
    line.circuits.0.x0_ohm_per_km: 0.6959606
    line.circuits.0.c0_nf_per_km: 8.661367
    line.equivalent_pi.z_ohm.im:
    - [125.6634, 38.6588, 38.74833]
    - [38.63185, 125.6634, 38.72455]
    - [38.72455, 38.74833, 125.6689]
    line.equivalent_pi.y_sending_us.im:
    - [519.3056, -59.16191, -32.40777]
    - [-58.06796, 544.543, -85.86397]
    - [-30.50562, -87.76612, 532.0767]
    unbalance.termination: sending-end
    unbalance.passed: true
    unbalance.worst_percent: 0.240987
    unbalance.cases.sending-end.worst_percent: 0.240987
    unbalance.cases.sending-end.worst_negative_percent: 0.3658963
    unbalance.cases.load.worst_percent: 0.5164559
    unbalance.cases.load.worst_negative_percent: 0.7159225
    unbalance.cases.grid.worst_percent: 0.5032224
    unbalance.cases.grid.worst_negative_percent: 0.9831116
    unbalance.cases.load.circuits.0.receiving.voltage_unbalance_percent: 0.3513003
two towers, two soils, two earth wires, hot:
  source: an independent high-precision program
  command: calc
  rtol: 0.0001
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
      cat:
        circuits:
        - - {x: -6.8 m, y: 20 m}
          - {x: 0 m, y: 28.8 m}
          - {x: 6.8 m, y: 20 m}
        earth_wires:
        - {x: -3.5 m, y: 33.7 m}
        - {x: 3.5 m, y: 33.7 m}
    defaults:
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 9 m
      earth_wire: shield
      earth_wire_sag: 7 m
      temperature: 80 degC
    sections:
    - {length: 35 km}
    - length: 60 km
      tower: cat
      phasing: CAB
      earth_resistivity: 800 ohm m
      earth_wire: [shield, steel]
    unbalance:
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
      power_factor: 0.95
  figures:
    phases: [1A, 1B, 1C]
    line.circuits.0.r1_ohm_per_km: 0.02743746
    line.circuits.0.x1_ohm_per_km: 0.2885432
    line.circuits.0.c1_nf_per_km: 12.65068
    line.circuits.0.r0_ohm_per_km: 0.1593748
    line.circuits.0.x0_ohm_per_km: 0.7956437
    line.circuits.0.c0_nf_per_km: 8.389527
    sections.1.r_ohm_per_km:
    - [0.0834912, 0.05213939, 0.05186748]
    - [0.05213939, 0.07613755, 0.04869591]
    - [0.05186748, 0.04869591, 0.07551435]
    line.x_ohm_per_km:
    - [0.4390411, 0.1727947, 0.1568177]
    - [0.1727947, 0.4667346, 0.1774881]
    - [0.1568177, 0.1774881, 0.4669542]
    unbalance.termination: grid
    unbalance.passed: true
    unbalance.worst_percent: 3.846965
    unbalance.cases.sending-end.worst_percent: 0.2374606
    unbalance.cases.sending-end.worst_negative_percent: 0.1975796
    unbalance.cases.load.worst_percent: 1.576323
    unbalance.cases.load.worst_negative_percent: 0.555452
    unbalance.cases.grid.worst_percent: 3.846965
    unbalance.cases.grid.worst_negative_percent: 1.605212
    unbalance.cases.load.circuits.0.receiving.voltage_unbalance_percent: 0.3498553
double circuit between networks:
  source: an independent high-precision program
  command: calc
  rtol: 0.0001
  file:
    frequency: 50 Hz
    voltage: 400 kV
    conductors:
      phase: {diameter: 29.63 mm, dc_resistance: 0.065 ohm/km, thickness_ratio: 0.3}
      shield: {diameter: 21.2 mm, dc_resistance: 0.157 ohm/km, core_diameter: 9 mm}
      steel: {diameter: 11 mm, dc_resistance: 2.5 ohm/km, relative_permeability: 40}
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
    - length: 40 km
      phasing: [ABC, ABC]
    - length: 35 km
      phasing: [BCA, CBA]
    unbalance:
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
  figures:
    phases: [1A, 1B, 1C, 2A, 2B, 2C]
    line.circuits.0.r1_ohm_per_km: 0.02219399
    line.circuits.0.x1_ohm_per_km: 0.2709263
    line.circuits.0.c1_nf_per_km: 13.41399
    line.circuits.0.r0_ohm_per_km: 0.1183227
    line.circuits.0.x0_ohm_per_km: 0.7809391
    line.circuits.0.c0_nf_per_km: 7.669144
    line.couplings.0.x0m_ohm_per_km: 0.3632473
    line.couplings.0.c0m_nf_per_km: -1.43923
    unbalance.termination: grid
    unbalance.passed: false
    unbalance.worst_percent: 7.590982
    unbalance.cases.sending-end.worst_percent: 0.5240501
    unbalance.cases.sending-end.worst_negative_percent: 0.3807875
    unbalance.cases.load.worst_percent: 2.02234
    unbalance.cases.load.worst_negative_percent: 0.8895442
    unbalance.cases.grid.worst_percent: 7.590982
    unbalance.cases.grid.worst_negative_percent: 4.091153
    unbalance.cases.load.circuits.0.receiving.voltage_unbalance_percent: 0.5127197
equivalent bundle, complex depth, nominal pi:
  source: an independent high-precision program
  command: calc
  rtol: 0.0001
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
      cat:
        circuits:
        - - {x: -6.8 m, y: 20 m}
          - {x: 0 m, y: 28.8 m}
          - {x: 6.8 m, y: 20 m}
        earth_wires:
        - {x: -3.5 m, y: 33.7 m}
        - {x: 3.5 m, y: 33.7 m}
    defaults:
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 9 m
      earth_wire: shield
      earth_wire_sag: 7 m
    sections:
    - {length: 400 km}
    unbalance: {current: 1000 A, line_model: pi}
    bundle_model: equivalent
    earth_model: complex-depth
  figures:
    phases: [1A, 1B, 1C]
    line.circuits.0.r1_ohm_per_km: 0.02214532
    line.circuits.0.x1_ohm_per_km: 0.2948954
    line.circuits.0.c1_nf_per_km: 12.43149
    line.circuits.0.r0_ohm_per_km: 0.1189911
    line.circuits.0.x0_ohm_per_km: 0.6994196
    line.circuits.0.c0_nf_per_km: 8.661132
    unbalance.termination: sending-end
    unbalance.passed: true
    unbalance.worst_percent: 2.38348
    unbalance.cases.sending-end.worst_percent: 2.38348
    unbalance.cases.sending-end.worst_negative_percent: 2.719568
    unbalance.cases.load.worst_percent: 4.284041
    unbalance.cases.load.worst_negative_percent: 7.347188
    unbalance.cases.grid.worst_percent: 3.803047
    unbalance.cases.grid.worst_negative_percent: 9.749381
    unbalance.cases.load.circuits.0.receiving.voltage_unbalance_percent: 4.533907
equivalent depth, nominal T:
  source: an independent high-precision program
  command: calc
  rtol: 0.0001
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
      cat:
        circuits:
        - - {x: -6.8 m, y: 20 m}
          - {x: 0 m, y: 28.8 m}
          - {x: 6.8 m, y: 20 m}
        earth_wires:
        - {x: -3.5 m, y: 33.7 m}
        - {x: 3.5 m, y: 33.7 m}
    defaults:
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 9 m
      earth_wire: shield
      earth_wire_sag: 7 m
    sections:
    - {length: 400 km}
    unbalance: {current: 1000 A, line_model: t}
    earth_model: equivalent-depth
  figures:
    phases: [1A, 1B, 1C]
    line.circuits.0.r1_ohm_per_km: 0.02214536
    line.circuits.0.x1_ohm_per_km: 0.2948768
    line.circuits.0.c1_nf_per_km: 12.43206
    line.circuits.0.r0_ohm_per_km: 0.117668
    line.circuits.0.x0_ohm_per_km: 0.6882648
    line.circuits.0.c0_nf_per_km: 8.661367
    unbalance.termination: sending-end
    unbalance.passed: true
    unbalance.worst_percent: 2.581557
    unbalance.cases.sending-end.worst_percent: 2.581557
    unbalance.cases.sending-end.worst_negative_percent: 2.800554
    unbalance.cases.load.worst_percent: 4.65386
    unbalance.cases.load.worst_negative_percent: 7.227476
    unbalance.cases.grid.worst_percent: 4.128757
    unbalance.cases.grid.worst_negative_percent: 9.658586
    unbalance.cases.load.circuits.0.receiving.voltage_unbalance_percent: 4.336486
light load nears the limit:
  source: an independent high-precision program
  command: check
  rtol: 0.0001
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
      cat:
        circuits:
        - - {x: -6.8 m, y: 20 m}
          - {x: 0 m, y: 28.8 m}
          - {x: 6.8 m, y: 20 m}
        earth_wires:
        - {x: -3.5 m, y: 33.7 m}
        - {x: 3.5 m, y: 33.7 m}
    defaults:
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 9 m
      earth_wire: shield
      earth_wire_sag: 7 m
    sections:
    - {length: 100 km}
    unbalance: {current: 100 A}
  figures: {termination: sending-end, passed: true, worst_percent: 4.717965, cases.sending-end.worst_percent: 4.717965,
    cases.sending-end.worst_negative_percent: 5.154979, cases.load.worst_percent: 4.807748, cases.load.worst_negative_percent: 5.242236,
    cases.grid.worst_percent: 4.302954, cases.grid.worst_negative_percent: 9.914657, cases.load.circuits.0.receiving.voltage_unbalance_percent: 0.1210321}
negative sequence fails:
  source: an independent high-precision program
  command: check
  rtol: 0.0001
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
      cat:
        circuits:
        - - {x: -6.8 m, y: 20 m}
          - {x: 0 m, y: 28.8 m}
          - {x: 6.8 m, y: 20 m}
        earth_wires:
        - {x: -3.5 m, y: 33.7 m}
        - {x: 3.5 m, y: 33.7 m}
    defaults:
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 9 m
      earth_wire: shield
      earth_wire_sag: 7 m
    sections:
    - {length: 100 km}
    unbalance:
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
      negative_sequence_limit: 2 %
  figures: {termination: grid, passed: false, worst_percent: 2.345902, cases.sending-end.worst_percent: 0.6326634, cases.sending-end.worst_negative_percent: 0.690039,
    cases.load.worst_percent: 1.538544, cases.load.worst_negative_percent: 1.90728, cases.grid.worst_percent: 2.345902,
    cases.grid.worst_negative_percent: 5.013726, cases.load.circuits.0.receiving.voltage_unbalance_percent: 1.211335}
