"""A flag that a refusal suggests works when it is given; and every command reads whatever one does."""

import json
import re

import formats
import h5py
import numpy as np
import pandas as pd
import pytest
from braidlab._cli.main import main
from formats import FRAME, TABLE, XY, X, Y
from scipy.io import savemat
from support import ROOT


def text(table, **options):
    return lambda path: table.to_csv(path, index=False, **options)


def matlab(**variables):
    return lambda path: savemat(path, variables)


def hdf5(datasets):
    def write(path):
        with h5py.File(path, "w") as store:
            store.update(datasets)

    return write


def workbook(path):
    with pd.ExcelWriter(path) as book:
        for name in "one", "two":
            TABLE.to_excel(book, sheet_name=name, index=False)


def cell_each(*columns):
    cell = np.empty(3, object)
    cell[:] = [np.stack(columns, axis=1)[k::3] for k in range(3)]
    return cell


RECORDS, NO_TIME = TABLE.to_records(index=False), TABLE.drop(columns="frame")
DAY_FIRST = (pd.Timestamp("2024-02-01") + pd.to_timedelta(FRAME, "h")).strftime("%d/%m/%Y %H:%M")
THOUSANDS = {axis: [f"{value:.3f}".replace(".", ",") for value in TABLE[axis]] for axis in "xy"}
# For each file: what writes it, and the flags that its refusal must name and that then give the tracks.
REFUSED = {
    "no-id.csv": (text(TABLE.rename(columns={"id": "who"})), "--id who"),
    "no-time.csv": (text(TABLE.rename(columns={"frame": "when"})), "--time when"),
    "no-position.csv": (text(TABLE.rename(columns={"x": "u", "y": "w"})), "--x u --y w"),
    "image.csv": (text(TABLE.rename(columns={"x": "col", "y": "row"})), "--x col --y row"),
    "two-x.csv": (text(TABLE.assign(**{"x (px)": 2 * X})), "--x x"),
    "two-times.csv": (text(TABLE.assign(t=FRAME % 5)), "--time frame"),
    "two-clocks.csv": (text(NO_TIME.assign(gps_time=FRAME, lap_time=FRAME % 5)), "--time gps_time"),
    "no-year.csv": (text(NO_TIME.assign(month=1 + FRAME // 12, day=FRAME % 12, count=FRAME)), "--time count"),
    "counter.csv": (text(TABLE.assign(id=range(len(X)), a_id=TABLE["id"], b_id=0)), "--id a_id"),
    "dates.csv": (text(NO_TIME.assign(time=DAY_FIRST)), "--dayfirst"),
    "commas.csv": (text(TABLE.assign(**THOUSANDS), sep="\t"), "--decimal ,"),
    "repeats.csv": (text(pd.concat([TABLE, TABLE[:1].assign(x=99)])), "--repeats first"),
    "sheets.xlsx": (workbook, "--sheet two"),
    "arrays.mat": (matlab(a=XY, b=2 * XY), "--x a"),
    "turned.mat": (matlab(t=np.arange(24), x=XY[:, 0].T, y=XY[:, 1].T), "--layout pt"),
    "cells.mat": (matlab(a=cell_each(FRAME, 2 * FRAME, X, Y)), "--time 0 --x 2 --y 3"),
    "columns.mat": (matlab(a=cell_each(FRAME, X, Y, -X)), "--x 1 --y 2"),
    "arrays.h5": (hdf5({"a/xy": XY, "b/xy": 2 * XY}), "--x a/xy"),
    "turned.h5": (hdf5({"xy": XY.swapaxes(1, 2)}), "--layout tpc"),
    "tables.h5": (hdf5({"a": RECORDS, "b/c": RECORDS[::2]}), "--sheet a"),
    "groups.h5": (hdf5({f"{run}/{axis}": XY[:, k] for run in "ab" for k, axis in enumerate("xy")}), "--sheet b"),
    "tilted.dump": (lambda path: formats.lammps(path, "pp", tilt=[3, 0, 0]), "--no-period"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_suggested_flag_gives_the_tracks(tmp_path, capsys, name):
    write, flags = REFUSED[name]
    write(path := tmp_path / name)
    command = ["convert", str(path), "-o", str(tmp_path / "tidy.csv")]
    assert main(command) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert set(re.findall(r"--[a-z-]+", flags)) <= set(re.findall(r"--[a-z-]+", line)), line
    assert main([*command, *flags.split()]) == 0, capsys.readouterr().err
    tidy = pd.read_csv(tmp_path / "tidy.csv").sort_values(["time", "id"])
    assert tidy[["x", "y"]].to_numpy() == pytest.approx(np.c_[X, Y], abs=1e-5)


def shared_cases():
    lists = sorted((ROOT.parent / "shared" / "files").rglob("cases.jsonl"))
    cases = [(json.loads(line), each.parent) for each in lists for line in each.read_text("utf-8").splitlines()]
    return [pytest.param(case, folder, id=case["name"]) for case, folder in cases]


VALUES = {
    **{"--id": "0", "--time": "1", "--x": "2", "--y": "3", "--layout": "tpc", "--decimal": ","},
    **{"--repeats": "first", "--collisions": "drop", "--period": "100 100", "--sheet": "Sheet1", "--point": "each"},
}


@pytest.mark.parametrize(("case", "folder"), shared_cases())
def test_the_shared_cases(case, folder, tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(folder)
    monkeypatch.setenv("HOME", str(folder))
    if "error" not in case["want"]:
        at = [*case["args"], "--angle"].index("--angle")  # only a braid has one
        arguments = case["args"][:at] + case["args"][at + 2 :]
        for command in ["rates"], ["map"], ["mixing"], ["groups"], ["convert", "-o", str(tmp_path / "tidy.csv")]:
            assert main([*command, *arguments]) == 0, (command, capsys.readouterr().err)
        return
    assert main(["analyze", *case["args"]]) == 2
    refusal = capsys.readouterr().err
    # --missing is offered only in case the jumps go to one place, which in these files they do not.
    for flag in set(re.findall(r"--[a-z-]+", refusal)) - {"--missing"}:
        command = "rates" if f"braidlab rates {flag}" in refusal else "analyze"
        status = main([command, *case["args"], flag, *VALUES.get(flag, "").split()])
        assert status == 0 or capsys.readouterr().err != refusal, flag
