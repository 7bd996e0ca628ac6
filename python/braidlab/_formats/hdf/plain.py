"""HDF5 with no convention of its own. Its axes are as h5py shows them. This covers OpenPTV and idtracker.ai."""

import dataclasses
from typing import Any

import h5py
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .. import stated
from ..options import Options, chosen_sheet, notice, option
from ..samples import Poses, Samples
from ..tables import cells, columns, elements, rows
from ..tables.variables import from_variables
from .nodes import attribute, load, members, texts

_DEEPEST = 4


def _datasets(group: Any, prefix: str = "", depth: int = 0) -> dict[str, Any]:
    """All of them, by their paths."""
    found = {}
    for name, node in members(group).items():
        if isinstance(node, h5py.Dataset):
            found[prefix + name] = node
        elif "OCTAVE_NEW_FORMAT" in node.attrs:
            if isinstance(value := members(node).get("value"), h5py.Dataset):
                found[prefix + name] = value
        elif depth < _DEEPEST:
            found |= _datasets(node, f"{prefix}{name}/", depth + 1)
    return {path: node for path, node in found.items() if node.shape and not h5py.check_ref_dtype(node.dtype)}


def _array(node: Any) -> NDArray[Any]:
    values = load(node)
    if values.dtype.names == ("real", "imag"):
        values = values["real"] + 1j * values["imag"]
    elif h5py.check_string_dtype(node.dtype):
        values = np.array(texts(values))
    return values.T if "OCTAVE_NEW_FORMAT" in node.parent.attrs else values  # Octave stores them as MATLAB does


def _fields(kind: np.dtype[Any]) -> dict[str, tuple[str, int]]:
    """The columns of a compound table, each with its field and its place in that. A vector `pos` gives pos_x, pos_y."""
    found: dict[str, tuple[str, int]] = {}
    for name in kind.names or ():
        if not kind[name].shape:
            found[name] = name, 0
        elif kind[name].shape in ((2,), (3,)):
            found |= {f"{name}_{'xyz'[k]}": (name, k) for k in range(kind[name].shape[0])}
    return found


def _from_table(node: Any, options: Options) -> Samples | Poses:
    records = load(node).ravel()
    table = {
        name: records[field].reshape(len(records), -1)[:, at] for name, (field, at) in _fields(records.dtype).items()
    }
    decoded = {name: texts(column) if column.dtype.kind in "OS" else column for name, column in table.items()}
    return rows.from_dataframe(pd.DataFrame(decoded), options)


def _has_position(names: Any, options: Options) -> bool:
    return all(
        any(columns.could_be(axis, name) or options.columns.get(axis) == name for name in names) for axis in "xy"
    )


def _from_idtracker(store: Any, node: Any, options: Options) -> Samples | Poses:
    chosen = dataclasses.replace(options.defaulting(x="trajectories"), layout=options.layout or "tpc")
    samples = from_variables({"trajectories": load(node)}, chosen)
    if isinstance(samples, Samples):
        codes, ids = cells.identities(pd.Series(texts(np.asarray(store.attrs.get("identities_labels", [])))))
        if len(ids) == len(codes) == samples.width:
            samples.ids = [ids[code] for code in codes]
        if isinstance(rate := attribute(store, "frames_per_second"), np.number):
            stated.offer_rate(samples, float(rate), options)
    return samples


def _from_arrays(found: dict[str, Any], options: Options) -> Samples | Poses:
    groups: dict[str, dict[str, Any]] = {}
    for path, node in found.items():
        group, _, name = path.rpartition("/")
        groups.setdefault(group, {})[name] = node
    placed = {path: group for path, group in groups.items() if _has_position(group, options)}
    if len(placed) > 1 and all(node.ndim == 1 for group in placed.values() for node in group.values()):
        tracks = [
            {"id": np.array([path.rpartition("/")[2]])} | {name: _array(node) for name, node in group.items()}
            for path, group in placed.items()
        ]
        return elements.from_structs(tracks, options)
    if placed:
        found = groups.get("", {}) | groups[chosen_sheet(list(placed), "groups with an x and a y", options)]
    # An array goes by its own name, unless another has that name too.
    names = [path.rpartition("/")[2] for path in found]
    arrays = {
        name if names.count(name) == 1 and path not in options.columns.values() else path.replace("/", "."): _array(
            node
        )
        for name, (path, node) in zip(names, found.items(), strict=True)
    }
    given = {role: name.replace("/", ".") if isinstance(name, str) else name for role, name in options.columns.items()}
    return from_variables(arrays, dataclasses.replace(options, columns=given))


def read(store: Any, options: Options) -> Samples | Poses:
    """The tracks in a compound table, or among the arrays of any group."""
    found = _datasets(store)
    if tables := [path for path, node in found.items() if _has_position(_fields(node.dtype), options)]:
        return _from_table(found[chosen_sheet(tables, "tables", options)], options)
    is_idtracker = "trajectories" in found and ("id_probabilities" in found or "frames_per_second" in store.attrs)
    if is_idtracker and options.columns in ({}, {"x": "trajectories"}):
        samples = _from_idtracker(store, found["trajectories"], options)
    else:
        samples = _from_arrays(found, options)
    if isinstance(samples, Samples) and any(node.ndim > 1 for node in found.values()):
        outcome = f"{len(samples.ids or [None])} tracks at {len(np.unique(samples.t))} times"
        notice(
            f"The axes are taken as they were written, which gives {outcome}. If not, give {option('layout')}.", "axes"
        )
    return samples
