"""Arrays of trajectories, in any layout, as the library reads them in place."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._arguments import numeric
from ..errors import InputError
from . import api_generated as api
from .arrays import DTYPES, receive
from .call import Paths
from .library import Handle

_IN_PLACE = {DTYPES[entry_type]: entry_type for entry_type in (api.FLOAT64, api.FLOAT32, api.INT32, api.INT64)}
_BAD_SHAPE = "braid:braid:badarg"


def axis_order(shape: tuple[int, ...], is_complex: bool, layout: str | None) -> list[int]:
    """Which axes of an array are time, coordinate (unless it is complex) and particle."""
    axes = "tp" if is_complex else "tc" if layout in ("tc", "ct") else "tcp"
    layout = axes if layout is None else str(layout).lower()
    if sorted(layout) != sorted(axes):
        raise InputError(f"layout must be an order of the letters {axes!r} for this array, not {layout!r}.", _BAD_SHAPE)
    if len(shape) != len(layout) or (not is_complex and shape[layout.index("c")] != 2):
        raise InputError(
            f"Trajectories of shape {shape} do not fit layout={layout!r}. They must be (steps, 2, n) or complex "
            "(steps, n), unless layout= (--layout) gives the order of time, coordinate and particle, such as 'tpc'.",
            _BAD_SHAPE,
        )
    return [layout.index(axis) for axis in axes]


def as_steps(xy: ArrayLike, layout: str | None) -> NDArray[Any]:
    """Trajectories as a real (steps, 2, n) array: a view, if the library can read their type."""
    array = numeric(xy, "Trajectories", _BAD_SHAPE)
    array = array.transpose(axis_order(array.shape, array.dtype.kind == "c", layout))
    if array.dtype.kind == "c":
        parts = array.real
        array = np.lib.stride_tricks.as_strided(
            parts,
            (len(parts), 2, parts.shape[1]),
            (parts.strides[0], parts.itemsize, parts.strides[1]),
            writeable=False,
        )
    elif array.ndim == 2:
        array = array[:, :, None]
    if array.dtype not in _IN_PLACE or not array.flags.aligned or any(s % array.itemsize for s in array.strides):
        array = array.astype(np.float64)
    return array


def as_paths(steps: NDArray[Any]) -> Paths:
    """Describe the result of `as_steps` to the library."""
    strides = (stride // steps.itemsize for stride in steps.strides)
    paths = Paths(steps.ctypes.data, _IN_PLACE[steps.dtype], len(steps), steps.shape[2], *strides)
    paths.array = steps
    return paths


def receive_steps(frames: Handle) -> NDArray[np.float64]:
    """Frames from the library as a (steps, 2, n) array of the caller's own."""
    rows = np.require(receive(frames), requirements="W")
    return rows.reshape(len(rows), 2, -1)
