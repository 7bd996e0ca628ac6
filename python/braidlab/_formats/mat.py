"""MATLAB's files before version 7.3, and the variables of any."""

from typing import Any

import numpy as np
import pandas as pd

from . import objects
from .files import File, bare
from .options import Options
from .samples import Poses, Samples
from .saving import SAVED_FORMAT
from .tables import cells, elements
from .tables.variables import from_variables

_DEEPEST = 3


def recognises(file: File) -> bool:
    """By its header. The oldest have none, so by their name."""
    return (file.start.startswith(b"MATLAB ") and b"\0" in file.start[:128]) or bare(file.path).suffix.lower() == ".mat"


def read(file: File, options: Options) -> Samples | Poses:
    """The tracks among the variables."""
    from scipy.io import loadmat

    with file.open() as stream:
        loaded = loadmat(stream)  # type: ignore[arg-type]  # its stubs leave out streams
    named = {_name(name, value): value for name, value in loaded.items() if not name.startswith("__")}
    return from_values({name: _plain(value, 0) for name, value in named.items()}, options)


def _described(value: Any, *fields: str) -> str | None:
    """What SciPy says of an object, in the field that its version has for that."""
    if type(value).__name__ != "MatlabOpaque" or not (found := [each for each in fields if each in value.dtype.names]):
        return None
    text = value[found[0]].item()
    return text.decode(errors="replace") if isinstance(text, bytes) else str(text)


def _name(name: str, value: Any) -> str:
    return _described(value, "s0") or name


def _plain(value: Any, depth: int) -> Any:
    """A cell or an array of structs as a list, one struct as a dict, and one line of text as a str."""
    if kind := _described(value, "s2", "_Class"):
        return objects.Unread(kind)
    if type(value) is not np.ndarray or depth > _DEEPEST:
        return None
    if fields := value.dtype.names:
        structs = [{name: _plain(each[name], depth + 1) for name in fields} for each in value.ravel("F")]
        return structs[0] if len(structs) == 1 else structs
    if value.dtype.kind == "O":
        return [_plain(each, depth + 1) for each in value.ravel("F")]
    return value.item() if value.dtype.kind == "U" and value.size == 1 else value


def from_values(values: dict[str, Any], options: Options) -> Samples | Poses:
    """The tracks among some variables and the fields of their structs, in the box that `Tracks.save` wrote."""
    objects.check(values, options)
    fields = {name: field for each in values.values() if isinstance(each, dict) for name, field in each.items()}
    variables = fields | values
    for name, value in variables.items():
        if isinstance(value, list) and value and all(isinstance(each, str) for each in value):
            variables[name] = np.array(value)
    if str(variables.get("format")) != SAVED_FORMAT:
        return elements.from_elements(variables, options) or from_variables(variables, options)
    samples = from_variables({name: variables[name] for name in ("id", "time", "x", "y")}, options)
    if isinstance(samples, Samples):
        x, y = (side or None for side in variables["period"].ravel().tolist())
        samples.period = (x, y) if x or y else None
        _take_setting(samples, variables)
        if isinstance(names := variables["names"], np.ndarray) and names.dtype.kind == "U":
            codes, ids = cells.identities(pd.Series(names[np.array(samples.ids) - 1]))
            samples.ids, samples.track = ids, codes[samples.track]
    return samples


def _take_setting(samples: Samples, variables: dict[str, Any]) -> None:
    samples.dated = bool(variables["dated"].item())
    if "surface" not in variables:  # written by release 1.1.0
        samples.on_earth = variables["ground"].item() != 1
        return
    samples.surface, samples.is_mended = int(variables["surface"].item()), bool(variables["mended"].item())
    time, length = (variables[name] for name in ("time_unit", "length_unit"))
    samples.time_unit, samples.length_unit = (unit if isinstance(unit, str) else None for unit in (time, length))
