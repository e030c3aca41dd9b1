"""Measures what the Python package saves over commands, and what it adds to a call in Java.

Usage: bin/with-wheel python bench/from-python.py [ROUNDS]

Each figure is a median, and the sides take turns. The short captures get so many rounds, 3 by
default, and the long pair ten times as many.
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
FRAMES, CHANNELS = 20_000, 56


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
    """Java's calls run in the same process, on values that it already has.

    Library.match is the call behind warpfront.match. Matcher.match is only the search and the
    refinement within it, and knows nothing of names, gaps or notes on the channels.
    """
    t = np.linspace(0, 1, FRAMES)[:, np.newaxis]
    pace, phase = np.random.default_rng(1).uniform(300, 1500, (2, CHANNELS))
    a, b = np.sin(pace * t + phase), np.sin(pace * (t + 0.02 * np.sin(3 * np.pi * t)) + phase)
    found = warpfront.match(a, b)
    java = jpype.JPackage("io").warpfront
    curves = [java.curve.Curve.of(jpype.JArray.of(it)) for it in (a, b)]
    items = jpype.JClass("java.util.ArrayList")(list(map(java.library.Item.of, "AB", curves)))
    with java.shape.Matcher.create() as matcher:
        calls = {
            "warpfront.match": lambda: warpfront.match(a, b).distance,
            "Library.match": lambda: (
                java.library.Library.of(items).match(matcher).match().distance()
            ),
            "Matcher.match": lambda: matcher.match(*curves).distance(),
        }
        for call in [*calls.values()] * 2:
            np.testing.assert_allclose(call(), found.distance)
        # In a fixed order, the garbage collector's rhythm would keep falling on the same side.
        times, order = np.empty((10 * rounds, len(calls))), np.random.default_rng(2)
        for row in times:
            for side in order.permutation(len(calls)):
                row[side] = seconds([*calls.values()][side])
    print(f"{FRAMES:,} frames of {CHANNELS} channels, with {found.engine} on {found.device}:")
    for name, own in zip(calls, times.T, strict=True):
        low, middle, high = np.percentile(times[:, 0] / own - 1, [25, 50, 75])
        added = f"; Python adds {middle:.1%} (quartiles {low:.1%} and {high:.1%})"
        print(f"{name}: {median(own):.3f} s{'' if name == 'warpfront.match' else added}")


if __name__ == "__main__":
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 3
    short_captures(count)
    long_pair(count)
