#!/usr/bin/env python3
"""Holds launchscope against logcat captures of real devices. Usage: check_logs.py PROGRAM FOLDER"""

import json
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Facts:
    """What a capture says. A launch is its class, its kind and its displayed time; a boot is its first and last figure.
    The spans are those of the last launch: pause, process start, bind, create, resume and first frame."""

    release: tuple[int | None, int | None]
    launches: list[tuple[str, str, int | None]]
    spans: tuple[int | None, ...] = (None,) * 6
    boot: tuple[int, int] | None = None
    events: bool = True


HOME_8 = ("TronxLauncher", "hot", None)
HOME_13 = ("QuickstepLauncher", "hot", None)
BOOT_13 = Facts((13, 13), [
    ("FallbackHome", "cold", 1575), ("BatteryWarningActivity", "warm", None), ("DefaultActivity", "cold", None),
    ("QuickstepLauncher", "warm", 2468), ("Settings", "warm", 1140), HOME_13, ("MainActivity", "cold", 1456), HOME_13,
    ("Settings", "hot", None), ("SubSettings", "warm", 592), ("SubSettings", "warm", 527), HOME_13,
    ("CameraLauncher", "warm", 825)], (21, None, None, 433, None, 336), (19975, 66762))

EXPECTED = {
    "android8-boot": Facts((8, 8), [
        ("FallbackHome", "cold", 431), ("TronxLauncher", "cold", 1555), ("cActivity", "warm", 374),
        ("RecentsActivity", "warm", 410), HOME_8, ("RecentsActivity", "hot", None), HOME_8,
        ("StartAllAppView", "cold", 1335)], (1, 22, 8, 949, None, 273), (17958, 33299)),
    "android8-cold-start": Facts((8, 8), [("MainSettings", "cold", 439)], (13, 26, 27, 244, None, 132)),
    "android10-cold-start": Facts((10, 10), [("Opera", "cold", 1061)], (13, 46, 8, 748, None, 160)),
    "android13-boot": BOOT_13,
    "android13-cold-start": Facts((13, 13), [("MainActivity", "cold", 362)], (12, None, None, 166, None, 77)),
    "android14-cold-start": Facts((14, 14), [("MainActivity", "cold", 661)], (5, 21, 296, 201, None, 99)),
    "format-brief": Facts((10, None), [], (), events=False),
    "format-bugreport": BOOT_13,
    "format-long": Facts((11, 12), [("LauncherActivity", "cold", None)], events=False),
    "format-studio-new": Facts((13, 13), [("LoadingActivity", "cold", None)], events=False),
    "format-studio-old": Facts((10, 13), [("QuickstepLauncher", "unknown", None)], events=False),
    "format-time": Facts((None, 4), [("PushNewsDetailActivity", "cold", 3001)], events=False),
}


def mismatch(program: str, capture: Path) -> str:
    ran = subprocess.run([program, "log", capture, "--format", "json"], capture_output=True, encoding="utf-8",
                         timeout=60, check=False)
    if ran.returncode != 0:
        return ran.stderr
    log = json.loads(ran.stdout)
    launches = log["launches"]
    boot = log["boot"]["milestones"] if log["boot"] else []
    facts = Facts((log["release"]["earliest"], log["release"]["latest"]),
                  [(launch["component"].split(".")[-1], launch["kind"], launch["displayedMs"]) for launch in launches],
                  tuple(launches[-1]["spans"].values())[:6] if launches else (),
                  (boot[0]["ms"], boot[-1]["ms"]) if boot else None, "adb logcat" not in ran.stderr)
    if facts != EXPECTED[capture.stem]:
        return f"expected {EXPECTED[capture.stem]}, got {facts}"
    lines = capture.read_text(encoding="utf-8").split("\n")
    for milestone in boot + [milestone for launch in launches for milestone in launch["milestones"]]:
        # The long format has the message on the line after its header.
        line = lines[milestone["line"] - 1]
        if milestone["tag"] not in (lines[milestone["line"]] if line.startswith("[ ") else line):
            return f"{milestone} is not on its line"
        if milestone.get("message", "") not in "".join(lines[milestone["line"] - 1:][:2]).replace("\xa0", " "):
            return f"{milestone} does not have its line's words"
    return ""


def main(program: str, folder: str) -> int:
    failures = [f"{name}: {found}" for name in EXPECTED if (found := mismatch(program, Path(folder, f"{name}.txt")))]
    print(*failures, f"logs: {len(EXPECTED) - len(failures)} passed, {len(failures)} failed", sep="\n")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
