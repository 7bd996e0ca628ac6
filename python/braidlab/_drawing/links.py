"""The arcs that close a braid."""

import numpy as np
from matplotlib.axes import Axes


def draw_closure(ax: Axes, labels: list[int]) -> Axes:
    """Join the top of each string of an upright braid to its bottom, round the right. labels has their components."""
    strings = ax.lines[-len(labels) :]
    bottom, top = (np.asarray(strings[0].get_xydata())[end, 1] for end in (0, -1))
    centre, half_turn = len(labels) + 0.5, np.exp(1j * np.linspace(np.pi, 0, 40))
    for place, label in enumerate(labels, 1):
        radius = centre - place
        arc = np.r_[centre + 1j * top + radius * half_turn, centre + 1j * bottom - radius * half_turn]
        ax.plot(arc.real, arc.imag, color=f"C{label}", linewidth=strings[0].get_linewidth())
    ax.set(xlim=(0.5, 2 * centre - 0.5), ylim=(bottom - centre, top + centre), aspect="equal")
    return ax
