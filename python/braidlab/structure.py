"""The groups of particles that move together."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _options, _sources
from ._arguments import real
from ._chunked import is_chunked
from ._native import api
from ._native.arrays import frozen, receive, receive_lists, receive_vector
from ._native.context import progress_bar
from ._reports import Measurement
from ._text import TrackId, listed
from .braids import Braid
from .constructors import _databraid_of, databraid
from .errors import InputError, LimitError, warn
from .loops import Loop

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from typing_extensions import Unpack

_VERDICTS = {
    "found": "found",
    "none": "none: no loop was found that stays short",
    "too short": "too short: the motion stretches too little to tell slow loops from fast ones",
}


class Groups(Measurement):
    """What `coherent` finds. Its `str` is the command's report. It refers to the trajectories, to draw them.

    Attributes
    ----------
    verdict
        "found", "none", or "too short" if the motion stretches too little to tell.
    groups
        The particles of each, from 0, the largest group first.
    labels
        For each particle the index of its group, or -1.
    strays
        The particles that were set aside, because they cross from one group to another.
    loops
        A simple loop round each group at the first time, on the strings that are not strays.
    ids
        For tracks, the id of each particle; else its number.
    """

    _KEYS = ("verdict", "groups", "labels", "strays", "ids")
    verdict: str
    labels: NDArray[np.int64]
    _strays: tuple[int, ...]
    _loops: tuple[Loop, ...]
    _ids: tuple[TrackId, ...]
    _lineup: NDArray[np.int32]  # the particles from left to right at the first time
    _xy: NDArray[Any] | None
    _UNCOMPARED = (*Measurement._UNCOMPARED, "dated")

    @property
    def groups(self) -> list[list[int]]:
        """The particles of each group."""
        return [np.flatnonzero(self.labels == label).tolist() for label in range(len(self._loops))]

    @property
    def strays(self) -> list[int]:
        """The particles that were set aside."""
        return list(self._strays)

    @property
    def loops(self) -> list[Loop]:
        """A loop round each group."""
        return list(self._loops)

    @property
    def ids(self) -> list[TrackId]:
        """The id of each particle."""
        return list(self._ids)

    def _named(self, particles: list[int]) -> str:
        return f"{len(particles)}: {listed([self._ids[particle] for particle in particles])}"

    def _lines(self) -> dict[str, str]:
        lines = {"Verdict": _VERDICTS[self.verdict]}
        lines |= {f"Group {label}": self._named(group) for label, group in enumerate(self.groups)}
        if self._strays:
            lines["Strays"] = self._named(self.strays)
        return lines | {"In no group": f"{(self.labels < 0).sum()} of {len(self.labels)}"}

    def _outlines(self, start: NDArray[Any]) -> dict[int, NDArray[np.float64]]:
        positions = np.array(start.T[self._lineup[~np.isin(self._lineup, self._strays)]], np.float64, order="C")
        outlines = {}
        for label, loop in enumerate(self._loops):
            try:
                outlines[label] = receive(api.loop_taut(loop, positions))[:, 1:]
            except LimitError:
                warn(f"The loop of group {label} is too long to draw.", "loop:plot:toolarge")
        return outlines

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the particles and the loops at the first time, and the start of some paths, coloured by group.

        Parameters
        ----------
        ax
            The axes; by default the current ones.

        Returns
        -------
        Axes

        Examples
        --------
        >>> ax = bl.coherent(bl.taffy("4rods")).plot()
        """
        from ._drawing.groups import draw_groups

        if self._xy is None:
            raise InputError(
                "These groups were found without paths in memory, so there are none to draw.", "coherent:nopaths"
            )
        return draw_groups(self._xy, self.labels, self.strays, self._outlines(self._xy[0]), self._units, ax)


@_options.takes(_options.Options)
def coherent(
    source: Any,
    t: ArrayLike | None = None,
    *,
    strays: float = 0.05,
    progress: bool = False,
    **options: "Unpack[_options.Options]",
) -> Groups:
    """Do what ``braidlab groups`` does: find the particles inside loops that hardly grow.

    This is the method of Allshouse and Thiffeault (2012). Each group is proved slow; that there is none is not
    proved. A group must hold for most of the run.

    Parameters
    ----------
    source
        A `DataBraid`, trajectories, tracks, a DataFrame or files. Ties are resolved.
    t
        The time of each step of an array; by default 1, 2, ...
    strays
        The share of the particles that may be set aside, rounded down.
    progress
        Show a bar on standard error if the call takes long.

    Returns
    -------
    Groups

    Examples
    --------
    >>> left, right = bl.braid([1, -2] * 40), bl.braid([1, 1])
    >>> bl.coherent(bl.databraid(left.tensor(right, left))).groups
    [[0, 1, 2], [5, 6, 7]]
    """
    share, xy, described = real(strays, "strays", "coherent:badarg"), None, {}
    if isinstance(source, Braid) or is_chunked(source, options):
        timed = databraid(source, t, ties="resolve", progress=progress, **options)
    else:
        recording = _sources.complete(source, t, options)
        timed, xy, described = _databraid_of(recording, 0.0, "resolve"), recording.frames(), recording.described()
    with progress_bar(progress, "coherent"):
        verdict, groups, aside, loops = api.databraid_coherent(timed, share)
    return Groups(
        verdict=list(_VERDICTS)[verdict],
        labels=_labels(receive_lists(groups, -1), timed),
        _strays=tuple(receive_vector(aside).tolist()),
        _loops=tuple(map(Loop, receive(loops))),
        _ids=tuple(timed._names()),
        _lineup=timed.particles,
        _xy=xy,
        **described,
    )


def _labels(groups: list[list[int]], timed: Any) -> NDArray[np.int64]:
    labels = np.full(len(timed._names()), -1, np.int64)
    for label, group in enumerate(groups):
        labels[group] = label
    return frozen(labels)
