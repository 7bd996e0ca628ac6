"""Finding tracks among named arrays."""

import dataclasses
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..._native.paths import as_steps
from ..._text import listed
from ..options import Options, notice, option, unreadable
from ..samples import Poses, Samples
from . import cells, columns, rows, times


def from_array(array: NDArray[Any], options: Options) -> Samples | Poses:
    """The tracks in one array: trajectories, or a table."""
    return _from_array(array, {}, {}, options)


def _is_vector(array: NDArray[Any]) -> bool:
    return array.size > 1 and array.size in array.shape


def from_variables(everything: dict[str, Any], options: Options) -> Samples | Poses:
    """The tracks among some variables: in one array, in matrices x and y, or in vectors."""
    arrays = {
        name: value
        for name, value in everything.items()
        if isinstance(value, np.ndarray)
        and value.size > 1
        and (value.dtype.kind in "iufcM" or (value.dtype.kind == "U" and _is_vector(value)))
    }
    names, values = list(arrays), list(arrays.values())
    found = [k for k, array in enumerate(values) if array.ndim == 3 or array.dtype.kind == "c"]
    found = found or [k for k, array in enumerate(values) if not _is_vector(array)]
    if len(found) == 1 and _is_table(values[found[0]], options):
        return _from_array(values[found[0]], {}, {}, options)
    roles = columns.find(names, options)
    if "x" in roles and "y" in roles:
        return _from_coordinates(arrays, roles, options)
    found = [roles["x"]] if "x" in options.columns else found
    if not found:
        raise unreadable("no variable is an array of trajectories, and none are called x and y.", "nocolumn")
    if len(found) > 1:
        message = f"the trajectories could be any of {listed([names[k] for k in found])}."
        raise unreadable(f"{message} Name one with {option('x')}.", "ambiguous")
    array = values[found[0]]
    return _from_array(array, arrays, roles, Options({}) if _is_table(array, options) else options)


def _from_coordinates(arrays: dict[str, Any], roles: dict[str, int], options: Options) -> Samples | Poses:
    (x_name, x), (y_name, y) = (list(arrays.items())[roles[axis]] for axis in "xy")
    if _is_vector(x):
        same = {name: array.ravel() for name, array in arrays.items() if array.size == x.size}
        return rows.from_dataframe(pd.DataFrame(same), options)
    if x.shape != y.shape or x.ndim != 2:
        raise unreadable(f"x and y must be matrices of one shape, not {x.shape} and {y.shape}.")
    if "time" in roles and list(arrays.values())[roles["time"]].shape == x.shape:
        return _with_own_times(arrays, roles, options)
    if options.layout is None and ("time" not in roles or x.shape[0] == x.shape[1]):
        notice(f"x and y are taken as {len(x)} times by {x.shape[1]} tracks. If not, give layout=pt.", "layout")
    layout = (options.layout or "tp").lower().replace("c", "")
    samples = _labelled(as_steps(np.stack([x, y]), "c" + layout), arrays, roles, options)
    samples.on_earth = columns.are_geographic(x_name, y_name)
    return samples


def _with_own_times(arrays: dict[str, Any], roles: dict[str, int], options: Options) -> Samples | Poses:
    """Matrices of x, y and time, with a row or a column for each track. Short tracks are padded with 0 or NaN."""
    named = {role: list(arrays.items())[k] for role, k in roles.items()}
    t = named["time"][1]
    rises_down, rises_across = (np.mean(np.diff(t.astype(float), axis=axis) > 0) for axis in (0, 1))
    has_row_a_track = options.layout.lower().replace("c", "") == "pt" if options.layout else rises_across > rises_down
    x, y, t = (named[role][1] if has_row_a_track else named[role][1].T for role in ("x", "y", "time"))
    ids = named["id"][1] if "id" in named else np.arange(len(x))
    if ids.size not in (len(x), x.size):
        raise unreadable(f"there are {ids.size} ids for {len(x)} tracks. Check {option('layout', 'id')}.")
    ids = np.broadcast_to(ids.reshape(-1, 1) if ids.size == len(x) else ids if has_row_a_track else ids.T, x.shape)
    is_blank = (t.astype(float) == 0) & (
        (x == 0) & (y == 0) | np.isnan(x) | (np.fmax.accumulate(t.astype(float), 1) > 0)
    )
    is_blank[:, 0] &= is_blank[:, 1] | (t[:, 0].astype(float) != 0).any()  # all may start at time 0, one at the origin
    kept = ~is_blank & ~pd.isna(t)
    table = pd.DataFrame({k: matrix[kept] for k, matrix in enumerate((ids, t, x, y))})
    numbered = dataclasses.replace(options, columns={"id": 0, "time": 1, "x": 2, "y": 3}, layout=None)
    return rows.from_table(table, ["id", *(named[role][0] for role in ("time", "x", "y"))], numbered, 0, "sample")


def _is_table(array: NDArray[Any], options: Options) -> bool:
    return bool(array.dtype.names) or (
        array.ndim == 2 and array.dtype.kind != "c" and options.layout not in ("tc", "ct")
    )


def _from_array(
    array: NDArray[Any], others: dict[str, Any], roles: dict[str, int], options: Options
) -> Samples | Poses:
    if _is_table(array, options):
        return rows.from_dataframe(pd.DataFrame(array), options)
    if options.layout is None and array.shape[1:] == (2, 2):
        message = f"The array is taken as time, coordinate, particle. If it is not, give {option('layout')}."
        notice(message, "layout")
    return _labelled(as_steps(array, options.layout), others, roles, options)


def _labelled(xy: NDArray[Any], arrays: dict[str, Any], roles: dict[str, int], options: Options) -> Samples:
    """An array with the times and the names that lie beside it."""
    steps, _, n = xy.shape
    samples, variables = Samples.of_frames(range(n), np.arange(steps, dtype=float), xy), list(arrays.items())
    if "id" in roles:
        name, given = variables[roles["id"]]
        codes, ids = cells.identities(pd.Series(given.ravel()))
        if len(ids) != n or len(codes) != n:
            raise unreadable(f"{listed([name])} does not have a name for each of the {n} tracks.")
        samples.ids = [ids[code] for code in codes]
    if "time" in roles:
        name, given = variables[roles["time"]]
        if given.size != steps:
            raise unreadable(
                f"{listed([name])} has {given.size} times for {steps} steps. Check {option('layout', 'time')}."
            )
        column = pd.Series(given.ravel()).rename_axis("step")
        samples.t, samples.dated = times.seconds(column, options), times.is_dated(column)
        samples.time_unit = times.unit_of(column.to_frame(0), [name], 0)
    elif fitting := [name for name, array in variables if _is_vector(array) and array.size == steps]:
        notice(f"Frames count from 0. If {listed(fitting)} holds the times, give {option('time')}.", "notime")
    return samples
