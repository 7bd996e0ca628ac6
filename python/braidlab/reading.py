"""Reading track files."""

import os
from collections.abc import Iterable
from typing import TYPE_CHECKING

from .tracks import Tracks

if TYPE_CHECKING:
    from pandas import DataFrame


def read_tracks(
    source: "str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | DataFrame",
    *,
    id: str | int | None = None,
    time: str | int | None = None,
    x: str | int | None = None,
    y: str | int | None = None,
    layout: str | None = None,
    dayfirst: bool | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Tracks:
    """Read tracks from a file, several files, a folder or a DataFrame.

    The formats are delimited text (long, or wide with x1, y1, x2, ...), .xlsx, .npy, .npz, .mat
    and TrackMate XML. Columns, or an archive's variables, are given by name or by number from 0,
    or else found from the usual headers. Date-times become seconds since 1970, UTC. The other
    options settle what a file leaves in doubt; an error says when one is needed.
    """
    from ._readers.options import Options
    from ._readers.sources import read

    columns = {role: given for role, given in {"id": id, "time": time, "x": x, "y": y}.items() if given is not None}
    return read(source, Options(columns, layout, dayfirst, decimal, encoding, sheet))
