"""Writes the tables in this folder with SciPy, from balances that are spelled out here and share nothing with Extenta.

Units are min, mol, L, kJ and bar. Each table holds the exact measurements and the true extents.
"""
from pathlib import Path

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import minimize

WATTS = 1000 / 60
RT = 0.08314462618 * 300
TIMES = np.linspace(0, 60, 241)


def write(name, columns):
    table = np.array(list(columns.values())).T
    np.savetxt(Path(__file__).with_name(name + ".csv"), table, "%.7g", ",", header=",".join(columns), comments="")


def integrate(balance, start):
    """`balance(t, state)` returns the derivatives by name, and further columns. States start at 0 unless given."""
    state = type("State", (dict,), {"__missing__": lambda self, key: 0.0})(start)
    names = list(balance(0, state)[0])
    solution = solve_ivp(lambda t, y: list(balance(t, dict(zip(names, y)))[0].values()), (0, TIMES[-1]),
                         [state[name] for name in names], "LSODA", TIMES, rtol=1e-11, atol=1e-13, max_step=0.1)
    states = [dict(zip(names, y)) for y in solution.y.T]
    rows = [{**state, **balance(t, state)[1]} for t, state in zip(TIMES, states)]
    return {"t": TIMES, **{name: np.array([row[name] for row in rows]) for name in rows[0] if name[0] != "_"}}


def tank(t, s):
    """A + B -> C and B + C -> D in 2 L that overflow. `shown` adds a cold feed, a lag and a sloping baseline."""
    flow_a, flow_b = 0.02, 0.08 if t < 30 else 0.02
    out = (flow_a + flow_b) / 2
    r1, r2 = 0.3 * s["c(A)"] * s["c(B)"], 0.1 * s["c(B)"] * s["c(C)"]
    heat = 2 * (80 * r1 + 40 * r2)
    baseline = 2 + 3 * t / 60
    return {
        "c(A)": flow_a * 3 / 2 - r1 - out * s["c(A)"],
        "c(B)": flow_b * 4 / 2 - r1 - r2 - out * s["c(B)"],
        "c(C)": r1 - r2 - out * s["c(C)"],
        "c(D)": r2 - out * s["c(D)"],
        "x(R1)": 2 * r1 - out * s["x(R1)"],
        "x(R2)": 2 * r2 - out * s["x(R2)"],
        "xi(R1)": 2 * r1,
        "Q": heat,
        "_lagged": ((heat + flow_b * 2 * (290 - 300)) * WATTS - s["_lagged"]) / 1.5,
    }, {"q": heat * WATTS, "shown": s["_lagged"] + baseline}


def absorber(vented):
    """G dissolves from 1 L of gas into 1 L of liquid that overflows; there A + G -> B and B + G -> C."""
    def balance(t, s):
        transfer = 0.8 * (s["c(G@gas)"] * RT / 4 - s["c(G)"])
        r1, r2 = 1.5 * s["c(A)"] * s["c(G)"], 0.4 * s["c(B)"] * s["c(G)"]
        out, purge = 0.02, (0.04 + 0.06 - transfer) / (5 / RT) if vented else 0.5
        return {
            "c(A)": 0.02 * 0.5 - r1 - out * s["c(A)"],
            "c(B)": r1 - r2 - out * s["c(B)"],
            "c(C)": r2 - out * s["c(C)"],
            "c(G)": transfer - r1 - r2 - out * s["c(G)"],
            "c(G@gas)": 0.04 - transfer - purge * s["c(G@gas)"],
            "c(N@gas)": 0.06 - purge * s["c(N@gas)"],
            "x(R1)": r1 - out * s["x(R1)"],
            "x(R2)": r2 - out * s["x(R2)"],
            "x(G)": transfer - out * s["x(G)"],
            "x(G@gas)": transfer - purge * s["x(G@gas)"],
            "uptake(G)": transfer,
        }, {"q": (90 * r1 + 60 * r2 + 25 * transfer) * WATTS}
    return integrate(balance, {"c(A)": 0.4, "c(N@gas)": 5 / RT})


def extractor(t, s):
    """P -> A in 0.5 L of a second liquid; A passes into 1 L of liquid, where A -> B. Both overflow."""
    transfer = 0.2 * (2 * s["c(A@liquid2)"] - s["c(A)"])
    r1, r2 = 0.15 * s["c(P@liquid2)"] * 0.5, 0.08 * s["c(A)"]
    out, out2 = 0.03, 0.05 / 0.5
    return {
        "c(P@liquid2)": (0.05 * 0.4 - r1) / 0.5 - out2 * s["c(P@liquid2)"],
        "c(A@liquid2)": (r1 - transfer) / 0.5 - out2 * s["c(A@liquid2)"],
        "c(A)": transfer - r2 - out * s["c(A)"],
        "c(B)": r2 - out * s["c(B)"],
        "x(R1@liquid2)": r1 - out2 * s["x(R1@liquid2)"],
        "x(R2)": r2 - out * s["x(R2)"],
        "x(A)": transfer - out * s["x(A)"],
        "x(A@liquid2)": transfer - out2 * s["x(A@liquid2)"],
    }, {"q": (50 * r1 + 70 * r2 + 10 * transfer) * WATTS}


def reconcile(exact):
    """Noisy samples of the tank, and their reconciliation in extents by SLSQP, with the outlet's bound on each step."""
    species, pick, level = ["c(A)", "c(B)", "c(C)", "c(D)"], slice(4, None, 12), 0.12
    t = exact["t"][pick]
    truth = np.array([exact[name][pick] for name in species]).T
    noisy = np.round(truth + level * np.random.default_rng(1).standard_normal(truth.shape), 5)
    reactions = np.array([[-1, -1, 1, 0], [0, -1, -1, 1]]) / 2
    unreacted = truth - np.array([exact["x(R1)"][pick], exact["x(R2)"][pick]]).T @ reactions
    remaining = np.exp(-np.diff(np.where(t < 30, 0.05 * t, 1.5 + 0.02 * (t - 30))))[:, None]
    concentrations = lambda x: unreacted + x.reshape(-1, 2) @ reactions
    rises = lambda x: np.vstack((x[:1], x[1:] - remaining * x[:-1]))
    found = minimize(lambda x: np.sum((concentrations(x) - noisy) ** 2), np.zeros(2 * len(t)), method="SLSQP",
                     constraints={"type": "ineq", "fun": lambda x: np.append(concentrations(x), rises(x.reshape(-1, 2)))},
                     options={"ftol": 1e-14, "maxiter": 1000})
    x = found.x.reshape(-1, 2)
    assert found.success and np.sum(rises(x) < 1e-7) > 3 and np.min(concentrations(found.x)) < 1e-7
    return {"t": t, **dict(zip(species, noisy.T)), "x(R1)": x[:, 0], "x(R2)": x[:, 1]}


exact_tank = integrate(tank, {"c(A)": 1})
write("tank", exact_tank)
write("tank-reconciled", reconcile(exact_tank))
write("absorber", absorber(vented=False))
write("absorber-vented", absorber(vented=True))
write("extractor", integrate(extractor, {"c(P@liquid2)": 2}))
