# A 400 kV line with a 110 kV circuit on its towers at first, and then beside another 400 kV line.
name: 400 kV in a corridor
frequency: 50 Hz
voltage: 400 kV

towers:
  portal:
    circuits:
      - [{x: -11 m, y: 22 m}, {x: 0 m, y: 22 m}, {x: 11 m, y: 22 m}]
    earth_wires: [{x: -5.5 m, y: 31 m}, {x: 5.5 m, y: 31 m}]
  underbuilt:
    circuits:
      - [{x: -11 m, y: 34 m}, {x: 0 m, y: 34 m}, {x: 11 m, y: 34 m}]
      - [{x: -5 m, y: 22 m}, {x: 0 m, y: 22 m}, {x: 5 m, y: 22 m}]
    earth_wires: [{x: -5.5 m, y: 44 m}, {x: 5.5 m, y: 44 m}]

defaults:
  tower: portal
  conductor: 476-AL1/62-ST1A
  bundle: 3 x 400 mm
  sag: 7 m
  earth_wire: 184-AL1/30-ST1A
  earth_wire_sag: 5 m

sections:
  - {length: 12 km, tower: underbuilt, phasing: [ABC, none]}
  - {length: 48 km}

neighbours:
  - {name: L110, voltage: 110 kV, current: 400 A, to: 12 km, tower: shared, phasing: [none, BAC],
     conductor: 243-AL1/39-ST1A, sag: 7 m}
  # Entries with one name are stretches of one line: this one comes closer, and then runs parallel.
  - &V402 {name: V402, voltage: 400 kV, current: -900 A, from: 18 km, to: 24 km, offset: [400 m, 50 m], tower: portal,
     conductor: 476-AL1/62-ST1A, bundle: 3 x 400 mm, sag: 7 m, earth_wire: 184-AL1/30-ST1A, earth_wire_sag: 5 m}
  - {<<: *V402, from: 24 km, to: 52 km, offset: 50 m}

unbalance:
  current: 1200 A
  sending: {short_circuit_power: 25 GVA, zero_sequence_voltage: 0.05 %, negative_sequence_voltage: 0.2 %}
  receiving: {short_circuit_power: 12 GVA}
  states:
    - standard
    - {name: light load, current: 700 A, neighbour_currents: {V402: 600 A}}
