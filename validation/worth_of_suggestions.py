"""How often one more experiment settles an ambiguous verdict on the true law: the suggested one, or the first again."""
import itertools
import subprocess

import numpy as np
import yaml
from scipy.integrate import solve_ivp
from scipy.stats import binomtest

import product
from tables import write_study

ORDERS = list(itertools.product((0.5, 1, 2), repeat=2))
SAMPLES, MINUTES = 8, 60
# A share of each run's largest value, so that higher concentrations alone gain nothing.
NOISE = 0.03
DESIGN = {"initial": {"A": [0.25, 2], "B": [0.25, 4]}, "duration": [15, 120], "samples": SAMPLES}


def law(orders):
    return "*".join(["k"] + [f"c({name})" + ("" if order == 1 else f"^{order}") for name, order in zip("AB", orders)])


class Case:
    """A reaction A + B -> C with random orders, a random excess of B, and a constant that suits the first run."""

    def __init__(self, seed):
        self.seed, random = seed, np.random.default_rng(seed)
        self.orders = ORDERS[random.integers(len(ORDERS))]
        self.first = (1.0, round(float(np.exp(random.uniform(0, np.log(4)))), 2), np.linspace(0, MINUTES, SAMPLES + 1)[1:])
        self.constant = random.uniform(1.5, 4) / MINUTES / self.first[1] ** self.orders[1]

    def table(self, index, a, b, times):
        rate = lambda _, x: [self.constant * max(a - x[0], 0) ** self.orders[0] * max(b - x[0], 0) ** self.orders[1]]
        made = solve_ivp(rate, (0, times[-1]), [0], t_eval=times, rtol=1e-9, atol=1e-12).y[0]
        random = np.random.default_rng([self.seed, index])
        return {"t": times} | {name: random.normal(exact, NOISE * exact.max()) for name, exact in (("A", a - made), ("C", made))}

    def write(self, folder, *runs):
        study = {"species": ["A", "B", "C"], "reactions": {"R1": {"equation": "A + B -> C", "rate": [law(each) for each in ORDERS]}},
                 "noise": f"{100 * NOISE} % of max", "design": DESIGN,
                 "experiments": {f"run{i}": {"liquid": {"initial": {"A": a, "B": b}}, "data": [f"run{i}.csv"]}
                                 for i, (a, b, _) in enumerate(runs)}}
        return write_study(folder / str(self.seed), study, {f"run{i}.csv": self.table(i, *run) for i, run in enumerate(runs)})


def suggested(study):
    printed = subprocess.run([product.LAUNCHER, "suggest", study], capture_output=True, check=True, encoding="utf-8").stdout
    run = yaml.safe_load(printed)["next"]
    a, b = (float(run["liquid"]["initial"][name].split()[0]) for name in "AB")
    return a, b, np.array(run["samples"], dtype=float)


def measure(folder, count=None):
    count, ambiguous, seed = count or 30, [], 0
    while len(ambiguous) < count:
        cases = [Case(seed + i) for i in range(count)]
        studies = [case.write(folder / "first", case.first) for case in cases]
        ambiguous += [(case, study) for case, study, result in zip(cases, studies, product.results(studies))
                      if result["rates"]["R1"]["verdict"] == "ambiguous"]
        seed += count
    ambiguous = ambiguous[:count]
    settled = {}
    print(f"Of {count} studies with an ambiguous verdict, one more experiment of {SAMPLES} samples gives:")
    for arm, second in (("suggested", lambda case, study: suggested(study)), ("repeated", lambda case, study: case.first)):
        results = product.results([case.write(folder / arm, case.first, second(case, study)) for case, study in ambiguous])
        clear = np.array([result["rates"]["R1"]["verdict"] == "clear" for result in results])
        right = np.array([result["rates"]["R1"]["law"] == law(case.orders) for result, (case, _) in zip(results, ambiguous)])
        settled[arm] = clear & right
        print(f"  {arm}: the true law, clear, in {sum(clear & right)}; a wrong law, clear, in {sum(clear & ~right)}", flush=True)
    differing = settled["suggested"] != settled["repeated"]
    chance = binomtest(int(sum(settled["suggested"] & differing)), max(1, int(sum(differing))), alternative="greater").pvalue
    print(f"  sign test: p = {chance:.2g}")
    return chance < 0.01
