"""Provincial totals of gao2011 with intervals, in pandas. Prints its best time in seconds, without Python's start."""

import sys
import time

import numpy as np
import pandas as pd

SOURCES = ["synthetic_n_kg", "organic_n_kg", "residue_n_kg"]


def totals(path: str) -> pd.DataFrame:
    rows = pd.read_csv(path, dtype={"region": "category", "land": "category"})
    sums = rows.groupby(["region", "year", "land"], observed=True)[SOURCES].sum()
    is_paddy = sums.index.get_level_values("land") == "paddy"
    emission = sums.mul([0.9, 1, 1]).mul(np.where(is_paddy, 0.0041, 0.0105), axis=0)
    by_factor = emission.sum(axis=1) * np.where(is_paddy, 0.0784 / 0.41, 0.0392 / 1.05)
    by_source = emission.groupby(["region", "year"]).sum()
    half_width = np.sqrt((by_factor**2).groupby(["region", "year"]).sum() + ((0.25 * by_source) ** 2).sum(axis=1))
    return pd.DataFrame({"n2o_n_kg": by_source.sum(axis=1), "half_width_kg": half_width})


def main() -> None:
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        totals(sys.argv[1])
        seconds.append(time.perf_counter() - start)
    print(min(seconds))


main()
