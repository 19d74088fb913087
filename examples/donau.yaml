# Two 400 kV circuits on Donau towers, in three sections between two networks.
name: Donau 2 x 400 kV
frequency: 50 Hz
voltage: 400 kV

conductors:
  phase: {diameter: 29.63 mm, dc_resistance: 0.065 ohm/km, thickness_ratio: 0.3}

towers:
  donau:
    circuits:
      - [{x: -9.6 m, y: 29.16 m}, {x: -13.6 m, y: 17.95 m}, {x: -7.3 m, y: 17.95 m}]
      - [{x: 9.6 m, y: 29.16 m}, {x: 13.6 m, y: 17.95 m}, {x: 7.3 m, y: 17.95 m}]
    earth_wires: [{x: -12.1 m, y: 37.5 m}, {x: 12.1 m, y: 37.5 m}]

defaults:
  tower: donau
  conductor: phase
  bundle: {count: 3, spacing: 400 mm}
  sag: 6.6 m
  earth_wire: 184-AL1/30-ST1A
  earth_wire_sag: 5 m

sections:
  - {name: lowland, length: 28 km, phasing: [ABC, ABC], earth_resistivity: 60 ohm m}
  - {name: foothills, length: 26 km, phasing: [BCA, BCA], earth_resistivity: 300 ohm m}
  - {name: ridge, length: 21 km, phasing: [CAB, CAB], earth_resistivity: 900 ohm m, sag: 8 m}

unbalance:
  current: 1000 A
  sending: {short_circuit_power: 20 GVA}
  receiving: {short_circuit_power: 8 GVA, x_over_r: 7, z0_over_z1: 1.5}
  states: standard               # the worst decides: power either way, and each circuit open or earthed

uncertainty:
  earth_resistivity: [30 ohm m, 1000 ohm m]
  sag: [5 m, 9 m]
  temperature: [10 degC, 80 degC]
  receiving_short_circuit_power: [4 GVA, 12 GVA]
