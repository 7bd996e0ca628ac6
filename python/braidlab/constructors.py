"""The functions that make braids from whatever a caller has: words, names, trajectories or other braids."""

import contextlib
import os
import re
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _knots, _options, _sources
from ._arguments import generator, numeric, real, resolves, vector, whole, whole_vector
from ._chunked import chunked_databraid, is_chunked
from ._native import api
from ._native.context import progress_bar
from ._native.paths import as_paths, as_steps
from ._text import read_word
from .annbraids import AnnBraid
from .braids import Braid
from .cfbraids import CFBraid
from .databraids import DataBraid, as_times
from .errors import InputError, InputTypeError
from .trajectories import draws

if TYPE_CHECKING:
    from typing_extensions import Unpack

_BAD = "braid:braid:badarg"
_DISTRIBUTIONS = dict.fromkeys(("random", "rand"), api.UNIFORM) | dict.fromkeys(
    ("normal", "norm", "binom", "binomial"), api.BINOMIAL
)


def _unwritten(source: Any) -> Any:
    """A source, with a word that is written as text made a list."""
    word = read_word(source) if isinstance(source, str) else None
    return source if word is None else word


def _is_name(source: Any) -> bool:
    """Whether a source names a braid and not a file. One of our names wins over a file that has it too."""
    if not isinstance(source, str) or re.search(r"[./\\*]", source):
        return False
    if not os.path.exists(source) or source.lower() in _DISTRIBUTIONS:
        return True
    for numbers in ([], [5]):
        with contextlib.suppress(InputError):
            api.braid_named(source, np.array(numbers, np.int64))
            return True
    return False


def _as_word(source: Any, layout: str | None, identifier: str) -> NDArray[Any] | None:
    """The generators, or None if the source is trajectories."""
    if layout is not None or _sources.is_tracks(source):
        return None
    array = numeric(source, "A word or trajectories", identifier)
    return None if array.ndim > 1 or array.dtype.kind == "c" else array


def _angle(angle: float | None) -> float:
    return 0.0 if angle is None else real(angle, "angle", "databraid:expectedFinite")


def _second(positional: tuple[Any, ...], keyword: Any, name: str, **unused: Any) -> Any:
    """The one argument that may follow the source, by position or by name."""
    if len(positional) + (keyword is not None) > 1:
        raise InputTypeError(f"Too many arguments: only {name} may follow.", _BAD)
    if misplaced := [key for key, value in unused.items() if value is not None]:
        raise InputTypeError(f"{misplaced[0]} does not apply to this kind of braid.", _BAD)
    return positional[0] if positional else keyword


def _named(name: str, given: tuple[Any, ...], seed: Any, rng: Any) -> Braid:
    if _knots.is_beyond_library(name) and not given:
        return Braid(_knots.word_of(name))
    numbers = [whole(number, f"Each number of {name}", _BAD, 0) for number in given]
    if (distribution := _DISTRIBUTIONS.get(name.lower())) is None:
        return Braid._of(api.braid_named(name, np.array([min(number, 2**62) for number in numbers], np.int64)))
    if len(numbers) != 2:
        raise InputError(f"{name} needs two numbers: the strings and the length.", _BAD)
    uniform = draws(generator(seed, rng, _BAD), 2 * numbers[1], "The random braid")
    return Braid._of(api.braid_random(numbers[0], distribution, uniform))


def _from_code(code: ArrayLike, source: Any, n: int | None) -> Braid:
    bad = "braid:pd:badcode"
    rows = numeric(code, "A planar diagram code", bad)
    if not (isinstance(source, tuple) and not source) or n is not None:
        raise InputTypeError("With pd, give no word and no number of strings.", _BAD)
    if rows.size and (rows.ndim != 2 or rows.shape[1] != 4):
        raise InputError(f"A planar diagram code has four arcs for each crossing, not the shape {rows.shape}.", bad)
    return Braid._of(api.braid_from_code(whole_vector(rows.ravel(), np.int64, "The arcs", bad)))


def braid(
    source: Any = (),
    *arguments: Any,
    n: int | None = None,
    angle: float | None = None,
    layout: str | None = None,
    ties: str = "error",
    seed: Any = None,
    rng: Any = None,
    pd: ArrayLike | None = None,
    progress: bool = False,
) -> Braid:
    """Make a braid.

    - ``braid([1, -2], n=None)``, ``braid("1 -2")``: from a word.
    - ``braid(xy, angle=0.0)``: from trajectories, (steps, 2, n) or complex (steps, n), or from tracks, a
      DataFrame or files. It warns if they do not close.
    - ``braid("halftwist", 5)``, ``braid("8_21")``, ``braid("random", 5, 10, seed=1)``: by name. Knots
      past 8_21, such as ``braid("12n_156")``, need the extra ``knots``.
    - ``braid(pd=code)``: a braid that closes to a diagram.
    - ``braid(other)``: from a DataBraid, an AnnBraid or a CFBraid.

    Parameters
    ----------
    source
        One of the above.
    *arguments
        `n` after a word, `angle` after trajectories, or the numbers of a name.
    n
        The number of strings; by default as few as the word needs.
    angle
        The angle of the projection line, in radians.
    layout
        The order of an array's axes, by the letters t, c and p; by default "tcp".
    ties
        "error", or "resolve" to order equal projections by the other coordinate. Tracks resolve them.
    seed
        A seed for random draws.
    rng
        A NumPy generator to draw from, in place of `seed`.
    pd
        A planar diagram code, as `Link.pd_code` gives one.
    progress
        Show a bar on standard error if the call takes long.

    Returns
    -------
    Braid

    Examples
    --------
    >>> print(bl.braid("1 -2"), bl.braid(bl.taffy("3rods")))
    < 1 -2 > < -2  1  1 -2 >
    """
    if pd is not None:
        return _from_code(pd, source, _second(arguments, n, "n", angle=angle, layout=layout))
    if _is_name(source := _unwritten(source)):
        _second((), None, "numbers", angle=angle, layout=layout)
        return _named(source, arguments if n is None else (n, *arguments), seed, rng)
    if isinstance(source, CFBraid):
        source = source.braid()
    if isinstance(source, Braid):
        plain = source if type(source) is Braid else Braid._of(api.braid_power(source, 1))
        n = _second(arguments, n, "n", angle=angle, layout=layout)
        return plain if n is None else Braid(plain.word, n)
    if (word := _as_word(source, layout, _BAD)) is not None:
        return Braid(word, _second(arguments, n, "n", angle=angle))
    angle = _angle(_second(arguments, angle, "angle", n=n))
    with progress_bar(progress, "crossings"):
        if not _sources.is_tracks(source, layout):
            return Braid._of(api.braid_from_paths(as_paths(as_steps(source, layout)), angle, resolves(ties)))
        resolves(ties)  # tracks resolve them whatever it says, but it must be a valid word
        return Braid._of(_sources.recording(source, None, {"layout": layout}).run(api.recording_braid, angle, True))


@_options.takes(_options.Options)
def databraid(
    source: Any,
    t: ArrayLike | None = None,
    *,
    tcross: ArrayLike | None = None,
    angle: float = 0.0,
    ties: str | None = None,
    progress: bool = False,
    **options: "Unpack[_options.Options]",
) -> DataBraid:
    """Make a braid whose crossings have times.

    - ``databraid(xy, t=None)``: from trajectories. The chunks of a Dask array become tasks on the active scheduler.
    - ``databraid(tracks)``: from tracks, a DataFrame or files. They are aligned, with a warning if anything is
      dropped or filled, and the tolerance is scaled to them unless it was set.
    - ``databraid(word_or_braid, tcross=None)``.

    Parameters
    ----------
    source
        One of the above.
    t
        The time of each step of an array; by default 1, 2, ...
    tcross
        The time of each generator of a word; by default 1, 2, ...
    angle
        The angle of the projection line, in radians.
    ties
        "error", or "resolve" to order equal projections by the other coordinate. Tracks resolve them.
    progress
        Show a bar on standard error if the call takes long.

    Returns
    -------
    DataBraid

    Examples
    --------
    >>> rows = {"id": list("aabb"), "t": [0, 2, 0, 2], "x": [0, 2, 1, 1], "y": [1, 1, 0, 0]}
    >>> bl.databraid(pd.DataFrame(rows))
    DataBraid([1], n=2, tcross=[1.0])
    """
    layout = options.get("layout")
    if is_chunked(source, options):
        times = _second((), t, "t", tcross=tcross)
        return chunked_databraid(source, times, _angle(angle), resolves(ties or "error"), options)
    source = _unwritten(source)
    word = source if isinstance(source, Braid) else _as_word(source, layout, "databraid:databraid:badarg")
    if word is not None:
        _sources.refuse("a word", _options.given(options) | {"layout": None})
        times = _second(() if t is None else (t,), tcross, "tcross")
        return word if isinstance(word, DataBraid) and times is None else DataBraid(word, times)
    times = _second((), t, "t", tcross=tcross)
    with progress_bar(progress, "crossings"):
        if options.keys() <= {"layout"} and not _sources.is_tracks(source, layout):
            # A plain array needs no recording, whose cost would show in a small call.
            paths = as_paths(as_steps(source, layout))
            return DataBraid._of_paths(
                paths, as_times(times), _angle(angle), resolves("error" if ties is None else ties)
            )
        recording = _sources.complete(source, times, options)
        is_tracks = not recording.is_bare
        found = recording.run(api.recording_databraid, _angle(angle), is_tracks if ties is None else resolves(ties))
    return DataBraid._of(found)._named(recording.ids() if is_tracks else None, recording.log)


def annbraid(
    source: Any = (),
    *arguments: Any,
    nann: int | None = None,
    center: ArrayLike | None = None,
    layout: str | None = None,
    seed: Any = None,
    rng: Any = None,
    progress: bool = False,
) -> AnnBraid:
    """Make a braid on an annulus.

    - ``annbraid(word, nann=None)``: from a word in the annular generators.
    - ``annbraid(b)``: a plain braid with the fixed string added.
    - ``annbraid("random", nann, length, seed=1)``.
    - ``annbraid(xy, center=(0, 0))``: from trajectories, with strings numbered clockwise from
      the negative x axis. The word is that seen from a frame that turns with the particles; it
      warns if that leaves out more than full twists.

    Parameters
    ----------
    source
        One of the above. Trajectories may also be tracks, a DataFrame or files.
    *arguments
        `nann` after a word, `center` after trajectories, or the numbers of a name.
    nann
        The number of moving strings.
    center
        The fixed point, as (x, y) or a complex number.
    layout
        The order of an array's axes, by the letters t, c and p; by default "tcp".
    seed
        A seed for random draws.
    rng
        A NumPy generator to draw from, in place of `seed`.
    progress
        Show a bar on standard error if the call takes long.

    Returns
    -------
    AnnBraid

    Examples
    --------
    >>> print(bl.braid(bl.annbraid([1, -2])))
    < 1  2  2 -1 -2 -2 >
    """
    bad = "annbraid:annbraid:badarg"
    if _is_name(source := _unwritten(source.removesuffix(">*") if isinstance(source, str) else source)):
        given = arguments if nann is None else (nann, *arguments)
        if source.lower() not in ("random", "rand") or len(given) != 2:
            raise InputError("The only name is 'random', with nann and a length.", "annbraid:annbraid:badstrarg")
        return AnnBraid(_named(source, (whole(given[0], "nann", bad, 1) + 1, given[1]), seed, rng).word, given[0])
    if isinstance(source, Braid):
        nann = _second(arguments, nann, "nann", center=center)
        return AnnBraid(source.word, source.n - isinstance(source, AnnBraid) if nann is None else nann)
    if (word := _as_word(source, layout, bad)) is not None:
        return AnnBraid(word, _second(arguments, nann, "nann", center=center))
    center = _second(arguments, center, "center", nann=nann)
    if center is None or isinstance(center, complex):
        center = (0, 0) if center is None else (center.real, center.imag)
    if len(point := vector(center, "center", bad)) != 2:
        raise InputError("center must be a point (x, y).", bad)
    with progress_bar(progress, "crossings"):
        recording = _sources.recording(source, None, {"layout": layout})
        return AnnBraid._of(recording.run(api.recording_annbraid, *point.astype(float)))


def cfbraid(source: Any = (), n: int | None = None, *, progress: bool = False) -> CFBraid:
    """The left Garside normal form of a word or a braid.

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
    CFBraid

    Examples
    --------
    >>> print(bl.cfbraid([1, -2]))
    < D^-1 . 2 . 2  1 >
    """
    if isinstance(source, CFBraid) and n is None:
        return source
    with progress_bar(progress, "normal form"):
        return CFBraid(braid(source, n=n))
