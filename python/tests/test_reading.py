"""A file as people save it reads as the clean one does, or says why not."""

import datetime
import itertools

import braidlab as bl
import braidlab._formats.text
import h5py
import numpy as np
import pandas as pd
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from scipy.io import savemat
from support import fails, orbits

XY = orbits(3, 30).round(4) * 8
ROWS = [(p + 1, s, *XY[s, :, p].round(4).tolist()) for p in range(3) for s in range(30)]
TABLE = pd.DataFrame(ROWS, columns=["id", "frame", "x", "y"])


def text(header="id,frame,x,y", row="{0},{1},{2},{3}", rows=ROWS, end="\n"):
    return end.join([header] * bool(header) + [row.format(*each) for each in rows]) + end


def commas(content, delimiter):
    return content.replace(",", delimiter).replace(".", ",")


def dated(form, start=datetime.datetime(2024, 2, 13)):
    return text(
        "id,time,x,y", rows=[(p, f"{start + datetime.timedelta(seconds=s):{form}}", x, y) for p, s, x, y in ROWS]
    )


def wide(header):
    return text(header, ",".join(["{}"] * 7), [(s, *XY[s].T.ravel()) for s in range(30)])


@pytest.fixture(params=["cleaned", "in place"])
def read(request, tmp_path, monkeypatch):
    if request.param == "in place":  # as a large file is
        monkeypatch.setattr(bl._formats.text, "_HEAD_BYTES", 700)

    def read(content, **options):
        (path := tmp_path / "tracks.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return bl.read_tracks(path, **options)

    return read


def check(tracks, ids=(1, 2, 3)):
    aligned = tracks.align()
    assert aligned.xy == pytest.approx(XY, abs=1e-12)
    assert (aligned.ids, (aligned.t - aligned.t[0]).tolist()) == (list(ids), list(range(30)))


UNITS = text("id,frame,X (µm),Y (µm)")
SAME = {
    "clean": text(),
    **{name: UNITS.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252")},
    "windows": text(end="\r\n"),
    "old mac": text(end="\r"),
    "no last newline": text()[:-1],
    **{f"delimiter {each!r}": text().replace(",", each) for each in ("\t", ";", " ", "   ", " | ", ", ")},
    **{f"decimal commas {each!r}": commas(text(), each) for each in "\t; "},
    "quoted decimal commas": text(row='{0};{1};"{2}";"{3}"').replace(".", ",").replace(";", ","),
    "quoted": text('"id","frame","x","y"', '"{0}","{1}","{2}","{3}"'),
    "titles": "sep=,\nRun 7, tank 2\nFrames,30,25\n\n# a, b, c, d, e, f\n" + text(),
    "long preamble": "# setting 1 2 3\n" * 900 + text(),
    "late comment and header": text() + "# more\n" + text(rows=ROWS[:2]),
    "comments within": text().replace("\n2,0,", "\n# next, after a, b, c, d\n% more\n2,0,") + "# end",
    "header in a comment": "# camera: 25\n# id frame x/m y/m z/m\n" + text("", "{0}\t{1}\t{2}\t{3}\t1.7"),
    "units with spaces": UNITS.replace(",", " "),
    "TrackMate": text(
        "LABEL,ID,TRACK_ID,POSITION_X,POSITION_Y,POSITION_T\nLabel,Spot ID,Track ID,X,Y,T\n,,,(micron),(micron),(sec)",
        "ID{0}{1},{0}{1},{0},{2},{3},{1}",
    ),
    "trackpy": text(",y,x,mass,frame,particle", "{1},{3},{2},9.5,{1},{0}"),
    "capitals": text("ID,Frame,X_px,Y_px"),
    "empty rows and cells": text("id,frame,x,y,note,", "{0},{1},{2},{3},,\n\n,,,,,"),
    "trailing delimiter": text(row="{0},{1},{2},{3},"),
    "float ids": text(row="{0:.3e},{1}.0,{2},{3}").replace("1.000e+00,5.0", "1,5"),
    "unsorted and repeated": text(rows=ROWS[::-2] + ROWS),
    "joined files": text(rows=ROWS[:40]) + text(rows=ROWS[40:]),
    "typographic minus": text().replace("-", "\u2212"),
    "offsets": dated("%Y-%m-%d %H:%M:%S+00:00").replace(" 00:00:07+00", "T02:00:07+02"),
    "day first": dated("%d/%m/%Y %H:%M:%S"),
    "month first": dated("%m/%d/%y %I:%M:%S %p"),
    "UTC+2": dated("%Y-%m-%d %H:%M:%S UTC").replace(" 00:00:07 UTC", " 02:00:07 UTC+2"),
    "compact dates": dated("%Y%m%d%H%M%S", datetime.datetime(2023, 12, 31, 23, 59, 50)),
    "minutes": dated("%M:%S.0"),
    "month names": dated("%d-%b-%Y %H:%M:%S"),
    "time of day": dated("%H:%M:%S"),
    "date and time apart": dated("%Y-%m-%d,%H:%M:%S", datetime.datetime(2024, 1, 1, 23, 59, 50)).replace(
        "time", "date,time"
    ),
    "wide": wide("t,x1,y1,x2,y2,x3,y3"),
    "wide with names first": wide("Time (s),1_X,1_Y,2_X,2_Y,3_X,3_Y"),
}


@pytest.mark.parametrize("name", SAME)
def test_ways_of_saving(read, name):
    check(read(SAME[name]))


@pytest.mark.parametrize("row", ["{0} {1} {2} {3}", "{1},{0},{2},{3}", "{2};{3};{1};{0}"])
def test_no_header_says_what_it_took(read, row):
    with pytest.warns(bl.BraidlabWarning, match="no header"):
        check(read(text("", row)))


def test_a_footer_is_no_track(read):
    with pytest.warns(bl.BraidlabWarning, match="no id or no time, on line 92"):
        assert read(text() + "Total,,1.5,2.5\n").ids == [1, 2, 3]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (text(rows=[("#2" if p == 2 else p, *rest) for p, *rest in ROWS]), "30 rows that start #2"),
        (wide("t,x1,y1,x2,y2,x3,yy3"), "x3, yy3"),
        (wide("t,x1,y1,x2,y2,vel_x,vel_y"), "vel_x, vel_y"),
    ],
)
def test_no_track_goes_unreported(read, content, words):
    with pytest.warns(bl.BraidlabWarning, match=words):
        assert len(read(content)) == 2


def test_windows_of_dates(read):
    tracks = read(dated("%Y-%m-%d %H:%M:%S"))
    for gap in ("1s", 1, np.timedelta64(1, "s"), datetime.timedelta(seconds=1)):
        assert len(tracks.align(datetime.date(2024, 2, 13), "2024-02-13T01:00:09+01:00", gap).t) == 10
    shortened = read(dated("%Y-%m-%d %H:%M:%S").rsplit("\n", 3)[0] + "\n").align()
    assert shortened.report == ("The window is 2024-02-13T00:00:00Z to 2024-02-13T00:00:27Z, which all tracks span.",)


def test_names_stay_text(read):
    check(read(text(row="#{0},{1},{2},{3}")), ["#1", "#2", "#3"])
    check(read(text(rows=[(["1.1", "1.10", "1.2"][p - 1], *rest) for p, *rest in ROWS])), ["1.1", "1.10", "1.2"])
    check(read(text(row="{0},{1},{2},{3}").replace("\n3,", "\nNA,")), [1, 2, "NA"])
    with pytest.warns(bl.BraidlabWarning, match="encoding="):
        check(read(text(row="é{0},{1},{2},{3}").encode("cp1252")), ["é1", "é2", "é3"])
    check(read(text(row="ж{0},{1},{2},{3}").encode("cp1251"), encoding="cp1251"), ["ж1", "ж2", "ж3"])


@pytest.mark.parametrize(
    ("content", "words", "options"),
    [
        (text("id,frame,col,row"), "x= and y=", {"x": "COL", "y": "row"}),
        (text("", "{0},{1},{2},{3},1.5"), "--x", {"id": 0, "time": 1, "x": 2, "y": "3"}),
        (text("id,frame,x,y,T", "{0},{1},{2},{3},{2}"), "T and frame", {"time": "frame"}),
        (wide(""), "layout=tpc", {"layout": "tpc"}),
        (wide("t,x,y,x,y,x,y"), "layout=tpc", {"layout": "tpc"}),
        (text("id,frame,x/m,y,x/px", "{0},{1},{2},{3},7"), "x=", {"x": "x/m"}),
        (dated("%d/%m/%Y %H:%M:%S", datetime.datetime(2024, 2, 1)), "dayfirst", {"dayfirst": True}),
    ],
)
def test_ambiguity_names_the_option_that_settles_it(read, content, words, options):
    with fails("tracks:ambiguous", words):
        read(content)
    check(read(content, **options))


def test_a_comma_that_could_be_thousands(read):
    content = "id\tt\tx\ty\n" + "".join(f"{p}\t{s}\t{p},{s}25\t1\n" for p in (1, 2) for s in (1, 2))
    with fails("tracks:ambiguous", "decimal="):
        read(content)
    assert [read(content, decimal=sign).align().xy[0, 0, 0] for sign in ",."] == [1.125, 1125]


@pytest.mark.parametrize(
    ("content", "cause", "words"),
    [
        ("", "empty", "empty"),
        ("id,frame,x,y\n", "empty", "no rows"),
        (bytes(range(256)), "badfile", "binary"),
        (text() + "3,30", "truncated", "line 92"),
        (text("id,frame,x,z"), "nocolumn", "no column for y"),
        (text(row="{0},{1},{2},"), "nocolumn", "for y is empty"),
        (text("who,frame,x,y"), "nocolumn", "no column for id"),
        ("# c\n" + text(rows=[*ROWS[:5], (1, 5, "abc", 2), *ROWS[6:]]), "badcell", "line 8 has 'abc'"),
        (text(rows=[*ROWS, (1, 31, "2,5", 2)]), "badfile", "line 92 has more"),
        (text(rows=[*ROWS, (1, 0, 2, 2)]), "conflict", r"Track 1 .*time 0: .*line 2 and .*line 92.*--repeats"),
        (text(rows=[*ROWS, (1, "inf", 2, 2)]), "notfinite", "line 92"),
        (dated("%Y-%m-%d %H:%M:%SZ").replace("07Z", "07"), "ambiguous", "line 9 .* no offset"),
        (dated("%H:%M:%S", datetime.datetime(2024, 1, 1, 23, 59, 50)), "ambiguous", "midnight at line 12"),
        (dated("%Y-%m-%d %H:%M:%S CEST"), "badcell", "zone's name"),
        (b"\x93NUMPY\x01\x00", "badfile", "truncated"),
        (b"PK\x03\x04", "badfile", "truncated"),
        ("<TrackMate><Model>", "badfile", "truncated"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><TrackMate>&b;</TrackMate>', "entities", "entities"),
    ],
)
def test_bad_files(read, content, cause, words):
    with fails(f"tracks:{cause}", words):
        read(content).align()


@settings(max_examples=150, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.sampled_from(sorted(SAME)),
    st.lists(st.tuples(st.integers(0, 200), st.integers(0, 9), st.binary(max_size=3)), max_size=3),
)
@pytest.mark.filterwarnings("ignore::braidlab.BraidlabWarning")
def test_damaged_text_never_gives_a_foreign_error(read, name, edits):
    content = SAME[name] if isinstance(SAME[name], bytes) else SAME[name].encode()
    for at, removed, added in edits:
        content = content[:at] + added + content[at + removed :]
    try:
        assert np.isfinite(read(content).align().xy).all()
    except bl.InputError as error:
        message = str(error)
    else:
        return
    assert message.isprintable()
    assert "damaged or" not in message  # which stands for an error that no reader foresaw


def test_several_files_a_folder_and_a_dataframe(tmp_path):
    for track, rows in TABLE.groupby("id"):
        rows.drop(columns="id").to_csv(tmp_path / f"p{track}.csv", index=False)
    check(bl.read_tracks(tmp_path), ["p1", "p2", "p3"])
    check(bl.read_tracks(sorted(tmp_path.iterdir(), reverse=True)), ["p1", "p2", "p3"])
    check(bl.read_tracks(TABLE.set_index("frame")))
    check(bl.read_tracks(TABLE.pivot(index="frame", columns="id").set_axis(pd.to_datetime(range(30), unit="s"))))
    check(bl.read_tracks(TABLE.astype({"id": pd.CategoricalDtype([9, 3, 2, 1]), "x": "Float64"})))
    check(bl.read_tracks(TABLE.assign(frame=pd.to_datetime(TABLE.frame, unit="s"))))
    with fails("tracks:nofile", "No such file"):
        bl.read_tracks(tmp_path / "absent.csv")


def test_workbooks(tmp_path):
    with pd.ExcelWriter(path := tmp_path / "a.xlsx") as book:
        TABLE.assign(frame=pd.to_datetime(TABLE.frame, unit="s")).to_excel(
            book, sheet_name="data", startrow=2, startcol=1
        )
        TABLE.head(1).to_excel(book, sheet_name="notes")
    with fails("tracks:ambiguous", "data, notes"):
        bl.read_tracks(path)
    check(bl.read_tracks(path, sheet="data"))
    TABLE.set_index(["id", "frame"]).to_excel(path)
    check(bl.read_tracks(path))


def test_arrays(tmp_path):
    t = np.arange(30.0) + 5
    np.save(tmp_path / "a.npy", XY.transpose(0, 2, 1))
    np.savez(tmp_path / "b.npz", x=XY[:, 0], y=XY[:, 1], t=t)
    savemat(tmp_path / "c.mat", {"Z": XY[:, 0] + 1j * XY[:, 1], "ti": t, "note": "text"})
    with h5py.File(tmp_path / "d.mat", "w", userblock_size=512) as file:
        file.update(XY=XY.T, time=t[:, None])
    with fails("braid:braid:badarg", "layout"):
        bl.read_tracks(tmp_path / "a.npy")
    check(bl.read_tracks(tmp_path / "a.npy", layout="tpc"), range(3))
    for name in ("b.npz", "c.mat", "d.mat"):
        check(tracks := bl.read_tracks(tmp_path / name), range(3))
        assert tracks.align().t[0] == 5
    savemat(tmp_path / "f.mat", {"data": TABLE.assign(z=1.5).to_numpy()})
    check(bl.read_tracks(tmp_path / "f.mat", id=0, time=1, x=2, y=3))
    savemat(tmp_path / "g.mat", {"run": {"x": XY[:, 0], "y": XY[:, 1], "ids": [7, 5, 6]}})
    with pytest.warns(bl.BraidlabWarning, match="30 times by 3 tracks"):
        check(bl.read_tracks(tmp_path / "g.mat"), [7, 5, 6])
    np.savez(tmp_path / "e.npz", **TABLE)
    check(bl.read_tracks(tmp_path / "e.npz"))


def test_nothing_is_unpickled(tmp_path):
    np.save(tmp_path / "a.npy", np.array([{}]))
    np.savez(tmp_path / "a.npz", xy=np.array([{}]))
    for path in tmp_path.iterdir():
        with fails("tracks:pickled"):
            bl.read_tracks(path)


def test_trackmate_models(read):
    spots = text("", '<Spot ID="{0}_{1}" FRAME="{1}" POSITION_T="{1}" POSITION_X="{2}" POSITION_Y="{3}"/>')

    def model(extra=""):
        edge = '<Edge SPOT_SOURCE_ID="{0}_{2}" SPOT_TARGET_ID="{0}_{1}"/>'
        edges = ["".join(edge.format(p, *pair) for pair in itertools.pairwise(range(30))) for p in (1, 2, 3)]
        tracks = "".join(f'<Track TRACK_ID="{p}">{each}{extra * (p == 1)}</Track>' for p, each in enumerate(edges, 1))
        return f'<?xml version="1.0"?><TrackMate>{spots}<Spot ID="s" FRAME="9" POSITION_T="9"/>{tracks}</TrackMate>'

    check(read(model()))
    with pytest.warns(bl.BraidlabWarning, match="split or merge"):
        assert len(read(model('<Edge SPOT_SOURCE_ID="1_8" SPOT_TARGET_ID="s"/>'))) == 5


def test_alignment_reports_what_it_does():
    late = pd.DataFrame({"id": "late", "frame": [40, 41], "x": 0, "y": 0})
    tracks = bl.read_tracks(pd.concat([TABLE.drop(index=[3, 4]), late]))
    aligned = tracks.align()
    assert (aligned.dropped, aligned.filled.tolist(), len(aligned.report)) == (["late"], [2, 0, 0], 3)
    assert tracks.align(max_gap=2, start=0, stop=9.5).dropped == [1, "late"]
    with pytest.warns(bl.BraidlabWarning) as said:
        assert bl.databraid(tracks) == bl.databraid(aligned)
    assert tuple(str(each.message) for each in said) == aligned.report
    with fails("tracks:nowindow", "Try start 0 and stop 29"):
        tracks.align(20, 40)
    bl.prop(memory_limit=1e5)
    with fails("limit:memory", "clock"):
        bl.read_tracks(pd.DataFrame({"id": np.arange(900) % 30, "t": range(900), "x": 0, "y": 0})).align()
