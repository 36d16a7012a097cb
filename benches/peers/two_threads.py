"""shieldwall on two threads, against itself on one."""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from harness import Row, Shieldwall, median_seconds, require


def timed_audit(ours: Shieldwall, jobs: int) -> tuple[Any, float]:
    start = time.perf_counter()
    results = ours.run("audit", jobs=jobs)["results"]
    return results, time.perf_counter() - start


def compare_audits(ours: Shieldwall) -> Iterator[Row]:
    (alone, slow), (together, fast) = timed_audit(ours, 1), timed_audit(ours, 2)
    require(alone == together, "the audit's results")
    yield Row("The quick audit on two threads", "one thread", fast, slow, 1.8)


def compare(ours: Shieldwall) -> Iterator[Row]:
    command = ("minimize", "l2-norm", "--dim", "100", "--eps", "0.03")
    require(ours.run(*command, jobs=1)["x"] == ours.run(*command, jobs=2)["x"], "the point found")
    slow, fast = (ours.seconds(f"minimize/d=100,eps=0.03,f64,threads={count}") for count in (1, 2))
    yield Row("`minimize` on two threads, d = 100, ε = 0.03", "one thread", fast, slow, 1.8)
    # The least problem that is shared at all has two pieces in a round.
    slow, fast = (ours.seconds(f"minimize/d=30,eps=0.1,f64,threads={count}") for count in (1, 2))
    yield Row("The same at d = 30, ε = 0.1", "one thread", fast, slow, 1)
    # A shared machine may not grant two whole cores. Runs that share nothing show what it does grant.
    with ThreadPoolExecutor(2) as pool:
        fast = median_seconds(lambda: list(pool.map(lambda _: ours.run(*command), range(2))), repeats=3)
    slow = median_seconds(lambda: [ours.run(*command) for _ in range(2)], repeats=3)
    yield Row("Control: two separate runs at once", "one after the other", fast, slow, None)
