"""Where pictures go: axes, and SVG for notebooks."""

import io
from collections.abc import Callable
from typing import Any, Literal

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import NDArray

from .._units import Units, ground_scale


def axes(ax: Axes | None) -> Axes:
    """The axes given, or pyplot's current ones."""
    if ax is not None:
        return ax
    from matplotlib import pyplot

    return pyplot.gca()


def figure(size: tuple[float, float]) -> Figure:
    """A new figure that pyplot will show."""
    from matplotlib import pyplot

    return pyplot.figure(figsize=size, layout="constrained")


def svg(draw: Callable[[Axes], object], width: float, height: float) -> str:
    """A picture for a notebook, made without pyplot so that it is shown once."""
    picture, text = Figure((width, height)), io.StringIO()
    draw(picture.add_axes((0, 0, 1, 1)))
    picture.savefig(text, format="svg", bbox_inches="tight")
    return text.getvalue()


def label_positions(ax: Axes, units: Units, y: NDArray[Any], adjustable: Literal["box", "datalim"] = "box") -> None:
    """Name the axes of a picture of positions, and draw it to scale: on the ground, if y is a latitude."""
    ax.set_aspect(1 / ground_scale(y) if units.in_degrees else 1, adjustable)
    ax.set_xlabel(units.position_labels[0])
    ax.set_ylabel(units.position_labels[1])
