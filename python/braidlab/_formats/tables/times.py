"""The time of each row: from numbers, dates, times of day, or a date beside a time of day."""

import re
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.api import types

from ..._text import listed
from ..._units import SECOND
from ...errors import InputError
from ..options import Options, notice, option, unreadable
from . import columns
from .cells import DATE, DURATION, TIME_OF_DAY, bad_cell, floats, is_numeric, numbers, texts

_DAY_AND_MONTH = r"^(\d{1,2})([/.-])(\d{1,2})\2(\d{4}|\d\d)\b"
_COMPACT_DATE = r"((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)(?:([0-2]\d)([0-5]\d)([0-5]\d)?)?"
_HALF_A_DAY = 43_200
_SAMPLE = 20_000  # rows


def _mostly(column: "pd.Series[Any]", pattern: str) -> bool:
    return not is_numeric(column) and bool(texts(column.head(100)).str.match(pattern).mean() > 0.5)


def is_dated(column: "pd.Series[Any]") -> bool:
    """Whether a column has dates."""
    return types.is_datetime64_any_dtype(column.dtype) or _mostly(column, DATE)


def is_time_of_day(column: "pd.Series[Any]") -> bool:
    """Whether a column has times such as 12:30."""
    return _mostly(column, r"\d+:")


def _has_durations(column: "pd.Series[Any]") -> bool:
    """Python writes the days of a duration only if it has some, so the first cells may not show them."""
    if _mostly(column, DURATION):
        return True
    return _mostly(column, rf"{DURATION}|\d+:") and bool(
        column.astype(str).str.contains("day", case=False, regex=False).any()
    )


def _durations(text: "pd.Series[str]") -> "pd.Series[Any]":
    # Python's "-1 day, 23:00:00" is an hour before zero, which pandas writes with a plus.
    plain = text.str.replace(r"(?i)(days?)\W*?(?=[+\d])\+?", r"\1 +", regex=True).str.replace(",", ".")
    lengths = pd.to_timedelta(plain.str.replace("(?i)days?", "days", regex=True), errors="coerce")
    if lengths.isna().any():
        raise bad_cell(text, lengths.isna(), "for the time, which is not a duration")
    return lengths.dt.total_seconds()


def seconds(column: "pd.Series[Any]", options: Options) -> NDArray[np.float64]:
    """A column of numbers as it is, and one of date-times or durations in seconds."""
    if types.is_timedelta64_dtype(column.dtype):
        return floats(column.dt.total_seconds())
    if types.is_datetime64_any_dtype(column.dtype):
        return _since_1970(pd.to_datetime(column, utc=True))
    if _mostly(column, DATE):
        return _since_1970(_moments(texts(column), options.dayfirst).reindex(column.index))
    if _has_durations(column):
        return floats(_durations(texts(column)).reindex(column.index))
    if is_time_of_day(column):
        return floats(_since_midnight(texts(column)).reindex(column.index))
    return numbers(column, "the time", options)


def _since_midnight(text: "pd.Series[str]") -> "pd.Series[Any]":
    if (is_bad := ~text.str.fullmatch(TIME_OF_DAY)).any():
        raise bad_cell(text, is_bad, "for the time, which is not a time of day")
    parts = text.str.replace(",", ".").str.extract(r"(\d+):([\d.]+)(?::([\d.]+))? ?([AaPp])?")
    first, second, third = (parts[k].astype(float) for k in range(3))
    if third.isna().all() and parts[1].str.contains(".", regex=False).any():
        return 60 * first + second
    if third.isna().all() and parts[3].isna().all():
        notice(f"Times such as {text.iloc[0]} are taken as hours and minutes.", "hours")
    hours = first.where(parts[3].isna(), first % 12 + 12 * parts[3].isin(["P", "p"]))
    return 3600 * hours + 60 * second + third.fillna(0)


def _spelt_out(column: "pd.Series[Any]", key: str) -> "pd.Series[Any]":
    """A column called a date with 20240531 written as one, and any other as it is."""
    if key not in ("date", "datetime", "timestamp", "time", "day") or not is_numeric(column):
        return column
    if not all(re.fullmatch(_COMPACT_DATE, f"{x:.15g}") for x in column.dropna().head(100)):
        return column
    text = column.map("{:.15g}".format).where(column.notna()).astype(object)
    if not text.dropna().str.fullmatch(_COMPACT_DATE).all():
        return column
    return text.str.replace(_COMPACT_DATE, lambda m: "{}-{}-{} {}:{}:{}".format(*m.groups("00")), regex=True)


def of_rows(
    table: pd.DataFrame, names: Sequence[str], chosen: int | None, track: NDArray[np.int64], options: Options
) -> tuple[NDArray[np.float64], bool]:
    """The time of each row of a table, and whether those are dates."""
    if chosen is None:
        notice(f"No column is a time, so rows count as frames from 0. If one is, give {option('time')}.", "notime")
        return np.arange(len(table), dtype=float), False
    keys = [columns.key(name) for name in names] or [""] * table.shape[1]
    column, rivals = _spelt_out(table[chosen], keys[chosen]), [k for k in columns.time_like(keys) if k != chosen]
    is_clock_face = is_time_of_day(column) and not _has_durations(column)
    if is_clock_face:
        dates = [each for k in rivals if is_dated(each := _spelt_out(table[k], keys[k]))]
        if dates:
            column = dates[0].astype("string").str.removesuffix(" 00:00:00") + " " + column.astype("string")
    t = seconds(column, options)
    if is_clock_face and is_time_of_day(column):
        order = np.argsort(track, kind="stable")
        if (back := (np.diff(t[order]) < -_HALF_A_DAY) & (np.diff(track[order]) == 0)).any():
            line = table.index[order[1:][back][0]]
            raise unreadable(
                f"the times seem to pass midnight at {table.index.name} {line}. Add a date column.", "ambiguous"
            )
    for k in rivals if "time" not in options.columns else ():
        if _disagree(t[:_SAMPLE], table[k].head(_SAMPLE), track[:_SAMPLE], options):
            both = f"{listed([names[chosen]])} and {listed([names[k]])}"
            message = f"{both} could each be the time, and order the rows differently."
            raise unreadable(f"{message} Choose with {option('time')}.", "ambiguous")
    return t, is_dated(column)


def unit_of(table: pd.DataFrame, names: Sequence[str], chosen: int | None) -> str | None:
    """The unit of the times that `of_rows` gives."""
    if chosen is None:
        return None
    column = table[chosen]
    if types.is_timedelta64_dtype(column.dtype) or is_dated(column) or is_time_of_day(column) or _has_durations(column):
        return SECOND
    return columns.time_unit(names[chosen]) if names else None


def _disagree(t: NDArray[np.float64], rival: "pd.Series[Any]", track: NDArray[np.int64], options: Options) -> bool:
    """Whether a rival falls anywhere along a track in order of time."""
    if is_time_of_day(rival):
        return False  # a time of day falls at midnight
    try:
        other = seconds(rival, options)
    except InputError:
        return False
    order = np.lexsort((other, t, track))
    return bool(((np.diff(other[order]) < 0) & (np.diff(track[order]) == 0) & (np.diff(t[order]) > 0)).any())


def _since_1970(moments: "pd.Series[Any]") -> NDArray[np.float64]:
    return floats((moments - pd.Timestamp(0, tz="UTC").as_unit(moments.dt.unit)).dt.total_seconds())


def _moments(text: "pd.Series[str]", dayfirst: bool | None) -> "pd.Series[Any]":
    # pandas would read UTC+2 as POSIX does, with the other sign, and may ignore a zone's name.
    text = text.str.replace(
        r" ?(?:UTC|GMT)([+-])(\d\d?):?(\d\d)?$", lambda m: f"{m[1]}{m[2]:0>2}:{m[3] or '00'}", regex=True
    )
    if (is_named := text.str.contains(r":\d\d\S* (?!UTC|GMT)[A-Za-z]{3,5}$")).any():
        raise bad_cell(text, is_named, "for the time, with a zone's name where an offset such as +02:00 is needed")
    has_zone = text.str.contains(r":\d\d(?:[.,]\d+)? ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)$")
    if has_zone.any() and not has_zone.all():
        raise bad_cell(
            text, ~has_zone, "for the time, with no offset from UTC though other rows have one", "", "ambiguous"
        )
    moments = pd.to_datetime(text, format="ISO8601", utc=True, errors="coerce")
    if moments.isna().any():
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            moments = pd.to_datetime(_year_first(text, dayfirst), format="mixed", utc=True, errors="coerce")
    if (is_bad := moments.isna() | ~text.str.match(DATE)).any():
        raise bad_cell(text, is_bad, "for the time, which is not a date and time")
    return moments


def _year_first(text: "pd.Series[str]", dayfirst: bool | None) -> "pd.Series[str]":
    parts = text.str.extract(_DAY_AND_MONTH)
    first, second = parts[0].astype(float), parts[2].astype(float)
    if dayfirst is None and ((first > 12).any() or (parts[1] == ".").any() or (second > 12).any()):
        dayfirst = not (second > 12).any()
    if dayfirst is None and (differ := first.notna() & (first != second)).any():
        advice = " Say which is first with dayfirst= (--dayfirst, --monthfirst)."
        raise bad_cell(text, differ, "for the time, where day and month could be either way round", advice, "ambiguous")

    def reordered(date: re.Match[str]) -> str:
        month, day = (date[3], date[1]) if dayfirst else (date[1], date[3])
        year = date[4] if len(date[4]) == 4 else ("19" if int(date[4]) > 68 else "20") + date[4]
        return f"{year}-{month:0>2}-{day:0>2}" if int(month) <= 12 else "not a date"

    return text.str.replace(_DAY_AND_MONTH, reordered, regex=True)


def given_seconds(given: object, name: str) -> float:
    """A moment or a length of time, by the name of its argument, from text, a date or a duration."""
    is_gap, text = name not in ("start", "stop", "time"), str(given)
    try:
        if is_gap and not re.fullmatch(r"[\d.eE+-]+", text):
            value = pd.Timedelta(text).total_seconds()
        else:
            value = float(seconds(pd.Series([text]), Options({}, decimal="."))[0])
    except ValueError:
        value = np.nan
    if np.isnan(value):
        example = "a duration such as 90min" if is_gap else "a date-time such as 2024-05-31T12:00:00Z"
        raise InputError(f"{name} must be a number or {example}, not {given!r}.", "tracks:badwindow")
    return value
