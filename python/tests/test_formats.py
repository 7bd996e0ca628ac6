"""Each format gives the same motion, however it was saved; and a damaged file gets a clear error."""

import gzip
import json
import os
import pickle
import re
import sys
import zipfile

import braidlab as bl
import formats
import h5py
import numpy as np
import pytest
from braidlab._formats.hdf.literals import literal
from formats import STEPS, TABLE, WRITERS, XY, library, written
from hypothesis import given
from hypothesis import strategies as st
from support import fails

pytestmark = pytest.mark.filterwarnings("ignore::braidlab.BraidlabWarning")
TEXT = [name for name in WRITERS if name.endswith((".csv", ".txt", ".xyz", ".lammpstrj"))]


def check(tracks, ids):
    aligned = tracks.align()
    assert (aligned.ids, aligned.t - aligned.t[0]) == (ids, pytest.approx(np.arange(STEPS)))
    assert aligned.xy == pytest.approx(XY, abs=1e-5)


@pytest.mark.parametrize("name", WRITERS)
def test_every_format(tmp_path, name):
    check(bl.read_tracks(written(name, tmp_path)), WRITERS[name][1])


def commas(text):
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text.replace(",", ";"))


WAYS = {
    "tabs": lambda text: (re.sub("[,;]", "\t", text) if re.search("[,;]", text) else text.replace(" ", "\t")).encode(),
    "decimal commas": lambda text: commas(text).encode(),
    "UTF-16": lambda text: text.encode("utf-16"),
    "Windows": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "old Mac": lambda text: text.replace("\n", "\r").encode(),
    "capitals": lambda text: text.upper().encode(),
    "small letters": lambda text: text.lower().encode(),
    "empty rows": lambda text: ("\n" + text.replace("\n", "\n\n")).encode(),
    "a title": lambda text: f"Run 7, second day\n{text}".encode(),
}


@pytest.mark.parametrize("name", TEXT)
def test_text_saved_another_way(tmp_path, name):
    path = written(name, tmp_path)
    text = path.read_text()
    for way, saved in WAYS.items():
        path.write_bytes(saved(text))
        case = {"capitals": str.upper, "small letters": str.lower}.get(way, str)
        print(way)
        check(bl.read_tracks(path), [case(each) if isinstance(each, str) else each for each in WRITERS[name][1]])


def test_tables_in_memory():
    check(bl.read_tracks(formats.deeplabcut()), formats.LETTERS)
    check(tracks := bl.read_tracks(dataset := formats.dataset()), formats.LETTERS)
    assert tracks.dated
    assert bl.analyze(dataset).ftbe == bl.analyze(tracks).ftbe


def test_points_and_scores(tmp_path):
    frame = formats.deeplabcut()
    frame.iloc[5, :3] = 900, 900, 0.1
    assert bl.read_tracks(frame, point="tail").align().xy == pytest.approx(XY + np.array([[-1], [2]]))
    assert bl.read_tracks(frame, point="each").ids[:2] == ["a_snout", "a_tail"]
    with pytest.warns(bl.BraidlabWarning, match="under 0.5, which all count: 1.*--min-score"):
        assert bl.read_tracks(frame).align().xy[5, 0, 0] > 400
    assert bl.read_tracks(frame, min_score=0.2).align().xy[5, :, 0] == pytest.approx(XY[5, :, 0] + [-1, 2])
    frame.iloc[5, :3] = 0, 0, 1
    assert bl.read_tracks(frame).align().xy[5, :, 0] == pytest.approx(XY[5, :, 0] + [-1, 2])
    with fails("tracks:nopoint", "snout, tail, each"):
        bl.read_tracks(frame, point="wing")
    for name in formats.LETTERS:
        formats.deeplabcut().xs(name, axis=1, level="individuals").to_csv(tmp_path / f"{name}.csv")
    assert bl.read_tracks(tmp_path / "a.csv").ids == ["snout", "tail"]
    check(bl.read_tracks(tmp_path), formats.LETTERS)


def test_columns_that_the_user_names_win(tmp_path):
    for name, x, y in (
        ("sleap.csv", "tail.y", "snout.x"),
        ("mot.txt", 3, 2),
        ("dump.lammpstrj", "y", "x"),
        ("plain.xyz", "y", "x"),
        ("indexed.nc", "lat", "lon"),
    ):
        roles = {"id": 1, "time": 0} if name == "mot.txt" else {}
        moves = np.diff(bl.read_tracks(written(name, tmp_path), x=x, y=y, **roles).align().xy, axis=0)
        assert moves == pytest.approx(np.diff(XY[:, ::-1], axis=0), abs=1e-5)


def test_a_box_reaches_rates(tmp_path):
    formats.lammps(dump := tmp_path / "dump", "pp")
    formats.xyz(channel := tmp_path / "a.xyz", cell=[40, 50, 1], pbc=[False, True, False])
    for path, period in ((dump, (40, 50)), (channel, (None, 50))):
        tracks = bl.read_tracks(path)
        assert tracks.period == pickle.loads(pickle.dumps(tracks)).period == period
        assert bl.rates(path).rate == pytest.approx(bl.rates(XY, period=period).rate, abs=1e-6)
        assert bl.stretching(tracks).rate == pytest.approx(bl.stretching(XY, period=period).rate, abs=1e-6)
        assert bl.rates(tracks, period=False).rate == pytest.approx(bl.rates(XY).rate, abs=1e-6)
        for job in (bl.analyze, bl.databraid, bl.ftbe, lambda tracks: bl.databraid(tracks.align())):
            with fails("tracks:periodic", "braidlab rates --period"):
                job(tracks)
        check(bl.read_tracks(path, period=False), tracks.ids)
    formats.lammps(dump, "pp", tilt=[3, 0, 0])
    with fails("tracks:box", "tilted"):
        bl.read_tracks(dump)
    formats.lammps(dump, "pp", width=lambda step: 40 + step)
    assert bl.read_tracks(dump).align().xy[:, 0] == pytest.approx(XY[:, 0] * 40 / (40 + np.arange(STEPS)[:, None]))


def test_dates_and_durations_are_converted_to_the_unit_of_the_file(tmp_path):
    tracks = bl.read_tracks(first := written("indexed.nc", tmp_path))
    assert tracks.align("2024-05-17T03:00Z", np.datetime64("2024-05-17T09"), "90min").t.tolist() == list(range(3, 10))
    assert bl.rates(tracks, window="6h").window == 6
    later = (("obs",), formats.FRAME * 60.0, {"units": "minutes since 2024-05-18 00:00:00 UTC"})
    formats.netcdf(second := tmp_path / "later.nc", formats.CF["indexed"] | {"time": later})
    assert bl.read_tracks([first, second], period=False).align().t.tolist() == list(range(48))


def test_a_folder_may_hold_anything(tmp_path, monkeypatch):
    written("deeplabcut.csv", tmp_path)
    written("deeplabcut.h5", tmp_path)
    (tmp_path / "movie.avi").write_bytes(b"RIFF\0")
    with h5py.File(tmp_path / "weights.h5", "w") as other:
        other["bias"] = 1
    with pytest.warns(bl.BraidlabWarning, match="left out deeplabcut.h5, movie.avi"):
        check(bl.read_tracks(tmp_path), formats.LETTERS)
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("USERPROFILE", str(tmp_path))
    check(bl.read_tracks("~/deep*.h5"), formats.LETTERS)
    with fails("tracks:nofile", "no file matches"):
        bl.read_tracks("~/*.nc")


@pytest.mark.parametrize(
    ("name", "module", "extra"),
    [("table.parquet", "pyarrow.parquet", "parquet"), ("store.zarr", "zarr", "zarr"), ("run.gsd", "gsd.hoomd", "gsd")],
)
def test_a_missing_extra_is_named(tmp_path, monkeypatch, name, module, extra):
    path = written(name, tmp_path)
    monkeypatch.setitem(sys.modules, module, None)
    with fails("tracks:extra", rf"pip install .braidlab\[{extra}\]"):
        bl.read_tracks(path)


def test_nothing_is_unpickled(tmp_path):
    formats.to_hdf(TABLE.assign(id=formats.NAMED.astype(object)), tmp_path / "fixed.h5")
    with h5py.File(table := written("deeplabcut.h5", tmp_path), "a") as store:
        store["tracks"].attrs["values_cols"] = np.bytes_(b"cbuiltins\nlist\n(tR.")
    store = tmp_path / "a.zarr"
    (store / "id").mkdir(parents=True)
    (store / ".zgroup").write_text('{"zarr_format": 2}')
    (store / "id" / ".zarray").write_text(json.dumps({"shape": [3], "filters": [{"id": "pickle"}]}))
    library("zarr")
    for path in (tmp_path / "fixed.h5", table, store):
        with fails("tracks:pickled"):
            bl.read_tracks(path)


scalars = st.none() | st.booleans() | st.integers() | st.text() | st.floats(allow_nan=False)
values = st.recursive(
    scalars,
    lambda inner: st.lists(inner) | st.lists(inner).map(tuple) | st.dictionaries(st.text(), inner),
    max_leaves=12,
)


@given(values, st.integers(0, 5))
def test_scanning_a_pickle_gives_its_literals(value, protocol):
    assert literal(pickle.dumps(value, protocol)) == value


def test_sizes_are_refused_before_they_are_made(tmp_path):
    zeros = b"0" * (17 << 20)
    (tmp_path / "a.gz").write_bytes(gzip.compress(zeros))
    (tmp_path / "b.gz").write_bytes(gzip.compress(gzip.compress(gzip.compress(gzip.compress(b"1")))))
    with zipfile.ZipFile(tmp_path / "c.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.csv", zeros)
    for path in tmp_path.iterdir():
        with fails("tracks:packed", "200 times|3 times over"):
            bl.read_tracks(path)
    with h5py.File(tmp_path / "d.h5", "w") as store:
        store.create_dataset("xy", (10**6, 2, 10**6), "f8", chunks=True)
    with fails("limit:memory"):
        bl.read_tracks(tmp_path / "d.h5")


@pytest.mark.parametrize(
    "name",
    [name for name in WRITERS if "." in name and name not in TEXT and "zarr" not in name]
    + ["dump.lammpstrj", "extended.xyz"],
)
def test_a_cut_file_is_refused(tmp_path, name):
    path = written(name, tmp_path)
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 3 // 5])
    with pytest.raises(bl.InputError, match=r"truncated|no valid step"):
        bl.read_tracks(path)


@pytest.mark.parametrize("name", [*TEXT, "boats.gpx"])
def test_damaged_text_never_gives_a_foreign_error(tmp_path, name):
    path, random = written(name, tmp_path), np.random.default_rng(len(name))
    whole, litter = path.read_bytes(), [b"", b"\n", b" ", b",", b"9", b"-", b"x", b"nan", b"1e999", b'"', b"\xff"]
    for _ in range(int(os.environ.get("BRAIDLAB_SOAK", 2500)) // 100):
        content = whole
        for at in (len(whole) * random.random(random.integers(1, 4)) ** 3).astype(int):
            content = content[:at] + litter[random.integers(len(litter))] + content[at + random.integers(12) :]
        path.write_bytes(content)
        try:
            outcome = str(np.isfinite(bl.read_tracks(path).align().xy).all())
        except bl.InputError as error:
            outcome = str(error)
        assert outcome.isprintable()
        assert outcome != "False"
        assert "or not a track file" not in outcome or name.endswith(".gpx"), content[:600]
