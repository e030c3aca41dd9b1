"""Runs a command in Java, and brings its answer back."""

import json
import sys
import time
import warnings
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import jpype.nio
import numpy as np

from . import _inputs, _jvm
from ._types import Array, Fields

_ERRORS = {error.__name__: error for error in (RuntimeError, TypeError, ValueError)}
_OFFERS = ["aligned", "geodesicLength", "parts", "warp", "warps"]
_SPELL_MILLIS = 100
_QUIET_SECONDS = 1


class Call:
    """A command that has run. `fields` are those of its JSON."""

    def __init__(
        self, command: str, inputs: Sequence[_inputs.Table | str], keywords: Mapping[str, object]
    ) -> None:
        self._java = _jvm.call_class()(command, str(Path.cwd()))
        self._fetched: Fields = {}
        self.is_flat = all(not isinstance(it, str) and it.is_flat for it in inputs)
        for it in inputs:
            if isinstance(it, str):
                self._java.addPath(it)
            else:
                self._java.addTable(it.name, it.headings, _memory(it.cells), it.words)
        for name, value in keywords.items():
            self._java.set(name, _inputs.keyword(name, value))
        self.fields = _finish(self._java.task())
        for left in self.fields.get("left_out", []):
            warnings.warn(f"left out {left['file']}: {left['reason']}", stacklevel=3)

    def fetch(self, name: str) -> Any:
        """A part of the result that the JSON lacks. Making it, the first time, may add notes."""
        if name not in self._fetched:
            if self._java is None:
                raise ValueError(f"this copy of a result has no {name}")
            _jvm.call_class()  # Refuses a forked process.
            answer = _finish(self._java.fetch(name))
            self.fields["notes"][:] = answer["notes"]
            self._fetched[name] = answer["value"]
        return self._fetched[name]

    def __getstate__(self) -> Fields:
        """A copy cannot ask Java, so it takes all but the page along."""
        for name in _OFFERS:
            with suppress(ValueError):
                self.fetch(name)
        return {**vars(self), "_java": None, "_fetched": {"page": None, **self._fetched}}


def _memory(cells: Array) -> object:
    """Java's view of the numbers, row after row. JPype lends only what may be written to."""
    flat = np.require(cells, requirements=["C", "W"]).reshape(-1).view(np.uint8)
    return jpype.nio.convertToDirectBuffer(flat if flat.size else bytearray(1))


def _finish(task: Any) -> Fields:
    try:
        task.start()
        answer = _wait(task)
    except BaseException:
        task.cancel()
        raise

    def with_arrays(fields: Fields) -> Any:
        if fields.keys() != {"array", "shape"}:
            return fields
        return np.array(answer.array(fields["array"]), dtype=np.float64).reshape(fields["shape"])

    fields: Fields = json.loads(str(answer.json()), object_hook=with_arrays)
    if "error" in fields:
        raise _ERRORS[fields["error"]](fields["message"])
    return fields


def _wait(task: Any) -> Any:
    shown_from = time.monotonic() + _QUIET_SECONDS
    with _Progress() as progress:
        while (answer := task.answer(_SPELL_MILLIS)) is None:
            if time.monotonic() > shown_from and (work := task.progress()) is not None:
                progress.show(str(work.label()), work.percent())
    return answer


class _Progress:
    """A bar for each phase, in a terminal or a notebook. Some phases know no percent."""

    def __init__(self) -> None:
        self._bar: Any = None
        self._phase: object = None

    def __enter__(self) -> "_Progress":
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def show(self, label: str, percent: int) -> None:
        from tqdm import tqdm  # Most calls are over too soon to need it.

        total = None if percent < 0 else 100
        if self._phase != (label, total):
            self._phase = (label, total)
            self.__exit__()
            self._bar = tqdm(
                desc=label,
                total=total,
                initial=max(0, percent),
                leave=False,
                miniters=0,
                disable=False if "ipykernel" in sys.modules else None,
                bar_format="{l_bar}{bar}| {elapsed}<{remaining}" if total else "{desc}: {elapsed}",
            )
        if not self._bar.disable:
            self._bar.update(max(0, percent) - self._bar.n)
