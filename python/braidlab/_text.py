"""The guide's notation, whose spacing is that of MATLAB's num2str."""

import datetime
import math
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from numpy.typing import NDArray

TN_TYPES = ("finite-order", "reducible", "pseudo-Anosov")
TrackId = int | str
LONGEST_REPR = 24


def digits(number: int) -> str:
    """An integer in full, also past the size at which `str` refuses."""
    return f"{Decimal(number):f}"


def spaced(rows: Sequence[Sequence[Any]]) -> list[str]:
    """Rows of numbers in columns of one width, without the blanks that all start with."""
    largest = max((abs(x) for row in rows for x in row), default=0)
    if all(isinstance(x, int) or (x.is_integer() and largest < 1e15) for row in rows for x in row):
        width = len(digits(int(largest))) + 2
        lines = ["".join(digits(int(x)).rjust(width) for x in row) for row in rows]
    else:
        figures = min(max(math.floor(math.log10(largest)) + 5, 5), 16)
        lines = ["".join(f"{x:{figures + 7}.{figures}g}" for x in row) for row in rows]
    blanks = min((len(line) - len(line.lstrip()) for line in lines), default=0)
    return [line[blanks:] for line in lines]


def read_word(text: str) -> list[int] | None:
    """The generators in text such as "1 2 -3", "[1, -2]" or "< e >", or None if it is no word."""
    letters = re.findall(r"[^\s,;<>\[\]]+", text.replace("\u2212", "-"))
    if not text.strip() or not all(re.fullmatch(r"[+-]?[0-9]{1,10}|e", letter) for letter in letters):
        return None
    return [int(letter) for letter in letters if letter != "e"]


def brief(values: NDArray[Any]) -> str:
    """A list of numbers, cut short if it is long or they are."""
    shown = [
        f"{Decimal(x):.6e}" if isinstance(x, int) and x.bit_length() > 128 else repr(x)
        for x in values[:LONGEST_REPR].tolist()
    ]
    return "[" + ", ".join(shown + [f"... {len(values)} in all"] * (len(values) > LONGEST_REPR)) + "]"


def printable(text: str) -> str:
    """Text from a file, with whatever could steer a terminal or break a line spelt out."""
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)


def listed(names: Sequence[object], most: int = 8) -> str:
    """The first few of some names, as plain text."""
    shown = [printable(text if len(text := str(name)) <= 60 else text[:57] + "...") for name in names[:most]]
    return ", ".join(shown) + (f" and {len(names) - most} more" if len(names) > most else "")


def time_text(time: float, dated: bool, figures: int = 15) -> str:
    """A time as a number, or as the date that it stands for."""
    if not dated:
        return f"{time:.{min(max(figures, len(f'{time:.0f}')), 15)}g}"
    return (datetime.datetime(1970, 1, 1) + datetime.timedelta(seconds=time)).isoformat() + "Z"


def span_text(t: NDArray[Any], dated: bool, figures: int = 15) -> str:
    """The first and the last of some times."""
    return f"{time_text(t[0], dated, figures)} to {time_text(t[-1], dated, figures)}"


def plus_minus(value: float, error: float) -> str:
    """A value with its error, if that is known."""
    return f"{value:.4g}" if math.isnan(error) else f"{value:.4g} ± {error:.2g}"


def name_order(name: TrackId) -> tuple[bool, TrackId]:
    """Numbers sort before text."""
    return isinstance(name, str), name
