"""How often the 95 % intervals hold the truth, in three reactors whose noise is not stated."""
import numpy as np
from networks import write
from reference import Model

import product

LEAST, MOST = 91, 99
FEED = {"feed": {"flow": "8 mL/min", "composition": {"B": "4 mol/L"}}}
CONSTANTS = {"k1": 0.12, "k2": 0.04, "k3": 0.015}
ENTHALPIES = {"R1": -90.0, "R2": -140.0, "R3": -60.0}
# Per reactor: its liquid, the sample times, and each channel's noise as a share of its largest value.
REACTORS = {
    "batch": ({"initial": {"A": 1.0, "B": 1.6}}, np.linspace(0, 60, 13),
              {"c(A)": 0.03, "c(B)": 0.02, "c(C)": 0.05, "c(D)": 0.03}),
    "fed batch with heat": ({"volume": "1 L", "initial": {"A": 1.0}, "inlets": FEED}, np.linspace(0, 90, 46),
                            {"c(A)": 0.02, "c(B)": 0.04, "c(C)": 0.02, "c(D)": 0.03, "q": 0.01}),
    "continuous": ({"volume": "0.5 L", "initial": {"A": 1.5}, "outlet": "overflow", "inlets": {
        "feed": {"flow": {"steps": [[0, "10 mL/min"], [50, "4 mL/min"]]}, "composition": {"A": "1 mol/L", "B": "4 mol/L"}}}},
        np.linspace(0, 100, 26), {"c(A)": 0.03, "c(C)": 0.03, "c(D)": 0.05, "c(E)": 0.05}),
}


def study_of(liquid):
    return {"format": 1, "species": list("ABCDE"), "reactions": {
        "R1": {"equation": "A + B -> C", "rate": "k1*c(A)*c(B)"},
        "R2": {"equation": "B + C -> D", "rate": "k2*c(B)*c(C)"},
        "R3": {"equation": "B -> E", "rate": "k3*c(B)"},
    }, "experiments": {"run1": {"liquid": liquid, "data": [{"file": "run1.csv"}]}}}


def holds(estimate, truth):
    return (estimate["low"] is None or estimate["low"] <= truth) and (estimate["high"] is None or truth <= estimate["high"])


def measure(folder, count=None):
    print("| Reactor | Draws | Share of the intervals that hold the truth | All |")
    print("| --- | --- | --- | --- |")
    met = True
    for index, (name, (liquid, times, levels)) in enumerate(REACTORS.items()):
        study = study_of(liquid)
        values = CONSTANTS | {f"heat_{reaction}": -enthalpy for reaction, enthalpy in ENTHALPIES.items()}
        exact = Model(study).simulate(study["experiments"]["run1"], values, times)
        random = np.random.default_rng(index)
        studies = [write(folder / f"reactor-{index}-{draw}", study, {"run1": [
            (times, "q [W]" if channel == "q" else channel,
             exact[channel] + level * np.abs(exact[channel]).max() * random.normal(size=len(times)))
            for channel, level in levels.items()]}) for draw in range(count or 200)]
        found = product.results(studies)
        truths = [("parameters", key, key, value) for key, value in CONSTANTS.items()]
        truths += [("enthalpies", key, f"ΔH({key})", value) for key, value in ENTHALPIES.items() if "q" in levels]
        shares = {label: 100 * np.mean([bool(result) and holds(result[group][key], value) for result in found])
                  for group, key, label, value in truths}
        listed = ", ".join(f"{label} {share:.1f} %" for label, share in shares.items())
        print(f"| {name} | {len(found)} | {listed} | {np.mean(list(shares.values())):.1f} % |", flush=True)
        met &= all(LEAST <= share <= MOST for share in shares.values())
    return met
