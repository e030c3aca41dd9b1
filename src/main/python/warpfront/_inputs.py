"""Turns arrays, frames, paths and keywords into what Java takes."""

import os
import sys
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

import jpype
import numpy as np

from ._types import Array


@dataclass(frozen=True)
class Table:
    """An input in memory. A column of words has its cells in `words`, and NaN in `cells`."""

    name: str
    headings: list[str]
    cells: Array
    words: list[list[str] | None]
    is_flat: bool = False


def one(name: str, given: object) -> Table | str:
    """A single input: a table, or else a path."""
    if isinstance(given, str | os.PathLike):
        path = os.fsdecode(given)
        if not path or "\0" in path:
            raise ValueError(f"{name} must name a file, but is {path!r}")
        return path
    if _is_pandas(given, "DataFrame"):
        return _frame(name, given)
    if _is_pandas(given, "Series"):
        return _frame(name, given.to_frame(), is_flat=True)  # type: ignore[attr-defined]
    values = _numbers(name, given)
    if values.ndim not in (1, 2):
        raise ValueError(f"{name} must be samples by channels, but has the shape {values.shape}")
    cells = values[:, np.newaxis] if values.ndim == 1 else values
    return Table(name, [""] * cells.shape[1], cells, [], values.ndim == 1)


def many(name: str, given: object) -> list[Table | str]:
    """The inputs in a collection. A path or a frame is one input, as a file is."""
    if isinstance(given, str | os.PathLike) or _is_pandas(given, "DataFrame"):
        return [one(name, given)]
    if isinstance(given, np.ndarray) and given.dtype.kind in "biuf" and given.ndim not in (2, 3):
        raise ValueError(f"{name} must have a curve in each row, but has the shape {given.shape}")
    if isinstance(given, Mapping):
        if len(set(map(str, given))) < len(given):
            raise ValueError(f"two keys of {name} are spelled alike")
        inputs = [one(str(key), value) for key, value in given.items()]
    elif isinstance(given, Iterable):
        inputs = [one(f"{name}[{k}]", value) for k, value in enumerate(given)]
    else:
        raise TypeError(f"{name} must be a list of curves or paths, not {type(given).__name__}")
    if not inputs:
        raise ValueError(f"{name} is empty")
    return inputs


def is_bare(given: Any) -> bool:
    """Whether something holds only samples, so that there is no layout of a table to judge."""
    if _is_pandas(given, "DataFrame"):
        axes = (_is_bare_axis(axis) for axis in given.axes)
        return all(axes) and all(kind.kind in "iuf" for kind in given.dtypes)
    if isinstance(given, list | tuple):
        return bool(given) and all(isinstance(row, list | tuple | np.ndarray) for row in given)
    return isinstance(given, np.ndarray) and given.ndim > 1


def rows(name: str, given: Any, *, transposed: bool) -> Any:
    """The curves of something that is bare, one to a row."""
    if _is_pandas(given, "DataFrame"):
        given = given.to_numpy(dtype=np.float64, na_value=np.nan)
    return _numbers(name, given).swapaxes(0, 1) if transposed else given


def keyword(name: str, given: Any) -> object:
    """A keyword's value as booleans, numbers, strings and lists. None is an empty list."""
    return _java_list([]) if given is None else _value(name, given)


def _value(name: str, given: Any) -> object:
    if isinstance(given, np.ndarray | np.generic):
        given = given.tolist()
    if isinstance(given, str | os.PathLike):
        return os.fsdecode(given)
    if isinstance(given, bool):
        return given
    if isinstance(given, Integral):
        return jpype.JClass("java.math.BigInteger")(str(int(given)))
    if isinstance(given, Real):
        return float(given)
    if _is_pandas(given, "DataFrame"):
        given = [given.columns, *given.itertuples(index=False)]
    elif isinstance(given, Mapping):
        given = given.items()
    if isinstance(given, Iterable) and not isinstance(given, bytes):
        return _java_list([_value(name, part) for part in given])
    raise TypeError(f"`{name}` cannot take {type(given).__name__}")


def _java_list(parts: list[object]) -> object:
    return jpype.JClass("java.util.ArrayList")(parts)


def _is_pandas(given: object, kind: str) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(given, getattr(pandas, kind))


def _numbers(name: str, given: Any) -> Array:
    try:
        values = np.asanyarray(given)
    except ValueError:
        raise ValueError(f"the rows of {name} differ in length") from None
    is_real = values.dtype.kind in "biuf" or (
        values.dtype.kind == "O" and all(isinstance(cell, Real | None) for cell in values.flat)
    )
    if given is None or not is_real:
        raise TypeError(f"{name} must be an array of real numbers, a pandas frame or a path")
    return np.asarray(np.ma.filled(values.astype(np.float64, copy=False), np.nan))


def _frame(name: str, frame: Any, *, is_flat: bool = False) -> Table:
    index = frame.index
    columns = [frame.iloc[:, k] for k in range(frame.shape[1])]
    headings = _headings(frame.columns)
    # An index of bare numbers is only what is left of earlier selections.
    for level in reversed(range(index.nlevels)):
        values = index.get_level_values(level)
        if values.name is not None or values.dtype.kind not in "iuf":
            columns.insert(0, values.to_series())
            headings.insert(0, "" if values.name is None else str(values.name))
    cells = np.full((len(frame), len(columns)), np.nan)
    words: list[list[str] | None] = [None] * len(columns)
    for k, column in enumerate(columns):
        column = _as_numbers(column)
        if column.dtype.kind in "mM":
            cells[:, k] = (column - column.min()).dt.total_seconds()
            headings[k] = f"{headings[k] or 'time'} (s)"
        elif column.dtype.kind in "biuf":
            cells[:, k] = column.to_numpy(dtype=np.float64, na_value=np.nan)
        elif column.dtype.kind == "c":
            raise TypeError(f"the column '{headings[k]}' of {name} must hold real numbers")
        else:
            words[k] = column.astype("string").fillna("").tolist()
    return Table(name, headings, cells, words, is_flat)


def _as_numbers(column: Any) -> Any:
    """A column of objects holds numbers if a CSV file of it would."""
    if column.dtype.kind != "O":
        return column
    try:
        return sys.modules["pandas"].to_numeric(column)
    except (TypeError, ValueError):
        return column


def _is_bare_axis(axis: Any) -> bool:
    return axis.name is None and axis.dtype.kind in "iu"


def _headings(columns: Any) -> list[str]:
    if _is_bare_axis(columns):
        return [""] * len(columns)
    levels = [columns.get_level_values(k) for k in range(columns.nlevels)]
    telling = [level for level in levels if level.nunique() > 1] or levels[-1:]
    return [".".join(map(str, parts)) for parts in zip(*telling, strict=True)]
