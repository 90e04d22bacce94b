"""Batch mass-action schemes for the benchmarks."""
import dataclasses

import numpy as np

from networks import power_law, with_laws, write
from reference import Model


@dataclasses.dataclass
class Step:
    """A species is listed once for each molecule, and a catalyst on both sides."""
    reactants: list[str]
    products: list[str]
    constant: float

    @property
    def orders(self):
        return {name: self.reactants.count(name) for name in self.reactants}

    def change(self, name):
        return self.products.count(name) - self.reactants.count(name)

    def equation(self, species):
        sides = [[f"{sign * self.change(s)} {s}" for s in species if sign * self.change(s) > 0] for sign in (-1, 1)]
        return " -> ".join(" + ".join(side) for side in sides)


@dataclasses.dataclass
class Scheme:
    initial: dict[str, float]
    steps: list[Step]
    times: np.ndarray

    def laws(self):
        return {f"R{j}": power_law(f"k_R{j}", step.orders) for j, step in enumerate(self.steps, 1)}

    def constants(self):
        return {f"k_R{j}": step.constant for j, step in enumerate(self.steps, 1)}

    def study(self, starts):
        """With a search over the orders of each reaction, and an experiment for each set of initial values."""
        return {"species": list(self.initial), "reactions": {
            f"R{j}": {"equation": step.equation(self.initial),
                      "rate": {"library": "power-law", "species": list(step.orders), "orders": [0, 0.5, 1, 1.5, 2]}}
            for j, step in enumerate(self.steps, 1)}, "experiments": {
            f"run{e}": {"liquid": {"initial": {name: value for name, value in start.items() if value}},
                        "data": [{"file": f"run{e}.csv"}]} for e, start in enumerate(starts, 1)}}

    def write_search(self, folder, experiments):
        """A study to identify: varied initial values, and every species measured with 2 % noise."""
        random = np.random.default_rng(1)
        study = self.study([{name: round(value * random.uniform(0.5, 1.5), 3) for name, value in self.initial.items()}
                            for _ in range(experiments)])
        model, data = Model(with_laws(study, self.laws())), {}
        for name, experiment in study["experiments"].items():
            clean = model.simulate(experiment, self.constants(), self.times)
            data[name] = [(self.times, channel, random.normal(c, 0.02 * c.max())) for channel, c in clean.items()]
        return write(folder, study, data)


def steps(*equations):
    return [Step(*(side.split() for side in text.split(">")), constant) for text, constant in equations]


def pyrrole():
    """The acetoacetylation of pyrrole, which is not stiff."""
    return Scheme(dict(A=0.72, B=1.0, C=0, D=0, E=0, F=0, K=0.5),
                  steps(("A B K > C K", 0.053), ("B B K > D K", 0.128), ("B > E", 0.028), ("C B K > F K", 0.003)),
                  np.linspace(2, 100, 50))


def robertson():
    return Scheme(dict(A=1, B=0, C=0), steps(("A > B", 0.04), ("B B > C B", 3e7), ("B C > A C", 1e4)),
                  np.logspace(-4, 5, 46))


def stiff_network():
    """Six enzymatic steps in a row, with fast binding, and a slow loss at the end: 20 species and 19 constants."""
    initial, equations = {"S0": 1.0}, []
    for i in range(6):
        initial |= {f"E{i}": 0.02, f"X{i}": 0, f"S{i + 1}": 0}
        equations += [(f"S{i} E{i} > X{i}", 1e4 * 2**i), (f"X{i} > S{i} E{i}", 2e3 * 2**i),
                      (f"X{i} > S{i + 1} E{i}", 8.0 - i)]
    return Scheme(initial | {"W": 0}, steps(*equations, ("S6 S6 > W", 0.05)), np.linspace(2, 100, 50))


def chain(reactions, points):
    """Separate chains of four steps, every second one with a reagent: six species to a chain."""
    initial, equations = {}, []
    for j in range(reactions):
        source = f"P{j - 1}" if j % 4 else f"A{j}"
        reagent = f"B{j - j % 4}" if j % 2 == 0 else ""
        initial |= ({} if j % 4 else {source: 1.0, reagent: 2.0}) | {f"P{j}": 0}
        equations.append((f"{source} {reagent} > P{j}", 0.06 + 0.01 * (j % 7)))
    return Scheme(initial, steps(*equations), np.linspace(0, 60, points))
