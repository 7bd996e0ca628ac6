"""One recording for every measure: the same sources, options, units and log, in every language."""

import concurrent.futures
import contextvars
import inspect
import json
import pickle
import shutil
import subprocess
import warnings

import braidlab as bl
import dask.array as da
import numpy as np
import pandas as pd
import pytest
from braidlab._cli.main import _parser, main
from braidlab._options import ALL
from scipy.signal import savgol_filter
from scipy.spatial.transform import Rotation
from support import ROOT, fails, lacking, orbits, rows_of, stored_tables

pytestmark = pytest.mark.filterwarnings("ignore::braidlab.BraidlabWarning")
XY, T = orbits(12, 200) + 5, np.arange(200.0)
MEASURES = {
    bl.databraid: lambda found: found.word,
    bl.ftbe: lambda found: found,
    bl.stretching: lambda found: found.stretch,
    bl.rates: lambda found: found.rate,
    bl.coherent: lambda found: found.labels,
    bl.analyze: lambda found: found.ftbe,
}


def said(call):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        call()
    return [each.message.identifier for each in caught]


@pytest.mark.parametrize("measure", MEASURES)
def test_every_measure_takes_every_source_and_option(measure):
    lost = XY.copy()
    lost[20::30, :, 3] = 77
    options = {"missing": 77, "fps": 10, "smooth": 0.6, "start": 3, "stop": 15, "max_gap": 1, "collisions": "drop"}
    by_hand = bl.read_tracks(rows_of(np.where(lost == 77, np.nan, lost), T / 10), smooth=0.6).to_dataframe()
    want = MEASURES[measure](measure(by_hand[(by_hand.time > 2.99) & (by_hand.time < 15.01)]))
    rows = rows_of(lost, T)
    for source in (lost, T), (rows,), (bl.read_tracks(rows, period=False),):
        assert MEASURES[measure](measure(*source, **options)) == pytest.approx(want)
    assert set(ALL) <= set(inspect.signature(measure).parameters)
    assert all(f"\n{name}\n" in measure.__doc__ for name in ALL)
    with fails("tracks:badarg", "no option 'smoth'"):
        measure(XY, smoth=1)


def test_every_command_has_every_flag():
    for name, command in _parser()._subparsers._group_actions[0].choices.items():
        if "files" in [action.dest for action in command._actions]:
            assert {f"--{option.replace('_', '-')}" for option in ALL} <= set(command._option_string_actions), name


def test_an_array_gets_only_the_mending_that_is_named():
    lost = XY.copy()
    lost[20::30, :, 3] = 0
    assert bl.ftbe(lost) == pytest.approx(bl.databraid(lost).ftbe(duration=199)) != bl.ftbe(lost, missing=0)
    assert bl.ftbe(lost, missing=0) == pytest.approx(bl.ftbe(rows_of(lost)))
    for measure in (bl.stretching, bl.rates):
        assert "tracks:wraps" in said(lambda m=measure: m(XY % 1.5))
        assert "tracks:wraps" not in said(lambda m=measure: (m(XY % 1.5, period=False), m(XY % 1.5, period=(1.5, 1.5))))
    assert "tracks:wraps" in said(lambda: bl.rates(da.from_array(XY % 1.5), window=150))


@pytest.mark.parametrize("samples", [5, 11, 61])
def test_smoothing_on_an_even_clock_is_savitzky_golay(samples, random):
    noisy = XY + 0.1 * random.normal(size=XY.shape)
    got = bl.read_tracks(rows_of(noisy, 1e9 + T / 4), smooth=(samples - 1) / 4).align().xy
    inner = slice(samples // 2, -(samples // 2))
    assert got[inner] == pytest.approx(savgol_filter(noisy, samples, 2, axis=0)[inner], abs=1e-10)


def test_smoothing_on_any_clock_is_the_best_parabola(random):
    t = np.sort(np.r_[random.uniform(0, 10, 150), 5 + 1e-4 * random.random(80), 20, 21, 22])
    xy = random.normal(size=(len(t), 2, 2))
    got = bl.read_tracks(rows_of(xy, t), smooth=3).align().xy
    for step, time in enumerate(t):
        near = abs(t - time) <= 1.5
        want = np.polyfit(t[near] - time, xy[near, :, 0], 2)[-1] if near.sum() > 3 else xy[step, :, 0]
        assert got[step, :, 0] == pytest.approx(want, abs=1e-8)


def on_sphere(xy, degrees_across, turn):
    """A motion round the north pole, turned to another place on the Earth: as directions, and as degrees."""
    x, y = np.radians(degrees_across / 2 * xy).transpose(1, 0, 2)
    directions = np.stack([x, y, np.ones_like(x)], -1) / np.sqrt(1 + x * x + y * y)[..., None]
    turns = turn if isinstance(turn, list) else [turn] * len(xy)
    moved = np.array([each.apply(frame) for each, frame in zip(turns, directions, strict=True)])
    east, north = np.arctan2(moved[..., 1], moved[..., 0]), np.arcsin(moved[..., 2])
    return moved, np.degrees(np.stack([east, north], 1))


def place(longitude, latitude):
    return Rotation.from_euler("yz", [90 - latitude, longitude], degrees=True)


def test_lengths_on_the_earth_are_those_of_great_circles():
    triangle = np.array([[1, -0.5, -0.5], [0, 0.8, -0.8]]) * np.linspace(0.2, 1, 30)[:, None, None] ** [[1], [2]]
    for longitude, latitude in (0, 0), (100, 65), (180, -40), (30, 88):
        directions, degrees = on_sphere(triangle, 60, place(longitude, latitude))
        perimeter = np.arccos((directions * np.roll(directions, 1, axis=1)).sum(axis=2)).sum(axis=1)
        got = bl.stretching(rows_of(degrees, x="lon", y="lat")).stretch
        assert got == pytest.approx(np.log(perimeter / perimeter[0]), abs=1e-9)


def test_a_rate_is_the_same_anywhere_on_the_earth():
    def rates(longitude, latitude, *unused):
        rows = rows_of(on_sphere(XY - 5, 10, place(longitude, latitude))[1], x="lon", y="lat")
        return bl.rates(pd.concat([rows, *unused]), window=40).rate

    far_row = pd.DataFrame({"id": [99], "t": [900], "lon": [3.0], "lat": [-30.0]})
    assert rates(10, 65, far_row).tolist() == rates(10, 65).tolist()
    for where in (10, 65), (180, -40), (0, 90):
        assert rates(*where) == pytest.approx(rates(0, 0), rel=2e-3)
    sailing = on_sphere(XY[:1].repeat(100, axis=0) - 5, 10, [place(k, 0.8 * k) for k in range(100)])[1]
    assert abs(bl.stretching(sailing, geographic=True).stretch).max() < 1e-9


def test_a_patch_may_go_round_the_earth_and_a_full_globe_gets_a_warning(random):
    turns = [Rotation.from_euler("y", 90 - 0.9 * k, degrees=True) for k in range(400)]
    patch = on_sphere(
        XY[:1].repeat(400, axis=0) - 5, 10, [Rotation.from_euler("z", 40, degrees=True) * t for t in turns]
    )
    assert abs(bl.stretching(patch[1], geographic=True).stretch).max() < 0.01
    globe = np.stack([random.uniform(-180, 180, 500), random.uniform(-89, 89, 500)])[None].repeat(3, axis=0)
    assert "tracks:pole" in said(lambda: bl.stretching(globe, geographic=True))


def test_a_bridge_in_a_box_keeps_its_way(tmp_path):
    xy = np.array([[1, 1, 2, 4, 6, 8], [5, 5.3, 2, 7, 3, 8]]) + np.arange(21.0)[:, None, None] * [
        [1, 1, 0, 0, 0, 0],
        [0] * 6,
    ]
    want = bl.stretching(xy, period=(10, 10)).stretch[-1]
    xy[7:13, :, 1] = xy[7:13, :, 0]
    tracks = bl.read_tracks(rows_of(xy % 10), period=(10, 10))
    tracks.save(tmp_path / "a.mat", collisions="bridge")
    assert bl.stretching(tmp_path / "a.mat").stretch[-1] == pytest.approx(want)
    assert 20 * bl.rates(tracks, window=20, collisions="bridge").mean == pytest.approx(want)


def test_smoothing_cannot_hide_wraps_and_happens_once():
    with fails("tracks:periodic"):
        bl.read_tracks(rows_of(XY % 1.5), smooth=15).to_dataframe()
    again = bl.stretching(bl.read_tracks(rows_of(XY), smooth=4), smooth=8)
    assert (again, again.log) == ((once := bl.stretching(rows_of(XY), smooth=8)), once.log)


def test_a_track_of_one_sample_changes_no_window():
    rows = rows_of(XY)[1:]
    more = pd.concat([rows, pd.DataFrame({"id": [99], "t": [5000], "x": [1e4], "y": [1e4]})])
    assert (bl.rates(more).rate.tolist(), bl.ftbe(more)) == (bl.rates(rows).rate.tolist(), bl.ftbe(rows))
    assert (bl.rates(more).used < bl.rates(rows).used, bl.analyze(more).dropped) == (True, [99])
    with fails("tracks:periodic"):
        bl.rates(pd.concat([rows_of(XY % 1.5), more.tail(1)]))


def test_own_clocks_give_way_to_an_even_one(random):
    def rows(count):
        delays = np.arange(count) / count
        paths = [orbits(count, 3000)[round(30 * delay) :: 30, :, k : k + 1] for k, delay in enumerate(delays)]
        return pd.concat(rows_of(xy, np.arange(len(xy)) + delays[k], ids=[k]) for k, xy in enumerate(paths))

    assert [("tracks:evenclock" in said(lambda n=n: bl.rates(rows(n)))) for n in (16, 17)] == [False, True]


def test_gaps_and_collisions_in_windows():
    xy = XY.copy()
    xy[90:110, :, 0] = np.nan
    assert bl.rates(xy, T, window=50, step=50, max_gap=5).n.tolist() == [12, 11, 11]
    xy[30, :, 4] = xy[30, :, 5]
    assert "motion:collision" in said(lambda: bl.rates(xy))
    assert said(lambda: bl.rates(xy, collisions="bridge"))[:1] == ["tracks:collisions"]
    assert "motion:collision" not in said(lambda: bl.rates(xy, collisions="bridge"))
    assert bl.rates(xy, collisions="drop").rate.tolist() == bl.rates(np.delete(xy, 5, axis=2)).rate.tolist()


def test_lines_through_empty_space_get_a_warning(random):
    cloud = random.random((1, 2, 200)) + np.zeros((5, 1, 1))
    for measure in (bl.stretching, bl.rates):
        assert said(lambda m=measure: m(cloud)) == []
        assert said(lambda m=measure: m(np.dstack([cloud, np.full((5, 2, 1), 50)]))) == ["motion:voids"]


@pytest.mark.parametrize("far", [1e80, -1e200])
@pytest.mark.parametrize("steps", [slice(None), slice(1), slice(2, 3)])
def test_a_far_particle_is_named(far, steps, random):
    xy = random.random((4, 2, 5))
    xy[steps, :, 3] = far
    for measure in (bl.stretching, lambda *source: bl.ftbe(*source, method="mesh")):
        with fails("motion:range", "^Particle 3 "):
            measure(xy)
        with fails("motion:range", "^Track d "):
            measure(bl.read_tracks(rows_of(xy, ids=list("abcde")), period=False))


@pytest.mark.parametrize(
    ("names", "options", "units", "words"),
    [
        (("time (days)", "x [km]", "y [km]"), {}, ("day", "km"), "per day"),
        (("frame", "x_px", "y_px"), {}, ("frame", "px"), "per frame"),
        (("frame", "x", "y"), {"fps": 25}, ("s", None), "per second"),
        (("t", "lon", "lat"), {}, (None, "degree"), "per unit of time"),
    ],
)
def test_units_reach_reports_and_converted_files(tmp_path, names, options, units, words):
    tracks = bl.read_tracks(rows_of(XY).set_axis(["id", *names], axis=1), **options)
    tracks.save(tmp_path / "a.mat")
    for each in (tracks, tracks.align(), bl.read_tracks(tmp_path / "a.mat")):
        assert (each.time_unit, each.length_unit) == units
    assert all(words in str(measure(tracks)) for measure in (bl.rates, bl.stretching, bl.analyze))


def test_durations_are_converted_to_the_unit_of_the_tracks():
    rows = rows_of(XY)
    assert bl.rates(rows.rename(columns={"t": "time (min)"}), window="1h").window == 60
    with fails("tracks:badwindow", "--fps"):
        bl.rates(rows.rename(columns={"t": "frame"}), window="2s")
    with fails("tracks:badarg", "in seconds"):
        bl.rates(bl.read_tracks(rows, fps=25), fps=25)


def test_the_log_is_kept_and_does_not_count_in_equality(tmp_path, capsys):
    lost = XY.copy()
    lost[20::30, :, 3] = 0
    tracks = bl.read_tracks(rows_of(lost), smooth=5)
    assert [(each.identifier, each.details) for each in tracks.log] == [
        ("tracks:missing", {"count": 6, "option": "missing"}),
        ("tracks:smoothed", {"span": 5}),
    ]
    assert tracks == bl.read_tracks(rows_of(lost), smooth=5, missing=0)
    assert said(lambda: bl.rates(tracks)) == []
    for found in (tracks, *(measure(tracks) for measure in MEASURES if measure is not bl.ftbe)):
        assert pickle.loads(pickle.dumps(found)).log[:2] == tracks.log
    with fails("tracks:badarg", "Read them again"):
        bl.rates(tracks, missing=False)
    rows_of(lost).to_csv(tmp_path / "a.csv", index=False)
    assert main(["rates", str(tmp_path / "a.csv"), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["log"][0]["message"] == str(tracks.log[0])


def test_results_do_not_change_with_the_callers_array():
    for measure in (bl.stretching, bl.rates, bl.coherent, bl.analyze):
        mine, times = XY.copy(), T.copy()
        found = measure(mine, times)
        before = hash(found)
        mine[:], times[:] = 0, 0
        assert (hash(found), found) == (before, measure(XY, T))


def test_conventions_end_with_their_block_in_a_thread_that_inherited_them():
    with concurrent.futures.ThreadPoolExecutor(1) as pool:
        with bl.conventions(gen_rot_dir=-1):
            inherited = contextvars.copy_context()  # what free-threaded Python gives a new thread
            assert pool.submit(inherited.run, bl.prop, "gen_rot_dir").result(60) == -1
        assert pool.submit(inherited.run, bl.prop, "gen_rot_dir").result(60) == 1


def test_small_messages(tmp_path, monkeypatch):
    with pytest.warns(bl.BraidlabWarning, match="never more than 2 at once"):
        bl.rates(XY[:, :, :2])

    def fill_the_disk(*_, **__):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(pd.DataFrame, "to_csv", fill_the_disk)
    with pytest.raises(OSError, match=r"No space.*out\.csv"):
        bl.read_tracks(rows_of(XY)).save(tmp_path / "out.csv")


def test_what_the_last_release_stored_opens_whole():
    stored = pickle.loads((ROOT / "testdata/pickles/format2-tracks.pickle").read_bytes())
    for name, rows in stored_tables().items():
        tracks = bl.read_tracks(rows)
        assert (stored[name], stored[f"{name} aligned"]) == (tracks, tracks.align())
        assert (stored[name].time_unit, stored[name].length_unit) == (tracks.time_unit, tracks.length_unit)
    with fails("tracks:periodic"):
        bl.rates(stored["wrapped"])
    assert [stored["dated stretching"], stored["dated rates"], stored["dated analysis"], stored["dated groups"]] == [
        measure(stored["dated"]) for measure in (bl.stretching, bl.rates, bl.analyze, bl.coherent)
    ]
    assert "per second" in str(stored["dated rates"])
    assert stored["earth stretching"]._xy == pytest.approx(stored["earth aligned"].xy)
    earth, box = (bl.read_tracks(ROOT / f"testdata/converted/release-1.1.0-{name}.mat") for name in ("earth", "box"))
    assert (earth.align(), box.period) == (stored["earth aligned"], (1.5, 1.5))


def test_octave_gets_the_same_numbers_and_the_same_log(tmp_path):
    if not shutil.which("octave-cli"):
        lacking("Octave")
    xy = on_sphere(XY - 5, 4, place(180, 70))[1]
    xy[20::30, :, 3], xy[50, :, 4] = -999, xy[50, :, 5]
    rows = rows_of(xy, ids=np.arange(12) + 100)[30:]
    rows = pd.concat([rows, rows[400:402].assign(x=rows.x[400:402] + 1e-3)])
    rows.to_csv(tmp_path / "a.csv", index=False, header=False)
    script = """o = {'Geographic', true, 'FPS', 10, 'Smooth', 0.5, 'Stop', 18, 'Collisions', 'bridge'};
        A = csvread('a.csv'); warning('off', 'all');
        found = {braidlab.rates(A, o{:}), braidlab.stretching(A, o{:}), braidlab.analyze(A, o{:})};
        logs = cellfun(@(r) {r.log.identifier}, found, 'UniformOutput', false);
        b = braidlab.databraid(A, o{:});
        disp(jsonencode({[found{1}.mean, found{2}.rate, found{3}.ftbe, braidlab.ftbe(A, o{:})], b.word, logs}))"""
    command = ["octave-cli", "--quiet", "--norc", "--path", ROOT / "matlab", "--eval", script]
    numbers, word, logs = json.loads(subprocess.check_output(command, cwd=tmp_path, timeout=120))
    options = {"geographic": True, "fps": 10, "smooth": 0.5, "stop": 18, "collisions": "bridge"}
    found = [measure(rows, **options) for measure in (bl.rates, bl.stretching, bl.analyze)]
    assert numbers == pytest.approx([found[0].mean, found[1].rate, found[2].ftbe, found[2].ftbe], rel=1e-9)
    assert (word, logs) == (found[2].word.tolist(), [[each.identifier for each in one.log] for one in found])
    assert {"tracks:missing", "tracks:longitude", "tracks:repeats", "tracks:collisions"} < set(logs[0])
