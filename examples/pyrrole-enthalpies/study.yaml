# Four enthalpies are fitted beside the rate constants, from six species and the heat flow.
#
# The data are simulated, for the reactor in section 3.1 of
# Srinivasan, Billeter and Bonvin, Chem. Eng. J. 207-208 (2012) 785.
# Simulated with enthalpies of -132.69, -91.92, -1426.12 and -132.69 kJ/mol.

format: 1
title: Acetoacetylation of pyrrole, enthalpies unknown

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
    rate: k1*c(A)*c(B)*c(K)
  R2:
    equation: 2 B -> D
    rate: k2*c(B)^2*c(K)
  R3:
    equation: B -> E
    rate: k3*c(B)
  R4:
    equation: B + C -> F
    rate: k4*c(B)*c(C)*c(K)

experiments:
  run1:
    temperature: 323 K
    liquid:
      volume: 1 L
      initial: {A: 0.72 mol/L, B: 0.09 mol/L, C: 0.10 mol/L, D: 0.02 mol/L, K: 5 mol}
      inlets:
        diketene: {flow: 9 mL/min, composition: {B: 5.82 mol/L}}
    data:
      - file: run1.csv
    noise: {c(A): 0.0072, c(B): 0.00176, c(C): 0.00445, c(D): 0.0116, c(E): 0.00497, c(F): 0.000587, q: 0.597 W}
