"""Groups of particles, with the loops round them."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from numpy.typing import NDArray

from .._units import Units
from .canvas import axes, label_positions

_COLORS = ("C0", "C1", "C2", "C3", "C4", "C5", "C6", "C8", "C9")  # C7 is grey
_MOST_PATHS, _MOST_POINTS, _MOST_NAMED = 10, 100_000, 9
_LONGEST_PATH = 0.6  # in widths of the scene; longer ones would hide each other


def _draw_paths(ax: Axes, xy: NDArray[Any], particles: NDArray[np.intp], color: str, alpha: float) -> None:
    some = particles[np.linspace(0, len(particles) - 1, min(len(particles), _MOST_PATHS)).astype(int)]
    paths = xy[: _MOST_POINTS // len(some), :, some].transpose(2, 0, 1)
    travelled = np.linalg.norm(np.diff(paths, axis=1), axis=2).mean(axis=0).cumsum()
    steps = 2 + np.searchsorted(travelled, _LONGEST_PATH * np.ptp(xy[0], axis=1).max())
    ax.add_collection(LineCollection(list(paths[:, :steps]), colors=color, linewidths=0.6, alpha=alpha))


def _draw_outline(ax: Axes, outline: NDArray[np.float64], color: str) -> None:
    """A loop that trails long filaments is drawn faintly, and each of its segments once."""
    segments = np.stack([outline[:-1], outline[1:]], axis=1)
    is_plain = np.linalg.norm(np.diff(outline, axis=0), axis=1).sum() <= 6 * np.ptp(outline, axis=0).max()
    width, alpha = (2, 1) if is_plain else (0.7, 0.6)
    ax.add_collection(LineCollection(list(np.unique(segments, axis=0)), colors=color, lw=width, alpha=alpha, zorder=3))


def draw_groups(
    xy: NDArray[Any],
    labels: NDArray[np.int64],
    strays: Sequence[int],
    outlines: Mapping[int, NDArray[np.float64]],
    units: Units,
    ax: Axes | None,
) -> Axes:
    """Draw the start of some paths of each group, and over them every particle and each outline at the first time."""
    ax, size = axes(ax), float(np.clip(75 / np.sqrt(len(labels)), 1.5, 7))
    for label in np.unique(labels):
        members = np.flatnonzero(labels == label)
        color, name = ("0.45", "no group") if label < 0 else (_COLORS[label % len(_COLORS)], f"group {label}")
        _draw_paths(ax, xy, members, color, 0.25 if label < 0 else 0.35)
        shown = f"{name}: {len(members)}" if label < _MOST_NAMED else None
        ax.plot(*xy[0][:, members], "o", color=color, ms=size, mec="white", mew=size / 10, zorder=4, label=shown)
    if strays:
        ax.plot(*xy[0][:, list(strays)], "kx", ms=size + 3, zorder=5, label=f"strays: {len(strays)}")
    for label, outline in outlines.items():
        _draw_outline(ax, outline, _COLORS[label % len(_COLORS)])
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize="small", markerscale=6 / size)
    label_positions(ax, units, xy[0, 1])
    return ax
