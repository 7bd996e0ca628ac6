"""The GSD files of HOOMD-blue."""

import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._native import api
from . import simulations
from .extras import needed
from .files import File
from .options import Options, unreadable
from .samples import Samples


def recognises(file: File) -> bool:
    """By its magic number."""
    return file.start.startswith(b"\xdf\x65" * 4)


def read(file: File, options: Options) -> Samples:
    """The particles by their places, in their box."""
    if file.content is None:
        return _from_path(file.path, options)
    with tempfile.TemporaryDirectory() as folder:  # the library opens only paths
        (path := Path(folder, "unpacked.gsd")).write_bytes(file.content)
        return _from_path(path, options)


def _cell(box: Any) -> NDArray[np.float64]:
    x, y, z, xy, xz, yz = box
    edges = np.array([[x, 0, 0], [xy * y, y, 0], [xz * z, yz * z, z]], float)
    return np.vstack([-edges.sum(axis=0) / 2, edges])


def _from_path(path: Path, options: Options) -> Samples:
    hoomd = needed("gsd.hoomd", "gsd", "GSD")
    try:
        with hoomd.open(str(path), "r") as trajectory:
            counts = trajectory.file.chunk_exists(0, "particles/N") and trajectory.file.read_chunk(0, "particles/N")
            api.context_reserve(200.0 * len(trajectory) * float(np.max(counts)), "The trajectories")
            frames = [(each.configuration, each.particles.position) for each in trajectory]
    except (RuntimeError, OSError) as error:
        raise unreadable("the GSD file is truncated, damaged, or not in HOOMD's schema.", "truncated") from error
    if not frames:
        raise unreadable("the GSD file has no frames.", "empty")
    if len({len(positions) for _, positions in frames}) > 1:
        raise unreadable("the frames have different numbers of particles, and GSD has no ids to tell them apart.")
    steps, cells = np.array([own.step for own, _ in frames]), np.array([_cell(own.box) for own, _ in frames])
    if len(frames) > 1 and not steps.any():
        steps = np.arange(len(frames))
    periodic = [bool(side > 0) for side in frames[0][0].box[:3]]
    return simulations.in_box(np.array([positions for _, positions in frames]), steps, cells, periodic, options)
