"""The variables of MATLAB's version 7.3."""

from typing import Any

import h5py
import numpy as np

from ..objects import Unread
from .nodes import attribute, is_own, load, members

_DEEPEST = 3


def variables(store: Any) -> dict[str, Any]:
    """Each as an array or text; a cell or an array of structs as a list; and one struct as a dict."""
    return {name: _value(node, 0) for name, node in members(store).items() if not name.startswith("#")}


def _value(node: Any, depth: int) -> Any:
    kind = attribute(node, "MATLAB_class")
    if depth > _DEEPEST or not is_own(node):
        return None
    if attribute(node, "MATLAB_object_decode") is not None:
        return Unread(str(kind))
    if isinstance(node, h5py.Group):
        fields = members(node) if kind == "struct" else {}
        values = {name: _value(field, depth + 1) for name, field in fields.items()}
        # The fields of an array of structs are bare lists of references.
        if fields and all(
            isinstance(values[name], list) and "MATLAB_class" not in fields[name].attrs for name in fields
        ):
            return [dict(zip(values, element, strict=True)) for element in zip(*values.values(), strict=True)]
        return values
    if attribute(node, "MATLAB_empty"):
        return np.empty((0, 0))
    array = load(node)
    if h5py.check_ref_dtype(node.dtype):
        return [_value(node.file[reference], depth + 1) for reference in array.ravel()]
    if kind == "char":
        return "".join(map(chr, array.T.ravel().tolist()))
    return (array["real"] + 1j * array["imag"] if array.dtype.names == ("real", "imag") else array).T
