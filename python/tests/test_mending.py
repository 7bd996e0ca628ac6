"""What is wrong with real samples is put right, or named with the option that settles it."""

import json
import shutil
import subprocess

import braidlab as bl
import numpy as np
import pandas as pd
import pytest
from braidlab._cli.main import main
from matplotlib.figure import Figure
from support import ROOT, fails, lacking, orbits

XY = orbits(4, 200) + 5


def table(xy=XY, x="x", y="y", ids="abcd"):
    steps, _, n = xy.shape
    rows = {"id": np.tile(list(ids), steps), "t": np.repeat(np.arange(steps) + 100, n)}
    return pd.DataFrame(rows | {x: xy[:, 0].ravel(), y: xy[:, 1].ravel()})


def read(source, notice, **options):
    with pytest.warns(bl.BraidlabWarning, match=notice):
        return bl.read_tracks(source, **options)


def word(tracks, **options):
    return bl.databraid(tracks.align(**options)).word.tolist()


WORD = bl.databraid(XY).word.tolist()


@pytest.mark.parametrize("mark", [0, -1, -999, -9999, np.inf])
def test_lost_positions(tmp_path, mark):
    xy = XY.copy()
    xy[50:52, :, 1] = xy[90, :, 3] = mark
    np.save(tmp_path / "a.npy", xy)
    for source in (table(xy), tmp_path / "a.npy"):
        assert read(source, "as missing: 3").align().filled.tolist() == [0, 2, 0, 1]
    if mark == 0:
        assert bl.read_tracks(table(xy), missing=False, period=False).align().xy[50, 0, 1] == 0
        assert read(table(np.where(xy == 0, 77, xy)), "77, 77", missing=77).align().filled.sum() == 3


def test_a_track_may_pass_through_the_origin():
    assert not bl.read_tracks(table(XY - XY[50, :, 1:2], ids=[-1, 0, 1, 2])).align().report


def test_unlinked_spots():
    spots = table(np.random.default_rng(1).uniform(4, 6, (200, 2, 1)), ids=[-1])
    for more in (spots, pd.concat([spots.head(2).assign(t=100)])):
        assert read(pd.concat([table(ids=range(4)), more]), "the id -1").ids == [0, 1, 2, 3]


def test_the_date_line_changes_nothing():
    on_earth = table(((XY - 5) * 9 + [[180], [60]] + 180) % 360 - 180, "lon", "lat")
    assert word(read(on_earth, "--no-geographic")) == WORD
    with fails("tracks:periodic"):
        bl.analyze(on_earth, geographic=False)


@pytest.mark.parametrize("pole", [1, -1])
def test_a_pole_is_seen_from_above(pole):
    z = np.exp(0.05j * np.arange(200))[:, None] * ((XY[:, 0] - 5) + 1j * (XY[:, 1] - 5) + 0.1)
    # From above the north pole east is anticlockwise, and from above the south pole clockwise.
    lon, lat = (
        pole * np.degrees(np.angle(z * pole * 1j)),
        pole * (90 - 2 * np.degrees(np.arctan(np.radians(abs(z)) / 2))),
    )
    aligned = read(table(np.stack([lon, lat], 1), "lon", "lat"), "pole").align()
    assert aligned.xy[:, 0] + 1j * aligned.xy[:, 1] == pytest.approx(z)


def test_degrees_stay_degrees_and_are_drawn_to_scale():
    degrees = (XY - (XY.min(axis=(0, 2)) + XY.max(axis=(0, 2)))[:, None] / 2) * [[2], [1]] + [[10], [60]]
    tracks = bl.read_tracks(table(degrees, "longitude", "latitude"))
    assert tracks.align().xy == pytest.approx(degrees)
    assert bl.ftbe(tracks, method="mesh") == pytest.approx(bl.ftbe(degrees))
    assert bl.rates(table(degrees), geographic=True) == bl.rates(tracks)
    for ax in (
        tracks.align().plot(Figure().add_subplot()),
        bl.stretching(tracks).plot(Figure().add_subplot(), time=110),
    ):
        assert (ax.get_aspect(), np.mean(ax.get_xlim())) == pytest.approx((2, 10), abs=1)


def test_wraps_are_refused_until_the_box_is_given():
    tracks = bl.read_tracks(table(XY % 1.5))
    for job in (bl.analyze, bl.databraid, bl.rates, bl.stretching):
        with fails("tracks:periodic", "braidlab rates --period"):
            job(tracks)
    assert bl.rates(tracks, period=(1.5, 1.5)).rate == pytest.approx(bl.rates(XY, period=(1.5, 1.5)).rate)
    assert bl.analyze(tracks, period=False).word.tolist() == bl.databraid(XY % 1.5).word.tolist()
    once = XY.copy()
    once[100:, 0, 0] += 50
    assert read(table(once), "in 1 of their steps, first track a at time 200").period is None
    once[98:100, :, 0] = np.nan
    assert bl.read_tracks(table(once)).period is None


def test_repeats():
    rows = table()
    again = rows.iloc[[41]].assign(x=rows.x[41] + 0.02)
    tracks = bl.read_tracks(pd.concat([rows, again]))
    for rule, shift in {None: 0.01, "mean": 0.01, "first": 0, "last": 0.02}.items():
        assert tracks.align(repeats=rule).xy[10, 0, 1] == pytest.approx(rows.x[41] + shift)
    assert "--repeats" in tracks.align().report[0]
    with pytest.warns(bl.BraidlabWarning, match="the first is taken: 1, in b"):
        assert bl.rates(tracks, repeats="first") == bl.rates(rows)
    with fails("tracks:conflict", "Track b has two positions at time 110.*row 41 and.*row 800.*--repeats"):
        tracks.align(repeats="error")
    with fails("tracks:conflict"):
        bl.rates(pd.concat([rows, again.assign(x=again.x + 0.9)]))


def test_collisions():
    xy = XY.copy()
    xy[30:33, :, 2] = xy[30:33, :, 1]
    # These two meet between samples.
    xy[120:122, :, 3] = xy[120:122, :, 0] + np.array([0.01, -0.03])[:, None]
    tracks = bl.read_tracks(table(xy), period=False)
    with fails("braid:colorbraiding:coincidentparticles", "Tracks b and c .* time 130.*--collisions"):
        bl.databraid(tracks)
    bridged = tracks.align(collisions="bridge")
    assert bridged.filled.tolist() == [1, 3, 3, 1]
    assert bridged.report[0].startswith("Made 8 samples missing, where these tracks meet")
    assert bl.databraid(bridged).n == 4
    dropped = tracks.align(collisions="drop")
    assert (dropped.dropped, dropped.report[0]) == (
        ["c", "d"],
        "Dropped 2 tracks for a collision: c (meets b), d (meets a).",
    )
    twins = XY.copy()
    twins[:, :, 2] = twins[:, :, 1]
    assert bl.read_tracks(table(twins)).align(collisions="drop").ids == ["a", "b", "d"]


def test_a_small_window_points_to_rates():
    rows = table()
    short = rows[(rows.id != "a") | (rows.t < 152)]
    with pytest.warns(bl.BraidlabWarning) as notices:
        bl.analyze(short)
    assert any("only 32% of the samples. braidlab rates" in str(each.message) for each in notices)


def test_an_id_that_never_repeats_is_a_row_number():
    rows = table().rename(columns={"id": "fish_id"}).rename_axis("id")
    assert read(rows, "--id").ids == list("abcd")
    with fails("tracks:ambiguous", "--id.*fish_id, tank_id"):
        bl.read_tracks(rows.assign(tank_id=1))


def test_a_file_for_each_frame_keeps_its_ids(tmp_path):
    for t, rows in table().head(20).groupby("t"):
        rows.to_csv(tmp_path / f"{t}.csv", index=False)
    assert bl.read_tracks(tmp_path).align().xy == pytest.approx(XY[:5])


NORTH = np.array([[0], [50]])
IDS = ["=1+1", "-x", 'a "b", c', "@d"]


def test_convert(tmp_path, capsys):
    source = tmp_path / "in.csv"
    table(XY + NORTH, "lon", "lat", IDS).to_csv(source, index=False)
    assert (
        main(["convert", str(source), str(tmp_path / "out.mat")])
        == main(["convert", str(source), "-o", str(tmp_path / "out.csv")])
        == 0
    )
    assert "--geographic" in capsys.readouterr().err
    assert sorted(pd.read_csv(tmp_path / "out.csv").id.unique()) == ["'-x", "'=1+1", "'@d", 'a "b", c']
    assert bl.read_tracks(tmp_path / "out.mat").align() == bl.read_tracks(source).align()
    before = (tmp_path / "out.csv").read_bytes()
    for arguments in (
        [source, tmp_path / "out.csv"],
        [source],
        [source, "-o", source],
        [source, "-o", tmp_path / "a.xlsx"],
    ):
        assert main(["convert", *map(str, arguments)]) == 2
    assert (tmp_path / "out.csv").read_bytes() == before


def test_octave_takes_what_convert_writes(tmp_path):
    if not shutil.which("octave-cli"):
        lacking("Octave")
    earth, boxed = (
        bl.read_tracks(table(XY + NORTH, "lon", "lat", IDS)),
        bl.read_tracks(table(XY % 1.5), period=(1.5, 1.5)),
    )
    earth.save(tmp_path / "earth.mat")
    boxed.save(tmp_path / "boxed.mat")
    bl.read_tracks(table(ids=IDS)).save(tmp_path / "plain.csv")
    script = """r = cellfun(@braidlab.rates, {'earth.mat', 'boxed.mat', 'plain.csv'});
        [XY, t, ids] = braidlab.aligntracks(load('earth.mat')); [~, ~, more] = braidlab.aligntracks('plain.csv');
        try, braidlab.aligntracks('boxed.mat'); catch cause, end
        b = braidlab.databraid(XY, t); disp(jsonencode({[r.mean], b.word, ids, more{end}, cause.identifier}))"""
    command = ["octave-cli", "--quiet", "--norc", "--path", ROOT / "matlab", "--eval", script]
    means, *rest = json.loads(subprocess.check_output(command, cwd=tmp_path, timeout=120))
    assert means == pytest.approx([bl.rates(each).mean for each in (earth, boxed, XY)])
    assert rest == [WORD, earth.ids, IDS[2], "BRAIDLAB:tracks:periodic"]
