"""Columns whose names mislead, or are not the usual ones."""

import numpy as np

from ..._text import listed
from ..options import notice, option, unreadable
from . import cells, columns, dateparts, times
from .table import Table

_ROLES = ("id", "time", "x", "y")
_TIME_WORDS = {"timestamp", "datetime", "time", "elapsed"}


def _is_given(table: Table, k: int) -> bool:
    return any(str(given) in (str(k), table.names[k]) for given in table.options.columns.values())


def _without_twins(table: Table) -> Table:
    """Two columns with one name and the same cells are one, as when an index is written beside its column."""
    firsts: dict[str, int] = {}
    twins = []
    for k, name in enumerate(table.names):
        first = firsts.setdefault(name.casefold(), k)
        if first == k or not any(columns.could_be(role, name) for role in _ROLES):
            continue
        own, other = table.cells[k], table.cells[first]
        if own.equals(other) or own.astype(str).equals(other.astype(str)):
            twins.append(k)
    return table.hiding(*twins)


def _without_empty(table: Table) -> Table:
    """An empty column is no candidate. If it is the only one for x or y, it stays, so that the error can say so."""
    for role in _ROLES:
        candidates = [k for k, name in enumerate(table.names) if columns.could_be(role, name)]
        empty = [k for k in candidates if not _is_given(table, k) and cells.is_empty(table.cells[k])]
        if role == "id" or len(empty) < len(candidates):
            table = table.hiding(*empty)
    return table


def _without_row_numbers(table: Table) -> Table:
    """R writes its row numbers, and reads them back as a column X."""
    first = next((k for k, name in enumerate(table.names) if name.casefold() == "x"), None)
    if first is None or "x" in table.options.columns or _is_given(table, first):
        return table
    others = [name for k, name in enumerate(table.names) if k != first]
    if not any(columns.could_be("x", name) for name in others) and not columns.pairs(others):
        return table
    column = table.cells[first]
    has_no_y = "y" not in table.options.columns and table.column("y") is None
    is_counter = cells.is_numeric(column) and len(column) > 1 and column.is_monotonic_increasing and column.is_unique
    if not has_no_y and (not is_counter or cells.has_fractions(column)):
        return table
    notice(f"The column {table.names[first]} is taken for row numbers. If it is x, give {option('x')}.", "rownumbers")
    return table.hiding(first)


def _with_position(table: Table) -> Table:
    """Names such as gps_lon and gps_lat count, if no others do."""
    if any(columns.could_be(axis, name) for axis in "xy" for name in table.names) or table.options.names_position:
        return table
    x, y = ([k for k, name in enumerate(table.names) if columns.has_geographic_word(axis, name)] for axis in "xy")
    if len(x) != 1 or len(y) != 1 or x == y or columns.pairs(table.names):
        return table
    names = listed([table.names[x[0]], table.names[y[0]]])
    notice(f"The position is taken from {names}. If not, give {option('x', 'y')}.", "position")
    return table.defaulting(x=x[0], y=y[0])


def _likeliest_time(table: Table, candidates: list[int]) -> int:
    """Of two clocks that run alike, the one that starts later is not the one that starts again in each file."""
    if len(dated := [k for k in candidates if times.is_dated(table.cells[k])]) == 1:
        return dated[0]
    clocks = np.array([times.seconds(table.cells[k], table.options) for k in candidates])
    known = clocks[:, np.isfinite(clocks).all(axis=0)]
    if known.size and np.ptp(known - known[0], axis=1).max() <= 1e-3 * np.ptp(known[0]):
        return candidates[int(np.argmax(known[:, 0]))]
    if known.size and (np.diff(known[:, np.lexsort(known[::-1])]) >= 0).all():
        return candidates[0]
    names = listed([table.names[k] for k in candidates])
    raise unreadable(f"the time could be any of {names}. Choose with {option('time')}.", "ambiguous")


def _with_time(table: Table) -> Table:
    roles = columns.find(table.names, table.options, ["time"])
    if "time" in roles:
        return table
    free = [k for k in range(len(table.names)) if k not in roles.values()]
    timely = [k for k in free if not _TIME_WORDS.isdisjoint(columns.words(table.names[k]))]
    if len(timely) > 1:
        timely = [k for k in timely if _could_be_clock(table, k)]
    if not timely:
        return table
    chosen = timely[0] if len(timely) == 1 else _likeliest_time(table, timely)
    notice(f"The time is taken from {listed([table.names[chosen]])}. If not, give {option('time')}.", "time")
    return table.defaulting(time=chosen)


def _could_be_clock(table: Table, k: int) -> bool:
    column = table.cells[k]
    return column.nunique() > 1 and bool(cells.texts(column.head(100)).map(cells.is_value).all())


def _with_id(table: Table) -> Table:
    """An id that never repeats is a row number. That is no sign in a file of one frame."""
    roles = columns.find(table.names, table.options)
    if "id" in table.options.columns or not {"time", "x", "y"} <= set(roles):
        return table
    head = table.cells.head(20_000)
    if "id" in roles:
        is_counter = head[roles["id"]].is_unique and table.cells[roles["id"]].dropna().is_unique
        if not is_counter or table.cells[roles["time"]].nunique() < 2:
            return table
    elif len(head) < 2 * head[roles["time"]].nunique():
        return table
    free = [k for k, name in enumerate(table.names) if k not in roles.values() and not columns.could_be("time", name)]
    rivals = [k for k in free if columns.key(table.names[k]).endswith("id")]
    if len(rivals) == 1:
        notice(f"The id is taken from {listed([table.names[rivals[0]]])}. If not, give {option('id')}.", "id")
        return table.defaulting(id=rivals[0])
    if "id" not in roles:
        return table
    others = listed([table.names[k] for k in rivals or free], 20) or "none"
    message = f"{listed([table.names[roles['id']]])} never repeats, so it numbers the rows and not the tracks."
    raise unreadable(f"{message} Choose with {option('id')}; the other columns are {others}.", "ambiguous")


def settled(table: Table) -> Table:
    """A table with names, and with the roles that they leave in doubt settled where one reading stands out."""
    for step in _without_twins, _without_empty, _without_row_numbers, _with_position, dateparts.joined, _with_time:
        table = step(table)
    return _with_id(table)
