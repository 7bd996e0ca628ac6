"""Braids as words in the Artin generators."""

import functools
import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import settings
from ._arguments import choice, instance, length_measure, positive, real, whole, whole_vector
from ._native import api
from ._native.arrays import frozen, receive, receive_row, receive_vector
from ._native.call import Owner
from ._native.context import progress_bar
from ._native.library import Handle
from ._native.paths import as_steps, receive_steps
from ._stored import Stored
from ._text import brief, spaced
from .classifications import Classification
from .cycles import Cycle
from .errors import InputError
from .laurent import alexander_of, matrix_of
from .links import Link
from .loops import Loop, loop
from .traintracks import TrainTrack

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_B = TypeVar("_B", bound="Braid")
_NOT_A_BRAID = "braid:mtimes:badobject"


def as_word(word: ArrayLike) -> NDArray[np.int32]:
    """Generators as int32. The library checks their values."""
    return whole_vector(word, np.int32, "Generators", "braid:setword:badarg")


def as_strings(strings: ArrayLike) -> NDArray[np.int64]:
    """String numbers as int64. The library checks their values."""
    return whole_vector(strings, np.int64, "Strings", "braid:subbraid:badstring")


def log_base(base: float) -> float:
    """The base of a logarithm as the library takes it."""
    return 0.0 if base == math.e else positive(base, "base", "braid:complexity:badbase")


class Braid(Owner, Stored):
    """A word on `n` strings. Make one with `braid`.

    Generator i takes string i over string i+1, clockwise, and -i is its inverse. `==` is
    equality in the braid group; `lexeq` compares words.
    """

    __slots__ = ("_n", "_word")
    _word: NDArray[np.int32]
    _WORD_NOUN = "braid"  # the handle that holds `word` as it is written
    _ANNULAR = False

    def __init__(self, word: ArrayLike = (), n: int | None = None) -> None:
        strings = 0 if n is None else whole(n, "The number of strings", "braid:setn:badarg", 1)
        self._adopt(api.braid_new(as_word(word), strings))

    def _adopt(self, handle: Handle) -> None:
        self._handles = {self._WORD_NOUN: handle}
        self._n, length = api.braid_shape(self._written())
        self._word = receive_row(self._written(), length, np.int32, api.braid_word, api.braid_view)

    @classmethod
    def _of(cls: type[_B], handle: Handle) -> _B:
        made = cls.__new__(cls)
        made._adopt(handle)
        return made

    def _written(self) -> Owner:
        return self

    def _new_handle(self, noun: str) -> Handle:
        return api.braid_new(self._word, self._n)

    def _state(self) -> dict[str, Any]:
        return {"word": self._word, "n": self._n}

    @property
    def word(self) -> NDArray[np.int32]:
        """The generators."""
        return self._word

    @property
    def n(self) -> int:
        """The number of strings."""
        return self._n

    def __len__(self) -> int:
        return len(self._word)

    def __bool__(self) -> bool:
        # Without this an empty word, such as a trivial conjugator, would pass for None.
        return True

    def __str__(self) -> str:
        return f"< {spaced([self._word.tolist()])[0] or 'e'} >"

    def __repr__(self) -> str:
        return f"Braid({brief(self._word)}, n={self._n})"

    def __eq__(self, other: object) -> bool:
        return api.braid_equal(self, other) if isinstance(other, Braid) else NotImplemented

    def __hash__(self) -> int:
        return api.braid_hash(self)

    @overload
    def __mul__(self, other: "Braid") -> "Braid": ...
    @overload
    def __mul__(self, other: Loop) -> Loop: ...
    def __mul__(self, other: "Braid | Loop") -> "Braid | Loop":
        if isinstance(other, Loop):
            return self._acts_on(other)._after(self)
        return self._then(instance(other, Braid, _NOT_A_BRAID))

    def _then(self, other: "Braid") -> "Braid":
        return Braid._of(api.braid_product(self, other))

    def _acts_on(self, target: Loop) -> Loop:
        return instance(target, Loop, _NOT_A_BRAID)

    def __pow__(self: _B, exponent: int) -> _B:
        return self._of(api.braid_power(self._written(), whole(exponent, "The exponent", "braid:mpower:badarg")))

    def inv(self: _B) -> _B:
        """The inverse.

        Returns
        -------
        Braid

        Examples
        --------
        >>> print(bl.braid([1, -2]).inv())
        < 2 -1 >
        """
        return self**-1

    def lexeq(self, other: "Braid") -> bool:
        """Whether the strings and the words are the same.

        Parameters
        ----------
        other
            Another braid.

        Returns
        -------
        bool

        Examples
        --------
        >>> bl.braid([1, 2, 1]).lexeq(bl.braid([2, 1, 2]))
        False
        """
        other = instance(other, Braid, _NOT_A_BRAID)
        return self._n == other._n and np.array_equal(self._word, other._word)

    def istrivial(self) -> bool:
        """Whether this is the identity, exactly.

        Returns
        -------
        bool

        Examples
        --------
        >>> bl.braid([1, 3, -1, -3]).istrivial()
        True
        """
        return api.braid_is_trivial(self)

    def ispure(self) -> bool:
        """Whether every string ends where it starts.

        Returns
        -------
        bool

        Examples
        --------
        >>> bl.braid([1, 1]).ispure()
        True
        """
        return api.braid_is_pure(self)

    def compare(self, other: "Braid") -> int:
        """-1, 0 or 1 as this braid is before, equal to or after `other` in Dehornoy's order.

        Parameters
        ----------
        other
            Another braid.

        Returns
        -------
        int

        Examples
        --------
        >>> bl.braid([2]).compare(bl.braid([1], 3))
        -1
        """
        return api.braid_compare(self, instance(other, Braid, _NOT_A_BRAID))

    def perm(self) -> NDArray[np.int64]:
        """The string that ends at each position.

        Returns
        -------
        ndarray

        Examples
        --------
        >>> bl.braid([1, -2]).perm().tolist()
        [2, 3, 1]
        """
        return receive_vector(api.braid_perm(self))

    def writhe(self) -> int:
        """The sum of the generators' signs.

        Returns
        -------
        int

        Examples
        --------
        >>> bl.braid([1, 1, -2]).writhe()
        1
        """
        return api.braid_writhe(self)

    def gencount(self) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        """How often each generator occurs, and the generators -(n-1)...-1, 1...n-1.

        Returns
        -------
        counts, generators
            ndarray

        Examples
        --------
        >>> print(*bl.braid([1, 1, -2]).gencount())
        [1 0 2 0] [-2 -1  1  2]
        """
        generators = np.delete(np.arange(1 - self._n, self._n), self._n - 1)
        return receive_vector(api.braid_gencount(self._written())), frozen(generators)

    def paths(
        self, start: ArrayLike | None = None, end: ArrayLike | None = None, steps: int = 9
    ) -> NDArray[np.float64]:
        """Trajectories whose braid this is. Crossings of different strings move at once.

        Parameters
        ----------
        start, end
            Positions, as (2, n) or complex. Particle k begins at ``start[:, k]``, and the braid decides who ends where.
            One that is not given is the other. By default both are 1, 2, ... on the x axis, and no two paths come
            within half that spacing.
        steps
            The samples that each crossing takes.

        Returns
        -------
        ndarray
            (samples, 2, n).

        Examples
        --------
        >>> bl.braid(bl.braid([1, -2]).paths())
        Braid([1, -2], n=3)
        """
        first, last = (
            None if frame is None else as_steps(np.array(frame, ndmin=1)[None], None)[0] for frame in (start, end)
        )
        return receive_steps(api.braid_paths(self, first, last, whole(steps, "steps", "paths:badarg", 2)))

    def winding(self) -> NDArray[np.float64]:
        """The symmetric matrix of half the signed crossings between each two strings.

        Returns
        -------
        ndarray
            An n by n matrix, in clockwise turns.

        Examples
        --------
        >>> bl.braid([1, 1]).winding().tolist()
        [[0.0, 1.0], [1.0, 0.0]]
        """
        return receive(api.braid_winding(self))

    def subbraid(self, strings: ArrayLike) -> "Braid":
        """The braid of some strings.

        Parameters
        ----------
        strings
            The strings to keep, by where they start, from 1.

        Returns
        -------
        Braid

        Examples
        --------
        >>> print(bl.braid([1, 2, -3]).subbraid([1, 2, 4]))
        < 1 -2 >
        """
        return Braid._of(api.braid_subbraid(self, as_strings(strings))[0])

    def tensor(self, *others: "Braid") -> "Braid":
        """This braid with others beside it, from left to right.

        Parameters
        ----------
        *others
            The braids to put on its right.

        Returns
        -------
        Braid

        Examples
        --------
        >>> print(bl.braid([1, -2]).tensor(bl.braid([1])))
        < 1 -2  4 >
        """
        if not others:
            raise InputError("A tensor product needs at least two braids.", "braid:tensor:badarg")
        return functools.reduce(lambda a, b: a._beside(instance(b, Braid, "braid:tensor:badarg")), others, self)

    def _beside(self, other: "Braid") -> "Braid":
        return Braid._of(api.braid_tensor(self, other))

    def compact(self, *, progress: bool = False) -> "Braid":
        """A short word for the same braid, in nearly linear time.

        Parameters
        ----------
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        Braid

        Examples
        --------
        >>> print(bl.braid([1, 3, -1, 2]).compact())
        < 3  2 >
        """
        with progress_bar(progress, "compact"):
            return Braid._of(api.braid_compact(self))

    def conjtest(self, other: "Braid", *, progress: bool = False) -> bool:
        """Whether the two are conjugate: by their canonical pieces, and cyclic sliding within those.

        Parameters
        ----------
        other
            Another braid.
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        bool

        Examples
        --------
        >>> bl.braid([1], 3).conjtest(bl.braid([2]))
        True
        """
        with progress_bar(progress, "conjtest"):
            return api.braid_is_conjugate(self, instance(other, Braid, _NOT_A_BRAID))

    def conjugator(self, other: "Braid", *, progress: bool = False) -> "Braid | None":
        """A short c with ``self == c * other * c.inv()``, or None.

        Parameters
        ----------
        other
            Another braid.
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        Braid or None

        Examples
        --------
        >>> a, b = bl.braid([1], 3), bl.braid([2])
        >>> c = a.conjugator(b)
        >>> a == c * b * c.inv()
        True
        """
        with progress_bar(progress, "conjugator"):
            found, conjugator = api.braid_conjugator(self, instance(other, Braid, _NOT_A_BRAID))
        return Braid._of(conjugator) if found else None

    def burau(self, t: Any = -1, *, progress: bool = False) -> Any:
        """The reduced Burau matrix.

        Parameters
        ----------
        t
            A number, or for an exact result a `Laurent` or a SymPy symbol. "abs" gives the product of the
            generators' matrices with their entries made positive.
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        ndarray, or a SymPy matrix

        Examples
        --------
        >>> bl.braid([1, -2]).burau(-1).tolist()
        [[1.0, -1.0], [-1.0, 2.0]]
        """
        representation = api.BURAU
        if isinstance(t, str):
            choice(t, (("abs", "monoid"),), "A flag", "braid:burau:badarg")
            representation, t = api.BURAU_MONOID, 1
        with progress_bar(progress, "burau"):
            return matrix_of(self, representation, t, 1, "braid:burau:badarg")

    def lk(self, t: Any = 1, q: Any = -1, *, progress: bool = False) -> Any:
        """The Lawrence-Krammer matrix (Bigelow, 2001).

        Parameters
        ----------
        t, q
            Numbers, or for an exact result polynomials or symbols, as for `burau`.
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        ndarray, or a SymPy matrix

        Examples
        --------
        >>> bl.braid([1]).lk(2, 3).tolist()
        [[-18.0]]
        """
        with progress_bar(progress, "lk"):
            return matrix_of(self, api.LAWRENCE_KRAMMER, t, q, "braid:lk:badarg")

    def alexpoly(self, centered: bool = False, *, x: Any = None, progress: bool = False) -> Any:
        """The Alexander polynomial of the closure.

        Parameters
        ----------
        centered
            Make its powers symmetric about zero, which may need halves.
        x
            A number or a symbol at which to take its value.
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        Laurent, or its value

        Examples
        --------
        >>> print(bl.braid("trefoil").alexpoly())
        t^2 - t + 1
        """
        if not isinstance(centered, bool | np.bool_):
            raise InputError("centered must be True or False. For a value, pass x=.", "braid:alexpoly:badarg")
        with progress_bar(progress, "alexpoly"):
            return alexander_of(self, x, centered)

    def link(self) -> Link:
        """The knot or link that joining the ends makes.

        Returns
        -------
        Link

        Examples
        --------
        >>> bl.braid([1, -2, 1, -2]).link().determinant()
        5
        """
        return Link(braid=Braid._of(api.braid_power(self, 1)))

    def loopcoords(self, *, progress: bool = False) -> Loop:
        """The exact loop that identifies this braid: its image of the canonical loop with a basepoint.

        Parameters
        ----------
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        Loop

        Examples
        --------
        >>> print(bl.braid([1, -2]).loopcoords())
        (( 1 -1 -2  1 ))*
        """
        with progress_bar(progress, "loopcoords"):
            return Loop._of(api.braid_loopcoords(self))

    def linear_action(self, loop: Loop) -> tuple[Loop, NDArray[Any]]:
        """The image of a loop, and the exact matrix that gives it; for a batch, a stack of matrices.

        Parameters
        ----------
        loop
            A loop or a batch.

        Returns
        -------
        image
            Loop matrix : ndarray

        Examples
        --------
        >>> image, matrix = bl.braid([1, -2]).linear_action(bl.loop([0, -1]))
        >>> print(image, matrix @ [0, -1])
        (( 1 -1 )) [ 1 -1]
        """
        matrices = receive(api.braid_linear_action(self, self._acts_on(loop)))
        size = matrices.shape[1]
        return self * loop, loop._each(matrices.reshape(-1, size, size))

    def cycle(self, loop: Loop | None = None, maxit: int = 1000, nconv: int = 5, *, progress: bool = False) -> Cycle:
        """Iterate on a loop, exactly, until the linear action repeats.

        Parameters
        ----------
        loop
            By default the canonical one, with a basepoint.
        maxit
            The most passes.
        nconv
            How many periods must repeat.
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        Cycle

        Examples
        --------
        >>> bl.braid([1, 2, 3]).cycle().period
        4
        """
        start = _canonical(self._n) if loop is None else self._acts_on(loop)
        limits = whole(maxit, "maxit", "braid:cycle:badarg"), whole(nconv, "nconv", "braid:cycle:badarg")
        with progress_bar(progress, "cycle"):
            product, iterates, passes = api.braid_cycle(self, start, *limits)
        matrix = receive(product)
        period = receive(iterates).reshape(-1, *matrix.shape)
        return Cycle(matrix=matrix, iterates=period, iterations=passes, braid=self, loop=start)

    def classify(self, *, progress: bool = False) -> Classification:
        """The canonical Thurston-Nielsen decomposition, proved, in time polynomial in the word.

        Parameters
        ----------
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        Classification

        Examples
        --------
        >>> found = bl.braid([1, -2]).classify()
        >>> found.tntype, found.minpoly
        ('pseudo-Anosov', (1, -3, 1))
        """
        with progress_bar(progress, "classify"):
            return Classification._of(self, *api.braid_classify(self))

    def train(self, *, progress: bool = False) -> TrainTrack:
        """The Thurston-Nielsen type and the train track (Bestvina and Handel, 1995).

        The track grows as e^entropy. For long words use `classify`.

        Parameters
        ----------
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        TrainTrack

        Examples
        --------
        >>> bl.braid([1, -2]).train().tntype
        'pseudo-Anosov'
        """
        with progress_bar(progress, "train"):
            return TrainTrack._of(self, *api.braid_train(self))

    def complexity(self, length: str = "intaxis", base: float = math.e, *, progress: bool = False) -> float:
        """log(|b E| / |E|) for the canonical loop E (Dynnikov and Wiest, 2007).

        Parameters
        ----------
        length
            How loops are measured: "intaxis", "minlength" or "l2norm".
        base
            The base of the logarithm.
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        float

        Examples
        --------
        >>> bl.braid([1, -2]).complexity(base=2)
        2.0
        """
        with progress_bar(progress, "complexity"):
            return api.braid_complexity(self, length_measure(length), log_base(base))

    def entropy(
        self,
        method: str = "iter",
        tol: float = 1e-6,
        maxit: int | None = None,
        nconv: int = 3,
        length: str = "l2norm",
        steps: int | None = None,
        *,
        progress: bool = False,
    ) -> float:
        """The topological entropy. Zero is exact.

        Parameters
        ----------
        method
            "iter", or "train" to take the value from the train track.
        tol
            The largest error.
        maxit, nconv
            With `maxit`, plain iteration must converge in that many passes, by `nconv` changes below `tol`, or
            it warns and gives 0.
        length
            How loops are measured: "intaxis", "minlength" or "l2norm".
        steps
            Give instead the log growth of this pass alone.
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        float

        Examples
        --------
        >>> round(bl.braid([1, -2]).entropy(), 4)
        0.9624
        """
        bad = "braid:entropy:badarg"
        by_track = choice(method, (("iter", "moussafir"), ("train", "trains", "train-tracks", "bh")), "method", bad)
        measure = length_measure(length)
        if steps is None and real(tol, "tol", bad) == 0:
            steps = maxit
        with progress_bar(progress, "entropy"):
            if by_track:
                return api.braid_train(self)[1]
            if steps is not None:
                return api.braid_pass_growth(self, whole(steps, "steps", bad), measure)[0]
            passes = 0 if maxit is None else whole(maxit, "maxit", bad, 1)
            consecutive = whole(nconv, "nconv", bad, 1)
            return api.braid_entropy(self, positive(tol, "tol", bad), passes, consecutive, measure, False)[0]

    def plot(
        self,
        ax: "Axes | None" = None,
        styles: Sequence[str | Mapping[str, Any] | None] | None = None,
        *,
        direction: str | None = None,
        packed: bool = False,
        gaps: bool = True,
        **line: Any,
    ) -> "Axes":
        """Draw the braid.

        Parameters
        ----------
        ax
            The axes; by default the current ones.
        styles
            A format or a dict of line properties for each string.
        direction
            "bt", "tb", "lr" or "rl"; by default that of `prop`.
        packed
            Let crossings that share no string share a level.
        gaps
            Break the string that passes under.
        **line
            Matplotlib's line properties.

        Returns
        -------
        Axes

        Examples
        --------
        >>> ax = bl.braid([1, -2]).plot(direction="lr", color="C0")
        """
        from ._drawing.diagrams import draw_braid

        if styles is not None and len(styles) < self._n - self._ANNULAR:
            raise InputError(f"There are {len(styles)} styles for {self._n} strings.", "braid:plot:badlinespec")
        named = direction or settings.current().braid_plot_dir
        way = choice(named, ("bt", "tb", "lr", "rl"), "direction", "prop:badarg")
        points = receive(api.braid_diagram(self, way, gaps, packed))
        return draw_braid(points, ax, () if styles is None else styles, line, self._ANNULAR)

    def _repr_svg_(self) -> str | None:
        if len(self) > 60 or self._n > 20:
            return None
        from ._drawing.canvas import svg

        size = 0.3 * self._n, 0.3 * min(api.braid_shape(self)[1] + 1, 30)
        return svg(self.plot, *(size if settings.current().braid_plot_dir in ("bt", "tb") else size[::-1]))


def _canonical(n: int) -> Loop:
    return loop(max(n, 2), basepoint=True)
