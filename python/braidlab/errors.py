"""The errors and warnings of braidlab. Each has the identifier that the C API gives it."""

import contextlib
import os
import sys
import warnings
from collections.abc import Mapping
from types import FrameType
from typing import Any

from ._scopes import Scoped


class BraidlabError(Exception):
    """The base of every error.

    Attributes
    ----------
    identifier
        A stable name, such as ``braid:subbraid:badstring``.
    details
        The evidence, where there is any: the lists "particles", "ids" and "rows"; the places "row",
        "step" and "position", from 0; the "time"; and the "limit" that was passed by what was "needed".
    """

    def __init__(self, message: str, identifier: str = "", details: Mapping[str, Any] | None = None) -> None:
        super().__init__(message)
        self.identifier = identifier
        self.details = dict(details or {})

    def _reworded(self, message: str, **details: Any) -> "BraidlabError":
        return type(self)(message, self.identifier, self.details | details)

    def __reduce__(self) -> tuple[object, ...]:
        # Dask's own way with exceptions cannot remake one that is also a MemoryError.
        return type(self), (*self.args, self.identifier), self.__dict__


class InputError(BraidlabError, ValueError):
    """An argument has a value that cannot be used."""


class InputTypeError(InputError, TypeError):
    """An argument has the wrong type, or an operation is not defined for an object."""


class LimitError(BraidlabError, MemoryError):
    """The work would pass a limit on memory, strings or length. `prop` raises them."""


class CoordinateOverflowError(BraidlabError, OverflowError):
    """A result does not fit the type of its coordinates."""


class LibraryError(BraidlabError, RuntimeError):
    """The compiled library is missing, or failed."""


class BraidlabWarning(UserWarning):
    """The base of every warning. It has an `identifier` and `details`, as errors do."""

    def __init__(self, message: str, identifier: str = "", details: Mapping[str, Any] | None = None) -> None:
        super().__init__(message)
        self.identifier = identifier
        self.details = dict(details or {})


_held: Scoped[list[BraidlabWarning]] = Scoped("braidlab_held_warnings")


def holding_warnings() -> contextlib.AbstractContextManager[list[BraidlabWarning]]:
    """Collect the warnings of a block, in this thread alone, in place of giving them."""
    return _held.holding([])


def warn(message: str, identifier: str, details: Mapping[str, Any] | None = None) -> None:
    """Warn at the first caller outside this package."""
    warning = BraidlabWarning(message, identifier, details)
    if (held := _held.get()) is not None:
        held.append(warning)
        return
    package, level = os.path.dirname(__file__) + os.sep, 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_code.co_filename.startswith((package, contextlib.__file__)):
        frame, level = frame.f_back, level + 1
    warnings.warn(warning, stacklevel=level)
