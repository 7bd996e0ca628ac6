"""Crossings and the action on loops, beside baseline.c."""

import ctypes
import functools
import subprocess
from collections.abc import Iterator
from typing import Any

import braidlab as bl
import numpy as np
from measure import ROOT, Row, agree, best, in_child, orbits
from numpy.typing import NDArray


@functools.cache
def _baseline() -> ctypes.CDLL:
    path = ROOT / "build" / "baseline.so"
    flags = ["-O2", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC"]
    subprocess.run(["cc", *flags, ROOT / "bench" / "baseline.c", "-lm", "-o", path], check=True)
    library = ctypes.CDLL(str(path))
    library.count_crossings.restype, library.act.restype = ctypes.c_int64, ctypes.c_double
    return library


def _plain_action(b: bl.Braid, loops: NDArray[Any], passes: int = 0) -> tuple[float, NDArray[Any]]:
    """The images of some loops; or, after some passes, the log of the size of one."""
    loops = np.array(loops, float, ndmin=2)
    sizes = map(ctypes.c_int64, (len(loops), loops.shape[1] // 2))
    word = np.tile(b.word, max(passes, 1))
    return _baseline().act(word.ctypes, ctypes.c_int64(len(word)), loops.ctypes, *sizes, passes), loops


def crossings() -> Iterator[Row]:
    """From an array to its data braid."""
    for n, steps, dt in ((10, 10**6, 0.01), (100, 10**5, 0.002), (100, 20_000, 0.05), (1000, 10**4, 0.0005)):
        xy = orbits(n, steps, dt)
        plain, count = best(functools.partial(_baseline().count_crossings, xy.ctypes, *map(ctypes.c_int64, (steps, n))))
        for order, array in (("", xy), (", column-major", np.asfortranarray(xy)))[: 1 + (dt < 0.005)]:
            seconds, d = best(functools.partial(bl.databraid, array))
            agree(len(d) == count, "crossings")
            yield Row(f"Crossings, {n} x {steps:,} steps{order}", seconds, "all pairs", plain, f"{count:,} found")
    for steps in (20_000, 200_000):
        setup = f"xy = np.empty(({steps}, 2, 100)); bl.braid([1])\n"
        setup += f"for k in range(0, {steps}, 1000): xy[k : k + 1000] = measure.orbits(100, 1000, 0.05, k)"
        seconds, before, after, found = in_child(setup, "len(bl.databraid(xy))")
        remark = f"{(after - before) / int(found):.0f} bytes a crossing at the peak"
        yield Row(f"Crossings, 100 x {steps:,} steps, first call", seconds, remark=remark)


def growth() -> Iterator[Row]:
    """FTBE, entropy and batches of loops."""
    for n, steps, dt in ((100, 20_000, 0.05), (1000, 10**4, 0.0005)):
        d, start = bl.databraid(orbits(n, steps, dt)), bl.loop(n, basepoint=True)
        seconds, stretch = best(functools.partial(d.ftbe, length="l2norm", duration=1))
        plain, (scale, last) = best(functools.partial(_plain_action, d, start.coords, 1))
        agree(np.isclose(stretch, scale + np.log(np.linalg.norm(last) / start.l2norm())), "FTBE")
        yield Row(f"FTBE, {n} strings, {len(d):,} crossings", seconds, "unchecked doubles", plain)
    b = bl.braid("random", 20, 10**5, seed=1)
    plain = best(lambda: _plain_action(b, bl.loop(20, basepoint=True).coords, 5))[0]
    yield Row("Entropy, 20 strings, 100,000 generators", best(b.entropy)[0], "five unchecked passes", plain)
    yield Row("Entropy of psi on 101 strings, to 1e-8", best(lambda: bl.braid("psi", 101).entropy(tol=1e-8))[0])
    yield Row("Zero entropy of one generator on 300 strings", best(bl.braid([1], 300).entropy)[0])
    b, loops = (
        bl.braid("random", 64, 3500, seed=1),
        bl.loop(np.random.default_rng(1).integers(-10, 10, (4000, 124)) * 1.0),
    )
    (seconds, image), (plain, (_, want)) = best(lambda: b * loops), best(lambda: _plain_action(b, loops.coords))
    agree(np.allclose(image.coords, want, atol=1e-9 * abs(want).max()), "the action")
    yield Row("3,500 generators on 4,000 loops", seconds, "one loop at a time", plain)
    huge = bl.braid("random", 20, 60_000, seed=1) * bl.loop(20)
    digits = len(str(max(abs(huge.coords))))
    yield Row(f"Components, 20 punctures, {digits:,} digits", best(huge.components)[0])
