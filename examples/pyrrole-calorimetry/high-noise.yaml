# The fed-batch reactor with three species and the heat flow, at a higher noise level.
#
# The data are simulated, after section 3.1 of
# Srinivasan, Billeter and Bonvin, Chem. Eng. J. 207-208 (2012) 785.
# Noise is 5 % on the concentrations and on the heat flow. The candidates for R2 to R4 are ours.
# Simulated with k1 = 0.053, k2 = 0.128, k3 = 0.028 and k4 = 0.003.

format: 1
title: Acetoacetylation of pyrrole, three species and heat flow, 5 % noise

species:
  A: {name: pyrrole}
  B: {name: diketene}
  C: {name: 2-acetoacetyl pyrrole}
  D: {name: dehydroacetic acid}
  E: {name: oligomers}
  F: {name: by-product}
  K: {name: pyridine}

reactions:
  R1:
    equation: A + B -> C
    enthalpy: -132.69 kJ/mol
    rate:
      - k1*c(B)
      - k1*c(A)*c(B)
      - k1*c(A)*c(B)*c(K)
  R2:
    equation: 2 B -> D
    enthalpy: -91.92 kJ/mol
    rate:
      - k2*c(B)
      - k2*c(B)^2
      - k2*c(B)^2*c(K)
      - k2*c(B)^3
  R3:
    equation: B -> E
    enthalpy: -1426.12 kJ/mol
    rate:
      - k3
      - k3*c(B)
      - k3*c(B)^2
      - k3*c(B)*c(K)
  R4:
    equation: B + C -> F
    enthalpy: -132.69 kJ/mol
    rate:
      - k4*c(B)
      - k4*c(C)*c(K)
      - k4*c(B)*c(C)*c(K)

analysis: {confidence: 99 %}   # as in the paper

experiments:
  run1:
    temperature: 323 K
    liquid:
      volume: 1 L
      initial: {A: 0.72 mol/L, B: 0.09 mol/L, C: 0.10 mol/L, D: 0.02 mol/L, K: 5 mol}
      inlets:
        diketene: {flow: 9 mL/min, composition: {B: 5.82 mol/L}}
    data:
      - file: high-noise.csv
    noise: {c(A): 0.036, c(B): 0.00881, c(C): 0.0223, q: 14.9 W}
