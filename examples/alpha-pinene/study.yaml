# Liquid alpha-pinene isomerises on heating to dipentene and allo-ocimene, which reacts on.
#
# Measurements (run1.csv): Fuguitt and Hawkins, J. Am. Chem. Soc. 69 (1947) 319. They imputed the pyronene.
# Scheme: Box, Hunter, MacGregor and Erjavec (1973).
#
# The table is in per cent of the charge. Every step is of first order, so the constants do not depend on that
# scale, and results label it mol/L. The published sum of squares is 19.872. No starting values are needed.

format: 1
title: Thermal isomerisation of alpha-pinene at 189.5 °C

species:
  pinene: {name: alpha-pinene}
  dipentene: {}
  alloocimene: {name: allo-ocimene}
  pyronene: {}
  dimer: {}

reactions:
  R1:
    equation: pinene -> dipentene
    rate: k1*c(pinene)
  R2:
    equation: pinene -> alloocimene
    rate: k2*c(pinene)
  R3:
    equation: alloocimene -> pyronene
    rate: k3*c(alloocimene)
  R4:
    equation: alloocimene <=> dimer   # one to one, as the table counts the dimer by its share of the charge
    rate: k4*c(alloocimene) - k5*c(dimer)

noise: equal   # plain least squares, as in the published fit

experiments:
  run1:
    liquid:
      initial: {pinene: 100}
    data:
      - file: run1.csv
