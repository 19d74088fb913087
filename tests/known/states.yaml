# Known answers: for each case its source, its input file, and figures by their path in the JSON result.
passes with both circuits in; the states are shown:
  source: an independent program, checked against OpenDSS to 1e-6
  command: check
  rtol: 0.0001
  file:
    frequency: 50 Hz
    voltage: 400 kV
    conductors:
      phase: {diameter: 29.63 mm, dc_resistance: 0.065 ohm/km, thickness_ratio: 0.3}
      shield: {diameter: 21.2 mm, dc_resistance: 0.157 ohm/km, core_diameter: 9 mm}
    towers:
      barrel:
        circuits:
        - - {x: -7 m, y: 40 m}
          - {x: -10 m, y: 30 m}
          - {x: -7.5 m, y: 21 m}
        - - {x: 7 m, y: 40 m}
          - {x: 10 m, y: 30 m}
          - {x: 7.5 m, y: 21 m}
        earth_wires:
        - {x: 0 m, y: 50 m}
    defaults:
      tower: barrel
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 6.6 m
      earth_wire: shield
      earth_wire_sag: 5 m
    sections:
    - length: 90 km
      phasing: [ABC, CBA]
    unbalance:
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
  figures:
    in_service.worst_percent: 6.009108
    in_service.worst_negative_percent: 4.530587
    in_service.passed: false
    in_service.states.normal.worst_percent: 3.825893
    in_service.states.reversed.worst_percent: 3.714287
    in_service.states.circuit 1 open.worst_percent: 5.837865
    in_service.states.circuit 1 earthed.worst_percent: 5.941832
    in_service.states.circuit 2 open.worst_percent: 5.758094
    in_service.states.circuit 2 earthed.worst_percent: 6.009108
    in_service.states.circuit 2 open.worst_residual_a: 57.34792
    in_service.states.normal.circuits.0.receiving.currents_a.re: [983.7882, -555.7572, -397.016]
    in_service.states.normal.circuits.0.receiving.voltages_kv.im: [-40.20327, -175.9319, 216.8962]
    passed: true
states of its own:
  source: an independent program, checked against OpenDSS to 1e-6
  command: check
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
    - length: 90 km
      phasing: [ABC, CBA]
    unbalance:
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
      power_factor: 0.95
      states:
      - {name: light load, current: 150 A}
      - name: repair
        circuits: [earthed, live]
        current: -1900 A
  figures: {in_service.worst_percent: 6.134051, in_service.worst_negative_percent: 8.71299, in_service.passed: false, in_service.states.normal.worst_percent: 2.966729,
    in_service.states.light load.worst_percent: 5.080725, in_service.states.repair.worst_percent: 6.134051, in_service.states.light load.worst_residual_a: 7.616194,
    worst_percent: 6.134051, passed: false, termination: grid}
two voltages on one tower:
  source: an independent program, checked against OpenDSS to 1e-6
  command: check
  rtol: 0.0001
  file:
    frequency: 50 Hz
    voltage: [400 kV, 110 kV]
    conductors:
      phase: {diameter: 29.63 mm, dc_resistance: 0.065 ohm/km, thickness_ratio: 0.3}
      shield: {diameter: 21.2 mm, dc_resistance: 0.157 ohm/km, core_diameter: 9 mm}
      small: {diameter: 21.8 mm, dc_resistance: 0.119 ohm/km, core_diameter: 8 mm}
    towers:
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
      tower: underbuilt
      conductor: [phase, small]
      bundle:
      - {count: 3, spacing: 400 mm}
      - {count: 1}
      sag: 6.6 m
      earth_wire: shield
      earth_wire_sag: 5 m
    sections:
    - {length: 25 km}
    - length: 20 km
      phasing: [BCA, ABC]
    unbalance:
      current: [1200 A, 400 A]
      sending:
      - {short_circuit_power: 20 GVA}
      - {short_circuit_power: 3 GVA}
      receiving:
      - {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
      - {short_circuit_power: 2 GVA}
      states: standard
  figures: {in_service.worst_percent: 6.213217, in_service.worst_negative_percent: 6.561621, in_service.passed: false, in_service.states.normal.worst_percent: 5.985109,
    in_service.states.reversed.worst_percent: 6.213217, in_service.states.circuit 1 open.worst_percent: 3.418861, in_service.states.circuit 1 earthed.worst_percent: 4.059364,
    in_service.states.circuit 2 open.worst_percent: 0.6510247, in_service.states.circuit 2 earthed.worst_percent: 0.3347432,
    in_service.states.110 kV reversed.worst_percent: 2.983392, worst_percent: 6.213217, passed: false, termination: grid}
the networks bring unbalance of their own:
  source: an independent program, checked against OpenDSS to 1e-6
  command: check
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
    defaults:
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 6.6 m
      earth_wire: shield
      earth_wire_sag: 5 m
    sections:
    - {length: 80 km}
    unbalance:
      current: 1000 A
      sending: {short_circuit_power: 20 GVA, zero_sequence_voltage: 0.1 %, negative_sequence_voltage: 0.5 %}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5, zero_sequence_voltage: 0.05 %}
      states: standard
  figures: {in_service.worst_percent: 3.232657, in_service.worst_negative_percent: 6.695934, in_service.passed: true, in_service.states.normal.worst_percent: 3.232657,
    in_service.states.reversed.worst_percent: 3.206117, worst_percent: 3.232657, passed: true, termination: grid}
far-end phasors and the chain matrix:
  source: an independent program, checked against OpenDSS to 1e-6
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
    defaults:
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 6.6 m
      earth_wire: shield
      earth_wire_sag: 5 m
    sections:
    - {length: 100 km}
    unbalance: {current: 1000 A}
  figures:
    unbalance.cases.sending-end.circuits.0.receiving.voltages_kv.re: [224.2717, -137.3357, -88.92665]
    unbalance.cases.sending-end.circuits.0.receiving.voltages_kv.im: [-30.3149, -183.3546, 214.8481]
    unbalance.cases.sending-end.circuits.0.receiving.currents_a.re: [1002.284, -578.8777, -417.9755]
    unbalance.cases.sending-end.circuits.0.receiving.currents_a.im: [-86.64459, -814.0769, 897.5167]
    line.chain.a.re:
    - [0.9930729, -0.001088715, -0.001148808]
    - [-0.001224378, 0.9933477, -0.001224378]
    - [-0.001148808, -0.001088715, 0.9930729]
    line.chain.b_ohm.im:
    - [43.09857, 14.43167, 10.83719]
    - [14.43167, 41.78637, 14.43167]
    - [10.83719, 14.43167, 43.09857]
    line.chain.c_us.im:
    - [342.4086, -54.97853, -14.77261]
    - [-54.97853, 355.2559, -54.97853]
    - [-14.77261, -54.97853, 342.4086]
