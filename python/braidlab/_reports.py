"""What the results of whole jobs share: a form for JSON, and one for people."""

import math
from typing import Any, ClassVar

import numpy as np

from ._stored import Record
from .notices import Logged, Notice


def plain(value: Any) -> Any:
    """A value as JSON can hold it."""
    if isinstance(value, Notice):
        return value._plain()
    if isinstance(value, Record):
        return {name: plain(field) for name, field in vars(value).items()}
    if isinstance(value, tuple):
        return list(map(plain, value))
    if isinstance(value, np.ndarray):
        return [plain(each) for each in value.tolist()] if value.dtype.kind == "f" else value.tolist()
    return None if isinstance(value, float) and math.isnan(value) else value


class Report(Record, abstract=True):
    """A result that a command prints."""

    _KEYS: ClassVar[tuple[str, ...]]

    def _keys(self) -> tuple[str, ...]:
        return self._KEYS

    def _lines(self) -> dict[str, str]:
        raise NotImplementedError

    def to_dict(self) -> dict[str, Any]:
        """The members as plain data, with None for NaN: what the command prints as JSON.

        Returns
        -------
        dict

        Examples
        --------
        >>> bl.describe("1 -2").to_dict()["perm"]
        [2, 3, 1]
        """
        return {key: plain(getattr(self, key)) for key in self._keys()}

    def __str__(self) -> str:
        return "\n".join(f"{name:<11} {text}" for name, text in self._lines().items())

    def __repr__(self) -> str:
        return f"<{type(self).__name__}\n{self}>"


class Measurement(Report, Logged, abstract=True):
    """A result that was found from a recording. What it keeps only to draw itself does not count in ``==``."""

    _UNCOMPARED = (*Logged._UNCOMPARED, "_surface", "_xy")

    def _keys(self) -> tuple[str, ...]:
        return (*self._KEYS, "time_unit", "log")
