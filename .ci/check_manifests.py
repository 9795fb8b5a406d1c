#!/usr/bin/env python3
"""Holds launchscope against the manifests of real apps. Usage: check_manifests.py PROGRAM FOLDER"""

import json
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

ASSUMED = "com.example.app"


@dataclass(frozen=True)
class Facts:
    """What a manifest declares. Activities include aliases, a disabled service does not count, and an
    icon that is an alias resumes its target."""

    package: str
    application: str
    resumed: str
    activities: int
    services: int
    providers: int


EXPECTED = {
    "antennapod": Facts(ASSUMED, "de.danoeh.antennapod.PodcastApp", ".activity.SplashActivity", 9, 0, 1),
    "firefox-focus": Facts("org.mozilla.focus", ".FocusApplication", ".activity.MainActivity", 9, 4, 2),
    "flutter-gal-example": Facts(ASSUMED, "", ".MainActivity", 1, 0, 0),
    "launcher3-trebuchet": Facts("com.android.launcher3", "", ".Launcher", 1, 0, 0),
    "newpipe": Facts(ASSUMED, ".App", ".MainActivity", 11, 7, 1),
    "nowinandroid": Facts(ASSUMED, ".NiaApplication", ".MainActivity", 1, 0, 0),
    "react-native-template": Facts(ASSUMED, ".MainApplication", ".MainActivity", 1, 0, 0),
    "termux": Facts(ASSUMED, ".app.TermuxApplication", ".app.TermuxActivity", 8, 2, 2),
    "thunderbird-k9-app-common": Facts(ASSUMED, "", ".MainActivity", 1, 0, 0),
    "wikipedia": Facts(ASSUMED, ".WikipediaApp", ".main.MainActivity", 76, 2, 1),
}

WARNINGS = {
    "antennapod": "Theme.AntennaPod.Splash.Translucent",
    "flutter-gal-example": "${applicationName}",
    "launcher3-trebuchet": "home app",
    "nowinandroid": f"{ASSUMED} is assumed",
    "termux": "${TERMUX_PACKAGE_NAME}.filereceiver",
}


def launchscope(program: str, *words: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([program, *words], capture_output=True, encoding="utf-8", timeout=60, check=True)


def observe(program: str, manifest: Path) -> tuple[Facts, str]:
    """The facts as the program has them, and its warnings."""
    shown = launchscope(program, "show", str(manifest)).stdout
    ran = launchscope(program, "run", str(manifest), "--format", "json")

    def count(kind: str) -> int:
        section = re.search(rf"^    {kind}:\n(      .*\n)*", shown, re.MULTILINE)
        return len(re.findall(r"^      - ", section[0], re.MULTILINE)) if section else 0

    application = re.search(r"^    application: (.*)", shown, re.MULTILINE)
    top = json.loads(ran.stdout)["states"][-1]["tasks"][0]["activities"][0]
    package, name = top["component"].split("/")
    facts = Facts(package, application[1] if application else "", name if top["state"] == "RESUMED" else "",
                  count("activities"), count("services"), count("providers"))
    return facts, ran.stderr


def mismatch(program: str, folder: Path, name: str) -> str:
    try:
        facts, warnings = observe(program, folder / f"{name}.xml")
    except subprocess.CalledProcessError as error:
        return str(error.stderr)
    if facts != EXPECTED[name]:
        return f"expected {EXPECTED[name]}, got {facts}"
    if WARNINGS.get(name, "") not in warnings:
        return f"no warning about {WARNINGS[name]}"
    return ""


def main(program: str, folder: str) -> int:
    failures = [f"{name}: {found}" for name in EXPECTED if (found := mismatch(program, Path(folder), name))]
    print(*failures, f"manifests: {len(EXPECTED) - len(failures)} passed, {len(failures)} failed", sep="\n")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
