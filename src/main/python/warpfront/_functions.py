"""The functions of the package, each of which runs one command."""

import inspect
from collections.abc import Callable
from typing import Any, TypeVar, Unpack

from . import _keywords as keywords
from ._call import Call
from ._inputs import is_bare, many, one, rows
from ._results import Alignment, Cycles, Distances, Geodesic, Hits, Match, Mean, Sync
from ._types import Fields, Input, Inputs

_Function = TypeVar("_Function", bound=Callable[..., Any])


def _listing(options: type) -> Callable[[_Function], _Function]:
    """Shows a function's keywords in `help`, and to a notebook's Tab key."""

    def list_in(function: _Function) -> _Function:
        signature = inspect.signature(function)
        *inputs, _ = signature.parameters.values()
        named = (
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None)
            for name in options.__annotations__
        )
        bare = (it.replace(annotation=it.empty) for it in inputs)
        vars(function)["__signature__"] = signature.replace(parameters=[*bare, *named])
        function.__doc__ = f"{inspect.getdoc(function)}\n\n{inspect.getdoc(options)}"
        return function

    return list_in


@_listing(keywords.MatchKeywords)
def match(a: Input, b: Input, **options: Unpack[keywords.MatchKeywords]) -> Match:
    """Finds the warp that lines B up with A in time, and their distance.

    Each is an array of samples by channels, a pandas frame, or a path.
    """
    return Match(Call("match", [one("A", a), one("B", b)], options))


@_listing(keywords.BlendKeywords)
def geodesic(a: Input, b: Input, **options: Unpack[keywords.BlendKeywords]) -> Geodesic:
    """Makes the curves or the motion between A and B, as the command `blend` does."""
    return Geodesic(Call("blend", [one("A", a), one("B", b)], options))


@_listing(keywords.DistancesKeywords)
def distances(curves: Inputs, **options: Unpack[keywords.DistancesKeywords]) -> Distances:
    """Measures the distances of all pairs, as a square array.

    `curves` is a list or a dict of inputs, an array with a curve in each row, or a folder.
    """
    return Distances._of(Call("distances", many("curves", curves), options))


@_listing(keywords.SearchKeywords)
def search(query: Input, curves: Inputs, **options: Unpack[keywords.SearchKeywords]) -> Hits:
    """Finds the curves, or the stretches inside them, that are most like a query.

    `curves` is as for `distances`, so a single long array goes into a list.
    """
    return Hits(Call("search", [one("query", query), *many("curves", curves)], options))


@_listing(keywords.MeanKeywords)
def mean(curves: Inputs, **options: Unpack[keywords.MeanKeywords]) -> Mean:
    """Finds the elastic (Karcher) mean, and each input's distance from it."""
    return Mean(Call("mean", many("curves", curves), options))


@_listing(keywords.CyclesKeywords)
def cycles(trial: Input, **options: Unpack[keywords.CyclesKeywords]) -> Cycles:
    """Cuts a trial into its cycles, at an event or where the motion repeats."""
    return Cycles(Call("cycles", [one("trial", trial)], options))


@_listing(keywords.AlignKeywords)
def align(curves: Inputs, **options: Unpack[keywords.AlignKeywords]) -> Alignment:
    """Aligns a group to its mean, and parts shape from timing.

    `curves` is a list or a dict of inputs, an array with a curve in each row, or a folder.
    With `rows` or `columns`, it is one array, frame or file that holds all the curves.
    """
    by_rows, by_columns = bool(options.get("rows")), bool(options.get("columns"))
    if by_rows != by_columns and options.get("label_column") is None and is_bare(curves):
        curves = rows("curves", curves, transposed=by_columns)
        options["rows"] = options["columns"] = None
    return Alignment(Call("align", many("curves", curves), options))


@_listing(keywords.SyncKeywords)
def sync(a: Input, b: Input, **options: Unpack[keywords.SyncKeywords]) -> Sync:
    """Finds the offset and the drift between two recordings of one event.

    Arrays need `fps`, or `fps_a` and `fps_b`. A frame may have a column of time instead.
    """
    return Sync(Call("sync", [one("A", a), one("B", b)], options))


@_listing(keywords.DevicesKeywords)
def devices(**options: Unpack[keywords.DevicesKeywords]) -> list[Fields]:
    """Lists the OpenCL devices that `device` can name, each with its `index` and `name`."""
    return list(Call("devices", [], options).fields["devices"])
