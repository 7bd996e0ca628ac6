"""What the lines above a table say about it: a frame rate, or EthoVision's subject and units."""

import re

import numpy as np
import pandas as pd

from ... import _units
from .. import stated
from ..options import Options
from ..samples import Poses, Samples
from . import cells
from .layout import Layout, split

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_RATE = re.compile(rf"(?i)\b(?:frame[ _]?rate|fps|frames[ _]per[ _]second)[^\w\n]{{1,5}}{_NUMBER}|{_NUMBER} ?fps\b")


def is_ethovision(first_cell: object) -> bool:
    """Whether the first cell of a table is that of EthoVision's export."""
    return str(first_cell).casefold().startswith("number of header lines")


def _take_ethovision(samples: Samples, rows: list[list[str]]) -> None:
    subjects = [row[1] for row in rows if len(row) > 1 and row[0].casefold() == "subject name" and row[1]]
    if samples.ids is None and subjects:
        samples.ids, samples.has_own_name = cells.identities(pd.Series(subjects[:1]))[1] or None, False
    samples.time_unit = samples.time_unit or _units.time_unit(rows[-1][0])
    samples.length_unit = samples.length_unit or next(filter(None, map(_units.length_unit, rows[-1])), None)


def applied(found: Samples | Poses, layout: Layout, options: Options) -> Samples | Poses:
    """The samples of a table, with what its preamble adds."""
    if not isinstance(found, Samples):
        return found
    rows = [row for line in layout.preamble if any(row := split(line, layout.delimiter))]
    if any(is_ethovision(row[0]) for row in rows):
        _take_ethovision(found, rows)
    rate = _RATE.search("\n".join(layout.preamble))
    if rate and not found.dated and found.time_unit in (None, _units.FRAME) and not np.any(found.t % 1):
        stated.offer_rate(found, float((rate[1] or rate[2]).replace(",", ".")), options)
    return found
