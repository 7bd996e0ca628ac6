"""Braids whose crossings have times."""

import math
from typing import Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _api
from ._arguments import choice, length_measure, positive, real, vector, whole_vector
from ._arrays import frozen, receive_vector
from ._context import progress_bar
from ._library import Handle
from ._text import brief
from .braids import Braid, as_strings, log_base
from .errors import InputTypeError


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

    __slots__ = ("_particles", "_tcross")
    _tcross: NDArray[np.float64]
    _particles: NDArray[np.int32]

    def __init__(self, word: Braid | ArrayLike, tcross: ArrayLike | None = None) -> None:
        plain = word if isinstance(word, Braid) else Braid(word)
        self._adopt(_api.databraid_new(plain, as_times(tcross), None, True))

    def _adopt(self, handle: Handle) -> None:
        self._handles = {"databraid": handle}
        super()._adopt(_api.databraid_braid(self))
        self._handles["databraid"] = handle
        tcross, particles = np.empty(len(self)), np.empty(self._n, np.int32)
        _api.databraid_times(self, tcross)
        _api.databraid_particles(self, particles)
        self._tcross, self._particles = frozen(tcross), frozen(particles)

    def _new_handle(self, noun: str) -> Handle:
        if noun == "databraid":
            return _api.databraid_new(self, self._tcross, self._particles, False)
        return super()._new_handle(noun)

    def _state(self) -> dict[str, Any]:
        return super()._state() | {"tcross": self._tcross, "particles": self._particles}

    @classmethod
    def _from_state(cls, state: dict[str, Any]) -> "DataBraid":
        particles = whole_vector(state["particles"], np.int32, "Particles", "databraid:databraid:badarg")
        return cls._of(_api.databraid_new(Braid(state["word"], state["n"]), state["tcross"], particles, False))

    @property
    def tcross(self) -> NDArray[np.float64]:
        """The time of each crossing."""
        return self._tcross

    @property
    def particles(self) -> NDArray[np.int32]:
        """For each string, the position in the caller's array of the particle that it starts as."""
        return self._particles

    def __repr__(self) -> str:
        return f"DataBraid({brief(self._word)}, n={self._n}, tcross={brief(self._tcross)})"

    def __eq__(self, other: object) -> bool:
        return _api.databraid_equal(self, other) if isinstance(other, DataBraid) else super().__eq__(other)

    __hash__ = Braid.__hash__

    def _then(self, other: Braid) -> Braid:
        if isinstance(other, DataBraid):
            return DataBraid._of(_api.databraid_product(self, other))
        return super()._then(other)

    def _beside(self, other: Braid) -> Braid:
        if isinstance(other, DataBraid):
            return DataBraid._of(_api.databraid_tensor(self, other))
        return super()._beside(other)

    def subbraid(self, strings: ArrayLike) -> "DataBraid":
        """The braid of some strings, with their times."""
        return DataBraid._of(_api.databraid_subbraid(self, as_strings(strings))[0])

    def compact(self, *, progress: bool = False) -> "DataBraid":
        """Cancel adjacent inverse generators, and nothing else, so that times keep their meaning."""
        with progress_bar(progress, "compact"):
            return DataBraid._of(_api.databraid_compact(self))

    def trunc(self, start: float | None = None, stop: float | None = None) -> "DataBraid":
        """The crossings from `start` to `stop`, inclusive."""
        first = -math.inf if start is None else real(start, "start", "databraid:trunc:badarg")
        last = math.inf if stop is None else real(stop, "stop", "databraid:trunc:badarg")
        return DataBraid._of(_api.databraid_trunc(self, first, last))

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

        `duration` defaults to the time from the first crossing to the last. Both methods, "proj"
        and "nonproj", give the same number.
        """
        bad = "databraid:ftbe:badarg"
        choice(method, (("proj", "entropy"), ("nonproj", "complexity")), "method", bad)
        span = 0.0 if duration is None else positive(duration, "duration", bad)
        with progress_bar(progress, "ftbe"):
            return _api.databraid_ftbe(self, length_measure(length), span, log_base(base))

    def stretch_series(
        self, times: ArrayLike, *, length: str = "intaxis", base: float = math.e, progress: bool = False
    ) -> NDArray[np.float64]:
        """For each time, the complexity of the crossings up to it, in one pass."""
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

        `start` defaults to the first crossing, so that at the last one this is `ftbe()`.
        """
        return self._series(times, start, length, base, progress)[1]

    def _series(
        self, times: ArrayLike, start: float | None, length: str, base: float, progress: bool
    ) -> list[NDArray[np.float64]]:
        origin = math.nan if start is None else real(start, "start", "databraid:ftbe:badarg")
        with progress_bar(progress, "series"):
            both = _api.databraid_series(self, length_measure(length), as_times(times), origin, log_base(base))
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

    def conjtest(self, *args: Any, **options: Any) -> NoReturn:
        """Not defined."""
        _undefined("conjtest")

    def conjugator(self, *args: Any, **options: Any) -> NoReturn:
        """Not defined."""
        _undefined("conjtest")

    def cycle(self, *args: Any, **options: Any) -> NoReturn:
        """Not defined."""
        _undefined("cycle")
