"""The hard function of Theorem 1."""

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arguments import Array, finite_array, whole


class Shielded:
    """The shielded Nemirovski function on random hidden vectors, with the constants of Appendix A.

    Suppose that `hypothesis_holds` and `rounds` is at least 2, and that an algorithm makes `rounds` rounds
    of at most `queries` queries in the unit ball. Theorem 1 says that, with probability at least 1 - rho,
    every value that it sees is at least `gap_bound` above the minimum on that ball.

    The function is convex and Lipschitz on all of R^dim. It keeps dim * rounds doubles, up to 4 GiB.

    Args:
        dim: The dimension d.
        rounds: The number N of rounds and of hidden vectors, less than d.
        queries: The most queries Q in a round. It sets the constants, and is not enforced.
        seed: Fixes the hidden vectors.
        rho: The probability that the theorem allows for failure.

    Raises:
        ValueError: If an argument is outside its range, or the function is too large.

    >>> hard = Shielded(dim=100, rounds=4, queries=10)
    >>> values, gradients = hard(np.zeros((3, 100)))
    >>> gradients.shape, hard.gap_bound, hard.hypothesis_holds
    ((3, 100), 0.125, False)
    """

    def __init__(self, dim: int, rounds: int, queries: int, seed: int = 0, *, rho: float = 0.1) -> None:
        self._dim, self._rounds = whole("dim", dim), whole("rounds", rounds)
        self._queries, self._seed, self._rho = whole("queries", queries, 1, 10**308), whole("seed", seed), rho
        self._function = _native.Shielded(self._dim, self._rounds, self._queries, rho, self._seed)

    def __call__(self, points: ArrayLike) -> tuple[Array, Array]:
        """The values (n,) and subgradients (n, dim) at an (n, dim) array of points.

        Raises:
            ValueError: If the array has another shape, or an entry that is not finite.
        """
        rows = finite_array("points", points, ("n", self._dim))
        values, gradients = self._function.evaluate(rows)
        return np.frombuffer(values), np.frombuffer(gradients).reshape(rows.shape)

    @property
    def dim(self) -> int:
        """The dimension d."""
        return self._dim

    @property
    def rounds(self) -> int:
        """The number N of rounds and of hidden vectors."""
        return self._rounds

    @property
    def queries(self) -> int:
        """The most queries Q in a round."""
        return self._queries

    @property
    def lipschitz(self) -> float:
        """A bound on the length of every subgradient."""
        return self._function.lipschitz

    @property
    def minimum_lower(self) -> float:
        """No point of the unit ball has a lower value."""
        return self._function.minimum[0]

    @property
    def minimum_upper(self) -> float:
        """Some point of the unit ball has a value no higher."""
        return self._function.minimum[1]

    @property
    def gap_bound(self) -> float:
        """Theorem 1's gap, 1 / (4 sqrt(N))."""
        return self._function.gap_bound

    @property
    def hypothesis_holds(self) -> bool:
        """Whether ln(N) N sqrt(C ln(d) / d) <= 1/4, where C = 12 + 4 log_d(Q / rho)."""
        return self._function.hypothesis_holds

    def hidden_vectors(self) -> Array:
        """A copy of the orthonormal vectors, of shape (rounds, dim). An algorithm must not look."""
        return np.frombuffer(self._function.vectors()).reshape(self._rounds, self._dim)

    def __repr__(self) -> str:
        sizes = f"dim={self._dim}, rounds={self._rounds}, queries={self._queries}"
        return f"Shielded({sizes}, seed={self._seed}, rho={self._rho})"

    def __getstate__(self) -> tuple[int, int, int, int, float]:
        """A pickle holds the arguments, from which another process draws the same function."""
        return self._dim, self._rounds, self._queries, self._seed, self._rho

    def __setstate__(self, state: tuple[int, int, int, int, float]) -> None:
        Shielded.__init__(self, *state[:4], rho=state[4])
