"""Trajectories that come in chunks."""

import ctypes
import math
from typing import NoReturn

import numpy as np
from numpy.typing import ArrayLike

from . import _api
from ._arguments import length_measure, numeric, positive, real, whole
from ._call import Owner
from ._library import Handle
from .braids import log_base
from .databraids import DataBraid, as_times
from .errors import InputTypeError, LibraryError
from .trajectories import as_paths, as_steps, resolves


class BraidStream(Owner):
    """The braid of `n` particles whose frames are pushed as they are made.

    It gives the results that the whole array would. With ``keep_word=False`` its memory does not
    grow, and it has no `databraid`. It serves one thread at a time, in the process that made it.
    """

    __slots__ = ("_layout",)

    def __init__(
        self, n: int, *, angle: float = 0.0, layout: str | None = None, ties: str = "error", keep_word: bool = True
    ) -> None:
        n, angle = whole(n, "n", "stream:badarg"), real(angle, "angle", "databraid:expectedFinite")
        self._handles = {"stream": _api.stream_new(n, angle, resolves(ties), keep_word)}
        self._layout = layout

    def _handle(self, noun: str, library: ctypes.CDLL) -> Handle:
        if self._handles[noun].library is not library:
            raise LibraryError("A BraidStream cannot be used after a fork. Make one in this process.", "forked")
        return self._handles[noun]

    def __reduce__(self) -> NoReturn:
        raise InputTypeError("A BraidStream cannot be pickled or copied. Its databraid can.", "stream:badarg")

    def push(self, xy: ArrayLike, t: ArrayLike | None = None) -> None:
        """Add a chunk of frames, or one frame without its time axis. `t` defaults to steps of 1, from 1.

        If it fails, the stream is as it was.
        """
        chunk = numeric(xy, "Trajectories", "stream:badarg")
        if chunk.ndim == (1 if chunk.dtype.kind == "c" else 2):
            chunk = np.expand_dims(chunk, str(self._layout or "t").lower().find("t"))
        if len(steps := as_steps(chunk, self._layout)):
            _api.stream_push(self, as_paths(steps), as_times(t))

    @property
    def crossings(self) -> int:
        """How many crossings there have been."""
        return _api.stream_crossings(self)

    def databraid(self) -> DataBraid:
        """The braid so far."""
        return DataBraid._of(_api.stream_databraid(self))

    def ftbe(self, *, length: str = "intaxis", duration: float | None = None, base: float = math.e) -> float:
        """The FTBE so far, as `DataBraid.ftbe` gives it."""
        span = 0.0 if duration is None else positive(duration, "duration", "databraid:ftbe:badarg")
        return _api.stream_ftbe(self, length_measure(length), span, log_base(base))
