# Two isothermal runs and a temperature ramp give four activation energies.
#
# The data are simulated, for the reactor in section 3.1 of
# Srinivasan, Billeter and Bonvin, Chem. Eng. J. 207-208 (2012) 785.
# The activation energies are ours: 71, 64, 78 and 55 kJ/mol.

format: 1
title: Acetoacetylation of pyrrole, 40 to 60 °C
reference-temperature: 323 K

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
    rate: arrhenius(k1, E1)*c(A)*c(B)*c(K)
  R2:
    equation: 2 B -> D
    enthalpy: -91.92 kJ/mol
    rate: arrhenius(k2, E2)*c(B)^2*c(K)
  R3:
    equation: B -> E
    enthalpy: -1426.12 kJ/mol
    rate: arrhenius(k3, E3)*c(B)
  R4:
    equation: B + C -> F
    enthalpy: -132.69 kJ/mol
    rate: arrhenius(k4, E4)*c(B)*c(C)*c(K)

experiments:
  cold:
    temperature: 40 degC
    liquid:
      volume: 1 L
      initial: {A: 0.72 mol/L, B: 0.09 mol/L, C: 0.10 mol/L, D: 0.02 mol/L, K: 5 mol}
      inlets:
        diketene: {flow: 9 mL/min, composition: {B: 5.82 mol/L}}
    data:
      - file: cold.csv
    noise: {c(A): 0.0072, c(B): 0.00264, c(C): 0.00382, q: 5.91 W}
  hot:
    temperature: 60 degC
    liquid:
      volume: 1 L
      initial: {A: 0.72 mol/L, B: 0.09 mol/L, C: 0.10 mol/L, D: 0.02 mol/L, K: 5 mol}
      inlets:
        diketene: {flow: 9 mL/min, composition: {B: 5.82 mol/L}}
    data:
      - file: hot.csv
    noise: {c(A): 0.0072, c(B): 0.00117, c(C): 0.00498, q: 13.3 W}
  ramp:
    temperature: measured
    liquid:
      volume: 1 L
      initial: {A: 0.72 mol/L, B: 0.09 mol/L, C: 0.10 mol/L, D: 0.02 mol/L, K: 5 mol}
      inlets:
        diketene: {flow: 9 mL/min, composition: {B: 5.82 mol/L}}
    data:
      - file: ramp.csv
    noise: {c(A): 0.0072, c(B): 0.0024, c(C): 0.004, q: 13.3 W}
