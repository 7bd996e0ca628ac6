"""Columns of cells as numbers, times and track names. A column's index holds its line numbers."""

import re
import unicodedata
import warnings
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.api import types

from .._text import listed
from ..errors import InputError
from ..tracks import TrackId
from .options import Options, option, unreadable

MISSING = ("", "NaN", "nan", "NAN", "-nan", "NA", "N/A", "n/a", "#N/A", "null", "NULL", "None", "NaT", "-", "--")
_GROUPING = {".": ", '", ",": ". '"}
_NUMBER = {
    sign: rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{groups}]\d{{3}})+)(?:[{sign}]\d*)?|[{sign}]\d+)(?:[eE][+-]?\d+)?"
    for sign, groups in _GROUPING.items()
}
_TIME_OF_DAY = r"\d+:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[AaPp][Mm])?"
_DAY_AND_MONTH = r"^(\d{1,2})([/.-])(\d{1,2})\2(\d{4}|\d\d)\b"
_DATE = r"(?:\d{1,4}([/.-])\w{1,3}\1\d{1,4}|\d{1,2} [A-Za-z]{3,9} \d{4}|[A-Za-z]{3,9} \d{1,2},? \d{4}|\d{8}(?=T))"
_VALUE = re.compile(rf"{_NUMBER['.']}|{_NUMBER[',']}|{_TIME_OF_DAY}|{_DATE}(?:[ T]+[\d:.]+[\w :+-]*)?", re.ASCII)
_PLAIN = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " ", "\u2019": "'", "\u200b": None, "\ufeff": None})


def is_value(cell: str) -> bool:
    """Whether a cell looks like a number or a time."""
    return _VALUE.fullmatch(cell.translate(_PLAIN).strip()) is not None


def decimal_sign(cells: Iterable[str], delimiter: str = "") -> str | None:
    """The decimal sign that some cells show, if they settle it."""
    fits = {
        (bool(re.fullmatch(_NUMBER["."], cell)), bool(re.fullmatch(_NUMBER[","], cell)), "," in cell) for cell in cells
    }
    dots, commas = any(fit[:2] == (True, False) for fit in fits), any(fit[:2] == (False, True) for fit in fits)
    if dots != commas:
        return "." if dots else ","
    return "," if not dots and delimiter == ";" and (True, True, True) in fits else None


def _text(column: "pd.Series[Any]") -> "pd.Series[str]":
    """The cells that are not missing, trimmed."""
    text = column.dropna().astype(str).astype(object).str.translate(_PLAIN).str.strip()
    return text[~text.isin(MISSING)]


def _bad(text: "pd.Series[str]", is_bad: Any, what: str, advice: str = "", cause: str = "badcell") -> InputError:
    line = text.index[int(np.argmax(is_bad))]
    return unreadable(f"{text.index.name} {line} has '{listed([text[line]])}' {what}.{advice}", cause)


def _is_numeric(column: "pd.Series[Any]") -> bool:
    return types.is_any_real_numeric_dtype(column.dtype)


def _floats(column: "pd.Series[Any]") -> NDArray[np.float64]:
    return np.asarray(column if column.dtype == float else column.to_numpy(float, na_value=np.nan), np.float64)


def numbers(column: "pd.Series[Any]", role: str, options: Options) -> NDArray[np.float64]:
    """A column as floats, with NaN for missing cells."""
    if _is_numeric(column):
        return _floats(column)
    text = _text(column)
    sign = options.decimal or decimal_sign(text.unique())
    if sign is None and (has_comma := text.str.fullmatch(_NUMBER[","]) & text.str.contains(",")).any():
        advice = f" Say which sign marks decimals with {option('decimal')}."
        raise _bad(
            text, has_comma, f"for {role}, where the comma could mark decimals or thousands", advice, "ambiguous"
        )
    sign = sign or "."
    # Cells that pandas has already made numbers have a point, whatever the file has.
    parsed = column[text.index].map(lambda cell: isinstance(cell, float)).astype(bool)
    if (is_bad := ~(parsed | text.str.fullmatch(_NUMBER[sign]))).any():
        raise _bad(text, is_bad, f"for {role}, which is not a number")
    plain = text.where(parsed, text.str.replace(f"[{_GROUPING[sign]}]", "", regex=True).str.replace(",", "."))
    return _floats(plain.astype(float).reindex(column.index))


def has_fractions(column: "pd.Series[Any]") -> bool:
    """Whether a column has numbers that are not whole."""
    if _is_numeric(column):
        return bool((column.dropna() % 1 != 0).any())
    return bool(_text(column).str.fullmatch(r"[+-]?\d*[.,]\d*[1-9]\d*").any())


def is_time_of_day(column: "pd.Series[Any]") -> bool:
    """Whether a column has times without dates."""
    return not _is_numeric(column) and bool(_text(column.head(100)).str.fullmatch(_TIME_OF_DAY).any())


def times(column: "pd.Series[Any]", options: Options) -> NDArray[np.float64]:
    """A column of numbers as it is, and one of date-times or durations in seconds."""
    if types.is_timedelta64_dtype(column.dtype):
        return _floats(column.dt.total_seconds())
    if types.is_datetime64_any_dtype(column.dtype):
        return _since_1970(pd.to_datetime(column, utc=True))
    if _is_numeric(column) or not 2 * (text := _text(column)).head(100).str.match(rf"{_DATE}|\d+:").sum() > len(
        text.head(100)
    ):
        return numbers(column, "the time", options)
    if is_time_of_day(column):
        if (is_bad := ~text.str.fullmatch(_TIME_OF_DAY)).any():
            raise _bad(text, is_bad, "for the time, which is not a time of day")
        text = "1970-01-01 " + text.str.replace(",", ".")
    return _since_1970(_moments(text, options.dayfirst).reindex(column.index))


def _since_1970(moments: "pd.Series[Any]") -> NDArray[np.float64]:
    return _floats((moments - pd.Timestamp(0, tz="UTC")).dt.total_seconds())


def _moments(text: "pd.Series[str]", dayfirst: bool | None) -> "pd.Series[Any]":
    has_zone = text.str.contains(r":\d\d(?:[.,]\d+)? ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)$")
    if has_zone.any() and not has_zone.all():
        raise _bad(text, ~has_zone, "for the time, with no offset from UTC though other rows have one", "", "ambiguous")
    moments = pd.to_datetime(text, format="ISO8601", utc=True, errors="coerce")
    if moments.isna().any():
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            moments = pd.to_datetime(_year_first(text, dayfirst), format="mixed", utc=True, errors="coerce")
    if (is_bad := moments.isna() | ~text.str.match(_DATE)).any():
        raise _bad(text, is_bad, "for the time, which is not a date and time")
    return moments


def _year_first(text: "pd.Series[str]", dayfirst: bool | None) -> "pd.Series[str]":
    parts = text.str.extract(_DAY_AND_MONTH)
    first, second = parts[0].astype(float), parts[2].astype(float)
    if dayfirst is None and ((first > 12).any() or (parts[1] == ".").any() or (second > 12).any()):
        dayfirst = not (second > 12).any()
    if dayfirst is None and (differ := first.notna() & (first != second)).any():
        advice = " Say which is first with dayfirst= (--dayfirst, --monthfirst)."
        raise _bad(text, differ, "for the time, where day and month could be either way round", advice, "ambiguous")

    def reordered(date: re.Match[str]) -> str:
        month, day = (date[3], date[1]) if dayfirst else (date[1], date[3])
        year = date[4] if len(date[4]) == 4 else ("19" if int(date[4]) > 68 else "20") + date[4]
        return f"{year}-{month:0>2}-{day:0>2}" if int(month) <= 12 else "not a date"

    return text.str.replace(_DAY_AND_MONTH, reordered, regex=True)


def moment_seconds(given: str, name: str) -> float:
    """One end of a window: a number, or a date-time in seconds."""
    try:
        seconds = float(times(pd.Series([given]), Options({}, decimal="."))[0])
    except InputError:
        seconds = np.nan
    if np.isnan(seconds):
        raise InputError(
            f"{name} must be a number or a date-time such as 2024-05-31T12:00:00Z, not {given!r}.", "tracks:badwindow"
        )
    return seconds


def _identity(cell: Any) -> TrackId | None:
    name = unicodedata.normalize("NFC", str(cell).translate(_PLAIN).strip())
    if re.fullmatch(r"[+-]?\d{1,40}(?:[.,]\d*)?(?:[eE]\+?\d\d?)?", name):
        number = Decimal(name.replace(",", "."))
        return int(number) if number == number.to_integral_value() else name
    return None if name in ("", "None", "NaN", "nan") else name


def name_order(name: TrackId) -> tuple[bool, TrackId]:
    """Numbers sort before text."""
    return isinstance(name, str), name


def identities(column: "pd.Series[Any]") -> tuple[NDArray[np.int64], list[TrackId]]:
    """The names in a column, and the position of each cell among them, or -1. 7, 7.0 and " 7" are one name."""
    codes, cells = (
        (column.cat.codes.to_numpy(), column.cat.categories) if column.dtype == "category" else pd.factorize(column)
    )
    names = [_identity(cell) for cell in cells]
    position = {name: k for k, name in enumerate(sorted({name for name in names if name is not None}, key=name_order))}
    return np.array([-1 if name is None else position[name] for name in names] + [-1], np.int64)[codes], list(position)
