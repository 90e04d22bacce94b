# Enthalpies follow from extents and heat flow in a gas-liquid reactor, with no rate law.
#
# The data are simulated, after section 3.2 of
# Srinivasan, Billeter and Bonvin, Chem. Eng. J. 207-208 (2012) 785.
# The Henry constants, densities, temperature and dissolved chlorine at the start are ours.
# Simulated with enthalpies of -59580 and -84130 kJ/kmol.

format: 1
title: Chlorination of butanoic acid, enthalpies from extents
units: {time: h, amount: kmol, volume: m3}

species:
  BA: {name: butanoic acid, molar-mass: 88.11 g/mol, density: 959 kg/m3}
  MBA: {name: 2-chlorobutanoic acid, molar-mass: 122.55 g/mol, density: 1190 kg/m3}
  DBA: {name: dichlorobutanoic acid, molar-mass: 156.99 g/mol, density: 1390 kg/m3}
  Cl2: {molar-mass: 70.90 g/mol, density: 1400 kg/m3}
  HCl: {molar-mass: 36.46 g/mol, density: 1190 kg/m3}
  EtOH: {name: ethanol, molar-mass: 46.07 g/mol, density: 773 kg/m3}
  air: {molar-mass: 28.96 g/mol}

reactions:
  R1: {equation: BA + Cl2 -> MBA + HCl, rate: none}
  R2: {equation: BA + 2 Cl2 -> DBA + 2 HCl, rate: none}

transfers:
  Cl2: {henry: 14 bar*m3/kmol, rate: none}
  HCl: {henry: 70 bar*m3/kmol, rate: none}

analysis: {confidence: 99 %}   # as in the paper

experiments:
  run1:
    temperature: 343 K
    reactor-volume: 9 m3
    liquid:
      volume: measured
      initial: {BA: 13 kmol, MBA: 0.001 kmol, Cl2: 5 kmol, EtOH: 100 kmol}
    gas:
      initial: {Cl2: 10 bar}
      inlets:
        chlorine: {flow: 972 kg/h, composition: {Cl2: 100 wt%}}
    data:
      - file: samples.csv
      - file: heat.csv
    noise: {c(BA): 0.0175, c(MBA): 0.0167, c(DBA): 0.000427, c(Cl2): 0.00704, c(HCl): 0.0125, c(Cl2@gas): 0.00359, c(HCl@gas): 0.0308, q: 43000 W}
