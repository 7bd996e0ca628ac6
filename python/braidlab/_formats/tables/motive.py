"""The CSV of OptiTrack's Motive, whose header has a row each for the type, the name, the quantity and the axis."""

import numpy as np

from ..._text import listed
from ..options import notice, option, unreadable
from . import cells, columns
from .table import Table

_MARK = "\0motive"
_TYPES = ("rigid body", "marker", "bone")  # the first that a file has gives the tracks


def stacked(above: list[list[str]], header: list[str]) -> list[str]:
    """A header with the type and the name of each position joined in, if the rows above it are Motive's."""
    above = [row + [""] * (len(header) - len(row)) for row in above if any(row)]
    titled = {row[1].casefold(): row for row in above if len(row) > 1 and not row[0]}
    if not {"type", "name"} <= titled.keys() or "position" not in map(str.casefold, above[-1]):
        return header
    described = zip(titled["type"], titled["name"], above[-1], header, strict=False)
    joined = [
        f"{_MARK}\0{kind.casefold()}\0{name}\0{axis.upper()}" if quantity.casefold() == "position" else ""
        for kind, name, quantity, axis in described
    ]
    return [*header[:2], *joined[2:]]


def translated(table: Table) -> Table | None:
    """A wide table of the rigid bodies, or of the things of another type, along two of the three axes."""
    places = {tuple(name.split("\0")[2:]): k for k, name in enumerate(table.names) if name.startswith(_MARK)}
    if not places:
        return None
    options, types = table.options, list(dict.fromkeys(kind for kind, _, _ in places))
    wanted = (options.point or next((kind for kind in _TYPES if kind in types), types[0])).casefold()
    if wanted not in types:
        raise unreadable(f"it has no {listed([wanted])}. For {option('point')} there are {listed(types)}.", "nopoint")
    own = {(name, axis): k for (kind, name, axis), k in places.items() if kind == wanted}
    chosen = {
        role: "XYZ"[columns.given_column("XYZ", role, name)] for role, name in options.columns.items() if role in "xy"
    }
    free = [axis for axis in "XYZ" if axis not in chosen.values()]
    if len(chosen) < 2:
        free.remove(
            flattest := min(free, key=lambda axis: _spread(table, [k for (_, a), k in own.items() if a == axis]))
        )
        notice(f"{flattest} varies least, so it is taken for the height. If not, give {option('x', 'y')}.", "axes")
    roles = {chosen.get(role) or free.pop(0): role for role in "xy"}
    wide = {k: f"{roles[axis]}_{name}" for (name, axis), k in own.items() if axis in roles}
    names = [*table.names[:2], *(wide.get(k, "") for k in range(2, len(table.names)))]
    return Table(table.cells, names, options.without("x", "y"))


def _spread(table: Table, places: list[int]) -> float:
    values = np.concatenate([[], *(cells.numbers(table.cells[k], "a position", table.options) for k in places)])
    known = values[np.isfinite(values)]
    return float(known.std()) if known.size else 0.0
