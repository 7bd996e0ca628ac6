"""The times that a file states beside its count of frames or steps. They are used only on request."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._units import SECOND
from .options import Options, notice, unreadable
from .samples import Samples

ASK = 'clock="stated" (--clock stated)'


def offer(samples: Samples, times: NDArray[Any], unit: str | None, what: str, options: Options) -> None:
    """Give the rows of some samples their stated times if that was asked for, or else say that it can be."""
    if "time" in options.columns:
        return
    if options.clock is None:
        notice(f"The times count frames or steps, but the file states {what}. For real times, give {ASK}.", "clock")
    elif options.clock == "stated":
        if not np.isfinite(times).all():
            raise unreadable("some frames state no time.", "clock")
        samples.t, samples.time_unit, samples.has_stated_times = times, unit, True


def offer_rate(samples: Samples, rate: float, options: Options) -> None:
    """The same for a number of frames a second."""
    if 0 < rate < math.inf:
        offer(samples, samples.t / rate, SECOND, f"{rate:g} frames a second", options)
