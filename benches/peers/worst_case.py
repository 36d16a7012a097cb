"""The worst case of gradient descent in PEPit. Our side is the whole command, with its exact certificate."""

from collections.abc import Iterator
from pathlib import Path

from PEPit import PEP
from PEPit.functions import SmoothConvexFunction

from harness import Row, Shieldwall, median_seconds, require

SPECS = Path(__file__).parent.parent / "speed" / "descent.yaml"


def pepit(steps: int) -> float:
    problem = PEP()
    f = problem.declare_function(SmoothConvexFunction, L=1.0)
    best = f.stationary_point()
    x = problem.set_initial_point()
    problem.set_initial_condition((x - best) ** 2 <= 1)
    for _ in range(steps):
        x = x - f.gradient(x)
    problem.set_performance_metric(f(x) - f(best))
    return float(problem.solve(wrapper="cvxpy", solver="CLARABEL", verbose=0))


def row(ours: Shieldwall, steps: int) -> Row:
    command = ("audit", SPECS, "--only", f"descent-{steps}")
    [result] = ours.run(*command)["results"]
    worst = float(result["worst_case"]["bounds"][0]["worst"])
    require(result["verdict"] == "proved", f"the bound after {steps} steps")
    require(abs(worst / pepit(steps) - 1) < 1e-4, f"the worst case of {steps} steps")
    return Row(
        f"Gradient descent, N = {steps}: worst case and exact proof",
        "PEPit with Clarabel",
        median_seconds(lambda: ours.run(*command), repeats=3),
        median_seconds(lambda: pepit(steps), repeats=3),
        3,
    )


def compare(ours: Shieldwall) -> Iterator[Row]:
    return (row(ours, steps) for steps in (5, 20))
