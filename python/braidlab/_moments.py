"""The times and durations that callers give, in the unit of their tracks."""

import datetime
import math
import numbers
import re
from typing import Any

import numpy as np

from ._arguments import real
from ._formats.samples import Clock
from ._options import option
from ._units import FRAME, seconds_in
from .errors import InputError

_BAD = "tracks:badwindow"
_MOMENTS = ("start", "stop", "time")


def seconds(moment: Any, name: str) -> float:
    """A time or a duration as a number, or NaN for None."""
    if moment is None:
        return math.nan
    if isinstance(moment, datetime.timedelta | np.timedelta64):
        return float(np.timedelta64(moment) / np.timedelta64(1, "s"))
    if isinstance(moment, str | datetime.date | np.datetime64):
        from ._formats.tables.times import given_seconds

        return given_seconds(moment, name)
    if math.isnan(number := real(moment, name, _BAD)):
        raise InputError(f"{name} cannot be NaN.", _BAD)
    return number


def _is_number(moment: Any) -> bool:
    if isinstance(moment, str):
        return re.fullmatch(r"\s*[+-]?[\d.]+(?:[eE][+-]?\d+)?\s*", moment) is not None
    return isinstance(moment, numbers.Real | np.ndarray) and not isinstance(moment, np.timedelta64)


def in_unit(moment: Any, name: str, unit: str | None, clock: Clock | None = None) -> float:
    """The value of an option, by its name. Dates and durations are converted; numbers stay as they are."""
    value = seconds(moment, name)
    if moment is None or _is_number(moment):
        return value
    if unit == FRAME:
        raise InputError(f"The times are frames, so give {name} as a number, or their rate with {option('fps')}.", _BAD)
    origin, length = clock or (0.0, seconds_in(unit) or 1.0)
    if name not in _MOMENTS:
        return value / length
    if origin is None:
        raise InputError(f"The file does not say on what date its times start. Give {name} as a number.", _BAD)
    return (value - origin) / length
