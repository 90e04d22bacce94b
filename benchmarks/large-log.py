#!/usr/bin/env python3
"""Times the loading of a long log, and measures the peak memory of the whole process.

Usage: benchmarks/large-log.py [ROWS...]    (default: 1000000 10000000)

The log has a time, a heat flow, a temperature and a flow. It belongs to a study with a misspelt
key, so `extenta check` loads it into series, refuses the study, and does no analysis.
"""
import math
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

EXTENTA = Path(__file__).resolve().parent.parent / "extenta"
STUDY = """\
titel: A long log
species: [A, B]
reactions:
  R1: {equation: A -> B, rate: k*c(A)}
experiments:
  run:
    temperature: measured
    liquid:
      inlets: {feed: {flow: measured, composition: {A: 1}}}
    data: log.csv
"""


def write_log(file, rows):
    with open(file, "w", encoding="utf-8") as log:
        log.write("t [s],q [W],T [°C],flow(feed) [mL/min]\n")
        for row in range(rows):
            wave = math.sin(row / 977)
            log.write(f"{row / 10:.1f},{50 + 20 * wave:.5f},{25 + wave / 7:.3f},{2 + wave:.4f}\n")


def load(study):
    """The seconds and the megabytes that one command takes."""
    start = time.perf_counter()
    process = subprocess.Popen([EXTENTA, "check", study], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    faults = process.stderr.read()
    usage = os.wait4(process.pid, 0)[2]
    if "titel" not in faults or "log.csv" in faults:
        sys.exit(f"The log did not load:\n{faults}")
    return time.perf_counter() - start, usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)


def main(sizes):
    with tempfile.TemporaryDirectory() as scratch:
        study, log = Path(scratch, "study.yaml"), Path(scratch, "log.csv")
        study.write_text(STUDY)
        write_log(log, 10)
        load(study)  # Builds the product if it is stale.
        print(f"{'rows':>10} {'file [MB]':>10} {'time [s]':>10} {'memory [MB]':>12}")
        for rows in [10, *sizes]:
            write_log(log, rows)
            seconds, memory = load(study)
            print(f"{rows:10} {log.stat().st_size / 1e6:10.1f} {seconds:10.1f} {memory:12.0f}", flush=True)


if __name__ == "__main__":
    main([int(rows) for rows in sys.argv[1:]] or [1_000_000, 10_000_000])
