"""Monte Carlo of gao2011 with independent rows, in NumPy. Prints its best time in seconds.

The second argument is "period" for each region and year, or "decade" for each region's mean over a decade,
whose years' errors are correlated.
"""

import sys
import time

import numpy as np
import pandas as pd

Z95 = 1.959964
YEAR_CORRELATION = 0.96
DRAWS = 10_000


def limits(amounts: np.ndarray) -> np.ndarray:
    """Amounts are groups × years × sources × lands. Blocks of groups keep the draws in the processor's cache."""
    random = np.random.default_rng(1)
    factors = np.stack([random.normal(0.0041, 0.0004, DRAWS), random.normal(0.0105, 0.0002, DRAWS)])
    groups, years, sources, _ = amounts.shape
    results = []
    for block in np.array_split(amounts, max(1, groups * years // 8)):
        if len(block) == 0:
            continue
        # The paddy and upland parts of one statistic share its error.
        errors = random.standard_normal((len(block), years, sources, DRAWS))
        if years > 1:
            errors *= np.sqrt(1 - YEAR_CORRELATION)
            errors += np.sqrt(YEAR_CORRELATION) * random.standard_normal((len(block), 1, sources, DRAWS))
        errors *= 0.25 / Z95
        errors += 1
        np.maximum(errors, 0, out=errors)
        by_land = block.reshape(len(block), -1, 2).transpose(0, 2, 1) @ errors.reshape(len(block), -1, DRAWS)
        results.append(np.quantile((by_land * factors).sum(axis=1) / years, [0.025, 0.5, 0.975], axis=1))
    return np.hstack(results)


def main() -> None:
    sources = ["synthetic_n_kg", "organic_n_kg", "residue_n_kg"]
    rows = pd.read_csv(sys.argv[1])
    rows["synthetic_n_kg"] *= 0.9
    terms = rows.groupby(["region", "period", "land"])[sources].sum().unstack("land", fill_value=0)
    if sys.argv[2] == "period":
        tables = [terms.to_numpy().reshape(-1, 1, len(sources), 2)]
    else:
        regions = rows["region"].nunique()
        decades = terms.groupby(terms.index.get_level_values("period") // 10)
        tables = [decade.to_numpy().reshape(regions, -1, len(sources), 2) for _, decade in decades]
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        for table in tables:
            limits(table)
        seconds.append(time.perf_counter() - start)
    print(min(seconds))


main()
