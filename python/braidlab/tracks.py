"""Tracks as a tracker wrote them, and their alignment on one clock."""

import bisect
import datetime
import math
import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _api
from ._arguments import real
from ._arrays import frozen, receive, receive_vector
from ._context import progress_bar
from ._stored import Record
from ._text import listed, time_text
from .errors import InputError

if TYPE_CHECKING:
    from matplotlib.axes import Axes

TrackId = int | str
Moment = float | str | datetime.date | np.datetime64


class AlignedTracks(Record):
    """Complete trajectories on one clock.

    Attributes:
        xy: The positions, as (steps, 2, n).
        t: The clock: the ends of the window, and every sample time between them.
        dated: Whether the times are seconds since 1970.
        filled: For each kept track, how many of its positions were interpolated.
        report: Sentences that say what was chosen, dropped or filled.
    """

    xy: NDArray[Any]
    t: NDArray[np.float64]
    dated: bool
    filled: NDArray[np.int64]
    report: tuple[str, ...]
    _ids: tuple[TrackId, ...]
    _dropped: tuple[TrackId, ...]

    @property
    def ids(self) -> list[TrackId]:
        """The tracks kept, in the order of `xy`."""
        return list(self._ids)

    @property
    def dropped(self) -> list[TrackId]:
        """The tracks that do not span the window, or have too long a gap in it."""
        return list(self._dropped)

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the paths."""
        from ._pictures import draw_paths

        return draw_paths(self.xy, [listed([name]) for name in self._ids], ax)

    def __repr__(self) -> str:
        return f"<AlignedTracks: {len(self._ids)} kept, {len(self._dropped)} dropped, {len(self.t)} times>"


class Tracks(Record):
    """Tracks that may start and stop, have gaps and keep their own clocks. Make them with `read_tracks`."""

    dated: bool  # the times are seconds since 1970
    _ids: tuple[TrackId, ...]
    _t: NDArray[np.float64]
    # Either a row for each sample, whose track is a position in _ids, or an array (steps, 2, n) in _x.
    _track: NDArray[np.int64] | None
    _x: NDArray[Any]
    _y: NDArray[np.float64] | None
    _lines: NDArray[np.int64] | range  # of each row, in its file
    _files: tuple[tuple[int, str], ...]  # the first row of each, and how to name a line of it

    @property
    def ids(self) -> list[TrackId]:
        """The names of the tracks."""
        return list(self._ids)

    def __len__(self) -> int:
        return len(self._ids)

    def __repr__(self) -> str:
        return f"<Tracks: {len(self)} tracks, {len(self._t) * (len(self) if self._y is None else 1)} samples>"

    def align(
        self,
        start: Moment | None = None,
        stop: Moment | None = None,
        max_gap: float | str | datetime.timedelta | np.timedelta64 | None = None,
        *,
        progress: bool = False,
    ) -> AlignedTracks:
        """Keep the tracks that span a window, put them on one clock, and bridge gaps by straight lines.

        An end that is not given is that of the span common to all tracks, or if there is none, the
        one that keeps the most track-time. A track with samples over `max_gap` apart is dropped.
        """
        window = _seconds(start, "start"), _seconds(stop, "stop"), _seconds(max_gap, "max_gap")
        if self._track is None and max_gap is None and (whole := self._complete(*window[:2])):
            return whole
        with progress_bar(progress, "align"):
            try:
                clock, frames, table = _api.tracks_align(*self._rows(), *window)
            except InputError as error:
                raise self._located(error) from None
        t, (_, fates, filled, repeated, missing) = receive_vector(clock), receive(table).T
        kept, outside, gapped = ([self._ids[k] for k in np.flatnonzero(fates == fate)] for fate in range(3))
        ends = " to ".join(time_text(end, self.dated) for end in t[[0, -1]])
        is_cut = (start is None and np.fmin.reduce(self._t) < t[0]) or (
            stop is None and np.fmax.reduce(self._t) > t[-1]
        )
        reason = "keeps the most track-time" if outside or gapped else "all tracks span"
        counts = {
            f"The window is {ends}, which {reason}": is_cut,
            f"Dropped {_some(outside)} not spanning the window: {listed(outside)}": outside,
            f"Dropped {_some(gapped)} with too long a gap: {listed(gapped)}": gapped,
            f"Filled in {filled.sum()} of {len(t) * len(kept)} positions by straight lines": filled.any(),
            f"Rows that repeat another, and count once: {repeated.sum()}": repeated.any(),
            f"Samples with no time or no position, left out: {missing.sum()}": missing.any(),
        }
        return AlignedTracks(
            xy=receive(frames).reshape(len(t), 2, -1),
            t=t,
            dated=self.dated,
            filled=frozen(filled[fates == _api.KEPT]),
            report=tuple(f"{sentence}." for sentence, applies in counts.items() if applies),
            _ids=tuple(kept),
            _dropped=tuple(self._ids[k] for k in np.flatnonzero(fates)),
        )

    def _complete(self, start: float, stop: float) -> AlignedTracks | None:
        """A view of an array that needs nothing done to it, so that a mapped file is not loaded."""
        t = self._t
        if len(self) < 2 or len(t) < 2 or not (np.diff(t) > 0).all() or not np.isfinite(t).all():
            return None
        ends = [t[0] if math.isnan(start) else start, t[-1] if math.isnan(stop) else stop]
        if ends[0] >= ends[1] or not np.isin(ends, t).all():
            return None
        first, last = np.searchsorted(t, ends)
        xy, block = self._x[first : last + 1], 2**20 // len(self) + 1
        if not all(np.isfinite(xy[k : k + block]).all() for k in range(0, len(xy), block)):
            return None
        filled = frozen(np.zeros(len(self), np.int64))
        return AlignedTracks(
            xy=xy, t=t[first : last + 1], dated=self.dated, filled=filled, report=(), _ids=self._ids, _dropped=()
        )

    def _rows(self) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any], NDArray[Any]]:
        if self._track is not None and self._y is not None:
            return self._track, self._t, self._x, self._y
        _api.context_reserve(40.0 * self._x.size, "The tracks")
        track = np.repeat(np.arange(len(self)), len(self._t))
        return track, np.tile(self._t, len(self)), self._x[:, 0].T.ravel(), self._x[:, 1].T.ravel()

    def _located(self, error: InputError) -> InputError:
        """The error with its rows named as the user knows them."""
        found = re.match(r"Rows? (\d+)(?: and (\d+))?", str(error))
        if found is None:
            return error
        rows = [int(row) for row in found.groups() if row]
        if self._track is None:
            track, places = rows[0] // len(self._t), [f"step {row % len(self._t)}" for row in rows]
        else:
            files = [self._files[bisect.bisect(self._files, row, key=lambda file: file[0]) - 1][1] for row in rows]
            track, places = (
                self._track[rows[0]],
                [f"{file} {self._lines[row]}" for file, row in zip(files, rows, strict=True)],
            )
        what = "has two positions at one time" if len(rows) > 1 else "has an infinite time or coordinate"
        return InputError(f"Track {listed([self._ids[track]])} {what}: {' and '.join(places)}.", error.identifier)


def _some(tracks: Sequence[TrackId]) -> str:
    return f"{len(tracks)} track{'' if len(tracks) == 1 else 's'}"


def _seconds(moment: Any, name: str) -> float:
    bad = "tracks:badwindow"
    if moment is None:
        return math.nan
    if isinstance(moment, datetime.timedelta | np.timedelta64):
        return float(np.timedelta64(moment) / np.timedelta64(1, "s"))
    if isinstance(moment, str | datetime.date | np.datetime64):
        from ._readers.times import given_seconds

        return given_seconds(moment, name)
    if math.isnan(seconds := real(moment, name, bad)):
        raise InputError(f"{name} cannot be NaN.", bad)
    return seconds
