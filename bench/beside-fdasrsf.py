"""Aligns the same scalar curves with Warpfront and with fdasrsf, and compares variance and time.

Usage: python bench/beside-fdasrsf.py CURVES SAMPLES [COMMAND...]

It needs the Python package fdasrsf. COMMAND starts Warpfront, and is bin/warpfront by default.
Warpfront's time is that of its whole process; fdasrsf's is that of srsf_align alone, on all cores.
"""

import json
import subprocess
import sys
import tempfile
import time

import fdasrsf
import numpy as np


def two_peaks(count, t):
    """Curves with two peaks of random heights, each under its own smooth warp. One to a column."""
    random = np.random.default_rng(1)
    curves = []
    for _ in range(count):
        speed = random.uniform(-1, 1)
        x = 6 * np.expm1(speed * t) / np.expm1(speed) - 3
        first, second = random.normal(1, 0.15, 2)
        curves.append(
            first * np.exp(-((x - 1.5) ** 2) / 2) + second * np.exp(-((x + 1.5) ** 2) / 2)
        )
    return np.column_stack(curves)


def with_warpfront(curves, command):
    with tempfile.TemporaryDirectory() as folder:
        for k, curve in enumerate(curves.T):
            np.savetxt(f"{folder}/{k:04}.csv", curve, header="value", comments="")
        options = ["align", folder, "--points", str(len(curves)), "-o", f"{folder}/out", "--json"]
        started = time.perf_counter()
        result = json.loads(
            subprocess.run(command + options, check=True, stdout=subprocess.PIPE).stdout
        )
        return np.mean(np.square(result["sd"])), time.perf_counter() - started


def with_fdasrsf(curves, t):
    group = fdasrsf.fdawarp(curves, t)
    started = time.perf_counter()
    group.srsf_align(parallel=True, verbose=False)
    return group.fn.var(axis=1, ddof=1).mean(), time.perf_counter() - started


if __name__ == "__main__":
    t = np.linspace(0, 1, int(sys.argv[2]))
    curves = two_peaks(int(sys.argv[1]), t)
    print(f"Variance before: {curves.var(axis=1, ddof=1).mean():.5f}")
    ours = with_warpfront(curves, sys.argv[3:] or ["bin/warpfront"])
    print("Warpfront: variance {:.5f}, {:.1f} s".format(*ours), flush=True)
    theirs = with_fdasrsf(curves, t)
    print("fdasrsf {}: variance {:.5f}, {:.1f} s".format(fdasrsf.__version__, *theirs))
    variance, speed = ours[0] / theirs[0], theirs[1] / ours[1]
    print(f"Variance {variance:.3f} times fdasrsf's, at {speed:.1f} times its speed")
