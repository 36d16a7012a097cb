"""Turning what a caller gives into what the compiled module takes."""

import operator

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

_MOST_JOBS = 1024


def finite_array(name: str, given: ArrayLike, shape: tuple[int | str, ...]) -> Array:
    """`given` as finite doubles in C order. A letter in `shape` stands for any length."""
    if np.iscomplexobj(given):
        raise ValueError(f"{name} must be real, not complex")
    array = np.require(given, np.float64, ["C", "A", "E"])
    if array.ndim != len(shape) or any(
        isinstance(wanted, int) and wanted != found for wanted, found in zip(shape, array.shape, strict=True)
    ):
        expected = str(shape).replace("'", "")
        raise ValueError(f"{name} must have the shape {expected}, not {array.shape}")
    if not np.isfinite(array).all():
        index = np.argwhere(~np.isfinite(array))[0]
        entry = array[tuple(index)]
        raise ValueError(
            f"{name} must be finite, and the entry {index.tolist()} is {entry}".replace("nan", "NaN")
        )
    return array


def whole(name: str, given: float, least: int = 0, most: int = 2**64 - 1) -> int:
    """A whole number, which may be written 1e6."""
    if isinstance(given, float) and not given.is_integer():
        raise ValueError(f"{name} is {given}, but must be a whole number")
    number = int(given) if isinstance(given, float) else operator.index(given)
    if not least <= number <= most:
        raise ValueError(f"{name} is {given}, but must be from {least} to {most}")
    return number


def threads(jobs: int | None) -> int:
    return 0 if jobs is None else whole("jobs", jobs, 1, _MOST_JOBS)
