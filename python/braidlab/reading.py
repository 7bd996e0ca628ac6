"""Reading track files: open them, recognise each, take its samples and join them, and have the library mend them."""

import os
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _options
from ._arguments import as_period, real
from ._formats.options import Options, notice, unreadable
from ._formats.samples import Poses, Samples
from ._native import api
from ._options import option
from ._recording import Recording, box_options
from ._units import FRAME
from .errors import InputError, holding_warnings
from .notices import announced
from .tracks import Tracks

if TYPE_CHECKING:
    from pandas import DataFrame
    from typing_extensions import Unpack

_BAD = "tracks:badarg"


@_options.takes(_options.Reading)
def read_tracks(
    source: "str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | DataFrame | Any",
    **options: "Unpack[_options.Reading]",
) -> Tracks:
    """Read tracks from files, a DataFrame or an xarray Dataset.

    The formats are listed in docs/tracks.md. The options settle what a file leaves in doubt; an error says when one
    is needed. Date-times become seconds since 1970, UTC. Whatever is guessed or mended gets a warning, and goes into
    the log of the tracks.

    Parameters
    ----------
    source
        A path, a pattern, a folder or several of them; a DataFrame; or a Dataset.

    Returns
    -------
    Tracks

    Examples
    --------
    >>> rows = {"id": list("aabb"), "t": [0, 2, 0, 2], "x": [0, 2, 1, 1], "y": [1, 1, 0, 0]}
    >>> bl.read_tracks(pd.DataFrame(rows))
    <Tracks: 2 tracks, 4 samples>
    """
    given = _options.given(options, _options.READING)
    with holding_warnings() as held:
        samples = _samples(source, given)
        if "fps" in given and samples.time_unit not in (None, FRAME) and not samples.dated:
            said = f"The file gives its times in the unit {samples.time_unit}"
            notice(f"{said}, but with {option('fps')} they are taken as frames.", "fps")
        recording = Recording.of(samples).guessed(given)
    recording.log = announced(held)
    return Tracks._of(recording, recording.read_back(has_new_times="fps" in given))


def _for_formats(given: Mapping[str, Any]) -> Options:
    if given.get("decimal") not in (None, ".", ","):
        raise InputError(f"decimal must be '.' or ',', not {given['decimal']!r}.", _BAD)
    if given.get("clock") not in (None, "stated", "counted"):
        raise InputError(f"clock must be 'stated' or 'counted', not {given['clock']!r}.", _BAD)
    if given.get("clock") == "stated" and "fps" in given:
        raise InputError(f"Give either the file's stated times or {option('fps')}, not both.", _BAD)
    return Options(
        {role: given[role] for role in ("id", "time", "x", "y") if role in given},
        **{name: given.get(name) for name in ("layout", "dayfirst", "decimal", "encoding", "sheet")},
        clock="counted" if "fps" in given else given.get("clock"),
        point=str(given["point"]) if "point" in given else None,
        min_score=real(given["min_score"], "min_score", _BAD) if "min_score" in given else None,
        period=(as_period(given["period"]) or False) if "period" in given else None,
    )


def _samples(source: Any, given: Mapping[str, Any]) -> Samples:
    from ._formats import joining, poses
    from ._formats.files import bare

    def without_lost(points: Samples) -> Samples:
        marks = {"missing": given["missing"]} if "missing" in given else {}
        return Recording.of(points).mended(marks, {api.GUESS: 1} | box_options(False)).read_back(has_new_times=False)

    options = _for_formats(given)
    parts = _parts(source, options)
    plain = poses.as_tracks([bare(path).stem for path in parts], list(parts.values()), options, without_lost)
    samples = joining.join(list(parts), plain)
    if not samples.xy.size:
        raise unreadable("There are no samples.", "empty")
    if options.clock == "stated" and not samples.has_stated_times and samples.time_unit in (None, FRAME):
        notice(f"The file states no other times. If these are frames, give {option('fps')}.", "clock")
    return samples


def is_dataset(source: object) -> bool:
    """Whether a source is an xarray Dataset."""
    return "xarray" in sys.modules and isinstance(source, sys.modules["xarray"].Dataset)


def _parts(source: Any, options: Options) -> dict[Path, Samples | Poses]:
    import pandas as pd

    from ._formats import cf, opening, registry
    from ._formats.tables.rows import from_dataframe

    if isinstance(source, pd.DataFrame):
        return {Path("DataFrame"): from_dataframe(source, options)}
    if is_dataset(source):
        return {Path("Dataset"): cf.from_dataset(source, options)}
    found = {file.path: registry.samples_of(file, options) for file in opening.open_all(source)}
    return {path: part for path, part in found.items() if part is not None}
