"""Times whole commands as one size grows tenfold, and reads their peak memory. scripts/bench runs it.

A child's peak starts from its parent's, so this imports nothing large.
"""

import argparse
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

REPEATS = 3
TABLES = {f"{rows}x100.{ending}": rows for ending in ("npy", "csv") for rows in (10_000, 100_000)}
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
    *(f"minimize {name} --loss absolute --radius 1 --eps 0.25 --method smoothing" for name in TABLES),
    "audit benches/speed/bernoulli.yaml --cases 1e5",
    "audit benches/speed/bernoulli.yaml --cases 1e6",
    "audit benches/speed/descent.yaml --only descent-50",
)


def save_table(file: Path, rows: int) -> None:
    """In another process, which keeps NumPy out of this one."""
    save = "save(sys.argv[1], table)" if file.suffix == ".npy" else "savetxt(sys.argv[1], table, '%.6f', ',')"
    script = f"import sys, numpy, tables; table = tables.regression({rows}, 100); numpy.{save}"
    subprocess.run([sys.executable, "-c", script, file], check=True, cwd=Path(__file__).parent)


def measure(program: Path, folder: Path, command: str) -> tuple[float, int]:
    """The seconds and the peak resident bytes of one run on two threads."""
    words = [str(folder / word) if word in TABLES else word for word in command.split()]
    arguments = [str(program), *words, "--jobs", "2", "--format", "json"]
    silence = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawn(program, arguments, os.environ, file_actions=silence), 0)
    if status != 0:
        sys.exit(f"`shieldwall {command}` failed")
    return time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("folder", type=Path, help="where tables may be written")
    arguments = parser.parse_args()
    program, folder = arguments.program, arguments.folder
    for name, rows in TABLES.items():
        save_table(folder / name, rows)
    print("| Command | Seconds | Peak MiB |\n| --- | --- | --- |")
    for command in COMMANDS:
        seconds, peaks = zip(*(measure(program, folder, command) for _ in range(REPEATS)), strict=True)
        print(f"| `{command}` | {statistics.median(seconds):.3g} | {max(peaks) / 2**20:.0f} |", flush=True)


if __name__ == "__main__":
    main()
