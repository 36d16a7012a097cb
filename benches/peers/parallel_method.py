"""The method of `shieldwall minimize` with its practical constants, in NumPy, on |x - x*|."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from harness import Array, Row, Shieldwall, median_seconds, require
from sampled_field import Field

DIM, EPS = 100, 0.03
EXPONENT = 4


def norm(x: Array) -> float:
    return math.sqrt(x @ x)


class ProximalStep:
    """Solves v(u) + max(omega(|u|), 1/lambda) u = 0 on a field, as src/upper/method/model_step.rs does."""

    def __init__(self, radius: float, tolerance: float) -> None:
        self.radius, self.inner, self.tolerance, self.curvature = radius, radius / 2, tolerance, 0.0

    def omega(self, length: float) -> float:
        return 4 / self.inner * (length / self.inner) ** EXPONENT

    def radial_solution(self, force: float, floor: float) -> float:
        length = force / (self.curvature + floor)
        if self.omega(length) <= floor:
            return length
        length = min(length, (force / 4) ** (1 / (EXPONENT + 1)) * self.inner)
        for _ in range(32):
            weight = self.omega(length)
            fall = ((weight + self.curvature) * length - force) / (weight * (EXPONENT + 1) + self.curvature)
            if length - fall >= length:
                break
            length -= fall
        return length

    def solve(self, field: Field, floor: float) -> tuple[Array, Array, float]:
        """The offset, the field there and its weight."""
        offset: Array = np.zeros(field.offsets.shape[1])
        gradient = field.at(offset)
        for _ in range(23):
            force = self.curvature * offset - gradient
            length = self.radial_solution(norm(force), floor)
            pull = max(self.omega(length), floor)
            moved = force / (pull + self.curvature) - offset
            offset = offset + moved
            turned = field.at(offset / self.radius) - gradient
            gradient = gradient + turned
            if moved.any():
                self.curvature = max(0, min(float(turned @ moved / (moved @ moved)), 1 / self.radius))
            if norm(gradient + pull * offset) <= pull * length / 2 + self.tolerance:
                break
        return offset, gradient, self.omega(length)


def minimize(to_gradients: Callable[[Array], None], dim: int, eps: float, samples: int) -> tuple[Array, int]:
    """The point found and the rounds taken. `to_gradients` overwrites each row with its gradient."""
    generator = np.random.Generator(np.random.SFC64(0))
    radius, tolerance, heaviest = eps / (2 * math.sqrt(dim)), 0.5 / math.sqrt(samples), samples * eps / 8
    solver = ProximalStep(radius, tolerance)
    offsets, queries = np.empty((samples, dim)), np.empty((samples, dim))
    x: Array = np.zeros(dim)
    y: Array = np.zeros(dim)
    total, step, rounds = 0.0, radius / 4, 0
    while total * eps < 1:
        rounds += 1
        step = min(step, heaviest**2 / (heaviest + total))
        weight = (step + math.sqrt(step * (step + 4 * total))) / 2
        center = (total * y + weight * x) / (total + weight)
        generator.standard_normal(out=offsets)
        np.multiply(offsets, radius, out=queries)
        queries += center
        to_gradients(queries)
        offset, gradient, omega = solver.solve(Field(offsets, queries, eta=1 / 8), 1 / step)
        accepted = norm(offset + step * gradient) <= 0.9 * norm(offset) + step * tolerance
        if accepted:
            x, y, total = x - weight * gradient, center + offset, total + weight
        step *= max(0.25, min((omega * step) ** (-1 / (EXPONENT + 1)), 2 if accepted else 0.5))
    return y, rounds


def compare(ours: Shieldwall) -> Iterator[Row]:
    minimiser = np.full(DIM, 1 / math.sqrt(DIM))

    def to_gradients(points: Array) -> None:
        points -= minimiser
        points *= (1 / np.sqrt(np.einsum("ij,ij->i", points, points)))[:, None]

    run = ours.run("minimize", "l2-norm", "--dim", str(DIM), "--eps", str(EPS))
    depth, samples = int(run["depth"]), int(16 * EPS ** (-4 / 3))
    point, rounds = minimize(to_gradients, DIM, EPS, samples)
    require(int(run["work"]) == depth * samples, "the samples in a round")
    require(max(norm(point - minimiser), float(run["value"])) <= EPS, "reaching the accuracy")
    # The two sides draw different samples, so their rounds can only be close.
    require(abs(rounds - depth) <= 0.1 * depth, f"the rounds ({depth} and {rounds})")
    seconds = ours.seconds(f"minimize/d={DIM},eps={EPS},f64,threads=1")
    theirs = median_seconds(lambda: minimize(to_gradients, DIM, EPS, samples), repeats=1)
    yield Row(f"`minimize`, d = {DIM}, ε = {EPS}", "NumPy", seconds, theirs, 5)
