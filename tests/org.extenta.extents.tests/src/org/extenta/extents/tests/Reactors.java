package org.extenta.extents.tests;

/** The reactors of reference/make.py as studies. */
final class Reactors {
    static final String TANK = """
            species: [A, B, C, D]
            reactions:
              R1: {equation: A + B -> C, enthalpy: -80, rate: k1*c(A)*c(B)}
              R2: {equation: B + C -> D, enthalpy: -40, rate: k2*c(B)*c(C)}
            experiments:
              run:
                temperature: 300 K
                liquid:
                  volume: 2
                  initial: {A: 1}
                  inlets:
                    a: {flow: 0.02, composition: {A: 3}}
                    b: {flow: {steps: [[0, 0.08], [30, 0.02]]}, composition: {B: 4}}
                  outlet: overflow
            """;

    static final String ABSORBER = """
            species: [A, B, C, G, N]
            reactions:
              R1: {equation: A + G -> B, enthalpy: -90, rate: k1*c(A)*c(G)}
              R2: {equation: B + G -> C, enthalpy: -60, rate: k2*c(B)*c(G)}
            transfers:
              G: {henry: 4, enthalpy: -25, rate: kla*(sat(G) - c(G))}
            experiments:
              run:
                temperature: 300 K
                reactor-volume: 2
                liquid:
                  volume: 1
                  initial: {A: 0.4}
                  inlets:
                    a: {flow: 0.02, composition: {A: 0.5}}
                  outlet: overflow
                gas:
                  initial: {N: 5 bar}
                  inlets:
                    feed: {flow: 0.5, composition: {G: 0.08, N: 0.12}}
                  outlet: {flow: 0.5 L/min}
            """;

    static final String VENTED = ABSORBER.replace("{flow: 0.5 L/min}", "{pressure: 5 bar}");

    static final String EXTRACTOR = """
            species: [P, A, B]
            reactions:
              R1: {equation: P -> A, phase: liquid2, enthalpy: -50, rate: k1*c(P)}
              R2: {equation: A -> B, enthalpy: -70, rate: k2*c(A)}
            transfers:
              A: {partition: 2, enthalpy: -10, rate: kla*(sat(A) - c(A))}
            experiments:
              run:
                liquid:
                  volume: 1
                  inlets:
                    solvent: {flow: 0.03, composition: {}}
                  outlet: overflow
                liquid2:
                  volume: 0.5
                  initial: {P: 2}
                  inlets:
                    feed: {flow: 0.05, composition: {P: 0.4}}
                  outlet: overflow
            """;

    private Reactors() {}

    static String withoutLaws(String study) {
        return study.replaceAll("rate: .*}", "rate: none}");
    }

    static String withoutEnthalpies(String study) {
        return study.replaceAll("enthalpy: -\\d+", "enthalpy: fit");
    }
}
