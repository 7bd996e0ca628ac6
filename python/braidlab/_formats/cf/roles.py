"""Finding the id, time, x and y among the variables."""

import functools
import math
import re
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ... import _units
from ..._native import api
from ..._text import TrackId, listed
from ..options import Options, notice, option, unreadable
from ..samples import Poses, Samples
from ..tables import cells, columns
from ..tables.rows import without_strays
from ..tables.variables import from_variables
from .calendars import clock_of
from .layout import Layout
from .variable import VALID, Variable, labels_of, times_of

_STANDARD_NAMES = {
    "x": ("longitude", "projection_x_coordinate"),
    "y": ("latitude", "projection_y_coordinate"),
    "time": ("time",),
}
_DEGREES = {"x": "degrees?_?e(ast)?", "y": "degrees?_?n(orth)?"}


def _attributes(own: Any) -> dict[str, Any]:
    """xarray unpacks the values, but leaves their valid range as it was. Half a step more allows for its rounding."""
    attributes, scale = dict(own.attrs), own.encoding.get("scale_factor", 1)
    for name, outward in zip(VALID, ([-0.5, 0.5], -0.5, 0.5), strict=True):
        if np.asarray(attributes.get(name)).dtype.kind in "iu" and own.encoding.keys() & {"scale_factor", "add_offset"}:
            limits = (attributes.pop(name) + np.array(outward)) * scale + own.encoding.get("add_offset", 0)
            attributes |= {name: limits} if scale > 0 else {}
    return attributes


def from_dataset(dataset: Any, options: Options) -> Samples | Poses:
    """The trajectories in an xarray Dataset, decoded or not."""
    variables = {
        str(name): Variable(tuple(map(str, own.dims)), own.shape, _attributes(own), functools.partial(np.asarray, own))
        for name, own in dataset.variables.items()
    }
    return required(variables, dataset.attrs.get("parcels_mesh"), options)


def required(variables: dict[str, Variable], mesh: Any, options: Options) -> Samples | Poses:
    """The trajectories, or else the tracks among the plain arrays."""
    return trajectories(variables, mesh, options) or from_variables(
        {name: own.raw()[0] for name, own in variables.items()}, options
    )


def _chosen(variables: dict[str, Variable], role: str, options: Options) -> str | None:
    names = list(variables)
    if role in options.columns:
        return names[columns.given_column(names, role, options.columns[role])]
    if role == "id":
        marked = [name for name, own in variables.items() if own.says("cf_role") in ("trajectory_id", "timeseries_id")]
        usual = sorted((name for name in names if columns.could_be(role, name)), key=lambda name: name != "trajectory")
        return next(iter(marked + usual), None)
    marked = [
        name
        for name, own in variables.items()
        if own.says("standard_name") in _STANDARD_NAMES[role] or own.says("axis") == role[0]
    ]
    usual = [name for name in names if columns.could_be(role, name)]
    if role != "time" and not usual and not marked:
        marked = [name for name, own in variables.items() if re.fullmatch(_DEGREES[role], own.says("units"))]
        marked = marked or [name for name in names if columns.has_geographic_word(role, name)]
    # The largest, since a position or a time for each track is that of its launch or its end.
    largest = max((math.prod(variables[name].shape) for name in usual + marked), default=0)
    usual, marked = ([name for name in some if math.prod(variables[name].shape) == largest] for some in (usual, marked))
    if usual and (role != "time" or not marked):
        return usual[columns.find(usual, Options({}), [role])[role]]
    if len(marked := [name for name in marked if name in usual] or marked) > 1:
        raise unreadable(f"the {role} could be any of {listed(marked)}. Choose with {option(role)}.", "ambiguous")
    return next(iter(marked), None)


def _track_dimension(layout: Layout, time_dims: tuple[str, ...], t: NDArray[np.float64], options: Options) -> str:
    """Of two dimensions, the one along which time does not pass."""
    dims = [dim for dim, size in zip(layout.dims, layout.shape, strict=True) if size > 1]
    if len(others := [dim for dim in dims if dim not in time_dims]) == 1:
        return others[0]
    if options.layout is not None and len(order := options.layout.lower().replace("c", "")) == 2 and "p" in order:
        return dims[order.index("p")]
    if (
        len(
            named := [dim for dim in dims if columns.could_be("id", dim)]
            or [dim for dim in dims if dim != "obs" and not columns.could_be("time", dim)]
        )
        == 1
    ):
        return named[0]
    passing = [np.mean(np.diff(t.reshape(layout.shape), axis=layout.dims.index(dim)) > 0) for dim in dims]
    if passing[0] == passing[1]:
        raise unreadable(
            f"either of {listed(dims)} could count the tracks. Give tp or pt for {option('layout')}.", "ambiguous"
        )
    return dims[int(np.argmin(passing))]


def _places(layout: Layout, dim: str) -> tuple[NDArray[np.int64], list[TrackId]]:
    count = (
        layout.shape[layout.dims.index(dim)] if dim in layout.dims else int(layout.instances[dim].max(initial=0)) + 1
    )
    api.context_reserve(100.0 * count, "The tracks")
    return layout.spread(dim, (dim,), np.arange(count), -1).astype(np.int64), list(range(count))


def _tracks(
    layout: Layout,
    variables: dict[str, Variable],
    time_dims: tuple[str, ...],
    t: NDArray[np.float64],
    options: Options,
) -> tuple[NDArray[np.int64], list[TrackId] | None]:
    if (name := _chosen(variables, "id", options)) is not None:
        dims, labels = labels_of(variables[name])
        codes, ids = cells.identities(pd.Series(labels.ravel()))
        is_for_each_track = len(dims) == 1 and (dims[0] in layout.instances or len(layout.dims) > 1)
        if not is_for_each_track or len(ids) == np.sum(codes >= 0) > 0 or "id" in options.columns:
            return layout.spread(name, dims, codes.reshape(labels.shape), -1).astype(np.int64), ids
        notice(
            f"{listed([name])} does not tell the tracks apart, so they count from 0. To use it, give {option('id')}.",
            "id",
        )
        return _places(layout, dims[0])
    if sum(size > 1 for size in layout.shape) > 1:
        return _places(layout, _track_dimension(layout, time_dims, t, options))
    if ragged := [dim for dim in layout.instances if dim not in time_dims]:
        return _places(layout, ragged[0])
    if len(t) >= 2 * len(np.unique(t)):
        raise columns.missing(list(variables), ["id"])
    return np.zeros(len(t), np.int64), None


def _take_clock(samples: Samples, time: Variable) -> None:
    if time.raw()[0].dtype.kind not in "iuf":
        samples.time_unit = _units.SECOND
        return
    samples.time_unit = _units.time_unit(time.says("units").partition(" since ")[0])
    samples.clock, samples.epoch = clock_of(time.says("units"), time.says("calendar"))


def trajectories(variables: dict[str, Variable], mesh: Any, options: Options) -> Samples | None:
    """The trajectories among some variables, or None if there are no x and y."""
    x_name, y_name, time_name = (_chosen(variables, role, options) for role in ("x", "y", "time"))
    if x_name is None or y_name is None:
        return None
    x, y = variables[x_name], variables[y_name]
    if set(x.dims) != set(y.dims) or sum(size > 1 for size in x.shape) not in (1, 2):
        raise unreadable(
            f"{listed([x_name])} and {listed([y_name])} do not hold trajectories: it may be a field on a grid."
        )
    api.context_reserve(100.0 * math.prod(x.shape), "The trajectories")
    layout = Layout(variables, x)
    if time_name is not None:
        time_dims, t, dated = times_of(variables[time_name], options)
    else:
        order = (
            options.layout or ("pt" if "obs" in x.dims[1:] or columns.could_be("id", x.dims[0]) else "tp")
        ).replace("c", "")
        axis = min(max(order.find("t"), 0), len(x.dims) - 1)
        notice(
            f"There is no time, so frames count along {listed([x.dims[axis]])}. If one is, give {option('time')}.",
            "notime",
        )
        time_dims, t, dated = (x.dims[axis],), np.arange(x.shape[axis], dtype=float), False
    t = layout.spread(time_name or "", time_dims, t, np.nan)
    track, ids = _tracks(layout, variables, time_dims, t, options)
    samples = Samples.of_rows(
        ids, track, t, x.numbers().ravel(), layout.spread(y_name, y.dims, y.numbers(), np.nan), dated=dated
    )
    samples.files = ((0, "sample"),)
    if time_name is not None:
        _take_clock(samples, variables[time_name])
    samples.length_unit = _units.length_unit(x.says("units"))
    is_named = (
        columns.are_geographic(x_name, y_name)
        or x.says("standard_name") == "longitude"
        or x.says("units").startswith("degree")
    )
    samples.on_earth = is_named and str(mesh).lower() != "flat"
    # Rows that only fill out a rectangle are no samples.
    is_padding = (np.isnan(t) | (track < 0)) & np.isnan(samples.xy).any(axis=(1, 2))
    return without_strays(samples.only(~is_padding) if is_padding.any() else samples)
