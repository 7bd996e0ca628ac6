"""The entries of a log, and what has one."""

import copy
from collections.abc import Iterable
from typing import Any

from ._native import api
from ._stored import Record
from ._units import DEGREE, SECOND, Units
from .errors import BraidlabWarning, warn


class Notice(Record):
    """One entry of a log: something that was guessed, moved, left out or smoothed. Its `str` is the message.

    Attributes
    ----------
    identifier
        A stable name, such as ``tracks:missing``.
    message
        What was done, and which option changes that.
    details
        The evidence, such as a "count", the first few "ids", or the "option" by its name.
    """

    identifier: str
    message: str
    _details: dict[str, Any]
    _UNCOMPARED = ("_details",)

    @classmethod
    def _of(cls, warning: BraidlabWarning) -> "Notice":
        return cls(identifier=warning.identifier, message=str(warning), _details=copy.deepcopy(warning.details))

    @property
    def details(self) -> dict[str, Any]:
        """The evidence."""
        return copy.deepcopy(self._details)

    def _plain(self) -> dict[str, Any]:
        return {"identifier": self.identifier, "message": self.message, "details": self.details}

    def __str__(self) -> str:
        return self.message

    def __repr__(self) -> str:
        return f"<Notice {self.identifier}: {self.message}>"


def announced(warnings: Iterable[BraidlabWarning]) -> tuple[Notice, ...]:
    """Give some warnings that were held back, each once, and return them as entries of a log."""
    notices = tuple(dict.fromkeys(map(Notice._of, warnings)))
    for notice in notices:
        warn(notice.message, notice.identifier, notice.details)
    return notices


class Logged(Record, abstract=True):
    """Tracks, or a result that was found from them. Its log and its units do not count in ``==``."""

    _UNCOMPARED: tuple[str, ...] = ("log", "time_unit", "length_unit")
    log: tuple[Notice, ...] = ()
    dated: bool = False
    time_unit: str | None = None
    length_unit: str | None = None
    _surface: int = api.FLAT

    @property
    def _units(self) -> Units:
        return Units(self.dated, self.time_unit, self.length_unit, self._surface == api.DEGREES)

    @classmethod
    def _migrated(cls, state: dict[str, Any], version: int) -> dict[str, Any]:
        if version > 2:
            return state
        # Format 2 had one length on the ground for a unit of x, which was 1 unless x was a longitude.
        state = dict(state)
        in_degrees, dated = state.pop("_ground", 1) != 1, state.pop("_dated", state.get("dated", False))
        units = {"time_unit": SECOND if dated else None, "length_unit": DEGREE if in_degrees else None}
        return state | units | {"dated": dated, "_surface": api.DEGREES if in_degrees else api.FLAT}
