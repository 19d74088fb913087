# Known answers: for each case its source, its input file, and figures by their path in the JSON result.
single circuit, six sites:
  source: exhaustive search in an independent program
  command: transpose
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
    - {length: 22 km}
    - {length: 31 km}
    - {length: 17 km}
    - {length: 40 km}
    - {length: 26 km}
    - {length: 35 km}
    - {length: 19 km}
    unbalance:
      negative_sequence_limit: 1000 %   # which leaves the choice to 3·I0/I1
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
      limit: 1 %
    transposition:
      sites: [22 km, 53 km, 70 km, 110 km, 136 km, 171 km]
      max_towers: 3
  figures: {recommended: 2, plans.0.worst_percent: 2.917722, plans.1.worst_percent: 1.142215, plans.2.worst_percent: 0.2103941,
    plans.3.worst_percent: 0.1254812}
double circuit, rotations only:
  source: exhaustive search in an independent program
  command: transpose
  rtol: 0.001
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
    - {length: 30 km}
    - {length: 45 km}
    - {length: 25 km}
    - {length: 50 km}
    unbalance:
      negative_sequence_limit: 1000 %   # which leaves the choice to 3·I0/I1
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
      limit: 1.5 %
    transposition:
      sites: [30 km, 75 km, 100 km]
      moves: rotate
      max_towers: 2
  figures: {recommended: 2, plans.0.worst_percent: 3.191135, plans.1.worst_percent: 2.53084, plans.2.worst_percent: 0.974589}
a plan that holds with a circuit out:
  source: exhaustive search in an independent program
  command: transpose
  rtol: 0.001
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
    - {length: 30 km}
    - {length: 45 km}
    - {length: 25 km}
    - {length: 50 km}
    transposition:
      sites: [30 km, 75 km, 100 km]
      max_towers: 2
      moves: rotate
    unbalance:
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
      states: standard
  figures: {recommended: 1, plans.0.worst_percent: 7.389304, plans.1.worst_percent: 3.280446, plans.2.worst_negative_percent: 1.59445}
among passing plans, the negative sequence counts:
  source: exhaustive search in an independent program
  command: transpose
  rtol: 0.001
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
    - {length: 30 km}
    - {length: 45 km}
    - {length: 25 km}
    - {length: 50 km}
    transposition:
      sites: [30 km, 75 km, 100 km]
      max_towers: 2
      moves: rotate
    unbalance:
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
  figures: {recommended: 0, plans.0.worst_negative_percent: 8.13148, plans.1.worst_negative_percent: 3.666013, plans.2.worst_negative_percent: 1.523177}
no plan removes what a neighbour induces:
  source: exhaustive search in an independent program
  command: transpose
  rtol: 0.001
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
    - {length: 14 km}
    - {length: 9 km}
    - {length: 12 km}
    - {length: 21 km}
    - {length: 17 km}
    transposition:
      sites: [14 km, 23 km, 35 km, 56 km]
      max_towers: 2
    neighbours:
    - name: V402
      voltage: 400 kV
      current: 2200 A
      tower: portal
      conductor: phase
      bundle: {count: 3, spacing: 400 mm}
      sag: 7 m
      earth_wire: shield
      offset: 36 m
      to: 56 km
    unbalance:
      current: 1000 A
      sending: {short_circuit_power: 20 GVA}
      receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
      states: standard
      limit: 3 %
  figures: {recommended: null, plans.0.worst_percent: 11.88019, plans.1.worst_percent: 10.92596, plans.2.worst_percent: 10.86081}
  exit: 1
