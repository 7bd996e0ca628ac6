"""A rate of mixing that can be quoted: with an error that covers bias, and a verdict on whether to trust it."""

import math
import numbers
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _options, _sources
from ._arguments import generator, whole
from ._chunked import is_chunked
from ._chunked_mixing import chunked_mixing
from ._native import api
from ._native.arrays import frozen, receive, receive_text, receive_vector
from ._native.context import progress_bar
from ._options import Duration
from ._reports import Measurement
from ._text import plus_minus
from .notices import Notice

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from typing_extensions import Unpack

_VERDICTS = ("exponential", "slow", "unresolved", "too short")
_SUMMARY = ("rate", "error", "spreading", "half_samples", "quarter_tracks", "window", "n", "used")
_BAD = "mixing:badarg"


class Mixing(Measurement):
    """What `mixing` finds. Its `str` is the command's report. A number that the data cannot give is NaN.

    Attributes
    ----------
    verdict, meaning
        "exponential" if it mixes; "slow" if lines grow no faster than in a shear; "unresolved" if the samples are too
        far apart or too noisy; or "too short". And that in plain words, with what would help.
    rate, error
        How fast the natural log of the length of lines grows, in the second half of a window. The error covers the
        scatter, the drift, and the distance to the two checks.
    half_samples, quarter_tracks
        The checks: the rate from every second sample, and from a quarter of the tracks.
    spreading
        The rate at which neighbours move apart, as in a crowd that swells. It is not part of `rate`.
    controls
        The rate of each surrogate, in which every track is taken from its own random time.
    window, n, used
        The length of a window; its mean number of tracks; and the share of the samples that lie in a window which
        their track spans.
    lag, stretch
        Times into a window, and the natural log of the growth by then.
    time_unit, log
        The unit that the rates are counted in, if it is known; and a `Notice` of each thing done to the samples.
    """

    _KEYS = ("verdict", "meaning", *_SUMMARY, "controls", "lag", "stretch")
    _UNCOMPARED = (*Measurement._UNCOMPARED, "meaning")
    verdict: str
    meaning: str
    rate: float
    error: float
    spreading: float
    half_samples: float
    quarter_tracks: float
    controls: NDArray[np.float64]
    window: float
    n: int
    used: float
    lag: NDArray[np.float64]
    stretch: NDArray[np.float64]
    time_unit: str | None
    log: tuple[Notice, ...]
    _checks: NDArray[np.float64]  # the stretch of both, at each lag

    def _check_lines(self) -> dict[str, str]:
        quarter = "there are too few tracks to try a quarter"
        if not math.isnan(self.quarter_tracks):
            quarter = f"{self.quarter_tracks:.4g} from a quarter of the tracks"
        lines = {"Checks": f"{self.half_samples:.4g} from every second sample; {quarter}"}
        if len(self.controls):
            lines["Controls"] = (
                f"{self.controls.min():.4g} to {self.controls.max():.4g} if each track is taken from its own time; "
                f"{np.sum(self.controls > self.rate)} of {len(self.controls)} tangle faster than the real tracks"
            )
        return lines

    def _lines(self) -> dict[str, str]:
        lines, units = {"Verdict": f"{self.verdict}. {self.meaning}"}, self._units
        if math.isnan(self.rate):
            return lines
        lines["Rate"] = f"{plus_minus(self.rate, self.error)} {units.rate}"
        if self.verdict == "exponential":
            lines["Doubling"] = f"lines double in length every {units.duration(math.log(2) / self.rate, 3)}"
        else:
            lines["Rate"] += ", which is not a rate of mixing to quote"
        return (
            lines
            | self._check_lines()
            | {
                "Spreading": f"{self.spreading:.3g} {units.rate}: how fast neighbours move apart, which does not count",
                "Window": f"{units.duration(self.window)}, with {self.n} tracks and {self.used:.0%} of the samples",
            }
        )

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the growth of lines with its two checks, the fitted slope, and the curve that a shear would follow.

        Parameters
        ----------
        ax
            The axes; by default the current ones.

        Returns
        -------
        Axes

        Examples
        --------
        >>> ax = bl.mixing(bl.randomwalk(50, 200, 0.01, seed=1)).plot()
        """
        from ._drawing.series import draw_mixing, draw_note

        if not len(self.lag):
            return draw_note(self.meaning, ax)
        ax = draw_mixing(self.lag, self.stretch, self._checks, self.rate, self.error, self._units, ax)
        ax.set_title(f"Verdict: {self.verdict}", fontsize="medium")
        return ax


def _seed(seed: Any) -> int:
    """The library draws its own numbers, so that a seed gives the same result in every language."""
    if seed is None or (isinstance(seed, numbers.Integral) and abs(int(seed)) < 2**63):
        return int(seed or 0)
    return int(generator(seed, None, _BAD).integers(2**63))


@_options.takes(_options.Options)
def mixing(
    source: Any,
    t: ArrayLike | None = None,
    *,
    window: Duration | None = None,
    tracks: int | None = None,
    controls: int = 0,
    seed: Any = None,
    progress: bool = False,
    **options: "Unpack[_options.Options]",
) -> Mixing:
    """Do what ``braidlab mixing`` does: find how fast lines of material grow, and whether that rate can be quoted.

    Tracks may come and go. Too little data gets the verdict "too short", and no error. The windows, checks and
    controls of a Dask array are tasks on the active scheduler.

    Parameters
    ----------
    source
        Files, a DataFrame, tracks, or an array in which NaN marks a missing sample.
    t
        The time of each step of an array; by default 1, 2, ...
    window
        How long lines are followed; by default the longest time that a quarter of the live tracks span.
    tracks
        Use at most this many in a window. To compare two experiments, give both the same `window` and `tracks`.
    controls
        How many surrogates to measure too, in which each track is taken from its own random time. They say whether
        animals tangle more or less than independent ones would. The window is then at most half the recording.
    seed
        For the surrogates, and the choice of tracks. Without one, the result is the same each time.
    progress
        Show a bar on standard error if the call takes long.

    Returns
    -------
    Mixing

    Examples
    --------
    >>> rods = np.concatenate([bl.taffy("3rods")[:-1]] * 17)[: 16 * 199 + 1]
    >>> found = bl.mixing(rods, np.arange(len(rods)) / 199)
    >>> found.verdict, round(found.rate, 3)
    ('exponential', 1.763)
    """
    how = 0 if tracks is None else whole(tracks, "tracks", _BAD, 3), whole(controls, "controls", _BAD, 0), _seed(seed)
    if is_chunked(source, options):
        summary, (curve, control_rates, meaning), recording = chunked_mixing(source, t, window, how, options)
    else:
        with progress_bar(progress, "mixing"):
            recording = _sources.recording(source, t, options)
            found = recording.run(api.recording_mixing, recording.number(window, "window"), *how)
        summary, (curve, control_rates, meaning) = receive_vector(found[0]).tolist(), found[1:]
    members, columns = dict(zip(_SUMMARY, summary[1:], strict=True)), receive(curve).T
    return Mixing(
        verdict=_VERDICTS[int(summary[0])],
        meaning=receive_text(meaning),
        controls=receive_vector(control_rates),
        lag=frozen(columns[0].copy()),
        stretch=frozen(columns[1].copy()),
        _checks=frozen(columns[2:].copy()),
        **members | {"n": int(members["n"])} | recording.described(),
    )
