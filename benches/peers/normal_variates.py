"""Standard normal variates, from the fastest of NumPy's generators."""

from collections.abc import Iterator

import numpy as np
from scipy.stats import ks_2samp

from harness import Row, Shieldwall, median_seconds, require

BATCH = 1 << 16


def compare(ours: Shieldwall) -> Iterator[Row]:
    drawn = ours.doubles("normals")
    default = np.random.default_rng(0)
    require(ks_2samp(drawn, default.standard_normal(len(drawn))).pvalue > 1e-4, "the law of the variates")
    buffer = np.empty(BATCH)
    seconds = ours.seconds("normals/bulk") / BATCH
    yield Row(
        "A normal variate",
        "NumPy, default",
        seconds,
        median_seconds(lambda: default.standard_normal(out=buffer)) / BATCH,
        4,
    )
    fastest = np.random.Generator(np.random.SFC64(0))
    yield Row(
        "A normal variate",
        "NumPy, SFC64",
        seconds,
        median_seconds(lambda: fastest.standard_normal(out=buffer)) / BATCH,
        None,
    )
