"""The pickle format: a format number, the name of a type, and its value as plain data.

Pickles name `restore` in this module, so neither may ever move.
"""

import sys
from typing import Any, ClassVar, TypeVar

import numpy as np
from numpy.typing import NDArray

from .errors import InputError

FORMAT = 3
_R = TypeVar("_R", bound="Record")


class Stored:
    """An immutable object that pickles as the arguments that make it."""

    __slots__ = ()
    _types: ClassVar[dict[str, type["Stored"]]] = {}

    def __init_subclass__(cls, abstract: bool = False) -> None:
        if cls.__module__.startswith("braidlab.") and not abstract:
            Stored._types[cls.__name__] = cls

    def _state(self) -> dict[str, Any]:
        raise NotImplementedError

    @classmethod
    def _from_state(cls, state: dict[str, Any]) -> "Stored":
        return cls(**state)

    @classmethod
    def _migrated(cls, state: dict[str, Any], version: int) -> dict[str, Any]:
        """A state that was saved in some format, as the present one has it."""
        return state

    def __reduce__(self) -> tuple[Any, ...]:
        name = next(kind.__name__ for kind in type(self).__mro__ if Stored._types.get(kind.__name__) is kind)
        state = self._state()
        arrays = {key: _pack(value) for key, value in state.items() if isinstance(value, np.ndarray)}
        return restore, (FORMAT, name, {key: state[key] for key in state if key not in arrays}, arrays)

    def __copy__(self) -> "Stored":
        return self

    def __deepcopy__(self, memo: object) -> "Stored":
        return self


class Record(Stored, abstract=True):
    """An immutable result, made and compared by its annotated fields."""

    _UNCOMPARED: tuple[str, ...] = ()

    def __init__(self, **fields: Any) -> None:
        self.__dict__.update(fields)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"A {type(self).__name__} cannot be changed.")

    def _state(self) -> dict[str, Any]:
        return dict(self.__dict__)

    def _with(self: _R, **changes: Any) -> _R:
        return type(self)(**self.__dict__ | changes)

    def _key(self) -> tuple[Any, ...]:
        values = (self.__dict__[name] for name in sorted(self.__dict__) if name not in self._UNCOMPARED)
        return tuple(map(_comparable, values))

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, type(self)) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())


def _comparable(value: Any) -> Any:
    """A form in which a NaN equals itself."""
    if not isinstance(value, np.ndarray):
        return None if isinstance(value, float) and np.isnan(value) else value
    if value.dtype.kind == "f":
        value = np.where(np.isnan(value), np.nan, value)  # a NaN has many patterns of bits
    return (value.shape, *value.ravel().tolist()) if value.dtype.kind == "O" else _pack(value)


def _pack(array: NDArray[Any]) -> tuple[str, tuple[int, ...], Any]:
    # NumPy's own pickles name its private modules, which differ between its versions.
    return array.dtype.str, array.shape, array.ravel().tolist() if array.dtype.kind == "O" else array.tobytes()


def _unpack(dtype: str, shape: tuple[int, ...], data: Any) -> NDArray[Any]:
    array = np.frombuffer(data, dtype) if isinstance(data, bytes) else np.array(data, object)
    array = array.astype(array.dtype.newbyteorder(sys.byteorder), copy=False).reshape(shape)
    array.flags.writeable = False
    return array


def restore(version: int, name: str, values: dict[str, Any], arrays: dict[str, Any]) -> Stored:
    """Make a pickled object again."""
    if version > FORMAT or name not in Stored._types:
        raise InputError(f"This {name} was saved in format {version} by a newer braidlab. Upgrade.", "pickle:newer")
    kind, state = Stored._types[name], values | {key: _unpack(*packed) for key, packed in arrays.items()}
    return kind._from_state(kind._migrated(state, version))
