# An insulated fence wire beside a line, for `lineparams induced`: figure 4.11 of Dommel's EMTP Theory Book.
name: Fence beside a 345 kV line
frequency: 60 Hz
voltage: [345 kV, none]          # the second circuit is the fence

conductors:
  phase: {diameter: 12.7 mm, ac_resistance: 0.348 ohm/km, gmr: 1.8244 mm}
  wire: {diameter: 4.064 mm, ac_resistance: 1.802 ohm/km}

towers:
  flat:
    heights: mean
    circuits:
      - [{x: 0 ft, y: 40 ft}, {x: -10 ft, y: 40 ft}, {x: 10 ft, y: 40 ft}]
      - [{x: -30 ft, y: 10 ft}]

sections:
  - {length: 2 km, tower: flat, conductor: [phase, wire], phasing: [ABC, A]}

unbalance: {current: 1000 A}
induced: {current: 1000 A}       # the highest in service
