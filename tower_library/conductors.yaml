# Conductors, each with the source of its figures. Resistances are direct-current, at 20 °C.
# Derived here where a source is silent:
# - gmr, from the data sheet's reactance at 1 ft and 60 Hz;
# - aluminium_layers, from the diameters;
# - the two masses, from the total and the steel strands at 7780 kg/m³, or else as the description says;
# - the temperature coefficient of the alloy conductors, from their resistances at 25 and 75 °C.
format: 1
conductors:
  15-AL1/3-ST1A:
    aliases: [Al/St 16/2.5]
    diameter: 5.4 mm
    dc_resistance: 1.8769 ohm/km
    core_diameter: 1.8 mm
    strand_diameter: 1.8 mm
    aluminium_layers: 1
    aluminium_mass: 41.8 kg/km
    steel_mass: 19.8 kg/km
    description: EN 50182 DE; 6/1 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  24-AL1/4-ST1A:
    aliases: [Al/St 25/4]
    diameter: 6.75 mm
    dc_resistance: 1.2012 ohm/km
    core_diameter: 2.25 mm
    strand_diameter: 2.25 mm
    aluminium_layers: 1
    aluminium_mass: 65.4 kg/km
    steel_mass: 30.9 kg/km
    description: EN 50182 DE; 6/1 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  34-AL1/6-ST1A:
    aliases: [Al/St 35/6]
    diameter: 8.1 mm
    dc_resistance: 0.8342 ohm/km
    core_diameter: 2.7 mm
    strand_diameter: 2.7 mm
    aluminium_layers: 1
    aluminium_mass: 94.2 kg/km
    steel_mass: 44.5 kg/km
    description: EN 50182 DE; 6/1 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  44-AL1/32-ST1A:
    aliases: [Al/St 44/32]
    diameter: 11.2 mm
    dc_resistance: 0.6574 ohm/km
    core_diameter: 7.2 mm
    strand_diameter: 2 mm
    aluminium_layers: 1
    aluminium_mass: 122.9 kg/km
    steel_mass: 246.4 kg/km
    description: EN 50182 DE; 14/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  48-AL1/8-ST1A:
    aliases: [Al/St 50/8]
    diameter: 9.6 mm
    dc_resistance: 0.5939 ohm/km
    core_diameter: 3.2 mm
    strand_diameter: 3.2 mm
    aluminium_layers: 1
    aluminium_mass: 132.2 kg/km
    steel_mass: 62.6 kg/km
    description: EN 50182 DE; 6/1 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  51-AL1/30-ST1A:
    aliases: [Al/St 50/30]
    diameter: 11.7 mm
    dc_resistance: 0.5644 ohm/km
    core_diameter: 6.99 mm
    strand_diameter: 2.33 mm
    aluminium_layers: 1
    aluminium_mass: 142.5 kg/km
    steel_mass: 232.2 kg/km
    description: EN 50182 DE; 12/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  70-AL1/11-ST1A:
    aliases: [Al/St 70/12]
    diameter: 11.7 mm
    dc_resistance: 0.4132 ohm/km
    core_diameter: 4.32 mm
    strand_diameter: 1.85 mm
    aluminium_layers: 2
    aluminium_mass: 193.5 kg/km
    steel_mass: 88.7 kg/km
    description: EN 50182 DE; 26/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  94-AL1/15-ST1A:
    aliases: [Al/St 95/15]
    diameter: 13.6 mm
    dc_resistance: 0.306 ohm/km
    core_diameter: 5.01 mm
    strand_diameter: 2.15 mm
    aluminium_layers: 2
    aluminium_mass: 261.3 kg/km
    steel_mass: 119.3 kg/km
    description: EN 50182 DE; 26/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  97-AL1/56-ST1A:
    aliases: [Al/St 95/55]
    diameter: 16 mm
    dc_resistance: 0.2992 ohm/km
    core_diameter: 9.6 mm
    strand_diameter: 3.2 mm
    aluminium_layers: 1
    aluminium_mass: 268.8 kg/km
    steel_mass: 438 kg/km
    description: EN 50182 DE; 12/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  106-AL1/76-ST1A:
    aliases: [Al/St 105/75]
    diameter: 17.5 mm
    dc_resistance: 0.2742 ohm/km
    core_diameter: 11.3 mm
    strand_diameter: 3.1 mm
    aluminium_layers: 1
    aluminium_mass: 297.6 kg/km
    steel_mass: 587.7 kg/km
    description: EN 50182 DE; 14/19 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  122-AL1/20-ST1A:
    aliases: [Al/St 120/20]
    diameter: 15.5 mm
    dc_resistance: 0.2376 ohm/km
    core_diameter: 5.7 mm
    strand_diameter: 2.44 mm
    aluminium_layers: 2
    aluminium_mass: 336.6 kg/km
    steel_mass: 154.4 kg/km
    description: EN 50182 DE; 26/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  122-AL1/71-ST1A:
    aliases: [Al/St 120/70]
    diameter: 18 mm
    dc_resistance: 0.2364 ohm/km
    core_diameter: 10.8 mm
    strand_diameter: 3.6 mm
    aluminium_layers: 1
    aluminium_mass: 340.2 kg/km
    steel_mass: 554.3 kg/km
    description: EN 50182 DE; 12/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  128-AL1/30-ST1A:
    aliases: [Al/St 125/30]
    diameter: 16.3 mm
    dc_resistance: 0.226 ohm/km
    core_diameter: 6.99 mm
    strand_diameter: 2.33 mm
    aluminium_layers: 2
    aluminium_mass: 354.8 kg/km
    steel_mass: 232.2 kg/km
    description: EN 50182 DE; 30/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  149-AL1/24-ST1A:
    aliases: [Al/St 150/25]
    diameter: 17.1 mm
    dc_resistance: 0.194 ohm/km
    core_diameter: 6.3 mm
    strand_diameter: 2.7 mm
    aluminium_layers: 2
    aluminium_mass: 412.2 kg/km
    steel_mass: 188.6 kg/km
    description: EN 50182 DE; 26/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  172-AL1/40-ST1A:
    aliases: [Al/St 170/40]
    diameter: 18.9 mm
    dc_resistance: 0.1683 ohm/km
    core_diameter: 8.1 mm
    strand_diameter: 2.7 mm
    aluminium_layers: 2
    aluminium_mass: 476.4 kg/km
    steel_mass: 311.8 kg/km
    description: EN 50182 DE; 30/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  184-AL1/30-ST1A:
    aliases: [Al/St 185/30]
    diameter: 19 mm
    dc_resistance: 0.1571 ohm/km
    core_diameter: 6.99 mm
    strand_diameter: 3 mm
    aluminium_layers: 2
    aluminium_mass: 508.8 kg/km
    steel_mass: 232.2 kg/km
    description: EN 50182 DE; 26/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  209-AL1/34-ST1A:
    aliases: [Al/St 210/35]
    diameter: 20.3 mm
    dc_resistance: 0.1381 ohm/km
    core_diameter: 7.47 mm
    strand_diameter: 3.2 mm
    aluminium_layers: 2
    aluminium_mass: 578.9 kg/km
    steel_mass: 265.2 kg/km
    description: EN 50182 DE; 26/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  212-AL1/49-ST1A:
    aliases: [Al/St 210/50]
    diameter: 21 mm
    dc_resistance: 0.1363 ohm/km
    core_diameter: 9 mm
    strand_diameter: 3 mm
    aluminium_layers: 2
    aluminium_mass: 588.1 kg/km
    steel_mass: 385 kg/km
    description: EN 50182 DE; 30/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  231-AL1/30-ST1A:
    aliases: [Al/St 230/30]
    diameter: 21 mm
    dc_resistance: 0.125 ohm/km
    core_diameter: 6.99 mm
    strand_diameter: 3.5 mm
    aluminium_layers: 2
    aluminium_mass: 638.7 kg/km
    steel_mass: 232.2 kg/km
    description: EN 50182 DE; 24/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  243-AL1/39-ST1A:
    aliases: [Al/St 240/40]
    diameter: 21.8 mm
    dc_resistance: 0.1188 ohm/km
    core_diameter: 8.04 mm
    strand_diameter: 3.45 mm
    aluminium_layers: 2
    aluminium_mass: 672.9 kg/km
    steel_mass: 307.2 kg/km
    description: EN 50182 DE; 26/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  264-AL1/34-ST1A:
    aliases: [Al/St 265/35]
    diameter: 22.4 mm
    dc_resistance: 0.1095 ohm/km
    core_diameter: 7.47 mm
    strand_diameter: 3.74 mm
    aluminium_layers: 2
    aluminium_mass: 729.2 kg/km
    steel_mass: 265.2 kg/km
    description: EN 50182 DE; 24/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  304-AL1/49-ST1A:
    diameter: 24.4 mm
    dc_resistance: 0.0949 ohm/km
    core_diameter: 9 mm
    strand_diameter: 3.86 mm
    aluminium_layers: 2
    aluminium_mass: 842.3 kg/km
    steel_mass: 385 kg/km
    description: EN 50182 DE; 26/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  305-AL1/39-ST1A:
    aliases: [Al/St 305/40]
    diameter: 24.1 mm
    dc_resistance: 0.0949 ohm/km
    core_diameter: 8.04 mm
    strand_diameter: 2.68 mm
    aluminium_layers: 3
    aluminium_mass: 844 kg/km
    steel_mass: 307.2 kg/km
    description: EN 50182 DE; 54/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  339-AL1/30-ST1A:
    aliases: [Al/St 340/30]
    diameter: 25 mm
    dc_resistance: 0.0852 ohm/km
    core_diameter: 6.99 mm
    strand_diameter: 3 mm
    aluminium_layers: 3
    aluminium_mass: 939 kg/km
    steel_mass: 232.2 kg/km
    description: EN 50182 DE; 48/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  382-AL1/49-ST1A:
    aliases: [Al/St 380/50]
    diameter: 27 mm
    dc_resistance: 0.0758 ohm/km
    core_diameter: 9 mm
    strand_diameter: 3 mm
    aluminium_layers: 3
    aluminium_mass: 1057.5 kg/km
    steel_mass: 385 kg/km
    description: EN 50182 DE; 54/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  386-AL1/34-ST1A:
    aliases: [Al/St 385/35]
    diameter: 26.7 mm
    dc_resistance: 0.0749 ohm/km
    core_diameter: 7.47 mm
    strand_diameter: 3.2 mm
    aluminium_layers: 3
    aluminium_mass: 1068.4 kg/km
    steel_mass: 265.2 kg/km
    description: EN 50182 DE; 48/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  434-AL1/56-ST1A:
    aliases: [Al/St 435/55]
    diameter: 28.8 mm
    dc_resistance: 0.0666 ohm/km
    core_diameter: 9.6 mm
    strand_diameter: 3.2 mm
    aluminium_layers: 3
    aluminium_mass: 1203.3 kg/km
    steel_mass: 438 kg/km
    description: EN 50182 DE; 54/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  449-AL1/39-ST1A:
    aliases: [Al/St 450/40]
    diameter: 28.7 mm
    dc_resistance: 0.0644 ohm/km
    core_diameter: 8.04 mm
    strand_diameter: 3.45 mm
    aluminium_layers: 3
    aluminium_mass: 1241.9 kg/km
    steel_mass: 307.2 kg/km
    description: EN 50182 DE; 48/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  490-AL1/64-ST1A:
    aliases: [Al/St 490/65]
    diameter: 30.6 mm
    dc_resistance: 0.059 ohm/km
    core_diameter: 10.2 mm
    strand_diameter: 3.4 mm
    aluminium_layers: 3
    aluminium_mass: 1358.4 kg/km
    steel_mass: 494.5 kg/km
    description: EN 50182 DE; 54/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  494-AL1/34-ST1A:
    aliases: [Al/St 495/35]
    diameter: 29.9 mm
    dc_resistance: 0.0584 ohm/km
    core_diameter: 7.47 mm
    strand_diameter: 3.74 mm
    aluminium_layers: 3
    aluminium_mass: 1367.4 kg/km
    steel_mass: 265.2 kg/km
    description: EN 50182 DE; 45/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  511-AL1/45-ST1A:
    aliases: [Al/St 510/45]
    diameter: 30.7 mm
    dc_resistance: 0.0566 ohm/km
    core_diameter: 8.61 mm
    strand_diameter: 3.68 mm
    aluminium_layers: 3
    aluminium_mass: 1413 kg/km
    steel_mass: 352.3 kg/km
    description: EN 50182 DE; 48/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  550-AL1/71-ST1A:
    diameter: 32.4 mm
    dc_resistance: 0.0526 ohm/km
    core_diameter: 10.8 mm
    strand_diameter: 3.6 mm
    aluminium_layers: 3
    aluminium_mass: 1522.9 kg/km
    steel_mass: 554.3 kg/km
    description: EN 50182 DE; 54/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  562-AL1/49-ST1A:
    aliases: [Al/St 560/50]
    diameter: 32.2 mm
    dc_resistance: 0.0515 ohm/km
    core_diameter: 9 mm
    strand_diameter: 3.86 mm
    aluminium_layers: 3
    aluminium_mass: 1554.5 kg/km
    steel_mass: 385 kg/km
    description: EN 50182 DE; 48/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  571-AL1/39-ST1A:
    aliases: [Al/St 570/40]
    diameter: 32.2 mm
    dc_resistance: 0.0506 ohm/km
    core_diameter: 8.04 mm
    strand_diameter: 4.02 mm
    aluminium_layers: 3
    aluminium_mass: 1579.9 kg/km
    steel_mass: 307.2 kg/km
    description: EN 50182 DE; 45/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  653-AL1/45-ST1A:
    aliases: [Al/St 650/45]
    diameter: 34.4 mm
    dc_resistance: 0.0442 ohm/km
    core_diameter: 8.61 mm
    strand_diameter: 4.3 mm
    aluminium_layers: 3
    aluminium_mass: 1807.6 kg/km
    steel_mass: 352.3 kg/km
    description: EN 50182 DE; 45/7 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  679-AL1/86-ST1A:
    aliases: [Al/St 680/85]
    diameter: 36 mm
    dc_resistance: 0.0426 ohm/km
    core_diameter: 12 mm
    strand_diameter: 4 mm
    aluminium_layers: 3
    aluminium_mass: 1881 kg/km
    steel_mass: 668.7 kg/km
    description: EN 50182 DE; 54/19 strands
    source: 'EN 50182:2001 table F.19 (second-hand copy)'
  Mole:
    aliases: [11-AL1/2-ST1A]
    diameter: 4.5 mm
    dc_resistance: 2.7027 ohm/km
    core_diameter: 1.5 mm
    strand_diameter: 1.5 mm
    aluminium_layers: 1
    aluminium_mass: 29.1 kg/km
    steel_mass: 13.7 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Squirrel:
    aliases: [21-AL1/3-ST1A]
    diameter: 6.33 mm
    dc_resistance: 1.3659 ohm/km
    core_diameter: 2.11 mm
    strand_diameter: 2.11 mm
    aluminium_layers: 1
    aluminium_mass: 57.5 kg/km
    steel_mass: 27.2 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Gopher:
    aliases: [26-AL1/4-ST1A]
    diameter: 7.08 mm
    dc_resistance: 1.0919 ohm/km
    core_diameter: 2.36 mm
    strand_diameter: 2.36 mm
    aluminium_layers: 1
    aluminium_mass: 72 kg/km
    steel_mass: 34 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Weasel:
    aliases: [32-AL1/5-ST1A]
    diameter: 7.77 mm
    dc_resistance: 0.9065 ohm/km
    core_diameter: 2.59 mm
    strand_diameter: 2.59 mm
    aluminium_layers: 1
    aluminium_mass: 86.6 kg/km
    steel_mass: 41 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Fox:
    aliases: [37-AL1/6-ST1A]
    diameter: 8.37 mm
    dc_resistance: 0.7812 ohm/km
    core_diameter: 2.79 mm
    strand_diameter: 2.79 mm
    aluminium_layers: 1
    aluminium_mass: 100.5 kg/km
    steel_mass: 47.6 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Ferret:
    aliases: [42-AL1/7-ST1A]
    diameter: 9 mm
    dc_resistance: 0.6757 ohm/km
    core_diameter: 3 mm
    strand_diameter: 3 mm
    aluminium_layers: 1
    aluminium_mass: 116.2 kg/km
    steel_mass: 55 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Rabbit:
    aliases: [53-AL1/9-ST1A]
    diameter: 10.1 mm
    dc_resistance: 0.5419 ohm/km
    core_diameter: 3.35 mm
    strand_diameter: 3.35 mm
    aluminium_layers: 1
    aluminium_mass: 144.9 kg/km
    steel_mass: 68.6 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Mink:
    aliases: [63-AL1/11-ST1A]
    diameter: 11 mm
    dc_resistance: 0.454 ohm/km
    core_diameter: 3.66 mm
    strand_diameter: 3.66 mm
    aluminium_layers: 1
    aluminium_mass: 173 kg/km
    steel_mass: 81.9 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Skunk:
    aliases: [63-AL1/37-ST1A]
    diameter: 13 mm
    dc_resistance: 0.4568 ohm/km
    core_diameter: 7.77 mm
    strand_diameter: 2.59 mm
    aluminium_layers: 1
    aluminium_mass: 176.1 kg/km
    steel_mass: 286.9 kg/km
    description: EN 50182 UK; 12/7 strands
    source: BS EN 50182 (second-hand copy)
  Beaver:
    aliases: [75-AL1/13-ST1A]
    diameter: 12 mm
    dc_resistance: 0.382 ohm/km
    core_diameter: 3.99 mm
    strand_diameter: 3.99 mm
    aluminium_layers: 1
    aluminium_mass: 205.6 kg/km
    steel_mass: 97.3 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Horse:
    aliases: [73-AL1/43-ST1A]
    diameter: 14 mm
    dc_resistance: 0.3936 ohm/km
    core_diameter: 8.37 mm
    strand_diameter: 2.79 mm
    aluminium_layers: 1
    aluminium_mass: 204.4 kg/km
    steel_mass: 332.9 kg/km
    description: EN 50182 UK; 12/7 strands
    source: BS EN 50182 (second-hand copy)
  Racoon:
    aliases: [79-AL1/13-ST1A]
    diameter: 12.3 mm
    dc_resistance: 0.3635 ohm/km
    core_diameter: 4.09 mm
    strand_diameter: 4.09 mm
    aluminium_layers: 1
    aluminium_mass: 216.1 kg/km
    steel_mass: 102.2 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Otter:
    aliases: [84-AL1/14-ST1A]
    diameter: 12.7 mm
    dc_resistance: 0.3415 ohm/km
    core_diameter: 4.22 mm
    strand_diameter: 4.22 mm
    aluminium_layers: 1
    aluminium_mass: 230 kg/km
    steel_mass: 108.8 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Cat:
    aliases: [95-AL1/16-ST1A]
    diameter: 13.5 mm
    dc_resistance: 0.3003 ohm/km
    core_diameter: 4.5 mm
    strand_diameter: 4.5 mm
    aluminium_layers: 1
    aluminium_mass: 261.6 kg/km
    steel_mass: 123.7 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Hare:
    aliases: [105-AL1/17-ST1A]
    diameter: 14.2 mm
    dc_resistance: 0.273 ohm/km
    core_diameter: 4.72 mm
    strand_diameter: 4.72 mm
    aluminium_layers: 1
    aluminium_mass: 287.7 kg/km
    steel_mass: 136.1 kg/km
    description: EN 50182 UK; 6/1 strands
    source: BS EN 50182 (second-hand copy)
  Dog:
    aliases: [105-AL1/14-ST1A]
    diameter: 14.2 mm
    dc_resistance: 0.2733 ohm/km
    core_diameter: 4.71 mm
    strand_diameter: 4.72 mm
    aluminium_layers: 1
    aluminium_mass: 288.6 kg/km
    steel_mass: 105.4 kg/km
    description: EN 50182 UK; 6/7 strands
    source: BS EN 50182 (second-hand copy)
  Coyote:
    aliases: [132-AL1/20-ST1A]
    diameter: 15.9 mm
    dc_resistance: 0.2192 ohm/km
    core_diameter: 5.73 mm
    strand_diameter: 2.54 mm
    aluminium_layers: 2
    aluminium_mass: 364.7 kg/km
    steel_mass: 156 kg/km
    description: EN 50182 UK; 26/7 strands
    source: BS EN 50182 (second-hand copy)
  Cougar:
    aliases: [132-AL1/7-ST1A]
    diameter: 15.3 mm
    dc_resistance: 0.2188 ohm/km
    core_diameter: 3.05 mm
    strand_diameter: 3.05 mm
    aluminium_layers: 2
    aluminium_mass: 362 kg/km
    steel_mass: 56.8 kg/km
    description: EN 50182 UK; 18/1 strands
    source: BS EN 50182 (second-hand copy)
  Tiger:
    aliases: [131-AL1/31-ST1A]
    diameter: 16.5 mm
    dc_resistance: 0.2202 ohm/km
    core_diameter: 7.08 mm
    strand_diameter: 2.36 mm
    aluminium_layers: 2
    aluminium_mass: 364 kg/km
    steel_mass: 238.2 kg/km
    description: EN 50182 UK; 30/7 strands
    source: BS EN 50182 (second-hand copy)
  Wolf:
    aliases: [158-AL1/37-ST1A]
    diameter: 18.1 mm
    dc_resistance: 0.1829 ohm/km
    core_diameter: 7.77 mm
    strand_diameter: 2.59 mm
    aluminium_layers: 2
    aluminium_mass: 438.4 kg/km
    steel_mass: 286.9 kg/km
    description: EN 50182 UK; 30/7 strands
    source: BS EN 50182 (second-hand copy)
  Dingo:
    aliases: [159-AL1/9-ST1A]
    diameter: 16.8 mm
    dc_resistance: 0.1814 ohm/km
    core_diameter: 3.35 mm
    strand_diameter: 3.35 mm
    aluminium_layers: 2
    aluminium_mass: 436.6 kg/km
    steel_mass: 68.6 kg/km
    description: EN 50182 UK; 18/1 strands
    source: BS EN 50182 (second-hand copy)
  Lynx:
    aliases: [183-AL1/43-ST1A]
    diameter: 19.5 mm
    dc_resistance: 0.1576 ohm/km
    core_diameter: 8.37 mm
    strand_diameter: 2.79 mm
    aluminium_layers: 2
    aluminium_mass: 508.7 kg/km
    steel_mass: 332.9 kg/km
    description: EN 50182 UK; 30/7 strands
    source: BS EN 50182 (second-hand copy)
  Caracal:
    aliases: [184-AL1/10-ST1A]
    diameter: 18.1 mm
    dc_resistance: 0.1562 ohm/km
    core_diameter: 3.61 mm
    strand_diameter: 3.61 mm
    aluminium_layers: 2
    aluminium_mass: 507.1 kg/km
    steel_mass: 79.6 kg/km
    description: EN 50182 UK; 18/1 strands
    source: BS EN 50182 (second-hand copy)
  Panther:
    aliases: [212-AL1/49-ST1A]
    diameter: 21 mm
    dc_resistance: 0.1363 ohm/km
    core_diameter: 9 mm
    strand_diameter: 3 mm
    aluminium_layers: 2
    aluminium_mass: 588.1 kg/km
    steel_mass: 385 kg/km
    description: EN 50182 UK; 30/7 strands
    source: BS EN 50182 (second-hand copy)
  Jaguar:
    aliases: [211-AL1/12-ST1A]
    diameter: 19.3 mm
    dc_resistance: 0.1366 ohm/km
    core_diameter: 3.86 mm
    strand_diameter: 3.86 mm
    aluminium_layers: 2
    aluminium_mass: 579.8 kg/km
    steel_mass: 91 kg/km
    description: EN 50182 UK; 18/1 strands
    source: BS EN 50182 (second-hand copy)
  Lion:
    aliases: [238-AL1/56-ST1A]
    diameter: 22.3 mm
    dc_resistance: 0.1213 ohm/km
    core_diameter: 9.54 mm
    strand_diameter: 3.18 mm
    aluminium_layers: 2
    aluminium_mass: 660.9 kg/km
    steel_mass: 432.5 kg/km
    description: EN 50182 UK; 30/7 strands
    source: BS EN 50182 (second-hand copy)
  Bear:
    aliases: [264-AL1/62-ST1A]
    diameter: 23.5 mm
    dc_resistance: 0.1093 ohm/km
    core_diameter: 10.1 mm
    strand_diameter: 3.35 mm
    aluminium_layers: 2
    aluminium_mass: 733.4 kg/km
    steel_mass: 480 kg/km
    description: EN 50182 UK; 30/7 strands
    source: BS EN 50182 (second-hand copy)
  Goat:
    aliases: [324-AL1/76-ST1A]
    diameter: 26 mm
    dc_resistance: 0.0891 ohm/km
    core_diameter: 11.1 mm
    strand_diameter: 3.71 mm
    aluminium_layers: 2
    aluminium_mass: 899.5 kg/km
    steel_mass: 588.7 kg/km
    description: EN 50182 UK; 30/7 strands
    source: BS EN 50182 (second-hand copy)
  Sheep:
    aliases: [375-AL1/88-ST1A]
    diameter: 27.9 mm
    dc_resistance: 0.0771 ohm/km
    core_diameter: 12 mm
    strand_diameter: 3.99 mm
    aluminium_layers: 2
    aluminium_mass: 1040.4 kg/km
    steel_mass: 680.9 kg/km
    description: EN 50182 UK; 30/7 strands
    source: BS EN 50182 (second-hand copy)
  Antelope:
    aliases: [374-AL1/48-ST1A]
    diameter: 26.7 mm
    dc_resistance: 0.0773 ohm/km
    core_diameter: 8.91 mm
    strand_diameter: 2.97 mm
    aluminium_layers: 3
    aluminium_mass: 1036.5 kg/km
    steel_mass: 377.3 kg/km
    description: EN 50182 UK; 54/7 strands
    source: BS EN 50182 (second-hand copy)
  Bison:
    aliases: [382-AL1/49-ST1A]
    diameter: 27 mm
    dc_resistance: 0.0758 ohm/km
    core_diameter: 9 mm
    strand_diameter: 3 mm
    aluminium_layers: 3
    aluminium_mass: 1057.5 kg/km
    steel_mass: 385 kg/km
    description: EN 50182 UK; 54/7 strands
    source: BS EN 50182 (second-hand copy)
  Deer:
    aliases: [430-AL1/100-ST1A]
    diameter: 29.9 mm
    dc_resistance: 0.0673 ohm/km
    core_diameter: 12.8 mm
    strand_diameter: 4.27 mm
    aluminium_layers: 2
    aluminium_mass: 1191.5 kg/km
    steel_mass: 779.9 kg/km
    description: EN 50182 UK; 30/7 strands
    source: BS EN 50182 (second-hand copy)
  Zebra:
    aliases: [429-AL1/56-ST1A]
    diameter: 28.6 mm
    dc_resistance: 0.0674 ohm/km
    core_diameter: 9.54 mm
    strand_diameter: 3.18 mm
    aluminium_layers: 3
    aluminium_mass: 1188.3 kg/km
    steel_mass: 432.5 kg/km
    description: EN 50182 UK; 54/7 strands
    source: BS EN 50182 (second-hand copy)
  Elk:
    aliases: [477-AL1/111-ST1A]
    diameter: 31.5 mm
    dc_resistance: 0.0606 ohm/km
    core_diameter: 13.5 mm
    strand_diameter: 4.5 mm
    aluminium_layers: 2
    aluminium_mass: 1323.4 kg/km
    steel_mass: 866.1 kg/km
    description: EN 50182 UK; 30/7 strands
    source: BS EN 50182 (second-hand copy)
  Camel:
    aliases: [476-AL1/62-ST1A]
    diameter: 30.2 mm
    dc_resistance: 0.0608 ohm/km
    core_diameter: 10.1 mm
    strand_diameter: 3.35 mm
    aluminium_layers: 3
    aluminium_mass: 1318.8 kg/km
    steel_mass: 480 kg/km
    description: EN 50182 UK; 54/7 strands
    source: BS EN 50182 (second-hand copy)
  Moose:
    aliases: [528-AL1/69-ST1A]
    diameter: 31.8 mm
    dc_resistance: 0.0547 ohm/km
    core_diameter: 10.6 mm
    strand_diameter: 3.53 mm
    aluminium_layers: 3
    aluminium_mass: 1464.3 kg/km
    steel_mass: 533 kg/km
    description: EN 50182 UK; 54/7 strands
    source: BS EN 50182 (second-hand copy)
  Turkey:
    aliases: [6 AWG]
    diameter: 5.0292 mm
    dc_resistance: 2.103 ohm/km
    core_diameter: 1.6789 mm
    gmr: 1.646 mm
    strand_diameter: 1.6789 mm
    aluminium_layers: 1
    aluminium_mass: 35.716 kg/km
    steel_mass: 17.858 kg/km
    description: ASTM B232 ACSR; 6/1 strands; at 60 Hz 2.149 ohm/km at 25 degC and 2.6444 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Swan:
    aliases: [4 AWG]
    diameter: 6.35 mm
    dc_resistance: 1.3222 ohm/km
    core_diameter: 2.1184 mm
    gmr: 2.045 mm
    strand_diameter: 2.1184 mm
    aluminium_layers: 1
    aluminium_mass: 58.038 kg/km
    steel_mass: 26.787 kg/km
    description: ASTM B232 ACSR; 6/1 strands; at 60 Hz 1.3517 ohm/km at 25 degC and 1.6896 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 1.6896 ohm/km at 75 degC and 60 Hz is 5 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Swanate:
    aliases: [4 AWG]
    diameter: 6.5278 mm
    dc_resistance: 1.3091 ohm/km
    core_diameter: 2.6162 mm
    gmr: 2.232 mm
    strand_diameter: 1.9609 mm
    aluminium_layers: 1
    aluminium_mass: 58.038 kg/km
    steel_mass: 41.669 kg/km
    description: ASTM B232 ACSR; 7/1 strands; at 60 Hz 1.3353 ohm/km at 25 degC and 1.7028 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 1.7028 ohm/km at 75 degC and 60 Hz is 6 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Sparrow:
    aliases: [2 AWG]
    diameter: 8.0264 mm
    dc_resistance: 0.83333 ohm/km
    core_diameter: 2.6721 mm
    gmr: 1.2741 mm
    strand_diameter: 2.6721 mm
    aluminium_layers: 1
    aluminium_mass: 92.266 kg/km
    steel_mass: 43.157 kg/km
    description: ASTM B232 ACSR; 6/1 strands; at 60 Hz 0.84974 ohm/km at 25 degC and 1.0892 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 1.0892 ohm/km at 75 degC and 60 Hz is 7 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Sparate:
    aliases: [2 AWG]
    diameter: 8.255 mm
    dc_resistance: 0.82349 ohm/km
    core_diameter: 3.2969 mm
    gmr: 2.656 mm
    strand_diameter: 2.474 mm
    aluminium_layers: 1
    aluminium_mass: 92.266 kg/km
    steel_mass: 66.967 kg/km
    description: ASTM B232 ACSR; 7/1 strands; at 60 Hz 0.8399 ohm/km at 25 degC and 1.1089 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 1.1089 ohm/km at 75 degC and 60 Hz is 10 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Robin:
    aliases: [1 AWG]
    diameter: 8.9916 mm
    dc_resistance: 0.65945 ohm/km
    core_diameter: 2.9997 mm
    gmr: 2.897 mm
    strand_diameter: 2.9997 mm
    aluminium_layers: 1
    aluminium_mass: 116.08 kg/km
    steel_mass: 55.062 kg/km
    description: ASTM B232 ACSR; 6/1 strands; at 60 Hz 0.67585 ohm/km at 25 degC and 0.87927 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.87927 ohm/km at 75 degC and 60 Hz is 9 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Raven:
    aliases: [1/0 AWG]
    diameter: 10.109 mm
    dc_resistance: 0.52165 ohm/km
    core_diameter: 3.3706 mm
    gmr: 1.3594 mm
    strand_diameter: 3.3706 mm
    aluminium_layers: 1
    aluminium_mass: 147.33 kg/km
    steel_mass: 69.944 kg/km
    description: ASTM B232 ACSR; 6/1 strands; at 60 Hz 0.53478 ohm/km at 25 degC and 0.71194 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.71194 ohm/km at 75 degC and 60 Hz is 12 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Quail:
    aliases: [2/0 AWG]
    diameter: 11.354 mm
    dc_resistance: 0.41339 ohm/km
    core_diameter: 3.7821 mm
    gmr: 3.601 mm
    strand_diameter: 3.7821 mm
    aluminium_layers: 1
    aluminium_mass: 184.53 kg/km
    steel_mass: 87.802 kg/km
    description: ASTM B232 ACSR; 6/1 strands; at 60 Hz 0.42651 ohm/km at 25 degC and 0.57743 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.57743 ohm/km at 75 degC and 60 Hz is 14 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Pigeon:
    aliases: [3/0 AWG]
    diameter: 12.751 mm
    dc_resistance: 0.32808 ohm/km
    core_diameter: 4.2469 mm
    gmr: 4.068 mm
    strand_diameter: 4.2469 mm
    aluminium_layers: 1
    aluminium_mass: 232.15 kg/km
    steel_mass: 110.12 kg/km
    description: ASTM B232 ACSR; 6/1 strands; at 60 Hz 0.33793 ohm/km at 25 degC and 0.47244 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.47244 ohm/km at 75 degC and 60 Hz is 18 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Penguin:
    aliases: [4/0 AWG]
    diameter: 14.3 mm
    dc_resistance: 0.26083 ohm/km
    core_diameter: 4.7701 mm
    gmr: 2.4811 mm
    strand_diameter: 4.7701 mm
    aluminium_layers: 1
    aluminium_mass: 293.17 kg/km
    steel_mass: 138.4 kg/km
    description: ASTM B232 ACSR; 6/1 strands; at 60 Hz 0.26969 ohm/km at 25 degC and 0.39042 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.39042 ohm/km at 75 degC and 60 Hz is 22 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Waxwing:
    aliases: [266.8 kcmil]
    diameter: 15.469 mm
    dc_resistance: 0.21096 ohm/km
    core_diameter: 3.0912 mm
    gmr: 5.992 mm
    strand_diameter: 3.0912 mm
    aluminium_layers: 2
    aluminium_mass: 372.04 kg/km
    steel_mass: 58.038 kg/km
    description: ASTM B232 ACSR; 18/1 strands; at 60 Hz 0.21555 ohm/km at 25 degC and 0.2582 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Partridge:
    aliases: [266.8 kcmil]
    diameter: 16.307 mm
    dc_resistance: 0.20899 ohm/km
    core_diameter: 6.002 mm
    gmr: 6.594 mm
    strand_diameter: 2.573 mm
    aluminium_layers: 2
    aluminium_mass: 373.53 kg/km
    steel_mass: 171.14 kg/km
    description: ASTM B232 ACSR; 26/7 strands; at 60 Hz 0.21391 ohm/km at 25 degC and 0.25558 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Ostrich:
    aliases: [300 kcmil]
    diameter: 17.272 mm
    dc_resistance: 0.18602 ohm/km
    core_diameter: 6.3652 mm
    strand_diameter: 2.728 mm
    aluminium_layers: 2
    aluminium_mass: 421.15 kg/km
    steel_mass: 193.46 kg/km
    description: ASTM B232 ACSR; 26/7 strands; at 60 Hz 0.22736 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Linnet:
    aliases: [336.4 kcmil]
    diameter: 18.288 mm
    dc_resistance: 0.16568 ohm/km
    core_diameter: 6.7412 mm
    gmr: 7.4371 mm
    strand_diameter: 2.888 mm
    aluminium_layers: 2
    aluminium_mass: 471.75 kg/km
    steel_mass: 217.27 kg/km
    description: ASTM B232 ACSR; 26/7 strands; at 60 Hz 0.16962 ohm/km at 25 degC and 0.20276 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Oriole:
    aliases: [336.4 kcmil]
    diameter: 18.821 mm
    dc_resistance: 0.1647 ohm/km
    core_diameter: 8.0696 mm
    gmr: 7.78 mm
    strand_diameter: 2.6899 mm
    aluminium_layers: 2
    aluminium_mass: 473.24 kg/km
    steel_mass: 311.03 kg/km
    description: ASTM B232 ACSR; 30/7 strands; at 60 Hz 0.16831 ohm/km at 25 degC and 0.20112 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Chickadee:
    aliases: [397.5 kcmil]
    diameter: 18.872 mm
    dc_resistance: 0.14173 ohm/km
    core_diameter: 3.7744 mm
    gmr: 7.351 mm
    strand_diameter: 3.7744 mm
    aluminium_layers: 2
    aluminium_mass: 555.09 kg/km
    steel_mass: 86.314 kg/km
    description: ASTM B232 ACSR; 18/1 strands; at 60 Hz 0.14534 ohm/km at 25 degC and 0.17356 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Brant:
    aliases: [397.5 kcmil]
    diameter: 19.609 mm
    dc_resistance: 0.14108 ohm/km
    core_diameter: 6.538 mm
    strand_diameter: 3.269 mm
    aluminium_layers: 2
    aluminium_mass: 556.57 kg/km
    steel_mass: 203.88 kg/km
    description: ASTM B232 ACSR; 24/7 strands; at 60 Hz 0.17257 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Ibis:
    aliases: [397.5 kcmil]
    diameter: 19.888 mm
    dc_resistance: 0.14042 ohm/km
    core_diameter: 7.3279 mm
    gmr: 8.055 mm
    strand_diameter: 3.1394 mm
    aluminium_layers: 2
    aluminium_mass: 556.57 kg/km
    steel_mass: 255.96 kg/km
    description: ASTM B232 ACSR; 26/7 strands; at 60 Hz 0.1437 ohm/km at 25 degC and 0.17159 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Lark:
    aliases: [397.5 kcmil]
    diameter: 20.472 mm
    dc_resistance: 0.13944 ohm/km
    core_diameter: 8.7706 mm
    strand_diameter: 2.9235 mm
    aluminium_layers: 2
    aluminium_mass: 558.06 kg/km
    steel_mass: 367.58 kg/km
    description: ASTM B232 ACSR; 30/7 strands; at 60 Hz 0.17028 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Pelican:
    aliases: [477 kcmil]
    diameter: 20.676 mm
    dc_resistance: 0.11811 ohm/km
    core_diameter: 4.1351 mm
    gmr: 8.055 mm
    strand_diameter: 4.1351 mm
    aluminium_layers: 2
    aluminium_mass: 665.21 kg/km
    steel_mass: 104.17 kg/km
    description: ASTM B232 ACSR; 18/1 strands; at 60 Hz 0.12106 ohm/km at 25 degC and 0.14501 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Flicker:
    aliases: [477 kcmil]
    diameter: 21.488 mm
    dc_resistance: 0.11745 ohm/km
    core_diameter: 7.1603 mm
    gmr: 8.674 mm
    strand_diameter: 3.5814 mm
    aluminium_layers: 2
    aluminium_mass: 668.19 kg/km
    steel_mass: 244.06 kg/km
    description: ASTM B232 ACSR; 24/7 strands; at 60 Hz 0.12041 ohm/km at 25 degC and 0.14403 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Hawk:
    aliases: [477 kcmil]
    diameter: 21.793 mm
    dc_resistance: 0.1168 ohm/km
    core_diameter: 8.0264 mm
    gmr: 8.826 mm
    strand_diameter: 3.4392 mm
    aluminium_layers: 2
    aluminium_mass: 668.19 kg/km
    steel_mass: 308.05 kg/km
    description: ASTM B232 ACSR; 26/7 strands; at 60 Hz 0.12008 ohm/km at 25 degC and 0.14304 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Hen:
    aliases: [477 kcmil]
    diameter: 22.428 mm
    dc_resistance: 0.11614 ohm/km
    core_diameter: 9.6088 mm
    gmr: 9.258 mm
    strand_diameter: 3.2029 mm
    aluminium_layers: 2
    aluminium_mass: 669.67 kg/km
    steel_mass: 440.5 kg/km
    description: ASTM B232 ACSR; 30/7 strands; at 60 Hz 0.11877 ohm/km at 25 degC and 0.14206 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Osprey:
    aliases: [556.5 kcmil]
    diameter: 22.327 mm
    dc_resistance: 0.10105 ohm/km
    core_diameter: 4.4653 mm
    gmr: 8.674 mm
    strand_diameter: 4.4653 mm
    aluminium_layers: 2
    aluminium_mass: 776.82 kg/km
    steel_mass: 122.03 kg/km
    description: ASTM B232 ACSR; 18/1 strands; at 60 Hz 0.10433 ohm/km at 25 degC and 0.12434 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Parakeet:
    aliases: [556.5 kcmil]
    diameter: 23.216 mm
    dc_resistance: 0.10072 ohm/km
    core_diameter: 7.7343 mm
    gmr: 9.339 mm
    strand_diameter: 3.8684 mm
    aluminium_layers: 2
    aluminium_mass: 779.8 kg/km
    steel_mass: 285.73 kg/km
    description: ASTM B232 ACSR; 24/7 strands; at 60 Hz 0.10302 ohm/km at 25 degC and 0.12336 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Dove:
    aliases: [556.5 kcmil]
    diameter: 23.546 mm
    dc_resistance: 0.10039 ohm/km
    core_diameter: 8.669 mm
    gmr: 9.54 mm
    strand_diameter: 3.716 mm
    aluminium_layers: 2
    aluminium_mass: 779.8 kg/km
    steel_mass: 358.65 kg/km
    description: ASTM B232 ACSR; 26/7 strands; at 60 Hz 0.10302 ohm/km at 25 degC and 0.12303 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Eagle:
    aliases: [556.5 kcmil]
    diameter: 24.206 mm
    dc_resistance: 0.099409 ohm/km
    core_diameter: 10.378 mm
    gmr: 10 mm
    strand_diameter: 3.4595 mm
    aluminium_layers: 2
    aluminium_mass: 781.29 kg/km
    steel_mass: 513.42 kg/km
    description: ASTM B232 ACSR; 30/7 strands; at 60 Hz 0.12205 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Peacock:
    aliases: [605 kcmil]
    diameter: 24.206 mm
    dc_resistance: 0.09252 ohm/km
    core_diameter: 8.0696 mm
    gmr: 9.72 mm
    strand_diameter: 4.0335 mm
    aluminium_layers: 2
    aluminium_mass: 848.25 kg/km
    steel_mass: 311.03 kg/km
    description: ASTM B232 ACSR; 24/7 strands; at 60 Hz 0.11352 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Squab:
    aliases: [605 kcmil]
    diameter: 24.536 mm
    dc_resistance: 0.092192 ohm/km
    core_diameter: 9.0399 mm
    gmr: 9.97 mm
    strand_diameter: 3.8735 mm
    aluminium_layers: 2
    aluminium_mass: 848.25 kg/km
    steel_mass: 389.9 kg/km
    description: ASTM B232 ACSR; 26/7 strands; at 60 Hz 0.11319 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Wood Duck:
    aliases: [605.0 kcmil]
    diameter: 25.248 mm
    dc_resistance: 0.091535 ohm/km
    core_diameter: 10.82 mm
    strand_diameter: 3.6068 mm
    aluminium_layers: 2
    aluminium_mass: 849.74 kg/km
    steel_mass: 558.06 kg/km
    description: ASTM B232 ACSR; 30/7 strands; at 60 Hz 0.1122 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Teal:
    aliases: [605.0 kcmil]
    diameter: 25.248 mm
    dc_resistance: 0.091535 ohm/km
    core_diameter: 10.82 mm
    gmr: 10.42 mm
    strand_diameter: 3.6068 mm
    aluminium_layers: 2
    aluminium_mass: 849.74 kg/km
    steel_mass: 546.16 kg/km
    description: ASTM B232 ACSR; 30/19 strands; at 60 Hz 0.1122 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Kingbird:
    aliases: [636 kcmil]
    diameter: 23.876 mm
    dc_resistance: 0.088583 ohm/km
    core_diameter: 4.7752 mm
    gmr: 9.27 mm
    strand_diameter: 4.7752 mm
    aluminium_layers: 2
    aluminium_mass: 886.95 kg/km
    steel_mass: 139.89 kg/km
    description: ASTM B232 ACSR; 18/1 strands; at 60 Hz 0.10892 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Swift:
    aliases: [636.0 kcmil]
    diameter: 23.622 mm
    dc_resistance: 0.088911 ohm/km
    core_diameter: 3.3757 mm
    strand_diameter: 3.3757 mm
    aluminium_layers: 3
    aluminium_mass: 886.95 kg/km
    steel_mass: 69.944 kg/km
    description: ASTM B232 ACSR; 36/1 strands; at 60 Hz 0.10958 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Rook:
    aliases: [636 kcmil]
    diameter: 24.816 mm
    dc_resistance: 0.087927 ohm/km
    core_diameter: 8.2702 mm
    gmr: 10.06 mm
    strand_diameter: 4.1351 mm
    aluminium_layers: 2
    aluminium_mass: 891.41 kg/km
    steel_mass: 325.91 kg/km
    description: ASTM B232 ACSR; 24/7 strands; at 60 Hz 0.090879 ohm/km at 25 degC and 0.10827 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Grosbeak:
    aliases: [636 kcmil]
    diameter: 25.171 mm
    dc_resistance: 0.087598 ohm/km
    core_diameter: 9.2685 mm
    gmr: 10.21 mm
    strand_diameter: 3.9726 mm
    aluminium_layers: 2
    aluminium_mass: 891.41 kg/km
    steel_mass: 409.25 kg/km
    description: ASTM B232 ACSR; 26/7 strands; at 60 Hz 0.090223 ohm/km at 25 degC and 0.10761 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Egret:
    aliases: [636 kcmil]
    diameter: 25.883 mm
    dc_resistance: 0.08727 ohm/km
    core_diameter: 11.095 mm
    gmr: 10.7 mm
    strand_diameter: 3.6982 mm
    aluminium_layers: 2
    aluminium_mass: 892.9 kg/km
    steel_mass: 574.43 kg/km
    description: ASTM B232 ACSR; 30/19 strands; at 60 Hz 0.10696 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Flamingo:
    aliases: [666.6 kcmil]
    diameter: 25.4 mm
    dc_resistance: 0.08399 ohm/km
    core_diameter: 8.4658 mm
    gmr: 10.21 mm
    strand_diameter: 4.2342 mm
    aluminium_layers: 2
    aluminium_mass: 934.57 kg/km
    steel_mass: 342.28 kg/km
    description: ASTM B232 ACSR; 24/7 strands; at 60 Hz 0.10335 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Gannet:
    aliases: [666.6 kcmil]
    diameter: 25.756 mm
    dc_resistance: 0.083661 ohm/km
    core_diameter: 9.4894 mm
    gmr: 10.45 mm
    strand_diameter: 4.0665 mm
    aluminium_layers: 2
    aluminium_mass: 934.57 kg/km
    steel_mass: 430.08 kg/km
    description: ASTM B232 ACSR; 26/7 strands; at 60 Hz 0.10269 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Stilt:
    aliases: [715.5 kcmil]
    diameter: 26.314 mm
    dc_resistance: 0.078412 ohm/km
    core_diameter: 8.7706 mm
    gmr: 10.58 mm
    strand_diameter: 4.3866 mm
    aluminium_layers: 2
    aluminium_mass: 1003 kg/km
    steel_mass: 367.58 kg/km
    description: ASTM B232 ACSR; 24/7 strands; at 60 Hz 0.096457 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Starling:
    aliases: [715.5 kcmil]
    diameter: 26.695 mm
    dc_resistance: 0.078084 ohm/km
    core_diameter: 9.8323 mm
    strand_diameter: 4.2139 mm
    aluminium_layers: 2
    aluminium_mass: 1003 kg/km
    steel_mass: 461.33 kg/km
    description: ASTM B232 ACSR; 26/7 strands; at 60 Hz 0.095801 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Redwing:
    aliases: [715.5 kcmil]
    diameter: 27.457 mm
    dc_resistance: 0.077428 ohm/km
    core_diameter: 11.768 mm
    strand_diameter: 3.9218 mm
    aluminium_layers: 2
    aluminium_mass: 1006 kg/km
    steel_mass: 647.35 kg/km
    description: ASTM B232 ACSR; 30/19 strands; at 60 Hz 0.095144 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Coot:
    aliases: [795 kcmil]
    diameter: 26.416 mm
    dc_resistance: 0.071194 ohm/km
    core_diameter: 3.7744 mm
    strand_diameter: 3.7744 mm
    aluminium_layers: 3
    aluminium_mass: 1108.7 kg/km
    steel_mass: 86.314 kg/km
    description: ASTM B232 ACSR; 36/1 strands; at 60 Hz 0.087927 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Drake:
    aliases: [795 kcmil]
    diameter: 28.118 mm
    dc_resistance: 0.07021 ohm/km
    core_diameter: 10.363 mm
    gmr: 11.36 mm
    strand_diameter: 4.4425 mm
    aluminium_layers: 2
    aluminium_mass: 1114.6 kg/km
    steel_mass: 511.93 kg/km
    description: ASTM B232 ACSR; 26/7 strands; at 60 Hz 0.072835 ohm/km at 25 degC and 0.086286 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Tern:
    aliases: [795 kcmil]
    diameter: 27 mm
    dc_resistance: 0.070866 ohm/km
    core_diameter: 6.7513 mm
    gmr: 10.734 mm
    strand_diameter: 3.3757 mm
    aluminium_layers: 3
    aluminium_mass: 1114.6 kg/km
    steel_mass: 217.27 kg/km
    description: ASTM B232 ACSR; 45/7 strands; at 60 Hz 0.073819 ohm/km at 25 degC and 0.088255 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Condor:
    aliases: [795 kcmil]
    diameter: 27.737 mm
    dc_resistance: 0.070538 ohm/km
    core_diameter: 9.2456 mm
    strand_diameter: 3.081 mm
    aluminium_layers: 3
    aluminium_mass: 1114.6 kg/km
    steel_mass: 407.76 kg/km
    description: ASTM B232 ACSR; 54/7 strands; at 60 Hz 0.089239 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Mallard:
    aliases: [795 kcmil]
    diameter: 28.956 mm
    dc_resistance: 0.069882 ohm/km
    core_diameter: 12.405 mm
    strand_diameter: 4.1351 mm
    aluminium_layers: 2
    aluminium_mass: 1117.6 kg/km
    steel_mass: 718.78 kg/km
    description: ASTM B232 ACSR; 30/19 strands; at 60 Hz 0.08563 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Ruddy:
    aliases: [900 kcmil]
    diameter: 28.727 mm
    dc_resistance: 0.062664 ohm/km
    core_diameter: 7.1831 mm
    strand_diameter: 3.5916 mm
    aluminium_layers: 3
    aluminium_mass: 1262 kg/km
    steel_mass: 245.55 kg/km
    description: ASTM B232 ACSR; 45/7 strands; at 60 Hz 0.078412 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Canary:
    aliases: [900 kcmil]
    diameter: 29.515 mm
    dc_resistance: 0.062336 ohm/km
    core_diameter: 9.8374 mm
    strand_diameter: 3.2791 mm
    aluminium_layers: 3
    aluminium_mass: 1262 kg/km
    steel_mass: 461.33 kg/km
    description: ASTM B232 ACSR; 54/7 strands; at 60 Hz 0.079068 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Rail:
    aliases: [954 kcmil]
    diameter: 29.591 mm
    dc_resistance: 0.059055 ohm/km
    core_diameter: 7.3965 mm
    gmr: 11.761 mm
    strand_diameter: 3.6982 mm
    aluminium_layers: 3
    aluminium_mass: 1337.9 kg/km
    steel_mass: 260.43 kg/km
    description: ASTM B232 ACSR; 45/7 strands; at 60 Hz 0.06168 ohm/km at 25 degC and 0.073819 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Cardinal:
    aliases: [954 kcmil]
    diameter: 30.378 mm
    dc_resistance: 0.058727 ohm/km
    core_diameter: 10.127 mm
    gmr: 12.283 mm
    strand_diameter: 3.3757 mm
    aluminium_layers: 3
    aluminium_mass: 1337.9 kg/km
    steel_mass: 489.61 kg/km
    description: ASTM B232 ACSR; 54/7 strands; at 60 Hz 0.061024 ohm/km at 25 degC and 0.074803 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Ortolan:
    aliases: [1033.5 kcmil]
    diameter: 30.785 mm
    dc_resistance: 0.05479 ohm/km
    core_diameter: 7.6987 mm
    strand_diameter: 3.8481 mm
    aluminium_layers: 3
    aluminium_mass: 1448 kg/km
    steel_mass: 282.75 kg/km
    description: ASTM B232 ACSR; 45/7 strands; at 60 Hz 0.06857 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Curlew:
    aliases: [1033.5 kcmil]
    diameter: 31.623 mm
    dc_resistance: 0.054134 ohm/km
    core_diameter: 10.541 mm
    gmr: 12.802 mm
    strand_diameter: 3.5128 mm
    aluminium_layers: 3
    aluminium_mass: 1448 kg/km
    steel_mass: 529.79 kg/km
    description: ASTM B232 ACSR; 54/7 strands; at 60 Hz 0.05643 ohm/km at 25 degC and 0.069226 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Bluejay:
    aliases: [1113 kcmil]
    diameter: 31.953 mm
    dc_resistance: 0.050853 ohm/km
    core_diameter: 7.9883 mm
    gmr: 12.665 mm
    strand_diameter: 3.9954 mm
    aluminium_layers: 3
    aluminium_mass: 1559.6 kg/km
    steel_mass: 305.07 kg/km
    description: ASTM B232 ACSR; 45/7 strands; at 60 Hz 0.053478 ohm/km at 25 degC and 0.063648 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Finch:
    aliases: [1113 kcmil]
    diameter: 32.817 mm
    dc_resistance: 0.050525 ohm/km
    core_diameter: 10.94 mm
    gmr: 13.29 mm
    strand_diameter: 3.6474 mm
    aluminium_layers: 3
    aluminium_mass: 1567 kg/km
    steel_mass: 558.06 kg/km
    description: ASTM B232 ACSR; 54/19 strands; at 60 Hz 0.0523 ohm/km at 25 degC and 0.064633 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Bunting:
    aliases: [1192.5 kcmil]
    diameter: 33.071 mm
    dc_resistance: 0.047244 ohm/km
    core_diameter: 8.2702 mm
    gmr: 13.14 mm
    strand_diameter: 4.1351 mm
    aluminium_layers: 3
    aluminium_mass: 1671.2 kg/km
    steel_mass: 325.91 kg/km
    description: ASTM B232 ACSR; 45/7 strands; at 60 Hz 0.059711 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Grackle:
    aliases: [1192.5 kcmil]
    diameter: 33.96 mm
    dc_resistance: 0.047244 ohm/km
    core_diameter: 11.323 mm
    gmr: 13.75 mm
    strand_diameter: 3.7744 mm
    aluminium_layers: 3
    aluminium_mass: 1680.1 kg/km
    steel_mass: 598.24 kg/km
    description: ASTM B232 ACSR; 54/19 strands; at 60 Hz 0.060367 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Bittern:
    aliases: [1272 kcmil]
    diameter: 34.163 mm
    dc_resistance: 0.044291 ohm/km
    core_diameter: 8.5395 mm
    gmr: 13.56 mm
    strand_diameter: 4.2697 mm
    aluminium_layers: 3
    aluminium_mass: 1782.8 kg/km
    steel_mass: 348.23 kg/km
    description: ASTM B232 ACSR; 45/7 strands; at 60 Hz 0.047244 ohm/km at 25 degC and 0.056102 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Pheasant:
    aliases: [1272 kcmil]
    diameter: 35.077 mm
    dc_resistance: 0.044291 ohm/km
    core_diameter: 11.697 mm
    gmr: 14.2 mm
    strand_diameter: 3.8989 mm
    aluminium_layers: 3
    aluminium_mass: 1791.7 kg/km
    steel_mass: 638.42 kg/km
    description: ASTM B232 ACSR; 54/19 strands; at 60 Hz 0.0461 ohm/km at 25 degC and 0.056759 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Dipper:
    aliases: [1351.5 kcmil]
    diameter: 35.204 mm
    dc_resistance: 0.041667 ohm/km
    core_diameter: 8.8036 mm
    gmr: 13.99 mm
    strand_diameter: 4.4018 mm
    aluminium_layers: 3
    aluminium_mass: 1894.4 kg/km
    steel_mass: 369.06 kg/km
    description: ASTM B232 ACSR; 45/7 strands; at 60 Hz 0.05315 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Martin:
    aliases: [1351.5 kcmil]
    diameter: 36.17 mm
    dc_resistance: 0.041667 ohm/km
    core_diameter: 12.055 mm
    gmr: 14.63 mm
    strand_diameter: 4.0183 mm
    aluminium_layers: 3
    aluminium_mass: 1903.4 kg/km
    steel_mass: 678.6 kg/km
    description: ASTM B232 ACSR; 54/19 strands; at 60 Hz 0.053478 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Bobolink:
    aliases: [1431 kcmil]
    diameter: 36.246 mm
    dc_resistance: 0.03937 ohm/km
    core_diameter: 9.0576 mm
    gmr: 14.39 mm
    strand_diameter: 4.5288 mm
    aluminium_layers: 3
    aluminium_mass: 2006 kg/km
    steel_mass: 391.39 kg/km
    description: ASTM B232 ACSR; 45/7 strands; at 60 Hz 0.050197 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Lapwing:
    aliases: [1590 kcmil]
    diameter: 38.202 mm
    dc_resistance: 0.035433 ohm/km
    core_diameter: 9.5479 mm
    gmr: 15.15 mm
    strand_diameter: 4.7752 mm
    aluminium_layers: 3
    aluminium_mass: 2229.3 kg/km
    steel_mass: 434.54 kg/km
    description: ASTM B232 ACSR; 45/7 strands; at 60 Hz 0.038386 ohm/km at 25 degC and 0.045604 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Falcon:
    aliases: [1590 kcmil]
    diameter: 39.218 mm
    dc_resistance: 0.035433 ohm/km
    core_diameter: 13.076 mm
    gmr: 15.91 mm
    strand_diameter: 4.3586 mm
    aluminium_layers: 3
    aluminium_mass: 2239.7 kg/km
    steel_mass: 797.66 kg/km
    description: ASTM B232 ACSR; 54/19 strands; at 60 Hz 0.038058 ohm/km at 25 degC and 0.045932 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Chukar:
    aliases: [1780 kcmil]
    diameter: 40.691 mm
    dc_resistance: 0.031824 ohm/km
    core_diameter: 11.095 mm
    gmr: 16.28 mm
    strand_diameter: 3.6982 mm
    aluminium_layers: 4
    aluminium_mass: 2507.6 kg/km
    steel_mass: 574.43 kg/km
    description: ASTM B232 ACSR; 84/19 strands; at 60 Hz 0.0341 ohm/km at 25 degC and 0.04101 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Bluebird:
    aliases: [2156 kcmil]
    diameter: 44.755 mm
    dc_resistance: 0.02628 ohm/km
    core_diameter: 12.212 mm
    gmr: 17.92 mm
    strand_diameter: 4.0691 mm
    aluminium_layers: 4
    aluminium_mass: 3035.9 kg/km
    steel_mass: 696.46 kg/km
    description: ASTM B232 ACSR; 84/19 strands; at 60 Hz 0.029626 ohm/km at 25 degC and 0.034449 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Kiwi:
    aliases: [2167 kcmil]
    diameter: 44.069 mm
    dc_resistance: 0.02628 ohm/km
    core_diameter: 8.8138 mm
    gmr: 17.37 mm
    strand_diameter: 4.4069 mm
    aluminium_layers: 4
    aluminium_mass: 3052.2 kg/km
    steel_mass: 370.55 kg/km
    description: ASTM B232 ACSR; 72/7 strands; at 60 Hz 0.034777 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
  Grouse:
    aliases: [80.0 kcmil]
    diameter: 9.3218 mm
    dc_resistance: 0.67749 ohm/km
    core_diameter: 4.2342 mm
    strand_diameter: 2.54 mm
    aluminium_layers: 1
    aluminium_mass: 111.61 kg/km
    steel_mass: 110.12 kg/km
    description: ASTM B232 ACSR; 8/1 strands; at 60 Hz 0.94751 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.94751 ohm/km at 75 degC and 60 Hz is 14 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Petrel:
    aliases: [101.8 kcmil]
    diameter: 11.709 mm
    dc_resistance: 0.51936 ohm/km
    core_diameter: 7.018 mm
    strand_diameter: 2.3393 mm
    aluminium_layers: 1
    aluminium_mass: 142.86 kg/km
    steel_mass: 235.13 kg/km
    description: ASTM B232 ACSR; 12/7 strands; at 60 Hz 0.81791 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.81791 ohm/km at 75 degC and 60 Hz is 29 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Minorca:
    aliases: [110.8 kcmil]
    diameter: 12.217 mm
    dc_resistance: 0.47703 ohm/km
    core_diameter: 7.3228 mm
    strand_diameter: 2.4409 mm
    aluminium_layers: 1
    aluminium_mass: 154.77 kg/km
    steel_mass: 255.96 kg/km
    description: ASTM B232 ACSR; 12/7 strands; at 60 Hz 0.76476 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.76476 ohm/km at 75 degC and 60 Hz is 31 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Leghorn:
    aliases: [134.6 kcmil]
    diameter: 13.462 mm
    dc_resistance: 0.39272 ohm/km
    core_diameter: 8.0696 mm
    strand_diameter: 2.6899 mm
    aluminium_layers: 1
    aluminium_mass: 189 kg/km
    steel_mass: 311.03 kg/km
    description: ASTM B232 ACSR; 12/7 strands; at 60 Hz 0.65617 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.65617 ohm/km at 75 degC and 60 Hz is 37 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Guinea:
    aliases: [159.0 kcmil]
    diameter: 14.63 mm
    dc_resistance: 0.33268 ohm/km
    core_diameter: 8.7706 mm
    strand_diameter: 2.9235 mm
    aluminium_layers: 1
    aluminium_mass: 223.22 kg/km
    steel_mass: 367.58 kg/km
    description: ASTM B232 ACSR; 12/7 strands; at 60 Hz 0.57644 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.57644 ohm/km at 75 degC and 60 Hz is 42 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Dotterel:
    aliases: [176.9 kcmil]
    diameter: 15.418 mm
    dc_resistance: 0.29888 ohm/km
    core_diameter: 9.2507 mm
    strand_diameter: 3.0836 mm
    aluminium_layers: 1
    aluminium_mass: 248.52 kg/km
    steel_mass: 407.76 kg/km
    description: ASTM B232 ACSR; 12/7 strands; at 60 Hz 0.53084 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.53084 ohm/km at 75 degC and 60 Hz is 45 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Dorking:
    aliases: [190.8 kcmil]
    diameter: 16.027 mm
    dc_resistance: 0.27723 ohm/km
    core_diameter: 9.6088 mm
    strand_diameter: 3.2029 mm
    aluminium_layers: 1
    aluminium_mass: 267.87 kg/km
    steel_mass: 440.5 kg/km
    description: ASTM B232 ACSR; 12/7 strands; at 60 Hz 0.50197 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.50197 ohm/km at 75 degC and 60 Hz is 48 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Brahma:
    aliases: [203.2 kcmil]
    diameter: 18.136 mm
    dc_resistance: 0.25066 ohm/km
    core_diameter: 12.408 mm
    strand_diameter: 2.8626 mm
    aluminium_layers: 1
    aluminium_mass: 284.24 kg/km
    steel_mass: 718.78 kg/km
    description: ASTM B232 ACSR; 16/19 strands; at 60 Hz 0.4918 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.4918 ohm/km at 75 degC and 60 Hz is 61 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Cochin:
    aliases: [211.3 kcmil]
    diameter: 16.866 mm
    dc_resistance: 0.25033 ohm/km
    core_diameter: 10.112 mm
    strand_diameter: 3.3706 mm
    aluminium_layers: 1
    aluminium_mass: 296.14 kg/km
    steel_mass: 488.12 kg/km
    description: ASTM B232 ACSR; 12/7 strands; at 60 Hz 0.4626 ohm/km at 75 degC
    source: 'Southwire ACSR data sheet, 2012'
    caution: 'under load its steel core magnetises, and its data sheet''s 0.4626 ohm/km at 75 degC and 60 Hz is 51 % above what dc_resistance gives; for a rating or a hot line, define it with ac_resistance'
  Akron:
    aliases: [30.58 kcmil]
    diameter: 5.0292 mm
    dc_resistance: 2.1617 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 1.8258 mm
    strand_diameter: 1.6789 mm
    aluminium_layers: 1
    aluminium_mass: 42.413 kg/km
    description: ASTM B399 AAAC 6201; 7 strands; at 60 Hz 2.1982 ohm/km at 25 degC and 2.5722 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Alton:
    aliases: [48.69 kcmil]
    diameter: 6.35 mm
    dc_resistance: 1.3576 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 2.3043 mm
    strand_diameter: 2.1184 mm
    aluminium_layers: 1
    aluminium_mass: 67.563 kg/km
    description: ASTM B399 AAAC 6201; 7 strands; at 60 Hz 1.378 ohm/km at 25 degC and 1.6142 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Ames:
    aliases: [77.47 kcmil]
    diameter: 8.0264 mm
    dc_resistance: 0.85302 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 2.9078 mm
    strand_diameter: 2.6721 mm
    aluminium_layers: 1
    aluminium_mass: 107.45 kg/km
    description: ASTM B399 AAAC 6201; 7 strands; at 60 Hz 0.86942 ohm/km at 25 degC and 1.0203 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Azusa:
    aliases: [123.30 kcmil]
    diameter: 10.109 mm
    dc_resistance: 0.53642 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 3.6576 mm
    strand_diameter: 3.3706 mm
    aluminium_layers: 1
    aluminium_mass: 170.99 kg/km
    description: ASTM B399 AAAC 6201; 7 strands; at 60 Hz 0.54462 ohm/km at 25 degC and 0.63976 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Anaheim:
    aliases: [155.40 kcmil]
    diameter: 11.354 mm
    dc_resistance: 0.42552 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 4.1148 mm
    strand_diameter: 3.7846 mm
    aluminium_layers: 1
    aluminium_mass: 215.63 kg/km
    description: ASTM B399 AAAC 6201; 7 strands; at 60 Hz 0.43307 ohm/km at 25 degC and 0.50853 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Amherst:
    aliases: [195.70 kcmil]
    diameter: 12.751 mm
    dc_resistance: 0.33793 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 4.633 mm
    strand_diameter: 4.2469 mm
    aluminium_layers: 1
    aluminium_mass: 271.59 kg/km
    description: ASTM B399 AAAC 6201; 7 strands; at 60 Hz 0.34449 ohm/km at 25 degC and 0.40354 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Alliance:
    aliases: [246.90 kcmil]
    diameter: 14.3 mm
    dc_resistance: 0.26772 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 5.1816 mm
    strand_diameter: 4.7701 mm
    aluminium_layers: 1
    aluminium_mass: 342.58 kg/km
    description: ASTM B399 AAAC 6201; 7 strands; at 60 Hz 0.27264 ohm/km at 25 degC and 0.31923 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Butte:
    aliases: [312.80 kcmil]
    diameter: 16.307 mm
    dc_resistance: 0.21129 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 6.157 mm
    strand_diameter: 3.2588 mm
    aluminium_layers: 2
    aluminium_mass: 433.95 kg/km
    description: ASTM B399 AAAC 6201; 19 strands; at 60 Hz 0.21555 ohm/km at 25 degC and 0.2523 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Canton:
    aliases: [394.50 kcmil]
    diameter: 18.313 mm
    dc_resistance: 0.16765 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 6.919 mm
    strand_diameter: 3.6601 mm
    aluminium_layers: 2
    aluminium_mass: 547.5 kg/km
    description: ASTM B399 AAAC 6201; 19 strands; at 60 Hz 0.17159 ohm/km at 25 degC and 0.20013 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Cairo:
    aliases: [465.40 kcmil]
    diameter: 19.888 mm
    dc_resistance: 0.14206 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 7.5286 mm
    strand_diameter: 3.9751 mm
    aluminium_layers: 2
    aluminium_mass: 645.71 kg/km
    description: ASTM B399 AAAC 6201; 19 strands; at 60 Hz 0.14534 ohm/km at 25 degC and 0.16962 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Darien:
    aliases: [559.50 kcmil]
    diameter: 21.793 mm
    dc_resistance: 0.11811 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 8.2601 mm
    strand_diameter: 4.3586 mm
    aluminium_layers: 2
    aluminium_mass: 776.38 kg/km
    description: ASTM B399 AAAC 6201; 19 strands; at 60 Hz 0.12106 ohm/km at 25 degC and 0.1414 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Elgin:
    aliases: [652.40 kcmil]
    diameter: 23.546 mm
    dc_resistance: 0.10138 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 8.9002 mm
    strand_diameter: 4.7066 mm
    aluminium_layers: 2
    aluminium_mass: 905.25 kg/km
    description: ASTM B399 AAAC 6201; 19 strands; at 60 Hz 0.10433 ohm/km at 25 degC and 0.12172 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Flint:
    aliases: [740.80 kcmil]
    diameter: 25.171 mm
    dc_resistance: 0.089239 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 9.6622 mm
    strand_diameter: 3.5941 mm
    aluminium_layers: 3
    aluminium_mass: 1028 kg/km
    description: ASTM B399 AAAC 6201; 37 strands; at 60 Hz 0.091864 ohm/km at 25 degC and 0.10761 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Greeley:
    aliases: [927.20 kcmil]
    diameter: 28.143 mm
    dc_resistance: 0.071194 ohm/km
    temperature_coefficient: 0.00347 /K
    gmr: 10.79 mm
    strand_diameter: 4.0208 mm
    aluminium_layers: 3
    aluminium_mass: 1286.7 kg/km
    description: ASTM B399 AAAC 6201; 37 strands; at 60 Hz 0.073819 ohm/km at 25 degC and 0.086286 ohm/km at 75 degC
    source: 'CME AAAC-6201 data sheet, 2016'
  Alumoweld 19#8:
    diameter: 16.3 mm
    dc_resistance: 0.5409 ohm/km
    strand_diameter: 3.264 mm
    steel_mass: 1062 kg/km
    description: 'earth wire, Al-clad steel; 19 strands'
    source: 'AFL Alumoweld data sheet, 2020'
  Alumoweld 19#9:
    diameter: 14.5 mm
    dc_resistance: 0.6821 ohm/km
    strand_diameter: 2.906 mm
    steel_mass: 842 kg/km
    description: 'earth wire, Al-clad steel; 19 strands'
    source: 'AFL Alumoweld data sheet, 2020'
  Alumoweld 19#10:
    diameter: 12.9 mm
    dc_resistance: 0.8601 ohm/km
    strand_diameter: 2.588 mm
    steel_mass: 667.7 kg/km
    description: 'earth wire, Al-clad steel; 19 strands'
    source: 'AFL Alumoweld data sheet, 2020'
  Alumoweld 7#5:
    diameter: 13.9 mm
    dc_resistance: 0.7426 ohm/km
    strand_diameter: 4.62 mm
    steel_mass: 781.1 kg/km
    description: 'earth wire, Al-clad steel; 7 strands'
    source: 'AFL Alumoweld data sheet, 2020'
  Alumoweld 7#6:
    diameter: 12.3 mm
    dc_resistance: 0.9198 ohm/km
    strand_diameter: 4.115 mm
    steel_mass: 619.5 kg/km
    description: 'earth wire, Al-clad steel; 7 strands'
    source: 'AFL Alumoweld data sheet, 2020'
  Alumoweld 7#7:
    diameter: 11 mm
    dc_resistance: 1.16 ohm/km
    strand_diameter: 3.665 mm
    steel_mass: 491.1 kg/km
    description: 'earth wire, Al-clad steel; 7 strands'
    source: 'AFL Alumoweld data sheet, 2020'
  Alumoweld 7#8:
    diameter: 9.78 mm
    dc_resistance: 1.463 ohm/km
    strand_diameter: 3.264 mm
    steel_mass: 389.6 kg/km
    description: 'earth wire, Al-clad steel; 7 strands'
    source: 'AFL Alumoweld data sheet, 2020'
  Alumoweld 7#9:
    diameter: 8.71 mm
    dc_resistance: 1.844 ohm/km
    strand_diameter: 2.906 mm
    steel_mass: 308.9 kg/km
    description: 'earth wire, Al-clad steel; 7 strands'
    source: 'AFL Alumoweld data sheet, 2020'
  Alumoweld 7#10:
    diameter: 7.77 mm
    dc_resistance: 2.325 ohm/km
    strand_diameter: 2.588 mm
    steel_mass: 245.1 kg/km
    description: 'earth wire, Al-clad steel; 7 strands'
    source: 'AFL Alumoweld data sheet, 2020'
  Alumoweld 7#11:
    diameter: 6.91 mm
    dc_resistance: 2.932 ohm/km
    strand_diameter: 2.304 mm
    steel_mass: 194.4 kg/km
    description: 'earth wire, Al-clad steel; 7 strands'
    source: 'AFL Alumoweld data sheet, 2020'
  Alumoweld 7#12:
    diameter: 6.15 mm
    dc_resistance: 3.697 ohm/km
    strand_diameter: 2.052 mm
    steel_mass: 154.2 kg/km
    description: 'earth wire, Al-clad steel; 7 strands'
    source: 'AFL Alumoweld data sheet, 2020'
  SC/GZ 7/2.00:
    diameter: 6 mm
    dc_resistance: 8.7 ohm/km
    strand_diameter: 2 mm
    steel_mass: 173 kg/km
    description: 'earth wire, galvanised steel; 7 strands'
    source: Olex catalogue (second-hand copy)
    caution: 'its source gives no permeability, so 1 is used, which understates a steel wire''s resistance and reactance; for zero-sequence work, define it with relative_permeability or gmr'
  SC/GZ 7/2.75:
    diameter: 8.3 mm
    dc_resistance: 4.6 ohm/km
    strand_diameter: 2.75 mm
    steel_mass: 328 kg/km
    description: 'earth wire, galvanised steel; 7 strands'
    source: Olex catalogue (second-hand copy)
    caution: 'its source gives no permeability, so 1 is used, which understates a steel wire''s resistance and reactance; for zero-sequence work, define it with relative_permeability or gmr'
  SC/GZ 7/3.25:
    diameter: 9.8 mm
    dc_resistance: 3.3 ohm/km
    strand_diameter: 3.25 mm
    steel_mass: 458 kg/km
    description: 'earth wire, galvanised steel; 7 strands'
    source: Olex catalogue (second-hand copy)
    caution: 'its source gives no permeability, so 1 is used, which understates a steel wire''s resistance and reactance; for zero-sequence work, define it with relative_permeability or gmr'
  SC/GZ 7/3.75:
    diameter: 11.3 mm
    dc_resistance: 2.5 ohm/km
    strand_diameter: 3.75 mm
    steel_mass: 609 kg/km
    description: 'earth wire, galvanised steel; 7 strands'
    source: Olex catalogue (second-hand copy)
    caution: 'its source gives no permeability, so 1 is used, which understates a steel wire''s resistance and reactance; for zero-sequence work, define it with relative_permeability or gmr'
  SC/GZ 19/2.00:
    diameter: 10 mm
    dc_resistance: 3.2 ohm/km
    strand_diameter: 2 mm
    steel_mass: 473 kg/km
    description: 'earth wire, galvanised steel; 19 strands'
    source: Olex catalogue (second-hand copy)
    caution: 'its source gives no permeability, so 1 is used, which understates a steel wire''s resistance and reactance; for zero-sequence work, define it with relative_permeability or gmr'
  SC/GZ 19/2.75:
    diameter: 13.8 mm
    dc_resistance: 1.7 ohm/km
    strand_diameter: 2.75 mm
    steel_mass: 894 kg/km
    description: 'earth wire, galvanised steel; 19 strands'
    source: Olex catalogue (second-hand copy)
    caution: 'its source gives no permeability, so 1 is used, which understates a steel wire''s resistance and reactance; for zero-sequence work, define it with relative_permeability or gmr'
  SC/GZ 19/3.25:
    diameter: 16.3 mm
    dc_resistance: 1.2 ohm/km
    strand_diameter: 3.25 mm
    steel_mass: 1250 kg/km
    description: 'earth wire, galvanised steel; 19 strands'
    source: Olex catalogue (second-hand copy)
    caution: 'its source gives no permeability, so 1 is used, which understates a steel wire''s resistance and reactance; for zero-sequence work, define it with relative_permeability or gmr'
  OPGW 24F 68 mm2:
    diameter: 11.4 mm
    dc_resistance: 0.96 ohm/km
    core_diameter: 3.8 mm
    strand_diameter: 3.8 mm
    steel_mass: 435 kg/km
    description: OPGW; 6 strands
    source: 'maker''s data sheet, jecsany.com'
  OPGW 24B1-105:
    diameter: 13.6 mm
    dc_resistance: 0.407 ohm/km
    core_diameter: 8.2 mm
    strand_diameter: 2.7 mm
    aluminium_layers: 1
    aluminium_mass: 189.4 kg/km
    steel_mass: 250.6 kg/km
    description: OPGW; 12/6 strands; aluminium mass from its strands
    source: 'maker''s data sheet, tkf.ro'
  185 AlFe 3:
    diameter: 20.39 mm
    dc_resistance: 0.1593 ohm/km
    core_diameter: 10.5 mm
    aluminium_mass: 499 kg/km
    steel_mass: 512 kg/km
    description: CZ/SK AlFe; masses estimated from its resistance and core
    source: 'Slovak design data (second-hand, stranding not checked)'
  185 AlFe 6:
    diameter: 19.08 mm
    dc_resistance: 0.1562 ohm/km
    core_diameter: 7.08 mm
    aluminium_mass: 509 kg/km
    steel_mass: 233 kg/km
    description: CZ/SK AlFe; masses estimated from its resistance and core
    source: 'Slovak design data (second-hand, stranding not checked)'
  240 AlFe 6:
    diameter: 21.35 mm
    dc_resistance: 0.125 ohm/km
    core_diameter: 7.95 mm
    aluminium_mass: 636 kg/km
    steel_mass: 294 kg/km
    description: CZ/SK AlFe; masses estimated from its resistance and core
    source: 'Slovak design data (second-hand, stranding not checked)'
  350 AlFe 4:
    diameter: 26.8 mm
    dc_resistance: 0.0888 ohm/km
    core_diameter: 11.8 mm
    aluminium_mass: 895 kg/km
    steel_mass: 647 kg/km
    description: CZ/SK AlFe; masses estimated from its resistance and core
    source: 'Slovak design data (second-hand, stranding not checked)'
  42-AL1/7-ST1A:
    diameter: 9 mm
    dc_resistance: 0.6757 ohm/km
    aluminium_mass: 116 kg/km
    steel_mass: 54 kg/km
    description: CZ/SK EN 50182; masses estimated from the areas in its name
    source: 'Slovak design data (second-hand, stranding not checked)'
  72-AL1/11-ST1A:
    diameter: 12 mm
    dc_resistance: 0.4028 ohm/km
    aluminium_mass: 199 kg/km
    steel_mass: 86 kg/km
    description: CZ/SK EN 50182; masses estimated from the areas in its name
    source: 'Slovak design data (second-hand, stranding not checked)'
  100-AL1/25-ST1A:
    diameter: 14.6 mm
    dc_resistance: 0.2891 ohm/km
    aluminium_mass: 276 kg/km
    steel_mass: 194 kg/km
    description: CZ/SK EN 50182; masses estimated from the areas in its name
    source: 'Slovak design data (second-hand, stranding not checked)'
  110-AL1/22-ST1A:
    diameter: 14.96 mm
    dc_resistance: 0.2618 ohm/km
    aluminium_mass: 303 kg/km
    steel_mass: 171 kg/km
    description: CZ/SK EN 50182; masses estimated from the areas in its name
    source: 'Slovak design data (second-hand, stranding not checked)'
  143-AL1/25-ST1A:
    diameter: 16.96 mm
    dc_resistance: 0.2014 ohm/km
    aluminium_mass: 394 kg/km
    steel_mass: 194 kg/km
    description: CZ/SK EN 50182; masses estimated from the areas in its name
    source: 'Slovak design data (second-hand, stranding not checked)'
  352-AL1/59-ST1A:
    diameter: 26.5 mm
    dc_resistance: 0.0821 ohm/km
    aluminium_mass: 970 kg/km
    steel_mass: 459 kg/km
    description: CZ/SK EN 50182; masses estimated from the areas in its name
    source: 'Slovak design data (second-hand, stranding not checked)'
  362-AL1/59-ST1A:
    diameter: 26.7 mm
    dc_resistance: 0.0798 ohm/km
    aluminium_mass: 998 kg/km
    steel_mass: 459 kg/km
    description: CZ/SK EN 50182; masses estimated from the areas in its name
    source: 'Slovak design data (second-hand, stranding not checked)'
  565-AL1/72-ST1A:
    diameter: 32.9 mm
    dc_resistance: 0.0512 ohm/km
    aluminium_mass: 1558 kg/km
    steel_mass: 560 kg/km
    description: CZ/SK EN 50182; masses estimated from the areas in its name
    source: 'Slovak design data (second-hand, stranding not checked)'
  758-AL1/43-ST1A:
    diameter: 36.5 mm
    dc_resistance: 0.0382 ohm/km
    aluminium_mass: 2090 kg/km
    steel_mass: 335 kg/km
    description: CZ/SK EN 50182; masses estimated from the areas in its name
    source: 'Slovak design data (second-hand, stranding not checked)'
