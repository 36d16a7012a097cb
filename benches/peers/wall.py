"""The wall through its cone program: maximise u.x over |u| <= 1 and |v_i.u| <= kappa."""

import json
from collections.abc import Iterator

import clarabel
import numpy as np
from scipy import sparse

from harness import Array, Row, Shieldwall, median_seconds, require

DIM, COUNT = 1000, 30
KAPPA, DELTA, GAMMA = DIM**-0.5, 0.25, 0.01


class Wall:
    """Builds the solver once, since only the objective changes from point to point."""

    def __init__(self, vectors: Array) -> None:
        rows = sparse.vstack([vectors, -vectors, np.zeros((1, DIM)), -sparse.identity(DIM)], format="csc")
        bounds = np.concatenate([np.full(2 * COUNT, KAPPA), [1], np.zeros(DIM)])
        cones = [clarabel.NonnegativeConeT(2 * COUNT), clarabel.SecondOrderConeT(DIM + 1)]
        settings = clarabel.DefaultSettings()
        settings.verbose, settings.presolve_enable, settings.max_threads = False, False, 1
        no_quadratic = sparse.csc_matrix((DIM, DIM))
        self.solver = clarabel.DefaultSolver(no_quadratic, np.ones(DIM), rows, bounds, cones, settings)

    def at(self, x: Array) -> tuple[float, Array]:
        self.solver.update(q=-x)
        u = np.array(self.solver.solve().x)
        support = float(u @ x)
        alpha, rho = 1 / np.log2(1 / DELTA), np.clip(support, DELTA, 1)
        slope = 2 * (1 + alpha) * rho**alpha
        return slope * support - 2 * alpha * rho ** (1 + alpha), slope * u


def compare(ours: Shieldwall) -> Iterator[Row]:
    generator = np.random.default_rng(0)
    vectors = np.linalg.qr(generator.standard_normal((DIM, COUNT)))[0].T
    # As in benches/speed/lower.rs: a random unit point, for which about a third of the cones bind.
    x = generator.standard_normal(DIM)
    x /= np.linalg.norm(x)
    file = ours.answers / "wall.json"
    shape = {"kappa": KAPPA, "delta": DELTA, "gamma": GAMMA}
    file.write_text(json.dumps({**shape, "vectors": vectors.tolist(), "points": [x.tolist()]}))
    [answer] = ours.run("wall", file)["points"]
    wall = Wall(vectors)
    value, gradient = wall.at(x)
    require(abs(value - float(answer["wall"])) < 1e-6, "the wall's value")
    require(
        np.linalg.norm(gradient - np.array(answer["wall_gradient"], dtype=float)) < 1e-3,
        "the wall's gradient",
    )
    work = f"Wall and gradient, d = {DIM}, N = {COUNT}"
    yield Row(
        work, "Clarabel", ours.seconds("wall/d=1000,N=30,f64"), median_seconds(lambda: wall.at(x)), 3000
    )
