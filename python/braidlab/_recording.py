"""The library's recording of some samples. Every rule that changes a number is on the far side of this module."""

import dataclasses
import math
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from . import settings
from ._arguments import Period, as_period, choice, period_sides, positive, real
from ._formats.samples import Samples
from ._moments import in_unit
from ._native import api
from ._native.arrays import frozen, receive, receive_vector
from ._native.call import Owner
from ._native.library import Handle
from ._native.paths import as_paths, as_steps
from ._text import printable
from ._units import DEGREE, SECOND
from ._wording import worded
from .errors import BraidlabError, BraidlabWarning, holding_warnings
from .notices import Notice, announced

_T = TypeVar("_T")
_BAD = "tracks:badarg"
_IF_THEY_FIT = 2
_TIMES = {"start": api.START, "stop": api.STOP, "max_gap": api.MAX_GAP, "smooth": api.SMOOTH}
# The library's number for each word of a rule.
_RULES = {
    "repeats": (api.REPEATS, {"first": api.FIRST, "last": api.LAST, "mean": api.MEAN, "error": api.NO_REPEATS}),
    "collisions": (api.COLLISIONS, {"error": api.LEAVE, "bridge": api.BRIDGE, "drop": api.DROP}),
}


def _names(samples: Samples) -> str:
    """The ids, a line each; or nothing if they are the numbers of the tracks."""
    ids = samples.ids or []
    if not ids or (ids[-1] == len(ids) - 1 and ids == list(range(len(ids)))):
        return ""
    text = "\n".join(map(str, ids))
    return (text if text.count("\n") == len(ids) - 1 else "\n".join(printable(str(name)) for name in ids)) + "\n"


def box_options(period: Any) -> dict[int, float]:
    """The library's options for a box, or for the word that there is none."""
    return dict(zip((api.PERIOD_X, api.PERIOD_Y), period_sides(as_period(period)), strict=True))


def _translated(options: Mapping[str, Any], samples: Samples) -> dict[int, float]:
    """The library's options for those of a caller, who counts time as the samples will."""
    known = {code: in_unit(options.get(name), name, samples.time_unit, samples.clock) for name, code in _TIMES.items()}
    known = {code: value for code, value in known.items() if not math.isnan(value)}
    for name, (code, words) in _RULES.items():
        if name in options:
            known[code] = list(words.values())[choice(options[name], list(words), name, "tracks:badwindow")]
    if "missing" in options:
        known[api.MISSING] = math.nan if options["missing"] is False else real(options["missing"], "missing", _BAD)
    if "geographic" in options:
        known[api.GEOGRAPHIC] = bool(options["geographic"])
    if "fps" in options:
        known[api.FPS] = positive(options["fps"], "fps", _BAD)
    if not (current := settings.current()).scales_tolerance:
        known[api.TOLERANCE] = current.braid_abs_tol
    return known | (box_options(options["period"]) if "period" in options else {})


class Recording(Owner):
    """A handle that reads some samples in place. It lasts for one call of a measure, and keeps the log of that call."""

    __slots__ = ("_memory", "log", "samples")

    def __init__(self, handle: Handle, samples: Samples, log: tuple[Notice, ...], memory: object) -> None:
        self._handles, self._memory = {"recording": handle}, memory
        self.samples, self.log = samples, log

    @classmethod
    def of(cls, samples: Samples) -> "Recording":
        """The samples as they are."""
        if samples.is_frames:
            paths, t = as_paths(as_steps(samples.xy, None)), np.ascontiguousarray(samples.t, np.float64)
            return cls(api.recording_paths_borrow(paths, t, _names(samples)), samples, (), (paths, t))
        track, *others = samples.columns()
        track = np.ascontiguousarray(track, np.int64)
        t, x, y = (np.ascontiguousarray(column, np.float64) for column in others)
        return cls(api.recording_rows_borrow(track, t, x, y, _names(samples)), samples, (), (track, t, x, y))

    def run(self, operation: Callable[..., _T], *arguments: Any) -> _T:
        """Call an operation on the recording. Its warnings are worded for Python, and go into the log."""
        try:
            with holding_warnings() as held:
                result = operation(self, *arguments)
        except BraidlabError as error:
            raise type(error)(*worded(error, self.samples)) from None
        if held:
            self.log += announced(BraidlabWarning(*worded(warning, self.samples)) for warning in held)
        return result

    def _derived(self, handle: Handle) -> "Recording":
        return Recording(handle, self.samples, self.log, self._memory)

    def mended(self, options: Mapping[str, Any], stated: Mapping[int, float] | None = None) -> "Recording":
        """With a caller's options, on top of some of the library's that state what is known already."""
        samples = self.samples
        if "fps" in options:
            samples = dataclasses.replace(samples, time_unit=SECOND, clock=None)
        pairs = {**(stated or {}), **_translated(options, samples)}
        if not pairs:
            return self
        mended = self._derived(self.run(api.recording_mend, np.array(list(pairs.items()), np.float64)))
        mended.samples = samples
        return mended

    def guessed(self, options: Mapping[str, Any]) -> "Recording":
        """Mended as samples from a file or a table are, with what their format says of them."""
        samples = self.samples
        stated: dict[int, float] = {api.GUESS: not samples.is_mended, api.BARE: 0, api.DATED: samples.dated}
        stated[api.SURFACE] = samples.surface
        if samples.on_earth:
            stated[api.GEOGRAPHIC] = _IF_THEY_FIT
        if samples.period is not None or samples.is_mended:
            stated |= box_options(samples.period)
        if "geographic" in options and not options["geographic"]:
            del stated[api.SURFACE]
        return self.mended(options, stated)

    def aligned(self) -> tuple["Recording", NDArray[np.int64]]:
        """The tracks that span a window, and the library's report on each track."""
        handle, report = self.run(api.recording_align)
        return self._derived(handle), receive(report)

    def completed(self) -> "Recording":
        """Aligned, unless it is a bare array."""
        return self if self.is_bare else self.aligned()[0]

    def settled(self) -> "Recording":
        """With every option applied to its rows."""
        return self._derived(self.run(api.recording_settle))

    def value(self, option: int) -> float:
        """What one of the library's options now is, or 0 if it is not set."""
        value = api.recording_get(self, option)
        return 0.0 if math.isnan(value) else value

    def number(self, moment: Any, name: str) -> float:
        """A time or a duration in the unit of the tracks, or NaN for None."""
        return in_unit(moment, name, self.samples.time_unit, self.samples.clock)

    @property
    def is_bare(self) -> bool:
        """Whether it is an array that is taken as it is."""
        return bool(self.value(api.BARE))

    @property
    def period(self) -> Period | None:
        """The sides of the box."""
        return as_period((self.value(api.PERIOD_X), self.value(api.PERIOD_Y)))

    def described(self) -> dict[str, Any]:
        """The fields that all tracks and results have."""
        samples, surface = self.samples, int(self.value(api.SURFACE))
        length = DEGREE if surface != api.FLAT else None if samples.length_unit == DEGREE else samples.length_unit
        time = SECOND if samples.dated else samples.time_unit
        return {"log": self.log, "dated": samples.dated, "time_unit": time, "length_unit": length, "_surface": surface}

    def times(self) -> NDArray[np.float64]:
        """The time of each frame or row."""
        return receive_vector(api.recording_times(self))

    def ids(self) -> tuple[Any, ...]:
        """The id of each particle of the frames."""
        ids = self.samples.ids or []
        return tuple(ids[track] for track in receive_vector(api.recording_tracks(self)[0]).tolist())

    def frames(self) -> NDArray[Any]:
        """The positions of frames, as (steps, 2, n): a view of the samples if they have not moved."""
        steps, first = api.recording_shape(self)
        if first < 0:
            return receive(api.recording_positions(self)).reshape(steps, 2, -1)
        return frozen(self.samples.xy[first : first + steps])

    def read_back(self, *, has_new_times: bool = True) -> Samples:
        """The samples as the library now has them. Those that it has not changed stay in their memory."""
        samples, (_, first) = self.samples, api.recording_shape(self)
        if first < 0:
            samples, kept = samples.as_table(), receive_vector(api.recording_tracks(self)[1])
            if len(kept) < len(samples.t):
                samples = samples.only(np.isin(np.arange(len(samples.t)), kept, kind="table"))
            samples = dataclasses.replace(samples, xy=receive(api.recording_positions(self)).T[:, :, None])
        t = self.times() if has_new_times else samples.t
        return dataclasses.replace(samples, t=t, period=self.period, surface=int(self.value(api.SURFACE)))
