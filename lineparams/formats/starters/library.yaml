# Towers and conductors that many projects share. A line file takes them with: libraries: [PATH-OF-THIS-FILE]
format: 1
conductors:
  our-conductor:
    aliases: [490/65]
    diameter: 30.6 mm
    dc_resistance: 0.059 ohm/km
    core_diameter: 10.2 mm
    source: the data sheet that the figures come from
towers:
  our-tower:
    circuits:
      - [{x: -7.5 m, y: 20 m}, {x: 0 m, y: 20 m}, {x: 7.5 m, y: 20 m}]
    earth_wires: [{x: -4 m, y: 26 m}, {x: 4 m, y: 26 m}]
    source: the drawing that the figures come from
