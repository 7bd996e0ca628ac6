"""The times that files state, their calendars, and guesses that must spare good data."""

import datetime

import braidlab as bl
import formats
import h5py
import numpy as np
import pandas as pd
import pytest
from formats import FRAME, STEPS, TABLE, XY, library, written
from support import fails, rows_of

pytestmark = pytest.mark.filterwarnings("ignore::braidlab.BraidlabWarning")


def logged(tracks, identifier):
    return [notice.message for notice in tracks.log if notice.identifier == identifier]


def dump(step, side=40, time=""):
    atoms = "".join(f"{k} {x * side / 40} {y}\n" for k, (x, y) in enumerate(XY[step].T))
    box = f"ITEM: BOX BOUNDS pp pp pp\n0 {side}\n0 50\n0 1\n"
    return f"{time}ITEM: TIMESTEP\n{step}\nITEM: NUMBER OF ATOMS\n3\n{box}ITEM: ATOMS id x y\n{atoms}"


def atoms(step):
    return f"3\nTime={step / 8}\n" + "".join(f"Ar {x} {y} 0\n" for x, y in XY[step].T)


def particle(k):
    return "".join(f'<detection t="{step}" x="{x}" y="{y}"/>' for step, (x, y) in enumerate(XY[:, :, k]))


STATING = {
    "dump": ("ITEM: UNITS\nmetal\n" + "".join(dump(k, time=f"ITEM: TIME\n{k / 8}\n") for k in range(STEPS)), "ps"),
    "a.xyz": ("".join(map(atoms, range(STEPS))), None),
    "a.txt": ("# framerate: 8 fps\n" + TABLE.to_csv(index=False), "s"),
    "a.xml": (
        '<Tracks frameInterval="0.125" timeUnits="min">'
        + "".join(f"<particle>{particle(k)}</particle>" for k in range(3))
        + "</Tracks>",
        "min",
    ),
    "idtracker.h5": (None, "s"),
}


@pytest.mark.parametrize("name", STATING)
def test_stated_times_are_used_on_request(tmp_path, name):
    text, unit = STATING[name]
    path = written(name, tmp_path) if text is None else tmp_path / name
    if text:
        path.write_text(text)
    counted, stated = bl.read_tracks(path), bl.read_tracks(path, clock="stated")
    assert counted.align().t.tolist() == list(range(STEPS))
    assert (stated.align().t.tolist(), stated.time_unit) == ([k / 8 for k in range(STEPS)], unit)
    assert "--clock stated" in logged(counted, "tracks:clock")[0]
    for settled in stated, bl.read_tracks(path, clock="counted"), bl.read_tracks(path, fps=2):
        assert not logged(settled, "tracks:clock")


def test_a_box_may_breathe_from_file_to_file(tmp_path):
    for step in range(STEPS):
        (tmp_path / f"{step}.dump").write_text(dump(step, 40 + step))
    tracks = bl.read_tracks(tmp_path)
    assert (tracks.period, tracks.align().xy) == ((40, 50), pytest.approx(XY))
    assert len(logged(tracks, "tracks:box")) == 1


def test_the_boxes_of_binary_simulations(tmp_path):
    formats.h5md(tmp_path / "a.h5", "periodic")
    assert bl.read_tracks(tmp_path / "a.h5").period == (40, 50)
    assert bl.read_tracks(written("run.gsd", tmp_path), x="y", y="x").period == (120, 100)


def with_time(path, units, calendar="standard", **others):
    time = (("obs",), FRAME * 1.0, {"units": units, "calendar": calendar})
    formats.netcdf(path, formats.CF["indexed"] | {"time": time} | others)
    return path


@pytest.mark.parametrize(("calendar", "days"), [("standard", 60), ("noleap", 59), ("360_day", 60), ("all_leap", 60)])
def test_files_follow_each_other_in_their_calendar(tmp_path, calendar, days):
    paths = [with_time(tmp_path / f"{month}.nc", f"days since 2000-{month}-01", calendar) for month in (1, 3)]
    assert bl.read_tracks(paths, period=False).align().t[STEPS] == days
    with fails("tracks:badfile", "cannot be compared"):
        bl.read_tracks([paths[0], with_time(tmp_path / "other.nc", "months since 2000-03-01", calendar)])


@pytest.mark.parametrize(
    ("units", "calendar", "moment"),
    [
        ("hours since 2020-01-01 10:00:00 -6:00", "standard", "2020-01-01T21:00Z"),
        ("hours since 2020-01-01 10:00:00 5:30", "standard", "2020-01-01T09:30Z"),
        ("hours since 2020-1-1T10:00:00Z", "gregorian", "2020-01-01T15:00Z"),
        ("hours since 2020-01-01 10:00 UTC", "standard", "2020-01-01T15:00Z"),
        ("days since 2020-01-01", "julian", "2020-01-19T00:00Z"),
    ],
)
def test_origins(tmp_path, units, calendar, moment):
    assert bl.read_tracks(with_time(tmp_path / "a.nc", units, calendar)).align(moment).t[0] == 5


def test_values_outside_the_valid_range_are_missing_whether_packed_or_not(tmp_path):
    xarray, packed = library("xarray"), np.round(XY[:, 0] * 1000).astype("i4")
    packed[7, 1] = 90_000
    limits = {"scale_factor": 0.001, "valid_range": np.array([0, 80_000], "i4")}
    raw = xarray.Dataset({"x": (("time", "id"), packed, limits), "y": (("time", "id"), XY[:, 1])})
    for dataset in raw, xarray.decode_cf(raw):
        aligned = bl.read_tracks(dataset).align()
        assert aligned.xy[7, 0] == pytest.approx([XY[7, 0, 0], XY[[6, 8], 0, 1].mean(), XY[7, 0, 2]])


@pytest.mark.parametrize("style", ["[h]:mm:ss", "h:mm:ss"])
def test_excel_durations_pass_a_day(tmp_path, style):
    book = library("openpyxl").Workbook()
    book.active.append(["id", "time", "x", "y"])
    for track, frame, x, y in TABLE.itertuples(index=False):
        book.active.append([track, datetime.timedelta(hours=3 * frame), x, y])
        book.active.cell(book.active.max_row, 2).number_format = style
    book.save(tmp_path / "a.xlsx")
    assert bl.read_tracks(tmp_path / "a.xlsx").align().t.tolist() == [10_800 * k for k in range(STEPS)]


def test_parcels_keeps_its_attributes_with_the_fields(tmp_path):
    arrow, parquet = library("pyarrow"), library("pyarrow.parquet")
    about = {"t": {"units": "days since 2000-01-01"}, "x": {"standard_name": "longitude"}, "y": {}, "particle_id": {}}
    cells = TABLE.rename(columns={"id": "particle_id", "frame": "t"}).astype(float)
    for mesh, unit in ("spherical", "degree"), ("flat", None):
        fields = [arrow.field(name, arrow.float64(), metadata=said) for name, said in about.items()]
        table = arrow.table(cells.to_dict("list"), arrow.schema(fields, {"parcels_grid_mesh": mesh}))
        parquet.write_table(table, tmp_path / "a.parquet")
        tracks = bl.read_tracks(tmp_path / "a.parquet")
        assert (tracks.length_unit, tracks.align("2000-01-04").t[0]) == (unit, 3)


@pytest.mark.parametrize(("kind", "advice"), [("datetime", r"posixtime\(t\)"), ("table", "writetable")])
def test_an_object_of_matlab_is_refused_and_not_passed_over(tmp_path, kind, advice):
    with h5py.File(tmp_path / "a.mat", "w") as store:
        store["t"] = np.zeros((1, 6), "u4")
        store["t"].attrs.update(MATLAB_class=np.bytes_(kind), MATLAB_object_decode=3)
        if kind != "table":
            store["XY"] = XY.T
    with fails("tracks:object", advice):
        bl.read_tracks(tmp_path / "a.mat")


def test_a_swap_of_labels_is_no_box_but_wraps_one_way_are():
    angle = 0.03 * np.arange(60)[:, None] + np.pi / 2 * np.arange(4)
    ring = np.stack([np.cos(angle), np.sin(angle)], axis=1)
    ring[5, :, [0, 2]] = ring[5, :, [2, 0]]
    tracks = bl.read_tracks(rows_of(ring))
    assert (bl.analyze(tracks).n, len(logged(tracks, "tracks:swaps"))) == (4, 1)
    drift = np.stack([angle % 1, angle * 0 + np.arange(4)], axis=1)
    with fails("tracks:periodic"):
        bl.analyze(rows_of(drift))


def test_a_start_at_the_corner_of_a_box_is_not_lost():
    start, steps = np.array([[0, 0.1, 0.5], [0, 0.5, 0.1]]), 0.01 * np.arange(9)[:, None, None]
    lattice = (start + steps * np.array([[-1], [1]])) % 1
    for period in (1, 1), False:
        assert bl.read_tracks(rows_of(lattice), period=period).align().t[0] == 0
    lattice[1:, :, 0] = 0.4 + steps[1:, 0]
    assert bl.read_tracks(rows_of(lattice), period=(1, 1)).align().t[0] == 1


def test_a_lone_part_of_a_date_is_left_alone():
    table = pd.DataFrame({"id": TABLE["id"], "day": FRAME, "min": FRAME % 3, "x": TABLE["x"], "y": TABLE["y"]})
    assert bl.read_tracks(table).align().t.tolist() == list(range(STEPS))
