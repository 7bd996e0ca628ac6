"""The origin and the unit of a time such as "days since 2001-02-01", in any of CF's calendars."""

import re
import warnings

from ... import _units
from ..samples import Clock, Epoch

_REAL = ("standard", "gregorian", "proleptic_gregorian", "julian")
_ZONE = re.compile(r"(:\d\d?(?:\.\d*)?) *(?:UTC|GMT)? *(?: |([+-]))(\d\d?):?(\d\d)?$")


def _seconds_since_1970(origin: str, calendar: str) -> tuple[str, float] | None:
    """The calendar by its usual name, or "real"; and the origin in it."""
    import cftime

    # CF allows a zone with one digit or no sign, which cftime would pass over.
    origin = _ZONE.sub(lambda zone: f"{zone[1]} {zone[2] or '+'}{zone[3]:0>2}:{zone[4] or '00'}", origin.upper())
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about years before 1
            moment = cftime.num2date(0, f"seconds since {origin}", calendar)
            if calendar in _REAL:
                moment = moment.change_calendar("proleptic_gregorian")
            seconds = float(cftime.date2num(moment, "seconds since 1970-01-01", moment.calendar))
    except (ValueError, TypeError, OverflowError):
        return None
    return "real" if calendar in _REAL else moment.calendar, seconds


def clock_of(units: str, calendar: str) -> tuple[Clock | None, Epoch | None]:
    """A clock has an origin only in a real calendar. The epoch lets files of any one calendar be joined."""
    unit, _, origin = units.partition(" since ")
    length = _units.seconds_in(_units.time_unit(unit))
    known = _seconds_since_1970(origin.strip(), calendar or "standard") if origin and length else None
    epoch = Epoch(*known) if known else Epoch(units, 0) if origin else None
    return None if length is None else (known[1] if known and known[0] == "real" else None, length), epoch
