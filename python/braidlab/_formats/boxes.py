"""The boxes that simulations declare."""

import dataclasses

import numpy as np
from numpy.typing import NDArray

from .options import Options, notice, option, switch, unreadable
from .samples import Samples


def declare(
    samples: Samples, frame: NDArray[np.intp], cells: NDArray[np.float64], periodic: list[bool], options: Options
) -> None:
    """Give samples their period. cells has each frame's rows: the origin and the two edges of the box."""
    if not any(periodic) or options.period is not None:
        return
    edges = cells[:, 1:]
    if np.abs(edges * (1 - np.eye(2)))[:, periodic].max() > 1e-9 * np.abs(edges).max():
        advice = f"Give {switch('period')} for the positions as they are, or {option('period')} for another box."
        raise unreadable(f"the periodic box is tilted, and only a rectangle can be followed. {advice}", "box")
    sides = np.abs(np.diagonal(edges, axis1=1, axis2=2))
    if not (sides[:, periodic] > 0).all() or not np.isfinite(sides).all():
        raise unreadable("the periodic box has a side of no length.", "box")
    for axis in np.flatnonzero(periodic):
        if np.ptp(sides[:, axis]) > 1e-9 * sides[0, axis]:
            shares = (samples.xy[:, axis, 0] - cells[frame, 0, axis]) / sides[frame, axis]
            samples.xy[:, axis, 0] = cells[0, 0, axis] + shares * sides[0, axis]
            _note_scaling()
    x, y = (float(side) if wraps else None for side, wraps in zip(sides[0], periodic, strict=True))
    samples.period, samples.corner = (x, y), (float(cells[0, 0, 0]), float(cells[0, 0, 1]))


def _note_scaling() -> None:
    notice(f"The box changes size, so positions are scaled to the first. To keep them, give {switch('period')}.", "box")


def scaled_to(part: Samples, first: Samples) -> Samples:
    """The samples of a later file, in the box of the first."""
    if part.period == first.period or part.period is None or first.period is None:
        return part
    xy = part.xy.astype(float)
    for axis, (own, wanted) in enumerate(zip(part.period, first.period, strict=True)):
        if own and wanted:
            xy[:, axis] = first.corner[axis] + (xy[:, axis] - part.corner[axis]) * (wanted / own)
    _note_scaling()
    return dataclasses.replace(part, xy=xy, period=first.period, corner=first.corner)
