"""Runs the built product on many studies at once."""
import json
import subprocess
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parent.parent / "extenta"


def results(studies):
    """Each study's result.json; None where the analysis failed."""
    files = [study.with_suffix(".results") / "result.json" for study in studies]
    for file in files:
        file.unlink(missing_ok=True)
    subprocess.run([LAUNCHER, "run", *studies], capture_output=True)
    return [json.loads(file.read_text(encoding="utf-8")) if file.exists() else None for file in files]
