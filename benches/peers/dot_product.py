"""A dot product of 256-bit numbers in gmpy2 and in Arb."""

import operator
from collections.abc import Iterator

import flint
import gmpy2

from harness import Row, Shieldwall, median_seconds, require

BITS = 256


def compare(ours: Shieldwall) -> Iterator[Row]:
    gmpy2.get_context().precision = flint.ctx.prec = BITS
    left, right, [expected] = (line.split() for line in (ours.answers / "dot").read_text().splitlines())
    terms = len(left)
    xs, ys = [gmpy2.mpfr(x) for x in left], [gmpy2.mpfr(y) for y in right]
    row = flint.arb_mat(1, terms, [flint.arb(x).mid() for x in left])
    column = flint.arb_mat(terms, 1, [flint.arb(y).mid() for y in right])

    def in_gmpy2() -> object:
        return sum(map(operator.mul, xs, ys))

    require(abs(in_gmpy2() - gmpy2.mpfr(expected)) < 2.0 ** (20 - BITS), "the dot product in gmpy2")
    require(abs((row * column)[0, 0] - flint.arb(expected)) < 2.0 ** (20 - BITS), "the dot product in Arb")
    work, seconds = f"A term of a dot product, {BITS} bits", ours.seconds("dot/256") / terms
    yield Row(work, "gmpy2", seconds, median_seconds(in_gmpy2) / terms, 3)
    yield Row(work, "Arb", seconds, median_seconds(lambda: row * column) / terms, None)
