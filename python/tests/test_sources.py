"""Whatever a user has goes in, and results go back to pandas."""

import inspect
import pickle

import braidlab as bl
import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure
from support import fails, in_child, orbits

XY = orbits(5, 200)
STEP, PARTICLE = np.indices((200, 5)).reshape(2, -1)
FRAME = pd.DataFrame({"id": np.array(list("vwxyz"))[PARTICLE], "t": STEP, "x": XY[:, 0].ravel(), "y": XY[:, 1].ravel()})


@pytest.fixture(params=["frame", "path", "text", "paths", "tracks", "aligned"])
def source(request, tmp_path):
    FRAME.to_csv(path := tmp_path / "tracks.csv", index=False)
    tracks = bl.read_tracks(FRAME)
    kinds = {"frame": FRAME, "path": path, "text": str(path), "paths": [path], "tracks": tracks}
    return kinds.get(request.param, tracks.align())


@pytest.mark.filterwarnings("ignore::braidlab.BraidlabWarning")
def test_every_call_takes_every_source(source):
    want = bl.braid(XY)
    assert [bl.braid(source), bl.braid(bl.databraid(source)), bl.analyze(source).compact] == [want] * 3
    assert bl.annbraid(source) == bl.annbraid(XY)
    assert bl.closure(source) == pytest.approx(bl.closure(XY))
    assert bl.plot_paths(source, Figure().subplots()).get_legend().texts[0].get_text() == "v"


def test_a_complex_dataframe_is_still_an_array():
    assert bl.databraid(pd.DataFrame(XY[:, 0] + 1j * XY[:, 1])) == bl.databraid(XY)


def test_written_words_names_and_missing_files(tmp_path, monkeypatch):
    b = bl.braid([1, 12, -3])
    assert all(bl.braid(text).lexeq(b) for text in (str(b), "1 12 -3", "[1, 12, \u22123]"))
    assert (bl.braid("< e >", 4).n, bl.databraid("1 -2").word.tolist()) == (4, [1, -2])
    assert bl.annbraid(str(bl.annbraid([1, -2]))).lexeq(bl.annbraid([1, -2]))
    with fails("tracks:nofile", "absent.csv"):
        bl.braid("absent.csv")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "trefoil").mkdir()
    assert bl.braid("trefoil") == bl.braid([1, 1, 1])


def test_rng_is_seed():
    for make in (bl.braid, bl.annbraid):
        assert make("random", 4, 9, rng=np.random.default_rng(3)).lexeq(make("random", 4, 9, seed=3))
    assert np.array_equal(bl.randomwalk(3, 5, 0.1, rng=np.random.default_rng(3)), bl.randomwalk(3, 5, 0.1, seed=3))
    with fails("randomwalk:badarg", "not both"):
        bl.randomwalk(3, 5, 0.1, seed=1, rng=1)


@pytest.mark.parametrize("dated", [False, True])
def test_tracks_go_back_to_pandas(dated):
    frame = FRAME.assign(t=pd.to_datetime(1.7e9 + STEP / 8, unit="s")) if dated else FRAME
    tracks = bl.read_tracks(frame.replace({"id": {"v": 7}}))
    for made in (tracks, tracks.align()):
        assert bl.read_tracks(made.to_dataframe()).align() == tracks.align()


def test_crossings_name_their_tracks_after_any_operation():
    d = bl.databraid(FRAME)
    rows = d.to_dataframe()
    x = FRAME.set_index(["id", "t"]).x
    for time, left, right in zip(rows.time, rows.left, rows.right, strict=True):
        assert (x[left, int(time)] < x[right, int(time)], x[left, int(time) + 1] > x[right, int(time) + 1]) == (1, 1)
    late = rows[rows.time >= 90].reset_index(drop=True)
    assert pickle.loads(pickle.dumps(d.trunc(90))).to_dataframe().equals(late)
    assert (d.trunc(stop=90) * d.trunc(90)).to_dataframe().equals(rows)
    assert (d.subbraid([2, 4]).ids, d.compact().ids) == (d.ids[1:4:2], d.ids)
    assert d.tensor(bl.databraid([1])).ids == [*d.ids, 0, 1]


def details(call):
    with pytest.raises(bl.BraidlabError) as caught:
        call()
    return pickle.loads(pickle.dumps(caught.value)).details


def test_errors_carry_their_evidence():
    xy = XY.copy()
    xy[17, :, 3] = xy[17, :, 1]
    assert details(lambda: bl.databraid(xy, np.arange(200) / 2)) == {"particles": [1, 3], "time": 8.5, "step": 17}
    assert details(lambda: bl.databraid(FRAME.assign(x=xy[:, 0].ravel(), y=xy[:, 1].ravel())))["ids"] == ["w", "y"]
    xy[5, 0, 2] = np.nan
    assert details(lambda: bl.braid(xy)) == {"particles": [2], "step": 5}
    twice = pd.concat([FRAME, FRAME.iloc[[7]].assign(x=50)])
    assert details(bl.read_tracks(twice, period=False).align) == {
        "row": 1000,
        "rows": [7, 1000],
        "time": 1,
        "ids": ["x"],
        "option": "repeats",
    }
    assert details(lambda: bl.braid([1, 0])) == {"position": 1}
    bl.prop(max_length=10)
    assert details(lambda: bl.braid([1]) ** 11) == {"needed": 11, "limit": 10}


def test_an_analysis_has_the_keys_as_members():
    result = bl.analyze(FRAME, start=10, stop=150, angle=0.2)
    want = bl.databraid(XY[10:151], angle=0.2)
    assert (result.word.tolist(), result.ftbe) == (want.word.tolist(), pytest.approx(want.ftbe(duration=140)))
    assert all(np.array_equal(getattr(result, key), value) for key, value in result.to_dict().items())
    assert "FTBE" in repr(result)
    with fails("braid:braid:badarg", "sheet does not apply"):
        bl.analyze(XY, sheet="a")


@pytest.mark.parametrize(("n", "strings", "legend"), [(3, 3, "2"), (400, 6, "300 of the other 394")])
def test_the_figure_says_what_it_leaves_out(n, strings, legend):
    paths, _, braid = bl.analyze(orbits(n, 60)).plot(Figure()).axes
    assert (paths.get_legend().texts[-1].get_text(), len(braid.lines)) == (legend, strings)
    assert ("only the 6" in braid.get_title()) == (n > strings)


def test_progress_in_a_notebook_without_widgets_does_not_warn():
    code = """
        import sys, types, warnings
        warnings.simplefilter("error")
        shell = types.SimpleNamespace(config={"IPKernelApp": {}})
        sys.modules["IPython"] = types.SimpleNamespace(get_ipython=lambda: shell)
        print(bl.braid([1, -1]).compact(progress=True))
    """
    assert in_child(code) == "< e >\n"


def test_all_help_has_an_example():
    members = [getattr(bl, name) for name in bl.__all__]
    methods = [
        each for kind in members if inspect.isclass(kind) for each in inspect.getmembers(kind, inspect.isfunction)
    ]
    for function in filter(inspect.isfunction, members + [method for name, method in methods if name[0] != "_"]):
        assert ">>>" in function.__doc__ or function.__doc__.startswith("Not defined"), function
