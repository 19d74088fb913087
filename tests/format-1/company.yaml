# A company's own towers and conductors, which many line files share.
format: 1
conductors:
  ACSR 490/65:
    aliases: [490/65]
    diameter: 30.6 mm
    dc_resistance: 0.059 ohm/km
    core_diameter: 10.2 mm
    source: EN 50182, 490-AL1/64-ST1A
towers:
  S220:
    description: suspension tower
    circuits:
      - [{x: -7.5 m, y: 20 m}, {x: 0 m, y: 20 m}, {x: 7.5 m, y: 20 m}]
    earth_wires: [{x: -4 m, y: 26 m}, {x: 4 m, y: 26 m}]
  T220:
    description: tension tower
    circuits:
      - [{x: -8.5 m, y: 21 m}, {x: 0 m, y: 21 m}, {x: 8.5 m, y: 21 m}]
    earth_wires: [{x: -4.5 m, y: 27.5 m}, {x: 4.5 m, y: 27.5 m}]
