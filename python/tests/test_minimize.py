import threading

import numpy as np
import pytest
from scipy.optimize import linprog

import shieldwall

METHODS = ("parallel", "smoothing", "subgradient")
TARGET = np.array([0.6, -0.3, 0.2])


def distance(points):
    offsets = points - TARGET
    lengths = np.linalg.norm(offsets, axis=1)
    return lengths, offsets / lengths[:, None]


def run(fun=distance, x0=(0, 0, 0), **options):
    return shieldwall.minimize(fun, x0, **{"lipschitz": 1, "radius": 1, "eps": 0.2, **options})


@pytest.mark.parametrize("method", METHODS)
def test_each_round_is_one_call_on_the_calling_thread(method):
    calls = []

    def recording(points):
        calls.append((len(points), threading.get_ident()))
        return distance(points)

    result = run(recording, method=method)
    assert result.value == pytest.approx(np.linalg.norm(result.x - TARGET)) and result.value <= 0.2
    # The last call gives the reported value.
    assert calls == [
        (size, threading.get_ident()) for size in [result.work / result.depth] * result.depth + [1]
    ]


def test_least_absolute_deviations_reach_the_linear_programs_optimum():
    generator = np.random.default_rng(0)
    a = generator.normal(size=(50, 3))
    b = a @ TARGET + 0.1 * generator.normal(size=50)
    program = linprog(
        np.r_[np.zeros(3), np.full(100, 1 / 50)],
        A_eq=np.c_[a, np.eye(50), -np.eye(50)],
        b_eq=b,
        bounds=[(None, None)] * 3 + [(0, None)] * 100,
    )

    def loss(points):
        residuals = points @ a.T - b
        return np.abs(residuals).mean(axis=1), np.sign(residuals) @ a / 50

    result = run(loss, lipschitz=np.linalg.norm(a, 2) / 50**0.5, eps=0.1)
    assert 0 <= result.value - program.fun <= 0.1 < np.abs(b).mean() - program.fun


def test_the_seed_matters_and_the_threads_do_not():
    first, again, other = (run(seed=seed, jobs=jobs).x.tolist() for seed, jobs in ((1, 1), (1, 3), (2, 1)))
    assert first == again != other


def test_the_radius_is_measured_from_the_start():
    assert run(lambda points: distance(points - 100), x0=np.full(3, 100)).value <= 0.2


@pytest.mark.parametrize(
    "recast",
    [np.asfortranarray, np.ndarray.tolist, lambda it: it.astype(">f8"), lambda it: it[::-1].copy()[::-1]],
)
def test_answers_may_be_laid_out_in_any_way(recast):
    assert run(lambda points: tuple(map(recast, distance(points)))).x.tolist() == run().x.tolist()


def test_single_precision_gradients_may_pass_the_bound_by_their_rounding():
    assert run(lambda points: tuple(it.astype(np.float32) for it in distance(points))).value <= 0.2


def test_the_function_may_keep_and_change_its_argument():
    kept = []

    def spoiling(points):
        answer = distance(points)
        points.fill(len(kept))
        kept.append(points)
        return answer

    assert run(spoiling).x.tolist() == run().x.tolist()
    assert all((points == index).all() for index, points in enumerate(kept))


@pytest.mark.parametrize("error", [ZeroDivisionError("mine"), StopIteration(), KeyboardInterrupt()])
@pytest.mark.parametrize("eps", [0.2, 5])
def test_an_exception_comes_back_as_itself(error, eps):
    calls = []

    def failing(points):
        calls.append(points)
        raise error

    with pytest.raises(type(error)) as caught:
        run(failing, eps=eps)
    assert caught.value is error and caught.traceback[-1].name == "failing" and len(calls) == 1


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda v, g: v, "must return a pair"),
        (lambda v, g: (v[:, None], g), r"values .* shape \(\d+,\), not \(\d+, 1\)"),
        (lambda v, g: (v, g.T), r"subgradients .* not \(3, \d+\)"),
        (lambda v, g: (v, g.ravel()), "subgradients .* shape"),
        (lambda v, g: (v * np.nan, g), r"values .* \[0\] is NaN"),
        (lambda v, g: (v, g + [0, np.inf, 0]), r"subgradients .* \[0, 1\] is inf"),
        (lambda v, g: (v, g * 1j), "complex"),
        (lambda v, g: (v, g * 1.001), "longer than L = 1"),
    ],
)
def test_a_bad_answer_is_a_value_error(spoil, cause):
    with pytest.raises(ValueError, match=cause):
        run(lambda points: spoil(*distance(points)))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"x0": [[0, 0, 0]]}, "x0 must have the shape"),
        ({"x0": 0}, "x0 must have the shape"),
        ({"x0": []}, "at least one"),
        ({"x0": [0, np.nan, 0]}, "NaN"),
        ({"eps": 0}, "accuracy"),
        ({"eps": 1e-9}, "limit"),
        ({"lipschitz": np.nan}, "Lipschitz"),
        ({"radius": -1}, "radius"),
        ({"method": "newton"}, "parallel or smoothing"),
        ({"seed": -1}, "seed"),
        ({"jobs": 0}, "jobs"),
    ],
)
def test_a_bad_argument_is_a_value_error(options, cause):
    with pytest.raises(ValueError, match=cause):
        run(**options)


def test_a_function_with_no_minimum_gives_a_warning():
    with pytest.warns(RuntimeWarning, match="no minimiser"):
        run(lambda points: (points[:, 0], np.ones_like(points)), x0=[0], eps=0.05)
