"""Calling an operation of the C API: Python values in, handles and numbers out."""

import ctypes
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .context import Context
from .library import Handle

Buffer: TypeAlias = NDArray[Any] | None


class Paths(ctypes.Structure):
    """bl_paths. `array` keeps the memory alive."""

    array: NDArray[Any]
    _fields_ = (
        ("data", ctypes.c_void_p),
        *(
            (name, ctypes.c_int64)
            for name in ("type", "steps", "particles", "step_stride", "coord_stride", "particle_stride")
        ),
    )


class Owner:
    """An immutable object that keeps its value, and treats its handles as a cache."""

    __slots__ = ("__weakref__", "_handles")
    _handles: dict[str, Handle]

    def _handle(self, noun: str, library: ctypes.CDLL) -> Handle:
        handle = self._handles.get(noun)
        if handle is None or handle.library is not library:
            handle = self._handles[noun] = self._new_handle(noun)
        return handle

    def _new_handle(self, noun: str) -> Handle:
        raise NotImplementedError


_Converter: TypeAlias = Callable[[Any, ctypes.CDLL], tuple[Any, ...]]
_INT64_MAX = 2**63 - 1
_NO_BYTES, _NO_BUFFER = ctypes.c_char * 0, (None, ctypes.c_int64(0))
_VALUES: dict[str, _Converter] = {
    # ctypes would wrap a huge integer round. At the end of the range the library refuses it.
    "int64": lambda x, _: (ctypes.c_int64(max(-_INT64_MAX, min(x, _INT64_MAX))),),
    "float64": lambda x, _: (ctypes.c_double(x),),
    "enum": lambda x, _: (x,),
    "bool": lambda x, _: (1 if x else 0,),
    "text": lambda x, _: (x.replace("\0", "\\0").encode(errors="replace"),),
    "paths": lambda x, _: (ctypes.byref(x),),
    "array": lambda x, _: (x,),
}
_RESULTS: dict[str, Any] = {
    "int64": ctypes.c_int64,
    "float64": ctypes.c_double,
    "enum": ctypes.c_int,
    "bool": ctypes.c_int,
}


def _address(values: NDArray[Any]) -> Any:
    """An array as a pointer that keeps it alive. NumPy's own way is slow, but only it takes every array."""
    try:
        return _NO_BYTES.from_buffer(values)  # type: ignore[arg-type]  # an array is a buffer
    except (TypeError, ValueError, BufferError):
        return values.ctypes


def _buffer(element: str) -> _Converter:
    def convert(values: Buffer, _: ctypes.CDLL) -> tuple[Any, ...]:
        if values is None:
            return _NO_BUFFER
        if element == "byte":
            return _address(values), ctypes.c_int64(values.nbytes)
        return _address(np.ascontiguousarray(values, element)), ctypes.c_int64(values.size)

    return convert


def _converter(shape: str) -> _Converter:
    if shape.startswith("[]"):
        return _buffer(shape[2:])
    return _VALUES.get(shape) or (lambda owner, library: (owner._handle(shape, library),))


def bind(name: str, signature: str) -> Callable[..., Any]:
    """Make a function of an operation. In its signature [] marks a buffer and > a result."""
    converters = [_converter(shape) for shape in signature.split() if shape[0] != ">"]
    kinds = [shape[1:] for shape in signature.split() if shape[0] == ">"]
    holders = [_RESULTS.get(kind, ctypes.c_void_p) for kind in kinds]

    def call(*values: Any) -> Any:
        context = Context.acquire()
        library = context.library
        arguments: list[Any] = [context.handle]
        for convert, value in zip(converters, values, strict=True):
            arguments += convert(value, library)
        outputs = [holder() for holder in holders]
        status = getattr(library, name)(*arguments, *map(ctypes.byref, outputs))
        results = [
            bool(out) if kind == "bool" else out.value if kind in _RESULTS else Handle(library, kind, out)
            for kind, out in zip(kinds, outputs, strict=True)
        ]
        context.finish(status)
        return results[0] if len(results) == 1 else tuple(results) or None

    return call
