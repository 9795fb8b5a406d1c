#!/usr/bin/env python3
"""Times scenario to SVG, as a whole process, against PlantUML drawing the same diagram.

It also compares the memory of an SVG export with that of the same export as PlantUML.

Usage: export_speed.py PROGRAM. Exits with 1 if launchscope misses a target.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

# Scenario, detail and the least ratio. A diagram of one slide has none: loading Qt is most of its time.
CASES = [("boot-and-launch", "calls", 60), ("cold-start", "calls", 25), ("cold-start", "overview", 0)]
ROUNDS = 5
MOST_SCENARIO_STEPS = 10_000
MOST_MEMORY_RATIO = 2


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


def megabytes_for(*command: str | Path) -> float:
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise subprocess.CalledProcessError(status, command)
    return int(usage.ru_maxrss) / 1024


def check_memory(program: str, folder: Path) -> bool:
    """The scenario opens, leaves and kills one app over and over."""
    print(f"\n{'scenario steps':<16} {'detail':<9} {'SVG':>11} {'PlantUML':>10} {'ratio':>6}")
    all_met = True
    for steps, detail in ((10, "calls"), (1000, "calls"), (MOST_SCENARIO_STEPS, "overview"), (MOST_SCENARIO_STEPS, "calls")):
        turns = ("{tap: a.b}", "home", "{kill: a.b}")
        scenario = folder / "long.yaml"
        listed = ", ".join(turns[step % len(turns)] for step in range(steps))
        scenario.write_text(f"apps: [{{package: a.b, activities: [{{name: .M, launcher: true}}]}}]\nsteps: [{listed}]\n")
        svg, plantuml = (
            megabytes_for(program, "export", scenario, "--detail", detail, "-o", folder / name) for name in ("a.svg", "a.puml")
        )
        met = svg <= MOST_MEMORY_RATIO * plantuml
        verdict = f"  at most {MOST_MEMORY_RATIO}" + ("" if met else "  MISSED")
        print(f"{steps:<16} {detail:<9} {svg:>8.0f} MB {plantuml:>7.0f} MB {svg / plantuml:>6.1f}{verdict}")
        all_met = all_met and met
    return all_met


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
    with tempfile.TemporaryDirectory() as folder:
        all_met = check_memory(sys.argv[1], Path(folder)) and all_met
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
