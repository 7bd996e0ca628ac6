"""Units of time and length: as files spell them, and as reports and axes do."""

import math
import re
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._text import time_text

FRAME, SECOND, DEGREE = "frame", "s", "degree"


class _TimeUnit(NamedTuple):
    word: str
    seconds: float
    spellings: str


_TIMES = {
    "fs": _TimeUnit("femtosecond", 1e-15, "fs|femtoseconds?"),
    "ps": _TimeUnit("picosecond", 1e-12, "ps|picoseconds?"),
    "ns": _TimeUnit("nanosecond", 1e-9, "ns|nanosec(ond)?s?"),
    "µs": _TimeUnit("microsecond", 1e-6, "[µμu]s|microsec(ond)?s?"),
    "ms": _TimeUnit("millisecond", 1e-3, "ms|msecs?|millisec(ond)?s?"),
    SECOND: _TimeUnit("second", 1, "s|sec(ond)?s?"),
    "min": _TimeUnit("minute", 60, "min(ute)?s?"),
    "h": _TimeUnit("hour", 3600, "h|hrs?|hours?"),
    "day": _TimeUnit("day", 86_400, "d|days?"),
}
_LENGTHS = {
    "nm": "nm|nanomet(er|re)s?",
    "µm": "[µμu]m|microns?|micromet(er|re)s?",
    "mm": "mm|millimet(er|re)s?",
    "cm": "cm|centimet(er|re)s?",
    "m": "m|met(er|re)s?",
    "km": "km|kilomet(er|re)s?",
    "px": "px|pix|pixels?",
}


def time_unit(spelling: str) -> str | None:
    """Our name for a unit of time, if it is one."""
    text = spelling.strip().casefold()
    if re.fullmatch("frames?", text):
        return FRAME
    return next((name for name, unit in _TIMES.items() if re.fullmatch(unit.spellings, text)), None)


def length_unit(spelling: str) -> str | None:
    """Our name for a unit of length, if it is one."""
    if spelling.strip() == "Mm":  # megametres, which would lose their capital
        return "Mm"
    return next((name for name, known in _LENGTHS.items() if re.fullmatch(known, spelling.strip().casefold())), None)


def seconds_in(unit: str | None) -> float | None:
    """The length of a unit of time, if that is known."""
    return _TIMES[unit].seconds if unit in _TIMES else None


def ground_scale(latitudes: NDArray[Any]) -> float:
    """How much shorter a degree of longitude is than one of latitude, in the middle of a picture."""
    return max(math.cos(math.radians((np.nanmin(latitudes) + np.nanmax(latitudes)) / 2)), 1e-6)


class Units(NamedTuple):
    """What the numbers of a recording are counted in."""

    dated: bool = False  # the times are seconds since 1970
    time: str | None = None
    length: str | None = None
    in_degrees: bool = False  # x and y are longitude and latitude

    @property
    def _time_word(self) -> str | None:
        return _TIMES[self.time].word if self.time in _TIMES else self.time

    @property
    def rate(self) -> str:
        """Such as "per day"."""
        return f"per {self._time_word or 'unit of time'}"

    def duration(self, value: float, figures: int = 6) -> str:
        """Such as "2.5 days"."""
        number = f"{value:.{figures}g}"
        if self.time is None:
            return number
        return f"{number} {self.time}{'s' * (self.time == self._time_word and number != '1')}"

    def span(self, start: float, stop: float) -> str:
        """Such as "from 0 to 40 days"."""
        if self.dated:
            return f"from {time_text(round(start), True)} to {time_text(round(stop), True)}"
        if self.time == FRAME:
            return f"from frame {start:.7g} to {stop:.7g}"
        return f"from {start:.7g} to {self.duration(stop, 7)}"

    def time_label(self, name: str = "time") -> str:
        """Such as "time (days)"."""
        return name if self.time is None else f"{name} ({self._time_word}s)"

    @property
    def position_labels(self) -> tuple[str, str]:
        """Those of the x and y axes."""
        if self.in_degrees:
            return "longitude (degrees east)", "latitude (degrees north)"
        unit = "" if self.length is None else f" ({self.length}{'s' * (self.length == DEGREE)})"
        return f"x{unit}", f"y{unit}"
