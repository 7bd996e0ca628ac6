"""The rate of stretching in sliding windows, for tracks that enter and leave."""

import math
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _options, _sources
from ._arguments import Period, whole
from ._chunked import is_chunked
from ._chunked_rates import chunked_rates
from ._native import api
from ._native.arrays import frozen, receive, receive_vector
from ._native.context import progress_bar
from ._options import Duration
from ._reports import Measurement
from ._text import plus_minus, span_text
from .errors import InputError, holding_warnings
from .motion import stretching
from .notices import Notice
from .tracks import AlignedTracks

if TYPE_CHECKING:
    from matplotlib.animation import FuncAnimation
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from pandas import DataFrame
    from typing_extensions import Unpack

_FRAMES_PER_WINDOW = 12


class Rates(Measurement):
    """What `rates` finds. Its `str` is the command's report.

    Attributes
    ----------
    t, rate, n
        For each window: its middle; the stretch in it over its length, or NaN under 3 tracks; and its tracks.
    mean, error
        The mean of the rates, weighted by their tracks, and its standard error. That is scatter only: for a rate to
        quote, with an error that covers bias, use `mixing`.
    used
        The share of the samples that lie in a window with a rate, which their track spans.
    window, step
        The length of a window, and the time from one to the next.
    dated
        Whether the times are seconds since 1970.
    time_unit, log
        The unit that the rates are counted in, if it is known; and a `Notice` of each thing done to the samples.
    """

    _KEYS = ("t", "rate", "n", "mean", "error", "used", "window", "step")
    t: NDArray[np.float64]
    rate: NDArray[np.float64]
    n: NDArray[np.int64]
    mean: float
    error: float
    used: float
    window: float
    step: float
    dated: bool
    time_unit: str | None
    log: tuple[Notice, ...]
    _period: Period | None

    def _ends(self) -> NDArray[np.float64]:
        return np.array([self.t[0] - self.window / 2, self.t[-1] + self.window / 2])

    def _lines(self) -> dict[str, str]:
        rated, units = np.isfinite(self.rate), self._units
        lines = {
            "Windows": f"{len(self.t)} of length {units.duration(self.window)}, one every {units.duration(self.step)}",
            "Time": span_text(self._ends(), self.dated, 7),
            "Tracks": f"{self.n.min()} to {self.n.max()} in a window; {rated.sum()} windows have a rate",
            "Used": f"{self.used:.0%} of the samples",
        }
        if rated.any():
            lines["Range"] = f"{self.rate[rated].min():.4g} to {self.rate[rated].max():.4g}"
            lines["Rate"] = f"{plus_minus(self.mean, self.error)} {units.rate}"
            lines["Note"] = "The ± is scatter only, and short windows give high rates. For a rate to quote, use mixing."
        return lines

    def to_dataframe(self) -> "DataFrame":
        """A row for each window.

        Returns
        -------
        DataFrame
            The columns are t, rate and n.

        Examples
        --------
        >>> bl.rates(bl.taffy("4rods")).to_dataframe().shape
        (7, 3)
        """
        import pandas as pd

        return pd.DataFrame({"t": self.t, "rate": self.rate, "n": self.n})

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the rate against time, its mean with the error, and the number of tracks.

        Parameters
        ----------
        ax
            The axes; by default the current ones.

        Returns
        -------
        Axes

        Examples
        --------
        >>> ax = bl.rates(bl.taffy("4rods")).plot()
        """
        from ._drawing.series import draw_rates

        return draw_rates(self._ends(), self.t, self.rate, self.n, self.mean, self.error, self.window, self._units, ax)

    @_options.takes(_options.Options)
    def animate(
        self,
        source: Any,
        t: ArrayLike | None = None,
        *,
        figure: "Figure | None" = None,
        windows: int = 5,
        **options: "Unpack[_options.Options]",
    ) -> "FuncAnimation":
        """Show the strands being stretched in a few of the windows, beside the rate against time.

        Parameters
        ----------
        source
            What the rates were found from. Give the same options too.
        t
            Its times, if it is an array.
        figure
            An empty figure; by default a new one.
        windows
            How many to show.

        Returns
        -------
        FuncAnimation
            Its ``save("rates.gif")`` writes a file.

        Examples
        --------
        >>> rods = bl.taffy("4rods")
        >>> html = bl.rates(rods).animate(rods, windows=1).to_jshtml()
        """
        from ._drawing.films import film

        with holding_warnings():
            recording = _sources.recording(
                source, t, {"period": self._period or False, "repeats": "mean"} | _options.given(options)
            )
        free, scenes = -math.inf, []
        for middle in self._typical(whole(windows, "windows", "motion:badarg", 1)):
            # A hair inside the window, so that rounding drops none of its tracks.
            reach = max(self.window * (0.5 - 1e-8) - 4 * np.spacing(abs(middle)), self.window / 4)
            if middle - reach > free:
                free = middle + reach
                with holding_warnings():
                    part = stretching(
                        AlignedTracks._align(recording.mended({"start": middle - reach, "stop": free}))[0]
                    )
                scenes += part._scenes(np.linspace(middle - reach, free, _FRAMES_PER_WINDOW))
        return film(scenes, self.plot, self._ends()[0] if self.dated else None, figure)

    def _typical(self, count: int) -> NDArray[np.float64]:
        """The middles of windows that divide the tracks' time evenly."""
        weights = np.cumsum(np.where(np.isfinite(self.rate), self.n, 0))
        if not weights[-1]:
            raise InputError("No window has a rate, so there is nothing to show.", "rates:nowindow")
        return np.array(self.t[np.searchsorted(weights, (np.arange(count) + 0.5) / count * weights[-1])], np.float64)


@_options.takes(_options.Options)
def rates(
    source: Any,
    t: ArrayLike | None = None,
    *,
    window: Duration | None = None,
    step: Duration | None = None,
    progress: bool = False,
    **reading: "Unpack[_options.Options]",
) -> Rates:
    """Do what ``braidlab rates`` does: find the rate of stretching in sliding windows, over a whole recording.

    A window takes the tracks that span it, and bridges their gaps. Short windows give higher rates, so compare
    equal ones only. The windows of a Dask array are tasks on the active scheduler.

    Parameters
    ----------
    source
        Files, a DataFrame, tracks, or an array in which NaN marks a missing sample.
    t
        The time of each step of an array; by default 1, 2, ...
    window
        The length of a window; by default a quarter of the mean life of a track.
    step
        The time from one window to the next; by default half a window.
    progress
        Show a bar on standard error if the call takes long.

    Returns
    -------
    Rates

    Examples
    --------
    >>> walks = bl.randomwalk(50, 200, 0.02, seed=1)
    >>> walks[:80, :, :20] = np.nan
    >>> bl.rates(walks, window=50, step=50).n.tolist()
    [30, 30, 50, 50]
    """
    if is_chunked(source, reading):
        table, summary, recording = chunked_rates(source, t, window, step, reading)
    else:
        with progress_bar(progress, "rates"):
            recording = _sources.recording(source, t, reading)
            found = recording.run(
                api.recording_rates, recording.number(window, "window"), recording.number(step, "step")
            )
        table, summary = receive(found[0]), receive_vector(found[1]).tolist()
    middles, rate, n = (frozen(column.copy()) for column in table.T)
    members = dict(zip(("mean", "error", "used", "window", "step"), summary, strict=True)) | recording.described()
    return Rates(t=middles, rate=rate, n=frozen(n.astype(np.int64)), _period=recording.period, **members)
