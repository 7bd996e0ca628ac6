"""The braid of a Dask array, with a task for each chunk of time."""

import itertools
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _options, _sources, settings
from ._native import api
from ._native.paths import as_paths, as_steps, axis_order
from ._recording import Recording
from .braids import Braid
from .databraids import DataBraid
from .errors import InputError


def is_chunked(source: object, options: Mapping[str, Any]) -> bool:
    """Whether a source is a Dask array that can stay in chunks. Options that mend or cut it need all of it at once."""
    is_dask = hasattr(source, "__dask_graph__") and hasattr(source, "chunksize")
    return is_dask and _options.given(options).keys() <= {"layout", "fps", "period"}


def chunked_clock(array: Any, t: ArrayLike | None, options: Mapping[str, Any]) -> tuple[Any, Recording]:
    """A Dask array as (steps, 2, n) or complex (steps, n); and a recording with its times and box, but no positions."""
    given = _options.given(options)
    layout = given.pop("layout", None)
    if np.isnan(array.shape).any():
        raise InputError(
            "The Dask array's chunks have unknown sizes. Call its compute_chunk_sizes.", "braid:braid:badarg"
        )
    array = array.transpose(axis_order(array.shape, array.dtype.kind == "c", layout))
    if array.ndim == 2 and array.dtype.kind != "c":
        array = array[:, :, None]
    return array, _sources.recording(np.broadcast_to(0.0, (len(array), 2, 1)), t, given)


def _part(xy: NDArray[Any], t: NDArray[np.float64], first: int, angle: float, resolve: bool, tol: float) -> DataBraid:
    try:
        with settings.conventions(braid_abs_tol=tol):
            return DataBraid._of(api.databraid_from_paths(as_paths(as_steps(xy, None)), t, angle, resolve))
    except InputError as error:
        moved = {"step": first + error.details["step"]} if "step" in error.details else {}
        raise error._reworded(f"Counting steps from step {first}: {error}", **moved) from None


def chunked_databraid(
    array: Any, t: ArrayLike | None, angle: float, resolve: bool, options: Mapping[str, Any]
) -> DataBraid:
    """Run the tasks on the active scheduler. Each also reads the frame before its chunk, so the parts join exactly."""
    from dask.base import compute
    from dask.delayed import delayed

    array, clock = chunked_clock(array, t, options)
    if clock.period is not None:
        clock.run(api.recording_databraid, angle, resolve)  # which refuses the box
    t = clock.times()
    ends = sorted({0, *itertools.accumulate(array.chunks[0])})
    spans = [slice(max(first - 1, 0), last) for first, last in itertools.pairwise(ends)] or [slice(0, 0)]
    tolerance = settings.current().braid_abs_tol
    parts = compute(*(delayed(_part)(array[span], t[span], span.start, angle, resolve, tolerance) for span in spans))  # type: ignore[no-untyped-call]
    word = Braid(np.concatenate([part.word for part in parts]), parts[0].n)
    return DataBraid._of(
        api.databraid_new(word, np.concatenate([part.tcross for part in parts]), parts[0].particles, False)
    )
