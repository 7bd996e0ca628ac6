"""The rates of a Dask array, with a task for each window."""

import functools
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._chunked_tracks import ChunkedTracks
from ._native import api
from ._native.arrays import receive
from ._recording import Recording


def _rate(start: float, window: float, slack: float, part: Recording) -> float:
    return part.run(api.recording_window_rate, start, window, slack)


def chunked_rates(
    source: Any, t: ArrayLike | None, window: Any, step: Any, options: Mapping[str, Any]
) -> tuple[NDArray[np.float64], list[float], Recording]:
    """The table and the summary of bl_recording_rates, and a recording with the log."""
    tracks = ChunkedTracks(source, t, options)
    lengths = tracks.clock.number(window, "window"), tracks.clock.number(step, "step")
    *tables, window, step, slack = api.windows_slide(tracks.lives, *lengths)
    ends, spans = map(receive, tables)
    tasks: list[Any] = []
    counts = np.zeros(len(ends), np.int64)
    for k, (start, stop, _) in enumerate(ends):
        members = np.flatnonzero((spans[:, 0] <= k) & (k < spans[:, 1]))
        counts[k], measure = len(members), functools.partial(_rate, start, window, slack)
        tasks.append(tracks.task(measure, members, start - slack, stop + slack) if len(members) else (np.nan, []))
    rates = np.array(tracks.results(tasks))
    tracks.clock.run(lambda _: api.windows_check(rates, tracks.lives))
    mean, error = api.windows_mean(rates, counts, window, step)
    used = tracks.used(rates, ends[0, 0], window, step, slack)
    return np.stack([ends[:, 2], rates, counts], 1), [mean, error, used, window, step], tracks.clock
