"""The one way from whatever a caller has to a recording: arrays, tracks, DataFrames and files."""

import os
import sys
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _options
from ._formats.samples import Samples
from ._native.paths import as_steps
from ._recording import Recording
from .databraids import as_times
from .errors import InputTypeError
from .reading import is_dataset, read_tracks
from .tracks import AlignedTracks, Tracks


def _is_file(source: object) -> bool:
    return isinstance(source, str | os.PathLike)


def is_tracks(source: Any, layout: str | None = None) -> bool:
    """Whether a source is tracks, or something to read them from, and not an array."""
    if isinstance(source, Tracks | AlignedTracks) or _is_file(source) or is_dataset(source):
        return True
    if "pandas" in sys.modules and isinstance(source, sys.modules["pandas"].DataFrame):
        is_complex = source.size > 0 and any(dtype.kind == "c" for dtype in source.dtypes)
        return not is_complex and layout not in ("tc", "ct")
    return isinstance(source, list | tuple) and len(source) > 0 and _is_file(source[0])


def refuse(what: str, options: Mapping[str, Any]) -> None:
    """Fail if any of some options has a value."""
    if given := [name for name, value in options.items() if value is not None]:
        raise InputTypeError(f"{given[0]} does not apply to {what}.", "braid:braid:badarg")


def recording(source: Any, t: ArrayLike | None, options: Mapping[str, Any]) -> Recording:
    """Any source, read and mended by some options. An array gets only the mending that an option names."""
    given = _options.given(options)
    parsing = {name: given.pop(name) for name in _options.PARSING if name in given}
    if isinstance(source, Tracks | AlignedTracks):
        refuse("tracks that are already read", {"t": t} | parsing)
        return source._recording(given)
    if is_tracks(source, parsing.get("layout")):
        refuse("a file or a table, whose times are chosen by time=", {"t": t})
        mending = {name: given.pop(name) for name in _options.READING if name in given}
        return read_tracks(source, **parsing, **mending)._recording(given)
    xy, times = as_steps(source, parsing.pop("layout", None)), as_times(t)
    refuse("an array", parsing)
    clock = np.arange(1.0, len(xy) + 1) if times is None else times
    return Recording.of(Samples.of_frames(range(xy.shape[2]), clock, xy.view())).mended(given)


def complete(source: Any, t: ArrayLike | None, options: Mapping[str, Any]) -> Recording:
    """Any source as frames. Tracks are aligned, with a warning of each thing chosen, dropped or filled."""
    return recording(source, t, options).completed()
