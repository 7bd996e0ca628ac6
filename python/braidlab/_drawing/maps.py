"""A rate at each particle, as a field."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import Normalize
from matplotlib.tri import Triangulation
from numpy.typing import NDArray

from .._units import Units
from .boxes import Box
from .canvas import axes, label_positions

_COLORS = "viridis"
_MOST_DOTS = 400


def _scale(rate: NDArray[np.float64]) -> tuple[Normalize, str]:
    """A few extreme particles must not take up the range of colours."""
    known = rate[np.isfinite(rate)]
    if not len(known):
        return Normalize(0, 1), "neither"
    if len(known) < 200:
        low, high, ends = known.min(), known.max(), "neither"
    else:
        (low, high), ends = np.quantile(known, [0.005, 0.995]), "both"
    return Normalize(low, max(high, low + 1e-9 * max(abs(low), 1e-3))), ends


def draw_map(
    xy: NDArray[np.float64],
    triangles: NDArray[np.int32],
    rate: NDArray[np.float64],
    sides: tuple[float, float],
    units: Units,
    ax: Axes | None,
) -> Axes:
    """Shade each triangle between the rates at its corners. A particle in no triangle is a dot."""
    ax, box, (norm, ends) = axes(ax), Box(xy, sides), _scale(rate)
    style: dict[str, Any] = {"cmap": _COLORS, "norm": norm}
    corners = box.joined(xy.T[triangles])
    if units.in_degrees:
        corners = Box(xy, (360, 0)).joined(corners)  # none may run across the map
    shapes, sources = box.images(corners)
    if len(shapes):
        mesh = Triangulation(shapes[..., 0].ravel(), shapes[..., 1].ravel(), np.arange(3 * len(shapes)).reshape(-1, 3))
        ax.tripcolor(mesh, rate[triangles[sources]].ravel(), shading="gouraud", rasterized=True, **style)
    is_dot = np.full(len(rate), len(rate) <= _MOST_DOTS) | ~np.isin(np.arange(len(rate)), triangles)
    size = float(np.clip(1200 / len(rate), 2, 50))
    x, y = box.wrapped(xy.T[is_dot]).T
    dots = ax.scatter(x, y, size, rate[is_dot], edgecolors="white", linewidths=0.15 * size**0.5, **style)
    label_positions(ax, units, box.frame(ax, 0.03 if len(rate) <= _MOST_DOTS else 0.005))
    # As an inset, the bar is as tall as the picture, whatever its shape.
    bar = ax.figure.colorbar(dots, cax=ax.inset_axes((1.02, 0, 0.025, 1)), extend=ends)
    bar.set_label(f"rate of stretching\n({units.rate})")
    return ax
