"""Motion without a word. The core's own tests hold the geometry; these hold what users meet."""

import copy
import json
import pickle

import braidlab as bl
import dask
import dask.array as da
import numpy as np
import pandas as pd
import pytest
from braidlab._cli.main import main
from matplotlib.figure import Figure
from PIL import Image
from scipy.spatial import Delaunay
from support import ROOT, fails, orbits, shared_data

K, P = np.arange(200.0)[:, None], np.arange(12.0)
XY = np.stack([np.sin(0.01 * (3 + P) * K + P), np.cos(0.013 * (14 - P) * K + 2 * P)], 1)
RAGGED = np.where(((K < 10 * P) | (K > 120 + 15 * P))[:, None], np.nan, XY)


def table(xy, t):
    steps, _, n = xy.shape
    rows = {"id": np.tile([f"p{k:02}" for k in range(n)], steps), "t": np.repeat(t, n)}
    return pd.DataFrame(rows | {"x": xy[:, 0].ravel(), "y": xy[:, 1].ravel()}).dropna()


def test_the_numbers_are_those_of_c_and_matlab():
    found = bl.rates(RAGGED, window=40)
    got = bl.ftbe(XY, method="mesh"), bl.stretching(XY).rate, bl.stretching(XY, period=(1.5, 1)).rate
    assert got == pytest.approx((0.07308589279902948, 0.06687215387143895, 0.21889504465007256), abs=1e-12)
    assert (found.mean, found.used) == pytest.approx((0.056731288667988315, 0.8397048960429242), abs=1e-12)


@pytest.mark.parametrize("settings", [{}, {"gen_rot_dir": -1}, {"gen_loop_act_dir": "rl"}])
def test_the_mesh_honours_conventions(settings):
    loops = bl.loop(np.random.default_rng(1).integers(-9, 9, (3, 22)))
    with bl.conventions(**settings):
        word = bl.databraid(XY, angle=1)
        assert bl.advect(XY, loops, angle=1, method="mesh") == word * loops
        assert bl.ftbe(XY, angle=1, method="mesh", base=2) == pytest.approx(word.ftbe(duration=199, base=2), rel=1e-12)


def test_drawn_length_under_a_shear_is_that_of_straight_lines():
    def edges(z):
        triangles = Delaunay(np.c_[z.real, z.imag]).simplices
        return {frozenset(pair) for a, b, c in triangles for pair in ((a, b), (b, c), (c, a))}

    def side(a, b, c):
        return ((c - a) / (b - a)).imag

    random = np.random.default_rng(2)
    start = np.r_[
        np.exp(2j * np.pi * (np.arange(9) + random.random(9) / 2) / 9), random.uniform(-0.6, 0.6, (20, 2)) @ [1, 1j]
    ]
    end, total = start + 3 * start.imag, 0
    for strand in edges(start):
        p, q = end[list(strand)]
        gates = [end[list(gate)] for gate in edges(end) if not gate & strand]
        crossed = [(a, b) for a, b in gates if side(p, q, a) * side(p, q, b) < 0 > side(a, b, p) * side(a, b, q)]
        crossed.sort(key=lambda gate: side(*gate, p) / (side(*gate, p) - side(*gate, q)))
        total += abs(np.diff([p, *((a + b) / 2 for a, b in crossed), q])).sum()
    first = sum(abs(start[p] - start[q]) for p, q in edges(start))
    assert bl.stretching(np.array([start, end])).stretch[-1] == pytest.approx(np.log(total / first), abs=1e-9)


def test_rate_error_and_mean_are_as_documented():
    t = np.cumsum(np.random.default_rng(3).uniform(0.1, 1, 200))
    found, cuts = bl.stretching(XY, t), t[0] + np.ptp(t) * np.linspace(0.2, 1, 9)
    slopes = np.diff(np.interp(cuts, t, found.stretch)) / np.diff(cuts)
    error = max(slopes.std(ddof=1) / 8**0.5, abs(slopes[:4].mean() - slopes[4:].mean()))
    assert (found.rate, found.error) == pytest.approx((slopes.mean(), error))
    found = bl.rates(RAGGED, window=30, step=10)
    rated = found.n >= 3
    share, rate = found.n[rated] / found.n[rated].sum(), found.rate[rated]
    assert np.isnan(found.rate[~rated]).all()
    assert found.error == pytest.approx(np.sqrt(share @ (rate - share @ rate) ** 2 / (1 / 3 / (share @ share) - 1)))


@pytest.mark.parametrize("period", [None, (1.5, None)])
@pytest.mark.parametrize("scheduler", ["threads", "processes"])
@pytest.mark.filterwarnings("ignore:.*empty space")
def test_every_source_gives_the_same_rates(period, scheduler):
    holes, t = RAGGED.copy(), 1.7e9 + 0.1 * np.arange(200)
    holes[58:62, :, ::2] = holes[:, :, 5] = np.nan
    if period:
        holes[:, 0] %= 1.5
    want = bl.rates(holes, t, window=3.3, step=1.3, period=period)
    with dask.config.set(scheduler=scheduler, num_workers=2):
        assert bl.rates(da.from_array(holes, (17, 2, 5)), t, window=3.3, step=1.3, period=period) == want
    assert bl.rates(table(holes, t), window=3.3, step=1.3, period=period) == want


def test_gaps_in_a_box_are_bridged_the_short_way():
    wrapped = XY % 1.5
    wrapped[50:53] = np.nan
    wrapped[50:53, :, 0] = XY[50:53, :, 0]
    bridged = XY.copy()
    bridged[49:54, :, 1:] = np.linspace(XY[49, :, 1:], XY[53, :, 1:], 5)
    with pytest.warns(bl.BraidlabWarning, match="Filled in"):
        got = bl.stretching(table(wrapped, K[:, 0]), period=(1.5, 1.5))
    assert got.stretch == pytest.approx(bl.stretching(bridged, period=(1.5, 1.5)).stretch)


def test_a_collision_names_the_tracks():
    head_on = np.array([[[9, 0, 2, 1], [9, 0, 0, 5]], [[np.nan, 2, 0, 1], [9, 0, 0, 5]]])
    with pytest.warns(bl.BraidlabWarning, match="Tracks p01 and p02 are at one point at time 3.5") as caught:
        bl.rates(table(head_on, [3, 4]), window=1)
    assert caught[0].filename == __file__
    with pytest.warns(bl.BraidlabWarning) as caught:
        bl.rates(da.from_array(head_on), window=1)
    assert caught[0].message.details == {"particles": [1, 2], "time": 1.5}
    with fails("braid:colorbraiding:coincidentparticles", "Tracks p00 and p01"):
        bl.ftbe(table(head_on[:, :, 1:], [3, 4]), method="mesh")


@pytest.mark.parametrize(
    ("identifier", "call"),
    [
        ("databraid:expectedFinite", lambda: bl.ftbe(RAGGED)),
        ("databraid:expectedFinite", lambda: bl.stretching(RAGGED)),
        ("databraid:ftbe:noduration", lambda: bl.ftbe(XY[:1])),
        ("motion:badmethod", lambda: bl.ftbe(XY, method="guess")),
        ("motion:badperiod", lambda: bl.stretching(XY, period=3)),
        ("motion:badperiod", lambda: bl.StretchStream(3, (-1, None))),
        ("motion:badaround", lambda: bl.stretching(XY, around=[])),
        ("motion:badaround", lambda: bl.stretching(XY, around=[2, 2])),
        ("motion:badaround", lambda: bl.stretching(XY, around=[0, 12])),
        ("motion:badtime", lambda: bl.stretching(XY).plot(Figure().add_subplot(), time=201)),
        ("braid:mtimes:badgen", lambda: bl.advect(XY, bl.loop(5), method="mesh")),
        ("rates:nowindow", lambda: bl.rates(XY, window=200)),
        ("rates:nowindow", lambda: bl.rates(da.from_array(XY * np.nan))),
        ("rates:badwindow", lambda: bl.rates(XY, step=0)),
        ("limit:memory", lambda: bl.rates(XY, step=1e-12)),
    ],
)
def test_bad_input_is_named(identifier, call):
    with fails(identifier):
        call()


def test_a_stream_goes_on_from_its_pickle():
    stream, want = bl.StretchStream(12, (1.5, 1)), bl.stretching(XY, period=(1.5, 1)).stretch
    stream.push(XY[:150])
    released = pickle.loads((ROOT / "testdata/pickles/format2-stream.pickle").read_bytes())
    for twin in (pickle.loads(pickle.dumps(stream)), copy.copy(stream), released):
        twin.push(XY[150:])
        assert (twin.stretch, twin.rate, twin.steps) == pytest.approx((want[-1], want[-1] / 199, 200), rel=1e-12)
    assert stream.stretch == want[149]


def test_analyze_does_without_a_word_that_is_too_large():
    xy = orbits(30, 400)
    want = bl.analyze(xy)
    for limit in (100, want.length - 1):
        with bl.conventions(max_length=limit), pytest.warns(bl.BraidlabWarning, match="word was not made"):
            got = bl.analyze(xy)
        assert (got.ftbe, got.ids, got.word, got.length) == (pytest.approx(want.ftbe), want.ids, None, None)
    assert "limit" in got.to_dict()["no_word"]
    assert "No word" in str(pickle.loads(pickle.dumps(got)))
    assert len(got.plot(Figure()).axes) == 3


@pytest.mark.filterwarnings("ignore:.*empty space")
def test_a_band_is_drawn_where_it_is():
    square = np.array([[0, 2, 2 + 2j, 2j, 1 + 1.1j], [0, 4, 4 + 2j, 2j, 2 + 1.1j]])
    ax = bl.stretching(square, around=[0, 1, 2, 3]).plot(Figure().add_subplot(), time=1.5)
    ends = np.array(ax.collections[0].get_segments())
    assert np.linalg.norm(np.diff(ends, axis=1), axis=2).sum() == pytest.approx(10)
    assert ax.lines[0].get_xdata().tolist() == [0, 3, 3, 0, 1.5]
    ax = bl.stretching(square + 9, period=(10, None)).plot(Figure().add_subplot(), time=1)
    assert np.ptp(ax.get_xlim()) == 10


@pytest.mark.filterwarnings("ignore:.*empty space")
def test_the_command(tmp_path, capsys):
    rows = table(RAGGED, K[:, 0])
    rows.assign(t=pd.to_datetime(rows.t + 1.7e9, unit="s")).rename(columns={"t": "time"}).to_csv(
        tmp_path / "a.csv", index=False
    )
    for picture in ("a.png", "a.gif"):
        assert (
            main(
                [
                    "rates",
                    str(tmp_path / "a.csv"),
                    "--window",
                    "2min",
                    "--period",
                    "9",
                    "0",
                    "--json",
                    "--plot",
                    str(tmp_path / picture),
                ]
            )
            == 0
        )
        printed = json.loads(capsys.readouterr().out)
        assert printed["mean"] == pytest.approx(bl.rates(RAGGED, window=120, period=(9, None)).mean)
    assert printed["rate"][0] is None
    with Image.open(tmp_path / "a.gif") as film:
        assert film.n_frames == 12


def test_a_real_crowd_is_nearly_all_used():
    found = bl.rates(shared_data("juelich_bottleneck.txt"), clock="counted")
    assert (found.used, found.mean) == pytest.approx((0.92, 0.00116901), rel=5e-3)
