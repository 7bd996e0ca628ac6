"""The shortcuts for large tables give what the general way does."""

import warnings

import braidlab as bl
import numpy as np
import pandas as pd
import pytest
from braidlab._formats import numeric, samples, text
from support import orbits

STEPS, N = 3000, 7


def table(by_time):
    xy, (step, particle) = orbits(N, STEPS), np.indices((STEPS, N)).reshape(2, -1)
    rows = pd.DataFrame({"frame": step, "id": particle, "x": xy[:, 0].ravel(), "y": xy[:, 1].ravel()}).round(7)
    return rows if by_time else rows.sort_values(["id", "frame"], ignore_index=True)


def outcome(path):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            tracks = bl.read_tracks(path)
            result = tracks, tracks.align()
        except bl.InputError as error:
            result = str(error)
    return result, [str(each.message) for each in caught]


def at(row, **cells):
    return lambda t: t.assign(**{name: t[name].astype(object).mask(t.index == row, v) for name, v in cells.items()})


CHANGES = {
    "plain": (True, lambda t: t),
    "far ids": (True, lambda t: t.assign(id=t.id * 10**12 - 5)),
    "sparse ids": (True, lambda t: t.assign(id=t.id * 50 + 1)),
    "other order": (True, lambda t: t[["y", "id", "x", "frame"]]),
    "missing": (True, at(9000, x=np.nan)),
    "sentinel": (True, at(9000, x=-999, y=-999)),
    "repeat": (True, at(9001, frame=5)),
    "wraps": (True, lambda t: t.assign(x=(t.x + t.frame / 10) % 9)),
    "shuffled": (True, lambda t: t.sample(frac=1, random_state=1)),
    "no id": (False, at(9000, id=np.nan)),
    "dotted id": (False, at(9000, id="1.10")),
    "text": (False, at(9000, y="lost")),
    "nanoseconds": (False, lambda t: t.assign(frame=t.frame * 10**9 + 17 * 10**17)),
}


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize(("by_time", "sep", "end"), [(True, ",", "\n"), (False, "\t", "\r\n")])
def test_the_shortcuts_change_nothing(tmp_path, monkeypatch, change, by_time, sep, end):
    is_plain, changed = CHANGES[change]
    changed(table(by_time)).to_csv(path := tmp_path / "tracks.csv", index=False, sep=sep, lineterminator=end)
    monkeypatch.setattr(text, "_HEAD_BYTES", 5000)
    read, tables = numeric.table, []
    monkeypatch.setattr(numeric, "table", lambda *given: tables.append(read(*given)) or tables[-1])
    quick = outcome(path)
    assert (tables[0] is not None) == is_plain
    monkeypatch.setattr(numeric, "table", lambda *_: None)
    monkeypatch.setattr(samples.Samples, "as_frames", lambda _: None)
    assert quick == outcome(path)
