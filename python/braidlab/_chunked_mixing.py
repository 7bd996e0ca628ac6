"""The rate of mixing of a Dask array, with a task for each window, check and control."""

import functools
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._chunked_tracks import ChunkedTracks
from ._native import api
from ._native.arrays import receive, receive_vector
from ._native.library import Handle
from ._recording import Recording


def _run(plan: NDArray[Any], role: int, window: int, delays: NDArray[Any], part: Recording) -> NDArray[Any]:
    return receive_vector(part.run(api.mixing_run, plan, role, window, delays))


def chunked_mixing(
    source: Any, t: ArrayLike | None, window: Any, how: tuple[int, int, int], options: Mapping[str, Any]
) -> tuple[list[float], tuple[Handle, Handle, Handle], Recording]:
    """The summary of bl_recording_mixing, its other results, and a recording with the log."""
    tracks = ChunkedTracks(source, t, options)
    planned = api.mixing_plan(tracks.lives, tracks.t, tracks.clock.number(window, "window"), *how)
    plan, runs, members, delays = receive_vector(planned[0]), receive(planned[1]), *map(receive_vector, planned[2:])
    (first, length, step, slack), tasks, end = plan[:4], [], 0
    for role, k, count in runs.tolist():
        own, end = slice(end, end + count), end + count
        start, stop = first + k * step + delays[own].min(), first + k * step + length + delays[own].max()
        measure = functools.partial(_run, plan, role, k, delays[own])
        tasks.append(tracks.task(measure, members[own], start - slack, stop + slack))
    results = np.array(tracks.results(tasks))
    summary, curve, control_rates, meaning, windows = tracks.clock.run(
        lambda _: api.mixing_combine(plan, runs, results)
    )
    numbers = receive_vector(summary).tolist()
    numbers[-1] = tracks.used(receive_vector(windows), first, length, step, slack)
    return numbers, (curve, control_rates, meaning), tracks.clock
