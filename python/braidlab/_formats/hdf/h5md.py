"""H5MD, the HDF5 format of molecular simulations."""

from typing import Any

import h5py
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ... import _units
from .. import simulations
from ..options import Options, chosen_sheet, unreadable
from ..samples import Samples
from ..tables import cells
from .nodes import attribute, load, members, texts


def recognises(store: Any) -> bool:
    """By its two groups."""
    return all(isinstance(members(store).get(name), h5py.Group) for name in ("h5md", "particles"))


def _values(element: Any) -> Any:
    """The dataset of an element: itself if it is constant, and else the one with a row for each step."""
    return members(element)["value"] if isinstance(element, h5py.Group) else element


def _each_step(element: Any, steps: int) -> NDArray[Any]:
    values = load(_values(element))
    rows = values if isinstance(element, h5py.Group) else values[None]
    return np.broadcast_to(rows, (steps, *rows.shape[1:]))


def _times(dataset: Any, steps: int) -> NDArray[Any]:
    """A single number is the interval of an even clock."""
    values = load(dataset)
    return values if values.ndim else dataset.attrs.get("offset", 0) + values * np.arange(steps)


def _box(box: Any, steps: int) -> tuple[NDArray[np.float64], list[bool]]:
    cell, boundary = np.zeros((steps, 4, 3)), [] if box is None else texts(np.asarray(box.attrs.get("boundary", [])))
    if "periodic" in boundary:
        edges = _each_step(members(box)["edges"], steps)
        count = edges.shape[1]
        cell[:, 1 : count + 1, :count] = edges if edges.ndim == 3 else edges[:, None] * np.eye(count)
    return cell, [boundary[axis : axis + 1] == ["periodic"] for axis in range(3)]


def read(store: Any, options: Options) -> Samples:
    """The one group of particles that moves, or that of the options."""
    groups = {name: members(node) for name, node in members(store["particles"]).items() if isinstance(node, h5py.Group)}
    moving = [name for name, group in groups.items() if isinstance(group.get("position"), h5py.Group)]
    if not moving:
        raise unreadable("no group of particles in this H5MD file has positions that change with time.", "empty")
    group = groups[chosen_sheet(moving, "groups of particles", options)]
    position = members(group["position"])
    values, clock = load(position["value"]), position["time" if "time" in position else "step"]
    samples = simulations.in_box(values, _times(clock, len(values)), *_box(group.get("box"), len(values)), options)
    samples.time_unit = _units.time_unit(str(attribute(clock, "unit")))
    samples.length_unit = _units.length_unit(str(attribute(position["value"], "unit")))
    if "id" not in group:
        return samples
    ids, dataset = _each_step(group["id"], len(values)).ravel(), _values(group["id"])
    samples.track, samples.ids = cells.identities(pd.Series(ids))
    # A place with no particle in it has the fill value for its id, if the writer chose one.
    has_fill = dataset.id.get_create_plist().fill_value_defined() == h5py.h5d.FILL_VALUE_USER_DEFINED
    return samples.only(ids != dataset.fillvalue) if has_fill else samples
