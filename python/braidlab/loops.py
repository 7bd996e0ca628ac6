"""Multiloops in Dynnikov coordinates."""

import numbers
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._arguments import instance, numeric, positive, whole, whole_vector
from ._native import api
from ._native.arrays import DTYPES, frozen, receive, receive_typed, receive_vector, send
from ._native.call import Owner
from ._native.context import progress_bar
from ._native.library import Handle
from ._stored import Stored
from ._text import brief, spaced
from .errors import InputError

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from scipy.sparse import csr_array

_BAD = "loop:loop:badarg"
_TYPE_NAMES = {
    api.FLOAT64: "float64",
    api.FLOAT32: "float32",
    api.INT32: "int32",
    api.INT64: "int64",
    api.INTEGER: "exact",
}


def _entry_type(dtype: DTypeLike) -> int:
    if dtype is int or (isinstance(dtype, str) and dtype.lower() in ("exact", "vpi")):
        return api.INTEGER
    try:
        return next(code for code in _TYPE_NAMES if DTYPES[code] == np.dtype(dtype))
    except (TypeError, StopIteration):
        raise InputError(f"dtype must be one of {', '.join(_TYPE_NAMES.values())}; got {dtype!r}.", _BAD) from None


def _coordinates(coords: ArrayLike) -> tuple[NDArray[Any], bool]:
    """An array of the coordinates, and whether they were written as integers."""
    array = numeric(coords, "Loop coordinates", _BAD)
    if array.dtype.kind == "c" or array.ndim not in (1, 2):
        raise InputError(
            f"Loop coordinates are a real vector or matrix, not {array.dtype} of shape {array.shape}.", _BAD
        )
    if array.dtype.kind == "f" and not isinstance(coords, np.ndarray) and np.any(np.abs(array) >= 2.0**53):
        # NumPy makes floats of a list that mixes negative integers with ones past int64.
        array = np.array(coords, object)
    exact = array.dtype.kind in "iu" or (
        array.dtype.kind == "O" and all(isinstance(x, numbers.Integral) for x in array.flat)
    )
    return array, exact


def _puncture(basepoint: bool | int | None, last: int) -> int:
    if basepoint is None or isinstance(basepoint, bool | np.bool_):
        return last if basepoint else 0
    return whole(basepoint, "basepoint", "loop:loop:badbp")


class Loop(Owner, Stored):
    """One multiloop, or a batch of them on the same punctures. Make one with `loop`.

    A measure of a single loop is a number; of a batch, an array with an entry for each loop.
    """

    __slots__ = ("_basepoint", "_rows", "_single", "_type")
    _rows: NDArray[Any]

    def __init__(self, coords: ArrayLike, *, basepoint: bool | int = False, dtype: DTypeLike | None = None) -> None:
        array, exact = _coordinates(coords)
        values = send(np.atleast_2d(array), api.INTEGER if exact else api.FLOAT64)
        if dtype is not None:
            values = api.array_convert(values, _entry_type(dtype))
        self._adopt(api.loop_new(values, _puncture(basepoint, array.shape[-1] // 2 + 2)), array.ndim == 1)

    def _adopt(self, handle: Handle, single: bool) -> None:
        self._handles = {"loop": handle}
        coords, self._basepoint = api.loop_coords(self)
        self._rows, self._type = receive_typed(coords)
        self._single = single

    @classmethod
    def _of(cls, handle: Handle, single: bool = True) -> "Loop":
        made = cls.__new__(cls)
        made._adopt(handle, single)
        return made

    def _after(self, braid: Owner) -> "Loop":
        """The image under a braid. One small loop of integers needs no handles, which cost more than acting does."""
        if self._single and self._type == api.INTEGER and self._rows.dtype == np.int64:
            rows = self._rows.copy()
            if api.braid_act_in_place(braid, rows, self._basepoint):
                image = Loop.__new__(Loop)
                image._handles, image._rows, image._single = {}, frozen(rows), True
                image._type, image._basepoint = self._type, self._basepoint
                return image
        return Loop._of(api.braid_act(braid, self), self._single)

    def _new_handle(self, noun: str) -> Handle:
        return api.loop_new(send(self._rows, self._type), self._basepoint)

    def _state(self) -> dict[str, Any]:
        return {"coords": self.coords, "basepoint": self._basepoint, "dtype": self.dtype}

    @staticmethod
    def enumerate(low: ArrayLike, high: ArrayLike, *, basepoint: bool | int = False) -> "Loop":
        """Every loop between two coordinate vectors, the last coordinate running fastest.

        Parameters
        ----------
        low, high
            The bounds, inclusive.
        basepoint
            A puncture, or True for the last.

        Returns
        -------
        Loop
            A batch.

        Examples
        --------
        >>> bl.Loop.enumerate([0, 0], [1, 1]).coords.tolist()
        [[0, 0], [0, 1], [1, 0], [1, 1]]
        """
        first, last = (whole_vector(bound, np.int64, "The bounds", "loop:looplist:badarg") for bound in (low, high))
        return Loop._of(api.loop_enumerate(first, last, _puncture(basepoint, len(first) // 2 + 2)), single=False)

    @property
    def coords(self) -> NDArray[Any]:
        """The coordinates (a, b); for a batch, a row a loop."""
        return self._each(self._rows)

    @property
    def a(self) -> NDArray[Any]:
        """Half the strands below each inner puncture, less those above."""
        return self.coords[..., : self.totaln - 2]

    @property
    def b(self) -> NDArray[Any]:
        """Half the strands left of each inner puncture, less those right of it."""
        return self.coords[..., self.totaln - 2 :]

    @property
    def n(self) -> int:
        """The number of punctures, without the basepoint."""
        return self.totaln - (self._basepoint > 0)

    @property
    def totaln(self) -> int:
        """The number of punctures, with the basepoint."""
        return int(self._rows.shape[1]) // 2 + 2

    @property
    def basepoint(self) -> int:
        """The puncture that stands for the boundary, or 0."""
        return self._basepoint

    @property
    def dtype(self) -> str:
        """The arithmetic: "exact", "float64", "float32", "int64" or "int32"."""
        return _TYPE_NAMES[self._type]

    def _each(self, rows: NDArray[Any]) -> NDArray[Any]:
        return rows.reshape(rows.shape[1:]) if self._single else rows

    def _measure(self, column: Handle) -> Any:
        values = receive(column)[:, 0]
        return values.item(0) if self._single else values

    def __len__(self) -> int:
        return len(self._rows)

    def __getitem__(self, index: Any) -> "Loop":
        if isinstance(index, tuple):
            raise InputError("A batch of loops takes one index.", "loop:subsref:toomanyind")
        return Loop(self._rows[index], basepoint=self._basepoint, dtype=self.dtype)

    def __iter__(self) -> Iterator["Loop"]:
        return map(self.__getitem__, range(len(self)))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Loop):
            return NotImplemented
        if (self._basepoint, self._rows.shape) != (other._basepoint, other._rows.shape):
            return False
        if self._rows.dtype == other._rows.dtype:
            return np.array_equal(self._rows, other._rows)
        # NumPy would round integers to compare them with floats.
        return bool(self._rows.tolist() == other._rows.tolist())

    def __hash__(self) -> int:
        return hash((self._basepoint, *self._rows.ravel().tolist()))

    def __str__(self) -> str:
        mark = {0: "", self.totaln: "*"}.get(self._basepoint, f"*{self._basepoint}")
        return "\n".join(f"(( {line} )){mark}" for line in spaced(self._rows.tolist()))

    def __repr__(self) -> str:
        if not self._single:
            return f"<Loop: a batch of {len(self)} on {self.totaln} punctures>"
        return f"Loop({brief(self.coords)}{f', basepoint={self._basepoint}' if self._basepoint else ''})"

    def intersec(self) -> tuple[NDArray[Any], NDArray[Any]]:
        """The intersection numbers (mu, nu): above and below each inner puncture, and between punctures.

        Returns
        -------
        mu, nu
            ndarray

        Examples
        --------
        >>> print(*bl.loop([0, -1]).intersec())
        [1 1] [0 2]
        """
        both = self._each(receive(api.loop_intersections(self)))
        return both[..., : self._rows.shape[1]], both[..., self._rows.shape[1] :]

    def minlength(self) -> Any:
        """The length when pulled tight on punctures one unit apart.

        Returns
        -------
        number, or for a batch an array

        Examples
        --------
        >>> bl.loop([-1, 1, -2, 0, -1, 0]).minlength()
        12
        """
        return self._measure(api.loop_length(self, api.MIN_LENGTH))

    def intaxis(self) -> Any:
        """The number of crossings of the line through the punctures.

        Returns
        -------
        number, or for a batch an array

        Examples
        --------
        >>> bl.loop([-1, 1, -2, 0, -1, 0]).intaxis()
        12
        """
        return self._measure(api.loop_length(self, api.INT_AXIS))

    def l2norm(self) -> Any:
        """The Euclidean norm of the coordinates.

        Returns
        -------
        float, or for a batch an array

        Examples
        --------
        >>> bl.loop([3, 4]).l2norm()
        5.0
        """
        return self._measure(api.loop_length(self, api.L2_NORM))

    def nested(self) -> Any:
        """How many further parallel copies of one loop this is: the gcd of the coordinates, less 1.

        Returns
        -------
        int, or for a batch an array

        Examples
        --------
        >>> bl.loop([0, -3]).nested()
        2
        """
        return self._measure(api.loop_nested(self))

    def components(self) -> Any:
        """The number of closed curves.

        Returns
        -------
        int, or for a batch an array

        Examples
        --------
        >>> bl.loop(5).components()
        3
        """
        return self._measure(api.loop_components(self))

    def intersection(self, other: "Loop", *, progress: bool = False) -> int:
        """The least number of crossings with another loop. Both are single, of integers, with no basepoint.

        Parameters
        ----------
        other
            A loop on as many punctures.
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        int

        Examples
        --------
        >>> bl.loop([0, 1]).intersection(bl.loop([0, -3]))
        6
        """
        with progress_bar(progress, "intersection"):
            return int(receive(api.loop_intersection(self._alone(), _as_alone(other))).item())

    def _alone(self) -> "Loop":
        if not self._single:
            raise InputError(f"This needs one loop, not a batch of {len(self)}.", "loop:notsingle")
        return self

    def split(self, *, progress: bool = False) -> list[tuple["Loop", int]]:
        """The distinct curves, by least puncture inside and then the larger first, with how often each occurs.

        Parameters
        ----------
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        list of (Loop, int)

        Examples
        --------
        >>> bl.loop([0, 0, 2, -1]).split()
        [(Loop([0, 0, 1, 0]), 2), (Loop([0, 0, 0, -1]), 1)]
        """
        with progress_bar(progress, "split"):
            curves, copies = api.loop_split(self._alone())
        return list(zip(map(Loop, receive(curves)), receive_vector(copies).tolist(), strict=True))

    def inside(self, *, progress: bool = False) -> list[int]:
        """The punctures that a simple loop, which is one curve once, encloses.

        Parameters
        ----------
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        list of int

        Examples
        --------
        >>> bl.loop([1, 0]).inside()
        [1, 3]
        """
        with progress_bar(progress, "inside"):
            return list(receive_vector(api.loop_inside(self._alone())).tolist())

    def relax(self, *, progress: bool = False) -> tuple[Any, "Loop"]:
        """A braid that makes every curve round, and the round curves: ``braid * self == round``.

        Parameters
        ----------
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        braid : Braid
        round : Loop

        Examples
        --------
        >>> braid, rings = bl.loop([5, -3]).relax()
        >>> braid * bl.loop([5, -3]) == rings, rings.a.tolist()
        (True, [0])
        """
        with progress_bar(progress, "relax"):
            braid, rings = api.loop_relax(self._alone())
        return _braid_of(braid), Loop._of(rings)

    def twist(self, *, progress: bool = False) -> Any:
        """The Dehn twist about a simple loop.

        Parameters
        ----------
        progress
            Show a bar on standard error if the call takes long.

        Returns
        -------
        Braid

        Examples
        --------
        >>> print(bl.loop([0, 1]).twist())
        < 1  1 >
        """
        with progress_bar(progress, "twist"):
            return _braid_of(api.loop_twist(self._alone()))

    def getgraph(self) -> tuple["csr_array[Any]", "csr_array[Any]"]:
        """The sparse adjacency matrix A of the loop's passes by the punctures, and the Laplacian of A + A.T.

        Returns
        -------
        adjacency, laplacian
            csr_array

        Examples
        --------
        >>> bl.loop([0, -1]).getgraph()[0].shape
        (4, 4)
        """
        from scipy.sparse import csr_array, eye_array

        edges = receive(api.loop_graph(self))
        size = len(edges)
        adjacency = csr_array((np.ones(size), (edges[:, 0], edges[:, 1])), shape=(size, size))
        return adjacency, csr_array(2 * eye_array(size) - adjacency - adjacency.T)

    def plot(
        self,
        ax: "Axes | None" = None,
        *,
        components: bool = False,
        puncture_positions: ArrayLike | None = None,
        puncture_size: float | None = None,
        puncture_color: Any = "tab:red",
        basepoint_color: Any = "tab:green",
        puncture_edge_color: Any = "black",
        **line: Any,
    ) -> "Axes":
        """Draw a single loop round its punctures.

        Parameters
        ----------
        ax
            The axes; by default the current ones.
        components
            Give each curve a colour.
        puncture_positions
            A row (x, y) for each puncture, taken from left to right.
        puncture_size
            Their radius.
        puncture_color, basepoint_color, puncture_edge_color
            Their colours.
        **line
            Matplotlib's line properties.

        Returns
        -------
        Axes

        Examples
        --------
        >>> ax = bl.loop([-1, 1, -2, 0, -1, 0]).plot()
        """
        from ._drawing.diagrams import draw_loop

        bad = "loop:plot:badposition"
        positions = None if puncture_positions is None else numeric(puncture_positions, "puncture_positions", bad)
        if positions is not None and (positions.shape != (self.totaln, 2) or positions.dtype.kind == "c"):
            raise InputError(f"puncture_positions must be a real ({self.totaln}, 2) array.", bad)
        points, punctures, spacing = api.loop_diagram(self, positions)
        return draw_loop(
            receive(points),
            receive(punctures)[:, 1:],
            spacing,
            ax,
            components=components,
            radius=None if puncture_size is None else positive(puncture_size, "puncture_size", bad),
            faces=[basepoint_color if k == self._basepoint else puncture_color for k in range(1, self.totaln + 1)],
            edge_color=puncture_edge_color,
            line=line,
        )

    def _repr_svg_(self) -> str | None:
        if len(self) != 1 or self.totaln > 20 or not all(abs(x) <= 30 and x == int(x) for x in self._rows.flat):
            return None
        from ._drawing.canvas import svg

        return svg(self.plot, min(1.0 * self.totaln, 9), 1.2)


def _as_alone(other: object) -> Loop:
    return instance(other, Loop, "loop:intersection:badarg")._alone()


def _braid_of(handle: Handle) -> Any:
    # Braids lie above this module, so their class is taken by its stored name.
    kind: Any = Stored._types["Braid"]
    return kind._of(handle)


def loop(
    coords: Loop | ArrayLike | int = (0, -1), *, basepoint: bool | int | None = None, dtype: DTypeLike | None = None
) -> Loop:
    """Make a loop from coordinates, a batch from a 2-D array, or the canonical multiloop on n punctures.

    Parameters
    ----------
    coords
        Dynnikov coordinates (a, b), a row of them for each loop, a count of punctures, or a loop.
    basepoint
        A puncture, or True for the last. With a count it adds a puncture.
    dtype
        The arithmetic. By default integers are exact at any size, and floats are float64.

    Returns
    -------
    Loop

    Examples
    --------
    >>> print(bl.loop(3, basepoint=True))
    (( 0  0 -1 -1 ))*
    """
    if isinstance(coords, numbers.Real):
        n = whole(coords, "The number of punctures", _BAD)
        coords = Loop._of(api.loop_canonical(n, _puncture(basepoint, max(n, 0) + 1)))
        basepoint = None
    if isinstance(coords, Loop):
        if basepoint is None and dtype is None:
            return coords
        kept = coords.basepoint if basepoint is None else basepoint
        return Loop(coords.coords, basepoint=kept, dtype=coords.dtype if dtype is None else dtype)
    return Loop(coords, basepoint=basepoint or False, dtype=dtype)
