"""Measures what the Python package saves over commands, and what it adds to a call in Java.

Usage: bin/with-wheel python bench/from-python.py [ROUNDS]

Each figure is the median of so many rounds, 5 by default, in which the two sides take turns.
"""

import subprocess
import sys
import time
from pathlib import Path
from statistics import median

import jpype
import numpy as np

import warpfront

CAPTURES = [str(Path(__file__).parents[1] / "examples" / name) for name in ("walk.bvh", "limp.bvh")]
MATCHES, COMMANDS = 200, 15
FRAMES, CHANNELS = 20_000, 30


def seconds(work):
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def run(*words):
    subprocess.run(words, check=True, capture_output=True)


def short_captures(rounds):
    """Whole processes. Every match reads both files."""
    program = f"import warpfront\nfor _ in range({MATCHES}): warpfront.match(*{CAPTURES}).distance"
    run("warpfront", "--version")  # The command's first run prepares its faster start.
    python, shell = [], []
    for _ in range(rounds):
        python.append(seconds(lambda: run(sys.executable, "-c", program)))
        shell.append(
            sum(seconds(lambda: run("warpfront", "match", *CAPTURES)) for _ in range(COMMANDS))
        )
    print(f"{MATCHES} matches from Python, with the start: {median(python):.2f} s")
    print(f"{COMMANDS} commands: {median(shell):.2f} s")
    print(f"The matches take as long as {COMMANDS * median(python) / median(shell):.1f} commands")


def long_pair(rounds):
    """The Java side is Matcher.match alone, in the same process, on curves that it already has."""
    t = np.linspace(0, 1, FRAMES)[:, np.newaxis]
    pace, phase = np.random.default_rng(1).uniform(300, 1500, (2, CHANNELS))
    a, b = np.sin(pace * t + phase), np.sin(pace * (t + 0.02 * np.sin(3 * np.pi * t)) + phase)
    found = warpfront.match(a, b)
    curves = [jpype.JClass("io.warpfront.curve.Curve").of(jpype.JArray.of(it)) for it in (a, b)]
    with jpype.JClass("io.warpfront.shape.Matcher").create() as matcher:
        np.testing.assert_allclose(matcher.match(*curves).distance(), found.distance)
        python, java, around = [], [], []
        for _ in range(rounds):
            java.append(seconds(lambda: matcher.match(*curves)))
            started = time.perf_counter()
            found = warpfront.match(a, b)
            python.append(time.perf_counter() - started)
            inside = sum(found.seconds[phase] for phase in ("setup", "search", "refine"))
            around.append(python[-1] - inside)
    print(f"{FRAMES:,} frames of {CHANNELS} channels, with {found.engine} on {found.device}:")
    print(f"Java {median(java):.3f} s (from {min(java):.3f} to {max(java):.3f})")
    print(f"Python {median(python):.3f} s (from {min(python):.3f} to {max(python):.3f})")
    print(f"Python adds {median(python) / median(java) - 1:.1%}")
    share = median(around) / median(python)
    print(f"Outside the search and the refinement it spends {median(around):.3f} s, or {share:.1%}")


if __name__ == "__main__":
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 5
    short_captures(count)
    long_pair(count)
