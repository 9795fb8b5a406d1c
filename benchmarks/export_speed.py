#!/usr/bin/env python3
"""Times scenario to SVG, as a whole process, against PlantUML drawing the same diagram.

Usage: export_speed.py PROGRAM. Exits with 1 if launchscope misses a target.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

# Scenario, detail and the least ratio. A diagram of one slide has none: loading Qt is most of its time.
CASES = [("boot-and-launch", "calls", 25), ("cold-start", "calls", 25), ("cold-start", "overview", 0)]
ROUNDS = 5


def seconds_for(*command: str | Path) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def measure(program: str, scenario: str, detail: str, folder: Path) -> tuple[float, float]:
    """The two take turns, so that both meet the same load. Returns their medians."""
    export = (program, "export", scenario, "--detail", detail, "-o")
    source = folder / "theirs.puml"
    seconds_for(*export, source)
    rounds = [
        (seconds_for(*export, folder / "ours.svg"), seconds_for("plantuml", "-charset", "UTF-8", "-tsvg", source))
        for _ in range(ROUNDS)
    ]
    return statistics.median(ours for ours, _ in rounds), statistics.median(theirs for _, theirs in rounds)


def main() -> int:
    if len(sys.argv) != 2:
        print(__doc__, file=sys.stderr)
        return 2
    print(f"{'scenario':<16} {'detail':<9} {'launchscope':>11} {'PlantUML':>10} {'ratio':>6}")
    all_met = True
    for scenario, detail, target in CASES:
        with tempfile.TemporaryDirectory() as folder:
            ours, theirs = measure(sys.argv[1], scenario, detail, Path(folder))
        ratio = theirs / ours
        verdict = (f"  at least {target}" if target else "") + ("" if ratio >= target else "  MISSED")
        print(f"{scenario:<16} {detail:<9} {ours * 1000:>8.0f} ms {theirs * 1000:>7.0f} ms {ratio:>6.1f}{verdict}")
        all_met = all_met and ratio >= target
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
