"""For mypy alone. In strict mode it fails if a line that is marked as wrong is accepted."""

from pathlib import Path

import numpy as np

import warpfront


def use() -> float:
    a = np.zeros((9, 2))
    warpfront.match(a, a, ends="loose")  # type: ignore[arg-type]
    warpfront.match(a, a, slope=3)  # type: ignore[call-arg]
    warpfront.align([a, Path("b.csv")], labels=["x", "y"], channels={"knee": 2})
    found = warpfront.match(a, "b.csv", landmarks=[(1, 2)], ends="free", range_a=(0, 5))
    return found.distance + float(warpfront.distances(a).max())
