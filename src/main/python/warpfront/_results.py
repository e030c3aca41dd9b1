"""What the functions return. The fields are those of each command's JSON, in snake case."""

import html
from functools import cached_property
from inspect import get_annotations
from keyword import iskeyword
from typing import Any

import numpy as np

from ._call import Call
from ._types import Array, Fields


class Result:
    """The fields of a command's JSON. One that the JSON lacks in this case is None."""

    notes: list[str]
    """What was assumed, mended or left out."""

    def __init__(self, call: Call) -> None:
        self._call = call
        for kind in type(self).mro():
            vars(self).update(dict.fromkeys(get_annotations(kind)))
        for name, value in call.fields.items():
            setattr(self, f"{name}_" if iskeyword(name) else name, value)

    def page(self) -> str | None:
        """The HTML that `report` would have written, or None if there is nothing to show."""
        page: str | None = self._call.fetch("page")
        return page

    def _repr_html_(self) -> str | None:
        try:
            page = self.page()
        except ValueError:
            return None
        return page and (
            '<iframe title="Warpfront" sandbox="allow-scripts allow-downloads" '
            f'style="width: 100%; height: 720px; border: 0" srcdoc="{html.escape(page)}"></iframe>'
        )

    def __repr__(self) -> str:
        fields = (f"{name}={_brief(value)}" for name, value in self._call.fields.items())
        return f"{type(self).__name__}({', '.join(fields)})"

    def _shaped(self, values: Array) -> Array:
        """Inputs without an axis of channels give results without one."""
        return values[..., 0] if self._call.is_flat and values.shape[-1] == 1 else values


def _brief(value: object) -> str:
    if isinstance(value, np.ndarray):
        return f"<array {value.shape}>"
    text = repr(value)
    return text if len(text) <= 400 else f"{text[:400]}..."


class _OfMany(Result):
    """What every command over many inputs tells."""

    left_out: list[Fields]
    """The files that were left out, each with a `reason`. An array is never left out."""
    engine: str | None
    device: str | None


class _OfPair(Result):
    """What a match and a geodesic both tell."""

    distance: float
    """The elastic distance, with the cost of what was left out."""
    warp: Array
    """The nodes (a, b) in frames. It has none if nothing is shared, or with `gaps`."""
    stretches: list[Fields] | None
    """With free ends or `gaps`, each shared stretch's `a`, `b`, `score` and `warp`."""
    only_a: list[list[int]] | None
    only_b: list[list[int]] | None
    frames: list[int]
    ranges: list[list[int]]
    channels: int
    landmarks: list[Fields]
    events: list[Fields] | None
    exact: bool
    grid_energy: float
    verified_energy: float | None
    above_optimum: float | None
    lambda_: float
    refinement: Fields | None
    rotation: Array | None
    scales: list[float] | None
    engine: str
    device: str
    launch: Fields | None
    seconds: dict[str, float]

    def __init__(self, call: Call) -> None:
        super().__init__(call)
        self.warp = np.reshape(call.fields.get("warp", []), (-1, 2))

    @cached_property
    def geodesic_length(self) -> float | None:
        """The length of the geodesic along `warp`, if there is one."""
        length: float | None = self._call.fetch("geodesicLength")
        return length


class Match(_OfPair):
    """The warp that lines B up with A, and their distance."""

    @property
    def aligned(self) -> Array:
        """B in A's timing, with a sample for each matched sample of A."""
        return self._shaped(self._call.fetch("aligned")["values"])

    @property
    def columns(self) -> list[str]:
        """The names of the channels of `aligned`."""
        return list(self._call.fetch("aligned")["columns"])


class Geodesic(_OfPair):
    """What lies between A and B."""

    scheme: str
    blends: list[Fields] | None
    shapes: list[Array]
    """A curve for each of the `steps` from A to B, or else the one at `weight`."""
    columns: list[str]
    """The names of their channels."""

    def __init__(self, call: Call) -> None:
        super().__init__(call)
        tables = call.fetch("shapes")
        self.shapes = [self._shaped(table["values"]) for table in tables]
        self.columns = tables[0]["columns"]


class Distances(np.ndarray[Any, np.dtype[np.float64]]):
    """The square array of all distances, with infinity where no warp was allowed.

    An array that is computed or cut from it has none of the attributes below.
    """

    files: list[str]
    """The inputs' names, in the order of the rows."""
    notes: list[str]
    left_out: list[Fields]
    exact: bool
    engine: str | None
    _result: Result | None = None

    @classmethod
    def _of(cls, call: Call) -> "Distances":
        fields = {"engine": None, **call.fields}
        fields.pop("device", None)  # NumPy has that name for itself.
        matrix: Distances = fields.pop("distances").view(cls)
        vars(matrix).update(fields, _result=Result(call))
        return matrix

    def page(self) -> str | None:
        """The HTML of the heat map."""
        return self._result.page() if self._result else None

    def _repr_html_(self) -> str | None:
        return self._result._repr_html_() if self._result else None

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        plain = np.asarray(array)
        return plain[()] if plain.ndim == 0 else plain


class Hits(_OfMany):
    """What a search found."""

    hits: list[Fields]
    """The best first, each with its `file`, `distance`, `score`, `from` and `to`."""
    exact: bool


class Mean(_OfMany):
    """The elastic mean of some inputs."""

    frames: int
    iterations: int
    energies: list[float]
    inputs: list[Fields]
    """Each input's `file`, its `distance` from the mean, and its frames `from` and `to`."""
    exact: bool
    mean: Array
    """Samples by channels."""
    columns: list[str]
    """The names of the channels."""

    def __init__(self, call: Call) -> None:
        super().__init__(call)
        table = call.fetch("mean")
        self.mean, self.columns = self._shaped(table["values"]), table["columns"]


class Cycles(Result):
    """The cycles of a trial."""

    cycles: list[Fields]
    """Each one's frames `from` and `to`, and perhaps its `seconds` and how it is `odd`."""

    @property
    def parts(self) -> list[Array]:
        """The samples of each cycle, out to the whole frames around it."""
        return [self._shaped(part["values"]) for part in self._call.fetch("parts")]

    @property
    def columns(self) -> list[str]:
        """The names of the channels of `parts`."""
        parts = self._call.fetch("parts")
        return list(parts[0]["columns"]) if parts else []


class Alignment(_OfMany):
    """A group in the timing of its mean, at evenly spread points from 0 to 100%."""

    mean: Array
    """Points by channels."""
    sd: Array
    points: int
    channels: list[str]
    units: list[str]
    variance_left: float
    inputs: list[Fields]
    """Each input's `file`, `shape_distance`, `timing_distance`, `scores` and `timing_scores`."""
    modes: list[Fields]
    timing_modes: list[Fields]
    events: list[Fields]
    carried: list[str]
    comparison: Fields | None
    """With labels, where the two groups differ in `shape` and in `timing`."""

    def __init__(self, call: Call) -> None:
        super().__init__(call)
        self.mean, self.sd = self._shaped(self.mean), self._shaped(self.sd)

    @property
    def aligned(self) -> Array:
        """Inputs by points by channels."""
        return self._shaped(self._call.fetch("aligned"))

    @property
    def warps(self) -> Array:
        """Inputs by points: the input's own frame that each point meets."""
        warps: Array = self._call.fetch("warps")
        return warps


class Sync(Result):
    """Two clocks: time in A = offset + (1 + drift) * time in B, in seconds."""

    offset: float
    drift: float
    overlap: float
    correlation: float
    runner_up: Fields | None
    certain: bool
    """Unless it is, `warp` and `aligned` are refused without `force`."""
    losses: list[Fields]

    @property
    def warp(self) -> Array:
        """The frames (a, b) that were taken together."""
        warp: Array = self._call.fetch("warp")
        return warp

    @property
    def aligned(self) -> Array:
        """B on A's clock, with a sample for each sample of A in the overlap."""
        return self._shaped(self._call.fetch("aligned")["values"])

    @property
    def columns(self) -> list[str]:
        """The names of the channels of `aligned`."""
        return list(self._call.fetch("aligned")["columns"])
