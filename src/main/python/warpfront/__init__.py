"""Exact elastic matching of motion captures and curves.

    m = warpfront.match(a, b, landmarks=[(120, 95)], ends="free")
    m.distance, m.warp, m.aligned, m.notes

An input is an array of samples by channels with NaN in its gaps, a pandas frame, or a path.
Each function runs the command of its name, and its keywords are that command's options.
Bad input raises ValueError or TypeError, and a device that fails raises RuntimeError.
"""

from ._functions import align, cycles, devices, distances, geodesic, match, mean, search, sync
from ._results import Alignment, Cycles, Distances, Geodesic, Hits, Match, Mean, Result, Sync

__all__ = [
    "Alignment",
    "Cycles",
    "Distances",
    "Geodesic",
    "Hits",
    "Match",
    "Mean",
    "Result",
    "Sync",
    "align",
    "cycles",
    "devices",
    "distances",
    "geodesic",
    "match",
    "mean",
    "search",
    "sync",
]
