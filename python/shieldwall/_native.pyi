from collections.abc import Callable, Sequence
from typing import final

from ._arguments import Array

__all__ = ["VERSION", "Shielded", "audit", "minimize"]

VERSION: str

def minimize(
    answer: Callable[[bytearray], tuple[Array, Array]],
    start: Array,
    bounds: tuple[float, float],
    eps: float,
    method: str,
    seed: int,
    jobs: int,
) -> tuple[bytearray, float, int, int, str]: ...
def audit(
    paths: Sequence[str],
    texts: Sequence[tuple[str, str]],
    only: Sequence[str],
    depth: tuple[bool, int | None],
    seed: int,
    jobs: int,
) -> str: ...

@final
class Shielded:
    def __new__(cls, dim: int, rounds: int, queries: float, rho: float, seed: int) -> Shielded: ...
    @property
    def minimum(self) -> tuple[float, float]: ...
    @property
    def lipschitz(self) -> float: ...
    @property
    def gap_bound(self) -> float: ...
    @property
    def hypothesis_holds(self) -> bool: ...
    def evaluate(self, points: Array) -> list[bytearray]: ...
    def vectors(self) -> bytearray: ...
