# A continuous reactor with two stepped feeds, in which the orders are searched for.
#
# The data are simulated. The scheme is from a talk by Billeter (CPAC workshop, Rome, 2013); the constants, flows
# and amounts are ours: 0.127 and 0.023 for the second-order R1 and R2, k3 = 0.2 and k4 = 0.13.

format: 1
title: Ethanolysis of phthalyl chloride in a CSTR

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
    rate: {library: power-law, species: [A, B], orders: [0, 0.5, 1, 2]}
  R2:
    equation: B + C -> D + E
    rate: {library: power-law, species: [B, C], orders: [0, 0.5, 1, 2]}
  R3:
    equation: B + D <=> F + G
    rate:
      - k3*c(B)*c(D)
      - k3*c(B)*c(D) - k4*c(F)*c(G)

experiments:
  run1:
    liquid:
      volume: 2 L
      initial: {A: 1.5, B: 0.5, G: 1.0}
      inlets:
        chloride: {flow: {steps: [[0, 20 mL/min], [60, 5 mL/min]]}, composition: {A: 6 mol/L}}
        ethanol: {flow: {steps: [[0, 10 mL/min], [30, 30 mL/min]]}, composition: {B: 17 mol/L}}
      outlet: overflow
    data:
      - file: run1.csv
    noise: {c(A): 0.03, c(B): 0.138, c(C): 0.0291, c(D): 0.0282, c(E): 0.0296, c(F): 0.0463, c(G): 0.0496}
