# Made-up entries, with each key that version 1.1 added to a conductor.
conductors:
  single layer: {diameter: 14.3 mm, dc_resistance: 0.2611 ohm/km, core_diameter: 4.77 mm, strand_diameter: 4.77 mm,
                 aluminium_layers: 1, aluminium_wires: 6, steel_wires: 1, steel_wire_diameter: 4.77 mm, lay_ratio: [12]}
  by ratio: {diameter: 30 mm, ac_resistance: 0.06 ohm/km, gmr_ratio: 0.81}
  by foot: {diameter: 1.108 in, ac_resistance: 0.117 ohm/mi, reactance_at_1_ft: 0.399 ohm/mi}
  by metre: {diameter: 21.8 mm, ac_resistance: 0.12 ohm/km, reactance_at_1_m: 0.297 ohm/km}
  OPGW: {diameter: 19.4 mm, dc_resistance: 0.19 ohm/km, core_diameter: 10 mm, aluminium_mass: 410 kg/km,
         steel_mass: 400 kg/km, i2t_rating: 270 kA2 s}
towers:
  DS:
    circuits:
      - [{x: -10.5 m, y: 33 m}, {x: -14 m, y: 22 m}, {x: -7.5 m, y: 22 m}]
      - [{x: 10.5 m, y: 33 m}, {x: 14 m, y: 22 m}, {x: 7.5 m, y: 22 m}]
    earth_wires: [{x: -12 m, y: 41 m}, {x: 12 m, y: 41 m}]
  DT:
    circuits:
      - [{x: -11.5 m, y: 34 m}, {x: -15.5 m, y: 23 m}, {x: -8 m, y: 23 m}]
      - [{x: 11.5 m, y: 34 m}, {x: 15.5 m, y: 23 m}, {x: 8 m, y: 23 m}]
    earth_wires: [{x: -13 m, y: 42 m}, {x: 13 m, y: 42 m}]
