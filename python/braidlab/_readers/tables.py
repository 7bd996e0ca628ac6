"""From a table of cells to samples."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .._text import listed
from ..errors import warn
from . import cells, columns
from .options import Options, Samples, option, unreadable


def from_dataframe(frame: pd.DataFrame, options: Options) -> Samples:
    """The tracks in a caller's DataFrame, whose named index counts as a column."""
    if levels := [name for name in frame.index.names if name is not None and name not in frame.columns]:
        frame = frame.reset_index(levels)
    frame = frame.copy().apply(
        lambda column: column.cat.remove_unused_categories() if column.dtype == "category" else column
    )
    names = None if frame.columns.equals(pd.RangeIndex(frame.shape[1])) else [str(name) for name in frame.columns]
    return from_table(frame.set_axis(range(frame.shape[1]), axis=1), names, options, 0, "row")


def from_table(
    table: pd.DataFrame, names: Sequence[str] | None, options: Options, first_line: int, line_word: str = "line"
) -> Samples:
    """The tracks in a table whose columns are numbered, and whose rows are lines from `first_line` on."""
    table = table.set_axis(pd.RangeIndex(first_line, first_line + len(table), name=line_word))
    count = len(table)
    if not any(table[k].notna().all() for k in table):
        table = table.dropna(how="all")
    if table.empty:
        raise unreadable("there are no rows.", "empty")
    roles = _guess_roles(table, options) if names is None else columns.find(names, options)
    wide = columns.pairs(names) if names and not {"x", "y"} & set(roles) else {}
    needed = [] if wide else ["x", "y", "time"] if "id" in roles else ["x", "y"]
    if absent := [role for role in needed if role not in roles]:
        raise columns.missing(names or (), absent)
    if empty := [role for role, k in roles.items() if not wide and table[k].isna().all()]:
        raise unreadable(f"the column for {empty[0]} is empty.", "nocolumn")
    t = _times(table, names or (), roles, options)
    lines = range(first_line, first_line + count) if len(table) == count else table.index.to_numpy(np.int64)
    if wide:
        xy = [[cells.numbers(table[pair[axis]], "xy"[axis], options) for pair in wide.values()] for axis in (0, 1)]
        codes, wide_ids = cells.identities(pd.Series(list(wide)))
        x, y = np.reshape(xy, (2, -1))
        return Samples(
            wide_ids, np.repeat(codes, len(t)), np.tile(t, len(wide)), x, y, np.tile(lines, len(wide)), line_word
        )
    x, y = (cells.numbers(table[roles[axis]], axis, options) for axis in "xy")
    if names and columns.key(names[roles["x"]]).startswith("l") and np.fmax.reduce(x) - np.fmin.reduce(x) > 300:
        warn("The longitudes seem to wrap round. Unwrap them, or tracks will cross the whole map.", "tracks:longitude")
    if "id" not in roles:
        if names and len(t) > 2 * len(np.unique(t)) - 1:
            raise columns.missing(names, ["id"])
        return Samples(None, np.zeros(len(t), np.int64), t, x, y, lines, line_word)
    track, ids = cells.identities(table[roles["id"]])
    if (stray := (track < 0) | np.isnan(t)).any():
        warn(
            f"Left out what has no id or no time, on {line_word} {listed(np.asarray(lines)[stray].tolist())}.",
            "tracks:skipped",
        )
        used, track = np.unique(track[~stray], return_inverse=True)
        ids, t, x, y, lines = [ids[k] for k in used], t[~stray], x[~stray], y[~stray], np.asarray(lines)[~stray]
    return Samples(ids, track, t, x, y, lines, line_word)


def _times(table: pd.DataFrame, names: Sequence[str], roles: dict[str, int], options: Options) -> NDArray[np.float64]:
    if "time" not in roles:
        warn(f"No column is a time, so rows count as frames from 0. If one is, give {option('time')}.", "tracks:notime")
        return np.arange(len(table), dtype=float)
    column, keys = table[roles["time"]], [columns.key(name) for name in names]
    if "date" in keys and cells.is_time_of_day(column):
        column = (
            table[keys.index("date")].astype("string").str.removesuffix(" 00:00:00") + " " + column.astype("string")
        )
    return cells.times(column, options)


def _guess_roles(table: pd.DataFrame, options: Options) -> dict[str, int]:
    """The roles in a table without a header, as far as its values settle them."""
    roles = columns.find([""] * table.shape[1], options)
    rest = [k for k in range(table.shape[1]) if k not in roles.values() and table[k].notna().any()]
    sample, before = table.head(20_000), len(roles)
    if not {"x", "y"} & set(roles):
        if not 2 <= len(rest) <= 4 - len(roles):
            message = f"there is no header, and any two of its {len(rest)} columns could be the coordinates."
            raise unreadable(f"{message} Number them from 0 with {option('id', 'time', 'x', 'y')}.", "ambiguous")
        lead = all(map(cells.has_fractions, (sample[k] for k in rest[:2]))) and not cells.has_fractions(
            sample[rest[-1]]
        )
        roles["x"], roles["y"] = rest[:2] if lead else rest[-2:]
        rest = [k for k in rest if k not in roles.values()]
    if "x" not in roles or "y" not in roles:
        return roles
    wanted = [role for role in ("time", "id") if role not in roles]
    if len(wanted) == 2 and len(rest) >= 2:
        roles["id"], roles["time"] = _id_and_time(sample, rest[:2], roles, options)
    elif wanted and len(rest) == 1:
        roles[wanted[0]] = rest[0]
    if len(roles) > before:
        taken = ", ".join(f"{role} is column {k}" for role, k in sorted(roles.items(), key=lambda item: item[1]))
        warn(f"There is no header. Counting from 0, {taken}; if not, give {option(*roles)}.", "tracks:noheader")
    return roles


def _id_and_time(table: pd.DataFrame, pair: list[int], roles: dict[str, int], options: Options) -> tuple[int, int]:
    """Which of two columns is the id: the one along whose groups the positions move smoothly."""
    x, y = (cells.numbers(table[roles[axis]], axis, options) for axis in "xy")

    def roughness(id_column: int, time_column: int) -> Any:
        if (
            cells.has_fractions(table[id_column])
            or not table[time_column].dropna().head(20).astype(str).map(cells.is_value).all()
        ):
            return np.inf
        track, t = cells.identities(table[id_column])[0], cells.times(table[time_column], options)
        order = np.lexsort((t, track))
        steps = np.hypot(np.diff(x[order]), np.diff(y[order]))[np.diff(track[order]) == 0]
        return np.nanmean(steps) if np.isfinite(steps).any() else np.inf

    forward, backward = roughness(*pair), roughness(*pair[::-1])
    if not (forward < 0.7 * backward or backward < 0.7 * forward):
        message = f"there is no header, and either of columns {pair[0]} and {pair[1]} could be the time."
        raise unreadable(f"{message} Choose with {option('id', 'time')}.", "ambiguous")
    return (pair[0], pair[1]) if forward < backward else (pair[1], pair[0])
