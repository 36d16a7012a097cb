"""Algorithm 1's field in NumPy: two matrix-vector products on OpenBLAS."""

from collections.abc import Iterator

import numpy as np

from harness import Array, Row, Shieldwall, median_seconds, require


class Field:
    """The field of offsets z = (x - c)/r, whose gradients are 0 past the norm cut-off."""

    def __init__(self, offsets: Array, gradients: Array, eta: float) -> None:
        lengths = np.einsum("ij,ij->i", offsets, offsets)
        gradients[lengths > (np.sqrt(offsets.shape[1]) + 1 / eta) ** 2] = 0
        self.offsets, self.gradients = offsets, gradients

    def at(self, u: Array) -> Array:
        """The value at c + r u."""
        t = self.offsets @ u
        weights = np.abs(t)
        weights *= -2
        weights += 2
        np.clip(weights, 0, 1, out=weights)
        weights *= np.exp(t, out=t)
        value: Array = weights @ self.gradients
        value *= np.exp(-(u @ u) / 2) / len(t)
        return value


def compare_at(ours: Shieldwall, samples: int, dim: int, target: float) -> Row:
    size = f"{samples}x{dim}"
    offsets = ours.doubles(f"offsets-{size}").reshape(samples, dim)
    point = ours.doubles(f"point-{size}")
    # NumPy gets whichever memory order suits it better.
    times = []
    for laid_out in (np.ascontiguousarray, np.asfortranarray):
        field = Field(laid_out(offsets), laid_out(np.sign(offsets)), eta=0.5)
        same = np.allclose(field.at(point), ours.doubles(f"field-{size}"), rtol=0, atol=1e-13)
        require(same, f"the field at {size}")
        times.append(median_seconds(lambda field=field: field.at(point)))  # type: ignore[misc]
    return Row(
        f"Sampled field, {samples} × {dim}", "NumPy", ours.seconds(f"field/{size}"), min(times), target
    )


def compare(ours: Shieldwall) -> Iterator[Row]:
    yield compare_at(ours, 4096, 16, target=1.5)
    large = compare_at(ours, 65_536, 512, target=1)
    yield large
    # A dot product of two arrays of the field's size reads as many bytes, and does little else.
    left, right = np.ones(65_536 * 512), np.ones(65_536 * 512)
    yield Row(large.work, "reading as many bytes", large.ours, median_seconds(lambda: left @ right), 0.9)
