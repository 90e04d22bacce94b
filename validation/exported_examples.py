"""Whether the SBML of each example passes libSBML's check, and gives the product's curves when SciPy integrates it."""
import re
import shutil
import subprocess

import libsbml
import numpy as np

import product
from sbml_check import System, complaints
from tables import read_table

TOLERANCE = 1e-4


def difference(model, table):
    """The largest, as a share of each curve's height."""
    theirs = System(model).concentrations(list(table["t"]))
    return max(np.abs(theirs[re.sub(r"\W", "_", name[2:-1])] - ours).max() / np.abs(ours).max()
               for name, ours in table.items() if name.startswith("c(") and ours.any())


def measure(folder, count=None):
    examples = shutil.copytree(product.LAUNCHER.parent / "examples", folder / "examples",
                               ignore=shutil.ignore_patterns("plugin", "*.results"))
    studies = sorted(examples.glob("*/*.yaml"))[:count]
    met = True
    for study, result in zip(studies, product.results(studies)):
        tables = sorted(study.with_suffix(".results").glob("*/[fp][ir]*ted.csv"))
        if not tables:
            print(f"{study.relative_to(examples)}: {'no law is fitted' if result else 'not analysed'}")
        for table in tables:
            file, label = folder / "model.xml", f"{study.relative_to(examples)}, {table.parent.name}"
            export = subprocess.run([product.LAUNCHER, "export", study, "--sbml", file, "--experiment", table.parent.name],
                                    capture_output=True, encoding="utf-8")
            if export.returncode:
                print(f"{label}: refused: {export.stderr.splitlines()[-1].split(': ', 1)[-1]}")
                met &= "SBML cannot express" in export.stderr
                continue
            document = libsbml.readSBMLFromFile(str(file))
            found, apart = complaints(document), difference(document.getModel(), read_table(table))
            print(f"{label}: {len(found)} errors or warnings, curves within {apart:.0e}", *found, sep="\n", flush=True)
            met &= not found and apart < TOLERANCE
    return met
