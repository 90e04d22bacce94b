# With no calibration, three runs give the constants and the pure spectra together.
#
# The spectra are simulated, with k1 = 0.053, k2 = 0.128, k3 = 0.028 and k4 = 0.003.

format: 1
title: Acetoacetylation of pyrrole, spectra with no calibration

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
    rate:
      - k1*c(B)
      - k1*c(A)*c(B)
      - k1*c(A)*c(B)*c(K)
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
    spectra: {file: run1-spectra.csv}
  cal1:
    temperature: 323 K
    liquid:
      volume: 1 L
      initial: {A: 0.5 mol/L, B: 0.09 mol/L, C: 0.10 mol/L, D: 0.02 mol/L, F: 0.4 mol/L, K: 5 mol}
      inlets:
        diketene: {flow: {steps: [[0, 15 mL/min], [50, 0 mL/min], [80, 8 mL/min]]}, composition: {B: 5.82 mol/L}}
    spectra: {file: cal1-spectra.csv}
  cal2:
    temperature: 323 K
    liquid:
      volume: 1 L
      initial: {A: 0.72 mol/L, B: 0.09 mol/L, C: 0.8 mol/L, D: 0.02 mol/L, K: 0.7 mol}
      inlets:
        diketene: {flow: 9 mL/min, composition: {B: 5.82 mol/L}}
    spectra: {file: cal2-spectra.csv}

calibration: {absorbing: [A, B, C, D, E, F]}
