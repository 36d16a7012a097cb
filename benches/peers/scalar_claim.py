"""Bernoulli's inequality as a Hypothesis property. The spec is benches/speed/bernoulli.yaml."""

from collections.abc import Iterator
from pathlib import Path

from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from harness import Row, Shieldwall, median_seconds, require

CASES = 2000
SPEC = Path(__file__).parent.parent / "speed" / "bernoulli.yaml"


def check(factor: int) -> tuple[bool, int]:
    """Whether (1 + x)^p >= 1 + factor p x held, and in how many cases it was tried."""
    cases = 0

    @settings(
        max_examples=CASES,
        database=None,
        deadline=None,
        derandomize=True,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(x=st.floats(0.01, 10), p=st.floats(1.5, 20))
    def claim(x: float, p: float) -> None:
        nonlocal cases
        cases += 1
        assert (1 + x) ** p >= 1 + factor * p * x

    try:
        claim()
    except AssertionError:
        return False, cases
    return True, cases


def compare(ours: Shieldwall) -> Iterator[Row]:
    holds, cases = check(1)
    [result] = ours.run("audit", SPEC)["results"]
    require(holds and result["verdict"] in ("holds", "proved"), "the verdict on the true claim")
    require(
        not check(2)[0] and result["controls"][0]["verdict"] == "refuted", "the verdict on the false claim"
    )
    theirs = median_seconds(lambda: check(1), repeats=3) / cases
    yield Row(
        "A case of a claim with a power",
        "Hypothesis",
        ours.seconds("audit/bernoulli/100000") / 100_000,
        theirs,
        100,
    )
