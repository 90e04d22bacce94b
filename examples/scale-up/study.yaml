# From two runs in a 1 L calorimeter to a batch in the plant. An epoxide is dosed into an amine, and the
# product can react with it a second time.
#
# The tables are simulated, with noise, from k1 = 0.045 and k2 = 0.004 L/(mol*min) at 50 degC, activation
# energies of 58 and 74 kJ/mol, and enthalpies of -105 and -90 kJ/mol.

format: 1
title: Scale-up of an epoxide opening
reference-temperature: 50 degC

species: [amine, epoxide, product, bis]

reactions:
  R1:
    equation: amine + epoxide -> product
    rate: arrhenius(k1, E1)*c(amine)*c(epoxide)
  R2:
    equation: product + epoxide -> bis
    rate:
      - arrhenius(k2, E2)*c(product)*c(epoxide)
      - arrhenius(k2, E2)*c(product)^2*c(epoxide)
      - arrhenius(k2, E2)*c(product)*c(epoxide)^2

noise: {c(amine): 0.025, c(product): 0.025, c(bis): 0.006, q: 1.2 W}

design:                # the bounds for `extenta suggest`
  like: cool
  initial: {amine: [0.5 mol/L, 3 mol/L]}
  inlets:
    feed: {flow: [2 mL/min, 10 mL/min], until: [10 min, 45 min]}
  temperature: [30 degC, 70 degC]
  samples: 8

experiments:
  cool:
    temperature: 40 degC
    liquid: &lab
      volume: 0.5 L
      initial: {amine: 2 mol/L}
      inlets:
        feed: {flow: {steps: [[0, 6 mL/min], [30, 0]]}, composition: {epoxide: 6 mol/L}}
    data:
      - file: cool-samples.csv
      - file: cool-heat.csv

  warm:
    temperature: 60 degC
    liquid: *lab
    data:
      - file: warm-samples.csv
      - file: warm-heat.csv

  plant:               # no data and a duration: a scenario
    temperature: 55 degC
    duration: 4 h
    liquid:
      volume: 1000 L
      density: 0.95 kg/L
      heat-capacity: 1.9 kJ/(kg*K)
      initial: {amine: 2 mol/L}
      inlets:
        feed: {flow: {steps: [[0, 6 L/min], [60, 0]]}, composition: {epoxide: 6 mol/L}}
    limits: {mtsr: 75 degC, cooling-power: 40 kW}

  jacketed:            # the same batch, with the jacket at a fixed temperature and a cold feed
    temperature: 50 degC
    duration: 4 h
    energy-balance: {jacket: 45 degC, ua: 2500 W/K}
    liquid:
      volume: 1000 L
      density: 0.95 kg/L
      heat-capacity: 1.9 kJ/(kg*K)
      initial: {amine: 2 mol/L}
      inlets:
        feed:
          flow: {steps: [[0, 3 L/min], [120, 0]]}
          composition: {epoxide: 6 mol/L}
          temperature: 20 degC
          heat-capacity: 1.7 kJ/(L*K)
