"""Whole jobs: from a recording to its FTBE, and from a word to its invariants."""

from textwrap import shorten
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _options, _sources
from ._arguments import real
from ._native import api
from ._native.arrays import frozen, is_writable
from ._native.context import progress_bar
from ._reports import Report, plain
from ._text import TrackId, listed, span_text
from .braids import Braid
from .classifications import Classification
from .constructors import braid, databraid
from .databraids import DataBraid
from .motion import stretching
from .notices import Notice
from .tracks import AlignedTracks

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from typing_extensions import Unpack

_SHOWN_GENERATORS = 30
_DRAWN_CROSSINGS = 90
_SHOWN_PIECES = 8
_MOST_STRINGS_FOR_MINPOLY = 30  # beyond, it would fill the screen


def _word_text(b: Braid) -> str:
    return str(b) if len(b) <= _SHOWN_GENERATORS else str(Braid(b.word[:_SHOWN_GENERATORS]))[:-1] + "... >"


class Analysis(Report):
    """What `analyze` finds. Its `str` is the command's report.

    Attributes
    ----------
    n, ids, dropped
        The number of tracks kept, their ids from left to right at the start, and the ids of the others.
    start, stop
        The window.
    word, length, writhe, compact_length
        The generators, their number and the sum of their signs; and the length of `compact`.
    stretch, ftbe
        The complexity of the braid, in natural logs, and that over ``stop - start``.
    tracks, braid, compact
        The `AlignedTracks`, their `DataBraid`, and a short word for it.
    no_word
        None, or why the word was not made. Then all that needs it is None too.
    time_unit, log
        The unit that the FTBE is counted in, if it is known; and a `Notice` of each thing done to the samples.
    """

    _KEYS = ("n", "ids", "dropped", "start", "stop", "word", "length", "compact_length", "writhe", "stretch", "ftbe")
    tracks: AlignedTracks
    braid: DataBraid | None
    compact: Braid | None
    writhe: int | None
    stretch: float
    no_word: str | None = None
    _lineup: tuple[TrackId, ...]  # if there is no word
    _angle: float
    log: tuple[Notice, ...]
    _UNCOMPARED = ("log",)

    @classmethod
    def _migrated(cls, state: dict[str, Any], version: int) -> dict[str, Any]:
        return {"log": state["tracks"].log} | state

    @property
    def time_unit(self) -> str | None:
        """That of the tracks."""
        return self.tracks.time_unit

    @property
    def n(self) -> int:
        """The number of tracks kept."""
        return len(self.tracks._ids)

    @property
    def ids(self) -> list[TrackId]:
        """The tracks kept, from left to right at the start."""
        return list(self._lineup) if self.braid is None else self.braid.ids

    @property
    def dropped(self) -> list[TrackId]:
        """The other tracks."""
        return self.tracks.dropped

    @property
    def start(self) -> float:
        """The start of the window."""
        return float(self.tracks.t[0])

    @property
    def stop(self) -> float:
        """The end of the window."""
        return float(self.tracks.t[-1])

    @property
    def word(self) -> NDArray[np.int32] | None:
        """The generators."""
        return None if self.braid is None else self.braid.word

    @property
    def length(self) -> int | None:
        """The number of crossings."""
        return None if self.braid is None else len(self.braid)

    @property
    def compact_length(self) -> int | None:
        """The length of the compacted word."""
        return None if self.compact is None else len(self.compact)

    @property
    def ftbe(self) -> float:
        """The stretch over the length of the window."""
        return self.stretch / (self.stop - self.start)

    def _keys(self) -> tuple[str, ...]:
        return (*self._KEYS, *["no_word"] * bool(self.no_word), "time_unit", "log")

    def _word_lines(self) -> dict[str, str]:
        if self.compact is None:
            return {"No word": str(self.no_word)}
        return {
            "Crossings": f"{self.length}, with writhe {self.writhe}",
            "Compacted": f"{self.compact_length}: {_word_text(self.compact)}",
        }

    def _lines(self) -> dict[str, str]:
        return {
            "Tracks": f"{self.n} of {self.n + len(self.dropped)}, from left to right: {listed(self.ids)}",
            "Window": f"{span_text(self.tracks.t, self.tracks.dated)}, {len(self.tracks.t)} times",
            **self._word_lines(),
            "Stretch": f"{self.stretch:.6g} (natural log)",
            "FTBE": f"{self.ftbe:.6g} {self.tracks._units.rate}",
        }

    def plot(self, figure: "Figure | None" = None) -> "Figure":
        """Draw the paths, the stretch against time, and the braid of the tracks that are in colour.

        Parameters
        ----------
        figure
            An empty figure; by default a new one.

        Returns
        -------
        Figure

        Examples
        --------
        >>> figure = bl.analyze(bl.taffy("4rods")).plot()
        """
        from ._drawing import canvas, series

        figure = canvas.figure((11, 7.5)) if figure is None else figure
        panels = figure.subplot_mosaic([["paths", "stretch"], ["braid", "braid"]], height_ratios=(5, 2))
        self.tracks.plot(panels["paths"]).set_title(f"Paths of {self.n:,} tracks")
        if self.braid is None:
            stretching(self.tracks).plot(panels["stretch"])
        else:
            times = np.linspace(self.start, self.stop, 600)
            series.draw_stretch(times, self.braid.stretch_series(times), self.tracks._units, panels["stretch"])
            panels["stretch"].set_ylabel("log of the loops' growth")
        panels["stretch"].set_title(f"Stretch by all {self.n:,} tracks")
        self._plot_braid(panels["braid"])
        return figure

    def _plot_braid(self, ax: "Axes") -> None:
        from ._drawing.paths import featured

        color = {particle: f"C{place}" for place, particle in enumerate(featured(self.tracks.xy))}
        if self.braid is None:
            few = databraid(
                self.tracks._with(xy=self.tracks.xy[:, :, list(color)], _ids=tuple(color)), angle=self._angle
            )
            particles = np.array(list(color))[few.particles]
        else:
            few = self.braid.subbraid(np.flatnonzero(np.isin(self.braid.particles, list(color))) + 1)
            particles = few.particles
        compact = self.compact if few.n == self.n and self.compact is not None else braid(few).compact()
        shown = Braid(compact.word[:_DRAWN_CROSSINGS], few.n)
        shown.plot(ax, [{"color": color[particle]} for particle in particles], direction="lr", packed=True, lw=1.8)
        whose = "Compacted braid" if few.n == self.n else f"Compacted braid of only the {few.n} tracks in colour"
        part = f"the first {len(shown)} of " if len(shown) < len(compact) else ""
        ax.set_title(f"{whose}: {part}{len(compact):,} crossings")


@_options.takes(_options.Options)
def analyze(
    source: Any,
    t: ArrayLike | None = None,
    *,
    angle: float = 0.0,
    progress: bool = False,
    **reading: "Unpack[_options.Options]",
) -> Analysis:
    """Do what ``braidlab analyze`` does: read and align tracks, and measure their braid.

    It warns of whatever it chose, dropped or filled in. If the word would pass a limit, it finds the FTBE without one.

    Parameters
    ----------
    source
        Files, a DataFrame, tracks, or an array in which NaN marks a missing sample.
    t
        The time of each step of an array; by default 1, 2, ...
    angle
        The angle of the projection line, in radians.
    progress
        Show a bar on standard error if the call takes long.

    Returns
    -------
    Analysis

    Examples
    --------
    >>> rows = {"id": list("aabb"), "t": [0, 2, 0, 2], "x": [0, 2, 1, 1], "y": [1, 1, 0, 0]}
    >>> print(bl.analyze(pd.DataFrame(rows)))
    Tracks      2 of 2, from left to right: a, b
    Window      0 to 2, 2 times
    Crossings   1, with writhe 1
    Compacted   1: < 1 >
    Stretch     1.09861 (natural log)
    FTBE        0.549306 per unit of time
    """
    angle = real(angle, "angle", "databraid:expectedFinite")
    with progress_bar(progress, "analyze"):
        recording = _sources.recording(source, t, reading)
        if isinstance(source, AlignedTracks) and not _options.given(reading):
            tracks = source
        else:
            tracks, recording = AlignedTracks._align(recording)
        found, compact, stretch, has_word = recording.run(api.recording_analyze, angle)
    if is_writable(tracks.xy):
        tracks = tracks._with(xy=frozen(tracks.xy.copy()))
    timed = DataBraid._of(found)._named(tracks._ids, recording.log)
    common = {"tracks": tracks, "stretch": stretch, "log": recording.log}
    if has_word:
        return Analysis(braid=timed, compact=Braid._of(compact), writhe=timed.writhe(), **common)
    why = next(str(notice) for notice in recording.log if notice.identifier == "analyze:noword")
    without = dict.fromkeys(("braid", "compact", "writhe"))
    return Analysis(no_word=why, _lineup=tuple(timed.ids), _angle=angle, **without, **common)


class Description(Report):
    """What `describe` finds. Its `str` is the command's report.

    Attributes
    ----------
    n, word, length, writhe, perm, complexity, entropy
        As the `Braid` gives them.
    compact, compact_length
        A short word for it, and its length.
    tntype
        Its Thurston-Nielsen type.
    classification
        All that `Braid.classify` gives. The JSON has its minpoly only up to 30 strings.

    The report and the JSON also have the closure's `components` and, where they are cheap, its `signature`,
    `determinant` and `jones`.
    """

    _KEYS = ("n", "word", "length", "compact", "compact_length", "writhe", "perm", "complexity", "entropy", "tntype")
    n: int
    word: NDArray[np.int32]
    length: int
    compact: NDArray[np.int32]
    compact_length: int
    writhe: int
    perm: NDArray[np.int64]
    complexity: float
    entropy: float
    tntype: str
    classification: Classification

    def to_dict(self) -> dict[str, Any]:
        """The members as plain data: what the command prints as JSON.

        Returns
        -------
        dict

        Examples
        --------
        >>> bl.describe("1 2").to_dict()["twist"]
        '1/3'
        """
        found = self.classification
        return (
            super().to_dict()
            | self._link_facts()
            | {
                "twist": str(found.twist),
                "minpoly": list(found.minpoly) if self.n <= _MOST_STRINGS_FOR_MINPOLY else None,
                "curves": None if found.curves is None else found.curves.coords.tolist(),
                "pieces": [plain(piece) for piece in found.pieces],
                "prongs": plain(found.prongs),
            }
        )

    def _link_facts(self) -> dict[str, Any]:
        link, work = Braid(self.compact, self.n).link(), self.compact_length**2
        is_small, is_tiny = work * min(self.n, 30) ** 2 < 1e8, work * 4.0 ** min(self.n, 30) < 1e10
        return {
            "components": len(link.components),
            "signature": link.signature() if is_small else None,
            "determinant": link.determinant() if is_small else None,
            "jones": str(link.jones()) if is_small and is_tiny else None,
        }

    def _structure_lines(self) -> dict[str, str]:
        found = self.classification
        lines = {"Twist": str(found.twist)}
        if found.entropy and self.n <= _MOST_STRINGS_FOR_MINPOLY:
            lines["Minpoly"] = listed(found.minpoly, _SHOWN_GENERATORS)
        if found.prongs is not None:
            inside = f"; {listed(found.prongs.interior)} inside" if found.prongs.interior else ""
            lines["Prongs"] = (
                f"{listed(found.prongs.punctures)} at punctures{inside}; {found.prongs.boundary} at the boundary"
            )
        if found.curves is not None:
            lines |= {f"Piece {k}": piece._text() for k, piece in enumerate(found.pieces[:_SHOWN_PIECES], 1)}
        if len(found.pieces) > _SHOWN_PIECES:
            lines["Pieces"] = f"{len(found.pieces)} in all"
        return lines

    def _lines(self) -> dict[str, str]:
        return {
            "Braid": f"{_word_text(Braid(self.word))} on {self.n} strings",
            "Crossings": f"{self.length}, with writhe {self.writhe}",
            "Compacted": f"{self.compact_length}: {_word_text(Braid(self.compact))}",
            "Permutation": listed(self.perm.tolist(), _SHOWN_GENERATORS),
            "Complexity": f"{self.complexity:.6g}",
            "Entropy": f"{self.entropy:.6g}",
            "Type": self.tntype,
            **self._structure_lines(),
            **{name.title(): shorten(str(fact), 100) for name, fact in self._link_facts().items() if fact is not None},
        }

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the braid.

        Parameters
        ----------
        ax
            The axes; by default the current ones.

        Returns
        -------
        Axes

        Examples
        --------
        >>> ax = bl.describe("1 -2").plot()
        """
        return Braid(self.word, self.n).plot(ax)


def describe(source: Any, n: int | None = None, *, progress: bool = False) -> Description:
    """Do what ``braidlab info`` does: give the invariants of a braid.

    Parameters
    ----------
    source
        Anything that `braid` takes.
    n
        The number of strings.
    progress
        Show a bar on standard error if the call takes long.

    Returns
    -------
    Description

    Examples
    --------
    >>> bl.describe("1 2 -3").tntype
    'pseudo-Anosov'
    """
    b = braid(source, n=n)
    compact = b.compact(progress=progress)
    found = b.classify(progress=progress)
    return Description(
        n=b.n,
        word=b.word,
        length=len(b),
        compact=compact.word,
        compact_length=len(compact),
        writhe=b.writhe(),
        perm=b.perm(),
        complexity=b.complexity(),
        entropy=found.entropy,
        tntype=found.tntype,
        classification=found,
    )
