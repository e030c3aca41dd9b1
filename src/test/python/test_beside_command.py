"""Every function gives what its command prints and writes."""

import re
from keyword import iskeyword
from pathlib import Path
from typing import get_type_hints

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import warpfront

# The kept matcher moves to a device once that pays, so the tests name one engine.
CPU = {"engine": "cpu"}


def snake(name):
    return re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), name)


def assert_same(ours, theirs):
    if isinstance(ours, np.ndarray):
        assert_array_equal(ours, np.array(theirs, dtype=float).reshape(ours.shape))
    elif isinstance(theirs, dict):
        assert list(ours) == [snake(name) for name in theirs]
        for name in theirs.keys() - {"file", "output"}:
            assert_same(ours[snake(name)], theirs[name])
    elif isinstance(theirs, list):
        for one, other in zip(ours, theirs, strict=True):
            assert_same(one, other)
    else:
        assert ours == theirs


def assert_fields(result, printed):
    """Each field of the JSON is declared, and has the same value."""
    assert len(result.notes) == len(printed["notes"])
    for name in printed.keys() - {"seconds", "notes", "files"}:
        field = snake(name) + "_" * iskeyword(name)
        if field == "distances":
            assert_same(np.asarray(result), printed[name])
        else:
            assert field in get_type_hints(type(result)) or hasattr(type(result), field)
            assert_same(getattr(result, field), printed[name])


def read(file):
    return pd.read_csv(file, float_precision="round_trip")


def save(curves):
    Path("curves").mkdir()
    for k, curve in enumerate(curves):
        np.savetxt(f"curves/{k}.csv", curve, delimiter=",")


def test_match_of_clips(command):
    printed = command(
        "match examples/walk.bvh examples/limp.bvh@10:300 --engine cpu --ends free --lambda 2"
        " --landmark 124:130 --range-a 5:290 --joints *,*Arm=0 --aligned b.csv --verify"
    )
    found = warpfront.match(
        Path("examples/walk.bvh"),
        "examples/limp.bvh@10:300",
        ends="free",
        lambda_=2,
        landmarks=[(124, 130)],
        range_a=(5, 290),
        joints={"*": 1, "*Arm": 0},
        verify=True,
        **CPU,
    )
    assert_fields(found, printed)
    written = read("b.csv").drop(columns="time")
    assert found.columns == list(written.columns)
    assert_allclose(found.aligned, written, atol=1e-4)


def test_match_of_arrays_with_gaps(command, pair):
    a, b = pair
    b[40:44, 1] = np.nan
    save(pair)
    printed = command("match curves/0.csv curves/1.csv --engine cpu --ignore-scale --aligned b.csv")
    found = warpfront.match(np.asfortranarray(a), np.ma.masked_invalid(b), ignore_scale=True, **CPU)
    assert_fields(found, printed)
    assert np.isnan(found.aligned).any()
    assert_array_equal(found.aligned, read("b.csv"))


def test_geodesic(command):
    printed = command(
        "blend examples/hand1.csv examples/hand2.csv --engine cpu --closed --steps 3 -o path.csv"
    )
    hands = read("examples/hand1.csv"), read("examples/hand2.csv")
    found = warpfront.geodesic(*hands, closed=True, steps=3, **CPU)
    assert_fields(found, printed)
    assert len(found.shapes) == 3
    assert_array_equal(np.vstack(found.shapes), read("path.csv")[found.columns])


def test_distances(command, bumps):
    save(bumps)
    printed = command("distances curves --engine cpu")
    del printed["device"]
    assert_fields(warpfront.distances(bumps, **CPU), printed)
    assert warpfront.distances("curves").files == printed["files"]


def test_search(command):
    printed = command(
        "search examples/walk.bvh examples/limp.bvh --engine cpu --range-a 124:189 --inside --top 3"
    )
    found = warpfront.search(
        "examples/walk.bvh", "examples/limp.bvh", range_a=(124, 189), inside=True, top=3, **CPU
    )
    assert_fields(found, printed)
    assert [hit["file"] for hit in found.hits] == ["examples/limp.bvh"] * 3


def test_mean(command, bumps):
    save(bumps)
    printed = command("mean curves --engine cpu -o mean.csv")
    found = warpfront.mean(list(bumps), **CPU)
    assert_fields(found, printed)
    assert_array_equal(found.mean, read("mean.csv").iloc[:, 0])


def test_cycles(command):
    printed = command("cycles examples/sensor.csv -o parts")
    found = warpfront.cycles(read("examples/sensor.csv"))
    for cycle, part in zip(printed["cycles"], found.parts, strict=True):
        assert_array_equal(part, read(cycle.pop("file"))[found.columns])
    assert found.parts
    assert_fields(found, printed)


def test_align_of_a_table_with_two_groups(command):
    printed = command("align examples/knees.csv --engine cpu --rows --label-column group -o out")
    knees = read("examples/knees.csv")
    found = warpfront.align(knees, rows=True, label_column="group", **CPU)
    assert_fields(found, printed)
    assert_array_equal(found.aligned.ravel(), read("out/aligned.csv")["value"])
    assert_array_equal(found.warps.ravel(), read("out/warps.csv")["frame"])

    samples = knees.select_dtypes("number").to_numpy()
    bare = warpfront.align(samples.T, columns=True, labels=knees["group"], **CPU)
    assert bare.aligned.shape == (len(knees), 101)
    assert_array_equal(bare.aligned, found.aligned[..., 0])
    assert bare.comparison["shape"]["peak"] == pytest.approx(found.comparison["shape"]["peak"])


def test_sync_of_frames_with_clocks(command):
    printed = command("sync examples/cameras.csv examples/sensor.csv --aligned b.csv -o warp.csv")
    cameras, sensor = read("examples/cameras.csv"), read("examples/sensor.csv")
    found = warpfront.sync(cameras, sensor)
    assert_fields(found, printed)
    assert_array_equal(found.warp, read("warp.csv"))
    assert_array_equal(found.aligned, read("b.csv")[found.columns])

    times = pd.Timestamp("2026-01-01") + pd.to_timedelta(cameras.iloc[:, 0].to_numpy(), unit="s")
    indexed = warpfront.sync(cameras.iloc[:, 1:].set_index(times), sensor)
    assert indexed.offset == pytest.approx(found.offset, abs=1e-6)


def test_devices(command):
    assert_same(warpfront.devices(), command("devices")["devices"])
