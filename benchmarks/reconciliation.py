#!/usr/bin/env python3
"""Times a whole run up to reconciliation, at 1,000 and at 10,000 times by 5 extents, and takes its peak memory.

From the project's root: benchmarks/reconciliation.py. The figures include the start of the program, reading the
table and writing every result file; the run with 10 times shows how much of them is fixed.
"""
import math
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SPECIES = "ABCDEF"
NOISE = 0.02
REPEATS = 3


def write_study(folder, count):
    """A chain of first-order steps with one constant, whose concentrations are Poisson probabilities."""
    noise = random.Random(1)
    lines = ["t," + ",".join(SPECIES)]
    for i in range(count):
        t = 10 * i / (count - 1)
        exact = [t**k * math.exp(-t) / math.factorial(k) for k in range(len(SPECIES) - 1)]
        lines.append(",".join(f"{value:.6g}" for value in [t] + [noise.gauss(c, NOISE) for c in exact + [1 - sum(exact)]]))
    (folder / "run.csv").write_text("\n".join(lines) + "\n")
    reactions = "".join(f"  R{i}: {{equation: {a} -> {b}, rate: none}}\n"
                        for i, (a, b) in enumerate(zip(SPECIES, SPECIES[1:]), 1))
    levels = ", ".join(f"c({name}): {NOISE}" for name in SPECIES)
    (folder / "study.yaml").write_text(
        f"species: [{', '.join(SPECIES)}]\nreactions:\n{reactions}noise: {{{levels}}}\n"
        "experiments:\n  run:\n    liquid: {initial: {A: 1}}\n    data:\n      - file: run.csv\n")


def run(folder):
    """The seconds and the peak resident megabytes of one run."""
    start = time.perf_counter()
    process = subprocess.Popen(["./extenta", "run", str(folder / "study.yaml"), "--until", "reconcile"],
                               stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status or not (folder / "study.results/run/reconciled.csv").exists():
        sys.exit("The run failed, or did not reconcile.")
    return time.perf_counter() - start, usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)


print("  times  seconds  peak MB")
for count in 10, 1_000, 10_000:
    with tempfile.TemporaryDirectory() as scratch:
        write_study(Path(scratch), count)
        seconds, memory = zip(*[run(Path(scratch)) for _ in range(1 + REPEATS)][1:])
    print(f"{count:7} {statistics.median(seconds):8.2f} {max(memory):8.0f}")
