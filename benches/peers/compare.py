"""Times the Python peers beside criterion's benchmarks, and prints the ratios. scripts/bench runs it."""

import argparse
import sys
from pathlib import Path

import dot_product
import normal_variates
import parallel_method
import sampled_field
import scalar_claim
import tables
import two_threads
import wall
import worst_case
from harness import Disagreement, Row, Shieldwall

# Each part's comparisons, and how often each is repeated.
PARTS = {
    "peers": [(it.compare, 5) for it in (sampled_field, normal_variates, wall, dot_product, scalar_claim)],
    "minimize": [(parallel_method.compare, 11), (tables.compare, 5)],
    "proofs": [(worst_case.compare, 3)],
    "threads": [(two_threads.compare, 11), (two_threads.compare_audits, 1)],
}


def duration(seconds: float) -> str:
    units = ((1, "s"), (1e-3, "ms"), (1e-6, "µs"))
    scale, unit = next((pair for pair in units if seconds >= pair[0]), (1e-9, "ns"))
    return f"{seconds / scale:.3g} {unit}"


def times(ratio: float) -> str:
    return f"{ratio:.{3 if ratio < 0.1 else 2 if ratio < 100 else 0}f}"


def cells(repeats: tuple[Row, ...]) -> list[str]:
    """The repeat with the median ratio, and the range of all the ratios."""
    rows = sorted(repeats, key=lambda row: row.ratio)
    row = rows[len(rows) // 2]
    ratio = times(row.ratio) + (f" ({times(rows[0].ratio)}–{times(rows[-1].ratio)})" if rows[1:] else "")
    target = "" if row.target is None else f"{row.target:g}, {'met' if row.ratio >= row.target else 'missed'}"
    return [row.work, duration(row.ours), row.peer, duration(row.theirs), ratio, target]


def print_row(texts: list[str]) -> None:
    print(f"| {' | '.join(texts)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("program", "benchmarks", "answers"):
        parser.add_argument(name, type=Path)
    parser.add_argument("part", choices=PARTS)
    arguments = parser.parse_args()
    ours = Shieldwall(arguments.program, arguments.benchmarks, arguments.answers)
    print_row(["Work", "shieldwall", "Peer", "Peer's time", "Ratio", "Target"])
    print_row(["---"] * 6)
    try:
        for compare, count in PARTS[arguments.part]:
            for repeats in zip(*[list(compare(ours)) for _ in range(count)], strict=True):
                print_row(cells(repeats))
    except Disagreement as what:
        sys.exit(f"shieldwall and its peer disagree on {what}")


if __name__ == "__main__":
    main()
