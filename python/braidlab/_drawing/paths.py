"""The paths of particles."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D
from numpy.typing import NDArray

from .._text import listed
from .._units import Units
from .canvas import axes, label_positions

_MOST_COLORS, _FEATURED, _MOST_GREY, _MOST_POINTS = 10, 6, 300, 2_000_000


def featured(xy: NDArray[Any]) -> NDArray[np.intp]:
    """The particles that get a colour: all of a few, or some that start evenly placed from left to right."""
    n = xy.shape[2]
    if n <= _MOST_COLORS:
        return np.arange(n)
    ranks = (np.arange(_FEATURED) + 0.5) * n / _FEATURED
    return np.array(np.argsort(xy[0, 0], kind="stable")[ranks.astype(int)], np.intp)


def draw_paths(xy: NDArray[Any], ids: Sequence[object] | None, ax: Axes | None, units: Units) -> Axes:
    """Draw trajectories, with a dot where each starts. Of many, a few are in colour over the rest in grey."""
    ax, n, colored = axes(ax), xy.shape[2], featured(xy)
    # Leaving out samples would cut corners, so paths are left out first.
    others = np.setdiff1d(np.arange(n), colored)
    count = min(len(others), _MOST_GREY, _MOST_POINTS // len(xy))
    others = others[np.linspace(0, len(others) - 1, count).astype(int)]
    if count:
        alpha = float(np.clip(8 / count**0.8, 0.08, 0.4))
        ax.add_collection(LineCollection(list(xy[:, :, others].transpose(2, 0, 1)), colors="0.3", lw=0.5, alpha=alpha))
    steps = np.unique(np.linspace(0, len(xy) - 1, min(len(xy), _MOST_POINTS // len(colored))).astype(int))
    lines, width = [], float(np.clip(60 / np.sqrt(2 * len(xy) * len(colored)), 0.5, 1.5))
    for place, particle in enumerate(colored):
        x, y = xy[steps, :, particle].T
        color = f"C{place}" if ids is not None or np.ptp(x) or np.ptp(y) else "grey"
        lines += ax.plot(x, y, color=color, linewidth=width)
        ax.plot(
            x[0], y[0], "o", color=color, markeredgecolor="black", markersize=min(9, 4 + 20 / len(colored)), zorder=3
        )
    names = [] if ids is None else [listed([ids[particle]]) for particle in colored]
    if len(colored) < n:
        lines = [*lines[: len(names)], Line2D([], [], color="0.7")]
        names.append(
            f"{count:,} of the other {n - len(colored):,}" if count < n - len(colored) else f"the other {count}"
        )
    if names:
        _legend(ax, lines, names)
    label_positions(ax, units, xy[steps, 1], "datalim")
    return ax


def _legend(ax: Axes, lines: list[Line2D], names: list[str]) -> None:
    # Names are set afterwards, since Matplotlib would hide one that starts with _ and typeset one with $.
    legend = ax.legend(lines, ["name"] * len(lines), loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    for text, name, sample in zip(legend.get_texts(), names, legend.get_lines(), strict=True):
        text.set(text=name, parse_math=False, usetex=False, fontsize="small")
        sample.set_linewidth(2)
