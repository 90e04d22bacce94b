"""How often a scenario's 95 % bands hold the true curve, when the noise and the enthalpies are not stated."""
import numpy as np
from scipy.integrate import solve_ivp

import product
from tables import read_table, write_study

SPECIES = ["A", "B", "C", "D"]
FEED, HEAT_CAPACITY, HEATS = 6.0, 1.8, np.array([105.0, 90.0])  # mol/L, kJ/(L K), kJ/mol
# Kelvin, litres, L/min, minutes of dosing and minutes in all.
RUNS = {"cool": (313.15, 0.5, 0.006, 30, 120), "warm": (333.15, 0.5, 0.006, 30, 120), "plant": (328.15, 1000, 6, 60, 240)}


def rates(state):
    a, b, c, _, volume, kelvin = state
    constants = np.array([0.045, 0.004]) * np.exp(-np.array([58, 74]) / 8.314462618e-3 * (1 / kelvin - 1 / 323.15))
    return constants * [a * b, c * b] / volume


def slopes(_, state, flow, adiabatic):
    first, second = rates(state)
    warming = HEATS @ [first, second] / (HEAT_CAPACITY * state[4]) if adiabatic else 0
    return [-first, FEED * flow - first - second, first - second, second, flow, warming]


def solve(state, span, flow=0, adiabatic=False):
    return solve_ivp(slopes, span, state, args=(flow, adiabatic), method="LSODA", dense_output=True, rtol=1e-10, atol=1e-12).sol


def course(run):
    kelvin, volume, flow, dosing, end = RUNS[run]
    fed = solve([2 * volume, 0, 0, 0, volume, kelvin], (0, dosing), flow)
    after = solve(fed(dosing), (dosing, end))
    return lambda time: fed(time) if time <= dosing else after(time)


def channels(state_at, times):
    states = np.array([state_at(time) for time in times])
    curves = {f"c({name})": states[:, i] / states[:, 4] for i, name in enumerate(SPECIES)}
    return curves | {"q": np.array([HEATS @ rates(state) for state in states]) * 1000 / 60}


def experiment(run):
    kelvin, volume, flow, dosing, end = RUNS[run]
    liquid = {"volume": volume, "density": 1, "heat-capacity": HEAT_CAPACITY, "initial": {"A": 2},
              "inlets": {"feed": {"flow": {"steps": [[0, flow], [dosing, 0]]}, "composition": {"B": FEED}}}}
    rest = {"duration": end} if run == "plant" else {"data": [f"{run}.csv", f"{run}-heat.csv"]}
    return {"temperature": f"{kelvin} K", "liquid": liquid, **rest}


def measure(folder, count=None):
    study = {"reference-temperature": "323.15 K", "species": SPECIES, "reactions": {
        "R1": {"equation": "A + B -> C", "rate": "arrhenius(k1, E1)*c(A)*c(B)"},
        "R2": {"equation": "C + B -> D", "rate": "arrhenius(k2, E2)*c(C)*c(B)"}},
        "experiments": {run: experiment(run) for run in RUNS}}
    random = np.random.default_rng(1)
    samples, logged = np.array([5, 10, 20, 30, 45, 60, 90, 120]), np.arange(0, 121, 3)
    exact = {run: (channels(course(run), samples), channels(course(run), logged)["q"]) for run in ("cool", "warm")}
    studies = []
    for draw in range(count or 200):
        tables = {}
        for run, (sampled, heat) in exact.items():
            tables[f"{run}.csv"] = {"t": samples} | {name: random.normal(sampled[name], level) for name, level in
                                                     (("c(A)", 0.04), ("c(C)", 0.04), ("c(D)", 0.01))}
            tables[f"{run}-heat.csv"] = {"t": logged, "q [W]": random.normal(heat, 2)}
        studies.append(write_study(folder / f"bands-{draw}", study, tables))
    results = product.results(studies)
    plant = course("plant")
    mtsr = max(solve(plant(time), (0, 1e8), adiabatic=True)(1e8)[5] for time in range(0, 241, 5))
    held = {}
    for file, result in zip(studies, results):
        table = read_table(file.with_suffix(".results") / "plant" / "predicted.csv")
        for name, truth in channels(plant, table["t"]).items():
            # At time 0 nothing is uncertain.
            held.setdefault(name, []).extend(((table[f"low({name})"] <= truth) & (truth <= table[f"high({name})"]))[1:])
        held.setdefault("MTSR", []).append(result["safety"]["plant"]["mtsr-low"] <= mtsr <= result["safety"]["plant"]["mtsr-high"])
    shares = {name: 100 * np.mean(points) for name, points in held.items()}
    shares["all curves"] = np.mean([share for name, share in shares.items() if name != "MTSR"])
    print(f"Points at which the 95 % band holds the truth, over {len(studies)} draws:")
    print("  " + ", ".join(f"{name} {share:.1f} %" for name, share in shares.items()), flush=True)
    return all(91 <= share <= 99 for share in shares.values())
