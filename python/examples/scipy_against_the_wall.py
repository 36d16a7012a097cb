"""Runs SciPy's optimisers against the hard function, and plots their gaps beside Theorem 1's bound.

Usage: python scipy_against_the_wall.py [FILE.svg]
"""

import contextlib
import sys

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray
from scipy.optimize import minimize

import shieldwall

Array = NDArray[np.float64]
QUERIES = 40


def gaps(hard: shieldwall.Shielded, method: str) -> Array:
    """The least gap after each of a method's queries. It makes one query in a round."""
    seen: list[float] = []

    def on_the_ball(x: Array) -> tuple[float, Array]:
        """The theorem is about queries in the unit ball, so a point outside is drawn in to it."""
        if len(seen) == QUERIES:
            raise StopIteration
        scale = max(1.0, float(np.linalg.norm(x)))
        point = x / scale
        (value,), (gradient,) = hard(point[None])
        seen.append(value - hard.minimum_upper)
        return value, gradient if scale == 1 else (gradient - (gradient @ point) * point) / scale

    with contextlib.suppress(StopIteration):
        minimize(on_the_ball, np.zeros(hard.dim), jac=True, method=method)
    return np.minimum.accumulate(seen)


def main(file: str = "gaps.svg") -> None:
    hard = shieldwall.Shielded(dim=500_000, rounds=6, queries=1, seed=0)
    print(f"Theorem 1's hypothesis holds: {hard.hypothesis_holds}. Its bound is {hard.gap_bound:.3f}.")
    figure = Figure(figsize=(6.4, 4), layout="constrained")
    axes = figure.subplots()
    for method, marker in (("L-BFGS-B", "o"), ("CG", "s"), ("TNC", "^")):
        least = gaps(hard, method)
        print(f"{method}: a gap of {least[: hard.rounds][-1]:.3f} after {hard.rounds} rounds")
        axes.plot(range(1, len(least) + 1), least, marker=marker, markersize=4, label=method)
    axes.fill_between([1, hard.rounds], hard.gap_bound, color="0.8", label="ruled out by Theorem 1")
    axes.set(
        xlabel="round",
        ylabel="least gap so far",
        ylim=(0, None),
        title=f"d = {hard.dim:,}, N = {hard.rounds}",
    )
    axes.legend()
    figure.savefig(file)


if __name__ == "__main__":
    main(*sys.argv[1:])
