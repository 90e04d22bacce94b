# Needs the example plug-in for its data file, its candidate laws and its solver.
# The log is simulated from the closed form of A -> P at the rate (0.002 + 0.15*c(P))*c(A), with noise of 0.004 mol/L.
format: 1
title: Nucleation and growth of nanoparticles

species:
  A: {name: precursor}
  P: {name: metal in particles}

reactions:
  R1:
    equation: A -> P
    rate: {library: nucleation-growth}

experiments:
  run1:
    liquid:
      initial: {A: 1}
    data:
      - file: run1.log

analysis:
  solvers: {ode: bogacki-shampine}
