"""The knot or link that a braid closes to."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ._native import api
from ._native.arrays import receive, receive_vector
from ._stored import Record
from .laurent import Laurent

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Link(Record):
    """The closure of a braid. Make one with `Braid.link`. Two are ``==`` if their braids are.

    The conventions are KnotInfo's: 1 1 1 closes to the trefoil with Jones polynomial t + t³ - t⁴ and signature -2.

    Attributes
    ----------
    braid
        The braid that was closed.
    """

    braid: Any

    def __repr__(self) -> str:
        return f"{self.braid!r}.link()"

    @property
    def components(self) -> list[list[int]]:
        """The strings of each component, from 1, in order of their least strings."""
        labels = receive_vector(api.link_components(self.braid))
        strings = np.argsort(labels, kind="stable") + 1
        return [own.tolist() for own in np.split(strings, np.cumsum(np.bincount(labels))[:-1])]

    def linking_matrix(self) -> NDArray[np.int64]:
        """The linking number of each two components.

        Returns
        -------
        ndarray

        Examples
        --------
        >>> bl.braid([1, 1]).link().linking_matrix().tolist()
        [[0, 1], [1, 0]]
        """
        return receive(api.link_linking(self.braid))

    def jones(self) -> Laurent:
        """The Jones polynomial. Its cost grows about fourfold with each string.

        Returns
        -------
        Laurent
            In t, with half powers for an even number of components.

        Examples
        --------
        >>> print(bl.braid([1, 1, 1]).link().jones())
        -t^4 + t^3 + t
        """
        return Laurent._of(api.link_jones(self.braid))

    def homfly(self) -> dict[tuple[int, int], int]:
        """The HOMFLY polynomial, with a P(L+) - P(L-) / a = z P(L0). Its cost grows as the factorial of the strings.

        Returns
        -------
        dict
            The coefficient of each (power of a, power of z).

        Examples
        --------
        >>> sorted(bl.braid([1, 1, 1]).link().homfly().items())
        [((-4, 0), -1), ((-2, 0), 2), ((-2, 2), 1)]
        """
        return {(a // 2, z // 2): c for _, a, z, c in receive(api.link_homfly(self.braid)).tolist()}

    def seifert_matrix(self) -> NDArray[np.int64]:
        """The Seifert matrix of a connected surface that the link bounds.

        Returns
        -------
        ndarray

        Examples
        --------
        >>> bl.braid([1, 1, 1]).link().seifert_matrix().tolist()
        [[-1, 0], [1, -1]]
        """
        return receive(api.link_seifert(self.braid))

    def signature(self) -> int:
        """The signature of the Seifert matrix plus its transpose, exactly.

        Returns
        -------
        int

        Examples
        --------
        >>> bl.braid([1, 1, 1]).link().signature()
        -2
        """
        return api.link_signature(self.braid)[0]

    def determinant(self) -> int:
        """The size of the determinant of the Seifert matrix plus its transpose.

        Returns
        -------
        int

        Examples
        --------
        >>> bl.braid([1, 1, 1]).link().determinant()
        3
        """
        return int(receive(api.link_signature(self.braid)[1])[0, 0])

    def pd_code(self, axis: bool = False) -> list[list[int]]:
        """The planar diagram code, as KnotInfo, Regina and SnapPy take it. A string that crosses none gets a curl.

        Parameters
        ----------
        axis
            Add the axis of the braid, as a last component round all the strings.

        Returns
        -------
        list
            For each crossing its four arcs, anticlockwise from the one that comes in underneath.

        Examples
        --------
        >>> bl.braid(pd=bl.braid([1, 1, 1]).link().pd_code())
        Braid([1, 1, 1], n=2)
        """
        return list(receive(api.link_code(self.braid, bool(axis))).tolist())

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the braid with its ends joined, each component in its own colour.

        Parameters
        ----------
        ax
            The axes; by default the current ones.

        Returns
        -------
        Axes

        Examples
        --------
        >>> ax = bl.braid([1, 1, 1]).link().plot()
        """
        from ._drawing.links import draw_closure

        labels = receive_vector(api.link_components(self.braid)).tolist()
        styles = [{"color": f"C{label}"} for label in labels]
        return draw_closure(self.braid.plot(ax, styles, direction="bt"), labels)
