"""Drawing what lies in a periodic box inside one period."""

import itertools
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import NDArray


class Box:
    """One period of a box, placed where some positions (2, n) show it to be. A side of 0 is open."""

    def __init__(self, xy: NDArray[Any], sides: tuple[float, float]) -> None:
        self.sides = np.array(sides)
        low, high = xy.min(axis=1), xy.max(axis=1)
        # Data that keeps within one period shows where its box is.
        is_boxed = (high - low <= self.sides) & ((low < 0) | (high > self.sides))
        self._corner = np.where(is_boxed, (low + high - self.sides) / 2, 0)
        self._low, self._high = low, high

    def frame(self, ax: Axes, margin: float) -> NDArray[np.float64]:
        """Show the box, and the positions with some margin along an open side. It returns the limits of y."""
        room = margin * (max(self._high - self._low) or 1) or 1e-9
        low = np.where(self.sides, self._corner, self._low - room)
        high = np.where(self.sides, self._corner + self.sides, self._high + room)
        ax.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
        return np.array([low[1], high[1]])

    def _turns(self, points: NDArray[Any]) -> NDArray[np.float64]:
        return np.array(self.sides * np.floor((points - self._corner) / np.where(self.sides, self.sides, 1)))

    def wrapped(self, points: NDArray[Any]) -> NDArray[np.float64]:
        """Rows of points, brought into the box."""
        return np.array(points - self._turns(points))

    def joined(self, shapes: NDArray[Any]) -> NDArray[np.float64]:
        """Shapes (k, corners, 2) with each corner at its image nearest to the first."""
        return np.array(shapes - self.sides * np.round((shapes - shapes[:, :1]) / np.where(self.sides, self.sides, 1)))

    def images(self, shapes: NDArray[Any]) -> tuple[NDArray[np.float64], NDArray[np.intp]]:
        """Every image of some shapes (k, corners, 2) that may show in the box, and which shape it is of."""
        shapes = shapes - self._turns(shapes.mean(axis=1))[:, None]
        images, sources = [], []
        for offset in itertools.product(*({-side, 0.0, side} for side in self.sides)):
            moved = shapes + offset - self._corner
            shows = ((moved.max(axis=1) >= 0) & (moved.min(axis=1) <= self.sides) | (self.sides == 0)).all(axis=1)
            images.append(shapes[shows] + offset)
            sources.append(np.flatnonzero(shows))
        return np.concatenate(images), np.concatenate(sources)
