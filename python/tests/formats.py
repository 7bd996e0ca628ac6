"""One motion in every format, by the format's own writer where there is one."""

import bz2
import datetime
import gzip
import importlib
import lzma
import warnings
import zipfile

import h5py
import numpy as np
import pandas as pd
from scipy.io import savemat
from support import lacking, orbits

STEPS, N = 24, 3
XY = (orbits(N, STEPS) * 8 + 20).round(3)
FRAME, TRACK = np.repeat(np.arange(STEPS), N), np.tile(np.arange(N), STEPS)
X, Y = XY[:, 0].ravel(), XY[:, 1].ravel()
TABLE = pd.DataFrame({"id": TRACK, "frame": FRAME, "x": X, "y": Y})
DATES = pd.Timestamp("2024-05-17") + pd.to_timedelta(FRAME, "s")
NUMBERS, LETTERS = [0, 1, 2], ["a", "b", "c"]
# Two points whose mean is the position, as (frame, track, point, x y score).
POSES = np.stack([np.c_[X + side, Y - 2 * side, 0.9 + 0 * X] for side in (1, -1)], 1).reshape(STEPS, N, 2, 3)

# For each name: a function that writes to a path, and the ids that reading must give.
WRITERS = {}


def library(name):
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return importlib.import_module(name)
    except ImportError:
        return lacking(name)


def writes(name, ids=NUMBERS):
    def register(writer):
        WRITERS[name] = writer, ids
        return writer

    return register


def written(name, folder):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        WRITERS[name][0](folder / name)
    return folder / name


def csv(name, columns, ids=NUMBERS, **options):
    writes(name, ids)(lambda path: pd.DataFrame(columns).to_csv(path, index=False, **options))


NAMED = np.array(LETTERS)[TRACK]
csv("plain.csv", TABLE)
csv(
    "movebank.csv",
    {
        "event-id": range(len(X)),
        "visible": "true",
        "timestamp": DATES,
        "location-long": X,
        "location-lat": Y,
        "tag-local-identifier": FRAME // 9,
        "individual-local-identifier": NAMED,
    },
    LETTERS,
)
csv(
    "movebank-tags.csv",
    {
        "timestamp": DATES,
        "location_long": X,
        "location_lat": Y,
        "tag_local_identifier": TRACK,
        "individual_local_identifier": "",
    },
)
csv("ais.csv", {"MMSI": TRACK, "BaseDateTime": DATES, "LAT": Y, "LON": X, "Name": "TUG"})
csv(
    "ais-names.csv",
    {"# Timestamp": DATES.strftime("%d/%m/%Y %H:%M:%S"), "MMSI": TRACK, "Latitude": Y, "Longitude": X, "Name": NAMED},
    LETTERS,
)
csv(
    "mtrackj.csv",
    {
        "Nr": range(len(X)),
        "CID": 1 + TRACK // 2,
        "TID": 1 + TRACK % 2,
        "PID": FRAME + 1,
        "x [um]": X,
        "y [um]": Y,
        "t [sec]": FRAME,
    },
    ["1-1", "1-2", "2-1"],
)
csv("animalta.csv", {"Frame": FRAME, "Time": FRAME, "Arena": 0, "Ind": TRACK, "X": X, "Y": Y}, sep=";")
csv("mot.txt", dict(enumerate((FRAME, TRACK, (X - 2).round(3), (Y - 3).round(3), 4.0, 6.0, 1, 1, 0.5))), header=False)
csv(
    "r.csv",
    {"X": range(1, len(X) + 1), "id": range(len(X)), "fish_id": TRACK, "utc_timestamp_s": FRAME, "x": X, "y": Y},
)


@writes("metrica.csv", ["Player1", "Player2", "Player3"])
def _(path):
    head = ",,,Home,,Home,,Home,,,\n,,,1,,2,,3,,,\nPeriod,Frame,Time [s],Player1,,Player2,,Player3,,Ball,\n"
    path.write_text(head + "".join(f"1,{k},{k},{','.join(map(str, XY[k].T.ravel()))},0.5,0.5\n" for k in range(STEPS)))


def trex(path, save):
    path.mkdir()
    for k, name in enumerate(LETTERS):
        series = {
            "frame": np.arange(STEPS),
            "X#wcentroid": XY[:, 0, k],
            "Y#wcentroid": XY[:, 1, k],
            "missing": np.zeros(STEPS),
        }
        save(path / name, series)


writes("trex-csv", LETTERS)(
    lambda path: trex(path, lambda to, series: pd.DataFrame(series).to_csv(f"{to}.csv", index=False))
)
writes("trex-npz", LETTERS)(
    lambda path: trex(path, lambda to, series: np.savez(to, id=[7], frame_segments=np.eye(2), **series))
)


def deeplabcut():
    levels = [["net"], LETTERS, ["snout", "tail"], ["x", "y", "likelihood"]]
    header = pd.MultiIndex.from_product(levels, names=["scorer", "individuals", "bodyparts", "coords"])
    return pd.DataFrame(POSES.reshape(STEPS, -1).round(3), columns=header)


def to_hdf(frame, path, **options):
    library("tables")
    frame.to_hdf(path, key="tracks", **options)


writes("deeplabcut.csv", LETTERS)(lambda path: deeplabcut().to_csv(path))
writes("deeplabcut.h5", LETTERS)(lambda path: to_hdf(deeplabcut(), path, format="table"))
writes("deeplabcut-fixed.h5", LETTERS)(lambda path: to_hdf(deeplabcut(), path))
writes("fixed.h5")(lambda path: to_hdf(TABLE.assign(frame=DATES, note="text").set_index(["frame", "id"]), path))
writes("table.h5", LETTERS)(
    lambda path: to_hdf(TABLE.assign(id=NAMED).set_index("frame"), path, format="table", complevel=5)
)
writes("categories.h5", LETTERS)(
    lambda path: to_hdf(TABLE.assign(id=pd.Categorical(NAMED), frame=DATES), path, format="table", data_columns=True)
)


def trackpy(path, store):
    library("tables")
    with getattr(library("trackpy"), store)(str(path)) as frames:
        for _, rows in TABLE.rename(columns={"id": "particle"}).groupby("frame"):
            frames.put(rows)


for store in ("PandasHDFStore", "PandasHDFStoreBig", "PandasHDFStoreSingleNode"):
    writes(f"{store}.h5")(lambda path, store=store: trackpy(path, store))


def sleap():
    io = library("sleap_io")
    video = io.Video("movie.mp4", open_backend=False, backend_metadata={"shape": (STEPS, 64, 64, 1)})
    tracks = [io.Track(name) for name in LETTERS]
    return io, io.Labels.from_numpy(
        POSES.round(3), [video], io.Skeleton(["snout", "tail"]), tracks, return_confidence=True
    )


@writes("sleap.csv", LETTERS)
def _(path):
    io, labels = sleap()
    io.save_csv(labels, str(path))


def sleap_analysis(path, preset):
    io, labels = sleap()
    io.save_analysis_h5(labels, str(path), preset=preset)


for preset in ("matlab", "standard"):
    writes(f"sleap-{preset}.h5", LETTERS)(lambda path, preset=preset: sleap_analysis(path, preset))


@writes("boats.gpx", LETTERS)
def _(path):
    gpx = library("gpxpy.gpx")
    document, start = gpx.GPX(), datetime.datetime(2024, 5, 17, tzinfo=datetime.timezone.utc)
    for k, name in enumerate(LETTERS):
        points = [
            gpx.GPXTrackPoint(y, x, time=start + datetime.timedelta(seconds=s))
            for s, (x, y) in enumerate(XY[:, :, k].tolist())
        ]
        document.tracks.append(gpx.GPXTrack(name))
        document.tracks[-1].segments += [gpx.GPXTrackSegment(points[:9]), gpx.GPXTrackSegment(points[9:])]
    path.write_text(document.to_xml())


def lammps(path, boundaries="ff", tilt=None, width=lambda step: 40):
    io = library("lammpsio")
    snapshots = [io.Snapshot(N, io.Box([0, 0, -1], [width(step), 50, 1], tilt), step) for step in range(STEPS)]
    for step, snapshot in enumerate(snapshots):
        snapshot.id, snapshot.position = [3, 2, 1], np.c_[XY[step].T[::-1], np.zeros(N)]
    io.DumpFile.create(str(path), {"id": 0, "position": (1, 2, 3)}, snapshots)
    path.write_text(path.read_text().replace("pp pp pp", f"{boundaries} {boundaries} pp"))


writes("dump.lammpstrj", [1, 2, 3])(lammps)


def xyz(path, form="extxyz", **box):
    atoms = [library("ase").Atoms("Ar3", np.c_[frame.T, np.zeros(N)], **box) for frame in XY]
    library("ase.io").write(path, atoms, format=form)


writes("plain.xyz")(lambda path: xyz(path, "xyz"))
writes("extended.xyz")(lambda path: xyz(path, cell=[40, 50, 1], pbc=False))


def netcdf(path, variables, form="NETCDF4", endian="native"):
    """Each variable is its dimensions, its values and its attributes."""
    with library("netCDF4").Dataset(path, "w", format=form) as store:
        for name, (dims, values, attributes) in variables.items():
            for dim, size in zip(dims, np.shape(values), strict=True):
                if dim not in store.dimensions:
                    store.createDimension(dim, size)
            kind = np.asarray(values).dtype
            kind = str if kind.kind == "O" else kind.newbyteorder(">") if endian == "big" else kind
            own = store.createVariable(name, kind, dims, endian=endian, fill_value=attributes.get("_FillValue"))
            own.set_auto_maskandscale(False)
            own.setncatts({key: value for key, value in attributes.items() if key != "_FillValue"})
            own[:] = values


def positions(dims, order=slice(None)):
    return {"lon": (dims, X[order], {}), "lat": (dims, Y[order], {})}


BY_TRACK, HOURS = np.argsort(TRACK, kind="stable"), {"units": "hours since 2024-05-17", "standard_name": "time"}
IDS = (("traj",), np.array([7, 8, 9], "i4"), {"cf_role": "trajectory_id"})
PADDED = np.pad(
    np.stack([XY[:, 0].T, XY[:, 1].T, np.tile(np.arange(STEPS), (N, 1))]),
    [(0, 0), (0, 0), (2, 0)],
    constant_values=9.96921e36,
)
CF = {
    "rectangle": {
        "drifter": IDS,
        "time": (("time",), np.arange(STEPS, dtype="f8"), HOURS),
        "lon": (("time", "traj"), XY[:, 0], {}),
        "lat": (("time", "traj"), XY[:, 1], {}),
    },
    "incomplete": {
        "drifter": IDS,
        "obs": (("obs",), np.arange(STEPS + 2, dtype="i4"), {}),
        "east": (("traj", "obs"), PADDED[0], {"standard_name": "longitude"}),
        "north": (("traj", "obs"), PADDED[1], {"standard_name": "latitude"}),
        "launch": (("traj",), np.zeros(N), {"standard_name": "longitude"}),
        "when": (("traj", "obs"), PADDED[2], HOURS),
    },
    "contiguous": {
        "drifter": IDS,
        "count": (("traj",), np.full(N, STEPS, "i4"), {"sample_dimension": "traj"}),
        "time": (("obs",), FRAME[BY_TRACK] * 1.0, HOURS),
        **positions(("obs",), BY_TRACK),
    },
    "indexed": {
        "drifter": IDS,
        "whose": (("obs",), TRACK.astype("i4"), {"instance_dimension": "traj"}),
        "time": (("obs",), FRAME * 1.0, HOURS),
        **positions(("obs",)),
    },
    "gnome": {
        "id": (("data",), (TRACK + 7).astype("i4"), {}),
        "particle_count": (("time",), np.full(STEPS, N, "i4"), {"ragged_row_count": "particle count at nth timestep"}),
        "time": (("time",), np.arange(STEPS, dtype="f8"), HOURS),
        **positions(("data",)),
    },
    "packed": {
        "name": (
            ("traj", "letters"),
            np.array([b"7", b"8", b"9"], "S4").view("S1").reshape(N, 4),
            {"cf_role": "trajectory_id"},
        ),
        "time": (("time",), np.arange(STEPS + 1, dtype="i4"), HOURS),
        **{
            name: (
                ("traj", "time"),
                np.c_[np.round((XY[:, axis].T - 20) * 1000), [-32000] * N].astype("i2"),
                {"scale_factor": 1e-3, "add_offset": 20.0, key: np.int16(-32000)},
            )
            for axis, (name, key) in enumerate({"lon": "_FillValue", "lat": "missing_value"}.items())
        },
    },
}
for form, variables in CF.items():
    writes(f"{form}.nc", [7, 8, 9])(lambda path, own=variables: netcdf(path, own))
    writes(f"{form}-classic.nc", [7, 8, 9])(lambda path, own=variables: netcdf(path, own, "NETCDF3_64BIT_OFFSET"))
writes("big-endian.nc", [7, 8, 9])(lambda path: netcdf(path, CF["contiguous"], endian="big"))
writes("strings.nc", LETTERS)(
    lambda path: netcdf(path, CF["indexed"] | {"drifter": (IDS[0], np.array(LETTERS, object), IDS[2])})
)


def dataset():
    coordinates = {"trajectory": LETTERS, "time": DATES[::N]}
    return library("xarray").Dataset(
        {"lon": (("trajectory", "time"), XY[:, 0].T), "lat": (("trajectory", "time"), XY[:, 1].T)}, coordinates
    )


@writes("store.zarr", LETTERS)
def _(path):
    library("zarr")
    dataset().to_zarr(path)


@writes("store.zip", LETTERS)
def _(path):
    store = written("store.zarr", path.parent)
    with zipfile.ZipFile(path, "w") as archive:
        for file in store.rglob("*"):
            archive.write(file, file.relative_to(path.parent))


CELLS = np.empty(N, object)
CELLS[:] = [np.c_[XY[:, :, k], np.arange(STEPS)] for k in range(N)]
STRUCTS = np.array(
    [(name, XY[:, :1, k], XY[:, 1:, k], np.arange(STEPS) * 1.0) for k, name in enumerate(LETTERS)],
    [(field, object) for field in ("id", "X", "Y", "T")],
)
for name, value, ids in (("cells", CELLS, NUMBERS), ("structs", STRUCTS, LETTERS)):
    writes(f"{name}.mat", ids)(lambda path, value=value: savemat(path, {"tracks": value, "mask": np.eye(5)}))
    writes(f"{name}-7.3.mat", ids)(
        lambda path, value=value: library("hdf5storage").savemat(str(path), {"tracks": value})
    )


@writes("table.parquet", LETTERS)
def _(path):
    library("pyarrow")
    TABLE.assign(id=NAMED, frame=DATES.tz_localize("Europe/Paris")).set_index("frame").to_parquet(path)


for suffix, module in {"gz": gzip, "bz2": bz2, "xz": lzma}.items():
    writes(f"table.csv.{suffix}")(
        lambda path, module=module: path.write_bytes(module.compress(TABLE.to_csv().encode()))
    )


@writes("folder.zip", LETTERS)
def _(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("__MACOSX/run/._a.csv", b"\0\5")
        archive.writestr("run/README.txt", "Three walkers.")
        for name, (_, rows) in zip(LETTERS, TABLE.groupby("id"), strict=True):
            archive.writestr(f"run/{name}.csv", rows.drop(columns="id").to_csv(index=False))


SPACE = np.dstack([XY.swapaxes(1, 2), np.zeros((STEPS, N))])


@writes("run.h5md")
def h5md(path, boundary="none"):
    pyh5md = library("pyh5md")
    with pyh5md.File(path, "w", author="test") as store:
        group = store.particles_group("all")
        group.create_box(dimension=3, boundary=[boundary] * 3, store="fixed", data=[40.0, 50, 1])
        position = pyh5md.element(group, "position", store="time", shape=(N, 3), dtype=float, time=True)
        ids = pyh5md.element(group, "id", store="time", shape=(N,), dtype=int, time=True)
        for step in range(STEPS):
            position.append(np.roll(SPACE[step], step, axis=0), 10 * step, float(step))
            ids.append(np.roll(NUMBERS, step), 10 * step, float(step))


@writes("run.gsd")
def gsd(path):
    hoomd = library("gsd.hoomd")
    with hoomd.open(str(path), "w") as trajectory:
        for step in range(STEPS):
            frame = hoomd.Frame()
            frame.configuration.step, frame.configuration.box = step, [100, 120, 0, 0, 0, 0]
            frame.particles.N, frame.particles.position = N, SPACE[step]
            trajectory.append(frame)


@writes("flowtracks.h5")
def flowtracks(path):
    track = library("flowtracks.trajectory").Trajectory
    tracks = [track(SPACE[:, k], 0 * SPACE[:, k], np.arange(STEPS), k) for k in range(N)]
    library("flowtracks.io").save_particles_table(str(path), tracks)


@writes("fcd.xml", LETTERS)
def sumo(path):
    root = library("sumolib.xml.parsing").create_document("fcd-export", schema="")
    for step in range(STEPS):
        moment = root.addChild("timestep", {"time": f"{step:.2f}"})
        for name, (x, y) in zip(LETTERS, XY[step].T.tolist(), strict=True):
            moment.addChild("vehicle", {"id": name, "x": x, "y": y, "type": "car"})
        moment.addChild("person", {"id": "rider", "x": x, "y": y, "vehicle": name})
    path.write_text(root.toXML())


def hdf5(name, datasets, ids=NUMBERS, **attributes):
    @writes(name, ids)
    def write(path):
        with h5py.File(path, "w") as store:
            store.update(datasets)
            store.attrs.update(attributes)


hdf5("array.h5", {"run/xy": XY})
hdf5("matrices.h5", {"t": np.arange(STEPS), "run/x": XY[:, 0], "run/y": XY[:, 1]})
hdf5("compound.h5", {"tracks": TABLE.to_records(index=False)})
hdf5(
    "groups.h5",
    {f"{LETTERS[k]}/{name}": TABLE[name][k::N] for k in range(N) for name in ("frame", "x", "y")},
    LETTERS,
)
hdf5("idtracker.h5", {"trajectories": SPACE[:, :, :2]}, LETTERS, frames_per_second=8.0, identities_labels=LETTERS)


@writes("motive.csv", LETTERS)
def motive(path):
    """Y is up, and there is a marker beside the rigid bodies."""
    axes = [*(("Rotation", axis) for axis in "XYZW"), *(("Position", axis) for axis in "XYZ")]
    header = [("Rigid Body", name, "1F", *axis) for name in LETTERS for axis in axes]
    header += [("Marker", "a:1", "2F", *axis) for axis in axes[4:]]
    titles = [("", "Type"), ("", "Name"), ("", "ID"), ("", ""), ("Frame", "Time (Seconds)")]
    rows = [[*title, *cells] for title, cells in zip(titles, zip(*header, strict=True), strict=True)]
    for step in range(STEPS):
        bodies = [cell for x, y in XY[step].T.tolist() for cell in (0, 0, 0, 1, x, 0.25, y)]
        rows.append([step + 100, float(step), *bodies, 1, 2, 3])
    path.write_text("Format Version,1.23,Take Name,one\n\n" + "".join(",".join(map(str, row)) + "\n" for row in rows))


@writes("ethovision.xlsx", LETTERS)
def ethovision(path):
    book = library("openpyxl").Workbook()
    for k, name in enumerate(LETTERS):
        sheet = book.create_sheet(f"Track-Arena 1-Subject {k}")
        header = [["Trial time", "Recording time", "X center", "Y center"], ["s", "s", "cm", "cm"]]
        for row in [["Number of header lines:", 5], ["Subject name", name], [], *header]:
            sheet.append(row)
        for step in range(STEPS):
            sheet.append([step + 5, step + 5 - k, *XY[step, :, k].tolist()])
    book.save(path)


@writes("padded.mat")
def padded(path):
    matrices = {"frame": np.tile(np.arange(1, STEPS + 1), (N, 1)), "x": XY[:, 0].T, "y": XY[:, 1].T}
    savemat(path, {name: np.pad(matrix, ((0, 0), (0, 3))) for name, matrix in matrices.items()})


NEW_YEAR = pd.Timestamp("2023-12-31 23:59:50") + pd.to_timedelta(FRAME, "s")
PLACE = {"x": X, "y": Y}
PARTS = {part: getattr(NEW_YEAR, part) for part in ("year", "month", "day", "hour", "minute", "second")}
csv("parts.csv", {"storm": TRACK} | PARTS | PLACE)
csv("day-of-year.csv", {"id": TRACK, "year": NEW_YEAR.year, "doy": NEW_YEAR.day_of_year, "time": NEW_YEAR.time} | PLACE)
csv("date-and-hour.csv", {"id": TRACK, "date": NEW_YEAR.date} | dict(list(PARTS.items())[3:]) | PLACE)
csv("weak-names.csv", {"X": TRACK + 1, "name": "", "player": TRACK, "frame": FRAME, "lon": X, "lat": Y})
csv("prefixed.csv", {"id": TRACK, "frame": FRAME, "gps_lon": X, "gps_lat": Y})
csv("durations.csv", {"id": TRACK, "time": [str(datetime.timedelta(0, 86_390 + int(k))) for k in FRAME]} | PLACE)
writes("twins.csv")(lambda path: TABLE.set_index("frame", drop=False).to_csv(path))
