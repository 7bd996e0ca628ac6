"""The map, its islands and the rate. The judge carries finely cut lines of material, and knows nothing of meshes."""

import json

import braidlab as bl
import dask.array as da
import numpy as np
import pandas as pd
import pytest
from braidlab._cli.main import main
from matplotlib.figure import Figure
from support import fails, rows_of, shared_data

PARTS = 8  # samples in each half of a period


def sine_shear(z, step):
    """One step of the sine flow (Pierrehumbert, 1994), whose box is the unit square."""
    if step // PARTS % 2:
        return z + 0.5j / PARTS * np.sin(2 * np.pi * z.real)
    return z + 0.5 / PARTS * np.sin(2 * np.pi * z.imag)


def blinking_vortex(z, step):
    """Two stirrers take turns. Each twists only its own surroundings."""
    centre = 0.35 if step // PARTS % 2 else -0.35
    return centre + (z - centre) * np.exp(8j * centre / PARTS * np.exp(-((abs(z - centre) / 0.6) ** 2)))


def steady_vortex(z, _):
    return z * np.exp(0.3j / (1 + 4 * abs(z) ** 2))


def carried(flow, z, steps):
    frames = [z]
    for step in range(steps):
        frames.append(flow(frames[-1], step))
    return np.array(frames)


def lengths(flow, starts, ends, steps, finest=0.004):
    """The length of each line after each step. A piece that grows too long is cut in two where it started."""
    line, history = np.arange(len(starts)), []
    first = now = np.c_[starts, ends]
    for step in range(steps):
        now = flow(now, step)
        while (is_long := abs(now[:, 1] - now[:, 0]) > finest).any():
            middle = carried(flow, first[is_long].mean(axis=1), step + 1)
            first, now = (
                np.r_[ends[~is_long], np.c_[ends[is_long, 0], half], np.c_[half, ends[is_long, 1]]]
                for ends, half in ((first, middle[0]), (now, middle[-1]))
            )
            line = np.r_[line[~is_long], line[is_long], line[is_long]]
        history.append(np.bincount(line, abs(now[:, 1] - now[:, 0])))
    return np.array(history)


def square(random, n):
    return random.random(n) + 1j * random.random(n)


def disc(random, n, radius=1.2):
    return radius * np.sqrt(random.random(n)) * np.exp(2j * np.pi * random.random(n))


def wrapped(z):
    return z.real % 1 + 1j * (z.imag % 1)


@pytest.mark.parametrize("period", [None, (1, 1)])
def test_the_map_is_the_growth_of_lines_of_material(random, period):
    flow, start, steps = (sine_shear, square(random, 1500), 48) if period else (blinking_vortex, disc(random, 1500), 96)
    paths = carried(flow, start, steps)
    found = bl.stretch_map(wrapped(paths) if period else paths, period=period)
    some = random.choice(len(found.edges), 300, replace=False)
    p, q = start[found.edges[some].T]
    if period:
        q -= np.round(q - p)
    truth = np.log(lengths(flow, p, q, steps)[-1] / abs(q - p))
    assert truth.max() > 3.5
    assert np.corrcoef(truth, found.edge_stretch[some])[0, 1] > 0.95
    assert abs(np.median(found.edge_stretch[some] - truth)) < 0.1


def test_a_backward_map_is_that_of_the_reversed_tracks(random):
    paths = carried(blinking_vortex, disc(random, 200), 64)
    backward, of_reversed = bl.stretch_map(paths, backward=True), bl.stretch_map(paths[::-1])
    assert np.array_equal(backward.xy, [paths[-1].real, paths[-1].imag])
    assert backward.stretch == pytest.approx(of_reversed.stretch, nan_ok=True)
    assert not np.allclose(backward.stretch, bl.stretch_map(paths).stretch, atol=0.5)


def test_a_calm_patch_keeps_its_digits_beside_a_stirred_one(random):
    stirred, calm = 0.5 * random.random((200, 40)) + 0.5j * random.random((200, 40)), 30 + disc(random, 30)
    found = bl.stretch_map(np.c_[stirred, np.tile(calm, (200, 1))])
    assert np.nanmax(found.stretch) > 100
    assert np.nanmax(abs(found.stretch[40:])) < 0.5


def test_the_error_of_the_rate_covers_the_truth(random):
    p = square(random, 200)
    total = lengths(sine_shear, p, p + 0.002 * np.exp(2j * np.pi * random.random(200)), 16 * 6, 0.02).sum(axis=1)
    truth = np.log(total[-1] / total[-1 - 16 * 3]) / 3
    for n in 300, 3000:
        paths = carried(sine_shear, square(random, n), 16 * 8)
        found = bl.mixing(wrapped(paths), np.arange(len(paths)) / 16, period=(1, 1))
        assert found.verdict == "exponential"
        assert abs(found.rate - truth) < 2 * found.error < 0.5 * truth


def test_verdicts(random):
    paths = carried(blinking_vortex, disc(random, 300), 320)
    assert bl.mixing(paths).verdict == "exponential"
    assert bl.mixing(paths[::11]).verdict == "unresolved"
    assert bl.mixing(carried(steady_vortex, disc(random, 300), 1000)).verdict == "slow"
    swelling = bl.mixing(paths[0] * np.exp(0.02 * np.arange(100))[:, None])
    assert (swelling.verdict, swelling.rate, swelling.spreading) == ("slow", pytest.approx(0), pytest.approx(0.02))


def test_lines_across_long_gaps_do_not_pass_for_mixing(random):
    paths = carried(steady_vortex, disc(random, 400), 400)
    for track, first in enumerate(random.integers(1, 360, 80)):
        paths[first : first + 30, track] = np.nan
    assert bl.mixing(paths).verdict == "unresolved"
    with pytest.warns(bl.BraidlabWarning, match="Gaps"):
        assert bl.mixing(paths, max_gap=2).verdict == "slow"


@pytest.mark.parametrize("shape", [(2, 2, 2), (50, 2, 2), (3, 2, 50), (1, 2, 5)])
def test_too_little_gets_a_verdict(random, shape):
    found = bl.mixing(random.random(shape))
    assert (found.verdict, found.to_dict()["rate"]) == ("too short", None)
    assert "at least 3 tracks" in str(found)
    assert found.plot(Figure().subplots()).texts


def test_a_school_tangles_less_than_its_controls(random):
    t = np.arange(400)[:, None]
    school = disc(random, 40, 0.3) * np.exp(0.01j * t) + np.exp(0.05j * t) + np.exp(-0.083j * t)
    found = bl.mixing(school, controls=3, seed=5)
    assert found.window <= 200
    assert found.controls.min() > 5 * abs(found.rate)
    assert found == bl.mixing(school, controls=3, seed=5) != bl.mixing(school, controls=3, seed=6)


def test_a_dask_array_gives_the_rate_of_one_in_memory(random):
    paths = carried(blinking_vortex, disc(random, 120), 300)
    xy = np.stack([paths.real, paths.imag], axis=1)
    xy[:90, :, :30] = xy[200:, :, 30:100] = np.nan
    how = {"controls": 2, "window": 80, "tracks": 45}
    lazy, plain = (bl.mixing(source, **how).to_dict() for source in (da.from_array(xy, (70, 2, 50)), xy))
    for key in "rate", "error", "half_samples", "quarter_tracks", "controls", "used", "n", "stretch":
        assert lazy[key] == pytest.approx(plain[key], rel=1e-9)


def two_vortices(z, _):
    """Each core turns rigidly, and the rest is sheared between them."""
    for centre, sense in (-0.5, 1), (0.5, -1):
        z = centre + (z - centre) * np.exp(0.3j * sense * np.clip((0.5 - abs(z - centre)) / 0.2, 0, 1))
    return z


def test_islands_are_the_cores_and_each_loop_holds_just_its_group(random):
    start = disc(random, 1200, 1)
    paths = carried(two_vortices, start, 400)
    found = bl.coherent(paths, method="map")
    for centre in -0.5, 0.5:
        (label,) = set(found.labels[abs(start - centre) < 0.25]) - {-1}
        assert abs(start[found.groups[label]] - centre).max() < 0.4
    lineup = np.argsort(start.real)
    for group, loop in zip(found.groups, found.loops, strict=True):
        assert sorted(lineup[np.array(loop.inside()) - 1]) == group
    assert (found.method, min(found.depth) > 1.5) == ("map", True)
    paths[200, 7] = np.nan
    with pytest.warns(bl.BraidlabWarning, match="Filled in 1 |left out: 1"):
        assert bl.coherent(paths, method="map").groups == found.groups


@pytest.mark.parametrize(("n", "steps"), [(100, 100), (400, 50), (1000, 60)])
def test_random_walks_have_no_islands(random, n, steps):
    for _ in range(10):
        moves = random.normal(0, 0.3 / np.sqrt(n), (steps, 2, n))
        assert not bl.coherent((random.random((2, n)) + moves.cumsum(axis=0)) % 1, period=(1, 1)).groups


def test_refusals(random):
    xy = random.random((20, 2, 5))
    for identifier, call in [
        ("coherent:badarg", lambda: bl.coherent(bl.databraid(xy), method="map")),
        ("tracks:periodic", lambda: bl.coherent(xy, method="loops", period=(1, 1))),
        ("mixing:badarg", lambda: bl.mixing(xy, tracks=2)),
        ("rates:badwindow", lambda: bl.mixing(xy, window=15, controls=1)),
    ]:
        with fails(identifier):
            call()


def test_the_picture_leaves_a_void_blank(random):
    start = np.r_[disc(random, 150), 10 + disc(random, 150)]
    ax = bl.stretch_map(carried(steady_vortex, start, 20)).plot(Figure().subplots())
    widths = [np.ptp(path.vertices[:, 0]) for path in ax.collections[0].get_paths()]
    assert len(widths) > 500
    assert max(widths) < 2.4


def test_the_commands(random, tmp_path, capsys):
    paths = carried(blinking_vortex, disc(random, 80), 200)
    rows_of(np.stack([paths.real, paths.imag], axis=1)).to_csv(file := tmp_path / "tracks.csv", index=False)
    assert main(["map", str(file), "-o", str(tmp_path / "map.csv"), "--plot", str(tmp_path / "map.png")]) == 0
    assert "Most stirred" in capsys.readouterr().out
    assert pd.read_csv(tmp_path / "map.csv")["rate"].to_numpy() == pytest.approx(bl.stretch_map(paths).rate)
    assert main(["mixing", str(file), "--json", "--controls", "2", "--tracks", "60", "--seed", "3"]) == 0
    assert json.loads(capsys.readouterr().out)["controls"] == pytest.approx(
        bl.mixing(paths, controls=2, tracks=60, seed=3).controls
    )


@pytest.mark.filterwarnings("ignore::braidlab.BraidlabWarning")
def test_real_fish_mix():
    found = bl.mixing(shared_data("idtracker.npy"), layout="tpc")
    assert (found.verdict, found.rate) == ("exponential", pytest.approx(0.0206, abs=1e-4))
