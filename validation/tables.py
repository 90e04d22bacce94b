"""Writes studies with their tables, and reads tables of results."""
import csv

import numpy as np
import yaml


def write_study(folder, study, tables):
    """Takes the columns of each table by header."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, columns in tables.items():
        np.savetxt(folder / name, np.transpose(list(columns.values())), fmt="%.7g", delimiter=",",
                   header=",".join(columns), comments="")
    (folder / "study.yaml").write_text(yaml.safe_dump(study, sort_keys=False), encoding="utf-8")
    return folder / "study.yaml"


def read_table(file):
    """The columns by header, without the unit."""
    with open(file, encoding="utf-8-sig") as lines:
        header, *rows = csv.reader(lines)
    return {name.split(" [")[0]: np.array([float(row[i] or "nan") for row in rows]) for i, name in enumerate(header)}
