"""The types that go in and come out."""

import os
from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]
Fields: TypeAlias = dict[str, Any]
PathLike: TypeAlias = str | os.PathLike[str]

Input: TypeAlias = ArrayLike | PathLike
Inputs: TypeAlias = Input | Iterable[Input] | Mapping[Any, Input]

Names: TypeAlias = str | int | Iterable[str | int] | Mapping[str, float]
Numbers: TypeAlias = Iterable[float]
Rows: TypeAlias = Iterable[Any]
