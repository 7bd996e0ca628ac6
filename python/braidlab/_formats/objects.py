"""MATLAB's objects, such as a table or a datetime, whose format is not published."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from .._text import listed
from .options import Options, notice, unreadable
from .tables import columns

_AS_NUMBERS = {"datetime": "posixtime", "duration": "seconds"}
_TABLES = ("table", "timetable")


class Unread(NamedTuple):
    """An object, of which only the class is known."""

    kind: str


def _leaves(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict):
        for field, each in value.items():
            yield from _leaves(field, each)
    elif isinstance(value, list):
        for each in value:
            yield from _leaves(name, each)
    else:
        yield name, value


def check(variables: dict[str, Any], options: Options) -> None:
    """Refuse a file whose tracks or times are in an object, and name any such object that is passed over."""
    leaves = list(_leaves("", variables))
    arrays = {name for name, value in leaves if isinstance(value, np.ndarray) and value.size > 1}
    has_times = "time" in options.columns or any(columns.could_be("time", name) for name in arrays)
    for name, kind in {name: value.kind for name, value in leaves if isinstance(value, Unread)}.items():
        said = f"{listed([name])} is a MATLAB {kind}, which only MATLAB can read"
        is_timely = columns.could_be("time", name) or any(
            "time" in word or "date" in word for word in columns.words(name)
        )
        if kind in _AS_NUMBERS and (options.columns.get("time") == name or (is_timely and not has_times)):
            raise unreadable(f"{said}. Save {_AS_NUMBERS[kind]}({listed([name])}) in its place.", "object")
        if kind in _TABLES and not arrays:
            raise unreadable(f"{said}. Export it with write{kind}, as a CSV file.", "object")
        if kind in (*_AS_NUMBERS, *_TABLES):
            notice(f"{said}, so it is left out.", "skipped")
