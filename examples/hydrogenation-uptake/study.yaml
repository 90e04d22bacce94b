# An autoclave at constant hydrogen pressure, with a dense uptake log and a few samples.
#
# The study is ours, and its data are simulated with k1 = 30, KA = 4, k2 = 1.5 and kla = 3.

format: 1
title: Two-step hydrogenation at 3 and 8 bar

species: [A, B, C, H2]

reactions:
  R1:
    equation: A + H2 -> B
    rate:
      - k1*c(A)*c(H2)
      - k1*c(H2)
      - k1*c(A)*c(H2)/(1 + KA*c(A))
      - k1*c(A)*sqrt(c(H2))/(1 + KA*c(A))
  R2:
    equation: B + H2 -> C
    rate:
      - k2*c(B)*c(H2)
      - k2*c(B)

transfers:
  H2: {henry: 280 bar*L/mol, rate: kla*(sat(H2) - c(H2))}

experiments:
  low:
    temperature: 40 degC
    liquid: {volume: 100 mL, initial: {A: 0.5}}
    gas: {held: {H2: 3 bar}}
    data:
      - file: low-hplc.csv
      - file: low-uptake.csv
    noise: {c(A): 0.00694, c(B): 0.00586, c(C): 0.00562, uptake(H2): 0.000265}
  high:
    temperature: 40 degC
    liquid: {volume: 100 mL, initial: {A: 1.0}}
    gas: {held: {H2: 8 bar}}
    data:
      - file: high-hplc.csv
      - file: high-uptake.csv
    noise: {c(A): 0.0134, c(B): 0.0112, c(C): 0.0147, uptake(H2): 0.000603}
