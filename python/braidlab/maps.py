"""Where a motion mixes: the growth of a short line of material at each particle."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _options, _sources
from ._arguments import period_sides
from ._native import api
from ._native.arrays import frozen, receive, receive_vector
from ._native.context import progress_bar
from ._reports import Measurement
from ._text import TrackId, span_text
from .notices import Notice

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame
    from typing_extensions import Unpack


class StretchMap(Measurement):
    """What `stretch_map` finds. Its `str` is the command's report.

    Attributes
    ----------
    xy, ids
        Where each particle is, as (2, n): at the start or, for a backward map, at the stop. And its id.
    stretch, rate
        For each particle, the natural log of how much the lines to its neighbours grow; and that over the duration.
        Both are NaN for a particle with no neighbour.
    edges, edge_stretch
        The two particles of each of those lines, as (k, 2) from 0; and the natural log of its own growth.
    start, stop, backward
        The window, and whether time was reversed.
    time_unit, log
        The unit that the rates are counted in, if it is known; and a `Notice` of each thing done to the samples.
    """

    _KEYS = ("xy", "ids", "stretch", "rate", "edges", "edge_stretch", "start", "stop", "backward")
    xy: NDArray[np.float64]
    stretch: NDArray[np.float64]
    rate: NDArray[np.float64]
    edges: NDArray[np.int32]
    edge_stretch: NDArray[np.float64]
    start: float
    stop: float
    backward: bool
    time_unit: str | None
    log: tuple[Notice, ...]
    _ids: tuple[TrackId, ...]
    _triangles: NDArray[np.int32]
    _sides: tuple[float, float]

    @property
    def ids(self) -> list[TrackId]:
        """The id of each particle."""
        return list(self._ids)

    def _lines(self) -> dict[str, str]:
        known = np.flatnonzero(np.isfinite(self.rate))
        window = span_text(np.array([self.start, self.stop]), self.dated)
        lines = {"Tracks": f"{len(self.rate)}, from {window}{', backward in time' * self.backward}"}
        if len(known) < len(self.rate):
            lines["Blank"] = f"{len(self.rate) - len(known)} with no neighbour"
        if len(known):
            low, middle, high = np.quantile(self.rate[known], [0.05, 0.5, 0.95])
            lines["Rate"] = (
                f"{middle:.3g} {self._units.rate} at the median track; nine in ten are from {low:.3g} to {high:.3g}"
            )
            for name, choose in ("Calmest", np.argmin), ("Most stirred", np.argmax):
                k = known[choose(self.rate[known])]
                lines[name] = f"{self.rate[k]:.3g}, at ({self.xy[0, k]:.4g}, {self.xy[1, k]:.4g})"
        return lines | {"Meaning": "The rate says how fast a short line of material that starts there grows."}

    def to_dataframe(self) -> "DataFrame":
        """A row for each particle.

        Returns
        -------
        DataFrame
            The columns are id, x, y, stretch and rate.

        Examples
        --------
        >>> bl.stretch_map(bl.taffy("4rods")).to_dataframe().shape
        (4, 5)
        """
        import pandas as pd

        return pd.DataFrame(
            {"id": self.ids, "x": self.xy[0], "y": self.xy[1], "stretch": self.stretch, "rate": self.rate}
        )

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Colour the triangles between neighbours by the rate, to scale and with a colour bar. Empty space stays blank.

        Parameters
        ----------
        ax
            The axes; by default the current ones.

        Returns
        -------
        Axes

        Examples
        --------
        >>> ax = bl.stretch_map(bl.randomwalk(300, 50, 0.005, seed=1)).plot()
        """
        from ._drawing.maps import draw_map

        ax = draw_map(self.xy, self._triangles, self.rate, self._sides, self._units, ax)
        ends = [self.stop, self.start] if self.backward else [self.start, self.stop]
        ax.set_title(
            f"{'Backward' if self.backward else 'Forward'} in time, {self._units.span(*ends)}", fontsize="medium"
        )
        return ax


@_options.takes(_options.Options)
def stretch_map(
    source: Any,
    t: ArrayLike | None = None,
    *,
    backward: bool = False,
    progress: bool = False,
    **options: "Unpack[_options.Options]",
) -> StretchMap:
    """Do what ``braidlab map`` does: find how much a short line of material grows at each particle, in one window.

    It shows what a field of finite-time Lyapunov exponents does, from the tracks alone. Tracks that do not span the
    window are left out, with a warning.

    Parameters
    ----------
    source
        Files, a DataFrame, tracks, or an array in which NaN marks a missing sample.
    t
        The time of each step of an array; by default 1, 2, ...
    backward
        Reverse time. The ridges of a forward map push material apart, and those of a backward one gather it.
    progress
        Show a bar on standard error if the call takes long.

    Returns
    -------
    StretchMap

    Examples
    --------
    >>> points = np.random.default_rng(1).random((2, 200))
    >>> found = bl.stretch_map([points, 3 * points])
    >>> bool(np.allclose(found.stretch, np.log(3)))
    True
    """
    with progress_bar(progress, "map"):
        recording, _ = _sources.recording(source, t, options).aligned()
        stretch, edges, edge_stretch, triangles, duration = recording.run(api.recording_stretch_map, bool(backward))
    times, by_particle = recording.times(), receive_vector(stretch)
    return StretchMap(
        xy=frozen(np.array(recording.frames()[-1 if backward else 0], np.float64)),
        stretch=by_particle,
        rate=frozen(by_particle / duration),
        edges=receive(edges),
        edge_stretch=receive_vector(edge_stretch),
        start=float(times[0]),
        stop=float(times[-1]),
        backward=bool(backward),
        _ids=recording.ids(),
        _triangles=receive(triangles),
        _sides=period_sides(recording.period),
        **recording.described(),
    )
