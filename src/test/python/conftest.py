"""The tests run against an installed package, each in a folder of its own with the examples."""

import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).parents[3]

# The tests end before the optimising compiler has paid for itself.
os.environ["WARPFRONT_OPTS"] = "-XX:TieredStopAtLevel=1"


@pytest.fixture
def root():
    return ROOT


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def command(tmp_path_factory):
    """Runs the installed command, and gives its JSON."""
    # An unusable cache folder spares the making of a class-data archive.
    cache = tmp_path_factory.mktemp("cache")
    (cache / "warpfront").touch()

    def run(line, python=sys.executable):
        words = [Path(python).with_name("warpfront"), *line.split(), "--json"]
        done = subprocess.run(
            words, capture_output=True, env=os.environ | {"XDG_CACHE_HOME": str(cache)}
        )
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    return run


@pytest.fixture
def script():
    """Runs a program in a process of its own."""

    def run(code, python=sys.executable, **environment):
        return subprocess.run(
            [python, "-c", code],
            capture_output=True,
            text=True,
            timeout=120,
            env=os.environ | environment,
        )

    return run


@pytest.fixture
def bumps():
    """Eight curves of one channel, whose peaks differ in place and height."""
    t = np.linspace(0, 1, 60)
    return np.array([(1 + k / 9) * np.exp(-(((t - 0.35 - k / 25) / 0.1) ** 2)) for k in range(8)])


@pytest.fixture
def pair():
    """A planar curve, and the same under a warp."""
    t, u = np.linspace(0, 6, 80), 6 * np.linspace(0, 1, 95) ** 1.4
    return np.column_stack([np.sin(t), np.cos(2 * t)]), np.column_stack([np.sin(u), np.cos(2 * u)])
