"""Reads county statistics in long form, pivots them and sums them by region and year, in pandas. Prints its best time in seconds, without Python's start."""

import sys
import time

import pandas as pd


def totals(path: str) -> pd.DataFrame:
    rows = pd.read_csv(path, dtype={name: "category" for name in ["region", "province", "county", "item", "unit"]})
    places = ["region"] if "region" in rows else ["province", "county"]
    counties = rows.set_index([*places, "year", "item"])["value"].unstack("item")
    return counties.groupby([places[0], "year"], observed=True).sum()


def main() -> None:
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        totals(sys.argv[1])
        seconds.append(time.perf_counter() - start)
    print(min(seconds))


main()
