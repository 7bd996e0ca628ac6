"""Strands over the particles that stretch them."""

import itertools
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgba
from numpy.typing import NDArray

from .._units import Units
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
        self.ax, self._sides = axes(ax), np.array(scenes[0].sides)
        low, high = (extreme(np.hstack([scene.xy for scene in scenes]), axis=1) for extreme in (np.min, np.max))
        # Data that keeps within one period shows where its box is.
        is_boxed = (high - low <= self._sides) & ((low < 0) | (high > self._sides))
        self._corner = np.where(is_boxed, (low + high - self._sides) / 2, 0)
        margin = 0.04 * (max(high - low) or 1)
        low = np.where(self._sides, self._corner, low - margin)
        high = np.where(self._sides, self._corner + self._sides, high + margin)
        xlim, ylim = np.array([low, high]).T
        self.ax.set(xlim=xlim, ylim=ylim)
        label_positions(self.ax, scenes[0].units, ylim)
        dot_size = float(np.clip(50 / np.sqrt(max(scene.xy.shape[1] for scene in scenes)), 0.4, 6))
        self._lines = LineCollection([], capstyle="round")
        self.ax.add_collection(self._lines)
        dot = {"linestyle": "", "marker": "o", "markeredgewidth": 0, "markersize": dot_size}
        style: dict[str, Any] = dot | {"color": "0.25"}
        (self._dots,) = self.ax.plot([], [], **style)
        style |= {"color": "C0", "markersize": 2 + dot_size}
        (self._marked,) = self.ax.plot([], [], **style)

    def _turns(self, points: NDArray[np.float64]) -> NDArray[np.float64]:
        """What to take from each row of points to bring it into the box."""
        return np.array(self._sides * np.floor((points - self._corner) / np.where(self._sides, self._sides, 1)))

    def _images(self, ends: NDArray[np.float64]) -> tuple[NDArray[np.float64], NDArray[np.intp]]:
        """Every image of some segments that may show in the box, and which segment it is of."""
        ends = ends - self._turns(ends.mean(axis=1))[:, None]
        images, sources = [], []
        for offset in itertools.product(*({-side, 0.0, side} for side in self._sides)):
            moved = ends + offset - self._corner
            shows = ((moved.max(axis=1) >= 0) & (moved.min(axis=1) <= self._sides) | (self._sides == 0)).all(axis=1)
            images.append(ends[shows] + offset)
            sources.append(np.flatnonzero(shows))
        return np.concatenate(images), np.concatenate(sources)

    def show(self, scene: Scene, title: str) -> None:
        """Replace what is drawn."""
        ends, sources = self._images(scene.pieces[:, :4].reshape(-1, 2, 2))
        logs = scene.pieces[sources, 4]
        least = max(logs.max(initial=0) - 3 * _LEAST_LOG_RANGE, 0)
        weight = np.clip((logs - least) / max(logs.max(initial=0) - least, _LEAST_LOG_RANGE), 0, 1)
        colors = np.tile(to_rgba("C3"), (len(weight), 1))
        colors[:, 3] = 0.7 + 0.3 * weight
        thinnest = np.clip(26 / np.sqrt(len(ends) + 1), 0.1, 1.2)
        self._lines.set(segments=list(ends), linewidths=thinnest * (1 + 5 * weight**2), color=colors)
        points = scene.xy.T - self._turns(scene.xy.T)
        self._dots.set_data(*points.T)
        self._marked.set_data(*points[list(scene.marked)].T)
        self.ax.set_title(title)
