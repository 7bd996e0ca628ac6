"""NumPy arrays to and from bl_array. Integers past int64 are Python ints, and cross as text."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import api_generated as api
from .call import Buffer, Owner
from .library import Handle

DTYPES: dict[int, np.dtype[Any]] = {
    api.FLOAT64: np.dtype(np.float64),
    api.FLOAT32: np.dtype(np.float32),
    api.INT32: np.dtype(np.int32),
    api.INT64: np.dtype(np.int64),
    api.INTEGER: np.dtype(np.int64),
    api.COMPLEX: np.dtype(np.complex128),
    api.TEXT: np.dtype(np.uint8),
}
_WORTH_A_VIEW = 1 << 14


class _View:
    """The library's own memory, which lasts as long as the handle, also in a forked child."""

    def __init__(self, array: Handle, shape: tuple[int, int], dtype: np.dtype[Any]) -> None:
        self._array = array
        data = api.array_address(array), True
        self.__array_interface__ = {"version": 3, "shape": shape, "typestr": dtype.str, "data": data}


def frozen(array: NDArray[Any]) -> NDArray[Any]:
    """The same array, made read-only."""
    array.flags.writeable = False
    return array


def send(matrix: NDArray[Any], entry_type: int) -> Handle:
    """Copy a 2-D array, whose values suit `entry_type`, into the library."""
    rows, cols = matrix.shape
    if entry_type == api.INTEGER and not np.can_cast(matrix.dtype, np.int64):
        return api.array_parse(" ".join(f"{int(x):x}" for x in matrix.flat), 16, rows, cols)
    return api.array_new(entry_type, rows, cols, np.ascontiguousarray(matrix, DTYPES[entry_type]))


def receive_typed(array: Handle) -> tuple[NDArray[Any], int]:
    """A bl_array as a read-only 2-D array, with its bl_type."""
    entry_type, rows, cols, wide = api.array_shape(array)
    if wide:
        text = receive(api.array_format(array, 16)).tobytes()
        return frozen(np.array([int(x, 16) for x in text.split()], object).reshape(rows, cols)), entry_type
    if rows * cols >= _WORTH_A_VIEW:
        return np.asarray(_View(array, (rows, cols), DTYPES[entry_type])), entry_type
    matrix = np.empty((rows, cols), DTYPES[entry_type])
    api.array_read(array, entry_type, matrix)
    return frozen(matrix), entry_type


def receive(array: Handle) -> NDArray[Any]:
    """A bl_array as a read-only 2-D array."""
    return receive_typed(array)[0]


def receive_vector(array: Handle) -> NDArray[Any]:
    """A bl_array as a read-only 1-D array."""
    return receive(array).reshape(-1)


def receive_text(array: Handle) -> str:
    """A bl_array of UTF-8 bytes as text."""
    return receive(array).tobytes().decode()


def receive_row(
    owner: Owner, length: int, dtype: DTypeLike, copy: Callable[[Owner, Buffer], None], view: Callable[[Owner], Handle]
) -> NDArray[Any]:
    """A word or its times, read-only: a copy if it is short, which takes fewer calls."""
    if length >= _WORTH_A_VIEW:
        return receive_vector(view(owner))
    copy(owner, row := np.empty(length, dtype))
    return frozen(row)


def _owner(array: Any) -> Any:
    while isinstance(array, np.ndarray) and array.base is not None:
        array = array.base
    return array


def is_writable(array: NDArray[Any]) -> bool:
    """Whether the memory of an array can be changed through the array that owns it."""
    owner = _owner(array)
    if isinstance(owner, np.ndarray):
        return bool(owner.flags.writeable)
    if isinstance(owner, _View):
        return False
    try:
        return not memoryview(owner).readonly
    except TypeError:
        return True


def stacked(first: NDArray[Any], second: NDArray[Any]) -> NDArray[Any]:
    """Two vectors as the rows of a matrix: in place, if they follow each other in the library's memory."""
    is_one_array = isinstance(_owner(first), _View) and _owner(first) is _owner(second)
    is_alike = first.shape == second.shape and first.strides == second.strides == (first.itemsize,)
    if is_one_array and is_alike and second.ctypes.data == first.ctypes.data + first.nbytes:
        return np.lib.stride_tricks.as_strided(first, (2, len(first)), (first.nbytes, first.itemsize), writeable=False)
    return np.stack([first, second])


def receive_lists(array: Handle, end: int) -> list[list[int]]:
    """Copy out a row of lists, each of which is followed by `end`."""
    joined = receive_vector(array)
    return [part[:-1].tolist() for part in np.split(joined, np.flatnonzero(joined == end) + 1)[:-1]]


def charpoly(matrix: NDArray[Any]) -> NDArray[Any]:
    """The exact coefficients of det(xI - matrix), highest first."""
    return receive_vector(api.array_charpoly(send(matrix, api.INTEGER)))
