"""Columns of cells as numbers and track names. A column's index holds its line numbers."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.api import types

from ..._text import TrackId, listed, name_order
from ...errors import InputError
from ..options import Options, option, unreadable

MISSING = ("", "NaN", "nan", "NAN", "-nan", "NA", "N/A", "n/a", "#N/A", "null", "NULL", "None", "NaT", "-", "--")
_GROUPING = {".": ", '", ",": ". '"}
_NUMBER = {
    sign: rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{groups}]\d{{3}})+)(?:[{sign}]\d*)?|[{sign}]\d+)(?:[eE][+-]?\d+)?"
    for sign, groups in _GROUPING.items()
}
TIME_OF_DAY = r"\d+:\d\d(?::\d\d)?(?:[.,]\d+)?(?: ?[AaPp][Mm])?"
DATE = r"(?:\d{1,4}([/.-])\w{1,3}\1\d{1,4}|\d{1,2} [A-Za-z]{3,9} \d{4}|[A-Za-z]{3,9} \d{1,2},? \d{4}|\d{8}(?=T))"
DURATION = r"-?\d+ (?i:days?)\b(?:,? \+?[\d:.]+)?|P(?:\d+D)?T[\d.HMS]+"  # as pandas, Python and ISO 8601 write one
_VALUE = re.compile(
    rf"{_NUMBER['.']}|{_NUMBER[',']}|{TIME_OF_DAY}|{DURATION}|{DATE}(?:[ T]+[\d:.]+[\w :+-]*)?", re.ASCII
)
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


def texts(column: "pd.Series[Any]") -> "pd.Series[str]":
    """The cells that are not missing, trimmed."""
    text = column.dropna().astype(str).astype(object).str.translate(_PLAIN).str.strip()
    return text[~text.isin(MISSING)]


def bad_cell(text: "pd.Series[str]", is_bad: Any, what: str, advice: str = "", cause: str = "badcell") -> InputError:
    """The error for the first cell that is bad."""
    line = text.index[int(np.argmax(is_bad))]
    return unreadable(f"{text.index.name} {line} has '{listed([text[line]])}' {what}.{advice}", cause)


def is_numeric(column: "pd.Series[Any]") -> bool:
    """Whether a column is already numbers."""
    return types.is_any_real_numeric_dtype(column.dtype)


def is_empty(column: "pd.Series[Any]") -> bool:
    """Whether every cell is missing."""
    return texts(column.head(1)).empty and texts(column.drop_duplicates()).empty


def floats(column: "pd.Series[Any]") -> NDArray[np.float64]:
    """A numeric column as floats, not copied if it is them."""
    return np.asarray(column if column.dtype == float else column.to_numpy(float, na_value=np.nan), np.float64)


def numbers(column: "pd.Series[Any]", role: str, options: Options) -> NDArray[np.float64]:
    """A column as floats, with NaN for missing cells."""
    if is_numeric(column):
        return floats(column)
    text = texts(column)
    sign = options.decimal or decimal_sign(text.unique())
    if sign is None and (has_comma := text.str.fullmatch(_NUMBER[","]) & text.str.contains(",")).any():
        advice = f" Say which sign marks decimals with {option('decimal')}."
        raise bad_cell(
            text, has_comma, f"for {role}, where the comma could mark decimals or thousands", advice, "ambiguous"
        )
    sign = sign or "."
    # Cells that pandas has already made numbers have a point, whatever the file has.
    parsed = column[text.index].map(lambda cell: isinstance(cell, float)).astype(bool)
    parsed |= text.str.fullmatch(r"(?i)[+-]?inf(?:inity)?")
    if (is_bad := ~(parsed | text.str.fullmatch(_NUMBER[sign]))).any():
        raise bad_cell(text, is_bad, f"for {role}, which is not a number")
    plain = text.where(parsed, text.str.replace(f"[{_GROUPING[sign]}]", "", regex=True).str.replace(",", "."))
    return floats(plain.astype(float).reindex(column.index))


def has_fractions(column: "pd.Series[Any]") -> bool:
    """Whether a column has numbers that are not whole."""
    if is_numeric(column):
        return bool((column.dropna() % 1 != 0).any())
    return bool(texts(column).str.fullmatch(r"[+-]?\d*[.,]\d*[1-9]\d*").any())


def _identity(cell: Any) -> TrackId | None:
    name = unicodedata.normalize("NFC", str(cell).translate(_PLAIN).strip())
    if re.fullmatch(r"[+-]?\d{1,40}(?:[.,]\d*)?(?:[eE]\+?\d\d?)?", name):
        number = Decimal(name.replace(",", "."))
        return int(number) if number == number.to_integral_value() else name
    return None if name in ("", "None", "NaN", "nan") else name


def identities(column: "pd.Series[Any]") -> tuple[NDArray[np.int64], list[TrackId]]:
    """The names in a column, and the position of each cell among them, or -1. 7, 7.0 and " 7" are one name."""
    codes, cells = (
        (column.cat.codes.to_numpy(), column.cat.categories) if column.dtype == "category" else pd.factorize(column)
    )
    names = [_identity(cell) for cell in cells]
    position = {name: k for k, name in enumerate(sorted({name for name in names if name is not None}, key=name_order))}
    places = [-1 if name is None else position[name] for name in names]
    is_in_order = places == list(range(len(names)))
    return codes.astype(np.int64) if is_in_order else np.array([*places, -1], np.int64)[codes], list(position)
