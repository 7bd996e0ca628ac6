"""What a motion does to loops and strands, with no word: at any number of particles, and in a periodic box."""

import math
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _options, _sources
from ._arguments import engine, instance, length_measure, period_sides, real, whole, whole_vector
from ._moments import in_unit
from ._native import api
from ._native.arrays import frozen, receive, receive_vector
from ._native.context import progress_bar
from ._options import Moment
from ._reports import Measurement
from ._text import plus_minus, span_text, time_text
from .braids import log_base
from .errors import InputError
from .loops import Loop
from .notices import Notice

if TYPE_CHECKING:
    from matplotlib.animation import FuncAnimation
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from typing_extensions import Unpack

    from ._drawing.strands import Scene

_BAD_ANGLE = "databraid:expectedFinite"


@_options.takes(_options.Options)
def advect(
    xy: Any,
    loop: Loop,
    *,
    angle: float = 0.0,
    method: str = "auto",
    progress: bool = False,
    **options: "Unpack[_options.Options]",
) -> Loop:
    """Carry loops through a motion: exactly ``databraid(xy, ties="resolve") * loop``, at any number of particles.

    Parameters
    ----------
    xy
        Trajectories (steps, 2, n) or complex (steps, n); or tracks, a DataFrame or files, which are aligned.
    loop
        One loop or a batch. Its further punctures stand on the right of the particles.
    angle
        The angle of the projection line, in radians.
    method
        "braid" makes the word, "mesh" does not, and "auto" takes the quicker. All give the same answer.
    progress
        Show a bar on standard error if the call takes long.

    Returns
    -------
    Loop

    Examples
    --------
    >>> print(bl.advect(bl.taffy("3rods"), bl.loop([0, -1]), method="mesh"))
    (( 2 -1 ))
    """
    loop, angle = instance(loop, Loop, "braid:mtimes:badobject"), real(angle, "angle", _BAD_ANGLE)
    with progress_bar(progress, "advect"):
        image = _sources.recording(xy, None, options).run(api.recording_advect, loop, angle, engine(method))
    return Loop._of(image, loop._single)


@_options.takes(_options.Options)
def ftbe(
    source: Any,
    t: ArrayLike | None = None,
    *,
    method: str = "auto",
    angle: float = 0.0,
    length: str = "intaxis",
    base: float = math.e,
    progress: bool = False,
    **options: "Unpack[_options.Options]",
) -> float:
    """The finite-time braiding exponent from the first sample to the last, at any number of particles.

    It is ``databraid(source, t, ties="resolve").ftbe(duration=t[-1] - t[0])``.

    Parameters
    ----------
    source
        Trajectories (steps, 2, n) or complex (steps, n); or tracks, a DataFrame or files, which are aligned.
    t
        The time of each step of an array; by default 1, 2, ...
    method
        "braid" makes the word, "mesh" does not, and "auto" takes the quicker. All give the same answer.
    angle
        The angle of the projection line, in radians.
    length
        How loops are measured: "intaxis", "minlength" or "l2norm".
    base
        The base of the logarithm.
    progress
        Show a bar on standard error if the call takes long.

    Returns
    -------
    float

    Examples
    --------
    >>> round(bl.ftbe(bl.taffy("3rods"), np.linspace(0, 1, 200)), 4)
    2.3979
    """
    how = real(angle, "angle", _BAD_ANGLE), length_measure(length), log_base(base), engine(method)
    with progress_bar(progress, "ftbe"):
        return _sources.recording(source, t, options).run(api.recording_ftbe, *how)


class Stretching(Measurement):
    """What `stretching` finds. It refers to the trajectories, to draw them.

    Attributes
    ----------
    t, stretch
        The times, and at each the natural log of the strands' drawn length over its first value.
    rate
        The mean slope of `stretch`, after the first fifth of the time.
    error
        The scatter of that slope, or its drift if that is larger. It does not cover bias.
    time_unit, log
        The unit that the rate is counted in, if it is known; and a `Notice` of each thing done to the samples.
    """

    _KEYS = ("t", "stretch", "rate", "error")
    t: NDArray[np.float64]
    stretch: NDArray[np.float64]
    rate: float
    error: float
    time_unit: str | None
    log: tuple[Notice, ...]
    _xy: NDArray[Any]
    _sides: tuple[float, float]
    _around: tuple[int, ...]

    @classmethod
    def _migrated(cls, state: dict[str, Any], version: int) -> dict[str, Any]:
        if version <= 2 and (ground := state["_ground"]) != 1:
            # Longitudes were stored as lengths on the ground.
            width, height = state["_sides"]
            state = state | {"_xy": frozen(state["_xy"] / [[ground], [1]]), "_sides": (width / ground, height)}
        return super()._migrated(state, version)

    def _lines(self) -> dict[str, str]:
        return {
            "Particles": f"{self._xy.shape[2]}, from {span_text(self.t, self.dated)}, {len(self.t)} times",
            "Stretch": f"{self.stretch[-1]:.6g} (natural log)",
            "Rate": f"{plus_minus(self.rate, self.error)} {self._units.rate}",
        }

    def _scenes(self, times: NDArray[np.float64]) -> "list[Scene]":
        from ._drawing.strands import Scene

        recording = _sources.recording(self._xy, self.t, {"period": self._sides}).mended(
            {}, {api.SURFACE: self._surface}
        )
        pieces, frames = map(receive, recording.run(api.recording_strands, np.array(self._around, np.int32), times))
        parts = np.split(pieces[:, 1:], np.searchsorted(pieces[:, 0], np.arange(1, len(times))))
        return [
            Scene(time, frame.reshape(2, -1), part, self._around, self._sides, self._units)
            for time, frame, part in zip(times, frames, parts, strict=True)
        ]

    def _plot_series(self, ax: "Axes | None") -> "Axes":
        from ._drawing.series import draw_growth

        return draw_growth(self.t, self.stretch, self.rate, self.error, self._units, ax)

    def plot(self, ax: "Axes | None" = None, *, time: Moment | None = None) -> "Axes":
        """Draw the stretch against time; or the strands over the particles, thicker where there are more.

        Parameters
        ----------
        ax
            The axes; by default the current ones.
        time
            When to draw the strands. It may lie between samples.

        Returns
        -------
        Axes

        Examples
        --------
        >>> ax = bl.stretching(bl.taffy("3rods"), around=[0, 1]).plot(time=150)
        """
        if time is None:
            return self._plot_series(ax)
        from ._drawing.strands import Stage

        scenes = self._scenes(np.array([in_unit(time, "time", self.time_unit)]))
        stage = Stage(scenes, ax)
        stage.show(scenes[0], f"time {time_text(scenes[0].time, self.dated)}")
        return stage.ax

    def animate(self, figure: "Figure | None" = None, *, frames: int = 60) -> "FuncAnimation":
        """Show the strands being stretched, beside the stretch against time.

        Parameters
        ----------
        figure
            An empty figure; by default a new one.
        frames
            How many pictures, evenly spaced in time.

        Returns
        -------
        FuncAnimation
            Its ``save("band.gif")`` writes a file.

        Examples
        --------
        >>> html = bl.stretching(bl.taffy("3rods"), around=[0, 1]).animate(frames=2).to_jshtml()
        """
        from ._drawing.films import film

        times = np.linspace(self.t[0], self.t[-1], whole(frames, "frames", "motion:badarg", 2))
        return film(self._scenes(times), self._plot_series, self.t[0] if self.dated else None, figure)


@_options.takes(_options.Options)
def stretching(
    source: Any,
    t: ArrayLike | None = None,
    *,
    around: ArrayLike | None = None,
    progress: bool = False,
    **options: "Unpack[_options.Options]",
) -> Stretching:
    """How fast a motion stretches material lines, by the length of strands that are drawn among the particles.

    A strand starts along each edge of the Delaunay triangulation. Particles that collide pass, with a warning.

    Parameters
    ----------
    source
        Trajectories (steps, 2, n) or complex (steps, n); or tracks, a DataFrame or files, which are aligned.
    t
        The time of each step of an array; by default 1, 2, ...
    around
        Two or more particles, counted from 0: follow one band round them instead.
    progress
        Show a bar on standard error if the call takes long.

    Returns
    -------
    Stretching

    Examples
    --------
    >>> rods = np.concatenate([bl.taffy("3rods")[:-1]] * 30)
    >>> round(bl.stretching(rods, np.arange(len(rods)) / 199).rate, 3)
    1.763
    """
    chosen = np.empty(0, np.int32) if around is None else whole_vector(around, np.int32, "around", "motion:badaround")
    if around is not None and not len(chosen):
        raise InputError("A band goes around two or more different particles.", "motion:badaround")
    with progress_bar(progress, "stretching"):
        recording = _sources.complete(source, t, options)
        stretch, rate, error = recording.run(api.recording_stretching, chosen)
    return Stretching(
        t=recording.times(),
        stretch=receive_vector(stretch),
        rate=rate,
        error=error,
        _xy=recording.frames(),
        _sides=period_sides(recording.period),
        _around=tuple(chosen.tolist()),
        **recording.described(),
    )
