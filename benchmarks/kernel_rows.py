"""The rows that time warm kernels with JMH."""
import sys

import numpy as np

import cvodes
import peer
import schemes
from harness import Figure, jmh, median_seconds
from networks import network, with_laws, write
from reference import Model


def with_values(study, laws, values):
    return with_laws(study, laws) | {"parameters": values}


def fit(folder):
    """Both sides build the model, and fit to the accuracy at which they compare candidates."""
    study, laws, truth, data = network(100)
    start = {name: 2 * value for name, value in truth.items()}
    for name, series in data.items():
        study["experiments"][name]["noise"] = {channel: float(sd) for _, channel, _, sd in series}
    path = write(folder, with_values(study, laws, start), data)

    def scipy_fit():
        return Model(with_laws(study, laws)).fit(data, start, rtol=1e-7, tol=1e-6)[2]

    ours, theirs = jmh("FitKernel", study=path), median_seconds(scipy_fit, 15)
    sums = float((folder / "answer.txt").read_text()), scipy_fit()
    if abs(sums[0] - sums[1]) > 0.05:
        sys.exit(f"The fits end at different sums of squares: {sums}")
    yield Figure("one fit of network 100", f"{1e3 * ours:.2f} ms; SciPy {1e3 * theirs:.0f} ms; both reach {sums[0]:.1f}",
                 theirs / ours, "times SciPy", least=60)


def solve(folder):
    for make in schemes.pyrrole, schemes.robertson, schemes.stiff_network:
        scheme, place = make(), folder / make.__name__
        program = cvodes.build(scheme, place)
        _, exact = cvodes.solve(program, "bdf", "staggered", 1e-12, seconds=0)
        size = np.abs(exact[:, :, 0]).max(axis=0)[:, None]

        def error(values):
            """The worst of all concentrations and sensitivities, as a share of the species' largest concentration."""
            return (np.abs(values.reshape(exact.shape) - exact) / size).max()

        data = {"run1": [(scheme.times, f"c({name})", exact[:, i, 0]) for i, name in enumerate(scheme.initial)]}
        path = write(place, with_values(scheme.study([scheme.initial]), scheme.laws(), scheme.constants()), data)
        ours = jmh("SolveKernel", study=path)
        reached = error(np.loadtxt(place / "answer.txt"))
        theirs, how = cvodes.fastest(program, error, reached, stiff=make != schemes.pyrrole)
        yield Figure(make.__name__.replace("_", " "),
                     f"{1e6 * ours:.0f} us; CVODES ({how}) {1e6 * theirs:.0f} us; error {reached:.1e}",
                     theirs / ours, "times CVODES", least=1)


def screening(folder):
    study, _, _, data = network(100, points=67)
    counts = [len(r["rate"]["orders"]) ** len(r["rate"]["species"]) for r in study["reactions"].values()]
    ours = counts[0] / jmh("ScreenKernel", study=write(folder, study, data))
    theirs = sum(counts) / median_seconds(lambda: peer.screen(study, data), 9)
    yield Figure("power laws over 201 points", f"{ours / theirs:.0f} times SciPy's {theirs:,.0f}", ours, "a second",
                 least=200_000)


def reconciliation(_):
    """The quadratic programme alone, in a heap of 1 GB. reconciliation.py times the whole run."""
    small, large = (jmh("ReconcileKernel", "-Xmx1g", times=times) for times in (1_000, 10_000))
    yield Figure("10,000 times by 5 extents, in 1 GB", f"1,000 times: {small:.3f} s", large, "s", most=5)
