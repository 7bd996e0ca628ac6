"""The rates of a Dask array, with a task for each window."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import settings
from ._native import api
from ._native.arrays import receive
from ._native.call import Paths
from ._native.paths import as_paths, as_steps
from ._options import option
from .errors import BraidlabWarning, InputError, holding_warnings, warn

_Notice = tuple[str, str, dict[str, Any]]
_SAMPLES_AT_ONCE = 1 << 20


def _renumbered(notice: InputError | BraidlabWarning, first: int, particles: NDArray[np.intp]) -> _Notice:
    """A notice about part of the array, with its evidence in terms of the whole."""
    details, message = dict(notice.details), str(notice)
    if "tracks" in details:
        details["particles"] = details.pop("tracks")
    if details.pop("option", None) is not None:
        details["option"], message = "period", f"{message} The option is {option('period')}."
    if "step" in details:
        details["step"] += first
        message += f" That is step {details['step']} of the whole."
    if "particles" in details:
        details["particles"] = particles[details["particles"]].tolist()
        message += f" In the whole array, the particles concerned are {details['particles']}."
    return message, notice.identifier, details


def _rate(
    xy: NDArray[Any], t: NDArray[np.float64], first: int, particles: NDArray[np.intp], tol: float, *window: float
) -> tuple[float, list[_Notice]]:
    try:
        with settings.conventions(braid_abs_tol=tol), holding_warnings() as held:
            rate = api.windows_rate(as_paths(as_steps(xy, None)[:, :, particles]), t, *window)
    except InputError as error:
        raise InputError(*_renumbered(error, first, particles)) from None
    return rate, [_renumbered(warning, first, particles) for warning in held]


def _rows_needed(seen: NDArray[np.bool_], inside: slice, particles: NDArray[np.intp]) -> slice:
    """The steps of a window, and as many on each side as it takes to bridge every gap at its ends."""

    def reach(step: int, direction: int) -> int:
        waiting = particles
        while 0 <= step < len(seen) and len(waiting := waiting[~seen[step, waiting]]):
            step += direction
        return step

    return slice(max(reach(inside.start - 1, -1), 0), reach(inside.stop, 1) + 1)


def chunked_rates(
    array: Any, t: NDArray[np.float64], window: float, step: float, *sides: float
) -> tuple[NDArray[np.float64], list[float]]:
    """The table and the summary of bl_paths_rates. Only which samples are missing is held in memory whole."""
    from dask.base import compute
    from dask.delayed import delayed

    if not (np.isfinite(t).all() and (np.diff(t) > 0).all()):
        raise InputError("Times must be finite, and increase.", "databraid:check_tcross:badtimes")
    seen = ~(np.isnan(array).any(axis=1) if array.ndim == 3 else np.isnan(array)).compute()
    present = np.flatnonzero(seen.any(axis=0))
    steps = np.stack([seen.argmax(axis=0), len(t) - 1 - seen[::-1].argmax(axis=0)], 1) if len(present) else present
    lives = t[steps[present]]
    *tables, window, step, slack = api.windows_slide(lives, window, step)
    ends, spans = map(receive, tables)

    def members(k: int) -> tuple[slice, NDArray[np.intp]]:
        inside = slice(np.searchsorted(t, ends[k, 0] - slack), np.searchsorted(t, ends[k, 1] + slack, "right"))
        return inside, present[(spans[:, 0] <= k) & (k < spans[:, 1])]

    tasks: list[Any] = []
    counts, tolerance = [], settings.current().braid_abs_tol
    for k, start in enumerate(ends[:, 0]):
        inside, particles = members(k)
        rows = _rows_needed(seen, inside, particles)
        arguments = array[rows], t[rows], rows.start, particles, tolerance, start, window, slack, *sides
        tasks.append(delayed(_rate)(*arguments) if len(particles) else (np.nan, []))
        counts.append(len(particles))
    rate, notices = zip(*compute(*tasks), strict=True)  # type: ignore[no-untyped-call]
    for notice in {notice[1]: notice for some in notices[::-1] for notice in some}.values():
        warn(*notice)
    rates = np.array(rate)
    api.windows_check(rates, lives)
    mean, error = api.windows_mean(rates, np.array(counts), window, step)
    used = sum(api.windows_used(part, t, rates, ends[0, 0], window, step, slack) for part in _as_paths(seen))
    return np.stack([ends[:, 2], rates, counts], 1), [mean, error, used / int(seen.sum()), window, step]


def _as_paths(seen: NDArray[np.bool_]) -> Iterator[Paths]:
    """A few particles at a time, as paths that are NaN where a sample is missing."""
    width = _SAMPLES_AT_ONCE // len(seen) + 1
    for first in range(0, seen.shape[1], width):
        part = np.where(seen[:, None, first : first + width], 0.0, np.nan)
        yield as_paths(np.broadcast_to(part, (len(part), 2, part.shape[2])))
