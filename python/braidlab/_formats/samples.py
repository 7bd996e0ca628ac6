"""What every format gives, and what `Tracks` holds."""

import dataclasses
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._arguments import Period
from .._native import api
from .._native.arrays import frozen, stacked
from .._text import TrackId
from .._units import FRAME

if TYPE_CHECKING:
    from pandas import DataFrame

Columns = tuple[NDArray[np.int64], NDArray[np.float64], NDArray[Any], NDArray[Any]]
Clock = tuple[float | None, float]  # the seconds since 1970 at which times start, if that is known, and in their unit


class Epoch(NamedTuple):
    """When a file's times start."""

    calendar: str
    seconds: float  # since 1970 in that calendar


@dataclasses.dataclass
class Samples:
    """Rows of positions. Row r has, at time t[r], the tracks from track[r] on, in xy[r] as (2, width).

    A table has a width of 1. An array of frames has all its tracks in each row, and so is not copied.
    """

    ids: list[TrackId] | None  # None for one track without a name
    track: NDArray[np.int64]
    t: NDArray[np.float64]
    xy: NDArray[Any]
    lines: NDArray[np.int64] | range  # of each row, in its file
    files: tuple[tuple[int, str], ...]  # the first row of each, and how to name a line of it
    dated: bool = False  # the times are seconds since 1970
    clock: Clock | None = None
    epoch: Epoch | None = None
    has_stated_times: bool = False  # in place of its count of frames
    period: Period | None = None  # of the box that the file declares
    corner: tuple[float, float] = (0, 0)  # of that box
    time_unit: str | None = None
    length_unit: str | None = None
    surface: int = api.FLAT  # what the library found x and y to be, if it has mended them before
    is_mended: bool = False  # so that nothing is to be guessed again
    on_earth: bool = False  # x and y are called longitude and latitude
    has_own_name: bool = True  # or else the name of a lone track may be one that a device gives them all
    has_points: bool = False  # the format has used the options point and min_score

    @classmethod
    def of_rows(cls, ids: list[TrackId] | None, *columns: NDArray[Any], dated: bool = False) -> "Samples":
        """From the columns track, t, x and y."""
        track, t, x, y = columns
        return cls(ids, track, t, stacked(x, y).T[:, :, None], range(len(t)), ((0, "row"),), dated)

    @classmethod
    def of_frames(cls, ids: Iterable[TrackId], t: NDArray[Any], xy: NDArray[Any], dated: bool = False) -> "Samples":
        """From an array (steps, 2, n)."""
        return cls(list(ids), np.zeros(len(t), np.int64), t, xy, range(len(t)), ((0, "step"),), dated)

    @property
    def width(self) -> int:
        """The number of tracks in a row."""
        return int(self.xy.shape[2])

    @property
    def is_frames(self) -> bool:
        """Whether each row has every track."""
        return self.width != 1 or (self.ids == [0] and self.files == ((0, "step"),))

    def columns(self) -> Columns:
        """The track, t, x and y of every sample, row by row."""
        if self.width == 1:
            return self.track, self.t, self.xy[:, 0, 0], self.xy[:, 1, 0]
        api.context_reserve(40.0 * self.xy.size, "The tracks")
        track = (self.track[:, None] + np.arange(self.width)).ravel()
        return track, np.repeat(self.t, self.width), self.xy[:, 0].ravel(), self.xy[:, 1].ravel()

    def as_table(self) -> "Samples":
        """A row for each sample."""
        if self.width == 1:
            return self
        track, t, x, y = self.columns()
        lines = np.repeat(self.lines, self.width)
        files = tuple((first * self.width, name) for first, name in self.files)
        xy = np.stack([x, y], dtype=np.float64).T[:, :, None]
        return dataclasses.replace(self, track=track, t=t, xy=xy, lines=lines, files=files)

    def as_frames(self) -> "Samples | None":
        """A table that has every track at each of some rising times, by times or by tracks, as a view of frames."""
        n = len(self.ids or ())
        if self.width > 1 or n < 2 or len(self.t) % n:
            return None
        order: Literal["C", "F"] = "C" if self.track[1] else "F"
        track, t = (column.reshape(-1, n, order=order) for column in (self.track, self.t))
        if (track != np.arange(n)).any() or (t != t[:, :1]).any() or not (np.diff(t[:, 0]) > 0).all():
            return None
        xy = self.xy[:, :, 0].reshape(-1, n, 2, order=order).swapaxes(1, 2)
        frames = Samples.of_frames(self.ids or (), np.array(t[:, 0], np.float64), frozen(xy))
        return dataclasses.replace(
            self, track=frames.track, t=frames.t, xy=frames.xy, lines=frames.lines, files=frames.files
        )

    def place(self, sample: int) -> str:
        """Where a sample of `columns` stands, as the user knows it."""
        row = sample // self.width
        return f"{next(name for first, name in reversed(self.files) if first <= row)} {self.lines[row]}"

    def to_dataframe(self) -> "DataFrame":
        """A row for each sample."""
        import pandas as pd

        track, t, x, y = self.columns()
        time = pd.to_datetime(np.round(t * 1e6), unit="us", utc=True) if self.dated else t
        return pd.DataFrame({"id": pd.Series(self.ids).to_numpy()[track], "time": time, "x": x, "y": y})

    def only(self, kept: NDArray[np.bool_]) -> "Samples":
        """Some rows of a table, and the tracks that they have."""
        used, track = np.unique(self.track[kept], return_inverse=True)
        before = np.concatenate([[0], np.cumsum(kept)])
        return dataclasses.replace(
            self,
            ids=self.ids and [self.ids[k] for k in used if k >= 0],
            track=track - int(len(used) > 0 and used[0] < 0),
            t=self.t[kept],
            xy=self.xy[kept],
            lines=np.asarray(self.lines)[kept],
            files=tuple((int(before[first]), name) for first, name in self.files),
        )


@dataclasses.dataclass
class Poses:
    """What a pose format gives. Row r has the points of the animal track[r] at time t[r], in xy[r] as (2, points)."""

    animals: list[TrackId] | None  # None for one without a name
    points: list[str]
    track: NDArray[np.int64]
    t: NDArray[np.float64]
    xy: NDArray[np.float64]
    scores: NDArray[np.float64]  # (rows, points); NaN where there is none
    lines: NDArray[np.int64]
    line_word: str
    dated: bool = False
    time_unit: str | None = FRAME
