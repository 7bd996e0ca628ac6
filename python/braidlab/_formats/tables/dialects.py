"""The tables of particular programs and archives. Each function gives its own table in plain terms, or else None."""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..._text import listed
from ..options import notice, option, unreadable
from . import cells, columns, motive
from .table import Table

_METRICA = ["period", "frame", "time"]


def is_signature(names: Sequence[str]) -> bool:
    """Whether a line is the header of a dialect whose names are not the usual ones."""
    keys = [columns.key(name) for name in names]
    return keys[:3] == _METRICA or "mmsi" in keys or is_trex(names)


def _movebank(table: Table) -> Table | None:
    if table.column("locationlong") is None or table.column("locationlat") is None:
        return None
    if (visible := table.column("visible")) is not None:
        is_outlier = table.cells[visible].astype(str).str.strip().str.lower().isin(["false", "f", "0", "0.0"])
        if is_outlier.any():
            notice(f"Left out {is_outlier.sum()} rows that Movebank marks as not visible.", "skipped")
            table = table.only(~is_outlier)
    ids = (table.column(key) for key in ("individuallocalidentifier", "individualid", "taglocalidentifier", "tagid"))
    filled = next((k for k in ids if k is not None and len(cells.texts(table.cells[k].drop_duplicates()))), None)
    return table.defaulting(id=filled, time=table.column("timestamp"))


def _ais(table: Table) -> Table | None:
    if (mmsi := table.column("mmsi")) is None:
        return None
    chosen = mmsi
    if (name := table.column("name")) is not None:
        ships, names = (cells.identities(table.cells[k]) for k in (mmsi, name))
        couples = np.unique(ships[0] * (len(names[1]) + 1) + names[0])
        if names[0].min() >= 0 and len(couples) == len(ships[1]) == len(names[1]):
            chosen = name
    return table.defaulting(id=chosen, time=table.column("timestamp", "basedatetime"))


def _nested(table: Table) -> Table | None:
    """MTrackJ numbers tracks within clusters, and AnimalTA animals within arenas."""
    inner, outer = table.column("tid"), table.column("cid")
    if inner is None and (outer := table.column("arena")) is not None:
        inner = table.column("ind")
    if inner is None or "id" in columns.find(table.names, table.options, ["id"]):
        return None
    if outer is None or len((groups := cells.identities(table.cells[outer]))[1]) < 2:
        return table.defaulting(id=inner)
    members = cells.identities(table.cells[inner])
    couples, codes = np.unique(np.stack([groups[0], members[0]], 1), axis=0, return_inverse=True)
    names = [f"{groups[1][a]}-{members[1][b]}" if min(a, b) >= 0 else None for a, b in couples]
    return table.adding("id", pd.Series(np.array(names, object)[codes.ravel()], table.cells.index))


def _source(name: str) -> tuple[str, str] | None:
    """The axis and the source of a position in TRex. Without a source it is the head."""
    found = re.fullmatch(r"([xy])(?:#(\w+))?\s*(?:\(.*)?", name.strip().casefold())
    return found and (found[1], found[2] or "head")


def is_trex(names: Sequence[str]) -> bool:
    """Whether some names are those of TRex."""
    return any("#" in name and _source(name) for name in names)


def _trex(table: Table) -> Table | None:
    if not is_trex(table.names):
        return None
    places = {found: k for k, name in enumerate(table.names) if (found := _source(name))}
    sources = [source for axis, source in places if axis == "x" and ("y", source) in places]
    wanted = table.options.point or next((each for each in ("head", "wcentroid", *sources) if each in sources), "")
    if (point := wanted.casefold().removeprefix("#")) not in sources:
        raise unreadable(
            f"it has no point {listed([wanted])}. For {option('point')} there are {listed(sources)}.", "nopoint"
        )
    x = places["x", point]
    if (lost := table.column("missing")) is not None:
        # As TRex itself mostly writes it, so that one notice counts them all.
        is_lost = cells.numbers(table.cells[lost], "missing", table.options) > 0
        marked = table.cells.copy(deep=False)
        marked[x] = np.where(is_lost, np.inf, cells.numbers(marked[x], "x", table.options))
        table = Table(marked, table.names, table.options)
    return table.defaulting(x=x, y=places["y", point], time=table.column("time", "frame"))


def _metrica(table: Table) -> Table | None:
    names = list(table.names)
    players = [k for k in range(3, len(names) - 1) if names[k] and not names[k + 1]]
    if [columns.key(name) for name in names[:3]] != _METRICA or not players or table.options.names_position:
        return None
    ball = [k for k in players if columns.key(names[k]) == "ball" and table.options.point != "each"]
    if ball:
        notice(f"Left out {listed([names[ball[0]]])}. To keep it, give each for {option('point')}.", "skipped")
    wide = {k + axis: f"{'xy'[axis]}_{names[k]}" for k in players if k not in ball for axis in (0, 1)}
    plain = ["", *names[1:3], *(wide.get(k, "") for k in range(3, len(names)))]
    return Table(table.cells, plain, table.options)


def _mot(table: Table) -> Table | None:
    options = table.options
    if table.names or options.layout is not None or options.names_position:
        return None
    if not 9 <= table.cells.shape[1] <= 11 or (table.cells.shape[1] == 11 and table.cells[10].notna().any()):
        return None
    if not all(
        cells.is_numeric(table.cells[k]) or cells.texts(table.cells[k].head(50)).map(cells.is_value).all()
        for k in range(7)
    ):
        return None
    frame, track, left, top, width, height, score = (cells.numbers(table.cells[k], "a box", options) for k in range(7))
    if (
        cells.has_fractions(table.cells[0])
        or cells.has_fractions(table.cells[1])
        or np.mean((width > 0) & (height > 0)) < 0.9
    ):
        return None
    depths = {"centre": 0.5, "center": 0.5, "foot": 1.0}
    if options.point is None:
        advice = f"For the middle of the bottom, give foot for {option('point')}."
        notice(
            f"With no header and {table.cells.shape[1]} columns, these are taken as MOT boxes' centres. {advice}",
            "point",
        )
    elif options.point not in depths:
        raise unreadable(
            f"a box has no point {listed([options.point])}. For {option('point')} there are centre, foot.", "nopoint"
        )
    x, y = left + width / 2, top + depths[options.point or "centre"] * height
    kept = (score != 0) & ~((score != -1) & (score < (-np.inf if options.min_score is None else options.min_score)))
    if not kept.all():
        notice(f"Left out {np.sum(~kept)} boxes whose seventh column is 0, or under the least score.", "skipped")
    boxes = pd.DataFrame(dict(enumerate((frame, track, x, y))), table.cells.index)
    return Table(boxes, ["frame", "id", "x", "y"], options).defaulting(id=1).only(kept)


def translated(table: Table) -> tuple[Table, bool]:
    """A table in plain terms, and whether its dialect has a choice of points."""
    for dialect in (motive.translated, _movebank, _ais, _trex, _metrica, _nested, _mot):
        if (plain := dialect(table)) is not None:
            return plain, dialect in (motive.translated, _trex, _metrica, _mot)
    return table, False
