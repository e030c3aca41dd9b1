"""What goes in, what comes out, and what is refused."""

import html
import inspect
import pickle
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import warpfront

LINE = np.linspace(0, 1, 20) ** 2
HOLLOW = np.column_stack([LINE, np.full(20, np.nan)])


@pytest.mark.parametrize(
    ("a", "error", "words"),
    [
        (np.zeros((4, 3, 2)), ValueError, "shape (4, 3, 2)"),
        (1.5, ValueError, "shape ()"),
        ([], ValueError, "at least 2 samples"),
        ([[1, 2]], ValueError, "at least 2 samples"),
        (np.zeros((5, 0)), ValueError, "1 channel"),
        (np.array([LINE, LINE]), ValueError, "2 samples of 20 channels; transpose it"),
        ("a\0b", ValueError, "A must name a file"),
        ([[1, 2], [3]], ValueError, "differ in length"),
        (np.column_stack([LINE, LINE]), ValueError, "A has 2 channels, but B has 1"),
        (HOLLOW, ValueError, "A: channel 1 holds only NaN"),
        (pd.DataFrame(HOLLOW, columns=["x", "y"]), ValueError, "channel 'y' holds only NaN"),
        ([0, 1, np.inf], ValueError, "sample 2 of channel 0 is infinite"),
        (LINE * 1j, TypeError, "real numbers"),
        (None, TypeError, "real numbers"),
        ("absent.csv", ValueError, " absent.csv"),
    ],
)
def test_a_bad_input_gets_a_plain_sentence(a, error, words):
    with pytest.raises(error, match=re.escape(words)) as raised:
        warpfront.match(a, LINE)
    assert not re.search(r"java|Exception|--\w|\n", str(raised.value))
    assert raised.value.__cause__ is None


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        ({"slope": 3}, TypeError, "there is no keyword `slope`"),
        ({"slope": None}, TypeError, "there is no keyword `slope`"),
        ({"json": True}, TypeError, "there is no keyword `json`"),
        ({"closed": "no"}, TypeError, "`closed` takes True or False"),
        ({"band": True}, TypeError, "`band` takes a number"),
        ({"band": [1, 2]}, TypeError, "`band` takes a number"),
        ({"band": object()}, TypeError, "`band` cannot take object"),
        ({"report": 3}, TypeError, "`report` takes a path"),
        ({"band": np.nan}, ValueError, "`band`"),
        ({"max_slope": 10**30}, ValueError, "`max_slope`"),
        ({"max_slope": 99}, ValueError, "`max_slope`"),
        ({"threads": 0}, ValueError, "`threads` must be 1 or more"),
        ({"ends": "loose"}, ValueError, "'loose' is not one of pinned, free"),
        ({"skip_cost": 0.5}, ValueError, "add `ends='free'`"),
        ({"lambda_": 1}, ValueError, "`lambda_` has no effect without `landmark`, `landmarks`"),
        ({"output": "warp.txt"}, ValueError, "`output` warp.txt: the name must end in .csv"),
        ({"landmarks": [(1, 2), (3,)]}, ValueError, "`landmarks`, row 2"),
        ({"skeleton": "examples/walk.bvh"}, ValueError, "`skeleton` has no effect"),
    ],
)
def test_a_bad_keyword_is_named(options, error, words):
    with pytest.raises(error, match=re.escape(words)) as raised:
        warpfront.match(LINE, LINE, **options)
    assert not re.search(r"java|Exception|--\w|\n", str(raised.value))


@pytest.mark.parametrize("function", [warpfront.distances, warpfront.align, warpfront.mean])
def test_no_array_is_left_out_of_a_result(function, pair):
    for odd in LINE, HOLLOW:
        with pytest.raises(ValueError, match=r"curves\[1\]"):
            function([pair[0], odd, pair[1]])
    for bad in [], LINE:
        with pytest.raises(ValueError, match=r"^curves"):
            function(bad)


def test_a_file_that_is_left_out_is_a_warning(pair):
    Path("all").mkdir()
    Path("all/broken.csv").write_text("x,y\n1,2\n")
    for k, curve in enumerate(pair):
        np.savetxt(f"all/{k}.csv", curve, delimiter=",")
    with pytest.warns(UserWarning, match="left out broken.csv"):
        assert warpfront.distances("all").files == ["0.csv", "1.csv"]


def test_a_known_warp_and_a_known_distance(pair):
    found = warpfront.match(*pair)
    a, b = found.warp.T
    assert_allclose(b, 94 * (a / 79) ** (1 / 1.4), atol=1)
    assert_allclose(found.aligned, pair[0], atol=0.05)
    # The roots of the lengths of two parallel segments differ by their distance.
    assert warpfront.match([0, 1], [0, 9]).distance == pytest.approx(2)
    assert warpfront.match([0, 1], [0, 9]).aligned.shape == (2,)


def test_any_layout_in_memory_is_read_and_left_as_it_was(pair):
    a, b = pair
    frozen = a.copy()
    frozen.flags.writeable = False
    found = warpfront.match(a, b)
    for same in frozen, a.astype(">f8"), np.repeat(a, 2, axis=0)[::2], a.tolist():
        assert warpfront.match(same, b).distance == found.distance
    b[:] = 0
    assert_array_equal(a, frozen)
    assert_allclose(found.aligned, a, atol=0.05)


def test_the_columns_of_frames_pair_by_name(pair):
    a = pd.DataFrame(pair[0], columns=["hip", "knee"]).assign(phase="stance")
    b = pd.DataFrame(pair[1], columns=["hip", "knee"], index=range(200, 390, 2))[["knee", "hip"]]
    found = warpfront.match(a, b.astype({"knee": "Float64", "hip": object}))
    assert found.distance == pytest.approx(warpfront.match(*pair).distance)
    assert found.columns == ["knee", "hip"]
    assert "'phase'" in found.notes[0]


def test_rows_stand_for_the_files_of_options(pair):
    forms = [
        {"landmark": (20, 50)},
        {"landmark": [(20, 50, 1)]},
        {"landmarks": np.array([[20, 50]])},
        {"landmarks": pd.DataFrame({"b": [50], "a": [20]})},
        {"events_a": {"top": 20}, "events_b": [("top", 50)], "event_landmarks": True},
    ]
    for form in forms:
        (landmark,) = warpfront.match(*pair, within=0.01, **form).landmarks
        assert (landmark["a"], landmark["reached"]) == (20, pytest.approx(50, abs=0.02))
    assert warpfront.match(*pair, landmarks=[], band=None, closed=False).landmarks == []


def test_labels_go_by_the_order_of_paths(bumps):
    for k, curve in enumerate(bumps):
        np.savetxt(f"{k}.csv", curve)
    labels = ["early"] * 3 + ["late one"] * 5
    found = warpfront.align([f"{k}.csv" for k in range(8)], labels=labels).comparison
    assert found["groups"] == ["early", "late one"]
    assert found["members"][0] == ["0.csv", "1.csv", "2.csv"]


def test_a_label_too_many_is_no_heading(bumps):
    with pytest.raises(ValueError, match="`labels` has 9 labels, but there are 8 curves"):
        warpfront.align(bumps, labels=["z"] + ["x", "y"] * 4)


def test_a_table_without_names_loses_no_curve(bumps):
    curves = np.vstack([np.arange(60), 50 * bumps[:3]])
    expected = warpfront.align(curves).aligned
    assert_array_equal(warpfront.align(curves.tolist(), rows=True).aligned, expected)
    assert_array_equal(warpfront.align(pd.DataFrame(curves), rows=True).aligned, expected)
    assert_array_equal(warpfront.align(pd.DataFrame(curves.T), columns=True).aligned, expected)


def test_a_pickled_result_keeps_its_arrays(pair):
    copy = pickle.loads(pickle.dumps(warpfront.match(*pair)))
    assert_array_equal(copy.aligned, warpfront.match(*pair).aligned)
    assert copy.page() is None


def test_notes_name_keywords():
    notes = warpfront.match("examples/walk.bvh", "examples/limp.bvh").notes
    assert any("`ends='free'`" in note for note in notes), notes


def test_an_uncertain_offset_gives_no_aligned_copy_unless_forced():
    a, b = np.random.default_rng(1).normal(size=(2, 500))
    found = warpfront.sync(a, b, fps=50)
    assert not found.certain
    with pytest.raises(ValueError, match="add `force`"):
        _ = found.aligned
    assert warpfront.sync(a, b, fps=50, force=True).aligned.ndim == 1


def test_files_follow_the_working_folder(pair, folder, monkeypatch):
    warpfront.match(*pair, output="warp.csv")
    (folder / "inner").mkdir()
    monkeypatch.chdir(folder / "inner")
    found = warpfront.match(*pair, no_refine=True, output="warp.csv")
    assert_array_equal(np.loadtxt("warp.csv", delimiter=",", skiprows=1), found.warp)
    with pytest.raises(ValueError, match="would replace the input"):
        warpfront.match("warp.csv", "../warp.csv", output=folder / "warp.csv")


def test_distances_behave_as_a_plain_array(bumps):
    matrix = warpfront.distances({f"take {k}": curve for k, curve in enumerate(bumps)})
    assert matrix.files[7] == "take 7"
    assert type(matrix + 1) is np.ndarray
    assert isinstance(matrix.max(), float)
    assert matrix[:2]._repr_html_() is None


def test_a_notebook_shows_each_page(pair, bumps):
    named = {f"<i>take {k}": curve for k, curve in enumerate(bumps)}
    results = [
        warpfront.match(*pair),
        warpfront.geodesic(*pair),
        warpfront.distances(named),
        warpfront.search(bumps[0], named),
        warpfront.mean(named),
        warpfront.align(named),
        warpfront.sync("examples/cameras.csv", "examples/sensor.csv"),
    ]
    for result in results:
        page = html.unescape(
            re.fullmatch('<iframe .* srcdoc="([^"<]*)"></iframe>', result._repr_html_())[1]
        )
        assert page == result.page()
        assert page.startswith("<!doctype html>")
        assert "<i>take" not in page
    assert warpfront.cycles("examples/walk.bvh")._repr_html_() is None


def test_help_lists_the_keywords():
    assert "max_slope" in inspect.signature(warpfront.match).parameters
    assert "top" not in inspect.signature(warpfront.match).parameters
    assert "Scale both curves to length 1." in warpfront.align.__doc__


@pytest.mark.parametrize("engine", ["cpu", "opencl"])
def test_four_threads_call_at_once(engine, bumps):
    if engine == "opencl" and not warpfront.devices():
        pytest.skip("there is no OpenCL device")

    def work(k):
        found = warpfront.match(bumps[0], bumps[k % 8], engine=engine, max_slope=3)
        return found.engine, found.distance, found.aligned.tolist()

    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(work, range(32)))
    assert together == [work(k) for k in range(8)] * 4
    assert together[0][0] == engine
