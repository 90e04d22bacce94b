# Reconciliation in extents cleans up a batch with 10 % noise.
#
# The data are simulated, after section 4 of Srinivasan, Billeter, Narasimhan and Bonvin, "Data reconciliation in
# reaction systems using the concept of extents" (2015). truth.csv holds the concentrations without noise.
# Simulated with k1 = 0.053, k2 = 0.128, k3 = 0.028 and k4 = 0.003.

format: 1
title: Acetoacetylation of pyrrole, a noisy batch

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
      - k1*c(A)*c(B)*c(K)
      - k1*c(A)
      - k1*c(A)^2*c(B)
      - k1*c(A)*c(B)^2
  R2:
    equation: 2 B -> D
    rate:
      - k2*c(B)^2*c(K)
      - k2*c(B)
      - k2
      - k2*c(B)^3
  R3:
    equation: B -> E
    rate: k3*c(B)
  R4:
    equation: B + C -> F
    rate: k4*c(B)*c(C)*c(K)

experiments:
  run1:
    liquid:
      volume: 1 L
      initial: {A: 1.25, B: 1, K: 0.5}
    data:
      - file: run1.csv
    noise: {c(A): 0.125, c(B): 0.1, c(C): 0.024, c(D): 0.0233, c(E): 0.0227, c(F): exact}
