"""Times whole commands as one size grows tenfold, and reads their peak memory. scripts/bench runs it.

A child's peak starts from its parent's, so this imports nothing large.
"""

import argparse
import os
import statistics
import sys
import time
from pathlib import Path

REPEATS = 3
COMMANDS = (
    "game --dim 1e12 --rounds 100 --queries 100",
    "game --dim 1e15 --rounds 100 --queries 100",
    "game --dim 1e12 --rounds 10 --queries 100",
    "game --dim 1e12 --rounds 100 --queries 10",
    "game --dim 1e12 --rounds 16 --queries 16 --precision 256",
    "game --fixed --dim 3e11 --rounds 1000 --queries 30",
    "game --fixed --dim 3e12 --rounds 1000 --queries 30",
    "game --fixed --dim 3e11 --rounds 100 --queries 30",
    "game --fixed --dim 3e11 --rounds 1000 --queries 300",
    "game --fixed --dim 3e11 --rounds 1000 --queries 30 --no-wall",
    "game --space dense --dim 1.2e5 --rounds 8 --queries 8",
    "game --space dense --dim 1.2e6 --rounds 8 --queries 8",
    "minimize l2-norm --dim 100 --eps 0.03",
    "minimize l2-norm --dim 1000 --eps 0.03",
    "minimize l2-norm --dim 100 --eps 0.00533",  # ten times the samples in a round
    "audit benches/speed/bernoulli.yaml --cases 1e5",
    "audit benches/speed/bernoulli.yaml --cases 1e6",
    "audit",
)


def measure(program: Path, command: str) -> tuple[float, int]:
    """The seconds and the peak resident bytes of one run on two threads."""
    arguments = [str(program), *command.split(), "--jobs", "2", "--format", "json"]
    silence = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawn(program, arguments, os.environ, file_actions=silence), 0)
    if status != 0:
        sys.exit(f"`shieldwall {command}` failed")
    return time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    program = parser.parse_args().program
    print("| Command | Seconds | Peak MiB |\n| --- | --- | --- |")
    for command in COMMANDS:
        seconds, peaks = zip(*(measure(program, command) for _ in range(REPEATS)), strict=True)
        print(f"| `{command}` | {statistics.median(seconds):.3g} | {max(peaks) / 2**20:.0f} |", flush=True)


if __name__ == "__main__":
    main()
