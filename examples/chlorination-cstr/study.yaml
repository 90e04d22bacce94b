# A continuous gas-liquid reactor, with every reacting species measured in both phases.
#
# The data are simulated, after section 5 of Bhatt, Amrhein and Bonvin, "Identification of reaction and
# mass-transfer rates in gas-liquid reaction systems": 2 % noise, with logged outflows, masses and volume.
# The Henry constants, densities and flows, and the hour as the unit of k1, are ours.
# Simulated with k1 = 1.3577, k2 = 0.1, kla_Cl2 = 61.11 and kla_HCl = 77.54.

format: 1
title: Chlorination of butanoic acid in a CSTR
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
  R1:
    equation: BA + Cl2 -> MBA + HCl
    rate:
      - k1*c(BA)*c(Cl2)
      - k1*c(Cl2)
      - k1*c(BA)*c(Cl2)*c(MBA)
      - k1*c(BA)*c(Cl2)*sqrt(c(MBA))
  R2:
    equation: BA + 2 Cl2 -> DBA + 2 HCl
    rate: k2*r(R1)*c(Cl2)

transfers:
  Cl2: {henry: 14 bar*m3/kmol, rate: kla_Cl2*(sat(Cl2) - c(Cl2))}
  HCl: {henry: 70 bar*m3/kmol, rate: kla_HCl*(sat(HCl) - c(HCl))}

experiments:
  run1:
    temperature: 343 K
    reactor-volume: 9 m3
    liquid:
      volume: measured
      initial: {BA: 10 kmol, MBA: 0.05 kmol, EtOH: 100 kmol}
      inlets:
        acid: {flow: 324 kg/h, composition: {BA: 100 wt%}}
      outlet: {flow: measured}
    gas:
      initial: {air: 10 bar}
      inlets:
        chlorine: {flow: 972 kg/h, composition: {Cl2: 100 wt%}}
      outlet: {flow: measured}
    data:
      - file: study.csv
      - file: log.csv
    noise: {c(BA): 0.0331, c(MBA): 0.0399, c(HCl): 0.00513, c(Cl2@gas): 0.00899, c(DBA): 0.00282, c(Cl2): 0.0179, c(HCl@gas): 0.0119}
