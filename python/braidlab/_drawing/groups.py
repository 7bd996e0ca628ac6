"""Groups of particles, with the loops round them."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb
from numpy.typing import NDArray

from .._units import Units
from .boxes import Box
from .canvas import axes, label_positions

# Paul Tol's colours, which colour-blind readers can tell apart. The two lengths share no factor.
_COLORS = ("#0077BB", "#EE7733", "#009988", "#CC3311", "#33BBEE", "#AA4499", "#999933", "#332288", "#EE99AA")
_SHAPES = ("o", "s", "^", "D", "v", "P", "X")
_GREY = "0.72"
_MOST_PATHS, _MOST_POINTS, _ROWS_OF_LEGEND = 10, 100_000, 14
_LONGEST_PATH = 0.6  # in widths of the scene; longer ones would hide each other


def _draw_paths(ax: Axes, xy: NDArray[Any], particles: NDArray[np.intp], color: Any, alpha: float) -> None:
    some = particles[np.linspace(0, len(particles) - 1, min(len(particles), _MOST_PATHS)).astype(int)]
    paths = xy[: _MOST_POINTS // len(some), :, some].transpose(2, 0, 1)
    travelled = np.linalg.norm(np.diff(paths, axis=1), axis=2).mean(axis=0).cumsum()
    steps = 2 + np.searchsorted(travelled, _LONGEST_PATH * np.ptp(xy[0], axis=1).max())
    ax.add_collection(LineCollection(list(paths[:, :steps]), colors=[color], linewidths=0.6, alpha=alpha))


def _draw_outline(ax: Axes, outline: NDArray[np.float64], color: Any) -> None:
    """A loop that trails long filaments is drawn faintly, and each of its segments once."""
    segments = np.stack([outline[:-1], outline[1:]], axis=1)
    is_plain = np.linalg.norm(np.diff(outline, axis=0), axis=1).sum() <= 6 * np.ptp(outline, axis=0).max()
    width, alpha = (2, 1) if is_plain else (0.7, 0.6)
    ax.add_collection(
        LineCollection(list(np.unique(segments, axis=0)), colors=[color], lw=width, alpha=alpha, zorder=3)
    )


def _look(label: int) -> tuple[Any, str]:
    """A colour and a shape that no other group has. When the pairs run out, they come again in darker shades."""
    shade = 1 / (1 + 0.4 * (label // (len(_COLORS) * len(_SHAPES))))
    return tuple(shade * part for part in to_rgb(_COLORS[label % len(_COLORS)])), _SHAPES[label % len(_SHAPES)]


def draw_groups(
    xy: NDArray[Any],
    labels: NDArray[np.int64],
    strays: Sequence[int],
    outlines: Mapping[int, NDArray[np.float64]],
    sides: tuple[float, float],
    units: Units,
    ax: Axes | None,
) -> Axes:
    """Draw every particle at the first time. Any outlines are drawn too, over the start of some paths."""
    ax, size, box = axes(ax), float(np.clip(150 / np.sqrt(len(labels)), 0.8, 7)), Box(xy[0], sides)
    points, kinds = box.wrapped(xy[0].T), np.unique(labels).tolist()
    for label in kinds:
        members = np.flatnonzero(labels == label)
        (color, shape), name = ((_GREY, "o"), "no group") if label < 0 else (_look(label), f"group {label}")
        if outlines:
            _draw_paths(ax, xy, members, color, 0.35)
        own = size * (0.65 if label < 0 and len(kinds) > 1 else 1)
        ax.plot(*points[members].T, shape, color=color, ms=own, mew=0, zorder=4, label=f"{name}: {len(members):,}")
    if strays:
        ax.plot(*points[list(strays)].T, "kx", ms=size + 3, zorder=5, label=f"strays: {len(strays)}")
    for label, outline in outlines.items():
        _draw_outline(ax, outline, _look(label)[0])
    columns = -(-len(kinds) // _ROWS_OF_LEGEND)
    ax.legend(
        loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize="small", markerscale=6 / size, ncols=columns
    )
    label_positions(ax, units, xy[0, 1] if outlines else box.frame(ax, 0.03))
    return ax
