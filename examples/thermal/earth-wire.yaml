# How hot does an earth wire get in a fault? That needs no weather.
name: Earth fault
conductor: 94-AL1/15-ST1A
frequency: 50 Hz
standard: cigre601
max_temperature: 200 degC
emissivity: 0.8
absorptivity: 0.8
fault: {current: 12 kA, duration: 0.5 s, initial_temperature: 40 degC}
