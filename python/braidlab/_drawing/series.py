"""Quantities against time."""

import textwrap
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from .._text import plus_minus, time_text
from .._units import Units
from .canvas import axes

_MOST_MARKED = 150


def _elapsed(t: NDArray[Any], units: Units, ax: Axes) -> NDArray[Any]:
    """Label the time axis, and give the values along it. Dates count from the first."""
    ax.set_xlabel(f"seconds since {time_text(t[0], True)}" if units.dated else units.time_label())
    return t - t[0] if units.dated else t


def draw_stretch(t: NDArray[Any], stretch: NDArray[Any], units: Units, ax: Axes | None) -> Axes:
    """Draw a logarithmic stretch."""
    ax = axes(ax)
    ax.plot(_elapsed(t, units, ax), stretch, color="black", linewidth=1.2)
    return ax


def draw_growth(
    t: NDArray[Any], stretch: NDArray[Any], rate: float, error: float, units: Units, ax: Axes | None
) -> Axes:
    """Draw the growth of drawn length, with the slope that was taken from it."""
    ax = draw_stretch(t, stretch, units, ax)
    ends = t[0] + np.ptp(t) * np.array([0.2, 1])
    fitted = np.interp(ends, t, stretch)
    label = f"rate {plus_minus(rate, error)} {units.rate}"
    ax.plot(ends - t[0] if units.dated else ends, fitted, "--", color="C3", linewidth=1.2, label=label)
    ax.set_ylabel("log of the strands' growth")
    ax.legend(frameon=False, loc="upper left")
    return ax


def draw_rates(
    ends: NDArray[Any],
    t: NDArray[Any],
    rate: NDArray[Any],
    n: NDArray[Any],
    mean: float,
    error: float,
    window: float,
    units: Units,
    ax: Axes | None,
) -> Axes:
    """Draw the rate of each window over the number of its tracks, and the mean with its error."""
    ax = axes(ax)
    first, *middles, last = _elapsed(np.r_[ends[0], t, ends[1]], units, ax)
    counts = ax.twinx()
    counts.fill_between(middles, n, step="mid", color="0.9", linewidth=0)
    counts.set(ylim=(0, 1.05 * max(n.max(), 1)), zorder=ax.get_zorder() - 1)
    counts.set_ylabel("tracks in the window (grey)", color="0.4")
    counts.yaxis.set_major_locator(MaxNLocator(integer=True))
    counts.tick_params(colors="0.4")
    ax.patch.set_visible(False)
    marker = "o" if len(t) <= _MOST_MARKED else "."
    ax.plot(
        middles,
        rate,
        marker + "-",
        color="C0",
        markersize=3.5,
        linewidth=1,
        label=f"windows of {units.duration(window, 4)}",
    )
    if np.isfinite(mean):
        ax.axhline(mean, color="C3", linewidth=1.2, label=f"mean {plus_minus(mean, error)}")
    if np.isfinite(error):
        ax.axhspan(mean - error, mean + error, color="C3", alpha=0.2, linewidth=0)
    ax.update_datalim([(first, 0)])
    ax.autoscale_view()
    ax.set(xlim=(first, last), ylabel=f"rate of stretching, {units.rate}")
    ax.legend(frameon=False, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)
    return ax


def draw_mixing(
    lag: NDArray[Any],
    stretch: NDArray[Any],
    checks: NDArray[Any],
    rate: float,
    error: float,
    units: Units,
    ax: Axes | None,
) -> Axes:
    """Draw the growth of lines in a window. From halfway on, draw the slope, its checks, and what a shear would do."""
    ax, half = axes(ax), int(np.argmin(abs(lag - lag[-1] / 2)))
    ax.axvspan(lag[half], lag[-1], color="0.95", linewidth=0)
    ax.plot(lag, stretch, "o-", color="black", markersize=3.5, linewidth=1.2, label="all tracks and samples")
    slope = f"slope {plus_minus(rate, error)} {units.rate}"
    ax.plot(lag[[half, -1]], stretch[[half, -1]], color="#EE7733", linewidth=4, alpha=0.7, zorder=1.5, label=slope)
    names = {"every second sample": ("s--", "#0077BB"), "a quarter of the tracks": ("^--", "#009988")}
    for check, (name, (style, color)) in zip(checks, names.items(), strict=True):
        if np.isfinite(check[-1]):
            ax.plot(lag[[half, -1]], check[[half, -1]], style, color=color, mfc="none", linewidth=1, label=name)
    later = np.linspace(lag[half], lag[-1], 30)
    ax.plot(later, stretch[half] + np.log(later / lag[half]), ":", color="0.35", label="a steady shear")
    ax.set(xlim=(0, 1.02 * lag[-1]), xlabel=units.time_label("time into a window"))
    ax.set_ylabel("growth of lines (natural log)")
    ax.legend(frameon=False, fontsize="small")
    return ax


def draw_note(text: str, ax: Axes | None) -> Axes:
    """Say why there is nothing to draw."""
    ax = axes(ax)
    ax.text(0.5, 0.5, textwrap.fill(text, 50), ha="center", va="center", transform=ax.transAxes)
    ax.set_axis_off()
    return ax
