"""The rows that time whole processes, through the launcher."""
import json
import os
import subprocess
import sys
import time

import schemes
from harness import ROOT, Figure, extenta, median_seconds
from networks import network, write


def networks(folder):
    studies, right = [], 0
    drawn = [network(seed) for seed in range(100, 130)]
    for i, (study, _, _, data) in enumerate(drawn):
        studies.append(write(folder / str(i), study, data))
    ours = sorted(extenta("run", *studies).seconds for _ in range(3))[1]
    for path, (_, truth, _, _) in zip(studies, drawn):
        right += sum(result(path)["rates"][name]["law"] == law for name, law in truth.items())
    began = time.perf_counter()
    peer = subprocess.run([sys.executable, "-B", ROOT / "benchmarks/peer/peer.py", "100", "30", "0.02"],
                          capture_output=True, text=True, check=True).stdout.split()
    theirs = min(time.perf_counter() - began, float(peer[peer.index("all") - 3]))  # without drawing the networks
    yield Figure("30 networks, whole process",
                 f"{ours:.2f} s and {right}/90 laws; SciPy {theirs:.1f} s and {peer[peer.index('refined') + 1][:-1]}",
                 theirs / ours, "times SciPy", least=10)


def result(study):
    return json.loads((study.with_suffix(".results") / "result.json").read_text())


def cores(folder):
    if not hasattr(os, "sched_setaffinity") or len(os.sched_getaffinity(0)) < 2:
        sys.exit("The row 'cores' needs Linux and two cores.")
    for work, intervals, reactions in ("search", "linear", 12), ("profiles", "profile", 8), ("bootstrap", "bootstrap", 8):
        study = schemes.chain(reactions, 50).write_search(folder / work, experiments=12)
        study.write_text(study.read_text() + f"analysis: {{intervals: {intervals}}}\n")
        seconds, numbers = [], []
        for count in 1, 2:
            seconds.append(extenta("run", study, cores=count).seconds)
            numbers.append([result(study)[key] for key in ("rates", "parameters", "fit")])
        if numbers[0] != numbers[1]:
            sys.exit(f"The results of {study} differ between one core and two.")
        yield Figure(f"{work} on two cores", f"{seconds[1]:.2f} s; one core {seconds[0]:.2f} s; identical results",
                     seconds[0] / seconds[1], "times one core", least=1.7)


def start(folder):
    untuned = median_seconds(lambda: extenta("--version", EXTENTA_START="untuned"), 7)
    version = median_seconds(lambda: extenta("--version"), 7)
    run = median_seconds(lambda: extenta("run", ROOT / "examples/alpha-pinene/study.yaml", "--out", folder / "out"), 7)
    yield Figure("--version", f"{version:.2f} s; untuned {untuned:.2f} s", 100 * version / untuned, "% of untuned", most=60)
    yield Figure("alpha-pinene, beyond --version", f"{run:.2f} s in all", run - version, "s", most=0.4)


def scaling(folder):
    """Ten times the reactions are ten times the data and ten times the searches, so that may take a hundred times."""
    def run(reactions, points, experiments):
        study = schemes.chain(reactions, points).write_search(folder / f"{reactions}-{points}-{experiments}", experiments)
        return extenta("run", study)

    def compare(small, large):
        return f"{small.seconds:.1f} s, {small.megabytes:.0f} MB to {large.seconds:.1f} s, {large.megabytes:.0f} MB"

    base, largest = run(4, 250, 4), run(20, 25, 20)
    for what, small, large, most in (("points", base, run(4, 2500, 4), 10), ("experiments", base, run(4, 250, 40), 10),
                                     ("reactions", run(2, 25, 20), largest, 100)):
        yield Figure(f"ten times the {what}", compare(small, large), large.seconds / small.seconds, "times the time",
                     most=most)
    size = "30 species, 20 reactions, 20 runs"
    yield Figure(size, "", largest.seconds, "s", most=60)
    yield Figure(size, "", largest.megabytes, "MB", most=2000)
