"""The method of Theorem 4 and its two baselines."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arguments import Array, finite_array, threads, whole


@dataclass(frozen=True, eq=False)
class Result:
    """What `minimize` found, and what it cost."""

    x: Array
    """The point, of shape (d,)."""
    value: float
    """The function's value there. That last call of the function is not counted."""
    depth: int
    """The rounds. Each is one call of the function."""
    work: int
    """The queries: the rows of all those calls."""
    stop: str
    """Why the run ended: "weight-reached", "schedule-complete", "start-suffices" or "round-limit"."""


def minimize(
    fun: Callable[[Array], tuple[ArrayLike, ArrayLike]],
    x0: ArrayLike,
    lipschitz: float,
    radius: float,
    eps: float,
    *,
    method: Literal["parallel", "smoothing", "subgradient"] = "parallel",
    seed: int = 0,
    jobs: int | None = None,
) -> Result:
    """Find a point where a convex function is within `eps` of its minimum.

    Args:
        fun: Maps an (n, d) array of points to their values (n,) and subgradients (n, d). It is called
            once for each round, on the calling thread, and may keep or change its argument.
        x0: The start, of shape (d,).
        lipschitz: A bound on the subgradients' Euclidean length, within about 2 * radius of the start.
        radius: A bound on the distance from the start to a minimiser.
        eps: The absolute accuracy. The work grows like (lipschitz * radius / eps) ** 2.
        method: The paper's method, accelerated randomized smoothing, or subgradient descent.
        seed: Fixes the samples.
        jobs: The threads that draw and sum samples, by default one for each core. It changes no result.

    Raises:
        ValueError: If an argument or an answer of `fun` has a wrong shape or is not finite, if a
            subgradient is longer than `lipschitz`, or if the run is past the limits on time or memory.
            Whatever `fun` raises comes back as itself.

    >>> def distance(points):
    ...     return np.abs(points - 0.5).sum(axis=1), np.sign(points - 0.5)
    >>> minimize(distance, np.zeros(4), lipschitz=2, radius=1, eps=0.2).value <= 0.2
    True
    """
    start = finite_array("x0", x0, ("d",))
    if start.size == 0:
        raise ValueError("x0 must have at least one entry")

    def answer(buffer: bytearray) -> tuple[Array, Array]:
        points = np.frombuffer(buffer).reshape(-1, start.size)
        shape = points.shape
        returned = fun(points)
        if not (isinstance(returned, tuple | list) and len(returned) == 2):
            raise ValueError(
                f"fun must return a pair: values of shape {shape[:1]} and subgradients of shape {shape}"
            )
        values = finite_array("the values that fun returns", returned[0], shape[:1])
        gradients = finite_array("the subgradients that fun returns", returned[1], shape)
        return values, _without_excess_rounding(gradients, np.asarray(returned[1]).dtype, lipschitz)

    x, value, depth, work, stop = _native.minimize(
        answer, start, (lipschitz, radius), eps, method, whole("seed", seed), threads(jobs)
    )
    result = Result(np.frombuffer(x), value, depth, work, stop)
    if stop == "round-limit":
        warnings.warn(
            "the run met its limit on rounds, and may have missed eps", RuntimeWarning, stacklevel=2
        )
    elif radius > 0 and np.linalg.norm((result.x - start) / radius) > 3:
        warnings.warn(
            "the result is over three radii from the start, so there may be no minimiser within the radius",
            RuntimeWarning,
            stacklevel=2,
        )
    return result


def _without_excess_rounding(gradients: Array, given: np.dtype[np.generic], lipschitz: float) -> Array:
    """The library lets a gradient pass L by the rounding of doubles. Singles pass it by their own."""
    if given != np.float32 or lipschitz <= 0:
        return gradients
    excess = np.linalg.norm(gradients, axis=1, keepdims=True) / lipschitz
    shortened: Array = gradients / np.where((excess > 1) & (excess < 1 + 1e-5), excess, 1)
    return shortened
