"""Strands over the particles that stretch them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgba
from numpy.typing import NDArray

from .._units import Units
from .boxes import Box
from .canvas import axes, label_positions

# A few strands must not look like a great many.
_LEAST_LOG_RANGE = np.log(30)


class Scene(NamedTuple):
    """One moment. A piece is the x and y of its two ends, and the log of its number of strands."""

    time: float
    xy: NDArray[np.float64]
    pieces: NDArray[np.float64]
    marked: tuple[int, ...]
    sides: tuple[float, float]
    units: Units


class Stage:
    """Axes that can show any of some scenes. In a periodic box, everything is drawn inside one period."""

    def __init__(self, scenes: Sequence[Scene], ax: Axes | None) -> None:
        self.ax, self._box = axes(ax), Box(np.hstack([scene.xy for scene in scenes]), scenes[0].sides)
        label_positions(self.ax, scenes[0].units, self._box.frame(self.ax, 0.04))
        dot_size = float(np.clip(50 / np.sqrt(max(scene.xy.shape[1] for scene in scenes)), 0.4, 6))
        self._lines = LineCollection([], capstyle="round")
        self.ax.add_collection(self._lines)
        dot = {"linestyle": "", "marker": "o", "markeredgewidth": 0, "markersize": dot_size}
        style: dict[str, Any] = dot | {"color": "0.25"}
        (self._dots,) = self.ax.plot([], [], **style)
        style |= {"color": "C0", "markersize": 2 + dot_size}
        (self._marked,) = self.ax.plot([], [], **style)

    def show(self, scene: Scene, title: str) -> None:
        """Replace what is drawn."""
        ends, sources = self._box.images(scene.pieces[:, :4].reshape(-1, 2, 2))
        logs = scene.pieces[sources, 4]
        least = max(logs.max(initial=0) - 3 * _LEAST_LOG_RANGE, 0)
        weight = np.clip((logs - least) / max(logs.max(initial=0) - least, _LEAST_LOG_RANGE), 0, 1)
        colors = np.tile(to_rgba("C3"), (len(weight), 1))
        colors[:, 3] = 0.7 + 0.3 * weight
        thinnest = np.clip(26 / np.sqrt(len(ends) + 1), 0.1, 1.2)
        self._lines.set(segments=list(ends), linewidths=thinnest * (1 + 5 * weight**2), color=colors)
        points = self._box.wrapped(scene.xy.T)
        self._dots.set_data(*points.T)
        self._marked.set_data(*points[list(scene.marked)].T)
        self.ax.set_title(title)
