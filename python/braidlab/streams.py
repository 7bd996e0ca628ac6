"""Trajectories that come in chunks."""

import math
from typing import Any, ClassVar, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import Period, length_measure, numeric, period_sides, positive, real, resolves, whole
from ._native import api
from ._native.arrays import receive, send
from ._native.call import Owner
from ._native.library import Handle
from ._native.paths import as_paths, as_steps
from ._stored import Stored
from .braids import log_base
from .databraids import DataBraid, as_times
from .errors import LibraryError

_S = TypeVar("_S", bound="_Stream")


def _chunk(xy: ArrayLike, layout: str | None) -> NDArray[Any]:
    chunk = numeric(xy, "Trajectories", "stream:badarg")
    if chunk.ndim == (1 if chunk.dtype.kind == "c" else 2):
        chunk = np.expand_dims(chunk, str(layout or "t").lower().find("t"))
    return as_steps(chunk, layout)


class _Stream(Owner, Stored, abstract=True):
    """What both streams share: a pickle or a copy is a checkpoint, which goes on exactly as the original would."""

    __slots__ = ("_layout",)
    _layout: str | None
    _NOUN: ClassVar[str]

    def _new_handle(self, noun: str) -> Handle:
        said = f"A {type(self).__name__} cannot be used after a fork. Pass it as an argument instead."
        raise LibraryError(said, "forked")

    def _state(self) -> dict[str, Any]:
        return {"saved": receive(getattr(api, f"{self._NOUN}_save")(self)), "layout": self._layout}

    @classmethod
    def _from_state(cls: type[_S], state: dict[str, Any]) -> _S:
        stream = cls.__new__(cls)
        stream._handles = {cls._NOUN: getattr(api, f"{cls._NOUN}_load")(send(state["saved"], api.TEXT))}
        stream._layout = state["layout"]
        return stream

    def __copy__(self: _S) -> _S:
        return self._from_state(self._state())

    def __deepcopy__(self: _S, memo: object) -> _S:
        return self.__copy__()


class BraidStream(_Stream):
    """The braid of `n` particles whose frames are pushed as they are made.

    It gives the results that the whole array would. With ``keep_word=False`` its memory does not
    grow, it has no `databraid`, and it takes to the mesh when that is quicker.
    It serves one thread at a time. A copy branches it, as in a search, and a pickle saves it.
    """

    __slots__ = ()
    _NOUN = "stream"

    def __init__(
        self, n: int, *, angle: float = 0.0, layout: str | None = None, ties: str = "error", keep_word: bool = True
    ) -> None:
        n, angle = whole(n, "n", "stream:badarg"), real(angle, "angle", "databraid:expectedFinite")
        self._handles = {"stream": api.stream_new(n, angle, resolves(ties), keep_word)}
        self._layout = layout

    def push(self, xy: ArrayLike, t: ArrayLike | None = None) -> None:
        """Add frames. If that fails, the stream is as it was.

        Parameters
        ----------
        xy
            A chunk of frames, or one frame without its time axis.
        t
            Their times; by default steps of 1, from 1.

        Examples
        --------
        >>> stream = bl.BraidStream(3)
        >>> stream.push(bl.taffy("3rods"))
        >>> stream.crossings
        4
        """
        if len(steps := _chunk(xy, self._layout)):
            api.stream_push(self, as_paths(steps), as_times(t))

    @property
    def crossings(self) -> int:
        """How many crossings there have been."""
        return api.stream_crossings(self)

    def databraid(self) -> DataBraid:
        """The braid so far.

        Returns
        -------
        DataBraid

        Examples
        --------
        >>> stream = bl.BraidStream(3)
        >>> stream.push(bl.taffy("3rods"))
        >>> print(stream.databraid())
        < -2  1  1 -2 >
        """
        return DataBraid._of(api.stream_databraid(self))

    def ftbe(self, *, length: str = "intaxis", duration: float | None = None, base: float = math.e) -> float:
        """The FTBE so far, as `DataBraid.ftbe` gives it.

        Parameters
        ----------
        length
            How loops are measured: "intaxis", "minlength" or "l2norm".
        duration
            The time to divide by; by default from the first crossing to the last.
        base
            The base of the logarithm.

        Returns
        -------
        float

        Examples
        --------
        >>> stream = bl.BraidStream(3)
        >>> stream.push(bl.taffy("3rods"))
        >>> round(stream.ftbe(duration=1), 4)
        2.3979
        """
        span = 0.0 if duration is None else positive(duration, "duration", "databraid:ftbe:badarg")
        return api.stream_ftbe(self, length_measure(length), span, log_base(base))


class StretchStream(_Stream):
    """`stretching` for `n` particles whose frames are pushed as they are made, in memory that does not grow.

    `period` is the sides (lx, ly) of a periodic box, with None for an open one. The stream serves one thread at a
    time. A pickle or a copy is a checkpoint: it goes on exactly as the original would.
    """

    __slots__ = ()
    _NOUN = "stretch_stream"

    def __init__(self, n: int, period: Period | None = None, *, layout: str | None = None) -> None:
        made = api.stretch_stream_new(whole(n, "n", "stream:badarg"), *period_sides(period))
        self._handles, self._layout = {"stretch_stream": made}, layout

    def __repr__(self) -> str:
        n, steps, stretch, _ = api.stretch_stream_read(self)
        return f"<StretchStream: {n} particles, stretch {stretch:.6g} after {steps} frames>"

    def push(self, xy: ArrayLike, t: ArrayLike | None = None) -> None:
        """Add frames. If that fails, the stream is as it was.

        Parameters
        ----------
        xy
            A chunk of frames, or one frame without its time axis.
        t
            Their times; by default steps of 1, from 1.

        Examples
        --------
        >>> stream = bl.StretchStream(3)
        >>> for frame in bl.taffy("3rods"):
        ...     stream.push(frame)
        >>> round(stream.stretch, 3)
        1.735
        """
        if len(steps := _chunk(xy, self._layout)):
            api.stretch_stream_push(self, as_paths(steps), as_times(t))

    @property
    def steps(self) -> int:
        """How many frames there have been."""
        return api.stretch_stream_read(self)[1]

    @property
    def stretch(self) -> float:
        """The natural log of the strands' drawn length over its first value."""
        return api.stretch_stream_read(self)[2]

    @property
    def rate(self) -> float:
        """The stretch over the time so far, or NaN before the second frame."""
        return api.stretch_stream_read(self)[3]
