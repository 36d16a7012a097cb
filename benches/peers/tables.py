"""`shieldwall minimize` on a table, against the same method in NumPy and against a linear program."""

import time
from collections.abc import Iterator

import numpy as np
from scipy.optimize import linprog

import parallel_method
from harness import Array, Row, Shieldwall, require

# NumPy is fastest with its residuals in cache, which it gets from this many rows at a time.
SLAB = 1000


def regression(rows: int, dim: int) -> Array:
    """Gaussian rows whose b is a linear function, with coefficients of length 0.9, plus noise."""
    generator = np.random.default_rng(0)
    a = generator.normal(size=(rows, dim))
    return np.column_stack([a, a @ np.full(dim, 0.9 / dim**0.5) + 0.1 * generator.normal(size=rows)])


def fit(ours: Shieldwall, table: Array, eps: float) -> tuple[dict[str, str], float]:
    """The result, and the seconds of the whole command, which include reading the file and finding L."""
    np.save(file := ours.answers / "table.npy", table)
    start = time.perf_counter()
    result = ours.run("minimize", file, "--loss", "absolute", "--radius", "1", "--eps", str(eps))
    return result, time.perf_counter() - start


def against_numpy(ours: Shieldwall, rows: int, dim: int, eps: float) -> Row:
    table = regression(rows, dim)
    result, seconds = fit(ours, table, eps)
    a, b, lipschitz = table[:, :-1].copy(), table[:, -1].copy(), float(result["lipschitz"])

    def to_gradients(points: Array) -> None:
        total = np.zeros_like(points)
        for first in range(0, rows, SLAB):
            residuals = points @ a[first : first + SLAB].T
            residuals -= b[first : first + SLAB]
            total += np.copysign(1, residuals, out=residuals) @ a[first : first + SLAB]
        np.divide(total, rows * lipschitz, out=points)

    depth, start = int(result["depth"]), time.perf_counter()
    point, rounds = parallel_method.minimize(to_gradients, dim, eps / lipschitz, int(result["work"]) // depth)
    theirs = time.perf_counter() - start
    require(abs(rounds - depth) <= 0.1 * depth, f"the rounds ({depth} and {rounds})")
    require(abs(np.abs(a @ point - b).mean() - float(result["value"])) <= eps / 4, "the table's loss")
    return Row(f"`minimize` on a table of {rows} × {dim}, ε = {eps}", "NumPy", seconds, theirs, 1)


def against_highs(ours: Shieldwall, rows: int, dim: int, eps: float) -> Row:
    table = regression(rows, dim)
    result, seconds = fit(ours, table, eps)
    start = time.perf_counter()
    # The dual program has only d constraints.
    dual = linprog(-table[:, -1], A_eq=table[:, :-1].T, b_eq=np.zeros(dim), bounds=(-1, 1))
    theirs = time.perf_counter() - start
    require(-1e-9 <= float(result["value"]) + dual.fun / rows <= eps, "the linear program's optimum")
    return Row(f"`minimize` on a table of {rows} × {dim}, ε = {eps}", "HiGHS, exactly", seconds, theirs, None)


def compare(ours: Shieldwall) -> Iterator[Row]:
    yield against_numpy(ours, 10_000, 100, 0.2)
    yield against_highs(ours, 1000, 10, 0.03)
