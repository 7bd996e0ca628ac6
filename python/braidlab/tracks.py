"""Tracks as a tracker wrote them, and their alignment on one clock."""

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _options
from ._arguments import Period
from ._formats import saving
from ._formats.samples import Clock, Samples
from ._moments import seconds as seconds
from ._native import api
from ._native.arrays import frozen
from ._native.context import progress_bar
from ._options import Duration as Duration
from ._options import Moment as Moment
from ._recording import Recording, box_options
from ._text import TrackId as TrackId
from ._units import SECOND
from .errors import InputError, holding_warnings
from .notices import Logged, Notice

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame
    from typing_extensions import Unpack

# The option that overrides each guess, which cannot be taken back once tracks are read.
_GUESSES = ("missing", "geographic")


class _Mended(Logged, abstract=True):
    """Samples that the library has mended, and what it found out about them."""

    period: Period | None
    _wrapped: bool  # they are in a box whose sides are not known
    _ids: tuple[TrackId, ...]
    _clock: Clock | None = None
    _smooth: float = 0.0  # the span of a smoothing that is still to be done

    @staticmethod
    def _fields(recording: Recording) -> dict[str, Any]:
        return recording.described() | {"period": recording.period, "_wrapped": bool(recording.value(api.WRAPPED))}

    @classmethod
    def _migrated(cls, state: dict[str, Any], version: int) -> dict[str, Any]:
        if version > 2:
            return state
        state = {"period": None} | super()._migrated(state, version)
        state["_wrapped"] = bool(state.pop("_wraps", ""))
        return state

    def _described(self, samples: Samples) -> Samples:
        samples.dated, samples.clock, samples.period = self.dated, self._clock, self.period
        samples.time_unit, samples.length_unit = self.time_unit, self.length_unit
        return samples

    @property
    def _samples(self) -> Samples:
        raise NotImplementedError

    def _recording(self, options: Mapping[str, Any], samples: Samples | None = None) -> Recording:
        """The library's recording of these tracks, with a caller's further options."""
        self._check_applicable(options)
        # The library reads a table of whole frames fastest as those.
        samples = samples or self._samples.as_frames() or self._samples
        known = {
            api.DATED: self.dated,
            api.SURFACE: self._surface,
            api.WRAPPED: self._wrapped,
            api.SMOOTH: self._smooth,
        }
        stated = {api.GUESS: 0, api.BARE: 0} | box_options(self.period) | known
        with holding_warnings():  # the log says already that they are to be smoothed
            recording = Recording.of(samples).mended({}, stated)
        is_replaced = "smooth" in options and self._smooth > 0
        recording.log = tuple(each for each in self.log if not (is_replaced and each.identifier == "tracks:smoothed"))
        return recording.mended(options)

    def _check_applicable(self, options: Mapping[str, Any]) -> None:
        if "fps" in options and self.time_unit == SECOND:
            raise InputError("fps does not apply to these tracks, whose times are in seconds.", "tracks:badarg")
        for notice in self.log:
            if (name := notice._details.get("option")) in _GUESSES and options.get(name) is False:
                raise InputError(
                    f"These tracks are mended already. Read them again with {name}=False.", "tracks:badarg"
                )


class AlignedTracks(_Mended):
    """Complete trajectories on one clock.

    Attributes
    ----------
    xy
        The positions, as (steps, 2, n).
    t
        The clock: the ends of the window, and every sample time between them.
    dated
        Whether the times are seconds since 1970.
    filled
        For each kept track, how many of its positions were interpolated.
    report
        Sentences that say what was chosen, dropped or filled.
    period
        That of the tracks. Positions in a box are unwrapped.
    time_unit, length_unit, log
        Those of the tracks. The log goes on with the report.
    """

    xy: NDArray[Any]
    t: NDArray[np.float64]
    dated: bool
    filled: NDArray[np.int64]
    report: tuple[str, ...]
    period: Period | None
    time_unit: str | None
    length_unit: str | None
    log: tuple[Notice, ...]
    _dropped: tuple[TrackId, ...]
    _UNCOMPARED = (*Logged._UNCOMPARED, "_clock")

    @classmethod
    def _align(cls, recording: Recording) -> tuple["AlignedTracks", Recording]:
        """The aligned tracks as a value, and as the library has them."""
        before = len(recording.log)
        aligned, table = recording.aligned()
        (numbers, fates, filled, _, _), ids = table.T, recording.samples.ids or []
        tracks = cls(
            xy=aligned.frames(),
            t=aligned.times(),
            filled=frozen(filled[fates == api.KEPT]),
            report=tuple(map(str, aligned.log[before:])),
            _ids=tuple(ids[number] for number in numbers[fates == api.KEPT].tolist()),
            _dropped=tuple(ids[number] for number in numbers[fates != api.KEPT].tolist()),
            _clock=recording.samples.clock,
            **cls._fields(aligned),
        )
        return tracks, aligned

    @classmethod
    def _migrated(cls, state: dict[str, Any], version: int) -> dict[str, Any]:
        if version > 2:
            return state
        log = tuple(Notice(identifier="tracks:aligned", message=each, _details={}) for each in state["report"])
        return super()._migrated(state, version) | {"log": log}

    @property
    def _samples(self) -> Samples:
        return self._described(Samples.of_frames(self._ids, self.t, self.xy))

    @property
    def ids(self) -> list[TrackId]:
        """The tracks kept, in the order of `xy`."""
        return list(self._ids)

    @property
    def dropped(self) -> list[TrackId]:
        """The tracks that do not span the window, or have too long a gap in it."""
        return list(self._dropped)

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the paths.

        Parameters
        ----------
        ax
            The axes; by default the current ones.

        Returns
        -------
        Axes

        Examples
        --------
        >>> rows = {"id": list("aabb"), "t": [0, 2, 0, 2], "x": [0, 2, 1, 1], "y": [1, 1, 0, 0]}
        >>> ax = bl.read_tracks(pd.DataFrame(rows)).align().plot()
        """
        from ._drawing.paths import draw_paths

        return draw_paths(self.xy, self._ids, ax, self._units)

    def to_dataframe(self) -> "DataFrame":
        """A row for each track at each time.

        Returns
        -------
        DataFrame
            The columns are id, time, x and y. `read_tracks` reads it back.

        Examples
        --------
        >>> rows = {"id": list("aabb"), "t": [0, 2, 0, 2], "x": [0, 2, 1, 1], "y": [1, 1, 0, 0]}
        >>> bl.read_tracks(pd.DataFrame(rows)).align(stop=1).to_dataframe().shape
        (4, 4)
        """
        return self._samples.to_dataframe()

    def __repr__(self) -> str:
        return f"<AlignedTracks: {len(self._ids)} kept, {len(self._dropped)} dropped, {len(self.t)} times>"


class Tracks(_Mended):
    """Tracks that may start and stop, have gaps and keep their own clocks. Make them with `read_tracks`.

    Attributes
    ----------
    dated
        Whether the times are seconds since 1970.
    period
        The sides of their periodic box, with None for an open one; or None.
    time_unit, length_unit
        Such as "s", "day", "frame", "mm" or "degree", if the file, its dates or `fps` tell; or else None.
    log
        A `Notice` for each thing that was guessed, moved, left out or smoothed. It does not count in ``==``.
    """

    dated: bool
    period: Period | None
    time_unit: str | None
    length_unit: str | None
    log: tuple[Notice, ...]
    # The fields of Samples.
    _track: NDArray[np.int64]
    _t: NDArray[np.float64]
    _xy: NDArray[Any]
    _lines: NDArray[np.int64] | range
    _files: tuple[tuple[int, str], ...]

    @classmethod
    def _of(cls, recording: Recording, samples: Samples) -> "Tracks":
        return cls(_smooth=recording.value(api.SMOOTH), **cls._fields(recording), **cls._fields_of(samples))

    @staticmethod
    def _fields_of(samples: Samples) -> dict[str, Any]:
        return {
            "_clock": samples.clock,
            "_ids": tuple(samples.ids or ()),
            "_track": frozen(samples.track),
            "_t": frozen(samples.t),
            "_xy": frozen(samples.xy),
            "_lines": samples.lines if isinstance(samples.lines, range) else frozen(samples.lines),
            "_files": samples.files,
        }

    @property
    def _samples(self) -> Samples:
        return self._described(Samples(self.ids, self._track, self._t, self._xy, self._lines, self._files))

    @classmethod
    def _migrated(cls, state: dict[str, Any], version: int) -> dict[str, Any]:
        if version == 1:
            ids, track, t, x, y = (state[name] for name in ("_ids", "_track", "_t", "_x", "_y"))
            samples = Samples.of_frames(ids, t, x) if track is None else Samples.of_rows(list(ids), track, t, x, y)
            if track is not None:
                samples.lines, samples.files = state["_lines"], state["_files"]
            state = cls._fields_of(samples) | {"dated": state["dated"]}
        return {"_smooth": 0.0} | super()._migrated(state, version)

    @property
    def ids(self) -> list[TrackId]:
        """The names of the tracks."""
        return list(self._ids)

    def __len__(self) -> int:
        return len(self._ids)

    def __repr__(self) -> str:
        return f"<Tracks: {len(self)} tracks, {self._xy.size // 2} samples>"

    def to_dataframe(self) -> "DataFrame":
        """A row for each sample, smoothed if that was asked for.

        Returns
        -------
        DataFrame
            The columns are id, time, x and y. `read_tracks` reads it back.

        Examples
        --------
        >>> rows = {"id": list("aabb"), "t": [0, 2, 0, 2], "x": [0, 2, 1, 1], "y": [1, 1, 0, 0]}
        >>> bl.read_tracks(pd.DataFrame(rows)).to_dataframe().shape
        (4, 4)
        """
        return (self._settled({}) if self._smooth else self._samples).to_dataframe()

    @_options.takes(_options.Aligning)
    def align(
        self,
        start: Moment | None = None,
        stop: Moment | None = None,
        max_gap: Duration | None = None,
        *,
        repeats: str | None = None,
        collisions: str | None = None,
        progress: bool = False,
    ) -> AlignedTracks:
        """Keep the tracks that span a window, put them on one clock, and bridge gaps by straight lines.

        An end that is not given is that of the span common to all tracks, or if there is none, the one that keeps the
        most track-time.

        Parameters
        ----------
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        AlignedTracks

        Examples
        --------
        >>> rows = {"id": list("aabb"), "t": [0, 2, 0, 2], "x": [0, 2, 1, 1], "y": [1, 1, 0, 0]}
        >>> bl.read_tracks(pd.DataFrame(rows)).align(stop=1).xy[-1].tolist()
        [[1.0, 1.0], [1.0, 0.0]]
        """
        given = {"start": start, "stop": stop, "max_gap": max_gap, "repeats": repeats, "collisions": collisions}
        # Frames would be left as they are, and so wrapped.
        samples = None if self.period is None else self._samples.as_table()
        with progress_bar(progress, "align"), holding_warnings():
            return AlignedTracks._align(self._recording(_options.given(given), samples))[0]

    @_options.takes(_options.Aligning)
    def save(self, path: str | os.PathLike[str], **options: "Unpack[_options.Aligning]") -> None:
        """Do what ``braidlab convert`` does: write the samples as a tidy CSV, or as a .mat file for MATLAB.

        Both have id, time, x and y, and `read_tracks` reads them back. Dates become seconds since 1970. In a CSV, an id
        that a spreadsheet would take for a formula gets an apostrophe before it.

        Parameters
        ----------
        path
            A name that ends in .csv or .mat.

        Returns
        -------
        None

        Examples
        --------
        >>> import tempfile
        >>> rows = {"id": list("aabb"), "t": [0, 2, 0, 2], "x": [0, 2, 1, 1], "y": [1, 1, 0, 0]}
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     bl.read_tracks(pd.DataFrame(rows)).save(f"{folder}/tracks.mat")
        """
        saving.check_path(path)
        saving.save(self._settled(_options.given(options, _options.declared(_options.Aligning))), path)

    def _settled(self, options: Mapping[str, Any]) -> Samples:
        """The samples with every option applied."""
        samples = self._recording(options, self._samples).settled().read_back()
        samples.is_mended = not self._wrapped
        return samples
