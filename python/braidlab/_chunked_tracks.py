"""A Dask array as tracks that come and go, from which tasks take windows."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _sources, settings
from ._chunked import chunked_clock
from ._native import api
from ._native.paths import as_paths, as_steps
from ._recording import Recording
from .errors import BraidlabWarning, InputError, holding_warnings
from .notices import announced

_T = TypeVar("_T")
_Notice = tuple[str, str, dict[str, Any]]
_SAMPLES_AT_ONCE = 1 << 20


def _renumbered(notice: InputError | BraidlabWarning, first: int, particles: NDArray[np.intp]) -> _Notice:
    """A notice about part of the array, with its evidence in terms of the whole."""
    details, message = dict(notice.details), str(notice)
    if "ids" in details:
        details["particles"] = details.pop("ids")
    if "step" in details:
        details["step"] += first
        message += f" That is step {details['step']} of the whole."
    if "particles" in details:
        details["particles"] = particles[details["particles"]].tolist()
        message += f" In the whole array, the particles concerned are {details['particles']}."
    return message, notice.identifier, details


def _on_part(
    measure: Callable[[Recording], _T],
    xy: NDArray[Any],
    t: NDArray[np.float64],
    first: int,
    particles: NDArray[np.intp],
    period: Any,
    tolerance: float,
) -> tuple[_T, list[_Notice]]:
    try:
        with settings.conventions(braid_abs_tol=tolerance), holding_warnings() as held:
            result = measure(_sources.recording(as_steps(xy, None)[:, :, particles], t, {"period": period}))
    except InputError as error:
        raise InputError(*_renumbered(error, first, particles)) from None
    return result, [_renumbered(warning, first, particles) for warning in held]


class ChunkedTracks:
    """Only which samples are missing is held in memory whole."""

    def __init__(self, source: Any, t: ArrayLike | None, options: Mapping[str, Any]) -> None:
        self._array, self.clock = chunked_clock(source, t, options)
        self._period, self.t = options.get("period"), self.clock.times()
        if not (np.isfinite(self.t).all() and (np.diff(self.t) > 0).all()):
            raise InputError("Times must be finite, and increase.", "databraid:check_tcross:badtimes")
        is_missing = np.isnan(self._array)
        self._seen = ~(is_missing.any(axis=1) if is_missing.ndim == 3 else is_missing).compute()
        self._present = np.flatnonzero(self._seen.any(axis=0))
        ends = self._seen.argmax(axis=0), len(self.t) - 1 - self._seen[::-1].argmax(axis=0)
        self.lives = self.t[np.stack(ends, 1)[self._present]]

    def task(self, measure: Callable[[Recording], Any], tracks: NDArray[Any], start: float, stop: float) -> Any:
        """A measure of some of the tracks, by their places in `lives`, that needs them from start to stop."""
        from dask.delayed import delayed

        particles = self._present[tracks]

        def reach(step: int, direction: int) -> int:
            """As many steps further as it takes to bridge every gap."""
            waiting = particles
            while 0 <= step < len(self.t) and len(waiting := waiting[~self._seen[step, waiting]]):
                step += direction
            return step

        first, end = int(np.searchsorted(self.t, start)), int(np.searchsorted(self.t, stop, "right"))
        rows = slice(max(reach(first - 1, -1), 0), reach(end, 1) + 1)
        setting = self._period, settings.current().braid_abs_tol
        return delayed(_on_part)(measure, self._array[rows], self.t[rows], rows.start, particles, *setting)

    def results(self, tasks: Sequence[Any]) -> list[Any]:
        """Run the tasks on the active scheduler. The first warning of each kind goes into the clock's log."""
        from dask.base import compute

        outcomes = compute(*tasks)  # type: ignore[no-untyped-call]
        kinds = {notice[1]: notice for _, notices in outcomes[::-1] for notice in notices}
        self.clock.log += announced(BraidlabWarning(*notice) for notice in kinds.values())
        return [result for result, _ in outcomes]

    def used(self, rates: NDArray[np.float64], start: float, window: float, step: float, slack: float) -> float:
        """The share of the samples that lie in a window with a rate, which their track spans."""
        width, used = _SAMPLES_AT_ONCE // len(self.t) + 1, 0
        for first in range(0, self._seen.shape[1] * bool(len(rates)), width):
            part = np.where(self._seen[:, None, first : first + width], 0.0, np.nan)
            paths = as_paths(np.broadcast_to(part, (len(part), 2, part.shape[2])))
            used += api.windows_used(paths, self.t, rates, start, window, step, slack)
        return used / max(int(self._seen.sum()), 1)
