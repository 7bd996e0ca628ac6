"""The groups of particles that move together."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _options, _sources
from ._arguments import choice, period_sides, real
from ._chunked import chunked_clock, is_chunked
from ._native import api
from ._native.arrays import frozen, receive, receive_lists, receive_text, receive_vector
from ._native.context import progress_bar
from ._native.library import Handle
from ._native.paths import as_paths
from ._reports import Measurement
from ._text import TrackId, listed
from .braids import Braid
from .constructors import databraid
from .databraids import DataBraid
from .errors import InputError, LimitError, warn
from .loops import Loop
from .notices import Notice
from .settings import conventions

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from typing_extensions import Unpack

_VERDICTS = ("found", "none", "too short")
_METHODS = ("auto", "loops", "map")
_BAD = "coherent:badarg"
_LOOPS_FIRST = 500  # up to this many particles, as bl_grouping says


class Groups(Measurement):
    """What `coherent` finds. Its `str` is the command's report. It refers to the trajectories, to draw them.

    Attributes
    ----------
    verdict, meaning
        "found", "none", or "too short" if the motion stretches too little to tell. And that in plain words.
    longer
        If it is too short, about how many times as long the run must be; else NaN.
    method
        "loops" or "map": the one that gave the answer.
    groups
        The particles of each, from 0, the largest group first.
    labels
        For each particle the index of its group, or -1.
    depth
        For each group of the map, how much less it stretches than the lowest way out of it, in natural logs. It is
        NaN for a group that loops found.
    strays
        The particles that loops set aside, because they cross from one group to another.
    loops
        A simple loop round each group at the first time, on the strings that are not strays. The map gives none in a
        periodic box, nor for over 5,000 particles.
    ids
        For tracks, the id of each particle; else its number.
    log
        A `Notice` of each thing done to the samples.
    """

    _KEYS = ("verdict", "groups", "labels", "strays", "ids", "method", "depth", "longer", "meaning")
    _UNCOMPARED = (*Measurement._UNCOMPARED, "dated", "longer", "meaning", "_sides")
    verdict: str
    meaning: str
    longer: float
    method: str
    labels: NDArray[np.int64]
    depth: NDArray[np.float64]
    log: tuple[Notice, ...]
    _strays: tuple[int, ...]
    _loops: tuple[Loop, ...]
    _ids: tuple[TrackId, ...]
    _xy: NDArray[Any] | None = None
    _sides: tuple[float, float] = (0.0, 0.0)

    @classmethod
    def _of(cls, results: Sequence[Handle], ids: Sequence[TrackId], **others: Any) -> "Groups":
        summary, groups, depths, strays, loops, meaning = results
        verdict, method, longer = receive_vector(summary).tolist()
        labels = np.full(len(ids), -1, np.int64)
        for label, group in enumerate(receive_lists(groups, -1)):
            labels[group] = label
        return cls(
            verdict=_VERDICTS[int(verdict)],
            meaning=receive_text(meaning),
            longer=longer if verdict == api.TOO_SHORT and 0 < longer < math.inf else math.nan,
            method=_METHODS[int(method)],
            labels=frozen(labels),
            depth=receive_vector(depths),
            _strays=tuple(receive_vector(strays).tolist()),
            _loops=tuple(map(Loop, receive(loops))),
            _ids=tuple(ids),
            **others,
        )

    @classmethod
    def _migrated(cls, state: dict[str, Any], version: int) -> dict[str, Any]:
        if version > 2:
            return state
        state = {name: value for name, value in super()._migrated(state, version).items() if name != "_lineup"}
        unknown = {"meaning": "", "longer": math.nan, "depth": frozen(np.full(len(state["_loops"]), math.nan))}
        return state | unknown | {"method": "loops"}

    @property
    def groups(self) -> list[list[int]]:
        """The particles of each group."""
        order = np.argsort(self.labels, kind="stable")
        starts = np.searchsorted(self.labels[order], range(len(self.depth)))
        return [group.tolist() for group in np.split(order, starts)[1:]]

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
        lines = {"Verdict": f"{self.verdict}, by {'the map' if self.method == 'map' else 'loops'}. {self.meaning}"}
        for label, (group, depth) in enumerate(zip(self.groups, self.depth, strict=True)):
            lines[f"Group {label}"] = self._named(group) + ("" if math.isnan(depth) else f"; depth {depth:.2g}")
        if self._strays:
            lines["Strays"] = self._named(self.strays)
        return lines | {"In no group": f"{(self.labels < 0).sum()} of {len(self.labels)}"}

    def _outlines(self, start: NDArray[Any]) -> dict[int, NDArray[np.float64]]:
        with conventions(braid_abs_tol=api.paths_tolerance(as_paths(start[None]))):
            lineup = databraid(start[None], ties="resolve").particles
        positions = np.array(start.T[[particle for particle in lineup if particle not in self._strays]], np.float64)
        outlines = {}
        for label, loop in enumerate(self._loops):
            try:
                outlines[label] = receive(api.loop_taut(loop, positions))[:, 1:]
            except LimitError:
                warn(f"The loop of group {label} is too long to draw.", "loop:plot:toolarge")
        return outlines

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the particles at the first time, each group in its own colour and shape.

        Groups that loops found also show those loops, and the start of some paths.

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
        outlines = self._outlines(self._xy[0]) if self.method == "loops" and self._loops else {}
        ax = draw_groups(self._xy, self.labels, self.strays, outlines, self._sides, self._units, ax)
        outcome = {
            "found": "Groups at the start",
            "none": "No groups were found",
            "too short": "Too short to find groups",
        }
        ax.set_title(outcome[self.verdict], fontsize="medium")
        return ax


def _of_braid(timed: DataBraid, share: float, progress: bool) -> Groups:
    with progress_bar(progress, "coherent"):
        return Groups._of(api.databraid_groups(timed, share), timed._names(), log=timed.log)


def _is_for_loops(source: Any, t: ArrayLike | None, method: int, options: Any) -> bool:
    """Whether the groups of a Dask array are first sought by loops, whose braid can be made chunk by chunk."""
    array, clock = chunked_clock(source, t, options)
    return method == api.LOOPS or (method == api.BEST and array.shape[-1] <= _LOOPS_FIRST and clock.period is None)


@_options.takes(_options.Options)
def coherent(
    source: Any,
    t: ArrayLike | None = None,
    *,
    method: str = "auto",
    strays: float = 0.05,
    progress: bool = False,
    **options: "Unpack[_options.Options]",
) -> Groups:
    """Do what ``braidlab groups`` does: find the particles that stay together while the lines around them stretch.

    A group holds within this window, not for ever. That there is none is not proved.

    Parameters
    ----------
    source
        A `DataBraid`, trajectories, tracks, a DataFrame or files. Ties are resolved.
    t
        The time of each step of an array; by default 1, 2, ...
    method
        "map" takes the calm islands of `stretch_map`. "loops" takes the particles inside loops that hardly grow
        (Allshouse and Thiffeault, 2012): it also finds cells that are stirred inside, but needs a far longer run, and
        no box. "auto" tries loops on up to 500 particles; if the run is too short, the map; and if that has no
        islands, loops on up to 5,000.
    strays
        The share of the particles that loops may set aside, rounded down.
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
    share, code = real(strays, "strays", _BAD), choice(method, _METHODS, "method", _BAD)
    if isinstance(source, Braid):
        if code == api.MAP:
            raise InputError("A braid has no positions, so it has no map. Give the tracks, or use loops.", _BAD)
        return _of_braid(databraid(source, t, **options), share, progress)
    if is_chunked(source, options) and _is_for_loops(source, t, code, options):
        found = _of_braid(databraid(source, t, ties="resolve", **options), share, progress)
        if code == api.LOOPS or found.verdict != "too short":
            return found
    with progress_bar(progress, "coherent"):
        recording, _ = _sources.recording(source, t, options).aligned()
        results = recording.run(api.recording_coherent, code, share)
    drawn = {"_xy": recording.frames(), "_sides": period_sides(recording.period)}
    return Groups._of(results, recording.ids(), **drawn, **recording.described())
