"""What the binary formats of particle simulations share: positions as (steps, n, axes), in a box."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._native import api
from . import boxes
from .options import Options, option, unreadable
from .samples import Samples
from .tables import columns


def chosen_axes(count: int, options: Options) -> list[int]:
    """The two of the axes x, y and z that are to be x and y."""
    if unused := [role for role in ("id", "time") if role in options.columns]:
        raise unreadable(f"the format settles the {unused[0]}, so leave out {option(unused[0])}.", "nocolumn")
    roles = columns.find(list("xyz"[:count]), options, ())
    free = (axis for axis in range(count) if axis not in roles.values())
    return [roles[role] if role in roles else next(free) for role in "xy"]


def in_box(
    positions: NDArray[Any], t: NDArray[Any], cells: NDArray[np.float64], periodic: Sequence[bool], options: Options
) -> Samples:
    """Particles that are known by their places. cells has each step's rows: the origin and the edges of the box."""
    if positions.ndim != 3 or positions.shape[2] not in (2, 3) or len(positions) != len(t):
        raise unreadable(f"the positions, of shape {positions.shape}, are not those of {len(t)} steps in a space.")
    steps, n, count = positions.shape
    axes = chosen_axes(count, options)
    api.context_reserve(80.0 * steps * n, "The tracks")
    frame, track = np.divmod(np.arange(steps * n), max(n, 1))
    x, y = (positions[:, :, axis].astype(float).ravel() for axis in axes)
    samples = Samples.of_rows(list(range(n)), track, t.astype(float)[frame], x, y)
    samples.files = ((0, "sample"),)
    plane = cells[:, [0, axes[0] + 1, axes[1] + 1]][:, :, axes]
    boxes.declare(samples, frame, plane, [periodic[axis] for axis in axes], options)
    return samples
