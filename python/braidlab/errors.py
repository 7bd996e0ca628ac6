"""The errors and warnings of braidlab. Each has the identifier that the C API gives it."""

import os
import sys
import warnings
from types import FrameType


class BraidlabError(Exception):
    """The base of every error. `identifier` is stable, such as ``braid:subbraid:badstring``."""

    def __init__(self, message: str, identifier: str = "") -> None:
        super().__init__(message)
        self.identifier = identifier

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
    """The base of every warning."""

    def __init__(self, message: str, identifier: str = "") -> None:
        super().__init__(message)
        self.identifier = identifier


def warn(message: str, identifier: str) -> None:
    """Warn at the first caller outside this package."""
    package, level = os.path.dirname(__file__) + os.sep, 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_code.co_filename.startswith(package):
        frame, level = frame.f_back, level + 1
    warnings.warn(BraidlabWarning(message, identifier), stacklevel=level)
