"""An independent SciPy reading of the study format.

It makes the cases' data and their reference fits, and is the SciPy peer in timings.
It covers what the cases use, not the whole format.
"""
import re

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import least_squares

# name -> (size in SI, powers of time, amount, volume, mass, energy, pressure)
BASE = ("time", "amount", "volume", "mass", "energy", "pressure")
UNITS = {
    "s": (1, "time"), "min": (60, "time"), "h": (3600, "time"), "d": (86400, "time"),
    "mol": (1, "amount"), "mmol": (1e-3, "amount"), "kmol": (1e3, "amount"),
    "L": (1e-3, "volume"), "mL": (1e-6, "volume"), "m3": (1, "volume"),
    "kg": (1, "mass"), "g": (1e-3, "mass"), "J": (1, "energy"), "kJ": (1e3, "energy"),
    "bar": (1e5, "pressure"),
}
DEFAULTS = dict(time="min", amount="mol", volume="L", mass="kg", energy="kJ", pressure="bar")
SYMBOL = re.compile(r"\b(c|p|sat|r)\(([^()]+)\)")
RESERVED = {"T", "t", "V", "Rgas", "exp", "log", "sqrt", "arrhenius"}


def parameters_of(law):
    names = re.findall(r"(?<![\w.])[A-Za-z_]\w*", SYMBOL.sub("0", law))
    return [n for n in dict.fromkeys(names) if n not in RESERVED]


class Model:
    """A study whose every rate is one law, ready to integrate."""

    def __init__(self, study):
        self.study = study
        self.size = {d: UNITS[u][0] for d, u in {**DEFAULTS, **study.get("units", {})}.items()}
        species = study["species"]
        self.ids = list(species)
        self.props = species if isinstance(species, dict) else {s: {} for s in species}
        self.reactions, self.transfers = study["reactions"], study.get("transfers", {})
        self.N = np.array([self.stoichiometry(r["equation"]) for r in self.reactions.values()])
        self.E = np.array([[s == m for s in self.ids] for m in self.transfers], float).reshape(-1, len(self.ids))
        self.laws = {i: r["rate"] for i, r in {**self.reactions, **self.transfers}.items()}
        self.names = list(dict.fromkeys(n for law in self.laws.values() for n in parameters_of(law)))
        self.Rgas = 8.314462618 * self.size["amount"] / self.size["energy"]
        self.Rpv = 8.314462618 * self.size["amount"] / self.size["pressure"] / self.size["volume"]
        self.Tref = self.kelvin(study.get("reference-temperature", "298.15 K"))
        self.Mw = np.array([self.quantity(p.get("molar-mass", "nan"))[0] for p in self.props.values()])
        self.rho = np.array([self.quantity(p.get("density", "nan"))[0] for p in self.props.values()])
        self.dH = np.array([self.quantity(r.get("enthalpy", 0))[0] for r in {**self.reactions, **self.transfers}.values()])
        self.watts = self.size["energy"] / self.size["time"]

    def quantity(self, text):
        """The value in the study's units, and its dimensions."""
        number, _, unit = str(text).partition(" ")
        value, dims = float(number), []
        for op, name in re.findall(r"([*/]?)(\w+)", unit):
            size, dim = UNITS[name]
            value *= (size / self.size[dim]) ** (-1 if op == "/" else 1)
            dims.append(dim)
        return value, dims

    @staticmethod
    def kelvin(text):
        number, unit = text.split()
        return float(number) + (273.15 if unit == "degC" else 0)

    def stoichiometry(self, equation):
        row = np.zeros(len(self.ids))
        for sign, side in zip((-1, 1), re.split(r" <=> | -> ", equation)):
            for term in side.split(" + "):
                *nu, name = term.split()
                row[self.ids.index(name)] += sign * float(nu[0] if nu else 1)
        return row

    def compile(self, theta):
        def symbol(m):
            kind, (name, _, phase) = m[1], m[2].partition("@")
            if kind == "r":
                return "r_" + name
            i = self.ids.index(name)
            if kind == "c":
                return f"g[{i}]" if phase else f"c[{i}]"
            pressure = f"(g[{i}]*{self.Rpv}*T)"
            return pressure if kind == "p" else f"({pressure}/{self.quantity(self.transfers[name]['henry'])[0]})"

        body = "".join(f" r_{i}={SYMBOL.sub(symbol, law).replace('^', '**')}\n" for i, law in self.laws.items())
        scope = dict(theta, exp=np.exp, log=np.log, sqrt=np.sqrt, Rgas=self.Rgas)
        head = f" arrhenius=lambda k,E:k*exp(-E/Rgas*(1/T-1/{self.Tref}))\n" if "arrhenius" in body else ""
        exec(f"def rates(t,c,g,T,V):\n{head}{body} return [{','.join('r_' + i for i in self.laws)}]", scope)
        return scope["rates"]

    def signal(self, spec, read):
        """A function of time, and the times at which it breaks."""
        if not isinstance(spec, dict):
            value = read(spec)
            return (lambda t: value), []
        (kind, points), = spec.items()
        ts, vs = np.array([self.quantity(p[0])[0] for p in points]), np.array([read(p[1]) for p in points])
        if kind == "ramp":
            return (lambda t: np.interp(t, ts, vs)), list(ts)
        return (lambda t: vs[np.searchsorted(ts, t, "right") - 1]), list(ts)

    def amounts(self, initial, volume, T, theta):
        n = np.zeros(len(self.ids))
        for name, text in initial.items():
            value, dims = (theta[text], []) if text in theta else self.quantity(text)
            factor = 1 if dims == ["amount"] else volume / self.Rpv / T if dims == ["pressure"] else volume
            n[self.ids.index(name)] = value * factor
        return n

    def inlets(self, phase):
        """Each inlet's flow, its breaks, and what one unit of it brings: amounts and volume."""
        for inlet in phase.get("inlets", {}).values():
            flow, breaks = self.signal(inlet["flow"], lambda v: self.quantity(v)[0])
            w, by_mass = np.zeros(len(self.ids)), False
            for name, text in inlet["composition"].items():
                i, by_mass = self.ids.index(name), str(text).endswith("wt%")
                w[i] = float(text.split()[0]) / 100 / self.Mw[i] if by_mass else self.quantity(text)[0]
            yield flow, breaks, w, 0 if by_mass else 1

    def simulate(self, experiment, theta, times, rtol=1e-8):
        """Every channel of the experiment at the given times."""
        S, R, rates = len(self.ids), len(self.reactions), self.compile(theta)
        liquid, gas = experiment["liquid"], experiment.get("gas", {})
        temperature, breaks = self.signal(experiment.get("temperature", "298.15 K"), self.kelvin)
        mixture = liquid.get("volume") == "mixture"
        V0 = 1 if mixture else self.quantity(liquid.get("volume", 1))[0]
        n0 = self.amounts(liquid["initial"], V0, temperature(0), theta)
        molar_volume = self.Mw / self.rho
        V0 = np.nansum(n0 * molar_volume) if mixture else V0
        total = self.quantity(experiment.get("reactor-volume", "nan"))[0]
        g0 = self.amounts(gas.get("initial", {}), total - V0, temperature(0), theta)
        held = self.amounts(gas["held"], 1, 1, theta) if "held" in gas else None
        feeds, gas_feeds = list(self.inlets(liquid)), list(self.inlets(gas))
        outflow = lambda p: self.quantity(p["outlet"]["flow"])[0] if isinstance(p.get("outlet"), dict) else 0
        out_l, out_g = outflow(liquid), outflow(gas)
        out_by_mass = out_l and "mass" in self.quantity(liquid["outlet"]["flow"])[1]
        breaks = sorted({b for f in feeds + gas_feeds for b in f[1]} | set(breaks))

        logs = experiment.get("logs")  # volume and masses taken as given, as `measured` asks
        logged = lambda channel, t: np.interp(t, logs["t"], logs[channel])

        def state(t, y):
            n, ng, T = y[:S], y[S:2 * S], temperature(t)
            V = logged("V", t) if logs else np.nansum(n * molar_volume) if mixture else y[2 * S]
            g = held / T if held is not None else ng / (total - V) if gas else ng
            return n, ng, V, g, T, V * np.array(rates(t, np.maximum(n / V, 0), g, T, V))

        def rhs(t, y):
            n, ng, V, g, T, rv = state(t, y)
            dV = sum(f(t) * v for f, _, _, v in feeds)
            mass, gas_mass = (logged("mass", t), logged("mass@gas", t)) if logs else (n @ self.Mw, ng @ self.Mw)
            omega = dV / V if liquid.get("outlet") == "overflow" else out_l / (mass if out_by_mass else V)
            moved = rv[R:] @ self.E
            dn = rv[:R] @ self.N + moved + sum(f(t) * w for f, _, w, _ in feeds) - omega * n
            dg = sum(f(t) * w for f, _, w, _ in gas_feeds) - moved - (out_g / gas_mass * ng if out_g else 0)
            return np.concatenate((dn, dg, [dV - omega * V], rv - omega * y[2 * S + 1:]))

        plain = not (gas or feeds or liquid.get("outlet") or breaks or mixture or self.dH.any())
        if plain:  # a closed batch: what a careful SciPy user would write
            T0, Nt = temperature(0), self.N.T
            c = solve_ivp(lambda t, c: Nt @ rates(t, np.maximum(c, 0), None, T0, V0), (0, times[-1]), n0 / V0,
                          "LSODA", times, rtol=rtol, atol=rtol * 1e-4 * n0.max() / V0).y
            return {f"c({s})": c[i] for i, s in enumerate(self.ids)}

        y = np.concatenate((n0, g0, [V0], np.zeros(len(self.laws))))
        edges, Y = [0] + [b for b in breaks if 0 < b < times[-1]] + [times[-1]], np.empty((len(y), len(times)))
        for a, b in zip(edges, edges[1:]):
            inside = (times >= a) & (times <= b)
            piece = solve_ivp(lambda t, y: rhs(min(t, b * (1 - 1e-13)), y), (a, b), y, "LSODA",
                              dense_output=True, rtol=rtol, atol=rtol * 1e-4)
            if not piece.success:
                raise FloatingPointError(piece.message)
            if inside.any():
                Y[:, inside] = piece.sol(times[inside])
            y = piece.y[:, -1]
        n, ng, V, g, T, rv = (np.array(z).T for z in zip(*(state(t, Y[:, k]) for k, t in enumerate(times))))
        heats = np.array([theta.get("heat_" + i, -h) for i, h in zip(self.laws, self.dH)])
        out = {"V": V, "T": T, "q": heats @ rv * self.watts, "mass": self.Mw @ n, "mass@gas": self.Mw @ ng}
        for i, s in enumerate(self.ids):
            out[f"c({s})"], out[f"c({s}@gas)"], out[f"uptake({s})"] = n[i] / V, g[i], -ng[i]
        out.update({f"x({i})": Y[2 * S + 1 + j] for j, i in enumerate(self.laws)})
        return out

    def fit(self, data, start, rtol=1e-8, fixed=None, tol=1e-10):
        """Weighted least squares in log parameters. data: experiment -> [(times, channel, values, sigma)]."""
        names = list(start)
        grids = {e: np.unique(np.concatenate([s[0] for s in series])) for e, series in data.items()}

        def residuals(z):
            theta, parts = {**(fixed or {}), **dict(zip(names, np.exp(z)))}, []
            for e, series in data.items():
                out = self.simulate(self.study["experiments"][e], theta, grids[e], rtol)
                parts += [(out[ch][np.searchsorted(grids[e], t)] - y) / s for t, ch, y, s in series]
            return np.concatenate(parts)

        def jacobian(z, step=1e-4):
            base = residuals(z)
            return np.array([(residuals(z + step * e) - base) / step for e in np.eye(len(z))]).T

        found = least_squares(residuals, np.log(list(start.values())), jacobian, xtol=tol, ftol=tol, max_nfev=60)
        value = np.exp(found.x)
        stderr = value * np.sqrt(np.diag(np.linalg.pinv(found.jac.T @ found.jac)))
        return dict(zip(names, value)), dict(zip(names, stderr)), 2 * found.cost, len(found.fun)
