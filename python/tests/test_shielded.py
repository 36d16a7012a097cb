import math
import pickle

import numpy as np
import pytest

import shieldwall


@pytest.fixture(scope="module")
def hard():
    return shieldwall.Shielded(dim=20_000, rounds=3, queries=10, seed=0)


def test_at_the_origin_it_is_the_first_level_of_nemirovskis_function(hard):
    vectors = hard.hidden_vectors()
    np.testing.assert_allclose(vectors @ vectors.T, np.eye(3), atol=1e-14)
    (value,), (gradient,) = hard(np.zeros((1, hard.dim)))
    np.testing.assert_allclose(gradient, vectors[0], atol=1e-15)
    # The value is -gamma = -2 delta kappa, and delta solves Lemma 2's equation.
    kappa = math.sqrt((12 + 4 * math.log(10 / 0.1, hard.dim)) * math.log(hard.dim) / hard.dim)
    delta = -value / (2 * kappa)
    assert delta / math.log2(1 / delta) == pytest.approx(4 * kappa * 3**0.5 + 3**-0.5)


def test_its_answers_are_those_of_a_convex_function_above_its_minimum(hard):
    generator = np.random.default_rng(0)
    points = (
        generator.normal(size=(12, 3)) @ hard.hidden_vectors() + generator.normal(size=(12, hard.dim)) / 200
    )
    points *= generator.uniform(size=(12, 1)) / np.linalg.norm(points, axis=1, keepdims=True)
    values, gradients = hard(np.asfortranarray(points))
    tangents = values - (gradients * points).sum(axis=1) + points @ gradients.T
    assert (tangents <= values[:, None] + 1e-12).all()
    assert (np.linalg.norm(gradients, axis=1) <= hard.lipschitz).all()
    assert 0 <= hard.minimum_upper - hard.minimum_lower < 1e-9 and (values >= hard.minimum_lower).all()


@pytest.mark.parametrize("dim", [10_000, 30_000])
def test_the_hypothesis_and_the_bound_are_those_of_theorem_1(dim):
    hard = shieldwall.Shielded(float(dim), 3, 10)
    kappa = math.sqrt((12 + 4 * math.log(100, dim)) * math.log(dim) / dim)
    assert hard.hypothesis_holds == (kappa * 3 * math.log(3) <= 0.25) == (dim == 30_000)
    assert hard.gap_bound == pytest.approx(1 / (4 * 3**0.5))


def test_the_arguments_fix_the_function():
    first, other = (shieldwall.Shielded(9, 2, 1, seed=seed) for seed in (1, 2))
    again = pickle.loads(pickle.dumps(first))
    assert (
        first.hidden_vectors().tolist() == again.hidden_vectors().tolist() != other.hidden_vectors().tolist()
    )


def test_bad_points_and_sizes_are_value_errors(hard):
    assert [it.shape for it in hard(np.zeros((0, hard.dim)))] == [(0,), (0, hard.dim)]
    for points in (np.zeros(hard.dim), np.zeros((hard.dim, 1)), np.full((1, hard.dim), np.nan)):
        with pytest.raises(ValueError, match="points must"):
            hard(points)
    for sizes, cause in (
        ((5, 5, 1), "less than"),
        ((1e12, 8, 1), "4 GiB"),
        ((9, 2, 0), "queries"),
        ((-9, 2, 1), "dim"),
    ):
        with pytest.raises(ValueError, match=cause):
            shieldwall.Shielded(*sizes)
