"""MATLAB's cells and arrays of structs, with an element for each track."""

import dataclasses
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..._text import listed
from ..options import Options, notice, option, unreadable
from ..samples import Poses, Samples
from . import columns, rows

_Columns = dict[str, NDArray[Any]]


def _is_numbers(value: Any) -> bool:
    return isinstance(value, np.ndarray) and value.dtype.kind in "iuf" and value.ndim <= 2


def _holds_tracks(value: Any) -> bool:
    if not isinstance(value, list) or not value:
        return False
    if all(isinstance(each, dict) for each in value):
        return any(sum(_is_numbers(field) and field.size > 1 for field in each.values()) > 1 for each in value)
    return all(map(_is_numbers, value)) and any(min(each.shape, default=0) > 1 for each in value)


def _cells_of_roles(variables: dict[str, Any], options: Options) -> list[dict[str, Any]] | None:
    """Cells x, y and perhaps t, as the structs that they could have been."""
    lists = {
        name: value
        for name, value in variables.items()
        if isinstance(value, list) and value and all(map(_is_numbers, value))
    }
    if not all(
        any(columns.could_be(axis, name) or options.columns.get(axis) == name for name in lists) for axis in "xy"
    ):
        return None
    count = len(
        next(value for name, value in lists.items() if columns.could_be("x", name) or options.columns.get("x") == name)
    )
    return [{name: value[k] for name, value in lists.items() if len(value) == count} for k in range(count)]


def from_elements(variables: dict[str, Any], options: Options) -> Samples | Poses | None:
    """The tracks in the one cell or array of structs that has them, unless plain arrays do."""
    if structs := _cells_of_roles(variables, options):
        return from_structs(structs, options)
    found = [name for name, value in variables.items() if _holds_tracks(value)]
    if (named := options.columns.get("x")) in found:
        rest = {role: column for role, column in options.columns.items() if role != "x"}
        found, options = [str(named)], dataclasses.replace(options, columns=rest)
    elif named in variables or any(
        isinstance(value, np.ndarray)
        and value.size > 1
        and (value.ndim == 3 or value.dtype.kind == "c" or columns.could_be("x", name))
        for name, value in variables.items()
    ):
        return None
    if len(found) > 1:
        raise unreadable(f"the tracks could be any of {listed(found)}. Name one with {option('x')}.", "ambiguous")
    if not found:
        return None
    elements = variables[found[0]]
    return from_structs(elements, options) if isinstance(elements[0], dict) else _from_cells(elements, options)


def from_structs(structs: list[dict[str, Any]], options: Options) -> Samples | Poses:
    """The tracks of some structs, each of which has the vectors of one."""
    names = list(structs[0])
    roles = columns.find(names, options)
    if absent := [role for role in "xy" if role not in roles]:
        raise columns.missing(names, absent)
    tracks: list[_Columns] = []
    for place, struct in enumerate(structs):
        own = {role: np.ravel(struct.get(names[k], ())) for role, k in roles.items()}
        if size := own["x"].size:
            own.setdefault("id", np.array([place]))
            if own["y"].size != size or own["id"].size not in (1, size) or own.get("time", own["x"]).size != size:
                raise unreadable(f"the fields of element {place}, counting from 0, have different lengths.")
            tracks.append(own | {"id": np.broadcast_to(own["id"], size)})
    return _joined(tracks, {"x": names[roles["x"]], "y": names[roles["y"]]}, options)


def _from_cells(cells: list[NDArray[Any]], options: Options) -> Samples | Poses:
    filled = {place: np.atleast_2d(cell) for place, cell in enumerate(cells) if cell.size}
    heights, widths = ({cell.shape[axis] for cell in filled.values()} for axis in (0, 1))
    if len(heights) == 1 and (len(widths) > 1 or min(heights) < min(min(widths), 5)):
        filled, widths = {place: cell.T for place, cell in filled.items()}, heights
    if len(widths) > 1:
        raise unreadable("its cells have different numbers of columns.")
    roles = columns.find([""] * min(widths), options, ())
    free = [k for k in range(min(widths)) if k not in roles.values()]
    if "time" not in roles and len(free) > len({"x", "y"} - set(roles)):
        rising = [k for k in free if all((np.diff(cell[:, k].astype(float)) > 0).all() for cell in filled.values())]
        if len(rising) == 1:
            roles["time"] = free.pop(free.index(rising[0]))
        elif rising or not options.names_position:
            advice = f"Number them from 0 with {option('time', 'x', 'y')}."
            raise unreadable(
                f"{len(rising)} columns rise in every cell, so the time is not plain. {advice}", "ambiguous"
            )
    open_axes = [axis for axis in "xy" if axis not in roles]
    if open_axes and len(free) != len(open_axes):
        raise unreadable(
            f"any of {len(free)} columns could be x and y. Number them from 0 with {option('x', 'y')}.", "ambiguous"
        )
    roles |= dict(zip(open_axes, free, strict=False))
    if "time" in roles and "time" not in options.columns:
        notice(
            f"Counting from 0, the time is column {roles['time']} of each cell. If not, give {option('time')}.",
            "noheader",
        )
    tracks = [
        {"id": np.full(len(cell), place)} | {role: cell[:, k] for role, k in roles.items()}
        for place, cell in filled.items()
    ]
    return _joined(tracks, {}, options)


def _joined(tracks: list[_Columns], names: dict[str, str], options: Options) -> Samples | Poses:
    if not tracks:
        raise unreadable("every element is empty.", "empty")
    if "time" not in tracks[0]:
        notice(
            f"There are no times, so each track counts its frames from 0. If there are, give {option('time')}.",
            "notime",
        )
        tracks = [own | {"time": np.arange(len(own["x"]))} for own in tracks]
    roles = ("id", "time", "x", "y")
    table = pd.DataFrame({k: np.concatenate([own[role] for own in tracks]) for k, role in enumerate(roles)})
    numbered = dataclasses.replace(options, columns={role: k for k, role in enumerate(roles)}, layout=None)
    return rows.from_table(table, [names.get(role, role) for role in roles], numbered, 0, "sample")
