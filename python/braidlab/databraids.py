"""Braids whose crossings have times."""

import math
from typing import TYPE_CHECKING, Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import choice, length_measure, positive, real, vector, whole_vector
from ._native import api
from ._native.arrays import frozen, receive, receive_row, receive_vector
from ._native.call import Paths
from ._native.context import progress_bar
from ._native.library import Handle
from ._text import TrackId, brief
from .braids import Braid, as_strings, log_base
from .errors import InputTypeError
from .notices import Notice

if TYPE_CHECKING:
    from pandas import DataFrame

_SMALL_SCENE, _FEW_CROSSINGS = 1024, 2048


def as_times(times: ArrayLike | None) -> NDArray[np.float64] | None:
    """Times as a vector of floats. The library checks their values."""
    return (
        None if times is None else vector(times, "Times", "databraid:check_tcross:badtimes").astype(float, copy=False)
    )


def _undefined(name: str) -> NoReturn:
    message = f"{name} is not defined for a DataBraid, whose paths need not close. Use braid(d), or ftbe."
    raise InputTypeError(message, f"databraid:{name}:undefined")


class DataBraid(Braid):
    """A braid with a time for each crossing. Make one with `databraid`.

    Two are equal if their times and words are, in any order within one time. Beside a plain
    braid, in `==` or `*`, it counts as its plain braid.
    """

    __slots__ = ("_ids", "_log", "_particles", "_tcross")
    _tcross: NDArray[np.float64]
    _particles: NDArray[np.int32]
    _ids: tuple[TrackId, ...] | None  # of each particle, if they came from tracks
    _log: tuple[Notice, ...]

    def __init__(self, word: Braid | ArrayLike, tcross: ArrayLike | None = None) -> None:
        plain = word if isinstance(word, Braid) else Braid(word)
        self._adopt(api.databraid_new(plain, as_times(tcross), None, True))

    def _adopt(self, handle: Handle) -> None:
        self._handles = {"databraid": handle}
        super()._adopt(api.databraid_braid(self))
        self._handles["databraid"] = handle
        self._tcross = receive_row(self, len(self), np.float64, api.databraid_times, api.databraid_view)
        particles = np.empty(self._n, np.int32)
        api.databraid_particles(self, particles)
        self._particles = frozen(particles)
        self._ids, self._log = None, ()

    @classmethod
    def _of_paths(cls, paths: Paths, t: NDArray[np.float64] | None, angle: float, resolve: bool) -> "DataBraid":
        """A small scene needs no handles, which cost more than finding its crossings does."""
        if paths.steps * paths.particles <= _SMALL_SCENE:
            word, tcross = np.empty(_FEW_CROSSINGS, np.int32), np.empty(_FEW_CROSSINGS)
            particles = np.empty(paths.particles, np.int32)
            if (length := api.paths_word(paths, t, angle, resolve, word, tcross, particles)) <= _FEW_CROSSINGS:
                made = cls.__new__(cls)
                made._word, made._tcross = frozen(word[:length].copy()), frozen(tcross[:length].copy())
                made._handles, made._n, made._particles = {}, len(particles), frozen(particles)
                return made._named(None)
        return cls._of(api.databraid_from_paths(paths, t, angle, resolve))

    def _named(self, ids: tuple[TrackId, ...] | None, log: tuple[Notice, ...] = ()) -> "DataBraid":
        self._ids, self._log = ids, log
        return self

    def _names(self) -> list[TrackId]:
        """The id of each particle up to the last, or its number if it has none."""
        known, count = self._ids or (), int(self._particles.max()) + 1
        return [*known[:count], *range(len(known), count)]

    def _new_handle(self, noun: str) -> Handle:
        if noun == "databraid":
            return api.databraid_new(self, self._tcross, self._particles, False)
        return super()._new_handle(noun)

    def _state(self) -> dict[str, Any]:
        own = {"tcross": self._tcross, "particles": self._particles, "ids": self._ids, "log": self._log}
        return super()._state() | own

    @classmethod
    def _from_state(cls, state: dict[str, Any]) -> "DataBraid":
        particles = whole_vector(state["particles"], np.int32, "Particles", "databraid:databraid:badarg")
        made = api.databraid_new(Braid(state["word"], state["n"]), state["tcross"], particles, False)
        return cls._of(made)._named(state.get("ids"), state.get("log", ()))

    @property
    def tcross(self) -> NDArray[np.float64]:
        """The time of each crossing."""
        return self._tcross

    @property
    def particles(self) -> NDArray[np.int32]:
        """For each string, the position in the caller's array of the particle that it starts as."""
        return self._particles

    @property
    def ids(self) -> list[TrackId]:
        """For each string, the id of the track that it starts as; without tracks, the particle."""
        names = self._names()
        return [names[particle] for particle in self._particles]

    @property
    def log(self) -> tuple[Notice, ...]:
        """A `Notice` of each thing that was done to the tracks that it came from."""
        return self._log

    def to_dataframe(self) -> "DataFrame":
        """A row for each crossing.

        Returns
        -------
        DataFrame
            The columns are time, generator, left and right. The last two are the ids of the tracks that cross,
            as they stand before it.

        Examples
        --------
        >>> rows = {"id": list("aabb"), "t": [0, 2, 0, 2], "x": [0, 2, 1, 1], "y": [1, 1, 0, 0]}
        >>> bl.databraid(pd.DataFrame(rows)).to_dataframe()
           time  generator left right
        0   1.0          1    a     b
        """
        import pandas as pd

        left, right = pd.Series(self._names()).to_numpy()[receive(api.databraid_pairs(self)).T]
        return pd.DataFrame({"time": self._tcross, "generator": self._word, "left": left, "right": right})

    def __repr__(self) -> str:
        return f"DataBraid({brief(self._word)}, n={self._n}, tcross={brief(self._tcross)})"

    def __eq__(self, other: object) -> bool:
        return api.databraid_equal(self, other) if isinstance(other, DataBraid) else super().__eq__(other)

    __hash__ = Braid.__hash__

    def _then(self, other: Braid) -> Braid:
        if isinstance(other, DataBraid):
            return DataBraid._of(api.databraid_product(self, other))._named(self._ids and tuple(self._names()))
        return super()._then(other)

    def _beside(self, other: Braid) -> Braid:
        if isinstance(other, DataBraid):
            ids = (*self._names(), *other._names()) if self._ids or other._ids else None
            return DataBraid._of(api.databraid_tensor(self, other))._named(ids)
        return super()._beside(other)

    def subbraid(self, strings: ArrayLike) -> "DataBraid":
        """The braid of some strings, with their times.

        Parameters
        ----------
        strings
            The strings to keep, by where they start, from 1.

        Returns
        -------
        DataBraid

        Examples
        --------
        >>> bl.databraid([1, -2, 1], [0.5, 2, 3]).subbraid([1, 2])
        DataBraid([1], n=2, tcross=[0.5])
        """
        return DataBraid._of(api.databraid_subbraid(self, as_strings(strings))[0])._named(self._ids, self._log)

    def compact(self, *, progress: bool = False) -> "DataBraid":
        """Cancel adjacent inverse generators, and nothing else, so that times keep their meaning.

        Parameters
        ----------
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        DataBraid

        Examples
        --------
        >>> bl.databraid([1, -1, 2]).compact()
        DataBraid([2], n=3, tcross=[3.0])
        """
        with progress_bar(progress, "compact"):
            return DataBraid._of(api.databraid_compact(self))._named(self._ids, self._log)

    def trunc(self, start: float | None = None, stop: float | None = None) -> "DataBraid":
        """The crossings from `start` to `stop`, inclusive.

        Parameters
        ----------
        start, stop
            The times; by default there is no bound.

        Returns
        -------
        DataBraid

        Examples
        --------
        >>> bl.databraid([1, -2, 1], [0.5, 2, 3]).trunc(stop=2)
        DataBraid([1, -2], n=3, tcross=[0.5, 2.0])
        """
        first = -math.inf if start is None else real(start, "start", "databraid:trunc:badarg")
        last = math.inf if stop is None else real(stop, "stop", "databraid:trunc:badarg")
        return DataBraid._of(api.databraid_trunc(self, first, last))._named(self._ids, self._log)

    def ftbe(
        self,
        method: str = "proj",
        length: str = "intaxis",
        duration: float | None = None,
        base: float = math.e,
        *,
        progress: bool = False,
    ) -> float:
        """The finite-time braiding exponent (Budišić and Thiffeault, 2015): the complexity over the duration.

        Parameters
        ----------
        method
            "proj" or "nonproj", which give the same number.
        length
            How loops are measured: "intaxis", "minlength" or "l2norm".
        duration
            The time to divide by; by default from the first crossing to the last.
        base
            The base of the logarithm.
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        float

        Examples
        --------
        >>> round(bl.databraid([1, -2, 1], [0.5, 2, 3]).ftbe(), 4)
        0.7784
        """
        bad = "databraid:ftbe:badarg"
        choice(method, (("proj", "entropy"), ("nonproj", "complexity")), "method", bad)
        span = 0.0 if duration is None else positive(duration, "duration", bad)
        with progress_bar(progress, "ftbe"):
            return api.databraid_ftbe(self, length_measure(length), span, log_base(base))

    def stretch_series(
        self, times: ArrayLike, *, length: str = "intaxis", base: float = math.e, progress: bool = False
    ) -> NDArray[np.float64]:
        """For each time, the complexity of the crossings up to it, in one pass.

        Parameters
        ----------
        times
            The times at which to measure.
        length
            How loops are measured: "intaxis", "minlength" or "l2norm".
        base
            The base of the logarithm.
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        ndarray

        Examples
        --------
        >>> bl.databraid([1, -2, 1], [0.5, 2, 3]).stretch_series([0, 2], base=2).tolist()
        [0.0, 2.0]
        """
        return self._series(times, None, length, base, progress)[0]

    def ftbe_series(
        self,
        times: ArrayLike,
        *,
        start: float | None = None,
        length: str = "intaxis",
        base: float = math.e,
        progress: bool = False,
    ) -> NDArray[np.float64]:
        """For each time, the FTBE from `start` up to it, or NaN if no time has passed.

        Parameters
        ----------
        times
            The times at which to measure.
        start
            By default the first crossing, so that at the last one this is `ftbe()`.
        length
            How loops are measured: "intaxis", "minlength" or "l2norm".
        base
            The base of the logarithm.
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        ndarray

        Examples
        --------
        >>> bl.databraid([1, -2, 1], [0.5, 2, 3]).ftbe_series([2], start=0, base=2).tolist()
        [1.0]
        """
        return self._series(times, start, length, base, progress)[1]

    def _series(
        self, times: ArrayLike, start: float | None, length: str, base: float, progress: bool
    ) -> list[NDArray[np.float64]]:
        origin = math.nan if start is None else real(start, "start", "databraid:ftbe:badarg")
        with progress_bar(progress, "series"):
            both = api.databraid_series(self, length_measure(length), as_times(times), origin, log_base(base))
        return [receive_vector(series) for series in both]

    def __pow__(self, exponent: int) -> NoReturn:
        _undefined("mpower")

    def inv(self) -> NoReturn:
        """Not defined."""
        _undefined("inv")

    def entropy(self, *args: Any, **options: Any) -> NoReturn:
        """Not defined: use `ftbe`."""
        _undefined("entropy")

    def complexity(self, *args: Any, **options: Any) -> NoReturn:
        """Not defined: use `ftbe`."""
        _undefined("complexity")

    def classify(self, *args: Any, **options: Any) -> NoReturn:
        """Not defined: use `coherent`, or close the paths."""
        _undefined("classify")

    def conjtest(self, *args: Any, **options: Any) -> NoReturn:
        """Not defined."""
        _undefined("conjtest")

    def conjugator(self, *args: Any, **options: Any) -> NoReturn:
        """Not defined."""
        _undefined("conjtest")

    def cycle(self, *args: Any, **options: Any) -> NoReturn:
        """Not defined."""
        _undefined("cycle")
