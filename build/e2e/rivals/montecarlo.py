"""Monte Carlo of gao2011 by region and period with independent rows, in NumPy. Prints its best time in seconds."""

import sys
import time

import numpy as np
import pandas as pd

Z95 = 1.959964


def limits(amounts: np.ndarray, is_paddy: np.ndarray, draws: int) -> np.ndarray:
    """Amounts are groups × terms. Blocks of groups keep the draws in the processor's cache."""
    random = np.random.default_rng(1)
    factors = np.where(is_paddy[:, None], random.normal(0.0041, 0.0004, draws), random.normal(0.0105, 0.0002, draws))
    results = []
    for block in np.array_split(amounts, len(amounts) // 8):
        errors = random.standard_normal((*block.shape, draws))
        errors *= 0.25 / Z95
        errors += 1
        np.maximum(errors, 0, out=errors)
        results.append(np.quantile(np.einsum("gt,td,gtd->gd", block, factors, errors), [0.025, 0.5, 0.975], axis=1))
    return np.hstack(results)


def main() -> None:
    sources = ["synthetic_n_kg", "organic_n_kg", "residue_n_kg"]
    rows = pd.read_csv(sys.argv[1])
    rows["synthetic_n_kg"] *= 0.9
    terms = rows.groupby(["region", "period", "land"])[sources].sum().unstack("land", fill_value=0)
    is_paddy = np.array([land == "paddy" for _, land in terms.columns])
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        limits(terms.to_numpy(), is_paddy, 10_000)
        seconds.append(time.perf_counter() - start)
    print(min(seconds))


main()
