"""From a table of cells to samples."""

import dataclasses
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..._text import listed
from ..options import Options, notice, option, unreadable
from ..samples import Poses, Samples
from . import cells, columns, deeplabcut, dialects, guesses, headerless, sleap, times
from .table import Table


def from_dataframe(frame: pd.DataFrame, options: Options) -> Samples | Poses:
    """The tracks in a caller's DataFrame. An index with a name, or of times, counts as a column."""
    if (posed := deeplabcut.flattened(frame)) is not None:
        frame = posed
    if isinstance(frame.columns, pd.MultiIndex):
        frame = frame.set_axis(
            ["_".join(str(level) for level in name if level != "") for name in frame.columns], axis=1
        )
    if isinstance(frame.index, pd.DatetimeIndex | pd.TimedeltaIndex) and frame.index.name is None:
        frame = frame.rename_axis("time")
    if levels := [name for name in frame.index.names if name is not None and name not in frame.columns]:
        frame = frame.reset_index(levels)
    names = None if frame.columns.equals(pd.RangeIndex(frame.shape[1])) else [str(name) for name in frame.columns]
    table = frame.set_axis(range(frame.shape[1]), axis=1).copy()
    for k in table.select_dtypes("category"):
        table[k] = table[k].cat.remove_unused_categories()
    return from_table(table, names, options, 0, "row")


def from_table(
    table: pd.DataFrame, names: Sequence[str] | None, options: Options, first_line: int, line_word: str = "line"
) -> Samples | Poses:
    """The tracks in a table whose columns are numbered, and whose rows are lines from `first_line` on."""
    every_line = range(first_line, first_line + len(table))
    table = table.set_axis(pd.RangeIndex.from_range(every_line, name=line_word))
    if not any(table[k].notna().all() for k in table):
        table = table.dropna(how="all")
    if table.empty:
        raise unreadable("there are no rows.", "empty")
    whole = Table(table, names or (), options)
    if poses := deeplabcut.poses(whole) or sleap.poses(whole):
        return poses
    plain, has_points = dialects.translated(whole)
    if plain.cells.empty:
        raise unreadable("no rows are left.", "empty")
    if plain is not whole and options.layout is not None:
        notice(f"The file's format settles its layout, so {option('layout')} is ignored.", "layout")
        plain = Table(plain.cells, plain.names, dataclasses.replace(plain.options, layout=None))
    if plain.names and plain.options.layout is None:
        plain = guesses.settled(plain)
    samples = _from_plain(plain.cells, plain.names or None, plain.options)
    lines = every_line if len(plain.cells) == len(every_line) else plain.cells.index.to_numpy(np.int64)
    samples.lines = lines if len(lines) == len(samples.t) else np.resize(lines, len(samples.t))
    samples.files, samples.has_points = ((0, line_word),), has_points
    return without_strays(samples)


def _from_plain(table: pd.DataFrame, names: Sequence[str] | None, options: Options) -> Samples:
    if options.layout is not None and not (names and len(columns.pairs(names)) > 1):
        table = table.dropna(how="all", axis=1) if names is None else table
        table, names = (
            table.set_axis(range(table.shape[1]), axis=1),
            headerless.wide_names(table.shape[1], options.layout),
        )
    roles = headerless.guess_roles(table, options) if names is None else columns.find(names, options)
    if names and not {"x", "y"} & set(roles) and (pairs := columns.pairs(names)):
        return _wide(table, names, roles.get("time"), pairs, options)
    return _long(table, names or (), roles, options)


def _wide(
    table: pd.DataFrame, names: Sequence[str], time: int | None, pairs: dict[str, tuple[int, int]], options: Options
) -> Samples:
    used = {time, *columns.time_like(list(map(columns.key, names))), *(k for pair in pairs.values() for k in pair)}
    if unused := [name for k, name in enumerate(names) if k not in used and name]:
        notice(f"These columns are not the x and y of a track, and are left out: {listed(unused)}.", "skipped")
    t, dated = times.of_rows(table, names, time, np.zeros(len(table), np.int64), options)
    x, y = (
        np.concatenate([cells.numbers(table[pair[k]], "xy"[k], options) for pair in pairs.values()]) for k in (0, 1)
    )
    codes, ids = cells.identities(pd.Series(list(pairs)))
    samples = Samples.of_rows(ids, np.repeat(codes, len(t)), np.tile(t, len(pairs)), x, y, dated=dated)
    samples.time_unit = times.unit_of(table, names, time)
    samples.length_unit = columns.length_unit(*(names[k] for k in next(iter(pairs.values()))))
    return samples


def _long(table: pd.DataFrame, names: Sequence[str], roles: dict[str, int], options: Options) -> Samples:
    if absent := [role for role in ("x", "y", "time")[: 2 + ("id" in roles)] if role not in roles]:
        raise columns.missing(names, absent)
    if empty := [role for role, k in roles.items() if pd.isna(table[k].iloc[0]) and table[k].isna().all()]:
        raise unreadable(f"the column for {empty[0]} is empty.", "nocolumn")
    track, ids = cells.identities(table[roles["id"]]) if "id" in roles else (np.zeros(len(table), np.int64), None)
    x, y = (cells.numbers(table[roles[axis]], axis, options) for axis in "xy")
    t, dated = times.of_rows(table, names, roles.get("time"), track, options)
    if names and ids is None and len(t) >= 2 * len(np.unique(t)):
        raise columns.missing(names, ["id"])
    samples = Samples.of_rows(ids, track, t, x, y, dated=dated)
    samples.time_unit = times.unit_of(table, names, roles.get("time"))
    if names:
        axes = names[roles["x"]], names[roles["y"]]
        samples.on_earth, samples.length_unit = columns.are_geographic(*axes), columns.length_unit(*axes)
    return samples


def without_strays(rows: Samples) -> Samples:
    """Leave out what belongs to no track or time, such as a line of totals."""
    if rows.track.min(initial=0) >= 0 and not np.isnan(rows.t.min(initial=0)):
        return rows
    stray = (rows.track < 0) | np.isnan(rows.t)
    where = f"{rows.files[0][1]} {listed(np.unique(np.asarray(rows.lines)[stray]).tolist())}"
    notice(f"Left out what has no id or no time, on {where}.", "skipped")
    return rows.only(~stray)
