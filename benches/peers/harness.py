"""What every comparison needs: the program, criterion's results and a timer."""

import json
import os
import statistics
import subprocess
import tempfile
import timeit
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


class Disagreement(Exception):
    """The two sides did not compute the same thing, so their times cannot be compared."""


@dataclass(frozen=True)
class Row:
    """Seconds for one unit of work on each side, and the ratio aimed at."""

    work: str
    peer: str
    ours: float
    theirs: float
    target: float | None

    @property
    def ratio(self) -> float:
        return self.theirs / self.ours


@dataclass(frozen=True)
class Shieldwall:
    """The release builds of the program and of benches/speed, and the folder that holds their answers."""

    program: Path
    benchmarks: Path
    answers: Path

    def run(self, *arguments: str | Path, jobs: int = 1) -> Any:
        """The JSON that a command prints."""
        command = [self.program, *arguments, "--format", "json", "--jobs", str(jobs)]
        return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)

    def seconds(self, benchmark: str) -> float:
        """Criterion's median for one iteration, measured now, under the load that the peer will meet."""
        command = [str(self.benchmarks), "--bench", "--exact", benchmark]
        command += ["--warm-up-time", "0.2", "--measurement-time", "1", "--sample-size", "10"]
        with tempfile.TemporaryDirectory() as home:
            subprocess.run(
                command, check=True, capture_output=True, env={**os.environ, "CRITERION_HOME": home}
            )
            [estimates] = Path(home).glob("**/new/estimates.json")
            return float(json.loads(estimates.read_text())["median"]["point_estimate"]) * 1e-9

    def doubles(self, name: str) -> Array:
        """An array that benches/speed/answers.rs wrote."""
        return np.fromfile(self.answers / name, dtype="<f8")


def median_seconds(work: Callable[[], object], repeats: int = 5) -> float:
    """The median time of a call, over batches of at least 0.2 s that follow a warm-up."""
    timer = timeit.Timer(work)
    calls, _ = timer.autorange()
    return statistics.median(timer.repeat(repeats, calls)) / calls


def require(agree: bool | np.bool_, what: str) -> None:
    if not agree:
        raise Disagreement(what)
