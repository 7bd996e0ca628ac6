"""A time that is spread over columns: year, month, day, hour and so on."""

import itertools
from typing import Any

import numpy as np
import pandas as pd

from ..._text import listed
from ..options import notice, option, unreadable
from . import cells, columns, times
from .table import Table

_PARTS = {
    "year": ("year", "yr", "yyyy"),
    "month": ("month", "mon", "mo"),
    "day": ("day", "dd", "dy", "dayofmonth"),
    "hour": ("hour", "hours", "hr", "hh"),
    "minute": ("minute", "minutes", "min"),
    "second": ("second", "seconds", "sec", "ss"),
    "millisecond": ("millisecond", "milliseconds", "msec", "ms"),
}
_DAY_OF_YEAR = ("doy", "yday", "dayofyear", "julianday", "jday")
_FURTHEST = 9e9  # seconds that pandas can hold
_SECONDS = {"day": 86_400, "hour": 3600, "minute": 60, "second": 1, "millisecond": 1e-3}


def _run_of_parts(table: Table) -> dict[str, int]:
    """The columns of parts that follow each other from the largest. A lone `min` is no minute."""
    places = {part: table.column(*keys) for part, keys in _PARTS.items()}
    if places["year"] is not None and places["month"] is None:
        del places["month"]
        places["day"] = table.column(*_DAY_OF_YEAR, *_PARTS["day"])
    runs = (dict(run) for is_there, run in itertools.groupby(places.items(), lambda p: p[1] is not None) if is_there)
    return {part: k for part, k in max(runs, key=len, default={}).items() if k is not None}


def _months(table: Table, k: int) -> Any:
    column = table.cells[k]
    if cells.is_numeric(column) or cells.texts(column.head(100)).str.isdecimal().all():
        return cells.numbers(column, "the month", table.options)
    return pd.to_datetime(cells.texts(column).str[:3], format="%b", errors="coerce").dt.month.reindex(column.index)


def _start_of_month(table: Table, parts: dict[str, int]) -> "pd.Series[Any]":
    year = cells.numbers(table.cells[parts["year"]], "the year", table.options)
    month = _months(table, parts["month"]) if "month" in parts else 1
    fields = {"year": np.where(year < 100, year + np.where(year > 68, 1900, 2000), year), "month": month, "day": 1}
    return pd.to_datetime(pd.DataFrame(fields, table.cells.index), errors="coerce")


def _joined(table: Table, parts: dict[str, int], other: int | None) -> "pd.Series[Any]":
    """`other` is a column of dates that lacks the hour, or of times of day that lacks the date."""
    seconds = np.zeros(len(table.cells)) if other is None else times.seconds(table.cells[other], table.options).copy()
    for part in parts.keys() & _SECONDS.keys():
        counts_from = part == "day" and "year" in parts
        seconds += _SECONDS[part] * (
            cells.numbers(table.cells[parts[part]], f"the {part}", table.options) - counts_from
        )
    if (is_far := np.abs(seconds) > _FURTHEST).any():
        raise unreadable(f"{table.cells.index.name} {table.cells.index[is_far][0]} has no valid time.", "badcell")
    elapsed = pd.Series(pd.to_timedelta(np.round(seconds * 1e6), "us"), table.cells.index)
    if "year" in parts:
        return elapsed.dt.as_unit("us") + _start_of_month(table, parts)
    return elapsed + pd.Timestamp(0) if other is not None and times.is_dated(table.cells[other]) else elapsed


def _completes(table: Table, k: int, parts: dict[str, int]) -> bool:
    column, names = table.cells[k], list(parts)
    if names[-1] == "day":
        return times.is_time_of_day(column)
    return (
        names[0] == "hour" and times.is_dated(column) and not np.any(times.seconds(column, table.options) % 86_400 > 0)
    )


def joined(table: Table) -> Table:
    """A table with the parts of its time as one column, unless another column has the whole time."""
    if "time" in table.options.columns or not (parts := _run_of_parts(table)):
        return table
    others = [k for k in columns.time_like(list(map(columns.key, table.names))) if k not in parts.values()]
    other = others[0] if len(others) == 1 and _completes(table, others[0], parts) else None
    if len(parts) + (other is not None) < 2:
        return table
    if others and other is None:
        return table.hiding(*parts.values())
    if "month" in parts and "year" not in parts and table.cells[parts["month"]].nunique() > 1:
        raise unreadable(f"the dates have no year. Add a column for it, or give {option('time')}.", "ambiguous")
    used = [*parts.values(), *others]
    notice(
        f"The time is put together from {listed([table.names[k] for k in used])}. If not, give {option('time')}.",
        "time",
    )
    return table.hiding(*used).adding("time", _joined(table, parts, other))
