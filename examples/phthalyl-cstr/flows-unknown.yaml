# With all species measured, the extents need no flow rates.
#
# The data are simulated. The scheme is from a talk by Billeter (CPAC workshop, Rome, 2013); the constants, flows
# and amounts are ours: 0.127 and 0.023 for the second-order R1 and R2, k3 = 0.2 and k4 = 0.13.
# These concentrations have no noise.

format: 1
title: Ethanolysis of phthalyl chloride in a CSTR, flows unknown

species:
  A: {name: phthalyl chloride}
  B: {name: ethanol}
  C: {name: phthalyl chloride monoethyl ester}
  D: {name: hydrogen chloride}
  E: {name: phthalic diethyl ester}
  F: {name: ethyl chloride}
  G: {name: water}

reactions:
  R1:
    equation: A + B -> C + D
    rate: none
  R2:
    equation: B + C -> D + E
    rate: none
  R3:
    equation: B + D <=> F + G
    rate: none

experiments:
  run1:
    liquid:
      volume: measured
      initial: {A: 1.5, B: 0.5, G: 1.0}
      inlets:
        chloride: {flow: unknown, composition: {A: 6 mol/L}}
        ethanol: {flow: unknown, composition: {B: 17 mol/L}}
      outlet: {flow: unknown}
    data:
      - file: exact.csv
      - file: volume.csv
