"""The CVODES peer: a scheme's rates and analytic derivatives as straight-line C, compiled into peer/cvodes.c."""
import itertools
import os
import subprocess
import sys
from pathlib import Path

import numpy as np


def libraries():
    """The system's SUNDIALS, or that in the folder $SUNDIALS. Debian 12's is compiled without optimisation."""
    prefix = Path(os.environ.get("SUNDIALS", "/usr"))
    options = [f"-I{prefix}/include", f"-L{prefix}/lib", f"-Wl,-rpath,{prefix}/lib"] if "SUNDIALS" in os.environ else []
    core = ["-lsundials_core"] if (prefix / "include/sundials/sundials_core.h").exists() else []
    return [*options, "-lsundials_cvodes", "-lsundials_nvecserial", *core, "-lm"]


def build(scheme, folder):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "scheme.h").write_text(header(scheme))
    source = Path(__file__).resolve().parent / "peer" / "cvodes.c"
    compiled = subprocess.run(["cc", "-O3", "-march=native", "-I", folder, source, "-o", folder / "cvodes", *libraries()],
                              capture_output=True, text=True)
    if compiled.returncode:
        sys.exit(f"The CVODES peer needs a C compiler and, on Debian, libsundials-dev:\n{compiled.stderr[-1000:]}")
    return folder / "cvodes", (len(scheme.times), len(scheme.initial), 1 + len(scheme.steps))


def header(scheme):
    species, steps = list(scheme.initial), scheme.steps

    def product(step, without=None):
        names = list(step.reactants)
        factor = step.constant * (names.count(without) if without else 1)
        if without:
            names.remove(without)
        return "*".join([repr(float(factor))] + [f"y[{species.index(name)}]" for name in names])

    def balance(name, term):
        return " + ".join(f"{s.change(name)}*({term(j, s)})" for j, s in enumerate(steps) if s.change(name)) or "0"

    slopes = [(j, species.index(name), product(step, name)) for j, step in enumerate(steps) for name in step.orders]
    rates = "".join(f"r[{j}] = {product(step)}; " for j, step in enumerate(steps))
    spread = "".join(f"f[{i}] = {balance(name, lambda j, _: f'r[{j}]')}; " for i, name in enumerate(species))
    partials = "".join(f"d[{at}] = {text}; " for at, (_, _, text) in enumerate(slopes))
    chained = "".join(f"r[{j}] = " + " + ".join(f"d[{at}]*s[{i}]" for at, (k, i, _) in enumerate(slopes) if k == j) + "; "
                      for j in range(len(steps)))
    jacobian = "".join(f"J[{column * len(species) + i}] += {steps[j].change(name)}*d[{at}]; "
                       for at, (j, column, _) in enumerate(slopes) for i, name in enumerate(species) if steps[j].change(name))
    return f"""enum {{ N = {len(species)}, P = {len(steps)}, D = {len(slopes)}, TIMES = {len(scheme.times)} }};
static const double initial[] = {{{", ".join(map(str, scheme.initial.values()))}}};
static const double times[] = {{{", ".join(map(str, scheme.times))}}};
static inline void rates(const double *y, double *r) {{ {rates}}}
static inline void balances(const double *r, double *f) {{ {spread}}}
static inline void partials(const double *y, double *d) {{ {partials}}}
static inline void chain(const double *d, const double *s, double *r) {{ {chained}}}
static inline void assemble(const double *d, double *J) {{ {jacobian}}}
"""


def solve(program, method, corrector, tolerance, seconds=0.3):
    """The median time of a solve, and by time and species the concentration and its sensitivities."""
    path, shape = program
    numbers = np.array(subprocess.run([path, method, corrector, str(tolerance), str(seconds)], capture_output=True,
                                      text=True, check=True).stdout.split(), float)
    return numbers[0], numbers[1:].reshape(shape)


def fastest(program, error, wanted, stiff):
    """The time of CVODES's best method and corrector, at the loosest tolerance that is as accurate as wanted."""
    found = []
    for method, corrector in itertools.product(["bdf"] if stiff else ["bdf", "adams"], ["simultaneous", "staggered"]):
        tolerance = next((t for t in np.logspace(-4, -11, 57) if error(solve(program, method, corrector, t, 0)[1]) <= wanted),
                         1e-11)
        found.append((solve(program, method, corrector, tolerance, 1)[0], f"{method}, {corrector}"))
    return min(found)
