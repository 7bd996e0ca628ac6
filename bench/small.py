"""Many small braids, beside scenes.c, whose plain loop finds only the writhes."""

import ctypes
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from functools import partial

import braidlab as bl
import numpy as np
from measure import ROOT, Row, agree, best, in_child
from numpy.typing import NDArray
from scipy.io import savemat

_PLAIN = "plain C, writhes only"


def rooms(count: int, n: int = 5, steps: int = 50) -> NDArray[np.float64]:
    """Scenes in which agents cross a round room, each by a random detour."""
    share, angle = np.linspace(0, 1, steps)[:, None, None], 2 * np.pi * np.arange(n) / n + 0.1
    xy = np.sin(np.pi * share) * np.random.default_rng(1).normal(0, 0.4, (count, 1, 2, n))
    xy += np.stack([np.cos(angle), np.sin(angle)]) * (1 - 2 * share)
    return np.asarray(xy)


def _in_c(function: str, xy: NDArray[np.float64]) -> tuple[float, int]:
    build = ROOT / "build"
    flags = ["-O2", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", f"-I{ROOT / 'include'}", f"-Wl,-rpath,{build}"]
    sources = [ROOT / "bench" / "scenes.c", build / "libbraidlab.so"]
    subprocess.run(["cc", *flags, *sources, "-o", build / "scenes.so"], check=True)
    run = getattr(ctypes.CDLL(str(build / "scenes.so")), function)
    run.restype = ctypes.c_int64
    return best(partial(run, xy.ctypes, *map(ctypes.c_int64, (len(xy), xy.shape[1], xy.shape[3]))))


def _classes(xy: NDArray[np.float64]) -> NDArray[np.int64]:
    return bl.braid_batch(xy).classes()


def batches() -> Iterator[Row]:
    """Scenes to their classes, and to their windings."""
    for count, n, steps in (50_000, 5, 50), (500_000, 5, 50), (4000, 20, 100):
        xy = rooms(count, n, steps)
        plain, writhe = _in_c("by_hand", xy)
        agree(writhe == bl.braid_batch(xy).writhe().sum(), "the writhes of a batch")
        yield Row(f"Classes of {count:,} scenes of {n} x {steps}", best(partial(_classes, xy))[0], _PLAIN, plain)
    xy = rooms(50_000)
    yield Row("Windings of 50,000 scenes of 5 x 50", best(lambda: bl.winding(xy))[0], _PLAIN, _in_c("by_hand", xy)[0])


def scene() -> Iterator[Row]:
    """A call for each scene, from each host."""
    xy, job = rooms(1000), "1,000 calls on a scene of 5 x 50"
    plain = _in_c("by_hand", xy)[0]
    seconds, found = _in_c("by_handles", xy)
    agree(found == len(xy), "single scenes")
    yield Row(f"C: {job}", seconds, _PLAIN, plain)
    yield Row(f"Python: {job}", best(lambda: [bl.databraid(each) for each in xy])[0], _PLAIN, plain)
    if shutil.which("octave-cli"):
        with tempfile.TemporaryDirectory() as folder:
            savemat(f"{folder}/a.mat", {"XY": xy.transpose(1, 2, 3, 0)})
            script = f"load {folder}/a.mat; tic; for k = 1:1000, braidlab.databraid(XY(:, :, :, k)); end; disp(toc)"
            command = ["octave-cli", "--quiet", "--norc", "--path", str(ROOT / "matlab"), "--eval", script]
            seconds = float(subprocess.check_output(command, stderr=subprocess.DEVNULL))
        yield Row(f"Octave: {job}", seconds, _PLAIN, plain)


def million_scenes() -> Iterator[Row]:
    """The memory that a batch takes beside its positions."""
    setup = "import small; xy = small.rooms(10**6, 5, 12)"
    seconds, before, after, crossings = in_child(setup, "(b := bl.braid_batch(xy)).lengths.sum() + 0 * b.classes()[0]")
    remark = f"{int(crossings):,} crossings; the peak grows by {(after - before) / 1e6:.0f} MB"
    yield Row("Classes of 1,000,000 scenes of 5 x 12", seconds, remark=remark)
