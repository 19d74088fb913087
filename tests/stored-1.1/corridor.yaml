# A cable, a tower strung on one side, and neighbours on it and beside it.
frequency: 50 Hz
voltage: 400 kV
libraries: [company.yaml]
defaults: {tower: DS, phasing: [ABC, none], conductor: by ratio, bundle: 3 x 400 mm, sag: 7 m, earth_wire: OPGW}
sections:
  - {length: 40 km}
  - length: 3 km
    sequence_values: {r1: 0.018 ohm/km, x1: 0.19 ohm/km, c1: 220 nF/km, r0: 0.11 ohm/km, x0: 0.07 ohm/km, c0: 220 nF/km,
                      rated_current: 1500 A}
neighbours:
  - {name: L110, voltage: 110 kV, current: 400 A, angle: -30 deg, to: 12 km, tower: shared, phasing: [none, BAC],
     conductor: by metre, sag: 6 m}
  - {name: V402, voltage: 400 kV, current: -900 A, from: 18 km, to: 30 km, offset: [400 m, 60 m], tower: DT,
     extension: 3 m, conductor: by foot, bundle: 2 x 18 in, sag: 7 m, earth_wire: OPGW, earth_wire_sag: 5 m}
unbalance:
  current: 1200 A
  sending: {short_circuit_power: 25 GVA}
  receiving: {short_circuit_power: 12 GVA}
  states: [V402 reversed, {name: light load, current: 500 A, neighbour_currents: {V402: 600 A}}]
fields: {limits: icnirp-1998}
