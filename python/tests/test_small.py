"""Batches, windings, paths and unlabelled points; and the short ways that small calls take."""

import copy
import pickle
import runpy

import braidlab as bl
import numpy as np
import pytest
from PIL import Image
from support import ROOT, fails, orbits, word


def walks(random, count, n, steps):
    return random.random((count, 1, 2, n)) + random.normal(0, 0.05, (count, steps, 2, n)).cumsum(axis=1)


VIEWS = {
    "plain": lambda xy: xy,
    "Fortran": np.asfortranarray,
    "backward": lambda xy: xy[::-2, ::-1],
    "single": lambda xy: xy.astype(np.float32),
    "short": lambda xy: (3000 * xy).astype(np.int16),
    "complex": lambda xy: xy[:, :, 0] + 1j * xy[:, :, 1],
}


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize(("n", "steps"), [(1, 3), (2, 1), (4, 12), (70, 4)])
def test_a_batch_is_its_scenes(random, view, n, steps):
    xy = VIEWS[view](walks(random, 40, n, steps))
    batch, want = bl.braid_batch(xy, angle=0.4), [bl.braid(bl.databraid(s, angle=0.4, ties="resolve")) for s in xy]
    assert [b.word.tolist() for b in batch] == [b.word.tolist() for b in want]
    assert batch.classes().tolist() == [list(dict.fromkeys(want)).index(b) for b in want]
    assert batch.perm().tolist() == [b.perm().tolist() for b in want]
    assert batch.writhe().tolist() == [b.writhe() for b in want]
    assert batch.complexity(base=2) == pytest.approx([b.complexity(base=2) for b in want])


def test_absent_particles_and_collisions():
    xy = np.array([bl.braid([2], 3).paths()] * 4)
    xy[1, :, :, 0] = xy[3, 2, :, 0] = np.nan
    xy[2, :, 1] = 0
    batch = bl.braid_batch(xy, errors="mask")
    assert (batch.classes().tolist(), batch.ok.tolist(), batch[1]) == ([0, 1, -1, -1], [1, 1, 0, 0], bl.braid([1]))
    assert batch.perm().tolist() == [[1, 3, 2], [2, 1, 0], [0, 0, 0], [0, 0, 0]]
    with pytest.raises(bl.InputError, match="Scene 2") as caught:
        bl.braid_batch(xy)
    assert caught.value.details["scene"] == 2
    with fails("batch:masked"):
        batch[2]
    assert np.array_equal(bl.winding(xy[1]), [[np.nan] * 3, [np.nan, 0, 0.5], [np.nan, 0.5, 0]], equal_nan=True)
    assert bl.braid_batch(xy[:0]).classes().size == 0


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize(("n", "steps"), [(3, 1), (3, 2), (3, 3000), (40, 250)])
def test_winding_is_the_summed_angle(random, view, n, steps):
    xy = VIEWS[view](walks(random, 2, n, steps))
    z = xy if xy.ndim == 3 else xy[:, :, 0].astype(float) + 1j * xy[:, :, 1].astype(float)
    apart = z[..., None] - z[..., None, :]
    turns = -np.angle(np.concatenate([apart[:, :1], apart], axis=1)[:, :-1].conj() * apart).cumsum(axis=1) / (2 * np.pi)
    assert np.allclose(bl.winding(xy, series=True), turns, atol=1e-9)
    assert np.allclose(bl.winding(xy[-1]), turns[-1, -1], atol=1e-9)


def test_winding_on_the_axes_and_through_a_collision():
    assert bl.winding([[0, (-1j) ** k] for k in range(7)], series=True)[:, 0, 1].tolist() == [k / 4 for k in range(7)]
    for first, last in (1, -1), (1j, -1j), (1 + 1j, 0):
        with pytest.raises(bl.InputError, match="articles 0 and 1"):
            bl.winding([[0j, first], [0j, last]])


@pytest.mark.parametrize("steps", [2, 3, 8])
def test_paths_make_their_braid_and_keep_apart(random, steps):
    b = bl.braid(word(random, 7, 60), 7)
    xy = b.paths(steps=steps)
    assert bl.braid(xy) == b
    z = xy[:, 0] + 1j * xy[:, 1]
    between = z[:-1] + np.linspace(0, 1, 21)[:, None, None] * np.diff(z, axis=0)
    assert (abs(between[..., None] - between[..., None, :]) + np.eye(7)).min() >= 0.5
    start, end = random.random((2, 2, 7))
    start[0, :3] = 0.5
    xy = b.paths(start, end, steps)
    assert bl.braid(bl.databraid(xy, ties="resolve")) == b
    assert (xy[0].tolist(), sorted(xy[-1].T.tolist())) == (start.tolist(), sorted(end.T.tolist()))
    with fails("paths:badarg", "too far"):
        bl.braid([1]).paths([[0, 1], [1e16, 1e16]])
    assert len(bl.braid([1, 3, 5]).paths(steps=steps)) == steps + 1


def test_match_undoes_a_shuffle_and_says_when_it_cannot(random):
    xy = np.indices((9, 9)).reshape(2, -1) + 0.15 * orbits(81, 100) + 0.1 * np.arange(100)[:, None, None]
    shuffled = np.array([xy[0], *(frame[:, random.permutation(81)] for frame in xy[1:])])
    for unit in 1, 1e200, 1e-200:
        assert np.array_equal(bl.match(unit * shuffled), unit * xy)
    with pytest.warns(bl.BraidlabWarning, match="At step 1,"):
        bl.match(random.random((3, 2, 30)))


def test_two_bands_that_bounce_between_samples_are_in_doubt():
    k = np.linspace(-1, 1, 20)
    band = np.sqrt(k**2 + 1e-4 + 0j)
    with pytest.warns(bl.BraidlabWarning, match="At step 10,"):
        bl.match(np.c_[band, -band])


@pytest.mark.parametrize(("n", "keep_word", "steps"), [(5, True, 200), (5, False, 60_000), (3000, False, 12)])
def test_a_stream_branches_and_is_saved(n, keep_word, steps):
    xy = orbits(n, steps) if n < 1000 else orbits(n, 10 * steps)[::10]  # so fast that it takes to the mesh
    whole = bl.BraidStream(n, keep_word=keep_word)
    stream = copy.copy(whole)
    for each in whole, stream:
        each.push(xy[: steps - 5])
        each.ftbe()
    whole.push(xy[steps - 5 :])
    for branch in copy.copy(stream), pickle.loads(pickle.dumps(stream)), stream:
        branch.push(xy[steps - 5 :])
        assert (branch.crossings, branch.ftbe()) == (whole.crossings, whole.ftbe())


def test_a_released_stream_goes_on():
    for stream in pickle.loads((ROOT / "testdata/pickles/format3-streams.pickle").read_bytes()):
        stream.push(orbits(5, 300)[200:])
        assert stream.ftbe() == pytest.approx(bl.databraid(orbits(5, 300)).ftbe())


def test_one_small_loop_gets_what_a_batch_of_them_does(random):
    b, one, both = bl.braid([1, -2, 3], 4), bl.loop([1, -2, 0, 3]), bl.loop([[1, -2, 0, 3]] * 2)
    with bl.conventions(gen_rot_dir=-1):
        for _ in range(60):  # past 64 bits
            one, both = b * one, b * both
            assert one == both[0]


def test_the_examples(tmp_path, capsys):
    runpy.run_path(str(ROOT / "examples/robots.py"))["main"](str(tmp_path / "plan.gif"))
    assert "20000 plans fall into" in capsys.readouterr().out
    with Image.open(tmp_path / "plan.gif") as picture:
        assert picture.n_frames == 50
    band_braid = runpy.run_path(str(ROOT / "examples/bands.py"))["band_braid"]
    assert [band_braid(m, reach).writhe() for m, reach in ((1.5, 1), (0.5, 1), (0.5, 3))] == [0, -1, -3]
