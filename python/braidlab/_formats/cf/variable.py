"""One variable of NetCDF, Zarr or xarray: its packing, its missing values, its text and its times."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..._native import api
from ..options import Options, notice
from ..tables import times

VALID = ("valid_range", "valid_min", "valid_max")
ATTRIBUTES = (
    *("standard_name", "axis", "units", "calendar", "cf_role"),
    *("sample_dimension", "instance_dimension", "ragged_row_count"),
    *("scale_factor", "add_offset", "_FillValue", "missing_value", "_Unsigned"),
    *VALID,
)
# What NetCDF puts where nothing was written.
_DEFAULT_FILLS = {
    "f4": 9.969209968386869e36,
    "f8": 9.969209968386869e36,
    "i2": -32767,
    "i4": -(2**31) + 1,
    "i8": -(2**63) + 2,
}


def _as_numbers(attribute: Any) -> NDArray[Any]:
    """Some files give a number as text."""
    try:
        return (
            np.array(attribute.replace(",", " ").split(), float) if isinstance(attribute, str) else np.array(attribute)
        )
    except ValueError:
        return np.array(attribute)


class Variable(NamedTuple):
    """One variable, whose values are read only if they are needed."""

    dims: tuple[str, ...]
    shape: tuple[int, ...]
    attributes: dict[str, Any]
    load: Callable[[], NDArray[Any]]

    def says(self, name: str) -> str:
        """An attribute as text in lower case, or nothing."""
        return str(self.attributes.get(name, "")).strip().lower()

    def raw(self) -> tuple[NDArray[Any], NDArray[np.bool_]]:
        """The values in this machine's byte order, and which of them are missing."""
        api.context_reserve(24.0 * math.prod(self.shape), "The array")
        values = np.asarray(self.load())
        values = values.astype(values.dtype.newbyteorder("="), copy=False)
        is_missing = np.zeros(values.shape, bool)
        declared = (self.attributes.get(name) for name in ("_FillValue", "missing_value"))
        not_a_time = np.iinfo(np.int64).min if values.dtype == np.int64 else None  # as xarray stores NaT
        for fill in map(_as_numbers, (*declared, _DEFAULT_FILLS.get(values.dtype.str[1:]), not_a_time)):
            if values.dtype.kind in "iuf" and fill.dtype.kind in "iuf":
                with np.errstate(over="ignore"):
                    is_missing |= np.isin(values, fill.astype(values.dtype) if values.dtype.kind == "f" else fill)
        if values.dtype.kind == "f":
            is_missing |= np.abs(values / 9.96921e36 - 1) < 1e-6
        if self.says("_Unsigned") == "true" and values.dtype.kind == "i":
            values = values.view(values.dtype.str.replace("i", "u"))
        return values, is_missing

    def numbers(self) -> NDArray[np.float64]:
        """The values unpacked, with NaN for the missing."""
        values, is_missing = self.raw()
        scale, offset = (
            float(np.ravel(self.attributes.get(name, plain))[0])
            for name, plain in (("scale_factor", 1), ("add_offset", 0))
        )
        unpacked = np.where(is_missing, np.nan, values.astype(float) * scale + offset)
        if count := np.sum(is_invalid := self._invalid(values, unpacked) & ~np.isnan(unpacked)):
            notice(f"Values outside the range that the file calls valid are taken as missing: {count}.", "valid")
        return np.where(is_invalid, np.nan, unpacked)

    def _invalid(self, packed: NDArray[Any], unpacked: NDArray[np.float64]) -> NDArray[np.bool_]:
        """CF's limits are those of the packed values, but real files also give them unpacked, as floats."""
        is_invalid = np.zeros(packed.shape, bool)
        for name in VALID:
            limits = _as_numbers(self.attributes.get(name, ())).ravel()
            if limits.dtype.kind not in "iuf" or len(limits) != (2 if name == "valid_range" else 1):
                continue
            if packed.dtype.kind == "f":
                with np.errstate(over="ignore"):
                    limits = limits.astype(packed.dtype)
            elif packed.dtype.kind == "u" and limits.dtype.kind == "i" and limits.itemsize == packed.itemsize:
                limits = limits.astype(packed.dtype)
            values = unpacked if limits.dtype.kind == "f" != packed.dtype.kind else packed
            is_invalid |= (name != "valid_max") & (values < limits[0]) | (name != "valid_min") & (values > limits[-1])
        return is_invalid


def labels_of(own: Variable) -> tuple[tuple[str, ...], NDArray[Any]]:
    """Values that may be text, with the dimension of its letters folded in."""
    (values, is_missing), dims = own.raw(), own.dims
    if values.dtype == "S1" and values.ndim:
        values, dims = np.ascontiguousarray(values).view(f"S{values.shape[-1]}")[..., 0], dims[:-1]
    if values.dtype.kind in "SO":
        decoded = [
            each.decode(errors="replace") if isinstance(each, bytes) else each for each in values.ravel().tolist()
        ]
        return dims, np.array(decoded, object).reshape(values.shape)
    return dims, np.ma.masked_array(values.astype(object), is_missing).filled(np.nan) if is_missing.any() else values


def times_of(own: Variable, options: Options) -> tuple[tuple[str, ...], NDArray[np.float64], bool]:
    dims, values = labels_of(own)
    if own.raw()[0].dtype.kind in "iuf":
        return own.dims, own.numbers(), False
    column = pd.Series(values.ravel()).rename_axis("sample")
    if hasattr(first := next(iter(column.dropna()), None), "calendar"):  # cftime's, whose days have no dates
        column = pd.to_timedelta(column.map(lambda moment: moment - first))
    return dims, times.seconds(column, options).reshape(values.shape), times.is_dated(column)
