"""The moving mesh, beside one Delaunay triangulation and beside the word."""

import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial

import braidlab as bl
import numpy as np
from measure import ROOT, Row, agree, allocating_in_child, best, in_child, once
from scipy.spatial import Delaunay

sys.path.append(str(ROOT / "examples"))


def mesh() -> Iterator[Row]:
    """128 steps of a chaotic flow."""
    from band import stirred

    for n in (1000, 10_000, 100_000):
        z, t = stirred(n, 4)
        yardstick = best(partial(Delaunay, np.c_[z[0].real, z[0].imag]))[0]
        for job in (bl.stretching, bl.ftbe):
            seconds = best(partial(job, z, t))[0]
            yield Row(f"`{job.__name__}`, {n:,} x 128 steps", seconds, remark=f"{seconds / yardstick:.1f} Delaunays")
    z, t = stirred(3000, 4)
    (ours, value), (theirs, want) = (best(partial(bl.ftbe, z, t, method=method)) for method in ("mesh", "braid"))
    agree(abs(value / want - 1) < 1e-9, "FTBE by mesh and by word")
    yield Row("`ftbe`, 3,000 x 128 steps", ours, "the word", theirs)
    z, t = stirred(1000, 100)
    yield Row("`rates`, 1,000 x 3,200 steps, 99 windows", best(partial(bl.rates, z, t, window=2))[0])


def million() -> Iterator[Row]:
    """A million tracers of the sine flow, pushed a frame at a time. The flow itself takes about a tenth of the time."""
    for period in ("None", "(1, 1)"):
        setup = f"""xy, stream = np.random.default_rng(1).random((2, 10**6)), bl.StretchStream(10**6, {period})
def run():
    for step in range(101):
        stream.push(xy)
        xy[step // 16 % 2] += np.sin(2 * np.pi * xy[1 - step // 16 % 2]) / 32
    return stream.stretch"""
        seconds, _, peak, _ = in_child(setup, "run()")
        where = "in the plane" if period == "None" else "on a torus"
        yield Row(f"`StretchStream`, 1,000,000 x 100 steps, {where}", seconds, remark=f"peaks at {peak / 1e6:.0f} MB")


def _in_turn(*jobs: Callable[[], object]) -> list[float]:
    """The least times of some jobs that take turns, so that all meet the same noise."""
    return list(np.min([[once(job)[0] for job in jobs] for _ in range(4)], axis=0))


def questions() -> Iterator[Row]:
    """The map, the groups and the rate of mixing beside `stretching`, and that on two threads beside one."""
    from band import stirred

    def on_threads(count: int) -> bl.Stretching:
        with bl.conventions(threads=count):
            return bl.stretching(z, t)

    for n in (10_000, 100_000):
        z, t = stirred(n, 4)
        jobs = bl.stretch_map, bl.coherent, bl.mixing
        yardstick, *seconds = _in_turn(*(partial(job, z, t) for job in (bl.stretching, *jobs)))
        for job, own in zip(jobs, seconds, strict=True):
            yield Row(f"`{job.__name__}`, {n:,} x 128 steps", own, "`stretching`", yardstick)
    agree(on_threads(1) == on_threads(2), "stretching on one thread and on two")
    two, one = _in_turn(partial(on_threads, 2), partial(on_threads, 1))
    yield Row("`stretching`, 100,000 x 128 steps, on two threads", two, "one thread", one)


def mapped() -> Iterator[Row]:
    """A map of a million tracers of the sine flow, from a file that is mapped and not loaded."""
    with tempfile.TemporaryDirectory() as folder:
        stored = np.lib.format.open_memmap(path := f"{folder}/tracers.npy", "w+", np.float64, (101, 2, 10**6))
        xy = np.random.default_rng(1).random((2, 10**6))
        for step in range(101):
            stored[step] = xy
            xy[step // 16 % 2] += np.sin(2 * np.pi * xy[1 - step // 16 % 2]) / 32
        del stored
        seconds, allocated = allocating_in_child(f"bl.stretch_map({path!r}, period=(1, 1))")
    remark = f"allocates {allocated / 1e6:.0f} MB at most"
    yield Row("`stretch_map`, 1,000,000 x 100 steps, from a `.npy`", seconds, remark=remark)
