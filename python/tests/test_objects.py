"""What python.md promises of every object, and the errors that bad input gets."""

import copy
import pickle

import braidlab as bl
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import ROOT, fails, in_child, orbits

words = st.lists(st.sampled_from([-3, -2, -1, 1, 2, 3]), max_size=30)


def first_samples():
    """One of each type of the first release, which wrote them to testdata/pickles/format1.pickle."""
    tracks = bl.read_tracks(
        pd.DataFrame({"id": ["a", "a", 2, 2], "t": [0, 1, 0, 1], "x": [0, 2, 1, 1], "y": [0, 0, 1, 1]})
    )
    return {
        "Braid": bl.braid([1, -2], 4),
        "DataBraid": bl.databraid(tracks),
        "AnnBraid": bl.annbraid([1, -2], 2),
        "CFBraid": bl.cfbraid([1, -2]),
        "Loop": bl.loop([10**30, -1], basepoint=2),
        "Loop batch": bl.loop([[0.5, 1], [2, 3]]),
        "Laurent": bl.braid([1, 1]).alexpoly(centered=True),
        "Cycle": bl.braid([1, 2, 3]).cycle(),
        "TrainTrack": bl.braid([1, 2]).train(),
        "TrainTrack reducible": bl.braid([1], 3).train(),
        "Tracks": tracks,
        "AlignedTracks": tracks.align(),
    }


def second_samples():
    """One of each type of the second release. testdata/pickles/format2.pickle holds these."""
    made = first_samples()
    triangle = np.array([[0, 3, 4j]] * 3)
    return made | {
        "Analysis": bl.analyze(made["Tracks"]),
        "Description": bl.describe("1 -2"),
        "Classification": (found := bl.braid([1, -2]).classify()),
        "Piece": found.pieces[0],
        "Prongs": found.prongs,
        "Groups": bl.coherent(bl.databraid([1, -2, 4, -5] * 40)),
        "Stretching": bl.stretching(triangle),
        "Rates": bl.rates(triangle, window=2),
    }


def samples():
    """One of each type. testdata/pickles/format3.pickle holds these."""
    swelling = np.array([0, 3, 4j]) * 2.0 ** np.arange(9)[:, None]
    with pytest.warns(bl.BraidlabWarning):
        notice = bl.stretch_map(np.c_[swelling, np.full(9, np.nan)]).log[0]
    return second_samples() | {
        "StretchMap": bl.stretch_map(swelling[[0, 0]]),
        "Mixing": bl.mixing(swelling[[0] * 9]),
        "Notice": notice,
        "Link": bl.braid([1, 1]).link(),
        "BraidBatch": bl.braid_batch([bl.braid([1, -2]).paths()]),
    }


@pytest.mark.parametrize("name", samples())
def test_objects_are_values(name):
    value = samples()[name]
    for twin in (samples()[name], pickle.loads(pickle.dumps(value)), copy.deepcopy(value)):
        assert (twin, hash(twin), type(twin), repr(twin)) == (value, hash(value), type(value), repr(value))
    with pytest.raises(AttributeError):
        value.n = 3
    for attribute in (getattr(value, each) for each in dir(value) if not each.startswith("_")):
        assert not isinstance(attribute, np.ndarray) or not attribute.flags.writeable


def test_released_pickles_open_whole():
    stored = pickle.loads((ROOT / "testdata/pickles/format1.pickle").read_bytes())
    assert stored == first_samples()
    assert stored["DataBraid"].particles.tolist() == [1, 0]
    assert stored["Tracks"].align() == stored["AlignedTracks"]
    stored = pickle.loads((ROOT / "testdata/pickles/format2.pickle").read_bytes())
    assert (stored, stored["DataBraid"].ids) == (second_samples(), ["a", 2])
    stored = pickle.loads((ROOT / "testdata/pickles/format3.pickle").read_bytes())
    assert stored == samples()
    assert {type(value).__name__ for value in stored.values()} == set(bl._stored.Stored._types) - {
        "StretchStream",
        "BraidStream",
    }


def test_the_tracks_of_an_array_that_the_first_release_pickled():
    tracks = pickle.loads((ROOT / "testdata/pickles/format1-array.pickle").read_bytes())
    assert np.array_equal(tracks.align().xy, np.arange(18.0).reshape(3, 2, 3))
    assert tracks.to_dataframe().iloc[4].tolist() == [1, 1, 7, 10]


def test_a_pickle_from_a_newer_release_says_so():
    restore, (version, *state) = bl.braid([1]).__reduce__()
    with fails("pickle:newer"):
        restore(version + 1, *state)


def test_importing_loads_numpy_only():
    assert (
        in_child("import sys; print({'scipy', 'pandas', 'matplotlib', 'tqdm', 'dask'} & set(sys.modules))") == "set()\n"
    )


@given(words, words)
def test_equal_braids_hash_alike(first, second):
    a, b = bl.braid(first, 4), bl.braid(second, 4)
    assert len({a * b * b.inv(), a, a.compact(), bl.braid(bl.cfbraid(a))}) == 1
    assert a.compare(b) == -b.compare(a)
    assert (a.compare(b) == 0) == (a == b)


def test_integer_loops_are_exact_at_any_size(random):
    b, l = bl.braid([1, -2]) ** 500, bl.loop([3, -7])
    assert b.inv() * (b * l) == l
    scrambled = bl.braid("random", 20, 60_000, seed=1) * bl.loop(20)
    assert max(abs(scrambled.coords)) > 10**1000
    assert scrambled.components() == 18


def test_huge_objects_have_short_reprs():
    b = bl.braid("random", 300, 10**5, seed=1)
    assert max(len(repr(each)) for each in (b, bl.databraid(b), b.loopcoords(), bl.loop(np.zeros((999, 4))))) < 500


def test_layouts_and_threads_give_one_word():
    for xy in (orbits(40, 9000), *(np.tile(bl.taffy(design)[1:], (900, 1, 1)) for design in ("4rods", "6rods"))):
        want = bl.databraid(xy).word.tolist()
        for threads in (1, 2, 7):
            bl.prop(threads=threads)
            assert bl.databraid(np.asfortranarray(xy)).word.tolist() == want
            assert bl.databraid(xy[:, 0] + 1j * xy[:, 1]).word.tolist() == want
            assert bl.databraid(xy.transpose(2, 0, 1).copy(), layout="ptc").word.tolist() == want


def test_small_trajectories_are_valid():
    assert [(d.n, len(d)) for d in map(bl.databraid, (orbits(1, 9), orbits(3, 1), orbits(3, 2)))] == [
        (1, 0),
        (3, 0),
        (3, 0),
    ]


def test_conventions_hold_for_a_block():
    l = bl.loop([1, 2, 3, 4])
    with bl.conventions(gen_rot_dir=-1, gen_loop_act_dir="rl"):
        image, reducible = bl.braid([1, -2]) * l, bl.braid([2, 3, 1, -3, -2])
        assert reducible * reducible.train().reducing_curves == reducible.train().reducing_curves
    assert image == bl.braid([2, -1]) * l


def test_the_table_of_a_train_track():
    track = bl.braid([1, 2]).train()
    assert str(track) == " 1 -> 2\n 2 -> 3\n 3 -> 1\n a -> b\n b -> c\n c -> a"
    assert track.table(peripheral=False, inverses=True).splitlines()[2:4] == [" c -> a", " A -> B"]
    assert str(bl.braid(range(1, 30)).train()).endswith("ad -> a")


def test_series_agree_with_truncation():
    d = bl.databraid(orbits(6, 400))
    times = [d.tcross[-1], 0, d.tcross[40]]
    want = [d.ftbe(), np.nan, d.trunc(stop=times[2]).ftbe()]
    assert d.ftbe_series(times) == pytest.approx(want, rel=1e-10, nan_ok=True)
    assert d.stretch_series(times, base=2)[:2] == pytest.approx([d.ftbe(duration=1, base=2), 0])


def with_nan():
    xy = orbits(3, 9)
    xy[4, 1, 2] = np.nan
    return xy


@pytest.mark.parametrize(
    ("call", "identifier", "kind", "words"),
    [
        (lambda: bl.braid([1, 0]), "braid:setword:badarg", ValueError, "position 1"),
        (lambda: bl.braid([1.5]), "braid:setword:badarg", ValueError, "whole"),
        (lambda: bl.braid([2**32 + 1]), "braid:setword:badarg", ValueError, "range"),
        (lambda: bl.braid([3], 3), "braid:setn:badarg", ValueError, "needs 4"),
        (lambda: bl.braid("trefoyl"), "braid:braid:badarg", ValueError, "(?i)trefoil"),
        (lambda: bl.braid(with_nan()), "braid:expectedFinite", ValueError, "Particle 2.*step 4"),
        (lambda: bl.braid(np.zeros((9, 5, 2))), "braid:braid:badarg", ValueError, "layout"),
        (lambda: bl.braid(np.zeros((9, 2, 2))), "braid:colorbraiding:coincidentparticles", ValueError, "0 and 1"),
        (lambda: bl.databraid(orbits(3, 3), [0, 1, 1]), "databraid:check_tcross:badtimes", ValueError, "increase"),
        (lambda: bl.databraid([1]).ftbe(), "databraid:ftbe:noduration", ValueError, "duration"),
        (lambda: bl.databraid([1]).entropy(), "databraid:entropy:undefined", TypeError, "ftbe"),
        (lambda: bl.loop([1, 2, 3]), "loop:loop:oddlength", ValueError, "even"),
        (lambda: bl.braid([3]) * bl.loop(3), "braid:mtimes:badgen", ValueError, "3 punctures"),
        (lambda: bl.braid([2]) * bl.loop(2, basepoint=True), "braid:mtimes:fixbp", ValueError, "basepoint"),
        (lambda: bl.braid([1, -2] * 30) * bl.loop(3, dtype="int32"), "braid:sumg:overflow", OverflowError, "int32"),
        (lambda: bl.loop([10**15, 1]).getgraph(), "limit:memory", MemoryError, "graph"),
        (lambda: bl.braid([1]).burau(0), "braid:burau:badarg", ValueError, "zero"),
        (lambda: bl.braid([1]).lk(1, 0), "braid:lk:badarg", ValueError, "zero"),
        (lambda: bl.annbraid(np.array([[-1, 5j], [1, 5j]])), "annbraid:annbraid:throughcenter", ValueError, "centre"),
        (lambda: (bl.braid([1, -2]) ** 99).train(), "limit:memory", MemoryError, "iterative entropy"),
        (lambda: bl.prop(gen_rot_dir=2), "prop:badarg", ValueError, "gen_rot_dir"),
    ],
)
def test_bad_input_names_its_cause(call, identifier, kind, words):
    with pytest.raises(kind, match=words) as caught:
        call()
    assert pickle.loads(pickle.dumps(caught.value)).identifier == identifier
