"""Many small scenes at once: their braids, their classes and their windings."""

import functools
import math
import operator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import choice, length_measure, numeric, real
from ._native import api
from ._native.arrays import frozen, receive, receive_vector
from ._native.call import Paths
from ._native.paths import as_paths, as_steps
from ._stored import Record
from .braids import Braid, log_base
from .errors import InputError

_BAD = "batch:badarg"


class BraidBatch(Record):
    """The braids of many scenes. Make one with `braid_batch`. ``batch[k]`` is the `Braid` of scene k.

    Attributes
    ----------
    lengths
        The number of crossings in each scene.
    n
        The number of particles, counting those that are absent from some scenes.
    """

    _UNCOMPARED = ("_starts",)
    lengths: NDArray[np.int64]
    n: int
    _words: NDArray[np.int32]
    _strings: NDArray[np.int32]

    @functools.cached_property
    def _starts(self) -> NDArray[np.int64]:
        return frozen(np.cumsum(self.lengths) - self.lengths)

    @property
    def _parts(self) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
        return self._words, self.lengths, self._strings

    @property
    def ok(self) -> NDArray[np.bool_]:
        """Whether each scene has a braid."""
        return frozen(self._strings > 0)

    def __len__(self) -> int:
        return len(self.lengths)

    def __getitem__(self, scene: int) -> Braid:
        k = range(len(self))[operator.index(scene)]
        if not self._strings[k]:
            raise InputError(f"Scene {k} has no braid. With errors='raise', braid_batch says why.", "batch:masked")
        return Braid(self._words[self._starts[k] :][: self.lengths[k]], int(self._strings[k]))

    def __repr__(self) -> str:
        return f"<BraidBatch: {len(self)} scenes of {self.n} particles, with {len(self._words)} crossings>"

    def classes(self) -> NDArray[np.int64]:
        """Sort the scenes by their braids.

        Returns
        -------
        ndarray
            Labels from 0, in order of first appearance, which are equal exactly if the braids are. A scene that is
            not `ok` has -1.

        Examples
        --------
        >>> left, right = bl.braid([1, 2, 1]).paths(), bl.braid([2, 1, 2]).paths()
        >>> bl.braid_batch([left, left[::-1], right]).classes().tolist()
        [0, 1, 0]
        """
        return receive_vector(api.batch_classes(*self._parts))

    def writhe(self) -> NDArray[np.int64]:
        """The sum of the signs of each scene's crossings.

        Returns
        -------
        ndarray

        Examples
        --------
        >>> bl.braid_batch([bl.braid([1, 2]).paths()]).writhe().tolist()
        [2]
        """
        return receive_vector(api.batch_writhe(*self._parts))

    def perm(self) -> NDArray[np.int64]:
        """`Braid.perm` of each scene.

        Returns
        -------
        ndarray
            (scenes, n). A scene with fewer strings has 0 in the rest of its row.

        Examples
        --------
        >>> bl.braid_batch([bl.braid([1, 2]).paths()]).perm().tolist()
        [[2, 3, 1]]
        """
        return receive(api.batch_perm(*self._parts, self.n)).reshape(len(self), self.n)

    def complexity(self, length: str = "intaxis", base: float = math.e) -> NDArray[np.float64]:
        """`Braid.complexity` of each scene, or NaN if it is not `ok`.

        Parameters
        ----------
        length
            How loops are measured: "intaxis", "minlength" or "l2norm".
        base
            The base of the logarithm.

        Returns
        -------
        ndarray

        Examples
        --------
        >>> float(bl.braid_batch([bl.braid([1, -2]).paths()]).complexity()[0]) == bl.braid([1, -2]).complexity()
        True
        """
        return receive_vector(api.batch_complexity(*self._parts, length_measure(length), log_base(base)))


def _is_batch(array: NDArray[Any]) -> bool:
    return array.ndim == (3 if array.dtype.kind == "c" else 4)


def _scenes(array: NDArray[Any], layout: str | None) -> tuple[Paths, int, int]:
    """The first scene, how many there are, and their stride. They are copied only if their type needs it."""
    if not _is_batch(array):
        raise InputError(
            f"Scenes must be (scenes, steps, 2, n) or complex (scenes, steps, n), not {array.shape}.", _BAD
        )
    first = as_steps(array[0] if len(array) else np.zeros(array.shape[1:], array.dtype), layout)
    if array.size and (not np.may_share_memory(first, array) or array.strides[0] % first.itemsize):
        return _scenes(array.astype(complex if array.dtype.kind == "c" else float), layout)
    return as_paths(first), len(array), array.strides[0] // first.itemsize


def braid_batch(xy: ArrayLike, *, angle: float = 0.0, layout: str | None = None, errors: str = "raise") -> BraidBatch:
    """Make the braid of each of many scenes, on all cores. Each is that of ``databraid(scene, ties="resolve")``.

    A particle that is NaN throughout a scene is absent from it, as in a padded data set.

    Parameters
    ----------
    xy
        (scenes, steps, 2, n), or complex (scenes, steps, n). It is read in place.
    angle
        The angle of the projection line, in radians.
    layout
        Another order of the axes within a scene, such as "tpc". The scenes come first.
    errors
        "raise" names the first scene that has no braid, as after a collision. "mask" marks it as not `ok`.

    Returns
    -------
    BraidBatch

    Examples
    --------
    >>> batch = bl.braid_batch([bl.braid([1, -2]).paths(), bl.braid([2, 1]).paths()])
    >>> batch[1], batch.lengths.tolist()
    (Braid([2, 1], n=3), [2, 2])
    """
    first, count, stride = _scenes(numeric(xy, "Scenes", _BAD), layout)
    masked = choice(errors, ("raise", "mask"), "errors", _BAD) == 1
    found = api.scenes_batch(first, count, stride, real(angle, "angle", "databraid:expectedFinite"), masked)
    words, lengths, strings = map(receive_vector, found)
    return BraidBatch(lengths=lengths, n=first.particles, _words=words, _strings=strings)


def winding(xy: ArrayLike, *, series: bool = False, layout: str | None = None) -> NDArray[np.float64]:
    """How many turns each pair of particles makes round each other, clockwise, as real numbers.

    Parameters
    ----------
    xy
        Trajectories, or many scenes of them as for `braid_batch`. A particle that is NaN throughout a scene gets NaN.
    series
        Give the turns up to every step, and not only the last.
    layout
        Another order of the axes within a scene, such as "tpc".

    Returns
    -------
    ndarray
        (n, n) by the particles' own numbers, after an axis for the scenes and one for the steps, if there are those.

    Examples
    --------
    >>> bl.winding(np.array([[0, 1], [0, -1j]])).tolist()
    [[0.0, 0.25], [0.25, 0.0]]
    """
    array = numeric(xy, "Trajectories", "winding:badarg")
    is_batch = _is_batch(array)
    first, count, stride = _scenes(array, layout) if is_batch else (as_paths(as_steps(array, layout)), 1, 0)
    turns = receive_vector(api.scenes_winding(first, count, stride, bool(series)))
    return turns.reshape([count] * is_batch + [first.steps] * bool(series) + [first.particles] * 2)
